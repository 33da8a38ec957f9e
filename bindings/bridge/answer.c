#include "answer.h"

static void note(job *j, montes_status status) {
    if (j->failure == MONTES_OK) j->failure = status;
}

/* Adds a value with room for `length` words, or gives NULL. It can move all the values before. */
static value *extend(job *j, tag tag, size_t length) {
    size_t needed = j->used + 1 + length;
    if (j->failure == MONTES_OK && needed > j->capacity) {
        size_t capacity = needed + needed / 4 + 64;
        uint64_t *words = realloc(j->words, capacity * sizeof *words);
        if (words) j->words = words, j->capacity = capacity;
        else note(j, no_memory());
    }
    if (j->failure != MONTES_OK) return NULL;
    value *v = (value *)(j->words + j->used);
    *v = (value){tag, false, length};
    j->used = needed;
    return v;
}

static value *add(job *j, const char *name, tag tag, size_t length) {
    if (name) put_text(j, NULL, name);
    return extend(j, tag, length);
}

size_t open_value(job *j, const char *name, tag tag) {
    add(j, name, tag, 0);
    return j->used;
}

void close_value(job *j, size_t start) {
    if (j->failure == MONTES_OK) ((value *)(j->words + start - 1))->length = j->used - start;
}

void put_text(job *j, const char *name, const char *text) {
    value *v = add(j, name, TAG_TEXT, text_length(strlen(text)));
    if (v) write_text(v, text, strlen(text));
}

void put_limbs(job *j, const char *name, bool negative, const uint64_t *limbs, size_t count) {
    value *v = add(j, name, TAG_INTEGER, count);
    if (!v) return;
    v->negative = negative;
    memcpy(v->words, limbs, count * sizeof *limbs);
}

void put_word(job *j, const char *name, uint64_t n) { put_limbs(j, name, false, &n, n != 0); }

void put_signed(job *j, const char *name, int64_t n) {
    put_limbs(j, name, n < 0, &(uint64_t){n < 0 ? -(uint64_t)n : (uint64_t)n}, n != 0);
}

void put_boolean(job *j, const char *name, bool holds) { NESTED(name, TAG_BOOLEAN) put_word(j, NULL, holds); }

void put_fraction(job *j, const char *name, int64_t numerator, uint64_t denominator) {
    NESTED(name, TAG_RATIONAL) put_word(j, NULL, denominator), put_signed(j, NULL, numerator);
}

void put_valuation(job *j, const char *name, int64_t v) {
    if (v == MONTES_INFINITY) put_fraction(j, name, 1, 0);
    else put_signed(j, name, v);
}

static montes_status write_integer(job *j, const char *name, const montes_int *n) {
    GET(int, sign, montes_int_sign, n);
    GET(size_t, count, montes_int_limb_count, n);
    value *v = add(j, name, TAG_INTEGER, count);
    if (!v) return j->failure;
    v->negative = sign < 0;
    return montes_int_to_limbs(n, count, v->words);
}

static montes_status write_row(job *j, const montes_poly *poly) {
    GET(size_t, length, montes_poly_length, poly);
    GET(size_t, limb_count, montes_poly_limb_count, poly);
    ARRAY(int64_t, sizes, length);
    ARRAY(uint64_t, limbs, limb_count);
    TRY(montes_poly_to_limbs(poly, length, limb_count, sizes, limbs));
    PUT(integer, NULL, montes_poly_denominator, poly);
    for (size_t i = 0, at = 0; i < length; at += labs(sizes[i++]))
        put_limbs(j, NULL, sizes[i] < 0, limbs + at, labs(sizes[i]));
    return MONTES_OK;
}

static montes_status write_relative(job *j, const montes_relative_poly *poly) {
    GET(size_t, length, montes_relative_poly_length, poly);
    for (size_t i = 0; i < length; i++) PUT(element, NULL, montes_relative_poly_coefficient, poly, i);
    return MONTES_OK;
}

static montes_status write_function(job *j, const montes_function *function) {
    GET(size_t, length, montes_function_length, function);
    PUT(row, NULL, montes_function_denominator, function);
    for (size_t i = 0; i < length; i++) PUT(row, NULL, montes_function_numerator_coefficient, function, i);
    return MONTES_OK;
}

static montes_status write_local(job *j, const montes_completion_poly *poly) {
    GET(size_t, length, montes_completion_poly_count, poly);
    for (size_t i = 0; i < length; i++) PUT(unramified, NULL, montes_completion_poly_coefficient, poly, i);
    return MONTES_OK;
}

void put_integer(job *j, const char *name, const montes_int *n) { note(j, write_integer(j, name, n)); }

void put_row(job *j, const char *name, tag tag, const montes_poly *poly) { NESTED(name, tag) note(j, write_row(j, poly)); }

void put_relative(job *j, const char *name, const montes_relative_poly *poly) {
    NESTED(name, TAG_RELATIVE) note(j, write_relative(j, poly));
}

void put_function(job *j, const char *name, const montes_function *function) {
    NESTED(name, TAG_FUNCTION) note(j, write_function(j, function));
}

void put_local(job *j, const char *name, const montes_completion_poly *poly) {
    NESTED(name, TAG_LOCAL) note(j, write_local(j, poly));
}

#include "fields.h"

HANDLE_TYPE(field)
HANDLE_TYPE(relative_field)
HANDLE_TYPE(function_field)

montes_status read_int(job *j, const value *v, montes_int **out) {
    (void)j;
    return montes_int_from_limbs(v->negative, v->words, v->length, out);
}

montes_status read_row(job *j, const value *v, montes_poly **out) {
    MAKE(int, denominator, read_int, j, first_item(v));
    ARRAY(int64_t, sizes, item_count(v));
    ARRAY(uint64_t, limbs, v->length);
    size_t length = 0, used = 0;
    for (const value *c = after(first_item(v)); c < after(v); used += c->length, c = after(c)) {
        sizes[length++] = c->negative ? -(int64_t)c->length : (int64_t)c->length;
        memcpy(limbs + used, c->words, c->length * sizeof *limbs);
    }
    return montes_poly_from_limbs(sizes, length, limbs, used, denominator, out);
}

montes_status read_relative(job *j, const value *v, montes_relative_poly **out) {
    READ_ALL(poly, coefficients, v, read_row, j);
    return montes_relative_poly_from_coefficients(coefficients.given, coefficients.count, out);
}

montes_status read_local(job *j, const value *v, montes_completion_poly **out) {
    READ_ALL(poly, coefficients, v, read_row, j);
    return montes_completion_poly_from_coefficients(coefficients.given, coefficients.count, out);
}

/* The denominator is a row, or NULL for 1. */
static montes_status read_function(job *j, const kept *K, const value *v, const value *denominator, void *out) {
    READ_ALL(poly, coefficients, v, read_row, j);
    OWNED(poly, below);
    if (denominator) TRY(read_row(j, denominator, &below));
    return montes_function_new(K->handle, coefficients.given, coefficients.count, below, j->options, out);
}

static montes_status make_number_field(job *j, kept *K, const value *key) {
    MAKE(poly, f, read_row, j, item(key, 0));
    return montes_field_new(f, j->options, (void *)&K->handle);
}

static montes_status make_relative_field(job *j, kept *K, const value *key) {
    MAKE(relative_poly, g, read_relative, j, item(key, 1));
    return montes_relative_field_new(K->parent->handle, g, j->options, (void *)&K->handle);
}

/* Names are only for messages, so one that the library would refuse is replaced by `otherwise`. */
static const char *name_or(const value *name, const char *otherwise) {
    static const char allowed[] = "0123456789_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    const char *text = text_of(name);
    bool is_name = strlen(text) < 32 && !text[strspn(text, allowed)] && !strspn(text, "0123456789_");
    return is_name && strcmp(text, "a") ? text : otherwise;
}

static montes_status make_curve(job *j, kept *K, const value *key) {
    MAKE(int, q, read_int, j, item(key, 0));
    MAKE(poly, modulus, read_row, j, item(key, 1));
    const char *t = name_or(item(key, 2), "the_base"), *x = name_or(item(key, 3), "the_other");
    READ_ALL(poly, F, item(key, 4), read_row, j);
    return montes_function_field_new(F.given, F.count, q, modulus, t, strcmp(*t ? t : "t", x) ? x : "the_other", j->options,
                                     (void *)&K->handle);
}

const recipe number_field = {make_number_field, free_field}, relative_field = {make_relative_field, free_relative_field};
static const recipe curve = {make_curve, free_function_field};

montes_status find_field(job *j, const value *v, const kept **K) {
    size_t count = item_count(v);
    if (count != 2) return recall(j, count == 1 ? &number_field : &curve, NULL, v, K);
    GET(const kept *, base, find_field, j, item(v, 0));
    return recall(j, &relative_field, base, v, K);
}

void release_elements(elements *list) {
    for (size_t i = 0; list->at && i < list->count; i++)
        ON_BASE(list->K, free_poly, free_relative_poly, free_function)(list->at[i]);
    free(list->at);
}

static montes_status read_polynomial(job *j, const kept *K, const value *v, void *out) {
    return ON_BASE(K, read_row(j, v, out), read_relative(j, v, out), read_function(j, K, v, NULL, out));
}

static bool is_one(const value *v) {
    if (v->tag == TAG_INTEGER) return v->length == 1 && !v->negative && word_of(v) == 1;
    if (!v->length || item_count(v) != (first_item(v)->tag == TAG_INTEGER ? 2 : 1)) return false;
    FOR_EACH(entry, v) if (!is_one(entry)) return false;
    return true;
}

montes_status build_quotient(job *j, const kept *K, const value *v, void **parts) {
    const value *above = item(v, 0), *below = item(v, 1);
    /* A function can have a denominator in t. */
    if (K->recipe == &curve && item_count(below) == 1) return read_function(j, K, above, first_item(below), &parts[0]);
    TRY(read_polynomial(j, K, above, &parts[0]));
    return is_one(below) ? MONTES_OK : read_polynomial(j, K, below, &parts[1]);
}

montes_status build_element(job *j, const kept *K, const value *v, void **out) {
    ELEMENTS(parts, K, 2);
    TRY(build_quotient(j, K, v, parts.at));
    if (parts.at[1]) return CALL(K, field_divide, K->handle, parts.at[0], parts.at[1], j->options, (void *)out);
    *out = parts.at[0];
    parts.at[0] = NULL;
    return MONTES_OK;
}

montes_status valuations_of(job *j, const kept *d, const value *element, size_t count, int64_t *out) {
    const kept *K = d->parent;
    ELEMENTS(parts, K, 2);
    TRY(build_quotient(j, K, element, parts.at));
    if (!parts.at[1]) return CALL(K, decomposition_valuations, d->handle, parts.at[0], j->options, count, out);
    return CALL(K, decomposition_quotient_valuations, d->handle, parts.at[0], parts.at[1], j->options, count, out);
}

static montes_status decompose(job *j, const kept *K, const value *key, montes_decomposition **out) {
    if (K->recipe == &number_field) {
        MAKE(int, p, read_int, j, key);
        return montes_decompose(K->handle, p, j->options, out);
    }
    if (K->recipe == &relative_field) {
        GET(const kept *, P, find_prime, j, K->parent, key);
        return montes_relative_decompose(K->handle, P->handle, j->options, out);
    }
    ELEMENTS(place, K, 1);
    TRY(build_element(j, K, key, place.at));
    return montes_function_field_decompose(K->handle, place.at[0], j->options, out);
}

static montes_status make_decomposition(job *j, kept *d, const value *key) {
    TRY(decompose(j, d->parent, key, (void *)&d->handle));
    GET(size_t, count, montes_decomposition_count, d->handle);
    d->bytes += d->parent->bytes / 8 + 1024 * (count + 1);
    return MONTES_OK;
}

montes_status find_decomposition(job *j, const kept *K, const value *base_prime, const kept **d) {
    static const recipe decomposition = {make_decomposition, free_decomposition};
    return recall(j, &decomposition, K, base_prime, d);
}

static bool is_word(const value *v, uint64_t n) { return v->length == 1 && !v->negative && word_of(v) == n; }

/* The prime is the one at which the generator has a positive valuation. The two must generate it. */
static montes_status make_prime(job *j, kept *P, const value *key) {
    GET(size_t, count, montes_decomposition_count, P->parent->handle);
    ARRAY(int64_t, valuations, count);
    TRY(valuations_of(j, P->parent, item(key, 1), count, valuations));
    size_t position = 0, found = 0;
    for (size_t i = 0; i < count; i++)
        if (valuations[i] > 0) position = i, found++;
    MAKE(prime, prime, montes_decomposition_prime, P->parent->handle, position);
    GET(uint64_t, e, montes_prime_ramification_index, prime);
    GET(uint64_t, f, montes_prime_residue_degree, prime);
    bool agrees = !item(key, 3) ||
                  (is_word(item(key, 2), e) && is_word(item(key, 3), f) && (e == 1 || valuations[position] == 1));
    if (found != 1 || !agrees) return refuse(MONTES_ERROR_FIELD_MISMATCH, "this is not a prime of the field");
    return montes_decomposition_prime(P->parent->handle, position, (void *)&P->handle);
}

montes_status find_prime(job *j, const kept *K, const value *v, const kept **P) {
    static const recipe prime = {make_prime, free_prime};
    GET(const kept *, d, find_decomposition, j, K, item(v, 0));
    return recall(j, &prime, d, v, P);
}

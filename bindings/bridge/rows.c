#include "rows.h"

#include <stdlib.h>

montes_status row_read_int(cursor *r, montes_int **out) {
    cursor here = *r;
    row_advance(r);
    return montes_int_from_limbs(*here.sizes < 0, here.limbs, magnitude(*here.sizes), out);
}

montes_status row_read_poly(cursor r, montes_poly **out) {
    montes_int *denominator;
    TRY(row_read_int(&r, &denominator));
    size_t limb_count = (size_t)(row_end(r) - r.limbs);
    montes_status status = montes_poly_from_limbs(r.sizes, r.left, r.limbs, limb_count, denominator, out);
    montes_int_free(denominator);
    return status;
}

uint64_t row_read_word(cursor *r) {
    uint64_t word = *r->sizes ? *r->limbs : 0;
    row_advance(r);
    return word;
}

/* Adds `count` words at the end. It can move all the words. */
static montes_status extend(rows *out, size_t count, uint64_t **start) {
    size_t needed = out->used + count;
    if (needed > out->capacity) {
        size_t capacity = needed + needed / 4 + 64;
        uint64_t *words = realloc(out->words, capacity * sizeof *words);
        if (!words) {
            out->exhausted = true;
            return MONTES_ERROR_OUT_OF_MEMORY;
        }
        out->words = words;
        out->capacity = capacity;
    }
    *start = out->words + out->used;
    out->used = needed;
    return MONTES_OK;
}

montes_status rows_begin(rows *out, size_t length) {
    uint64_t *start;
    out->next_size = out->used + 1;
    TRY(extend(out, 1 + length, &start));
    *start = length;
    out->count++;
    return MONTES_OK;
}

static montes_status put_limb(rows *out, int64_t sign, uint64_t value) {
    uint64_t *limb;
    TRY(extend(out, value != 0, &limb));
    if (value) *limb = value;
    out->words[out->next_size++] = value ? (uint64_t)sign : 0;
    return MONTES_OK;
}

montes_status rows_put_word(rows *out, uint64_t n) { return put_limb(out, 1, n); }

montes_status rows_put_int64(rows *out, int64_t n) {
    return n < 0 ? put_limb(out, -1, -(uint64_t)n) : put_limb(out, 1, (uint64_t)n);
}

static montes_status put_int(rows *out, const montes_int *n) {
    int sign;
    size_t count;
    uint64_t *limbs;
    TRY(montes_int_sign(n, &sign));
    TRY(montes_int_limb_count(n, &count));
    TRY(extend(out, count, &limbs));
    out->words[out->next_size++] = (uint64_t)(sign * (int64_t)count);
    return montes_int_to_limbs(n, count, limbs);
}

montes_status rows_take_int(rows *out, montes_int *n) {
    montes_status status = put_int(out, n);
    montes_int_free(n);
    return status;
}

montes_status rows_put_poly(rows *out, const montes_poly *poly) {
    size_t length, limb_count;
    montes_int *denominator;
    uint64_t *limbs;
    TRY(montes_poly_length(poly, &length));
    TRY(montes_poly_limb_count(poly, &limb_count));
    TRY(rows_begin(out, 1 + length));
    TRY(montes_poly_denominator(poly, &denominator));
    TRY(rows_take_int(out, denominator));
    TRY(extend(out, limb_count, &limbs));
    return montes_poly_to_limbs(poly, length, limb_count, (int64_t *)out->words + out->next_size, limbs);
}

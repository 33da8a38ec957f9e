/*
 * Rows of integers in a flat array of words: all that passes between a host and the bridge.
 *
 * A row is its length n, then n signed limb counts, then the limbs of each integer, the least significant
 * first. The row of a polynomial is its denominator, then its numerators from the constant up.
 */
#ifndef ROWS_H
#define ROWS_H

#include <montes.h>

/* A place in a row, from which its remaining integers are read in order. */
typedef struct {
    size_t left;
    const int64_t *sizes;
    const uint64_t *limbs;
} cursor;

static inline size_t magnitude(int64_t size) { return (size_t)(size < 0 ? -size : size); }

static inline cursor row_at(const uint64_t *words) {
    return (cursor){words[0], (const int64_t *)words + 1, words + 1 + words[0]};
}

static inline void row_advance(cursor *r) {
    r->limbs += magnitude(*r->sizes++);
    r->left--;
}

/* Where the next row starts. */
static inline const uint64_t *row_end(cursor r) {
    while (r.left) row_advance(&r);
    return r.limbs;
}

montes_status row_read_int(cursor *r, montes_int **out);
montes_status row_read_poly(cursor r, montes_poly **out);
/* The next integer, which is not negative and has at most one limb. */
uint64_t row_read_word(cursor *r);

/* Rows being written, in memory from malloc. It starts as all zeros. */
typedef struct {
    uint64_t *words;
    size_t count, used, capacity;
    size_t next_size;
    /* The library knows nothing of this failure, so its last error does not describe it. */
    bool exhausted;
} rows;

/* Starts a row. Exactly `length` integers must follow. */
montes_status rows_begin(rows *out, size_t length);
montes_status rows_put_word(rows *out, uint64_t n);
montes_status rows_put_int64(rows *out, int64_t n);
/* Frees `n`, whatever the status. */
montes_status rows_take_int(rows *out, montes_int *n);
/* Writes a whole row. */
montes_status rows_put_poly(rows *out, const montes_poly *poly);

#define TRY(call)                                   \
    do {                                            \
        montes_status status_ = (call);             \
        if (status_ != MONTES_OK) return status_;   \
    } while (0)

#endif

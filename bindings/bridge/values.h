/*
 * Tagged, nested values in a flat array of words: all that passes between a host and the bridge.
 *
 * A value is one word, which has its tag and its length, and then that many words. An integer's are its limbs, the
 * least significant first. A text's are its bytes and a NUL. Those of any other value are values, its items.
 *
 * A *row* is a polynomial over Q as integers: the denominator, then the numerators from the constant up. Over F_q
 * with the generator a of degree k, the numerator number j k + l belongs to t^j a^l.
 */
#ifndef VALUES_H
#define VALUES_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* Arguments have only the first three tags. The others tell a host which of its objects to make of the items. */
#define TAGS(X)                                                                                                  \
    X(INTEGER)                                                                                                   \
    X(TEXT)                                                                                                      \
    X(LIST)                                                                                                      \
    X(RECORD)      /* Names and values in turn. */                                                               \
    X(BOOLEAN)     /* 0 or 1. */                                                                                 \
    X(RATIONAL)    /* The row of a constant. With the denominator 0 it is infinite, and has the numerator's sign. */ \
    X(POLYNOMIAL)  /* A row, in the variable of the call's number field. */                                      \
    X(ELEMENT)     /* A row: an element of that field, which is the base if the call is on an extension. */      \
    X(RELATIVE)    /* Such elements: the coefficients of a polynomial in the variable of the extension. */       \
    X(FUNCTION)    /* Rows over F_q: a denominator, then the coefficients of a numerator in x. */                \
    X(UNRAMIFIED)  /* A row, in the variable t of a local field. */                                              \
    X(LOCAL)       /* Such polynomials: the coefficients of one in the variable x of a local field. */           \
    X(PERMUTATION) /* The images of 1, ..., n. */

#define TAG_CONSTANT(name) TAG_##name,
typedef enum { TAGS(TAG_CONSTANT) } tag;

typedef struct {
    uint64_t tag : 7, negative : 1, length : 56;
    uint64_t words[];
} value;

static inline const value *first_item(const value *v) { return (const value *)v->words; }
static inline const value *after(const value *v) { return (const value *)(v->words + v->length); }
static inline const char *text_of(const value *v) { return (const char *)v->words; }
static inline size_t text_length(size_t bytes) { return bytes / sizeof(uint64_t) + 1; }

/* Writes a text at `out`, which has room for 1 + text_length(bytes) words. */
static inline void write_text(value *out, const char *text, size_t bytes) {
    *out = (value){TAG_TEXT, false, text_length(bytes)};
    out->words[out->length - 1] = 0;
    memcpy(out->words, text, bytes);
}

#define FOR_EACH(entry, v) \
    for (const value *entry = first_item(v), *end_ = after(v); entry < end_; entry = after(entry))

static inline size_t item_count(const value *v) {
    size_t count = 0;
    FOR_EACH(entry, v) count++;
    return count;
}

/* Item number `i` from 0, or NULL if there are fewer. */
static inline const value *item(const value *v, size_t i) {
    FOR_EACH(entry, v) if (!i--) return entry;
    return NULL;
}

/* An integer that the host has checked to be from 0 to 2^64 - 1, or to be below 2^63 in size. */
static inline uint64_t word_of(const value *v) { return v->length ? v->words[0] : 0; }
static inline int64_t signed_of(const value *v) { return v->negative ? -(int64_t)word_of(v) : (int64_t)word_of(v); }

#endif

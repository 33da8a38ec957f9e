/*
 * Fields on every base, with their primes and elements, from the values that a host writes.
 *
 *                  Over Q      Over a number field   A curve
 *   a field        [f]         [the base, g]         [q, modulus, name of t, name of x, F]
 *   a polynomial   a row       a list of rows        a list of rows over F_q
 *   a base prime   p           a prime of the base   an element: a polynomial in t, or 1/t
 *
 * f, g and F are polynomials. An empty name of t leaves open which variable is the base's. An *element* is
 * [numerator, denominator], two polynomials. A *prime* is [base prime, generator, e, f], where the generator is an
 * element, and e and f can be left out.
 */
#ifndef FIELDS_H
#define FIELDS_H

#include "cache.h"

montes_status read_int(job *j, const value *v, montes_int **out);
montes_status read_row(job *j, const value *v, montes_poly **out);
montes_status read_relative(job *j, const value *v, montes_relative_poly **out);
/* An element of a local field: its coefficients in x, as rows in t. */
montes_status read_local(job *j, const value *v, montes_completion_poly **out);

/* The handle of K is a montes_field, a montes_relative_field or a montes_function_field. */
montes_status find_field(job *j, const value *v, const kept **K);
/* Its parent is K. */
montes_status find_decomposition(job *j, const kept *K, const value *base_prime, const kept **d);
/* Its parent is its decomposition. A value that is no prime of K gives MONTES_ERROR_FIELD_MISMATCH. */
montes_status find_prime(job *j, const kept *K, const value *v, const kept **P);

/* One of three expressions, by the base of the field K. */
extern const recipe number_field, relative_field;
#define ON_BASE(K, over_q, relative, curve) \
    ((K)->recipe == &number_field ? (over_q) : (K)->recipe == &relative_field ? (relative) : (curve))
/* Calls montes_`name`, montes_relative_`name` or montes_function_`name`. */
#define CALL(K, name, ...) \
    ON_BASE(K, montes_##name(__VA_ARGS__), montes_relative_##name(__VA_ARGS__), montes_function_##name(__VA_ARGS__))
/* The same for a field that is no curve. */
#define NUMBER_CALL(K, name, ...) \
    ((K)->recipe == &number_field ? montes_##name(__VA_ARGS__) : montes_relative_##name(__VA_ARGS__))

static inline bool is_curve(const kept *K) { return ON_BASE(K, false, false, true); }

/* Elements of K: handles of the type montes_poly, montes_relative_poly or montes_function. */
typedef struct {
    const kept *K;
    size_t count;
    void **at;
} elements;

void release_elements(elements *list);
/* Declares `name`, with `length` handles that are NULL. */
#define ELEMENTS(name, field, length)                                                     \
    __attribute__((cleanup(release_elements))) elements name = {field, (length), NULL};   \
    if (!(name.at = calloc(name.count + 1, sizeof(void *)))) return no_memory()

/* Writes the numerator and the denominator of an element to `parts[0]` and `parts[1]`. The latter stays NULL for 1. */
montes_status build_quotient(job *j, const kept *K, const value *v, void **parts);
/* The same as one handle, which costs the inverse of a denominator. */
montes_status build_element(job *j, const kept *K, const value *v, void **out);
/* The valuations of an element at the `count` primes of d. */
montes_status valuations_of(job *j, const kept *d, const value *element, size_t count, int64_t *out);

#endif

/* Fields on every base, with their elements and primes, from what gp's users write to what the bridge takes. */
#ifndef FIELDS_H
#define FIELDS_H

#include "convert.h"

field read_field(const char *function, GEN x);
/* The extension of the number field `base` that g defines. */
field read_extension(const char *function, GEN base, GEN g);
field base_of(const field *L);
/* `t` is the variable of the base, or -1. Unless the call `needs_base`, either variable will do. */
field read_curve(const char *function, GEN F, long t, bool needs_base);

typedef struct {
    GEN numerator, denominator;
} quotient;

/* An element as two polynomials, or constants, in the variables of its field. */
quotient read_quotient(const field *K, GEN x);
GEN read_element(const field *K, GEN x);
GEN read_elements(const field *K, GEN vector);

/* A factorization matrix or one factor, as a matrix. */
GEN read_product(const field *K, GEN a);
/* The rows of a polynomial over Q in the x and t of a local field. */
GEN read_in_x_and_t(const field *K, GEN b);

/* Whether `x` has the form [base prime, a, e, f], or that of a prid. */
bool is_prime(GEN x);
/* These also note what they read in K, for an error to name. */
GEN read_prime(field *K, GEN pr);
/* A factorization matrix of primes, or one prime, as pairs [prime, exponent]. */
GEN read_factors(field *K, GEN x);
GEN read_base_prime(field *K, GEN x);
GEN read_prime_numbers(field *K, GEN vector);

#endif

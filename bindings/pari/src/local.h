/* The primes above one base prime, or above each of many, on every base. */
#ifndef LOCAL_H
#define LOCAL_H

#include "call.h"
#include "fields.h"

/* Those of residue degree at most `largest_f`, or all for 0, as the user gets them. */
GEN primes_above(field *K, GEN below, long largest_f);
/* The factorization matrix of the pairs [prime, exponent] of an answer. */
GEN factorization(field *K, GEN pairs);
/* The generator of the residue field whose "modulus" an answer has. At a rational place of a curve it is the user's. */
GEN residue_generator(const field *K, const value *answer);
/* An element as the user gets it: on the basis if K is an nf. */
GEN element_of(const field *K, GEN a);

/* `at(K, below, flag)` for one base prime. For a vector of them, or for NULL, which stands for those of the
 * polynomial's discriminant, it gives the vector of the pairs [below, at(K, below, flag)]. */
GEN at_each(field *K, GEN below, GEN (*at)(field *, GEN, long), long flag);
void warn_missing_primes(void);

#endif

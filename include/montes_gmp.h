/*
 * Conversions between libmontes and GMP's mpz_t and mpq_t, in linear time. Link with -lgmp too.
 * SPDX-License-Identifier: MIT
 *
 * The rules of montes.h hold. An output of GMP's must be initialised, and is changed only on MONTES_OK.
 */

#ifndef MONTES_GMP_H
#define MONTES_GMP_H

#include <gmp.h>

#include "montes.h"

#if GMP_NUMB_BITS != 64
#error "montes_gmp.h needs a GMP with limbs of 64 bits"
#endif

/* Names that end in an underscore are no part of the interface. */
#define MONTES_REQUIRE_(condition, status, message)                                                          \
    do {                                                                                                     \
        if (!(condition)) {                                                                                  \
            montes_set_last_error(message);                                                                  \
            return status;                                                                                   \
        }                                                                                                    \
    } while (0)
#define MONTES_GIVEN_(pointer) MONTES_REQUIRE_(pointer, MONTES_ERROR_NULL_POINTER, "`" #pointer "` is NULL")

/** Makes an integer with the value of `z`. */
static inline montes_status montes_int_from_mpz(const mpz_t z, montes_int **out) {
    MONTES_GIVEN_(z);
    return montes_int_from_limbs(mpz_sgn(z) < 0, (const uint64_t *)mpz_limbs_read(z), mpz_size(z), out);
}

/** Sets `out` to `n`. */
static inline montes_status montes_int_to_mpz(const montes_int *n, mpz_t out) {
    size_t count = 0;
    int sign = 0;
    MONTES_GIVEN_(out);
    montes_status status = montes_int_limb_count(n, &count);
    if (!status) status = montes_int_sign(n, &sign);
    if (status) return status;
    /* GMP gives no room for zero limbs. */
    status = montes_int_to_limbs(n, count, (uint64_t *)mpz_limbs_write(out, (mp_size_t)count + 1));
    mpz_limbs_finish(out, status ? 0 : sign * (mp_size_t)count);
    return status;
}

/** Makes the constant polynomial `q`, which is how a rational number is passed. */
static inline montes_status montes_poly_from_mpq(const mpq_t q, montes_poly **out) {
    montes_int *numerator = NULL, *denominator = NULL;
    MONTES_GIVEN_(q);
    montes_status status = montes_int_from_mpz(mpq_numref(q), &numerator);
    if (!status) status = montes_int_from_mpz(mpq_denref(q), &denominator);
    const montes_int *constant = numerator;
    if (!status) status = montes_poly_from_ints(&constant, 1, denominator, out);
    montes_int_free(numerator);
    montes_int_free(denominator);
    return status;
}

/** Sets `out` to a constant polynomial, such as a norm. Any other gives `MONTES_ERROR_OUT_OF_RANGE`. */
static inline montes_status montes_poly_to_mpq(const montes_poly *poly, mpq_t out) {
    montes_int *numerator = NULL, *denominator = NULL;
    size_t length = 0;
    MONTES_GIVEN_(out);
    montes_status status = montes_poly_length(poly, &length);
    MONTES_REQUIRE_(length <= 1, MONTES_ERROR_OUT_OF_RANGE, "the polynomial is not constant");
    if (!status) status = montes_poly_coefficient(poly, 0, &numerator, &denominator);
    if (!status) status = montes_int_to_mpz(numerator, mpq_numref(out));
    if (!status) status = montes_int_to_mpz(denominator, mpq_denref(out));
    montes_int_free(numerator);
    montes_int_free(denominator);
    return status;
}

#endif

/*
 * Conversions between libmontes and FLINT's fmpz_t, fmpq_t, fmpz_poly_t and fmpq_poly_t, in linear time.
 * SPDX-License-Identifier: MIT
 *
 * They use your own FLINT, 2.9 or later, and never the one inside libmontes: link with -lflint -lgmp too.
 * The rules of montes.h hold. An output of FLINT's must be initialised, and is changed only on MONTES_OK.
 */

#ifndef MONTES_FLINT_H
#define MONTES_FLINT_H

#include <stdlib.h>

/* FLINT 3 declares its functions on GMP's types only if gmp.h came first, so none of those is used here. */
#include "montes_gmp.h"

#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>

/* Writes the limbs of the magnitude of `z`. */
static inline void montes_get_limbs_(uint64_t *limbs, const fmpz_t z) {
    fmpz_t magnitude;
    fmpz_init(magnitude);
    fmpz_abs(magnitude, z);
    if (!fmpz_is_zero(z)) fmpz_get_ui_array((ulong *)limbs, (slong)fmpz_size(z), magnitude);
    fmpz_clear(magnitude);
}

/* Sets `z` from |size| limbs, with the sign of `size`. */
static inline void montes_set_limbs_(fmpz_t z, const uint64_t *limbs, slong size) {
    fmpz_zero(z);
    if (size) fmpz_set_ui_array(z, (const ulong *)limbs, size < 0 ? -size : size);
    if (size < 0) fmpz_neg(z, z);
}

/** Makes an integer with the value of `z`. */
static inline montes_status montes_int_from_fmpz(const fmpz_t z, montes_int **out) {
    MONTES_GIVEN_(z);
    size_t count = (size_t)fmpz_size(z);
    uint64_t *limbs = (uint64_t *)malloc((count + 1) * sizeof(uint64_t));
    MONTES_REQUIRE_(limbs, MONTES_ERROR_OUT_OF_MEMORY, "no memory for a copy of the integer");
    montes_get_limbs_(limbs, z);
    montes_status status = montes_int_from_limbs(fmpz_sgn(z) < 0, limbs, count, out);
    free(limbs);
    return status;
}

/** Sets `out` to `n`. */
static inline montes_status montes_int_to_fmpz(const montes_int *n, fmpz_t out) {
    mpz_t copy;
    MONTES_GIVEN_(out);
    mpz_init(copy);
    montes_status status = montes_int_to_mpz(n, copy);
    if (!status) montes_set_limbs_(out, (const uint64_t *)mpz_limbs_read(copy), mpz_sgn(copy) * (slong)mpz_size(copy));
    mpz_clear(copy);
    return status;
}

/* One block for the `sizes` of montes_poly_from_limbs, and after them its `limbs`. It is never empty. */
static inline int64_t *montes_sizes_and_limbs_(size_t length, size_t limb_count) {
    return (int64_t *)malloc((length + limb_count + 1) * sizeof(int64_t));
}

/* The polynomial with these numerators, over a denominator that may be NULL for 1. */
static inline montes_status montes_poly_from_fmpzs_(const fmpz *numerators, size_t length, const fmpz *denominator,
                                                    montes_poly **out) {
    size_t limb_count = 0;
    for (size_t i = 0; i < length; i++) limb_count += (size_t)fmpz_size(numerators + i);
    int64_t *sizes = montes_sizes_and_limbs_(length, limb_count);
    MONTES_REQUIRE_(sizes, MONTES_ERROR_OUT_OF_MEMORY, "no memory for a copy of the polynomial");
    uint64_t *limbs = (uint64_t *)(sizes + length), *next = limbs;
    for (size_t i = 0; i < length; i++) {
        slong size = (slong)fmpz_size(numerators + i);
        montes_get_limbs_(next, numerators + i);
        sizes[i] = fmpz_sgn(numerators + i) * size;
        next += size;
    }

    montes_int *below = NULL;
    montes_status status = denominator ? montes_int_from_fmpz(denominator, &below) : MONTES_OK;
    if (!status) status = montes_poly_from_limbs(sizes, length, limbs, limb_count, below, out);
    montes_int_free(below);
    free(sizes);
    return status;
}

/* Writes the numerators into a polynomial that is zero, and their denominator. */
static inline montes_status montes_poly_to_fmpzs_(const montes_poly *poly, fmpz_poly_t numerators,
                                                  fmpz_t denominator) {
    size_t length = 0, limb_count = 0;
    montes_int *below = NULL;
    montes_status status = montes_poly_length(poly, &length);
    if (!status) status = montes_poly_limb_count(poly, &limb_count);
    if (!status) status = montes_poly_denominator(poly, &below);
    if (!status) status = montes_int_to_fmpz(below, denominator);
    montes_int_free(below);
    if (status) return status;

    int64_t *sizes = montes_sizes_and_limbs_(length, limb_count);
    MONTES_REQUIRE_(sizes, MONTES_ERROR_OUT_OF_MEMORY, "no memory for a copy of the polynomial");
    uint64_t *next = (uint64_t *)(sizes + length);
    status = montes_poly_to_limbs(poly, length, limb_count, sizes, next);
    if (!status) {
        fmpz_poly_fit_length(numerators, (slong)length);
        for (size_t i = 0; i < length; i++) {
            montes_set_limbs_(numerators->coeffs + i, next, sizes[i]);
            next += sizes[i] < 0 ? -sizes[i] : sizes[i];
        }
        _fmpz_poly_set_length(numerators, (slong)length);
    }
    free(sizes);
    return status;
}

/** Makes the constant polynomial `q`, which is how a rational number is passed. */
static inline montes_status montes_poly_from_fmpq(const fmpq_t q, montes_poly **out) {
    MONTES_GIVEN_(q);
    return montes_poly_from_fmpzs_(fmpq_numref(q), 1, fmpq_denref(q), out);
}

/** Sets `out` to a constant polynomial, such as a norm. Any other gives `MONTES_ERROR_OUT_OF_RANGE`. */
static inline montes_status montes_poly_to_fmpq(const montes_poly *poly, fmpq_t out) {
    montes_int *numerator = NULL, *denominator = NULL;
    size_t length = 0;
    MONTES_GIVEN_(out);
    montes_status status = montes_poly_length(poly, &length);
    MONTES_REQUIRE_(length <= 1, MONTES_ERROR_OUT_OF_RANGE, "the polynomial is not constant");
    if (!status) status = montes_poly_coefficient(poly, 0, &numerator, &denominator);
    if (!status) status = montes_int_to_fmpz(numerator, fmpq_numref(out));
    if (!status) status = montes_int_to_fmpz(denominator, fmpq_denref(out));
    montes_int_free(numerator);
    montes_int_free(denominator);
    return status;
}

/** Makes a polynomial with the coefficients of `f`. */
static inline montes_status montes_poly_from_fmpz_poly(const fmpz_poly_t f, montes_poly **out) {
    MONTES_GIVEN_(f);
    return montes_poly_from_fmpzs_(f->coeffs, (size_t)f->length, NULL, out);
}

/** Makes a polynomial with the coefficients of `f`. */
static inline montes_status montes_poly_from_fmpq_poly(const fmpq_poly_t f, montes_poly **out) {
    MONTES_GIVEN_(f);
    return montes_poly_from_fmpzs_(fmpq_poly_numref(f), (size_t)f->length, fmpq_poly_denref(f), out);
}

/** Sets `out` to `poly`. */
static inline montes_status montes_poly_to_fmpq_poly(const montes_poly *poly, fmpq_poly_t out) {
    fmpz_poly_t numerators;
    fmpz_t denominator;
    MONTES_GIVEN_(out);
    fmpz_poly_init(numerators);
    fmpz_init(denominator);
    montes_status status = montes_poly_to_fmpzs_(poly, numerators, denominator);
    if (!status) {
        /* Both libraries keep lowest terms and a positive denominator. */
        fmpq_poly_set_fmpz_poly(out, numerators);
        fmpz_swap(fmpq_poly_denref(out), denominator);
    }
    fmpz_poly_clear(numerators);
    fmpz_clear(denominator);
    return status;
}

/** Sets `out` to `poly`. A coefficient that is not an integer gives `MONTES_ERROR_OUT_OF_RANGE`. */
static inline montes_status montes_poly_to_fmpz_poly(const montes_poly *poly, fmpz_poly_t out) {
    fmpz_poly_t numerators;
    fmpz_t denominator;
    MONTES_GIVEN_(out);
    fmpz_poly_init(numerators);
    fmpz_init(denominator);
    montes_status status = montes_poly_to_fmpzs_(poly, numerators, denominator);
    if (!status && !fmpz_is_one(denominator)) {
        montes_set_last_error("a coefficient is not an integer: use montes_poly_to_fmpq_poly");
        status = MONTES_ERROR_OUT_OF_RANGE;
    }
    if (!status) fmpz_poly_swap(out, numerators);
    fmpz_poly_clear(numerators);
    fmpz_clear(denominator);
    return status;
}

#endif

/*
 * The tasks on a polynomial over Q_p. The first three arguments of each are a polynomial, [p], and the absolute
 * precisions of the coefficients from the constant up, where MONTES_INFINITY or the end of the row marks exact ones.
 */
#include "task.h"

HANDLE_TYPE(padic_poly)
HANDLE_TYPE(padic_factorization)
HANDLE_TYPE(padic_roots)
HANDLE_TYPE(padic_slopes)

static montes_status next_padic_poly(job *j, montes_padic_poly **out) {
    OWNED(poly, center);
    OWNED(int, p);
    OWNED_LIST(int, given);
    OWNED_ARRAY(int64_t, precisions);
    TRY(next_poly(j, &center));
    TRY(next_int(j, &p));
    TRY(next_ints(j, &given));
    ALLOCATE(j, precisions, given.count);
    for (size_t i = 0; i < given.count; i++) TRY(montes_int_to_int64(given.at[i], &precisions[i]));
    return montes_padic_poly_new(center, p, precisions, given.count, MONTES_INFINITY, j->options, out);
}

/* Further arguments: [precision]. Answer: for each factor [multiplicity, precision, e, f], then the factor. */
TASK(padic_factors) {
    OWNED(padic_poly, f);
    OWNED(padic_factorization, factorization);
    size_t count;
    TRY(next_padic_poly(j, &f));
    TRY(montes_padic_poly_factorize(f, next_word(j), j->options, &factorization));
    TRY(montes_padic_factorization_count(factorization, &count));
    for (size_t i = 0; i < count; i++) {
        OWNED(poly, factor);
        uint64_t multiplicity, precision, e, degree;
        TRY(montes_padic_factorization_multiplicity(factorization, i, &multiplicity));
        TRY(montes_padic_factorization_precision(factorization, i, &precision));
        TRY(montes_padic_factorization_ramification_index(factorization, i, &e));
        TRY(montes_padic_factorization_residue_degree(factorization, i, &degree));
        TRY(put_numbers(j, 4, (int64_t[]){multiplicity, precision, e, degree}));
        TRY(montes_padic_factorization_factor(factorization, i, &factor));
        TRY(take_poly(j, &factor));
    }
    return MONTES_OK;
}

/* Further arguments: [precision]. Answer: for each root [multiplicity, precision], then the root as a polynomial. */
TASK(padic_roots) {
    OWNED(padic_poly, f);
    OWNED(padic_roots, roots);
    size_t count;
    TRY(next_padic_poly(j, &f));
    TRY(montes_padic_poly_roots(f, next_word(j), j->options, &roots));
    TRY(montes_padic_roots_count(roots, &count));
    for (size_t i = 0; i < count; i++) {
        OWNED(poly, value);
        uint64_t multiplicity;
        int64_t precision;
        TRY(montes_padic_roots_multiplicity(roots, i, &multiplicity));
        TRY(montes_padic_roots_root(roots, i, &value, &precision));
        TRY(put_numbers(j, 2, (int64_t[]){multiplicity, precision}));
        TRY(take_poly(j, &value));
    }
    return MONTES_OK;
}

/* Answer: for each slope the number of its roots, then its two bounds, each as a numerator and a denominator. */
TASK(padic_slopes) {
    OWNED(padic_poly, f);
    OWNED(padic_slopes, slopes);
    size_t count;
    TRY(next_padic_poly(j, &f));
    TRY(montes_padic_poly_slopes(f, j->options, &slopes));
    TRY(montes_padic_slopes_count(slopes, &count));
    for (size_t i = 0; i < count; i++) {
        int64_t low, high;
        uint64_t roots, low_denominator, high_denominator;
        TRY(montes_padic_slopes_root_count(slopes, i, &roots));
        TRY(montes_padic_slopes_at_least(slopes, i, &low, &low_denominator));
        TRY(montes_padic_slopes_at_most(slopes, i, &high, &high_denominator));
        TRY(put_numbers(j, 5, (int64_t[]){roots, low, low_denominator, high, high_denominator}));
    }
    return MONTES_OK;
}

/*
 * The tasks on a polynomial over Q_p. Their arguments start with [f], p, and the absolute precisions of the
 * coefficients from the constant up, where MONTES_INFINITY or the end of the list marks exact ones.
 */
#include "task.h"

HANDLE_TYPE(padic_poly)
HANDLE_TYPE(padic_factorization)
HANDLE_TYPE(padic_roots)
HANDLE_TYPE(padic_slopes)

static montes_status read_padic(job *j, montes_padic_poly **out) {
    MAKE(poly, center, read_row, j, item(ARG(0), 0));
    MAKE(int, p, read_int, j, ARG(1));
    ARRAY(int64_t, precisions, item_count(ARG(2)));
    size_t count = 0;
    FOR_EACH(precision, ARG(2)) precisions[count++] = signed_of(precision);
    return montes_padic_poly_new(center, p, precisions, count, MONTES_INFINITY, j->options, out);
}

/* Further argument: the precision. */
TASK(padic_factors) {
    MAKE(padic_poly, f, read_padic, j);
    MAKE(padic_factorization, all, montes_padic_poly_factorize, f, word_of(ARG(3)), j->options);
    GET(size_t, count, montes_padic_factorization_count, all);
    LIST(NULL) for (size_t i = 0; i < count; i++) RECORD(NULL) {
        PUT(polynomial, "factor", montes_padic_factorization_factor, all, i);
        PUT(word, "multiplicity", montes_padic_factorization_multiplicity, all, i);
        PUT(word, "precision", montes_padic_factorization_precision, all, i);
        PUT(word, "e", montes_padic_factorization_ramification_index, all, i);
        PUT(word, "f", montes_padic_factorization_residue_degree, all, i);
    }
    return MONTES_OK;
}

/* Further argument: the precision. */
TASK(padic_roots) {
    MAKE(padic_poly, f, read_padic, j);
    MAKE(padic_roots, all, montes_padic_poly_roots, f, word_of(ARG(3)), j->options);
    GET(size_t, count, montes_padic_roots_count, all);
    LIST(NULL) for (size_t i = 0; i < count; i++) RECORD(NULL) {
        montes_poly *root;
        GET(int64_t, precision, montes_padic_roots_root, all, i, &root);
        take_rational(j, "root", root);
        put_signed(j, "precision", precision);
        PUT(word, "multiplicity", montes_padic_roots_multiplicity, all, i);
    }
    return MONTES_OK;
}

TASK(padic_slopes) {
    MAKE(padic_poly, f, read_padic, j);
    MAKE(padic_slopes, all, montes_padic_poly_slopes, f, j->options);
    GET(size_t, count, montes_padic_slopes_count, all);
    LIST(NULL) for (size_t i = 0; i < count; i++) RECORD(NULL) {
        int64_t low, high;
        GET(uint64_t, below_low, montes_padic_slopes_at_least, all, i, &low);
        GET(uint64_t, below_high, montes_padic_slopes_at_most, all, i, &high);
        PUT(word, "count", montes_padic_slopes_root_count, all, i);
        put_fraction(j, "at_least", low, below_low);
        put_fraction(j, "at_most", high, below_high);
    }
    return MONTES_OK;
}

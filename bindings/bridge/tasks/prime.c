/* The tasks at one prime, on every base. Their arguments start with a field and that prime. */
#include "task.h"

/* Further argument: a list of elements. */
TASK(prime_valuations) {
    PRIME(K, P);
    LIST(NULL) FOR_EACH(element, ARG(2)) {
        ELEMENTS(parts, K, 2);
        TRY(build_quotient(j, K, element, parts.at));
        const void *above = parts.at[0], *below = parts.at[1];
        if (below) PUT(valuation, NULL, CALL, K, prime_quotient_valuation, P->handle, above, below, j->options);
        else PUT(valuation, NULL, CALL, K, prime_valuation, P->handle, above, j->options);
    }
    return MONTES_OK;
}

/* Further argument: a list of elements. The residue field is F_p[x] / modulus, and the answer has rows. */
TASK(residues) {
    PRIME(K, P);
    RECORD(NULL) {
        PUT(row, "modulus", montes_prime_residue_modulus, P->handle, j->options);
        LIST("residues") FOR_EACH(element, ARG(2)) {
            ELEMENTS(a, K, 1);
            TRY(build_element(j, K, element, a.at));
            PUT(row, NULL, CALL, K, prime_reduce, P->handle, a.at[0], j->options);
        }
    }
    return MONTES_OK;
}

/* Further argument: a list of residues, as rows. */
TASK(lifts) {
    PRIME(K, P);
    READ_ALL(poly, residues, ARG(2), read_row, j);
    ELEMENTS(lifts, K, residues.count);
    for (size_t i = 0; i < lifts.count; i++)
        TRY(CALL(K, prime_lift, P->handle, residues.at[i], j->options, (void *)&lifts.at[i]));
    put_elements(j, NULL, &lifts);
    return MONTES_OK;
}

/* Over Q: an integer b such that the inverse of the prime is (1, b/p). It has the valuations of p, but for one less
 * at the prime. */
TASK(prime_inverse) {
    PRIME(K, P);
    const montes_decomposition *d = P->parent->handle;
    GET(size_t, count, montes_decomposition_count, d);
    GET(size_t, position, montes_prime_position, P->handle);
    ARRAY(int64_t, valuations, count);
    for (size_t i = 0; i < count; i++) {
        MAKE(prime, other, montes_decomposition_prime, d, i);
        GET(uint64_t, e, montes_prime_ramification_index, other);
        valuations[i] = (int64_t)e - (i == position);
    }
    PUT(element, NULL, montes_decomposition_element_with_valuations, d, valuations, count, j->options);
    return MONTES_OK;
}

/* The tasks on ideals of a number field, over Q or over a base. Their arguments start with the field. */
#include "task.h"

/* The host has checked that `out` has one place for each item. */
static montes_status build_elements(job *j, const value *list, elements *out) {
    void **next = out->at;
    FOR_EACH(element, list) TRY(build_element(j, out->K, element, next++));
    return MONTES_OK;
}

/* The further arguments of its task are a list of generators, and prime numbers that help to factor. */
static montes_status build_ideal(job *j, const kept *K, montes_ideal **out) {
    ELEMENTS(generators, K, item_count(ARG(1)));
    TRY(build_elements(j, ARG(1), &generators));
    READ_ALL(int, known, ARG(2), read_int, j);
    return NUMBER_CALL(K, ideal_from_generators, K->handle, (void *)generators.at, generators.count, known.given,
                       known.count, j->options, out);
}

/* Writes the pairs [prime, exponent]. */
static montes_status put_ideal(job *j, const kept *K, const montes_ideal *ideal) {
    GET(size_t, count, montes_ideal_factor_count, ideal);
    LIST(NULL) for (size_t i = 0; i < count; i++) LIST(NULL) {
        OWNED(prime, P);
        GET(int64_t, exponent, montes_ideal_factor, ideal, i, &P);
        TRY(put_prime(j, NULL, K, P));
        put_signed(j, NULL, exponent);
    }
    return MONTES_OK;
}

TASK(ideal_factors) {
    FIELD(K);
    MAKE(ideal, ideal, build_ideal, j, K);
    return put_ideal(j, K, ideal);
}

/* The norm of an ideal of an extension, as an ideal of the base. */
TASK(relative_norm) {
    FIELD(L);
    MAKE(ideal, ideal, build_ideal, j, L);
    MAKE(ideal, norm, montes_relative_ideal_relative_norm, ideal);
    return put_ideal(j, L->parent, norm);
}

/* The same for one element, which is the further argument. It factors nothing. */
TASK(element_norm) {
    FIELD(L);
    ELEMENTS(a, L, 1);
    TRY(build_element(j, L, ARG(1), a.at));
    PUT(element, NULL, montes_relative_field_norm, L->handle, a.at[0], j->options);
    return MONTES_OK;
}

/* Further argument: a list of pairs [prime, exponent]. The answer has exactly those valuations or, if a list of
 * elements follows, is congruent to those. It is integral at all other primes. */
TASK(approximation) {
    FIELD(K);
    size_t count = 0;
    ARRAY(const montes_prime *, primes, item_count(ARG(1)));
    ARRAY(int64_t, exponents, item_count(ARG(1)));
    FOR_EACH(pair, ARG(1)) {
        GET(const kept *, P, find_prime, j, K, item(pair, 0));
        primes[count] = P->handle;
        MAKE(int, exponent, read_int, j, item(pair, 1));
        TRY(montes_int_to_int64(exponent, &exponents[count]));
        if (exponents[count++] < 0 && ARG(2)) return refuse(MONTES_ERROR_OUT_OF_RANGE, "no exponent can be negative");
    }
    ELEMENTS(residues, K, count);
    ELEMENTS(a, K, 1);
    if (ARG(2)) TRY(build_elements(j, ARG(2), &residues));
    void *out = a.at, *given = residues.at, *powers = exponents;
    TRY(ARG(2) ? NUMBER_CALL(K, field_chinese_remainder, K->handle, primes, given, powers, count, j->options, out)
               : NUMBER_CALL(K, field_element_with_valuations, K->handle, primes, exponents, count, j->options, out));
    put_in(j, NULL, K, a.at[0]);
    return MONTES_OK;
}

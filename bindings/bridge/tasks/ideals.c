/* The tasks on ideals of a number field. Their arguments start with the field. */
#include "task.h"

/* Further arguments: a list of generators, and prime numbers that help to factor. */
TASK(ideal_factors) {
    FIELD(K);
    ELEMENTS(generators, K, item_count(ARG(1)));
    size_t count = 0;
    FOR_EACH(element, ARG(1)) TRY(build_element(j, K, element, &generators.at[count++]));
    READ_ALL(int, known, ARG(2), read_int, j);
    MAKE(ideal, ideal, montes_ideal_from_generators, K->handle, (void *)generators.at, count, known.given, known.count,
         j->options);
    TRY(montes_ideal_factor_count(ideal, &count));
    LIST(NULL) for (size_t i = 0; i < count; i++) RECORD(NULL) {
        OWNED(prime, P);
        GET(int64_t, exponent, montes_ideal_factor, ideal, i, &P);
        PUT(integer, "p", montes_prime_p, P);
        PUT(element, "generator", montes_prime_generator, P, j->options);
        TRY(put_shape(j, P));
        put_signed(j, "exponent", exponent);
    }
    return MONTES_OK;
}

/* Further arguments: a list of primes, and one of exponents. The answer has exactly those valuations or, if a list of
 * elements follows, is congruent to those. It is integral at all other primes. */
TASK(approximation) {
    FIELD(K);
    size_t count = item_count(ARG(1)), i = 0;
    ARRAY(const montes_prime *, primes, count);
    ARRAY(int64_t, exponents, count);
    ELEMENTS(residues, K, count);
    const value *exponent = first_item(ARG(2));
    FOR_EACH(prime, ARG(1)) {
        GET(const kept *, P, find_prime, j, K, prime);
        primes[i] = P->handle, exponents[i++] = signed_of(exponent);
        exponent = after(exponent);
    }
    i = 0;
    if (ARG(3)) FOR_EACH(element, ARG(3)) TRY(build_element(j, K, element, &residues.at[i++]));
    if (ARG(3)) PUT(element, NULL, montes_field_chinese_remainder, K->handle, primes, (void *)residues.at, (void *)exponents, count, j->options);
    else PUT(element, NULL, montes_field_element_with_valuations, K->handle, primes, exponents, count, j->options);
    return MONTES_OK;
}

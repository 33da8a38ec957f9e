/* The tasks on the primes above one base prime, on every base. Their arguments start with a field and that prime. */
#include "task.h"

HANDLE_TYPE(prime_list)

/* This one takes only the field. It gives the prime numbers, or the places of F_q(t), in the polynomial's discriminant. */
TASK(polynomial_primes) {
    j->uncached = true;
    FIELD(K);
    if (is_curve(K)) {
        GET(size_t, count, montes_function_field_polynomial_prime_count, K->handle, j->options);
        ELEMENTS(places, K, count);
        TRY(montes_function_field_polynomial_primes(K->handle, j->options, count, (void *)places.at));
        RECORD(NULL) {
            put_elements(j, "primes", &places);
            LIST("unfactored") {}
        }
        return MONTES_OK;
    }
    MAKE(prime_list, all, NUMBER_CALL, K, field_polynomial_primes, K->handle, j->options);
    RECORD(NULL) {
        PUT_ALL(integer, "primes", montes_prime_list_count, montes_prime_list_prime, all);
        PUT_ALL(integer, "unfactored", montes_prime_list_unfactored_count, montes_prime_list_unfactored, all);
    }
    return MONTES_OK;
}

TASK(index) {
    DECOMPOSITION(K, d);
    PUT(word, NULL, montes_decomposition_index, d->handle);
    return MONTES_OK;
}

TASK(disc_valuation) {
    DECOMPOSITION(K, d);
    PUT(word, NULL, montes_decomposition_disc_valuation, d->handle, j->options);
    return MONTES_OK;
}

/* The pairs [e, f]. */
TASK(splitting) {
    DECOMPOSITION(K, d);
    GET(size_t, count, montes_decomposition_count, d->handle);
    LIST(NULL) for (size_t i = 0; i < count; i++) LIST(NULL) {
        MAKE(prime, P, montes_decomposition_prime, d->handle, i);
        PUT(word, NULL, montes_prime_ramification_index, P);
        PUT(word, NULL, montes_prime_residue_degree, P);
    }
    return MONTES_OK;
}

/* Further arguments: the largest f or 0, and whether to give the different. */
TASK(primes) {
    DECOMPOSITION(K, d);
    GET(size_t, count, montes_decomposition_count, d->handle);
    HANDLES(prime, primes, count);
    size_t wanted = 0;
    /* The primes are sorted by f, so the wanted ones come first. */
    for (size_t i = 0; i < count; i++) {
        TRY(montes_decomposition_prime(d->handle, i, &primes.at[i]));
        GET(uint64_t, f, montes_prime_residue_degree, primes.at[i]);
        wanted += !word_of(ARG(2)) || f <= word_of(ARG(2));
    }
    ELEMENTS(generators, K, wanted);
    if (wanted == count) TRY(CALL(K, decomposition_generators, d->handle, j->options, count, (void *)generators.at));
    LIST(NULL) for (size_t i = 0; i < wanted; i++) RECORD(NULL) {
        if (wanted < count) TRY(CALL(K, prime_generator, primes.at[i], j->options, (void *)&generators.at[i]));
        put_in(j, "generator", K, generators.at[i]);
        TRY(put_shape(j, primes.at[i]));
        if (word_of(ARG(3))) PUT(word, "different", montes_prime_different_exponent, primes.at[i], j->options);
    }
    return MONTES_OK;
}

/* Further argument: a list of elements. For each, its valuations at all the primes. */
TASK(valuations) {
    DECOMPOSITION(K, d);
    GET(size_t, count, montes_decomposition_count, d->handle);
    ARRAY(int64_t, valuations, count);
    LIST(NULL) FOR_EACH(element, ARG(2)) LIST(NULL) {
        TRY(valuations_of(j, d, element, count, valuations));
        for (size_t i = 0; i < count; i++) put_valuation(j, NULL, valuations[i]);
    }
    return MONTES_OK;
}

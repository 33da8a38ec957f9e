/* The tasks on a field over Q at many prime numbers. Their arguments start with the field and a list of integers. */
#include "task.h"

HANDLE_TYPE(discriminant)
HANDLE_TYPE(basis)
HANDLE_TYPE(splittings)

/* Further arguments: `local`, and whether to give the Hermite basis. A `local` order is maximal at the primes and
 * factors nothing. Otherwise they only help to factor. */
TASK(order) {
    j->uncached = true;
    FIELD(K);
    READ_ALL(int, primes, ARG(1), read_int, j);
    MAKE(discriminant, disc, (word_of(ARG(2)) ? montes_field_discriminant_at : montes_field_discriminant_with_primes),
         K->handle, primes.given, primes.count, j->options);
    GET(size_t, count, montes_discriminant_factor_count, disc);
    RECORD(NULL) {
        PUT(integer, "discriminant", montes_discriminant_value, disc);
        PUT(integer, "index", montes_discriminant_index, disc);
        LIST("factors") for (size_t i = 0; i < count; i++) LIST(NULL) {
            montes_int *p;
            GET(uint64_t, exponent, montes_discriminant_factor, disc, i, &p);
            take_integer(j, NULL, p);
            put_word(j, NULL, exponent);
        }
        PUT_ALL(integer, "unfactored", montes_discriminant_unfactored_count, montes_discriminant_unfactored, disc);
        PUT(boolean, "proved", montes_discriminant_is_proved, disc);
        if (!word_of(ARG(3))) continue;
        MAKE(basis, basis, montes_discriminant_basis, disc, j->options);
        MAKE(basis, hermite, montes_basis_hermite_form, basis, j->options);
        GET(size_t, degree, montes_basis_count, hermite);
        ELEMENTS(all, K, degree);
        TRY(montes_basis_elements(hermite, j->options, degree, (void *)all.at));
        put_elements(j, "basis", &all);
    }
    return MONTES_OK;
}

/* The discriminant if only these primes ramify. */
TASK(ramified) {
    FIELD(K);
    READ_ALL(int, primes, ARG(1), read_int, j);
    ARRAY(uint64_t, exponents, primes.count);
    RECORD(NULL) {
        PUT(integer, "discriminant", montes_field_discriminant_ramified, K->handle, primes.given, primes.count,
            j->options, exponents);
        LIST("factors") for (size_t i = 0; i < primes.count; i++)
            if (exponents[i]) LIST(NULL) put_integer(j, NULL, primes.at[i]), put_word(j, NULL, exponents[i]);
    }
    return MONTES_OK;
}

/* Further argument: whether the integers are the two ends of a range. For each prime, [p, the pairs [e, f]]. */
TASK(splittings) {
    FIELD(K);
    READ_ALL(int, given, ARG(1), read_int, j);
    OWNED(splittings, all);
    TRY(word_of(ARG(2)) ? montes_field_splittings_between(K->handle, given.at[0], given.at[1], j->options, &all)
                        : montes_field_splittings(K->handle, given.given, given.count, j->options, &all));
    GET(size_t, degree, montes_field_degree, K->handle);
    GET(size_t, count, montes_splittings_count, all);
    ARRAY(uint64_t, shape, 2 * degree);
    LIST(NULL) for (size_t i = 0; i < count; i++) LIST(NULL) {
        GET(size_t, ideals, montes_splittings_ideal_count, all, i);
        TRY(montes_splittings_shape(all, i, 2 * degree, shape));
        PUT(integer, NULL, montes_splittings_p, all, i);
        LIST(NULL) for (size_t k = 0; k < ideals; k++)
            LIST(NULL) put_word(j, NULL, shape[2 * k]), put_word(j, NULL, shape[2 * k + 1]);
    }
    return MONTES_OK;
}

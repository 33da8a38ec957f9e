/* The tasks on places and divisors of a curve. Their arguments start with the curve. A *divisor* is a list of pairs
 * [prime, multiplicity], in which a prime can come again. */
#include "task.h"

HANDLE_TYPE(divisor)
HANDLE_TYPE(reduction)

static montes_status make_divisor(job *j, kept *D, const value *key) {
    ARRAY(const montes_prime *, places, item_count(key));
    HANDLES(int, multiplicities, item_count(key));
    size_t count = 0;
    FOR_EACH(pair, key) {
        GET(const kept *, P, find_prime, j, D->parent, item(pair, 0));
        places[count] = P->handle;
        TRY(read_int(j, item(pair, 1), &multiplicities.at[count++]));
    }
    /* The handle will also hold its space. */
    D->bytes += 64 * D->parent->bytes;
    return montes_divisor_new(D->parent->handle, places, multiplicities.given, count, j->options, (void *)&D->handle);
}

static const recipe divisor = {make_divisor, free_divisor};
#define DIVISOR(K, D) \
    FIELD(K);         \
    GET(const kept *, D, recall, j, &divisor, K, ARG(1))

static montes_status put_divisor(job *j, const char *name, const kept *K, const montes_divisor *D) {
    GET(size_t, count, montes_divisor_count, D);
    LIST(name) for (size_t i = 0; i < count; i++) LIST(NULL) {
        OWNED(prime, P);
        MAKE(int, multiplicity, montes_divisor_place, D, i, &P);
        TRY(put_prime(j, NULL, K, P));
        put_integer(j, NULL, multiplicity);
    }
    return MONTES_OK;
}

/* Further argument: a degree. The answer is the sum of the places of that degree. */
TASK(places) {
    FIELD(K);
    MAKE(divisor, D, montes_function_field_places, K->handle, word_of(ARG(1)), j->options);
    return put_divisor(j, NULL, K, D);
}

/* Further argument: an element. */
TASK(principal_divisor) {
    FIELD(K);
    ELEMENTS(a, K, 1);
    TRY(build_element(j, K, ARG(1), a.at));
    MAKE(divisor, D, montes_divisor_of_function, K->handle, a.at[0], j->options);
    return put_divisor(j, NULL, K, D);
}

/* The divisor of dt. */
TASK(canonical_divisor) {
    FIELD(K);
    MAKE(divisor, D, montes_divisor_parse, K->handle, "canonical", j->options);
    return put_divisor(j, NULL, K, D);
}

/* Its coefficients, from the constant up, as a row. */
TASK(l_polynomial) {
    FIELD(K);
    PUT(row, NULL, montes_function_field_l_polynomial, K->handle, j->options);
    return MONTES_OK;
}

/* The further argument of each of these is a divisor. */

TASK(divisor_degree) {
    DIVISOR(K, D);
    PUT(integer, NULL, montes_divisor_degree, D->handle);
    return MONTES_OK;
}

TASK(divisor_dimension) {
    DIVISOR(K, D);
    PUT(integer, NULL, montes_divisor_dimension, D->handle, j->options);
    return MONTES_OK;
}

TASK(divisor_basis) {
    DIVISOR(K, D);
    /* The library checks its limits first, so this refuses a space for which there would be no room. */
    montes_status status = montes_divisor_basis(D->handle, j->options, 0, &(montes_function *){NULL});
    if (status != MONTES_ERROR_BUFFER_TOO_SMALL) TRY(status);
    MAKE(int, dimension, montes_divisor_dimension, D->handle, j->options);
    GET(int64_t, count, montes_int_to_int64, dimension);
    ELEMENTS(basis, K, (size_t)count);
    TRY(montes_divisor_basis(D->handle, j->options, basis.count, (void *)basis.at));
    put_elements(j, NULL, &basis);
    return MONTES_OK;
}

/* A function that has this divisor, or false. */
TASK(divisor_generator) {
    DIVISOR(K, D);
    GET(bool, is_principal, montes_divisor_is_principal, D->handle, j->options);
    if (is_principal) PUT(function, NULL, montes_divisor_generator, D->handle, j->options);
    else put_boolean(j, NULL, false);
    return MONTES_OK;
}

/* One more argument: a divisor A. Then D = effective + multiple A + the divisor of the product of the factors. */
TASK(divisor_reduction) {
    DIVISOR(K, D);
    GET(const kept *, A, recall, j, &divisor, K, ARG(2));
    MAKE(reduction, R, montes_divisor_reduce, D->handle, A->handle, j->options);
    MAKE(divisor, E, montes_reduction_effective, R);
    GET(size_t, count, montes_reduction_factor_count, R);
    RECORD(NULL) {
        TRY(put_divisor(j, "effective", K, E));
        PUT(integer, "multiple", montes_reduction_multiple, R);
        LIST("factors") for (size_t i = 0; i < count; i++) LIST(NULL) {
            OWNED(function, factor);
            MAKE(int, exponent, montes_reduction_factor, R, i, &factor);
            put_function(j, NULL, factor), put_integer(j, NULL, exponent);
        }
    }
    return MONTES_OK;
}

/* Further argument: a prime. */
TASK(gaps) {
    PRIME(K, P);
    GET(uint64_t, genus, montes_function_field_genus, K->handle, j->options);
    ARRAY(uint64_t, gaps, genus);
    GET(size_t, count, montes_function_prime_gaps, P->handle, j->options, genus, gaps);
    LIST(NULL) for (size_t i = 0; i < count; i++) put_word(j, NULL, gaps[i]);
    return MONTES_OK;
}

/* Further arguments: a prime, an element and the number of terms. The coefficients are one row over the residue
 * field, as in the task "residues". */
TASK(series) {
    PRIME(K, P);
    ELEMENTS(a, K, 1);
    TRY(build_element(j, K, ARG(2), a.at));
    MAKE(function, u, montes_function_prime_uniformizer, P->handle, j->options);
    int64_t valuation;
    MAKE(poly, row, montes_function_prime_series, P->handle, a.at[0], u, word_of(ARG(3)), j->options, &valuation);
    RECORD(NULL) {
        put_function(j, "uniformizer", u);
        put_valuation(j, "valuation", valuation);
        put_row(j, "coefficients", TAG_LIST, row);
        PUT(row, "modulus", montes_prime_residue_modulus, P->handle, j->options);
    }
    return MONTES_OK;
}

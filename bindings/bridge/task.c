#include "task.h"

void put_in(job *j, const char *name, const kept *K, const void *element) {
    ON_BASE(K, put_row(j, name, TAG_ELEMENT, element), put_relative(j, name, element), put_function(j, name, element));
}

void put_elements(job *j, const char *name, const elements *list) {
    LIST(name) for (size_t i = 0; i < list->count; i++) put_in(j, NULL, list->K, list->at[i]);
}

montes_status put_shape(job *j, const montes_prime *P) {
    PUT(word, "e", montes_prime_ramification_index, P);
    PUT(word, "f", montes_prime_residue_degree, P);
    return MONTES_OK;
}

montes_status put_prime(job *j, const char *name, const kept *K, const montes_prime *P) {
    MAKE(decomposition, d, montes_prime_decomposition, P);
    ELEMENTS(generator, K, 1);
    TRY(CALL(K, prime_generator, P, j->options, (void *)generator.at));
    RECORD(name) {
        if (K->recipe == &number_field) {
            PUT(integer, "p", montes_prime_p, P);
        } else if (is_curve(K)) {
            PUT(function, "below", montes_function_decomposition_place, d);
        } else {
            MAKE(prime, below, montes_relative_decomposition_base_prime, d);
            TRY(put_prime(j, "below", K->parent, below));
        }
        put_in(j, "generator", K, generator.at[0]);
        TRY(put_shape(j, P));
        if (is_curve(K)) PUT(word, "different", montes_prime_different_exponent, P, j->options);
    }
    return MONTES_OK;
}

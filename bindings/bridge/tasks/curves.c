/* The tasks that only a curve over a finite field has. Their arguments start with that field. */
#include "task.h"

TASK(genus) {
    FIELD(K);
    PUT(word, NULL, montes_function_field_genus, K->handle, j->options);
    return MONTES_OK;
}

TASK(constant_degree) {
    FIELD(K);
    PUT(word, NULL, montes_function_field_constant_degree, K->handle, j->options);
    return MONTES_OK;
}

/* Further argument: the degree of an extension of F_q. */
TASK(curve_points) {
    FIELD(K);
    PUT(word, NULL, montes_function_field_count_points, K->handle, word_of(ARG(1)), j->options);
    return MONTES_OK;
}

TASK(curve_discriminant) {
    FIELD(K);
    PUT(function, NULL, montes_function_field_discriminant, K->handle, j->options);
    return MONTES_OK;
}

/* A base prime may follow. The answer is a basis there, or else over all finite places. */
TASK(curve_basis) {
    FIELD(K);
    GET(size_t, degree, montes_function_field_degree, K->handle);
    ELEMENTS(basis, K, degree);
    const kept *d = NULL;
    if (ARG(1)) TRY(find_decomposition(j, K, ARG(1), &d));
    TRY(d ? montes_function_decomposition_basis(d->handle, j->options, degree, (void *)basis.at)
          : montes_function_field_integral_basis(K->handle, j->options, degree, (void *)basis.at));
    put_elements(j, NULL, &basis);
    return MONTES_OK;
}

/* Further arguments: a base prime, and the precision. */
TASK(place_factors) {
    j->uncached = true;
    DECOMPOSITION(K, d);
    GET(size_t, count, montes_decomposition_count, d->handle);
    ELEMENTS(factors, K, count);
    TRY(montes_function_decomposition_local_factors(d->handle, word_of(ARG(2)), j->options, count, (void *)factors.at));
    put_elements(j, NULL, &factors);
    return MONTES_OK;
}

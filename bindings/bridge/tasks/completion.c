/* The tasks on completions. Three arguments in a row name one: a field, a base prime, and the *choice*
 * [the position of the prime from 0, whether the form is canonical]. */
#include "task.h"

HANDLE_TYPE(completion)

static montes_status complete(job *j, const kept *d, size_t position, bool canonical, montes_completion **out) {
    MAKE(prime, P, montes_decomposition_prime, d->handle, position);
    if (!canonical) return montes_prime_completion(P, j->options, out);
    MAKE(completion, standard, montes_prime_completion, P, j->options);
    return montes_completion_canonical(standard, j->options, out);
}

static montes_status make_completion(job *j, kept *C, const value *choice) {
    C->bytes += C->parent->bytes;
    return complete(j, C->parent, word_of(item(choice, 0)), word_of(item(choice, 1)), (void *)&C->handle);
}

/* The completion whose three arguments start at number `first`. */
static montes_status find_completion(job *j, size_t first, const kept **C) {
    static const recipe completion = {make_completion, free_completion};
    GET(const kept *, K, find_field, j, ARG(first));
    GET(const kept *, d, find_decomposition, j, K, ARG(first + 1));
    return recall(j, &completion, d, ARG(first + 2), C);
}

static montes_status put_invariants(job *j, const montes_completion *C) {
    GET(size_t, vertices, montes_completion_vertex_count, C);
    GET(size_t, slopes, montes_completion_slope_count, C);
    GET(size_t, corners, montes_completion_herbrand_vertex_count, C);
    GET(bool, canonical, montes_completion_is_canonical, C);
    uint64_t first, second;
    LIST("ramificationPolygon") for (size_t i = 0; i < vertices; i++) {
        TRY(montes_completion_vertex(C, i, &first, &second));
        LIST(NULL) put_word(j, NULL, first), put_word(j, NULL, second);
    }
    LIST("slopes") for (size_t i = 0; i < slopes; i++) {
        TRY(montes_completion_slope(C, i, &first, &second));
        put_fraction(j, NULL, (int64_t)first, second);
    }
    LIST("indicesOfInseparability") for (size_t i = 0; i <= slopes; i++)
        PUT(word, NULL, montes_completion_index_of_inseparability, C, i);
    LIST("herbrandVertices") for (size_t i = 0; i < corners; i++) {
        montes_poly *s, *phi;
        TRY(montes_completion_herbrand_vertex(C, i, &s, &phi));
        LIST(NULL) take_rational(j, NULL, s), take_rational(j, NULL, phi);
    }
    if (!canonical) return MONTES_OK;
    PUT(word, "automorphisms", montes_completion_automorphisms, C, j->options);
    put_word(j, "canonicalRule", montes_canonical_rule());
    LIST("residualPolynomials") for (size_t i = 0; i + 1 < vertices; i++)
        PUT(local, NULL, montes_completion_residual_polynomial, C, i, j->options);
    return MONTES_OK;
}

static montes_status put_completion(job *j, const montes_completion *C) {
    MAKE(prime, P, montes_completion_prime, C);
    RECORD(NULL) {
        PUT(unramified, "unramified", montes_completion_unramified_polynomial, C);
        PUT(local, "eisenstein", montes_completion_eisenstein_polynomial, C);
        TRY(put_shape(j, P));
        PUT(word, "c", montes_completion_disc_valuation, C);
        TRY(put_invariants(j, C));
    }
    return MONTES_OK;
}

/* Arguments: a field, a base prime, and whether the forms are canonical. */
TASK(completions) {
    DECOMPOSITION(K, d);
    GET(size_t, count, montes_decomposition_count, d->handle);
    LIST(NULL) for (size_t i = 0; i < count; i++) {
        MAKE(completion, C, complete, j, d, i, word_of(ARG(2)));
        TRY(put_completion(j, C));
    }
    return MONTES_OK;
}

TASK(completion) {
    GET(const kept *, C, find_completion, j, 0);
    return put_completion(j, C->handle);
}

/* Further arguments: the precision, and a list of elements. */
TASK(completion_images) {
    GET(const kept *, C, find_completion, j, 0);
    LIST(NULL) FOR_EACH(element, ARG(4)) {
        ELEMENTS(a, C->parent->parent, 1);
        TRY(build_element(j, a.K, element, a.at));
        PUT(local, NULL, montes_completion_image, C->handle, a.at[0], word_of(ARG(3)), j->options);
    }
    return MONTES_OK;
}

/* Further arguments: the precision, and an element of the completion. */
TASK(completion_preimage) {
    GET(const kept *, C, find_completion, j, 0);
    MAKE(completion_poly, b, read_local, j, ARG(4));
    PUT(element, NULL, montes_completion_preimage, C->handle, b, word_of(ARG(3)), j->options);
    return MONTES_OK;
}

/* Arguments: two completions. */
TASK(completions_isomorphic) {
    GET(const kept *, C, find_completion, j, 0);
    GET(const kept *, D, find_completion, j, 3);
    PUT(boolean, NULL, montes_completion_is_isomorphic, C->handle, D->handle, j->options);
    return MONTES_OK;
}

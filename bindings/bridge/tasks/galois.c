/* The tasks on Galois groups over Q_p. Their arguments start with a field over Q and, but for the last, p. */
#include "local_fields.h"

HANDLE_TYPE(galois_group)
HANDLE_TYPE(galois_closure)
HANDLE_TYPE(discriminant)

static montes_status make_group(job *j, kept *G, const value *key) {
    (void)key;
    TRY(montes_decomposition_galois_group(G->parent->handle, j->options, (void *)&G->handle));
    GET(uint64_t, order, montes_galois_group_order, G->handle);
    GET(size_t, degree, montes_galois_group_degree, G->handle);
    G->bytes += 256 * order * degree;
    return MONTES_OK;
}

static montes_status find_group(job *j, const kept **G) {
    static const recipe group = {make_group, free_galois_group};
    DECOMPOSITION(K, d);
    return recall(j, &group, d, ARG(1), G);
}

static void put_permutation(job *j, const char *name, const size_t *images, size_t degree) {
    NESTED(name, TAG_PERMUTATION) for (size_t i = 0; i < degree; i++) put_word(j, NULL, images[i] + 1);
}

/* Those of the ramification group with this lower index. */
static montes_status put_generators(job *j, const char *name, const montes_galois_group *G, int64_t level) {
    GET(size_t, degree, montes_galois_group_degree, G);
    GET(size_t, count, montes_galois_group_generator_count, G, level);
    ARRAY(size_t, images, degree);
    LIST(name) for (size_t i = 0; i < count; i++) {
        TRY(montes_galois_group_generator(G, level, i, degree, images));
        put_permutation(j, NULL, images, degree);
    }
    return MONTES_OK;
}

static montes_status put_group(job *j, const montes_galois_group *G) {
    GET(size_t, degree, montes_galois_group_degree, G);
    GET(size_t, slopes, montes_galois_group_slope_count, G);
    ARRAY(size_t, frobenius, degree);
    TRY(montes_galois_group_frobenius(G, degree, frobenius));
    uint64_t numerator, denominator, last = 0;
    RECORD(NULL) {
        PUT(word, "order", montes_galois_group_order, G);
        TRY(put_generators(j, "generators", G, -1));
        TRY(put_generators(j, "inertia", G, 0));
        put_permutation(j, "frobenius", frobenius, degree);
        PUT(word, "e", montes_galois_group_ramification_index, G);
        PUT(word, "f", montes_galois_group_residue_degree, G);
        PUT(word, "tameDegree", montes_galois_group_tame_degree, G);
        LIST("slopes") for (size_t i = 0; i < slopes; i++) {
            TRY(montes_galois_group_slope(G, i, &numerator, &denominator));
            put_fraction(j, NULL, (int64_t)numerator, denominator);
        }
        TRY(montes_galois_group_mean_slope(G, &numerator, &denominator));
        put_fraction(j, "meanSlope", (int64_t)numerator, denominator);
        /* Each wild ramification group once, after its last lower index. */
        LIST("ramificationGroups") for (size_t i = 0; i < slopes; i++) {
            GET(uint64_t, level, montes_galois_group_lower_break, G, i);
            if (level != last) LIST(NULL) {
                put_word(j, NULL, last = level);
                TRY(put_generators(j, NULL, G, (int64_t)level));
            }
        }
    }
    return MONTES_OK;
}

TASK(galois_group) {
    GET(const kept *, G, find_group, j);
    return put_group(j, G->handle);
}

/* Further argument: the precision of the roots. */
TASK(splitting_field) {
    GET(const kept *, G, find_group, j);
    GET(size_t, degree, montes_galois_group_degree, G->handle);
    MAKE(local_field, L, montes_galois_group_field, G->handle, j->options);
    HANDLES(completion_poly, roots, degree);
    TRY(montes_galois_group_roots(G->handle, word_of(ARG(2)), j->options, degree, roots.at));
    RECORD(NULL) {
        TRY(put_local_field(j, "field", L));
        LIST("roots") for (size_t i = 0; i < degree; i++) put_local(j, NULL, roots.at[i]);
    }
    return MONTES_OK;
}

/* Further argument: a list of permutations, each the list of the images of 1 to n. */
TASK(fixed_field) {
    GET(const kept *, G, find_group, j);
    GET(size_t, degree, montes_galois_group_degree, G->handle);
    ARRAY(size_t, images, degree * item_count(ARG(2)));
    size_t used = 0;
    FOR_EACH(permutation, ARG(2)) {
        if (item_count(permutation) != degree)
            return refuse(MONTES_ERROR_INVALID_ARGUMENT, "a permutation is not one of the roots");
        FOR_EACH(image, permutation) images[used++] = word_of(image) - 1;
    }
    MAKE(local_field, L, montes_galois_group_fixed_field, G->handle, images, used / degree, j->options);
    return put_local_field(j, NULL, L);
}

/* Further arguments: as for the task "order". The answer has the pairs [p, group] for the ramified primes. */
TASK(galois_groups) {
    j->uncached = true;
    FIELD(K);
    READ_ALL(int, known, ARG(1), read_int, j);
    MAKE(discriminant, disc, montes_field_discriminant_with_primes, K->handle, known.given, known.count, j->options);
    MAKE(galois_closure, closure, montes_field_galois_closure, K->handle, disc, j->options);
    GET(size_t, count, montes_galois_closure_count, closure);
    RECORD(NULL) {
        PUT_ALL(integer, "unfactored", montes_discriminant_unfactored_count, montes_discriminant_unfactored, disc);
        LIST("groups") for (size_t i = 0; i < count; i++) LIST(NULL) {
            MAKE(galois_group, G, montes_galois_closure_group, closure, i);
            MAKE(decomposition, d, montes_galois_group_decomposition, G);
            PUT(integer, NULL, montes_decomposition_p, d);
            TRY(put_group(j, G));
        }
    }
    return MONTES_OK;
}

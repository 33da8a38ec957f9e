/* The tasks on a reduced basis of an order over Q. Their first arguments are those of the task "order". */
#include "task.h"

HANDLE_TYPE(discriminant)
HANDLE_TYPE(basis)
HANDLE_TYPE(reduced_basis)
HANDLE_TYPE(matrix)

/* Writes the list of the denominator and the list of the rows of numerators. Of a multiplication table, which is
 * symmetric, only the products w_i w_j with j <= i are written. */
static montes_status put_matrix(job *j, const char *name, const montes_matrix *matrix, bool is_table) {
    size_t rows, at = 0;
    GET(size_t, columns, montes_matrix_size, matrix, &rows);
    GET(size_t, limb_count, montes_matrix_limb_count, matrix);
    ARRAY(int64_t, sizes, rows * columns);
    ARRAY(uint64_t, limbs, limb_count);
    TRY(montes_matrix_to_limbs(matrix, rows * columns, limb_count, sizes, limbs));
    LIST(name) {
        PUT(integer, NULL, montes_matrix_denominator, matrix);
        LIST(NULL) for (size_t i = 0; i < rows; i++) {
            const int64_t *row = sizes + i * columns;
            if (is_table && i % columns > i / columns)
                for (size_t k = 0; k < columns; k++) at += labs(row[k]);
            else
                LIST(NULL) for (size_t k = 0; k < columns; at += labs(row[k++]))
                    put_limbs(j, NULL, row[k] < 0, limbs + at, labs(row[k]));
        }
    }
    return MONTES_OK;
}

/* Writes the output of montes_reduced_basis_`name` under that name. */
#define PUT_MATRIX(name, ...)                                                          \
    do {                                                                               \
        MAKE(matrix, matrix_, montes_reduced_basis_##name, __VA_ARGS__);               \
        TRY(put_matrix(j, #name, matrix_, !strcmp(#name, "multiplication_table")));    \
    } while (0)

/* Finds the order of the arguments and a reduced basis of it, and writes "unfactored". */
static montes_status reduce(job *j, const kept *K, montes_discriminant **disc, montes_reduced_basis **reduced) {
    READ_ALL(int, primes, ARG(1), read_int, j);
    TRY((word_of(ARG(2)) ? montes_field_discriminant_at : montes_field_discriminant_with_primes)(
        K->handle, primes.given, primes.count, j->options, disc));
    PUT_ALL(integer, "unfactored", montes_discriminant_unfactored_count, montes_discriminant_unfactored, *disc);
    MAKE(basis, basis, montes_discriminant_basis, *disc, j->options);
    return montes_basis_reduced(basis, j->options, reduced);
}

static montes_status put_basis(job *j, const kept *K, const montes_reduced_basis *reduced) {
    GET(size_t, degree, montes_reduced_basis_count, reduced);
    ELEMENTS(all, K, degree);
    TRY(montes_reduced_basis_elements(reduced, j->options, degree, (void *)all.at));
    put_elements(j, "basis", &all);
    return MONTES_OK;
}

/* Further argument: whether to give a small polynomial and the root in it, or else the basis. */
TASK(reduced) {
    j->uncached = true;
    FIELD(K);
    OWNED(discriminant, disc);
    OWNED(reduced_basis, reduced);
    RECORD(NULL) {
        TRY(reduce(j, K, &disc, &reduced));
        if (word_of(ARG(3))) {
            OWNED(poly, small);
            MAKE(poly, root, montes_reduced_basis_polynomial, reduced, j->options, &small);
            put_row(j, "polynomial", TAG_POLYNOMIAL, small);
            put_row(j, "root", TAG_POLYNOMIAL, root);
        } else {
            TRY(put_basis(j, K, reduced));
        }
    }
    return MONTES_OK;
}

/* All that is known of the order in its reduced basis. Further argument: the bits of the roots and the embeddings. */
TASK(ring) {
    j->uncached = true;
    FIELD(K);
    OWNED(discriminant, disc);
    OWNED(reduced_basis, reduced);
    RECORD(NULL) {
        TRY(reduce(j, K, &disc, &reduced));
        PUT(integer, "discriminant", montes_discriminant_value, disc);
        PUT(integer, "index", montes_discriminant_index, disc);
        GET(size_t, count, montes_discriminant_factor_count, disc);
        LIST("primes") for (size_t i = 0; i < count; i++) {
            OWNED(int, p);
            GET(uint64_t, exponent, montes_discriminant_factor, disc, i, &p);
            put_integer(j, NULL, p);
        }
        TRY(put_basis(j, K, reduced));
        PUT_MATRIX(multiplication_table, reduced, j->options);
        PUT_MATRIX(trace_form, reduced, j->options);
        PUT_MATRIX(codifferent, reduced, j->options);
        PUT_MATRIX(codifferent_generator, reduced, j->options);
        PUT_MATRIX(different, reduced, j->options);
        PUT_MATRIX(powers, reduced, j->options);
        PUT_MATRIX(embeddings, reduced, word_of(ARG(3)), j->options);
        PUT_MATRIX(roots, reduced, word_of(ARG(3)), j->options);
    }
    return MONTES_OK;
}

TASK(signature) {
    FIELD(K);
    size_t real;
    GET(size_t, pairs, montes_field_signature, K->handle, j->options, &real);
    LIST(NULL) put_word(j, NULL, real), put_word(j, NULL, pairs);
    return MONTES_OK;
}

TASK(is_irreducible) {
    FIELD(K);
    PUT(boolean, NULL, montes_field_is_irreducible, K->handle, j->options);
    return MONTES_OK;
}

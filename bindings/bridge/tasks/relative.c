/*
 * The tasks on an extension of a number field.
 *
 * A polynomial over the base is the row [its length], then one row for each coefficient, from the constant up.
 * The arguments start with the polynomial of the base, and then g.
 */
#include "task.h"

HANDLE_TYPE(relative_poly)
HANDLE_TYPE(relative_field)
HANDLE_TYPE(relative_factorization)
HANDLE_TYPE(relative_discriminant)
HANDLE_TYPE(ideal)

static montes_status next_relative_poly(job *j, montes_relative_poly **out) {
    OWNED_LIST(poly, coefficients);
    size_t length = next_word(j);
    ALLOCATE_LIST(j, coefficients, length);
    for (size_t i = 0; i < length; i++) TRY(next_poly(j, &coefficients.at[i]));
    return montes_relative_poly_from_coefficients((const montes_poly *const *)coefficients.at, length, out);
}

static montes_status put_relative_poly(job *j, const montes_relative_poly *poly) {
    size_t length;
    TRY(montes_relative_poly_length(poly, &length));
    TRY(put_number(j, length));
    for (size_t i = 0; i < length; i++) {
        OWNED(poly, coefficient);
        TRY(montes_relative_poly_coefficient(poly, i, &coefficient));
        TRY(take_poly(j, &coefficient));
    }
    return MONTES_OK;
}

static montes_status next_relative_field(job *j, montes_field **base, montes_relative_field **out) {
    OWNED(relative_poly, g);
    TRY(next_field(j, base));
    TRY(next_relative_poly(j, &g));
    return montes_relative_field_new(*base, g, j->options, out);
}

/* Reads [p] and an element, and gives the primes of the base above p that contain it. 0 is in them all. */
static montes_status next_base_primes(job *j, const montes_field *base, prime_list *out) {
    OWNED(int, p);
    OWNED(poly, element);
    OWNED(decomposition, d);
    OWNED_ARRAY(int64_t, valuations);
    size_t count;
    TRY(next_int(j, &p));
    TRY(next_poly(j, &element));
    TRY(montes_decompose(base, p, j->options, &d));
    TRY(montes_decomposition_count(d, &count));
    ALLOCATE(j, valuations, count);
    ALLOCATE(j, out->at, count);
    TRY(montes_decomposition_valuations(d, element, j->options, count, valuations));
    for (size_t i = 0; i < count; i++)
        if (valuations[i] > 0) TRY(montes_decomposition_prime(d, i, &out->at[out->count++]));
    return MONTES_OK;
}

/* Writes [e, f] and the generator. */
static montes_status put_base_prime(job *j, const montes_prime *prime) {
    OWNED(poly, generator);
    uint64_t e, f;
    TRY(montes_prime_ramification_index(prime, &e));
    TRY(montes_prime_residue_degree(prime, &f));
    TRY(put_numbers(j, 2, (int64_t[]){(int64_t)e, (int64_t)f}));
    TRY(montes_prime_generator(prime, j->options, &generator));
    return take_poly(j, &generator);
}

/* Writes [index, v_P(disc), count], then for each prime [e, f, different] and, if asked, its generator. */
static montes_status put_decomposition(job *j, const montes_decomposition *d, bool with_generators) {
    OWNED_LIST(relative_poly, generators);
    uint64_t index, valuation;
    size_t count;
    TRY(montes_decomposition_index(d, &index));
    TRY(montes_decomposition_disc_valuation(d, j->options, &valuation));
    TRY(montes_decomposition_count(d, &count));
    TRY(put_numbers(j, 3, (int64_t[]){(int64_t)index, (int64_t)valuation, (int64_t)count}));
    ALLOCATE_LIST(j, generators, count);
    if (with_generators) TRY(montes_relative_decomposition_generators(d, j->options, count, generators.at));
    for (size_t i = 0; i < count; i++) {
        OWNED(prime, prime);
        uint64_t e, f, different;
        TRY(montes_decomposition_prime(d, i, &prime));
        TRY(montes_prime_ramification_index(prime, &e));
        TRY(montes_prime_residue_degree(prime, &f));
        TRY(montes_prime_different_exponent(prime, j->options, &different));
        TRY(put_numbers(j, 3, (int64_t[]){(int64_t)e, (int64_t)f, (int64_t)different}));
        if (with_generators) TRY(put_relative_poly(j, generators.at[i]));
    }
    return MONTES_OK;
}

/* Further arguments: [generators], then any number of choices of base primes.
 * Answer: for each choice [count], then each of its base primes followed by its decomposition. */
TASK(relative_primes) {
    OWNED(field, base);
    OWNED(relative_field, field);
    TRY(next_relative_field(j, &base, &field));
    bool with_generators = next_word(j);
    while (j->arguments_left) {
        OWNED_LIST(prime, below);
        TRY(next_base_primes(j, base, &below));
        TRY(put_number(j, below.count));
        for (size_t k = 0; k < below.count; k++) {
            OWNED(decomposition, d);
            TRY(montes_relative_decompose(field, below.at[k], j->options, &d));
            TRY(put_base_prime(j, below.at[k]));
            TRY(put_decomposition(j, d, with_generators));
        }
    }
    return MONTES_OK;
}

/* Further arguments: a choice of base primes, then elements.
 * Answer: for each element, one row of valuations for each base prime. */
TASK(relative_valuations) {
    OWNED(field, base);
    OWNED(relative_field, field);
    OWNED_LIST(prime, below);
    OWNED_LIST(decomposition, above);
    TRY(next_relative_field(j, &base, &field));
    TRY(next_base_primes(j, base, &below));
    ALLOCATE_LIST(j, above, below.count);
    for (size_t k = 0; k < below.count; k++) TRY(montes_relative_decompose(field, below.at[k], j->options, &above.at[k]));
    while (j->arguments_left) {
        OWNED(relative_poly, element);
        TRY(next_relative_poly(j, &element));
        for (size_t k = 0; k < above.count; k++) {
            OWNED_ARRAY(int64_t, valuations);
            size_t count;
            TRY(montes_decomposition_count(above.at[k], &count));
            ALLOCATE(j, valuations, count);
            TRY(montes_relative_decomposition_valuations(above.at[k], element, j->options, count, valuations));
            TRY(put_numbers(j, count, valuations));
        }
    }
    return MONTES_OK;
}

/* Further arguments: a choice of base primes, and [precision].
 * Answer: [count], then each base prime followed by [count] and, for each factor, [e, f, multiplicity] and itself. */
TASK(relative_padic_factors) {
    OWNED(field, base);
    OWNED(relative_poly, g);
    OWNED_LIST(prime, below);
    TRY(next_field(j, &base));
    TRY(next_relative_poly(j, &g));
    TRY(next_base_primes(j, base, &below));
    uint64_t precision = next_word(j);
    TRY(put_number(j, below.count));
    for (size_t k = 0; k < below.count; k++) {
        OWNED(relative_factorization, factorization);
        size_t count;
        TRY(montes_relative_padic_factorize(g, below.at[k], precision, j->options, &factorization));
        TRY(montes_relative_factorization_count(factorization, &count));
        TRY(put_base_prime(j, below.at[k]));
        TRY(put_number(j, count));
        for (size_t i = 0; i < count; i++) {
            OWNED(relative_poly, factor);
            uint64_t e, f, multiplicity;
            TRY(montes_relative_factorization_extension(factorization, i, &e, &f));
            TRY(montes_relative_factorization_factor(factorization, i, &factor, &multiplicity));
            TRY(put_numbers(j, 3, (int64_t[]){(int64_t)e, (int64_t)f, (int64_t)multiplicity}));
            TRY(put_relative_poly(j, factor));
        }
    }
    return MONTES_OK;
}

static montes_status put_relative_discriminant(job *j, const montes_relative_discriminant *disc) {
    OWNED(poly, first);
    OWNED(poly, second);
    OWNED(poly, of_polynomial);
    montes_int *n;
    size_t count;
    TRY(montes_relative_discriminant_two_elements(disc, j->options, &first, &second));
    TRY(take_poly(j, &first));
    TRY(take_poly(j, &second));
    TRY(montes_relative_discriminant_of_polynomial(disc, &of_polynomial));
    TRY(take_poly(j, &of_polynomial));
    TRY(rows_begin(j->out, 1));
    TRY(montes_relative_discriminant_norm(disc, &n));
    TRY(rows_take_int(j->out, n));
    TRY(montes_relative_discriminant_unfactored_count(disc, &count));
    TRY(rows_begin(j->out, count));
    for (size_t i = 0; i < count; i++) {
        TRY(montes_relative_discriminant_unfactored(disc, i, &n));
        TRY(rows_take_int(j->out, n));
    }
    return MONTES_OK;
}

static montes_status put_pseudo_basis(job *j, const montes_relative_discriminant *disc, size_t degree) {
    OWNED_LIST(relative_poly, elements);
    OWNED_LIST(ideal, ideals);
    ALLOCATE_LIST(j, elements, degree);
    ALLOCATE_LIST(j, ideals, degree);
    TRY(montes_relative_discriminant_pseudo_basis(disc, j->options, degree, elements.at, ideals.at));
    for (size_t i = 0; i < degree; i++) {
        OWNED(poly, first);
        OWNED(poly, second);
        TRY(montes_ideal_two_elements(ideals.at[i], j->options, &first, &second));
        TRY(take_poly(j, &first));
        TRY(take_poly(j, &second));
        TRY(put_relative_poly(j, elements.at[i]));
    }
    return MONTES_OK;
}

/* Further arguments: primes, [local, basis], as for the task "order".
 * Answer: two generators of the discriminant, disc g, [the norm], and what is unfactored. If `basis`, then for
 * each degree two generators of an ideal, and an element. */
TASK(relative_order) {
    OWNED(field, base);
    OWNED(relative_field, field);
    OWNED_LIST(int, primes);
    OWNED(relative_discriminant, disc);
    size_t degree;
    TRY(next_relative_field(j, &base, &field));
    TRY(next_ints(j, &primes));
    cursor flags = next_argument(j);
    uint64_t local = row_read_word(&flags), basis = row_read_word(&flags);
    TRY((local ? montes_relative_field_discriminant_at : montes_relative_field_discriminant)(
        field, (const montes_int *const *)primes.at, primes.count, j->options, &disc));
    TRY(put_relative_discriminant(j, disc));
    TRY(montes_relative_field_degree(field, &degree));
    return basis ? put_pseudo_basis(j, disc, degree) : MONTES_OK;
}

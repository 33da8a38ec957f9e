/*
 * The tasks on a curve over a finite field.
 *
 * A *function* is the rows [n], then n coefficients in x, then the denominator, each a flat list. The arguments
 * start with the *curve*: [q], the modulus, the names of t and of x as rows of character codes, [n], and n
 * coefficients. An empty first name leaves open which variable is the base's. A task at a *place* has that next,
 * as a function.
 */
#include <string.h>

#include "task.h"

HANDLE_TYPE(function_field)
HANDLE_TYPE(function)

enum { NAME_BYTES = 32 };

/* Names are only for messages, so one that the library would refuse is replaced by `otherwise`. */
static const char *next_name(job *j, char name[NAME_BYTES], const char *otherwise) {
    cursor r = next_argument(j);
    size_t length = 0;
    for (; r.left; length++) {
        uint64_t c = row_read_word(&r);
        bool is_letter = (c | 32) >= 'a' && (c | 32) <= 'z', may_follow = c == '_' || (c >= '0' && c <= '9');
        if (length + 1 == NAME_BYTES || !(is_letter || (length && may_follow))) return otherwise;
        name[length] = (char)c;
    }
    name[length] = 0;
    return strcmp(name, "a") ? name : otherwise;
}

static montes_status next_polys(job *j, poly_list *out) {
    size_t count = next_word(j);
    ALLOCATE_LIST(j, *out, count);
    for (size_t i = 0; i < count; i++) TRY(next_poly(j, &out->at[i]));
    return MONTES_OK;
}

static montes_status next_curve(job *j, montes_function_field **out) {
    OWNED(int, q);
    OWNED(poly, modulus);
    OWNED_LIST(poly, coefficients);
    char names[2][NAME_BYTES];
    TRY(next_int(j, &q));
    TRY(next_poly(j, &modulus));
    const char *base = next_name(j, names[0], "the_base"), *variable = next_name(j, names[1], "the_other");
    TRY(next_polys(j, &coefficients));
    return montes_function_field_new((const montes_poly *const *)coefficients.at, coefficients.count, q, modulus, base,
                                     strcmp(base, variable) ? variable : "the_other", j->options, out);
}

static montes_status next_function(job *j, const montes_function_field *field, montes_function **out) {
    OWNED_LIST(poly, coefficients);
    OWNED(poly, denominator);
    TRY(next_polys(j, &coefficients));
    TRY(next_poly(j, &denominator));
    return montes_function_new(field, (const montes_poly *const *)coefficients.at, coefficients.count, denominator,
                               j->options, out);
}

/* Reads the curve and the place, and gives the number of places above that. */
static montes_status next_place(job *j, montes_function_field **field, montes_decomposition **d, size_t *count) {
    OWNED(function, place);
    TRY(next_curve(j, field));
    TRY(next_function(j, *field, &place));
    TRY(montes_function_field_decompose(*field, place, j->options, d));
    return montes_decomposition_count(*d, count);
}

static montes_status put_function(job *j, const montes_function *function) {
    OWNED(poly, part);
    size_t length;
    TRY(montes_function_length(function, &length));
    TRY(put_number(j, length));
    for (size_t i = 0; i < length; i++) {
        TRY(montes_function_numerator_coefficient(function, i, &part));
        TRY(take_poly(j, &part));
    }
    TRY(montes_function_denominator(function, &part));
    return take_poly(j, &part);
}

static montes_status put_functions(job *j, const function_list *list) {
    for (size_t i = 0; i < list->count; i++) TRY(put_function(j, list->at[i]));
    return MONTES_OK;
}

/* Answer: [genus, degree of the constants]. */
TASK(curve_genus) {
    OWNED(function_field, field);
    uint64_t genus, degree;
    TRY(next_curve(j, &field));
    TRY(montes_function_field_genus(field, j->options, &genus));
    TRY(montes_function_field_constant_degree(field, j->options, &degree));
    return put_numbers(j, 2, (int64_t[]){(int64_t)genus, (int64_t)degree});
}

/* Further argument: [r]. Answer: [the number of points]. */
TASK(curve_points) {
    OWNED(function_field, field);
    uint64_t count;
    TRY(next_curve(j, &field));
    TRY(montes_function_field_count_points(field, next_word(j), j->options, &count));
    return put_number(j, count);
}

/* Answer: the discriminant, as a function. */
TASK(curve_discriminant) {
    OWNED(function_field, field);
    OWNED(function, discriminant);
    TRY(next_curve(j, &field));
    TRY(montes_function_field_discriminant(field, j->options, &discriminant));
    return put_function(j, discriminant);
}

/* A place may follow the curve. Answer: the functions of a basis there, or else over all finite places. */
TASK(curve_basis) {
    OWNED(function_field, field);
    OWNED(function, place);
    OWNED(decomposition, d);
    OWNED_LIST(function, basis);
    size_t degree;
    TRY(next_curve(j, &field));
    TRY(montes_function_field_degree(field, &degree));
    ALLOCATE_LIST(j, basis, degree);
    if (j->arguments_left) {
        TRY(next_function(j, field, &place));
        TRY(montes_function_field_decompose(field, place, j->options, &d));
    }
    TRY(d ? montes_function_decomposition_basis(d, j->options, degree, basis.at)
          : montes_function_field_integral_basis(field, j->options, degree, basis.at));
    return put_functions(j, &basis);
}

/* At a place. Answer: [index, exponent in the discriminant]. */
TASK(place_exponents) {
    OWNED(function_field, field);
    OWNED(decomposition, d);
    size_t count;
    uint64_t index, exponent;
    TRY(next_place(j, &field, &d, &count));
    TRY(montes_decomposition_index(d, &index));
    TRY(montes_decomposition_disc_valuation(d, j->options, &exponent));
    return put_numbers(j, 2, (int64_t[]){(int64_t)index, (int64_t)exponent});
}

/* At a place. Answer: for each place above it [e, f, different], and its generator as a function. */
TASK(place_primes) {
    OWNED(function_field, field);
    OWNED(decomposition, d);
    OWNED_LIST(function, generators);
    size_t count;
    TRY(next_place(j, &field, &d, &count));
    ALLOCATE_LIST(j, generators, count);
    TRY(montes_function_decomposition_generators(d, j->options, count, generators.at));
    for (size_t i = 0; i < count; i++) {
        OWNED(prime, prime);
        uint64_t e, f, different;
        TRY(montes_decomposition_prime(d, i, &prime));
        TRY(montes_prime_ramification_index(prime, &e));
        TRY(montes_prime_residue_degree(prime, &f));
        TRY(montes_prime_different_exponent(prime, j->options, &different));
        TRY(put_numbers(j, 3, (int64_t[]){(int64_t)e, (int64_t)f, (int64_t)different}));
        TRY(put_function(j, generators.at[i]));
    }
    return MONTES_OK;
}

/* At a place. Further argument: [precision]. Answer: each local factor, as a function. */
TASK(place_factors) {
    OWNED(function_field, field);
    OWNED(decomposition, d);
    OWNED_LIST(function, factors);
    size_t count;
    TRY(next_place(j, &field, &d, &count));
    ALLOCATE_LIST(j, factors, count);
    TRY(montes_function_decomposition_local_factors(d, next_word(j), j->options, count, factors.at));
    return put_functions(j, &factors);
}

/* At a place. Further arguments: functions. Answer: the valuations of each. */
TASK(place_valuations) {
    OWNED(function_field, field);
    OWNED(decomposition, d);
    OWNED_ARRAY(int64_t, valuations);
    size_t count;
    TRY(next_place(j, &field, &d, &count));
    ALLOCATE(j, valuations, count);
    while (j->arguments_left) {
        OWNED(function, element);
        TRY(next_function(j, field, &element));
        TRY(montes_function_decomposition_valuations(d, element, j->options, count, valuations));
        TRY(put_numbers(j, count, valuations));
    }
    return MONTES_OK;
}

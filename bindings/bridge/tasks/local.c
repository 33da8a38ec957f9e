/* The tasks at one prime number. Their arguments start with f and [p]. */
#include "task.h"

static montes_status put_index(job *j, const montes_decomposition *d) {
    uint64_t index;
    TRY(montes_decomposition_index(d, &index));
    return put_number(j, index);
}

static montes_status shape_of(const montes_decomposition *d, size_t i, uint64_t *e, uint64_t *f) {
    OWNED(prime, prime);
    TRY(montes_decomposition_prime(d, i, &prime));
    TRY(montes_prime_ramification_index(prime, e));
    return montes_prime_residue_degree(prime, f);
}

static montes_status put_shape(job *j, const montes_decomposition *d, size_t i) {
    uint64_t e, f;
    TRY(shape_of(d, i, &e, &f));
    return put_numbers(j, 2, (int64_t[]){(int64_t)e, (int64_t)f});
}

/* Answer: [index], then [e, f] of each prime. */
TASK(splitting) {
    OWNED(decomposition, d);
    size_t count;
    TRY(next_decomposition(j, &d));
    TRY(montes_decomposition_count(d, &count));
    TRY(put_index(j, d));
    for (size_t i = 0; i < count; i++) TRY(put_shape(j, d, i));
    return MONTES_OK;
}

/* Answer: [v_p(disc K)]. */
TASK(disc_valuation) {
    OWNED(decomposition, d);
    uint64_t valuation;
    TRY(next_decomposition(j, &d));
    TRY(montes_decomposition_disc_valuation(d, j->options, &valuation));
    return put_number(j, valuation);
}

/* The generators of the first `out->count` of the `count` primes. */
static montes_status generators_of(job *j, const montes_decomposition *d, size_t count, poly_list *out) {
    if (out->count == count) return montes_decomposition_generators(d, j->options, count, out->at);
    for (size_t i = 0; i < out->count; i++) {
        OWNED(prime, prime);
        TRY(montes_decomposition_prime(d, i, &prime));
        TRY(montes_prime_generator(prime, j->options, &out->at[i]));
    }
    return MONTES_OK;
}

/* Writes an element with the valuations `of_p`, but for one less at prime `i`. */
static montes_status put_inverse(job *j, const montes_decomposition *d, int64_t *of_p, size_t count, size_t i) {
    OWNED(poly, element);
    of_p[i]--;
    TRY(montes_decomposition_element_with_valuations(d, of_p, count, j->options, &element));
    of_p[i]++;
    return take_poly(j, &element);
}

/* Further arguments: [largest f or 0, inverse].
 * Answer: [index], then for each prime [e, f], its generator and, if `inverse`, b with P^-1 = (1, b/p). */
TASK(primes) {
    OWNED(decomposition, d);
    OWNED_ARRAY(int64_t, valuations_of_p);
    OWNED_LIST(poly, generators);
    size_t count, wanted = 0;
    TRY(next_decomposition(j, &d));
    cursor flags = next_argument(j);
    uint64_t largest_f = row_read_word(&flags), inverse = row_read_word(&flags);
    TRY(montes_decomposition_count(d, &count));
    ALLOCATE(j, valuations_of_p, count);
    /* The primes are sorted by f, so the wanted ones come first. */
    for (size_t i = 0; i < count; i++) {
        uint64_t e, f;
        TRY(shape_of(d, i, &e, &f));
        valuations_of_p[i] = (int64_t)e;
        wanted += !largest_f || f <= largest_f;
    }
    ALLOCATE_LIST(j, generators, wanted);
    TRY(generators_of(j, d, count, &generators));
    TRY(put_index(j, d));
    for (size_t i = 0; i < wanted; i++) {
        TRY(put_shape(j, d, i));
        TRY(take_poly(j, &generators.at[i]));
        if (inverse) TRY(put_inverse(j, d, valuations_of_p, count, i));
    }
    return MONTES_OK;
}

/* Further arguments: the numerator and the denominator of each element.
 * Answer: [e, f] of each prime, all in one row, then the valuations of each element. */
TASK(valuations) {
    OWNED(decomposition, d);
    OWNED_ARRAY(int64_t, valuations);
    size_t count;
    TRY(next_decomposition(j, &d));
    TRY(montes_decomposition_count(d, &count));
    ALLOCATE(j, valuations, count);
    TRY(rows_begin(j->out, 2 * count));
    for (size_t i = 0; i < count; i++) {
        uint64_t e, f;
        TRY(shape_of(d, i, &e, &f));
        TRY(rows_put_word(j->out, e));
        TRY(rows_put_word(j->out, f));
    }
    while (j->arguments_left) {
        OWNED(poly, numerator);
        OWNED(poly, denominator);
        TRY(next_poly(j, &numerator));
        TRY(next_poly(j, &denominator));
        TRY(montes_decomposition_quotient_valuations(d, numerator, denominator, j->options, count, valuations));
        TRY(put_numbers(j, count, valuations));
    }
    return MONTES_OK;
}

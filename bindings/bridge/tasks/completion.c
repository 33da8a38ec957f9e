/* The tasks on completions. One completion is named by the rows f, [p] and [position, canonical]. A polynomial in
 * x and t is the row [count], and then that many coefficients. */
#include "task.h"

HANDLE_TYPE(completion)
HANDLE_TYPE(completion_poly)

static montes_status completion_at(job *j, const montes_decomposition *d, size_t i, bool canonical,
                                   montes_completion **out) {
    OWNED(prime, prime);
    OWNED(completion, standard);
    TRY(montes_decomposition_prime(d, i, &prime));
    TRY(montes_prime_completion(prime, j->options, canonical ? &standard : out));
    return canonical ? montes_completion_canonical(standard, j->options, out) : MONTES_OK;
}

static montes_status next_completion(job *j, montes_completion **out) {
    OWNED(decomposition, d);
    TRY(next_decomposition(j, &d));
    cursor choice = next_argument(j);
    uint64_t position = row_read_word(&choice), canonical = row_read_word(&choice);
    return completion_at(j, d, position, canonical, out);
}

static montes_status put_completion_poly(job *j, const montes_completion_poly *poly) {
    size_t count;
    TRY(montes_completion_poly_count(poly, &count));
    TRY(put_number(j, count));
    for (size_t i = 0; i < count; i++) {
        OWNED(poly, coefficient);
        TRY(montes_completion_poly_coefficient(poly, i, &coefficient));
        TRY(take_poly(j, &coefficient));
    }
    return MONTES_OK;
}

/* Writes one row with the `count` pairs that `get` gives. */
static montes_status put_pairs(job *j, const montes_completion *c, size_t count,
                               montes_status (*get)(const montes_completion *, size_t, uint64_t *, uint64_t *)) {
    TRY(rows_begin(j->out, 2 * count));
    for (size_t i = 0; i < count; i++) {
        uint64_t first, second;
        TRY(get(c, i, &first, &second));
        TRY(rows_put_word(j->out, first));
        TRY(rows_put_word(j->out, second));
    }
    return MONTES_OK;
}

/* Writes [e, f, c], U and E. */
static montes_status put_form(job *j, const montes_completion *c) {
    OWNED(prime, prime);
    OWNED(poly, unramified);
    OWNED(completion_poly, eisenstein);
    uint64_t e, f, exponent;
    TRY(montes_completion_prime(c, &prime));
    TRY(montes_prime_ramification_index(prime, &e));
    TRY(montes_prime_residue_degree(prime, &f));
    TRY(montes_completion_disc_valuation(c, &exponent));
    TRY(put_numbers(j, 3, (int64_t[]){(int64_t)e, (int64_t)f, (int64_t)exponent}));
    TRY(montes_completion_unramified_polynomial(c, &unramified));
    TRY(take_poly(j, &unramified));
    TRY(montes_completion_eisenstein_polynomial(c, &eisenstein));
    return put_completion_poly(j, eisenstein);
}

/* Writes the vertices and the slopes as rows of pairs, the indices of inseparability, and [count] and then s and
 * phi(s) for each corner of Herbrand's function. */
static montes_status put_invariants(job *j, const montes_completion *c) {
    size_t count;
    TRY(montes_completion_vertex_count(c, &count));
    TRY(put_pairs(j, c, count, montes_completion_vertex));
    TRY(montes_completion_slope_count(c, &count));
    TRY(put_pairs(j, c, count, montes_completion_slope));
    TRY(rows_begin(j->out, count + 1));
    for (size_t i = 0; i <= count; i++) {
        uint64_t index;
        TRY(montes_completion_index_of_inseparability(c, i, &index));
        TRY(rows_put_word(j->out, index));
    }
    TRY(montes_completion_herbrand_vertex_count(c, &count));
    TRY(put_number(j, count));
    for (size_t i = 0; i < count; i++) {
        OWNED(poly, s);
        OWNED(poly, phi);
        TRY(montes_completion_herbrand_vertex(c, i, &s, &phi));
        TRY(take_poly(j, &s));
        TRY(take_poly(j, &phi));
    }
    return MONTES_OK;
}

/* Writes [automorphisms, rule], and the residual polynomial of each side. */
static montes_status put_canonical_invariants(job *j, const montes_completion *c) {
    uint64_t automorphisms;
    size_t vertices;
    TRY(montes_completion_automorphisms(c, j->options, &automorphisms));
    TRY(put_numbers(j, 2, (int64_t[]){(int64_t)automorphisms, montes_canonical_rule()}));
    TRY(montes_completion_vertex_count(c, &vertices));
    for (size_t i = 0; i + 1 < vertices; i++) {
        OWNED(completion_poly, residual);
        TRY(montes_completion_residual_polynomial(c, i, j->options, &residual));
        TRY(put_completion_poly(j, residual));
    }
    return MONTES_OK;
}

/* Writes the form, the invariants and, for a canonical form, its own. */
static montes_status put_completion(job *j, const montes_completion *c) {
    bool canonical;
    TRY(put_form(j, c));
    TRY(put_invariants(j, c));
    TRY(montes_completion_is_canonical(c, &canonical));
    return canonical ? put_canonical_invariants(j, c) : MONTES_OK;
}

/* Arguments: f, [p] and [canonical]. Answer: [count], then the completion at each prime. */
TASK(completions) {
    OWNED(decomposition, d);
    size_t count;
    TRY(next_decomposition(j, &d));
    bool canonical = next_word(j);
    TRY(montes_decomposition_count(d, &count));
    TRY(put_number(j, count));
    for (size_t i = 0; i < count; i++) {
        OWNED(completion, c);
        TRY(completion_at(j, d, i, canonical, &c));
        TRY(put_completion(j, c));
    }
    return MONTES_OK;
}

/* Arguments: a completion. Answer: that one. */
TASK(completion) {
    OWNED(completion, c);
    TRY(next_completion(j, &c));
    return put_completion(j, c);
}

/* Arguments: a completion, [precision], and the numerator and the denominator of each of some elements.
 * Answer: the image of each. */
TASK(completion_images) {
    OWNED(completion, c);
    OWNED(prime, prime);
    OWNED(decomposition, d);
    OWNED(field, K);
    TRY(next_completion(j, &c));
    TRY(montes_completion_prime(c, &prime));
    TRY(montes_prime_decomposition(prime, &d));
    TRY(montes_decomposition_field(d, &K));
    uint64_t precision = next_word(j);
    while (j->arguments_left) {
        OWNED(poly, numerator);
        OWNED(poly, denominator);
        OWNED(poly, element);
        OWNED(completion_poly, image);
        TRY(next_poly(j, &numerator));
        TRY(next_poly(j, &denominator));
        TRY(montes_field_divide(K, numerator, denominator, j->options, &element));
        TRY(montes_completion_image(c, element, precision, j->options, &image));
        TRY(put_completion_poly(j, image));
    }
    return MONTES_OK;
}

/* Arguments: a completion, [precision] and a polynomial in x and t. Answer: its preimage. */
TASK(completion_preimage) {
    OWNED(completion, c);
    OWNED_LIST(poly, coefficients);
    OWNED(completion_poly, element);
    OWNED(poly, preimage);
    TRY(next_completion(j, &c));
    uint64_t precision = next_word(j), count = next_word(j);
    ALLOCATE_LIST(j, coefficients, count);
    for (size_t i = 0; i < count; i++) TRY(next_poly(j, &coefficients.at[i]));
    TRY(montes_completion_poly_from_coefficients((const montes_poly *const *)coefficients.at, count, &element));
    TRY(montes_completion_preimage(c, element, precision, j->options, &preimage));
    return take_poly(j, &preimage);
}

/* Arguments: two completions. Answer: [1] if they are isomorphic, or [0]. */
TASK(completions_isomorphic) {
    OWNED(completion, a);
    OWNED(completion, b);
    bool isomorphic;
    TRY(next_completion(j, &a));
    TRY(next_completion(j, &b));
    TRY(montes_completion_is_isomorphic(a, b, j->options, &isomorphic));
    return put_number(j, isomorphic);
}

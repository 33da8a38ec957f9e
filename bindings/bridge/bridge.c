#include "bridge.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const char *const bridge_setting_names[BRIDGE_SETTINGS] = {
    [MONTES_LIMIT_DEGREE] = "degree",
    [MONTES_LIMIT_POLY_BYTES] = "poly_bytes",
    [MONTES_LIMIT_NESTING] = "nesting",
    [MONTES_LIMIT_PRIME_BITS] = "prime_bits",
    [MONTES_LIMIT_PRECISION] = "precision",
    [MONTES_LIMIT_RESULT_BYTES] = "result_bytes",
    [MONTES_LIMIT_MEMORY_BYTES] = "memory_bytes",
    [MONTES_LIMIT_FACTOR_EFFORT] = "factor_effort",
    [BRIDGE_THREADS] = "threads",
};

uint64_t bridge_default(int setting) {
    uint64_t value = 1;
    if (setting != BRIDGE_THREADS) montes_options_limit(NULL, setting, &value);
    return value;
}

/* A task in progress. It owns every handle, so that a step can return at its first failure. */
typedef struct {
    const uint64_t *arguments;
    size_t arguments_left;
    rows *out;
    montes_options *options;
    montes_poly *f, *element;
    montes_field *field;
    montes_int **ints;
    size_t int_count;
    montes_decomposition *decomposition;
    size_t prime_count;
    montes_prime *prime;
    int64_t *valuations;
    montes_poly **polys;
    size_t poly_count;
    montes_padic_factorization *factorization;
    montes_discriminant *disc;
    montes_basis *basis, *hermite;
} job;

static void release(job *j) {
    for (size_t i = 0; j->ints && i < j->int_count; i++) montes_int_free(j->ints[i]);
    for (size_t i = 0; j->polys && i < j->poly_count; i++) montes_poly_free(j->polys[i]);
    free(j->ints);
    free(j->polys);
    free(j->valuations);
    montes_basis_free(j->hermite);
    montes_basis_free(j->basis);
    montes_discriminant_free(j->disc);
    montes_padic_factorization_free(j->factorization);
    montes_prime_free(j->prime);
    montes_decomposition_free(j->decomposition);
    montes_field_free(j->field);
    montes_poly_free(j->element);
    montes_poly_free(j->f);
    montes_options_free(j->options);
}

#define ALLOCATE(j, array, count)                                   \
    do {                                                            \
        if (!((array) = calloc((count) + 1, sizeof *(array)))) {    \
            (j)->out->exhausted = true;                             \
            return MONTES_ERROR_OUT_OF_MEMORY;                      \
        }                                                           \
    } while (0)

static cursor next_argument(job *j) {
    cursor r = row_at(j->arguments);
    j->arguments = row_end(r);
    j->arguments_left--;
    return r;
}

static montes_status put_number(job *j, uint64_t n) {
    TRY(rows_begin(j->out, 1));
    return rows_put_int64(j->out, (int64_t)n);
}

/* Frees the polynomial at once, so that a large answer is not held twice. */
static montes_status take_poly(job *j, montes_poly **poly) {
    TRY(rows_put_poly(j->out, *poly));
    montes_poly_free(*poly);
    *poly = NULL;
    return MONTES_OK;
}

static montes_status decompose(job *j) {
    TRY(montes_field_new(j->f, j->options, &j->field));
    TRY(montes_decompose(j->field, j->ints[0], j->options, &j->decomposition));
    TRY(montes_decomposition_count(j->decomposition, &j->prime_count));
    ALLOCATE(j, j->valuations, j->prime_count);
    return MONTES_OK;
}

static montes_status put_index(job *j) {
    uint64_t index;
    TRY(montes_decomposition_index(j->decomposition, &index));
    return put_number(j, index);
}

/* Makes prime number `i` the job's prime. */
static montes_status select_prime(job *j, size_t i, uint64_t *e, uint64_t *f) {
    montes_prime_free(j->prime);
    j->prime = NULL;
    TRY(montes_decomposition_prime(j->decomposition, i, &j->prime));
    TRY(montes_prime_ramification_index(j->prime, e));
    return montes_prime_residue_degree(j->prime, f);
}

static montes_status put_shape(job *j, size_t i) {
    uint64_t e, f;
    TRY(select_prime(j, i, &e, &f));
    TRY(rows_begin(j->out, 2));
    TRY(rows_put_int64(j->out, (int64_t)e));
    return rows_put_int64(j->out, (int64_t)f);
}

static montes_status splitting(job *j) {
    TRY(decompose(j));
    TRY(put_index(j));
    for (size_t i = 0; i < j->prime_count; i++) TRY(put_shape(j, i));
    return MONTES_OK;
}

static montes_status disc_valuation(job *j) {
    uint64_t valuation;
    TRY(decompose(j));
    TRY(montes_decomposition_disc_valuation(j->decomposition, j->options, &valuation));
    return put_number(j, valuation);
}

/* Writes an element with the valuations of p, which `j->valuations` holds, but for one less at prime `i`. */
static montes_status put_inverse(job *j, size_t i) {
    j->valuations[i]--;
    TRY(montes_decomposition_element_with_valuations(j->decomposition, j->valuations, j->prime_count, j->options,
                                                     &j->element));
    j->valuations[i]++;
    return take_poly(j, &j->element);
}

static montes_status primes(job *j) {
    cursor flags = next_argument(j);
    uint64_t largest_f = row_read_word(&flags), inverse = row_read_word(&flags);
    TRY(decompose(j));
    TRY(put_index(j));
    /* The primes are sorted by f, so the wanted ones come first. */
    for (size_t i = 0; i < j->prime_count; i++) {
        uint64_t e, f;
        TRY(select_prime(j, i, &e, &f));
        j->valuations[i] = (int64_t)e;
        j->poly_count += !largest_f || f <= largest_f;
    }
    ALLOCATE(j, j->polys, j->poly_count);
    if (j->poly_count == j->prime_count)
        TRY(montes_decomposition_generators(j->decomposition, j->options, j->poly_count, j->polys));
    for (size_t i = 0; i < j->poly_count; i++) {
        TRY(put_shape(j, i));
        if (!j->polys[i]) TRY(montes_prime_generator(j->prime, j->options, &j->polys[i]));
        TRY(take_poly(j, &j->polys[i]));
        if (inverse) TRY(put_inverse(j, i));
    }
    return MONTES_OK;
}

static montes_status valuations(job *j) {
    TRY(decompose(j));
    while (j->arguments_left) {
        montes_poly_free(j->element);
        j->element = NULL;
        TRY(row_read_poly(next_argument(j), &j->element));
        TRY(montes_decomposition_valuations(j->decomposition, j->element, j->options, j->prime_count, j->valuations));
        TRY(rows_begin(j->out, j->prime_count));
        for (size_t i = 0; i < j->prime_count; i++) TRY(rows_put_int64(j->out, j->valuations[i]));
    }
    return MONTES_OK;
}

static montes_status padic_factors(job *j) {
    cursor precision = next_argument(j);
    size_t count;
    TRY(montes_padic_factorize(j->f, j->ints[0], row_read_word(&precision), j->options, &j->factorization));
    TRY(montes_padic_factorization_count(j->factorization, &count));
    for (size_t i = 0; i < count; i++) {
        uint64_t multiplicity;
        TRY(montes_padic_factorization_multiplicity(j->factorization, i, &multiplicity));
        TRY(put_number(j, multiplicity));
        TRY(montes_padic_factorization_factor(j->factorization, i, &j->element));
        TRY(take_poly(j, &j->element));
    }
    return MONTES_OK;
}

static montes_status put_discriminant(job *j) {
    montes_int *n;
    size_t count;
    uint64_t exponent;
    TRY(rows_begin(j->out, 2));
    TRY(montes_discriminant_value(j->disc, &n));
    TRY(rows_take_int(j->out, n));
    TRY(montes_discriminant_index(j->disc, &n));
    TRY(rows_take_int(j->out, n));

    TRY(montes_discriminant_factor_count(j->disc, &count));
    ALLOCATE(j, j->valuations, count);
    TRY(rows_begin(j->out, count));
    for (size_t i = 0; i < count; i++) {
        TRY(montes_discriminant_factor(j->disc, i, &n, &exponent));
        TRY(rows_take_int(j->out, n));
        j->valuations[i] = (int64_t)exponent;
    }
    TRY(rows_begin(j->out, count));
    for (size_t i = 0; i < count; i++) TRY(rows_put_int64(j->out, j->valuations[i]));

    TRY(montes_discriminant_unfactored_count(j->disc, &count));
    TRY(rows_begin(j->out, count));
    for (size_t i = 0; i < count; i++) {
        TRY(montes_discriminant_unfactored(j->disc, i, &n));
        TRY(rows_take_int(j->out, n));
    }
    return MONTES_OK;
}

static montes_status put_basis(job *j) {
    TRY(montes_discriminant_basis(j->disc, j->options, &j->basis));
    TRY(montes_basis_hermite_form(j->basis, j->options, &j->hermite));
    TRY(montes_basis_count(j->hermite, &j->poly_count));
    ALLOCATE(j, j->polys, j->poly_count);
    TRY(montes_basis_elements(j->hermite, j->options, j->poly_count, j->polys));
    for (size_t i = 0; i < j->poly_count; i++) TRY(take_poly(j, &j->polys[i]));
    return MONTES_OK;
}

static montes_status order(job *j) {
    cursor flags = next_argument(j);
    uint64_t local = row_read_word(&flags), basis = row_read_word(&flags);
    TRY(montes_field_new(j->f, j->options, &j->field));
    TRY((local ? montes_field_discriminant_at : montes_field_discriminant_with_primes)(
        j->field, (const montes_int *const *)j->ints, j->int_count, j->options, &j->disc));
    TRY(put_discriminant(j));
    return basis ? put_basis(j) : MONTES_OK;
}

static const struct {
    const char *name;
    montes_status (*run)(job *);
} TASKS[] = {
    {"splitting", splitting},   {"disc_valuation", disc_valuation}, {"primes", primes},
    {"valuations", valuations}, {"padic_factors", padic_factors},   {"order", order},
};

static montes_status set_options(job *j, const bridge_request *request) {
    TRY(montes_options_new(&j->options));
    for (int limit = 0; limit < BRIDGE_THREADS; limit++)
        TRY(montes_options_set_limit(j->options, limit, request->settings[limit]));
    TRY(montes_options_set_threads(j->options, request->settings[BRIDGE_THREADS]));
    return montes_options_set_callback(j->options, request->stop, request->stop_data);
}

static montes_status run(job *j, const bridge_request *request) {
    TRY(set_options(j, request));
    TRY(row_read_poly(next_argument(j), &j->f));
    cursor ints = next_argument(j);
    ALLOCATE(j, j->ints, ints.left);
    while (ints.left) TRY(row_read_int(&ints, &j->ints[j->int_count++]));
    for (size_t i = 0; i < sizeof TASKS / sizeof *TASKS; i++)
        if (!strcmp(TASKS[i].name, request->task)) return TASKS[i].run(j);
    return MONTES_ERROR_INTERNAL;
}

void bridge_run(const bridge_request *request, bridge_reply *reply) {
    reply->answer = (rows){0};
    job j = {.arguments = request->arguments, .arguments_left = request->argument_count, .out = &reply->answer};
    reply->status = run(&j, request);
    if (reply->status != MONTES_OK)
        snprintf(reply->message, sizeof reply->message, "%s",
                 reply->answer.exhausted ? "there is no memory for the result" : montes_last_error());
    release(&j);
}

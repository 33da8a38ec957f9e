/*
 * Reads bytes as a sequence of calls, and aborts if a law of number theory fails. The fuzzer and
 * sequences.c supply the bytes.
 *
 * Handles live in slots, which the sequence overwrites and empties in any order, so calls also meet
 * NULL and handles of other fields. Any call can be cancelled or hit a limit, which ends its step.
 */
#include "check.h"
#include <setjmp.h>

enum { SLOTS = 4, MOST_DEGREE = 32, MOST_TEMPORARIES = 1024, MOST_CHECKPOINTS = 20000 };

static struct {
    const uint8_t *data;
    size_t left, laws, checkpoints;
    montes_options *options;
    montes_poly *polys[SLOTS];
    montes_field *fields[SLOTS];
    montes_decomposition *decompositions[SLOTS];
    montes_prime *primes[SLOTS];
    montes_ideal *ideals[SLOTS];
    jmp_buf end_of_step;
} m;

/* Declares new_X(), which gives a place for a handle that is freed at the end of the step. */
#define TEMPORARIES(X)                                                                                       \
    static montes_##X *X##_pool[MOST_TEMPORARIES];                                                           \
    static size_t X##_used;                                                                                  \
    static montes_##X **new_##X(void) {                                                                      \
        CHECK(X##_used < MOST_TEMPORARIES);                                                                  \
        X##_pool[X##_used] = NULL;                                                                           \
        return &X##_pool[X##_used++];                                                                        \
    }
#define FREE_TEMPORARIES(X) while (X##_used) montes_##X##_free(X##_pool[--X##_used]);
#define EACH_TYPE(ON)                                                                                        \
    ON(int) ON(poly) ON(field) ON(decomposition) ON(prime) ON(levels) ON(basis) ON(discriminant) ON(ideal)
EACH_TYPE(TEMPORARIES)

#define LAW(condition) law(condition, #condition, __LINE__)
/* A call whose arguments may be bad. */
#define TRY(call) proceed(call, true, __LINE__)
/* A call that only the options may stop. */
#define DO(call) proceed(call, false, __LINE__)
/* Declares `name` as the last output of a call that only the options may stop. */
#define LET(X, name, function, ...)                                                                          \
    montes_##X **name##_place = new_##X();                                                                   \
    DO(montes_##function(__VA_ARGS__, name##_place));                                                        \
    montes_##X *name = *name##_place
/* Puts the last output of a call in a slot, and frees what was there. */
#define STORE(X, slots, function, ...)                                                                       \
    montes_##X **place = new_##X(), **slot = &m.slots[take(SLOTS)];                                          \
    TRY(montes_##function(__VA_ARGS__, place));                                                              \
    montes_##X *stored = *place;                                                                             \
    *place = *slot, *slot = stored
#define ANY(slots) m.slots[take(SLOTS)]

static void law(bool holds, const char *what, int line) {
    m.laws++;
    if (holds) return;
    fprintf(stderr, "laws.c:%d: %s fails\nlast error: %s\n", line, what, montes_last_error());
    abort();
}

static void proceed(montes_status status, bool may_be_bad, int line) {
    if (status == MONTES_OK) return;
    bool stopped = status == MONTES_ERROR_CANCELLED || status == MONTES_ERROR_LIMIT_EXCEEDED ||
                   status == MONTES_ERROR_OUT_OF_MEMORY || status == MONTES_ERROR_FACTORING_FAILED;
    if (!stopped && (!may_be_bad || status == MONTES_ERROR_INTERNAL)) law(false, "the call", line);
    longjmp(m.end_of_step, 1);
}

static size_t take(size_t bound) { return m.left ? (m.left--, *m.data++ % bound) : 0; }

/* Mostly small, and now and then at the edge of its type. */
static int64_t take_number(void) {
    static const int64_t EDGES[] = {INT64_MIN, INT64_MAX, INT64_MIN / 2, INT64_MAX / 2, 1ll << 32, -1000, 300, 1 << 20};
    size_t byte = take(256);
    return byte < 248 ? (int64_t)((byte + 4) % 13) - 4 : EDGES[byte - 248];
}

static montes_int *take_prime(void) {
    static const char *const PRIMES[] = {"2", "2", "2", "2", "3", "3", "5", "7", "2^61-1", "2^64-59", "10^20+39", "9"};
    return *new_int() = integer(PRIMES[take(COUNT(PRIMES))]);
}

static montes_poly *product(const montes_poly *a, const montes_poly *b) {
    LET(poly, c, poly_multiply, a, b, m.options);
    return c;
}

static montes_poly *difference(const montes_poly *a, const montes_poly *b) {
    LET(poly, c, poly_subtract, a, b, m.options);
    return c;
}

/* p^exponent, as a polynomial. */
static montes_poly *power(const montes_int *p, int exponent) {
    char *digits, text[64];
    OK(montes_int_to_string(p, &digits));
    snprintf(text, sizeof text, exponent < 0 ? "1/%s^%d" : "%s^%d", digits, abs(exponent));
    montes_string_free(digits);
    return *new_poly() = polynomial(text);
}

static bool same(const montes_poly *a, const montes_poly *b) {
    bool equal;
    DO(montes_poly_equal(a, b, &equal));
    return equal;
}

static int64_t degree(const montes_poly *a) {
    int64_t result;
    DO(montes_poly_degree(a, &result));
    return result;
}

static int64_t value(const montes_prime *prime, const montes_poly *a) {
    int64_t result;
    DO(montes_prime_valuation(prime, a, m.options, &result));
    return result;
}

static bool is_integral(const montes_field *field, const montes_poly *a) {
    bool result;
    DO(montes_field_is_integral(field, a, m.options, &result));
    return result;
}

/* A decomposition, taken apart. */
typedef struct {
    montes_field *field;
    montes_int *p;
    size_t count;
    montes_prime *primes[MOST_DEGREE];
    uint64_t e[MOST_DEGREE], f[MOST_DEGREE];
} parts;

static parts parts_of(const montes_decomposition *d) {
    parts r;
    TRY(montes_decomposition_count(d, &r.count));
    LET(field, field, decomposition_field, d);
    LET(int, p, decomposition_p, d);
    r.field = field, r.p = p;
    for (size_t i = 0; i < r.count; i++) {
        LET(prime, prime, decomposition_prime, d, i);
        r.primes[i] = prime;
        DO(montes_prime_ramification_index(prime, &r.e[i]));
        DO(montes_prime_residue_degree(prime, &r.f[i]));
    }
    return r;
}

static void poly_from_numbers(void) {
    int64_t numerators[6];
    size_t length = take(COUNT(numerators) + 1);
    for (size_t i = 0; i < length; i++) numerators[i] = take_number();
    int64_t denominator = take(4) ? 1 : take_number();
    STORE(poly, polys, poly_from_int64s, numerators, length, denominator);
}

static void poly_from_text(void) {
    static const char LETTERS[] = "xx^^+-*/()0123456789 ;=a\xE2";
    char text[16] = {0};
    for (size_t i = 0, length = take(sizeof text); i < length; i++) text[i] = LETTERS[take(sizeof LETTERS - 1)];
    STORE(poly, polys, poly_parse, text, m.options);
}

/* a^k - p^n b, which is how polynomials of high order arise. */
static void poly_from_key(void) {
    montes_poly *a = ANY(polys), *b = ANY(polys), *a_power = a;
    for (size_t k = take(3); k > 0; k--) a_power = product(a_power, a);
    montes_int *p = take_prime();
    montes_poly *tail = product(b, power(p, (int)take(40) - 3));
    STORE(poly, polys, poly_subtract, a_power, tail, m.options);
    char *text;
    DO(montes_poly_to_string(stored, &text));
    montes_poly *back = *new_poly() = polynomial(text);
    montes_string_free(text);
    LAW(same(back, stored));
}

static void decompose(void) {
    if (take(4)) {
        const montes_poly *f = ANY(polys);
        STORE(field, fields, field_new, f, m.options);
    }
    const montes_field *field = ANY(fields);
    const montes_int *p = take_prime();
    STORE(decomposition, decompositions, decompose, field, p, m.options);
    parts r = parts_of(stored);
    uint64_t local_degrees = 0, differents = 0, disc_valuation;
    size_t n;
    for (size_t i = 0; i < r.count; i++) {
        uint64_t different, e = 1, f = 1, factor;
        size_t count;
        DO(montes_prime_different_exponent(r.primes[i], m.options, &different));
        LAW(different + 1 >= r.e[i] && (different == 0) == (r.e[i] == 1));
        local_degrees += r.e[i] * r.f[i], differents += different * r.f[i];
        LET(levels, levels, prime_levels, r.primes[i], m.options);
        DO(montes_levels_count(levels, &count));
        for (size_t k = 0; k < count; k++) {
            DO(montes_levels_ramification_index(levels, k, &factor)), e *= factor;
            DO(montes_levels_residue_degree(levels, k, &factor)), f *= factor;
        }
        LAW(e == r.e[i] && f == r.f[i]);
    }
    DO(montes_field_degree(field, &n));
    DO(montes_decomposition_disc_valuation(stored, m.options, &disc_valuation));
    LAW(local_degrees == n && differents == disc_valuation);
}

static void valuations(void) {
    parts r = parts_of(ANY(decompositions));
    montes_poly *a = ANY(polys), *b = ANY(polys);
    LET(poly, ab, field_multiply, r.field, a, b, m.options);
    LET(poly, norm, field_norm, r.field, a, m.options);
    int64_t total = 0;
    for (size_t i = 0; i < r.count; i++) {
        int64_t u = value(r.primes[i], a), v = value(r.primes[i], b), w = value(r.primes[i], difference(a, b));
        LAW(value(r.primes[i], ab) == (u == MONTES_INFINITY || v == MONTES_INFINITY ? MONTES_INFINITY : u + v));
        LAW(u == v ? w >= u : w == (u < v ? u : v));
        total = u == MONTES_INFINITY || total == MONTES_INFINITY ? MONTES_INFINITY : total + u * (int64_t)r.f[i];
    }
    LAW(total == MONTES_INFINITY ? degree(norm) < 0 : value(r.primes[0], norm) == total * (int64_t)r.e[0]);
}

static void generator(void) {
    const montes_decomposition *d = ANY(decompositions);
    size_t i = take(4);
    STORE(prime, primes, decomposition_prime, d, i);
    parts r = parts_of(d);
    LET(poly, alpha, prime_generator, stored, m.options);
    LET(poly, pi, prime_uniformizer, stored, m.options);
    for (size_t k = 0; k < r.count; k++) LAW(value(r.primes[k], alpha) == (k == i));
    LAW(value(stored, pi) == 1 && is_integral(r.field, alpha) && is_integral(r.field, pi));
}

static bool congruent(const montes_poly *a, const montes_poly *b, const montes_int *p, int digits) {
    LET(int, denominator, poly_denominator, product(difference(a, b), power(p, -digits)));
    int64_t small;
    return montes_int_to_int64(denominator, &small) == MONTES_OK && small == 1;
}

static void padic_factors(void) {
    parts r = parts_of(ANY(decompositions));
    int digits = 1 + (int)take(40);
    montes_poly *all = power(r.p, 0);
    TRY(montes_prime_padic_factor(r.primes[0], (uint64_t)take_number(), m.options, new_poly()));
    for (size_t i = 0; i < r.count; i++) {
        LET(poly, rough, prime_padic_factor, r.primes[i], (uint64_t)digits, m.options);
        LET(poly, fine, prime_padic_factor, r.primes[i], (uint64_t)digits + 30, m.options);
        LAW(degree(rough) == (int64_t)(r.e[i] * r.f[i]) && congruent(rough, fine, r.p, digits));
        all = product(all, rough);
    }
    /* The product is F up to a unit, so their leading coefficients are in the same ratio. */
    LET(poly, f, field_polynomial, r.field);
    LET(int, ours, poly_numerator, all, (size_t)degree(f));
    LET(int, theirs, poly_numerator, f, (size_t)degree(f));
    const montes_int *leading[] = {ours, theirs};
    LET(poly, a, poly_from_ints, leading, 1, NULL);
    LET(poly, b, poly_from_ints, leading + 1, 1, NULL);
    LAW(congruent(product(all, b), product(f, a), r.p, digits));
}

static void residues(void) {
    const montes_prime *prime = ANY(primes);
    montes_poly *a = ANY(polys), **residue = new_poly();
    TRY(montes_prime_residue_modulus(prime, m.options, new_poly()));
    montes_status status = montes_prime_reduce(prime, a, m.options, residue);
    if (status != MONTES_ERROR_NOT_INTEGRAL) DO(status);
    LAW((status == MONTES_OK) == (value(prime, a) >= 0));
    TRY(montes_prime_lift(prime, a, m.options, new_poly()));
    TRY(status);
    LET(poly, lift, prime_lift, prime, *residue, m.options);
    LET(poly, again, prime_reduce, prime, lift, m.options);
    LAW(value(prime, difference(a, lift)) > 0 && same(again, *residue));
}

static void approximation(void) {
    const montes_decomposition *d = ANY(decompositions);
    parts r = parts_of(d);
    int64_t wanted[MOST_DEGREE];
    const montes_poly *targets[MOST_DEGREE];
    for (size_t i = 0; i < r.count; i++) wanted[i] = take_number(), targets[i] = ANY(polys);
    if (take(2)) {
        LET(poly, exact, decomposition_element_with_valuations, d, wanted, r.count, m.options);
        for (size_t i = 0; i < r.count; i++) LAW(value(r.primes[i], exact) == wanted[i]);
    } else {
        LET(poly, close, decomposition_chinese_remainder, d, targets, wanted, r.count, m.options);
        for (size_t i = 0; i < r.count; i++) LAW(value(r.primes[i], difference(close, targets[i])) >= wanted[i]);
    }
}

static void global_approximation(void) {
    const montes_prime *primes[2];
    const montes_poly *targets[2];
    int64_t wanted[2];
    uint64_t exponents[2];
    for (size_t i = 0; i < 2; i++)
        primes[i] = ANY(primes), targets[i] = ANY(polys), wanted[i] = take_number(), exponents[i] = (uint64_t)take_number();
    montes_decomposition **d = new_decomposition();
    montes_poly **exact = new_poly(), **close = new_poly();
    TRY(montes_prime_decomposition(primes[0], d));
    LET(field, field, decomposition_field, *d);
    TRY(montes_field_element_with_valuations(field, primes, wanted, 2, m.options, exact));
    for (size_t i = 0; i < 2; i++) LAW(value(primes[i], *exact) == wanted[i]);
    TRY(montes_field_chinese_remainder(field, primes, targets, exponents, 2, m.options, close));
    for (size_t i = 0; i < 2; i++) LAW((uint64_t)value(primes[i], difference(*close, targets[i])) >= exponents[i]);
}

static bool contains(const montes_ideal *ideal, const montes_poly *a) {
    bool result;
    DO(montes_ideal_contains(ideal, a, m.options, &result));
    return result;
}

static bool same_ideal(const montes_ideal *a, const montes_ideal *b) {
    bool equal;
    DO(montes_ideal_equal(a, b, &equal));
    return equal;
}

static void ideal_from_generators(void) {
    const montes_field *field = ANY(fields);
    const montes_poly *generators[2];
    for (size_t i = 0; i < 2; i++) generators[i] = ANY(polys);
    size_t count = take(3);
    STORE(ideal, ideals, ideal_from_generators, field, generators, count, NULL, 0, m.options);
    for (size_t i = 0; i < count; i++) LAW(contains(stored, generators[i]));
}

static void ideal_from_prime(void) {
    montes_ideal **base = new_ideal();
    const montes_prime *prime = ANY(primes);
    int64_t exponent = take_number(), found;
    TRY(montes_ideal_from_prime(prime, base));
    STORE(ideal, ideals, ideal_power, *base, exponent);
    DO(montes_ideal_valuation(stored, prime, &found));
    LAW(found == exponent);
}

static void ideal_arithmetic(void) {
    const montes_ideal *a = ANY(ideals), *b = ANY(ideals);
    STORE(ideal, ideals, ideal_product, a, b);
    LET(ideal, sum, ideal_sum, a, b);
    LET(ideal, intersection, ideal_intersection, a, b);
    LET(ideal, quotient, ideal_quotient, stored, sum);
    LAW(same_ideal(quotient, intersection));
    LET(poly, norm_a, ideal_norm, a, m.options);
    LET(poly, norm_b, ideal_norm, b, m.options);
    LET(poly, norm, ideal_norm, stored, m.options);
    LAW(same(norm, product(norm_a, norm_b)));
}

static void ideal_forms(void) {
    const montes_ideal *ideal = ANY(ideals);
    montes_poly **first = new_poly(), **second = new_poly();
    TRY(montes_ideal_two_elements(ideal, m.options, first, second));
    LET(field, field, ideal_field, ideal);
    const montes_poly *generators[] = {*first, *second};
    LET(ideal, again, ideal_from_generators, field, generators, 2, NULL, 0, m.options);
    LAW(same_ideal(again, ideal));
    LET(basis, basis, ideal_basis, ideal, m.options);
    size_t n;
    DO(montes_basis_count(basis, &n));
    LET(poly, element, basis_element, basis, take(n), m.options);
    LAW(contains(ideal, element));
}

static void orders(void) {
    const montes_decomposition *d = ANY(decompositions);
    parts r = parts_of(d);
    const montes_int *p = r.p;
    LET(discriminant, disc, field_discriminant_at, r.field, &p, take(2), m.options);
    montes_basis **basis = new_basis();
    size_t n, kind = take(3);
    if (kind == 0) DO(montes_decomposition_basis(d, m.options, basis));
    if (kind == 1) DO(montes_discriminant_basis(disc, m.options, basis));
    if (kind == 2) DO(montes_field_integral_basis(r.field, m.options, basis));
    LET(basis, hermite, basis_hermite_form, *basis, m.options);
    DO(montes_basis_count(hermite, &n));
    size_t i = take(n);
    LET(poly, element, basis_element, take(2) ? hermite : *basis, i, m.options);
    LAW(degree(element) == (int64_t)i && is_integral(r.field, element));

    /* v_p of the whole discriminant is the local one. */
    LET(discriminant, at_p, field_discriminant_at, r.field, &p, 1, m.options);
    LET(int, number, discriminant_value, at_p);
    const montes_int *coefficient = number;
    LET(poly, constant, poly_from_ints, &coefficient, 1, NULL);
    uint64_t local;
    DO(montes_decomposition_disc_valuation(d, m.options, &local));
    LAW(value(r.primes[0], constant) == (int64_t)(local * r.e[0]));
}

static void free_slot(size_t i) {
    montes_field_free(m.fields[i]), m.fields[i] = NULL;
    montes_decomposition_free(m.decompositions[i]), m.decompositions[i] = NULL;
    montes_prime_free(m.primes[i]), m.primes[i] = NULL;
    montes_ideal_free(m.ideals[i]), m.ideals[i] = NULL;
}

static void free_some(void) {
    if (take(4) == 0) free_slot(take(SLOTS));
}

static int count_down(const char *stage, uint64_t done, uint64_t total, void *data) {
    (void)stage, (void)done, (void)total, (void)data;
    return m.checkpoints == 0 || --m.checkpoints == 0;
}

static void step(void) {
    static void (*const STEPS[])(void) = {
        poly_from_numbers, poly_from_text, poly_from_key, poly_from_key, decompose, decompose, decompose,
        valuations, generator, generator, padic_factors, residues, approximation, global_approximation,
        ideal_from_generators, ideal_from_prime, ideal_arithmetic, ideal_forms, orders, free_some,
    };
    m.checkpoints = take(8) == 7 ? take(64) : MOST_CHECKPOINTS;
    if (!setjmp(m.end_of_step)) STEPS[take(COUNT(STEPS))]();
    EACH_TYPE(FREE_TEMPORARIES)
}

/* Returns the number of laws that it checked. */
size_t run_sequence(const uint8_t *data, size_t size) {
    static const char *const FIRST[SLOTS] = {"x", "x^2+x+1", "x^2+2", "2*x+1"};
    static const uint64_t LIMITS[][2] = {
        {MONTES_LIMIT_DEGREE, MOST_DEGREE},     {MONTES_LIMIT_POLY_BYTES, 1 << 12},   {MONTES_LIMIT_PRECISION, 2000},
        {MONTES_LIMIT_RESULT_BYTES, 1 << 15}, {MONTES_LIMIT_MEMORY_BYTES, 1 << 24}, {MONTES_LIMIT_FACTOR_EFFORT, 16},
    };
    m.data = data, m.left = size, m.laws = 0;
    OK(montes_options_new(&m.options));
    OK(montes_options_set_callback(m.options, count_down, NULL));
    for (size_t i = 0; i < COUNT(LIMITS); i++) OK(montes_options_set_limit(m.options, (int)LIMITS[i][0], LIMITS[i][1]));
    for (size_t i = 0; i < SLOTS; i++) m.polys[i] = polynomial(FIRST[i]);
    while (m.left) step();
    for (size_t i = 0; i < SLOTS; i++) free_slot(i), montes_poly_free(m.polys[i]);
    montes_options_free(m.options);
    return m.laws;
}

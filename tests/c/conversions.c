/*
 * montes_gmp.h and montes_flint.h, as C and as C++, beside a FLINT of the program's own.
 * Each side reads the same text by itself, so no conversion is checked only against its inverse.
 */
#include <montes_flint.h>

#include "check.h"

static const char *const INTEGERS[] = {
    "0", "1", "-1", "4611686018427387903", "-4611686018427387904", "18446744073709551615", "-18446744073709551616",
    "340282366920938463463374607431768211456", "-1000000000000000000000000000000000000000000000000000000000007",
};

/* Frees the first, after it is found equal to the second. */
static void same_int(montes_int *got, const montes_int *wanted) {
    int order;
    OK(montes_int_compare(got, wanted, &order));
    CHECK(order == 0);
    montes_int_free(got);
}

static void same_poly(montes_poly *got, const montes_poly *wanted) {
    bool equal;
    OK(montes_poly_equal(got, wanted, &equal));
    CHECK(equal);
    montes_poly_free(got);
}

/* The outputs are used again and again, so each conversion overwrites longer and shorter values. */
static void integers(void) {
    mpz_t z, z_out;
    fmpz_t f, f_out;
    mpz_inits(z, z_out, NULL);
    fmpz_init(f), fmpz_init(f_out);
    for (size_t i = 0; i < 2 * COUNT(INTEGERS); i++) {
        const char *text = INTEGERS[i % COUNT(INTEGERS)];
        montes_int *n = integer(text), *got;
        CHECK(mpz_set_str(z, text, 10) == 0 && fmpz_set_str(f, text, 10) == 0);
        OK(montes_int_from_mpz(z, &got));
        same_int(got, n);
        OK(montes_int_from_fmpz(f, &got));
        same_int(got, n);
        OK(montes_int_to_mpz(n, z_out));
        OK(montes_int_to_fmpz(n, f_out));
        REQUIRE(mpz_cmp(z, z_out) == 0 && fmpz_equal(f, f_out), "%s", text);
        montes_int_free(n);
    }
    mpz_clears(z, z_out, NULL);
    fmpz_clear(f), fmpz_clear(f_out);
}

static void rationals(void) {
    const char *texts[] = {"-22/7", "1/18446744073709551616", "0", "-36893488147419103232/3", "5"};
    mpq_t q, q_out;
    fmpq_t f, f_out;
    mpq_inits(q, q_out, NULL);
    fmpq_init(f), fmpq_init(f_out);
    for (size_t i = 0; i < COUNT(texts); i++) {
        montes_poly *constant = polynomial(texts[i]), *got;
        CHECK(mpq_set_str(q, texts[i], 10) == 0 && fmpq_set_str(f, texts[i], 10) == 0);
        OK(montes_poly_from_mpq(q, &got));
        same_poly(got, constant);
        OK(montes_poly_from_fmpq(f, &got));
        same_poly(got, constant);
        OK(montes_poly_to_mpq(constant, q_out));
        OK(montes_poly_to_fmpq(constant, f_out));
        REQUIRE(mpq_equal(q, q_out) && fmpq_equal(f, f_out), "%s", texts[i]);
        montes_poly_free(constant);
    }
    mpq_clears(q, q_out, NULL);
    fmpq_clear(f), fmpq_clear(f_out);
}

/* FLINT prints each polynomial, and libmontes reads that. */
static void polynomials(void) {
    fmpz_poly_t f, f_out;
    fmpq_poly_t g, g_out;
    fmpz_t c;
    fmpz_poly_init(f), fmpz_poly_init(f_out), fmpq_poly_init(g), fmpq_poly_init(g_out), fmpz_init(c);
    for (size_t round = 0; round < 40; round++) {
        fmpz_poly_zero(f);
        for (size_t i = 0; i < round * 7 % 13; i++) {
            fmpz_set_str(c, INTEGERS[(round + i * i) % COUNT(INTEGERS)], 10);
            fmpz_poly_set_coeff_fmpz(f, (slong)i, c);
        }
        fmpz_set_str(c, INTEGERS[1 + round % (COUNT(INTEGERS) - 1)], 10);
        fmpq_poly_set_fmpz_poly(g, f);
        fmpq_poly_scalar_div_fmpz(g, g, c);
        char *f_text = fmpz_poly_get_str_pretty(f, "x"), *g_text = fmpq_poly_get_str_pretty(g, "x");
        montes_poly *over_z = polynomial(f_text), *over_q = polynomial(g_text), *got;
        OK(montes_poly_from_fmpz_poly(f, &got));
        same_poly(got, over_z);
        OK(montes_poly_from_fmpq_poly(g, &got));
        same_poly(got, over_q);
        OK(montes_poly_to_fmpz_poly(over_z, f_out));
        OK(montes_poly_to_fmpq_poly(over_q, g_out));
        REQUIRE(fmpz_poly_equal(f, f_out) && fmpq_poly_equal(g, g_out), "%s", g_text);
        montes_poly_free(over_z), montes_poly_free(over_q), flint_free(f_text), flint_free(g_text);
    }
    fmpz_poly_clear(f), fmpz_poly_clear(f_out), fmpq_poly_clear(g), fmpq_poly_clear(g_out), fmpz_clear(c);
}

#define REFUSED(call, status, cause) CHECK((call) == MONTES_ERROR_##status && strstr(montes_last_error(), cause))
#define REFUSES_NULL(function, input, output)                                                                \
    REFUSED(function(input, NULL), NULL_POINTER, "`out`");                                                   \
    CHECK(function(NULL, output) == MONTES_ERROR_NULL_POINTER && !strstr(montes_last_error(), "`out`"))

/* A refusal says why, and leaves its output alone. */
static void refusals(void) {
    montes_poly *half_x = polynomial("x/2"), *poly = NULL;
    montes_int *one = integer("1"), *n = NULL;
    mpq_t q;
    fmpq_t r;
    fmpz_poly_t f;
    fmpq_poly_t g;
    mpq_init(q), fmpq_init(r), fmpz_poly_init(f), fmpq_poly_init(g);
    mpq_set_si(q, 3, 4), fmpq_set_si(r, 1, 1), fmpz_poly_one(f), fmpq_poly_one(g);

    REFUSED(montes_poly_to_mpq(half_x, q), OUT_OF_RANGE, "not constant");
    REFUSED(montes_poly_to_fmpz_poly(half_x, f), OUT_OF_RANGE, "not an integer");
    REFUSED(montes_poly_to_fmpq(half_x, r), OUT_OF_RANGE, "not constant");
    REFUSES_NULL(montes_int_from_mpz, mpq_numref(q), &n);
    REFUSES_NULL(montes_int_to_mpz, one, mpq_numref(q));
    REFUSES_NULL(montes_int_from_fmpz, fmpq_numref(r), &n);
    REFUSES_NULL(montes_int_to_fmpz, one, fmpq_numref(r));
    REFUSES_NULL(montes_poly_from_mpq, q, &poly);
    REFUSES_NULL(montes_poly_to_mpq, half_x, q);
    REFUSES_NULL(montes_poly_from_fmpq, r, &poly);
    REFUSES_NULL(montes_poly_to_fmpq, half_x, r);
    REFUSES_NULL(montes_poly_from_fmpz_poly, f, &poly);
    REFUSES_NULL(montes_poly_to_fmpz_poly, half_x, f);
    REFUSES_NULL(montes_poly_from_fmpq_poly, g, &poly);
    REFUSES_NULL(montes_poly_to_fmpq_poly, half_x, g);
    CHECK(mpq_cmp_si(q, 3, 4) == 0 && fmpq_is_one(r) && fmpz_poly_is_one(f) && fmpq_poly_is_one(g));
    mpz_set_ui(mpq_denref(q), 0);
    REFUSED(montes_poly_from_mpq(q, &poly), INVALID_ARGUMENT, "denominator");
    CHECK(!poly && !n);

    mpq_clear(q), fmpq_clear(r), fmpz_poly_clear(f), fmpq_poly_clear(g);
    montes_poly_free(half_x), montes_int_free(one);
}

/* Both FLINTs compute in turn, on large integers: the norm of an element is a resultant. */
static void two_flints(void) {
    fmpq_poly_t f, a;
    fmpq_t resultant, norm;
    fmpq_poly_init(f), fmpq_poly_init(a), fmpq_init(resultant), fmpq_init(norm);
    montes_poly *read = polynomial("(x^3 + x + 5)^4 + 2^300"), *element, *value;
    montes_field *field;
    OK(montes_field_new(read, NULL, &field));
    OK(montes_poly_to_fmpq_poly(read, f));
    CHECK(fmpq_poly_set_str(a, "3  1/3 -7 2") == 0);
    for (int round = 0; round < 6; round++) {
        fmpq_poly_mul(a, a, a);
        fmpq_poly_resultant(resultant, f, a);
        OK(montes_poly_from_fmpq_poly(a, &element));
        OK(montes_field_norm(field, element, NULL, &value));
        OK(montes_poly_to_fmpq(value, norm));
        CHECK(fmpq_equal(norm, resultant));
        montes_poly_free(element), montes_poly_free(value);
    }
    montes_field_free(field), montes_poly_free(read);
    fmpq_poly_clear(f), fmpq_poly_clear(a), fmpq_clear(resultant), fmpq_clear(norm);
}

int main(void) {
    integers();
    rationals();
    polynomials();
    refusals();
    two_flints();
    printf("conversions: FLINT %s beside libmontes with FLINT %s\n", FLINT_VERSION, montes_flint_version());
    flint_cleanup();
    return 0;
}

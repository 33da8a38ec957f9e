/* Integers and polynomials cross in every form without change, and bad input gets its own status. */
#include "check.h"

#define REFUSED(call, status, words)                                                                         \
    REQUIRE((call) == (status) && strstr(montes_last_error(), words), "%s is not %s, '%s'", #call, #status, words)

/* These two free the handle. */
static void int_is(montes_int *n, const char *expected) {
    char *text;
    OK(montes_int_to_string(n, &text));
    REQUIRE(!strcmp(text, expected), "%s is not %s", text, expected);
    montes_string_free(text);
    montes_int_free(n);
}

static void poly_is(montes_poly *poly, const char *expected) {
    montes_poly *other = polynomial(expected);
    bool equal;
    OK(montes_poly_equal(poly, other, &equal));
    REQUIRE(equal, "not %s", expected);
    montes_poly_free(other);
    montes_poly_free(poly);
}

static void integers(void) {
    /* Around the ends of FLINT's small integers, of int64_t and of one limb. */
    static const struct {
        const char *text;
        int sign;
        size_t count;
        uint64_t limbs[3];
        bool fits;
    } CASES[] = {
        {"0", 0, 0, {0}, true},
        {"-1", -1, 1, {1}, true},
        {"4611686018427387903", 1, 1, {(1ull << 62) - 1}, true},
        {"-4611686018427387904", -1, 1, {1ull << 62}, true},
        {"9223372036854775807", 1, 1, {INT64_MAX}, true},
        {"-9223372036854775808", -1, 1, {1ull << 63}, true},
        {"9223372036854775808", 1, 1, {1ull << 63}, false},
        {"-18446744073709551615", -1, 1, {UINT64_MAX}, false},
        {"18446744073709551621", 1, 2, {5, 1}, false},
    };
    for (size_t i = 0; i < COUNT(CASES); i++) {
        montes_int *n = integer(CASES[i].text), *back;
        uint64_t limbs[3] = {0};
        size_t count;
        int sign;
        int64_t value;
        OK(montes_int_sign(n, &sign));
        OK(montes_int_limb_count(n, &count));
        OK(montes_int_to_limbs(n, count, limbs));
        CHECK(sign == CASES[i].sign && count == CASES[i].count && !memcmp(limbs, CASES[i].limbs, sizeof limbs));
        OK(montes_int_from_limbs(sign <= 0, limbs, 3, &back));
        int_is(back, CASES[i].text);

        CHECK(montes_int_to_int64(n, &value) == (CASES[i].fits ? MONTES_OK : MONTES_ERROR_OUT_OF_RANGE));
        if (CASES[i].fits) {
            CHECK(value == strtoll(CASES[i].text, NULL, 10));
            OK(montes_int_from_int64(value, &back));
            int_is(back, CASES[i].text);
        }
        montes_int_free(n);
    }
    int_is(integer("10^21+117"), "1000000000000000000117");
}

static void polynomials_from_words(void) {
    const int64_t numerators[] = {6, 0, -4, 0, 0};
    int64_t back[3] = {7, 7, 7}, denominator = 7, degree;
    montes_poly *poly;
    montes_int *a, *b;
    OK(montes_poly_from_int64s(numerators, 5, -8, &poly));
    OK(montes_poly_to_int64s(poly, 3, back, &denominator));
    CHECK(back[0] == -3 && back[1] == 0 && back[2] == 2 && denominator == 4);
    OK(montes_poly_coefficient(poly, 2, &a, &b));
    int_is(a, "1"), int_is(b, "2");
    OK(montes_poly_coefficient(poly, SIZE_MAX, &a, &b));
    int_is(a, "0"), int_is(b, "1");
    OK(montes_poly_numerator(poly, 2, &a));
    int_is(a, "2");
    poly_is(poly, "x^2/2-3/4");

    REFUSED(montes_poly_from_int64s(numerators, 5, 0, &poly), MONTES_ERROR_INVALID_ARGUMENT, "denominator");
    OK(montes_poly_from_int64s(NULL, 0, 1, &poly));
    OK(montes_poly_degree(poly, &degree));
    CHECK(degree == -1);
    poly_is(poly, "0");

    poly = polynomial("1+2^63*x");
    CHECK(montes_poly_to_int64s(poly, 3, back, &denominator) == MONTES_ERROR_OUT_OF_RANGE && back[0] == -3);
    montes_poly_free(poly);

    OK(montes_poly_parse_coefficients("[1, 0, -2]", MONTES_COEFFICIENT_ORDER_ASCENDING, NULL, &poly));
    poly_is(poly, "1-2*x^2");
    OK(montes_poly_parse_coefficients("[1, 0, -2]", MONTES_COEFFICIENT_ORDER_DESCENDING, NULL, &poly));
    poly_is(poly, "x^2-2");
}

static void polynomials_from_large_integers(void) {
    const char *text = "(3*x^2-2^64-5)/7";
    montes_poly *poly = polynomial(text), *back;
    montes_int *denominator, *constant = integer("-2^64-5"), *zero = integer("0"), *three = integer("3");
    int64_t sizes[3];
    uint64_t limbs[3];
    size_t length, limb_count;
    OK(montes_poly_length(poly, &length));
    OK(montes_poly_limb_count(poly, &limb_count));
    CHECK(length == 3 && limb_count == 3);
    OK(montes_poly_to_limbs(poly, 3, 3, sizes, limbs));
    CHECK(sizes[0] == -2 && sizes[1] == 0 && sizes[2] == 1 && limbs[0] == 5 && limbs[1] == 1 && limbs[2] == 3);
    OK(montes_poly_denominator(poly, &denominator));
    OK(montes_poly_from_limbs(sizes, 3, limbs, 3, denominator, &back));
    poly_is(back, text);
    sizes[1] = INT64_MIN;
    REFUSED(montes_poly_from_limbs(sizes, 3, limbs, 3, NULL, &back), MONTES_ERROR_INVALID_ARGUMENT, "add up");

    const montes_int *numerators[] = {constant, zero, three};
    OK(montes_poly_from_ints(numerators, 3, denominator, &back));
    poly_is(back, text);
    OK(montes_poly_from_ints(numerators, 3, NULL, &back));
    poly_is(back, "3*x^2-2^64-5");
    REFUSED(montes_poly_from_ints(numerators, 3, zero, &back), MONTES_ERROR_INVALID_ARGUMENT, "denominator");
    montes_int_free(denominator), montes_int_free(constant), montes_int_free(zero), montes_int_free(three);
    montes_poly_free(poly);
}

static void ring_operations(void) {
    montes_poly *a = polynomial("x+1/2"), *b = polynomial("x-1/3"), *c;
    OK(montes_poly_add(a, b, NULL, &c));
    poly_is(c, "2*x+1/6");
    OK(montes_poly_subtract(a, b, NULL, &c));
    poly_is(c, "5/6");
    OK(montes_poly_multiply(a, b, NULL, &c));
    poly_is(c, "x^2+x/6-1/6");
    montes_poly_free(a), montes_poly_free(b);

    /* Two small inputs whose product has 10^5 coefficients of 10^6 bits. */
    a = polynomial("x^100000+1"), b = polynomial("2^1000000*(x+1)");
    REFUSED(montes_poly_multiply(a, b, NULL, &c), MONTES_ERROR_LIMIT_EXCEEDED, "limit");
    montes_poly_free(a), montes_poly_free(b);
}

/* A polynomial of one megabyte, whose text would take 30 gigabytes. */
static void enormous_text(void) {
    static const montes_int *ones[100000];
    montes_int *one = integer("1"), *denominator = integer("2^1000000");
    montes_poly *poly;
    char *text;
    for (size_t i = 0; i < COUNT(ones); i++) ones[i] = one;
    OK(montes_poly_from_ints(ones, COUNT(ones), denominator, &poly));
    CHECK(montes_poly_to_string(poly, &text) == MONTES_ERROR_OUT_OF_MEMORY);
    montes_poly_free(poly), montes_int_free(one), montes_int_free(denominator);
}

static void composites(void) {
    static const char *const COMPOSITES[] = {
        "0", "1", "-2", "-7", "4", "561", "2^64+1", "(2^61-1)^2", "(10^30+57)*(10^69+9)",
        /* The least strong pseudoprimes to the first 1, 2, 4, 8, 11, 12 and 13 prime bases. */
        "2047", "1373653", "3215031751", "341550071728321", "3825123056546413051", "318665857834031151167461",
        "3317044064679887385961981",
        /* Squares of Wieferich primes, and strong Lucas pseudoprimes. */
        "1093^2", "3511^2", "5459", "5777", "10877",
    };
    montes_poly *f = polynomial("x^2+1");
    montes_field *field = field_of("x^2+1");
    for (size_t i = 0; i < COUNT(COMPOSITES); i++) {
        montes_int *p = integer(COMPOSITES[i]);
        const montes_int *list[] = {p};
        montes_decomposition *d;
        montes_padic_factorization *factors;
        montes_discriminant *disc;
        REFUSED(montes_decompose(field, p, NULL, &d), MONTES_ERROR_NOT_PRIME, "prime");
        REFUSED(montes_padic_factorize(f, p, 5, NULL, &factors), MONTES_ERROR_NOT_PRIME, "prime");
        REFUSED(montes_field_discriminant_at(field, list, 1, NULL, &disc), MONTES_ERROR_NOT_PRIME, "prime");
        montes_int_free(p);
    }
    montes_field_free(field);
    montes_poly_free(f);
}

static void refused_input(void) {
    montes_poly *f = polynomial("(x+1)^2*(x-1)"), *constant = polynomial("5");
    montes_field *field;
    REFUSED(montes_field_new(f, NULL, &field), MONTES_ERROR_NOT_SQUAREFREE, "repeated");
    REFUSED(montes_field_new(constant, NULL, &field), MONTES_ERROR_CONSTANT_POLYNOMIAL, "constant");
    montes_poly_free(f), montes_poly_free(constant);
    CHECK(montes_poly_from_string("x^2+", &f) == MONTES_ERROR_SYNTAX);
    CHECK(montes_poly_from_string("", &f) == MONTES_ERROR_SYNTAX);
    REFUSED(montes_poly_from_string("x^99999999999999", &f), MONTES_ERROR_LIMIT_EXCEEDED, "limit");

    CHECK(!strcmp(montes_status_name(-1), "unknown") && !strcmp(montes_status_name(1000), "unknown"));
}

static void versions(void) {
    char version[32];
    snprintf(version, sizeof version, "%d.%d.%d", MONTES_VERSION_MAJOR, MONTES_VERSION_MINOR, MONTES_VERSION_PATCH);
    CHECK(!strcmp(montes_version(), version) && !strncmp(montes_flint_version(), "3.", 2));
}

int main(void) {
    CHECK(!*montes_last_error());
    integers();
    polynomials_from_words();
    polynomials_from_large_integers();
    ring_operations();
    enormous_text();
    composites();
    refused_input();
    versions();
    puts("values: as expected");
    return 0;
}

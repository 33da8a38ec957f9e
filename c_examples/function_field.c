/* A curve over a finite field: its genus and points, the places above one place, and an integral basis. */
#include "example.h"

/* Prints a function between two texts, and frees it. */
static void print_function(const char *before, montes_function *function, const char *after) {
    char *text;
    check(montes_function_to_string(function, NULL, &text));
    printf("%s%s%s", before, text, after);
    montes_string_free(text);
    montes_function_free(function);
}

int main(void) {
    montes_int *q;
    montes_function_field *from_text, *field;
    check(montes_int_from_int64(3, &q));
    check(montes_function_field_parse("x^3 - t^2*x = t^7 + t^4", q, NULL, NULL, NULL, &from_text));

    /* The same curve from arrays: row i is the coefficient of x^i, as a polynomial in t. */
    const int64_t rows[4][8] = {{0, 0, 0, 0, -1, 0, 0, -1}, {0, 0, -1}, {0}, {1}};
    montes_poly *coefficients[4];
    bool equal;
    for (size_t i = 0; i < 4; i++) check(montes_poly_from_int64s(rows[i], 8, 1, &coefficients[i]));
    check(montes_function_field_new((const montes_poly *const *)coefficients, 4, q, NULL, NULL, NULL, NULL, &field));
    check(montes_function_field_equal(field, from_text, &equal));
    printf("text and arrays %s\n", equal ? "agree" : "differ");

    uint64_t genus, points;
    check(montes_function_field_genus(field, NULL, &genus));
    check(montes_function_field_count_points(field, 2, NULL, &points));
    printf("genus %" PRIu64 ", and %" PRIu64 " points over F_9\n", genus, points);

    /* Infinity is wildly ramified. Its handles are those of a number field. */
    montes_function *infinity, *x;
    montes_decomposition *d;
    montes_prime *place;
    uint64_t e, different;
    int64_t valuation;
    check(montes_function_field_infinity(field, &infinity));
    check(montes_function_field_decompose(field, infinity, NULL, &d));
    check(montes_decomposition_prime(d, 0, &place));
    check(montes_prime_ramification_index(place, &e));
    check(montes_prime_different_exponent(place, NULL, &different));
    check(montes_function_parse(field, "x", NULL, &x));
    check(montes_function_prime_valuation(place, x, NULL, &valuation));
    printf("at infinity e = %" PRIu64 ", the different is %" PRIu64 ", and v(x) = %" PRId64 "\n", e, different, valuation);

    montes_function *basis[3];
    check(montes_function_field_integral_basis(field, NULL, 3, basis));
    for (size_t i = 0; i < 3; i++) print_function(i ? ", " : "basis: ", basis[i], i < 2 ? "" : "\n");

    montes_function_free(x);
    montes_prime_free(place);
    montes_decomposition_free(d);
    montes_function_free(infinity);
    for (size_t i = 0; i < 4; i++) montes_poly_free(coefficients[i]);
    montes_function_field_free(field);
    montes_function_field_free(from_text);
    montes_int_free(q);
    return 0;
}

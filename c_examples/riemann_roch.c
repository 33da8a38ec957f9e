/* Divisors on the Hermitian curve over F_16: a Riemann-Roch space, a series, and a large multiple of a class. */
#include "example.h"

static montes_divisor *read_divisor(const montes_function_field *field, const char *text) {
    montes_divisor *divisor;
    check(montes_divisor_parse(field, text, NULL, &divisor));
    return divisor;
}

/* Prints a text from the library between two others, and frees it. */
static void print_text(const char *before, char *text, const char *after) {
    printf("%s%s%s", before, text, after);
    montes_string_free(text);
}

int main(void) {
    montes_int *q, *number;
    montes_function_field *field;
    check(montes_int_from_int64(16, &q));
    check(montes_function_field_parse("x^4 + x = t^5", q, NULL, NULL, NULL, &field));

    /* The places of degree 1 come as their sum. The last is at infinity. */
    montes_divisor *points;
    montes_prime *infinity;
    size_t count;
    char *text;
    check(montes_function_field_places(field, 1, NULL, &points));
    check(montes_divisor_count(points, &count));
    check(montes_divisor_place(points, count - 1, &infinity, &number));
    montes_int_free(number);
    check(montes_function_prime_name(infinity, NULL, &text));
    printf("%zu points, ", count);
    print_text("the last ", text, "\n");

    uint64_t gaps[6];
    check(montes_function_prime_gaps(infinity, NULL, 6, gaps, &count));
    for (size_t i = 0; i < count; i++) printf("%s%" PRIu64, i ? " " : "gaps: ", gaps[i]);

    montes_divisor *divisor = read_divisor(field, "10*[1/t, t/x]");
    montes_function *basis[6];
    check(montes_divisor_dimension(divisor, NULL, &number));
    print_int("\ndimension ", number, ":");
    check(montes_divisor_basis(divisor, NULL, 6, basis));
    for (size_t i = 0; i < 6; i++) {
        check(montes_function_to_string(basis[i], NULL, &text));
        print_text(" ", text, i < 5 ? "," : "\n");
    }

    /* In u = t/x, the function t has a pole of order 4. */
    montes_function *u;
    montes_poly *terms;
    int64_t valuation;
    check(montes_function_parse(field, "t/x", NULL, &u));
    check(montes_function_prime_series(infinity, basis[1], u, 15, NULL, &valuation, &terms));
    printf("t = u^%" PRId64, valuation);
    print_poly(" (", terms, " + O(u^15))\n");

    /* The difference of two points has order 5. */
    montes_divisor *large = read_divisor(field, "6*[t, x]"), *along = read_divisor(field, "[1/t, t/x]"), *rest;
    montes_reduction *reduction;
    check(montes_divisor_reduce(large, along, NULL, &reduction));
    check(montes_reduction_effective(reduction, &rest));
    check(montes_reduction_multiple(reduction, &number));
    check(montes_divisor_to_string(rest, NULL, &text));
    print_text("reduced: ", text, "");
    print_int(" + ", number, " times infinity\n");

    montes_divisor_free(rest);
    montes_reduction_free(reduction);
    montes_divisor_free(along);
    montes_divisor_free(large);
    montes_function_free(u);
    for (size_t i = 0; i < 6; i++) montes_function_free(basis[i]);
    montes_divisor_free(divisor);
    montes_prime_free(infinity);
    montes_divisor_free(points);
    montes_function_field_free(field);
    montes_int_free(q);
    return 0;
}

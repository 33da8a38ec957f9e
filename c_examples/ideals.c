/* Fractional ideals of Q(sqrt(-5)), where 6 = 2 * 3 = (1 + x)(1 - x). */
#include "example.h"

static montes_ideal *principal(const montes_field *field, const char *text) {
    montes_poly *element = read_poly(text);
    const montes_poly *generators[] = {element};
    montes_ideal *ideal;
    check(montes_ideal_from_generators(field, generators, 1, NULL, 0, NULL, &ideal));
    montes_poly_free(element);
    return ideal;
}

static void print_ideal(const char *label, const montes_ideal *ideal) {
    montes_poly *norm;
    size_t count;
    check(montes_ideal_norm(ideal, NULL, &norm));
    check(montes_ideal_factor_count(ideal, &count));
    printf("%s: ", label);
    print_poly("norm ", norm, "");
    for (size_t i = 0; i < count; i++) {
        montes_prime *prime;
        montes_int *p;
        int64_t exponent;
        check(montes_ideal_factor(ideal, i, &prime, &exponent));
        check(montes_prime_p(prime, &p));
        printf(", exponent %" PRId64, exponent);
        print_int(" above ", p, "");
        montes_prime_free(prime);
    }
    printf("\n");
}

int main(void) {
    montes_field *field = read_field("x^2 + 5");
    montes_ideal *two = principal(field, "2"), *other = principal(field, "1 + x");
    montes_ideal *sum, *square, *quotient, *again;
    check(montes_ideal_sum(two, other, &sum));
    check(montes_ideal_power(sum, 2, &square));
    check(montes_ideal_quotient(other, two, &quotient));
    print_ideal("(1 + x)", other);
    print_ideal("(2, 1 + x)", sum);
    print_ideal("(1 + x)/(2)", quotient);

    bool holds;
    montes_poly *element = read_poly("1 - x"), *first, *second;
    check(montes_ideal_equal(square, two, &holds));
    printf("(2, 1 + x)^2 %s (2)\n", holds ? "is" : "is not");
    check(montes_ideal_contains(sum, element, NULL, &holds));
    printf("1 - x %s in (2, 1 + x)\n", holds ? "is" : "is not");

    check(montes_ideal_two_elements(quotient, NULL, &first, &second));
    const montes_poly *generators[] = {first, second};
    check(montes_ideal_from_generators(field, generators, 2, NULL, 0, NULL, &again));
    print_ideal("from its two-element form", again);

    montes_ideal *ideals[] = {two, other, sum, square, quotient, again};
    for (size_t i = 0; i < sizeof ideals / sizeof *ideals; i++) montes_ideal_free(ideals[i]);
    montes_poly_free(element);
    montes_poly_free(first);
    montes_poly_free(second);
    montes_field_free(field);
    return 0;
}

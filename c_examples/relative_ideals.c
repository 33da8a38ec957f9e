/* Ideals in the Hilbert class field of Q(sqrt(-5)), where the prime (2, 1 + w) of the base becomes principal. */
#include "example.h"

static montes_ideal *principal(const montes_relative_field *field, const char *text) {
    montes_relative_poly *element;
    montes_ideal *ideal;
    check(montes_relative_field_parse_element(field, text, NULL, &element));
    const montes_relative_poly *generators[] = {element};
    check(montes_relative_ideal_from_generators(field, generators, 1, NULL, 0, NULL, &ideal));
    montes_relative_poly_free(element);
    return ideal;
}

/* This serves an ideal of the base and one of the extension alike, and frees it. */
static void print_ideal(const char *label, montes_ideal *ideal) {
    montes_poly *norm;
    size_t count;
    check(montes_ideal_norm(ideal, NULL, &norm));
    check(montes_ideal_factor_count(ideal, &count));
    printf("%s: %zu prime factor%s, ", label, count, count == 1 ? "" : "s");
    print_poly("norm ", norm, "\n");
    montes_ideal_free(ideal);
}

int main(void) {
    montes_field *base;
    montes_relative_field *field;
    check(montes_field_parse("K.<w> = NumberField(x^2 + 5)", NULL, &base));
    check(montes_relative_field_parse("i^2 + 1", base, NULL, &field));

    montes_poly *two = read_poly("2"), *other = read_poly("1 + w");
    const montes_poly *generators[] = {two, other};
    montes_ideal *below, *above, *norm, *different, *generated = principal(field, "1 + i");
    bool same;
    check(montes_ideal_from_generators(base, generators, 2, NULL, 0, NULL, &below));
    check(montes_relative_ideal_extend(field, below, NULL, &above));
    check(montes_ideal_equal(above, generated, &same));
    printf("(2, 1 + w) %s (1 + i) in the extension\n", same ? "becomes" : "does not become");
    check(montes_relative_ideal_relative_norm(above, &norm));
    check(montes_relative_field_different(field, NULL, 0, NULL, &different));
    print_ideal("(2, 1 + w)", below);
    print_ideal("its extension", above);
    print_ideal("the relative norm of that", norm);
    print_ideal("the different", different);
    print_ideal("(w + 2*i)/(1 + i)", principal(field, "(w + 2*i)/(1 + i)"));

    /* An ideal whose norm resists factoring still has a norm, and is not prime. */
    montes_poly *hard = read_poly("(10^44 + 31) * (10^45 + 9)");
    const montes_poly *alone[] = {hard};
    montes_options *quick;
    montes_partial_ideal *partial;
    size_t unfactored;
    bool is_prime;
    check(montes_options_new(&quick));
    check(montes_options_set_limit(quick, MONTES_LIMIT_FACTOR_EFFORT, 1));
    check(montes_partial_ideal_from_generators(base, alone, 1, NULL, 0, quick, &partial));
    check(montes_partial_ideal_unfactored_count(partial, &unfactored));
    check(montes_partial_ideal_is_prime(partial, NULL, &is_prime));
    printf("a product of two large primes: %zu unfactored, %s\n", unfactored, is_prime ? "prime" : "not prime");

    montes_partial_ideal_free(partial);
    montes_options_free(quick);
    montes_ideal_free(generated);
    montes_poly_free(hard);
    montes_poly_free(other);
    montes_poly_free(two);
    montes_relative_field_free(field);
    montes_field_free(base);
    return 0;
}

/* The 16th roots of unity over the Gaussian numbers: primes above 2 and 17, their factors, and the discriminant. */
#include "example.h"

static void print_relative(const char *before, montes_relative_poly *poly, const char *after) {
    char *text;
    check(montes_relative_poly_to_string(poly, &text));
    printf("%s%s%s", before, text, after);
    montes_string_free(text);
    montes_relative_poly_free(poly);
}

/* The handles of a decomposition and its primes are those of fields over Q, and their numbers are relative. */
static void show_primes(const montes_relative_field *field, const montes_prime *below) {
    montes_decomposition *d;
    size_t count;
    check(montes_relative_decompose(field, below, NULL, &d));
    check(montes_decomposition_count(d, &count));
    for (size_t i = 0; i < count; i++) {
        montes_prime *prime;
        montes_relative_poly *factor;
        uint64_t e, f, different;
        check(montes_decomposition_prime(d, i, &prime));
        check(montes_prime_ramification_index(prime, &e));
        check(montes_prime_residue_degree(prime, &f));
        check(montes_prime_different_exponent(prime, NULL, &different));
        check(montes_relative_prime_padic_factor(prime, 3, NULL, &factor));
        printf("  e = %" PRIu64 ", f = %" PRIu64 ", different %" PRIu64, e, f, different);
        print_relative(", factor ", factor, "\n");
        montes_prime_free(prime);
    }
    montes_decomposition_free(d);
}

int main(void) {
    montes_field *base = read_field("a^2 + 1");
    montes_relative_poly *g;
    montes_relative_field *field;
    check(montes_relative_poly_parse("x^4 - a", base, "x", "a", NULL, &g));
    check(montes_relative_field_new(base, g, NULL, &field));

    const int64_t numbers[] = {2, 17};
    for (size_t k = 0; k < 2; k++) {
        montes_decomposition *below = decompose("a^2 + 1", numbers[k]);
        montes_prime *prime;
        check(montes_decomposition_prime(below, 0, &prime));
        printf("Above the first prime over %" PRId64 ":\n", numbers[k]);
        show_primes(field, prime);
        montes_prime_free(prime);
        montes_decomposition_free(below);
    }

    montes_relative_discriminant *disc;
    montes_int *norm;
    bool proved;
    check(montes_relative_field_discriminant(field, NULL, 0, NULL, &disc));
    check(montes_relative_discriminant_is_proved(disc, &proved));
    check(montes_relative_discriminant_norm(disc, &norm));
    print_int("The discriminant has the norm ", norm, proved ? ".\n" : ", if what is unfactored is squarefree.\n");

    montes_relative_discriminant_free(disc);
    montes_relative_field_free(field);
    montes_relative_poly_free(g);
    montes_field_free(base);
    return 0;
}

/* The completion at a prime: its standard form, its invariants, its name, and the maps there and back. */
#include "example.h"

static montes_completion *first_completion(const char *polynomial, int64_t p) {
    montes_decomposition *d = decompose(polynomial, p);
    montes_prime *prime;
    montes_completion *completion;
    check(montes_decomposition_prime(d, 0, &prime));
    check(montes_prime_completion(prime, NULL, &completion));
    montes_prime_free(prime);
    montes_decomposition_free(d);
    return completion;
}

/* Prints a polynomial in x and t on a line, and frees it. */
static void print_local(const char *label, montes_completion_poly *poly) {
    char *text;
    check(montes_completion_poly_to_text(poly, NULL, &text));
    printf("%s: %s\n", label, text);
    montes_string_free(text);
    montes_completion_poly_free(poly);
}

static void print_invariants(const montes_completion *completion) {
    size_t count;
    uint64_t a, b;
    check(montes_completion_disc_valuation(completion, &a));
    check(montes_completion_automorphisms(completion, NULL, &b));
    printf("c = %" PRIu64 ", %" PRIu64 " automorphisms\npolygon:", a, b);
    check(montes_completion_vertex_count(completion, &count));
    for (size_t i = 0; i < count; i++) {
        check(montes_completion_vertex(completion, i, &a, &b));
        printf(" (%" PRIu64 ", %" PRIu64 ")", a, b);
    }
    printf("\nslopes:");
    check(montes_completion_slope_count(completion, &count));
    for (size_t i = 0; i < count; i++) {
        check(montes_completion_slope(completion, i, &a, &b));
        printf(" %" PRIu64 "/%" PRIu64, a, b);
    }
    printf("\n");
}

int main(void) {
    montes_completion *completion = first_completion("x^4 - 2", 2), *other = first_completion("x^4 - 162", 2);
    montes_completion_poly *local;
    check(montes_completion_eisenstein_polynomial(completion, &local));
    print_local("standard form", local);
    print_invariants(completion);

    montes_poly *element = read_poly("(x + 1) / 3"), *back;
    check(montes_completion_image(completion, element, 5, NULL, &local));
    check(montes_completion_preimage(completion, local, 5, NULL, &back));
    print_local("(theta + 1) / 3 modulo 2^5", local);
    print_poly("and back: ", back, "\n");

    montes_completion *canonical;
    bool isomorphic;
    check(montes_completion_canonical(other, NULL, &canonical));
    check(montes_completion_eisenstein_polynomial(canonical, &local));
    print_local("canonical form of x^4 - 162", local);
    check(montes_completion_is_isomorphic(completion, other, NULL, &isomorphic));
    printf("isomorphic: %s\n", isomorphic ? "yes" : "no");

    montes_poly_free(element);
    montes_completion_free(canonical);
    montes_completion_free(other);
    montes_completion_free(completion);
    return 0;
}

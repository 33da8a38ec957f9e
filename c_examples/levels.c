/* The branch of the tree of types that ends in a prime. */
#include "example.h"

static void print_level(const montes_levels *levels, size_t i) {
    montes_poly *key, *coefficient;
    uint64_t h, e, f, numerator, denominator;
    check(montes_levels_key(levels, i, &key));
    check(montes_levels_slope(levels, i, &h, &e));
    check(montes_levels_residue_degree(levels, i, &f));
    check(montes_levels_key_valuation(levels, i, &numerator, &denominator));
    printf("level %zu: h/e = %" PRIu64 "/%" PRIu64 ", f = %" PRIu64, i, h, e, f);
    printf(", value %" PRIu64 "/%" PRIu64, numerator, denominator);
    print_poly(", key ", key, ", residual coefficients");
    for (size_t j = 0; j <= f; j++) {
        check(montes_levels_residual_coefficient(levels, i, j, &coefficient));
        print_poly(" ", coefficient, j < f ? "," : "\n");
    }
}

int main(void) {
    montes_decomposition *d = decompose("(x^2 + 2)^3 + 2^5", 2);
    montes_prime *prime;
    montes_levels *levels;
    size_t count;
    check(montes_decomposition_prime(d, 0, &prime));
    check(montes_prime_levels(prime, NULL, &levels));
    check(montes_levels_count(levels, &count));
    for (size_t i = 0; i < count; i++) print_level(levels, i);

    montes_levels_free(levels);
    montes_prime_free(prime);
    montes_decomposition_free(d);
    return 0;
}

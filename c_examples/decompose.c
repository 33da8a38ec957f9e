/* How a prime splits: decompose [POLYNOMIAL PRIME]. The default is the example of degree 12 of the paper. */
#include "example.h"

int main(int argc, char **argv) {
    const char *polynomial = argc == 3 ? argv[1]
                                       : "x^12 - 588*x^10 + 476*x^9 + 130095*x^8 - 172872*x^7 - 12522636*x^6"
                                         " + 24745392*x^5 + 486721116*x^4 - 1583408736*x^3 - 641009376*x^2"
                                         " + 10978063488*x + 59914669248";
    const char *prime_number = argc == 3 ? argv[2] : "2";

    montes_field *field = read_field(polynomial);
    montes_int *p;
    montes_decomposition *d;
    check(montes_int_from_string(prime_number, &p));
    check(montes_decompose(field, p, NULL, &d));

    size_t degree, count;
    uint64_t index, disc_valuation;
    check(montes_field_degree(field, &degree));
    check(montes_decomposition_count(d, &count));
    check(montes_decomposition_index(d, &index));
    check(montes_decomposition_disc_valuation(d, NULL, &disc_valuation));
    printf("degree %zu, p = %s\n", degree, prime_number);
    printf("index %" PRIu64 ", v_p(disc K) = %" PRIu64 "\n", index, disc_valuation);

    for (size_t i = 0; i < count; i++) {
        montes_prime *prime;
        uint64_t e, f, different;
        check(montes_decomposition_prime(d, i, &prime));
        check(montes_prime_ramification_index(prime, &e));
        check(montes_prime_residue_degree(prime, &f));
        check(montes_prime_different_exponent(prime, NULL, &different));
        printf("prime %zu: e = %" PRIu64 ", f = %" PRIu64 ", different %" PRIu64 "\n", i, e, f, different);
        montes_prime_free(prime);
    }

    montes_decomposition_free(d);
    montes_int_free(p);
    montes_field_free(field);
    return 0;
}

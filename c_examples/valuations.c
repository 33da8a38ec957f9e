/* Valuations of elements, a uniformizer, and an element whose valuations are prescribed. */
#include "example.h"

int main(void) {
    /* Above 5 there are two primes, with e = 1 and e = 5. */
    montes_decomposition *d = decompose("x^6 + 5*x + 50", 5);

    const char *elements[] = {"5", "x", "(x + 10)/5", "x^6 + 5*x + 50"};
    for (size_t i = 0; i < sizeof elements / sizeof *elements; i++) {
        montes_poly *element = read_poly(elements[i]);
        print_valuations(elements[i], d, element);
        montes_poly_free(element);
    }

    montes_prime *prime;
    montes_poly *uniformizer, *prescribed;
    int64_t value;
    check(montes_decomposition_prime(d, 1, &prime));
    check(montes_prime_uniformizer(prime, NULL, &uniformizer));
    check(montes_prime_valuation(prime, uniformizer, NULL, &value));
    printf("a uniformizer: %" PRId64 "\n", value);

    const int64_t wanted[] = {3, -7};
    check(montes_decomposition_element_with_valuations(d, wanted, 2, NULL, &prescribed));
    print_valuations("prescribed", d, prescribed);

    montes_poly_free(prescribed);
    montes_poly_free(uniformizer);
    montes_prime_free(prime);
    montes_decomposition_free(d);
    return 0;
}

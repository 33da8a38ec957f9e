/* Reduction modulo a prime ideal, lifting, and Chinese remainders. */
#include "example.h"

static void print_residue(const char *label, const montes_prime *prime, const montes_poly *element) {
    montes_poly *residue;
    montes_status status = montes_prime_reduce(prime, element, NULL, &residue);
    if (status == MONTES_ERROR_NOT_INTEGRAL) {
        printf("%snot integral\n", label);
        return;
    }
    check(status);
    print_poly(label, residue, "\n");
}

int main(void) {
    /* Above 5 there are two primes, each with the residue field F_5. */
    montes_decomposition *d = decompose("x^6 + 5*x + 50", 5);
    montes_prime *first, *second;
    check(montes_decomposition_prime(d, 0, &first));
    check(montes_decomposition_prime(d, 1, &second));

    /* An element can have 5 in its denominator, and still be integral at one of them. */
    montes_poly *element = read_poly("x/5");
    print_residue("x/5 at the first prime: ", first, element);
    print_residue("x/5 at the second prime: ", second, element);

    montes_poly *two = read_poly("2"), *four = read_poly("4"), *lift, *solution;
    check(montes_prime_lift(second, four, NULL, &lift));
    print_residue("a lift of 4, reduced again: ", second, lift);

    const montes_poly *residues[] = {two, four};
    const int64_t exponents[] = {3, 8};
    check(montes_decomposition_chinese_remainder(d, residues, exponents, 2, NULL, &solution));
    print_residue("the solution at the first prime: ", first, solution);
    print_residue("the solution at the second prime: ", second, solution);

    montes_poly *polys[] = {element, two, four, lift, solution};
    for (size_t i = 0; i < sizeof polys / sizeof *polys; i++) montes_poly_free(polys[i]);
    montes_prime_free(first);
    montes_prime_free(second);
    montes_decomposition_free(d);
    return 0;
}

/* Factors a polynomial over Q_5, to 10 digits. It may have repeated factors. */
#include "example.h"

int main(void) {
    montes_poly *f = read_poly("(x^6 + 5*x + 50) * (x^2 - 2)^3");
    montes_int *p;
    montes_padic_factorization *factors;
    size_t count;
    check(montes_int_from_int64(5, &p));
    check(montes_padic_factorize(f, p, 10, NULL, &factors));
    check(montes_padic_factorization_count(factors, &count));

    for (size_t i = 0; i < count; i++) {
        montes_poly *factor;
        uint64_t multiplicity, e, degree;
        check(montes_padic_factorization_factor(factors, i, &factor));
        check(montes_padic_factorization_multiplicity(factors, i, &multiplicity));
        check(montes_padic_factorization_ramification_index(factors, i, &e));
        check(montes_padic_factorization_residue_degree(factors, i, &degree));
        print_poly("(", factor, ")");
        printf("^%" PRIu64 ": e = %" PRIu64 ", f = %" PRIu64 "\n", multiplicity, e, degree);
    }

    montes_padic_factorization_free(factors);
    montes_int_free(p);
    montes_poly_free(f);
    return 0;
}

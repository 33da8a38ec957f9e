/* A polynomial over Q_3 that is known only to some digits: what they determine of its factors, roots and slopes. */
#include "example.h"

static void print_factors(const montes_padic_poly *f) {
    montes_padic_factorization *factors;
    size_t count;
    montes_status status = montes_padic_poly_factorize(f, 20, NULL, &factors);
    if (status == MONTES_ERROR_UNDETERMINED) {
        printf("  %s\n", montes_last_error());
        return;
    }
    check(status);
    check(montes_padic_factorization_count(factors, &count));
    for (size_t i = 0; i < count; i++) {
        montes_poly *factor;
        uint64_t precision;
        check(montes_padic_factorization_factor(factors, i, &factor));
        check(montes_padic_factorization_precision(factors, i, &precision));
        print_poly("  factor ", factor, "");
        printf(" modulo 3^%" PRIu64 "\n", precision);
    }
    montes_padic_factorization_free(factors);
}

static void print_roots(const montes_padic_poly *f) {
    montes_padic_roots *roots;
    size_t count;
    check(montes_padic_poly_roots(f, 20, NULL, &roots));
    check(montes_padic_roots_count(roots, &count));
    for (size_t i = 0; i < count; i++) {
        montes_poly *value;
        int64_t precision;
        check(montes_padic_roots_root(roots, i, &value, &precision));
        print_poly("  root ", value, "");
        printf(" + O(3^%" PRId64 ")\n", precision);
    }
    montes_padic_roots_free(roots);
}

static void print_slopes(const montes_padic_poly *f) {
    montes_padic_slopes *slopes;
    size_t count;
    check(montes_padic_poly_slopes(f, NULL, &slopes));
    check(montes_padic_slopes_count(slopes, &count));
    for (size_t i = 0; i < count; i++) {
        int64_t low, high;
        uint64_t roots, low_denominator, high_denominator;
        check(montes_padic_slopes_root_count(slopes, i, &roots));
        check(montes_padic_slopes_at_least(slopes, i, &low, &low_denominator));
        check(montes_padic_slopes_at_most(slopes, i, &high, &high_denominator));
        const char *relation = low == high && low_denominator == high_denominator ? "" : "at least ";
        printf("  valuation %s%" PRId64 "/%" PRIu64 ": %" PRIu64 " of the roots\n", relation, low, low_denominator, roots);
    }
    montes_padic_slopes_free(slopes);
}

int main(void) {
    montes_int *p;
    check(montes_int_from_int64(3, &p));
    for (int64_t known_to = 8; known_to >= 2; known_to -= 6) {
        montes_padic_poly *f;
        check(montes_padic_poly_parse("(x - 3) * (x^2 + 1) * (x^2 + 10)", p, known_to, NULL, &f));
        printf("known to %" PRId64 " digits\n", known_to);
        print_factors(f);
        print_roots(f);
        print_slopes(f);
        montes_padic_poly_free(f);
    }
    montes_int_free(p);
    return 0;
}

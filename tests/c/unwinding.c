/*
 * Cancels inside long arithmetic, where the library unwinds its own stack. That must leak nothing, and must
 * work however the program is linked.
 */
#include "check.h"

static int stop_at_zero(const char *stage, uint64_t done, uint64_t total, void *data) {
    (void)stage, (void)done, (void)total;
    return (*(int *)data)-- <= 0;
}

int main(void) {
    montes_int *n = integer("2^4000000 - 1"), *p = integer("7"), *largest = integer("2^8192 - 2439");
    montes_poly *square = polynomial("(x^2 - 2^2000000*x - 3)^2"), *poly = NULL;
    montes_field *field = field_of("x^2 - 2"), *other = NULL;
    montes_decomposition *d, *another = NULL;
    montes_prime *prime;
    montes_options *options;
    char *text = NULL;
    int left;
    OK(montes_decompose(field, p, NULL, &d));
    OK(montes_decomposition_prime(d, 0, &prime));
    OK(montes_options_new(&options));
    OK(montes_options_set_callback(options, stop_at_zero, &left));
#define CANCELLED(call) REQUIRE((left = stop, call) == MONTES_ERROR_CANCELLED && left == -1, "%s at %d", #call, stop)
    for (int stop = 0; stop < 4; stop++) {
        OK(montes_options_set_threads(options, 1 + stop % 2));
        CANCELLED(montes_int_to_text(n, options, &text));
        CANCELLED(montes_poly_parse("3^70000000", options, &poly));
        CANCELLED(montes_field_new(square, options, &other));
        CANCELLED(montes_decompose(field, largest, options, &another));
        CANCELLED(montes_prime_padic_factor(prime, 30000000, options, &poly));
    }
    CHECK(!text && !poly && !other && !another);

    /* The square roots of 2 modulo 7^3 are 108 and 235. */
    OK(montes_prime_padic_factor(prime, 3, NULL, &poly));
    OK(montes_poly_to_string(poly, &text));
    REQUIRE(!strcmp(text, "x + 108") || !strcmp(text, "x + 235"), "the factor is %s", text);

    montes_string_free(text);
    montes_options_free(options);
    montes_prime_free(prime);
    montes_decomposition_free(d);
    montes_field_free(field);
    montes_poly_free(poly), montes_poly_free(square);
    montes_int_free(n), montes_int_free(p), montes_int_free(largest);
    return 0;
}

/* Options: a callback that follows a call and cancels it, threads, and a limit. */
#include "example.h"

/* A real host would look at a clock here, or at a flag that its handler of Ctrl-C sets. */
static int impatient(const char *stage, uint64_t done, uint64_t total, void *data) {
    int *patience = data;
    printf("%s: %" PRIu64 " of %" PRIu64 "\n", stage, done, total);
    return --*patience == 0;
}

int main(void) {
    montes_field *field = read_field("(x^2 + x + 1)^2 - 7^1001");
    montes_int *p;
    montes_options *options;
    montes_decomposition *d;
    int patience = 2;
    check(montes_int_from_int64(7, &p));
    check(montes_options_new(&options));
    check(montes_options_set_callback(options, impatient, &patience));
    puts(montes_status_name(montes_decompose(field, p, options, &d)));

    /* Nothing is lost: the same handles work again. */
    uint64_t index;
    check(montes_options_set_callback(options, NULL, NULL));
    check(montes_options_set_threads(options, 2));
    check(montes_decompose(field, p, options, &d));
    check(montes_decomposition_index(d, &index));
    printf("index %" PRIu64 "\n", index);

    montes_poly *factors[2];
    check(montes_options_set_limit(options, MONTES_LIMIT_PRECISION, 10000));
    puts(montes_status_name(montes_decomposition_padic_factors(d, 1000000, options, 2, factors)));

    montes_decomposition_free(d);
    montes_options_free(options);
    montes_int_free(p);
    montes_field_free(field);
    return 0;
}

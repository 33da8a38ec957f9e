/* How every prime number up to 31 splits in the field of x^3 - 2, through one call. */
#include "example.h"

enum { DEGREE = 3 };

int main(void) {
    montes_field *field = read_field("x^3 - 2");
    montes_int *low, *high;
    montes_splittings *splittings;
    check(montes_int_from_int64(2, &low));
    check(montes_int_from_int64(31, &high));
    check(montes_field_splittings_between(field, low, high, NULL, &splittings));

    size_t count;
    check(montes_splittings_count(splittings, &count));
    for (size_t i = 0; i < count; i++) {
        montes_int *p;
        size_t ideals;
        uint64_t shape[2 * DEGREE];
        check(montes_splittings_p(splittings, i, &p));
        check(montes_splittings_ideal_count(splittings, i, &ideals));
        check(montes_splittings_shape(splittings, i, 2 * DEGREE, shape));
        print_int("", p, ":");
        for (size_t k = 0; k < ideals; k++) printf(" (e = %" PRIu64 ", f = %" PRIu64 ")", shape[2 * k], shape[2 * k + 1]);
        printf("\n");
    }

    montes_splittings_free(splittings);
    montes_int_free(high);
    montes_int_free(low);
    montes_field_free(field);
    return 0;
}

/* The discriminant of a field from the primes that can ramify, here the field of the 7th roots of unity. */
#include "example.h"

int main(void) {
    montes_field *field = read_field("(x^7 - 1)/(x - 1)");
    montes_int *two, *seven, *disc;
    check(montes_int_from_string("2", &two));
    check(montes_int_from_string("7", &seven));
    const montes_int *primes[] = {two, seven};
    uint64_t exponents[2];
    check(montes_field_discriminant_ramified(field, primes, 2, NULL, exponents, &disc));
    print_int("discriminant ", disc, ", if no other prime ramifies\n");
    printf("exponents %" PRIu64 " and %" PRIu64 "\n", exponents[0], exponents[1]);

    if (montes_field_discriminant_ramified(field, primes, 1, NULL, exponents, &disc) != MONTES_OK)
        puts(montes_last_error());

    montes_int_free(seven);
    montes_int_free(two);
    montes_field_free(field);
    return 0;
}

/* A caller's own GMP integers cross in linear time. Link with -lgmp too. */
#include "example.h"
#include <montes_gmp.h>

int main(void) {
    /* x^3 - 2 p^4, for the prime p = 2^89 - 1. */
    mpz_t p, z;
    mpz_inits(p, z, NULL);
    mpz_ui_pow_ui(p, 2, 89);
    mpz_sub_ui(p, p, 1);
    mpz_pow_ui(z, p, 4);
    mpz_mul_si(z, z, -2);

    montes_int *constant, *zero, *one, *value;
    check(montes_int_from_mpz(z, &constant));
    check(montes_int_from_int64(0, &zero));
    check(montes_int_from_int64(1, &one));
    const montes_int *coefficients[] = {constant, zero, zero, one};
    montes_poly *f;
    montes_field *field;
    montes_discriminant *disc;
    check(montes_poly_from_ints(coefficients, 4, NULL, &f));
    check(montes_field_new(f, NULL, &field));
    check(montes_field_discriminant(field, NULL, &disc));
    check(montes_discriminant_value(disc, &value));
    check(montes_int_to_mpz(value, z));
    gmp_printf("discriminant %Zd\n", z);

    montes_int *ints[] = {constant, zero, one, value};
    for (size_t i = 0; i < sizeof ints / sizeof *ints; i++) montes_int_free(ints[i]);
    montes_discriminant_free(disc);
    montes_field_free(field);
    montes_poly_free(f);
    mpz_clears(p, z, NULL);
    return 0;
}

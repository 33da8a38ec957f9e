/* A caller's own GMP integers cross as sign and limbs, in linear time. Link with -lgmp too. */
#include "example.h"
#include <gmp.h>

static montes_int *from_mpz(const mpz_t z) {
    size_t count;
    uint64_t *limbs = malloc((mpz_sizeinbase(z, 2) + 63) / 64 * sizeof *limbs);
    mpz_export(limbs, &count, -1, sizeof *limbs, 0, 0, z);
    montes_int *n;
    check(montes_int_from_limbs(mpz_sgn(z) < 0, limbs, count, &n));
    free(limbs);
    return n;
}

static void to_mpz(mpz_t z, const montes_int *n) {
    size_t count;
    int sign;
    check(montes_int_limb_count(n, &count));
    check(montes_int_sign(n, &sign));
    uint64_t *limbs = malloc(count * sizeof *limbs);
    check(montes_int_to_limbs(n, count, limbs));
    mpz_import(z, count, -1, sizeof *limbs, 0, 0, limbs);
    if (sign < 0) mpz_neg(z, z);
    free(limbs);
}

int main(void) {
    /* x^3 - 2 p^4, for the prime p = 2^89 - 1. */
    mpz_t p, z;
    mpz_inits(p, z, NULL);
    mpz_ui_pow_ui(p, 2, 89);
    mpz_sub_ui(p, p, 1);
    mpz_pow_ui(z, p, 4);
    mpz_mul_si(z, z, -2);

    montes_int *constant = from_mpz(z), *zero, *one, *value;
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
    to_mpz(z, value);
    gmp_printf("discriminant %Zd\n", z);

    montes_int *ints[] = {constant, zero, one, value};
    for (size_t i = 0; i < sizeof ints / sizeof *ints; i++) montes_int_free(ints[i]);
    montes_discriminant_free(disc);
    montes_field_free(field);
    montes_poly_free(f);
    mpz_clears(p, z, NULL);
    return 0;
}

/* A program with a FLINT of its own passes its polynomials, and gets its own back. Link with -lflint -lgmp too. */
#include "example.h"
#include <montes_flint.h>

int main(void) {
    /* x^2 - 45. */
    fmpz_poly_t f;
    fmpz_poly_init(f);
    fmpz_poly_set_coeff_si(f, 2, 1);
    fmpz_poly_set_coeff_si(f, 0, -45);

    montes_poly *poly, *element;
    montes_field *field;
    montes_basis *basis, *hermite;
    check(montes_poly_from_fmpz_poly(f, &poly));
    check(montes_field_new(poly, NULL, &field));
    check(montes_field_integral_basis(field, NULL, &basis));
    check(montes_basis_hermite_form(basis, NULL, &hermite));
    check(montes_basis_element(hermite, 1, NULL, &element));

    fmpq_poly_t w;
    fmpq_poly_init(w);
    check(montes_poly_to_fmpq_poly(element, w));
    printf("the ring of integers is spanned by 1 and ");
    fmpq_poly_print_pretty(w, "x");
    printf("\n");

    fmpq_poly_clear(w);
    fmpz_poly_clear(f);
    montes_poly_free(element);
    montes_basis_free(hermite);
    montes_basis_free(basis);
    montes_field_free(field);
    montes_poly_free(poly);
    flint_cleanup();
    return 0;
}

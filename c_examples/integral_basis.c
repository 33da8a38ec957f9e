/* The discriminant of a field, and a basis of its ring of integers. */
#include "example.h"

int main(void) {
    montes_field *field = read_field("x^4 + 6*x^2 + 45");
    montes_discriminant *disc;
    montes_int *n;
    bool proved;
    size_t count;
    check(montes_field_discriminant(field, NULL, &disc));
    check(montes_discriminant_is_proved(disc, &proved));
    check(montes_discriminant_value(disc, &n));
    print_int("discriminant ", n, proved ? ", proved\n" : ", if the unfactored integers are squarefree\n");
    check(montes_discriminant_index(disc, &n));
    print_int("index ", n, "\n");

    check(montes_discriminant_factor_count(disc, &count));
    for (size_t i = 0; i < count; i++) {
        uint64_t exponent;
        check(montes_discriminant_factor(disc, i, &n, &exponent));
        print_int("factor ", n, "^");
        printf("%" PRIu64 "\n", exponent);
    }

    /* A lattice has many triangular bases, and one Hermite form. */
    montes_basis *basis, *hermite;
    check(montes_discriminant_basis(disc, NULL, &basis));
    check(montes_basis_hermite_form(basis, NULL, &hermite));
    check(montes_basis_count(hermite, &count));
    for (size_t i = 0; i < count; i++) {
        montes_poly *element;
        check(montes_basis_element(hermite, i, NULL, &element));
        print_poly("basis element ", element, "\n");
    }

    montes_basis_free(hermite);
    montes_basis_free(basis);
    montes_discriminant_free(disc);
    montes_field_free(field);
    return 0;
}

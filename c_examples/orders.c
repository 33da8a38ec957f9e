/* A reduced basis with its trace form, a small polynomial, and an order from a generator. */
#include "example.h"

static void reduce(const montes_field *field) {
    size_t real, pairs;
    check(montes_field_signature(field, NULL, &real, &pairs));
    printf("signature %zu, %zu\n", real, pairs);

    montes_basis *basis;
    montes_reduced_basis *reduced;
    montes_poly *elements[3], *small, *root;
    check(montes_field_integral_basis(field, NULL, &basis));
    check(montes_basis_reduced(basis, NULL, &reduced));
    check(montes_reduced_basis_elements(reduced, NULL, 3, elements));
    for (size_t i = 0; i < 3; i++) print_poly("reduced element ", elements[i], "\n");
    check(montes_reduced_basis_polynomial(reduced, NULL, &small, &root));
    print_poly("small polynomial ", small, "\n");
    print_poly("theta in its root ", root, "\n");

    /* The denominator of this matrix is 1. */
    montes_matrix *traces;
    size_t rows, columns;
    check(montes_reduced_basis_trace_form(reduced, NULL, &traces));
    check(montes_matrix_size(traces, &rows, &columns));
    for (size_t i = 0; i < rows; i++) {
        for (size_t j = 0; j < columns; j++) {
            montes_int *trace;
            check(montes_matrix_numerator(traces, i, j, &trace));
            print_int(j == 0 ? "traces " : " ", trace, j + 1 == columns ? "\n" : "");
        }
    }
    montes_matrix_free(traces);
    montes_reduced_basis_free(reduced);
    montes_basis_free(basis);
}

static void enlarge(const montes_field *field) {
    montes_poly *generator = read_poly("2*x");
    montes_order *order, *larger;
    montes_int *n, *two;
    check(montes_order_from_generators(field, (const montes_poly *[]){generator}, 1, NULL, &order));
    check(montes_order_discriminant(order, &n));
    print_int("Z[2 theta] has discriminant ", n, "");
    check(montes_order_index(order, NULL, 0, NULL, &n));
    print_int(" and index ", n, "\n");

    check(montes_int_from_int64(2, &two));
    check(montes_order_maximal_at(order, (const montes_int *[]){two}, 1, NULL, &larger));
    check(montes_order_discriminant(larger, &n));
    print_int("made maximal at 2, it has discriminant ", n, "\n");

    montes_int_free(two);
    montes_order_free(larger);
    montes_order_free(order);
    montes_poly_free(generator);
}

int main(void) {
    montes_field *field = read_field("x^3 - x^2 - 2*x - 8");
    reduce(field);
    enlarge(field);
    montes_field_free(field);
    return 0;
}

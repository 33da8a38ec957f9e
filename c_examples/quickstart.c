#include <montes.h>
#include <stdio.h>

int main(void) {
    montes_poly *f; montes_int *p; montes_field *field; montes_decomposition *d; size_t count;
    if (montes_poly_from_string("x^3 - x^2 - 2*x - 8", &f) || montes_int_from_string("2", &p) ||
        montes_field_new(f, NULL, &field) || montes_decompose(field, p, NULL, &d) ||
        montes_decomposition_count(d, &count))
        return fprintf(stderr, "%s\n", montes_last_error()), 1;
    printf("%zu prime ideals lie above 2\n", count);
    montes_decomposition_free(d); montes_field_free(field); montes_int_free(p); montes_poly_free(f);
}

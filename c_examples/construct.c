/* A polynomial with a prescribed type, and the index that the algorithm then finds. */
#include "example.h"

int main(void) {
    montes_int *p;
    montes_construction *built;
    uint64_t e, f, index;
    check(montes_int_from_int64(2, &p));
    check(montes_construct(p, "2/1:2,2/1:2,1/2:2", 1, 0, NULL, &built));
    check(montes_construction_ramification_index(built, 0, &e));
    check(montes_construction_residue_degree(built, 0, &f));
    check(montes_construction_index(built, &index));
    printf("prescribed: e = %" PRIu64 ", f = %" PRIu64 ", index %" PRIu64 "\n", e, f, index);

    montes_poly *poly;
    montes_field *field;
    montes_decomposition *d;
    check(montes_construction_polynomial(built, &poly));
    check(montes_field_new(poly, NULL, &field));
    check(montes_decompose(field, p, NULL, &d));
    check(montes_decomposition_index(d, &index));
    printf("found: index %" PRIu64 "\n", index);
    print_poly("", poly, "\n");

    montes_decomposition_free(d);
    montes_field_free(field);
    montes_construction_free(built);
    montes_int_free(p);
    return 0;
}

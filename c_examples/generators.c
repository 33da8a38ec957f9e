/* Two-element forms (p, alpha) in Dedekind's cubic field, where 2 divides the index of every generator. */
#include "example.h"

int main(void) {
    montes_decomposition *d = decompose("x^3 - x^2 - 2*x - 8", 2);
    montes_field *field;
    size_t count;
    check(montes_decomposition_field(d, &field));
    check(montes_decomposition_count(d, &count));

    /* montes_prime_generator gives one of them alone. */
    montes_poly **generators = malloc(count * sizeof *generators);
    check(montes_decomposition_generators(d, NULL, count, generators));
    for (size_t i = 0; i < count; i++) {
        bool integral;
        check(montes_field_is_integral(field, generators[i], NULL, &integral));
        print_valuations(integral ? "an algebraic integer of valuations" : "not integral", d, generators[i]);
        printf("prime %zu is ", i);
        print_poly("(2, ", generators[i], ")\n");
    }

    free(generators);
    montes_field_free(field);
    montes_decomposition_free(d);
    return 0;
}

/* A quotient of elements: its valuations, which need no inverse, and then the element itself. */
#include "example.h"

int main(void) {
    montes_decomposition *d = decompose("a^3 - 2", 2);
    montes_field *field = read_field("a^3 - 2");
    montes_poly *numerator, *denominator, *quotient;
    int64_t valuation;
    check(montes_field_parse_quotient(field, "2/(5 + a)", "a", NULL, &numerator, &denominator));
    check(montes_decomposition_quotient_valuations(d, numerator, denominator, NULL, 1, &valuation));
    printf("valuation above 2: %" PRId64 "\n", valuation);

    check(montes_field_divide(field, numerator, denominator, NULL, &quotient));
    print_poly("2/(5 + x) = ", quotient, "\n");
    printf("1/(a^3 - 2): %s\n", montes_status_name(montes_field_parse_element(field, "1/(a^3 - 2)", "a", NULL, &quotient)));

    montes_poly_free(denominator);
    montes_poly_free(numerator);
    montes_field_free(field);
    montes_decomposition_free(d);
    return 0;
}

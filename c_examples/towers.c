/* Towers: a number field over a number field, and a curve with two equations. */
#include "example.h"

static void number_fields(void) {
    montes_field *first, *both;
    montes_relative_field *step;
    montes_discriminant *disc;
    montes_int *value;
    montes_poly *element;
    char *text;
    check(montes_field_parse("a^2 - 2", NULL, &first));
    check(montes_relative_field_parse("b^2 - 3", first, NULL, &step));
    check(montes_relative_field_absolute(step, NULL, &both));
    check(montes_field_discriminant(both, NULL, &disc));
    check(montes_discriminant_value(disc, &value));
    print_int("discriminant: ", value, "\n");

    check(montes_field_parse_element(both, "1/(a + b)", NULL, NULL, &element));
    check(montes_field_element_text(both, element, NULL, &text));
    printf("1/(a + b) = %s\n", text);

    montes_string_free(text);
    montes_poly_free(element);
    montes_discriminant_free(disc);
    montes_field_free(both);
    montes_relative_field_free(step);
    montes_field_free(first);
}

static void curves(void) {
    montes_int *q;
    montes_function_field *first, *both;
    uint64_t genus;
    check(montes_int_from_int64(31, &q));
    check(montes_function_field_parse("y^2 = t^5 + t + 3", q, NULL, NULL, NULL, &first));
    check(montes_function_field_extend(first, "z^2 = t^3 + 2*t + 5", NULL, &both));
    check(montes_function_field_genus(both, NULL, &genus));
    printf("genus: %" PRIu64 "\n", genus);
    montes_function_field_free(both);
    montes_function_field_free(first);
    montes_int_free(q);
}

int main(void) {
    number_fields();
    curves();
    return 0;
}

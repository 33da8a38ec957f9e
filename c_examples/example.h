/* What the examples share: a way to stop at an error, and shorthands to read and print. */
#ifndef EXAMPLE_H
#define EXAMPLE_H

#include <inttypes.h>
#include <montes.h>
#include <stdio.h>
#include <stdlib.h>

static inline void check(montes_status status) {
    if (status == MONTES_OK) return;
    fprintf(stderr, "%s: %s\n", montes_status_name(status), montes_last_error());
    exit(1);
}

static inline montes_poly *read_poly(const char *text) {
    montes_poly *poly;
    check(montes_poly_from_string(text, &poly));
    return poly;
}

static inline montes_field *read_field(const char *text) {
    montes_poly *f = read_poly(text);
    montes_field *field;
    check(montes_field_new(f, NULL, &field));
    montes_poly_free(f);
    return field;
}

/* The decomposition keeps its field alive, so the field's handle can go at once. */
static inline montes_decomposition *decompose(const char *polynomial, int64_t prime_number) {
    montes_field *field = read_field(polynomial);
    montes_int *p;
    montes_decomposition *d;
    check(montes_int_from_int64(prime_number, &p));
    check(montes_decompose(field, p, NULL, &d));
    montes_int_free(p);
    montes_field_free(field);
    return d;
}

/* Prints a polynomial between two texts, and frees it. */
static inline void print_poly(const char *before, montes_poly *poly, const char *after) {
    char *text;
    check(montes_poly_to_string(poly, &text));
    printf("%s%s%s", before, text, after);
    montes_string_free(text);
    montes_poly_free(poly);
}

/* Prints an integer between two texts, and frees it. */
static inline void print_int(const char *before, montes_int *n, const char *after) {
    char *text;
    check(montes_int_to_string(n, &text));
    printf("%s%s%s", before, text, after);
    montes_string_free(text);
    montes_int_free(n);
}

/* Prints the valuations of an element at all the primes above p, on one line. */
static inline void print_valuations(const char *label, const montes_decomposition *d, const montes_poly *element) {
    size_t count;
    check(montes_decomposition_count(d, &count));
    int64_t *values = malloc(count * sizeof *values);
    check(montes_decomposition_valuations(d, element, NULL, count, values));
    printf("%s:", label);
    for (size_t i = 0; i < count; i++) {
        if (values[i] == MONTES_INFINITY) printf(" infinite");
        else printf(" %" PRId64, values[i]);
    }
    printf("\n");
    free(values);
}

#endif

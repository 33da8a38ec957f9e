/* Assertions and shorthands for the C tests. */
#ifndef CHECK_H
#define CHECK_H

#include <montes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* Ends the test unless the condition holds. The other arguments are for printf. */
#define REQUIRE(condition, ...)                                                                              \
    do {                                                                                                     \
        if (!(condition)) {                                                                                  \
            fprintf(stderr, "%s:%d: ", __FILE__, __LINE__);                                                  \
            fprintf(stderr, __VA_ARGS__);                                                                    \
            fprintf(stderr, "\nlast error: %s\n", montes_last_error());                                      \
            exit(1);                                                                                         \
        }                                                                                                    \
    } while (0)

#define CHECK(condition) REQUIRE(condition, "%s", #condition)
#define OK(call) REQUIRE((call) == MONTES_OK, "%s", #call)

static inline montes_int *integer(const char *text) {
    montes_int *n;
    OK(montes_int_from_string(text, &n));
    return n;
}

static inline montes_poly *polynomial(const char *text) {
    montes_poly *poly;
    OK(montes_poly_from_string(text, &poly));
    return poly;
}

static inline montes_field *field_of(const char *text) {
    montes_poly *f = polynomial(text);
    montes_field *field;
    OK(montes_field_new(f, NULL, &field));
    montes_poly_free(f);
    return field;
}

#endif

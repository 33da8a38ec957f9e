/* Writing the answer of a task. `name` is the value's name in a record, and NULL elsewhere. */
#ifndef ANSWER_H
#define ANSWER_H

#include "job.h"

size_t open_value(job *j, const char *name, tag tag);
void close_value(job *j, size_t start);

/* The statement that follows writes the items. It may return, but not `break`. */
#define NESTED(name, tag) \
    for (size_t start_ = open_value(j, name, tag), once_ = 1; once_; close_value(j, start_), once_ = 0)
#define LIST(name) NESTED(name, TAG_LIST)
#define RECORD(name) NESTED(name, TAG_RECORD)

void put_limbs(job *j, const char *name, bool negative, const uint64_t *limbs, size_t count);
void put_word(job *j, const char *name, uint64_t n);
void put_signed(job *j, const char *name, int64_t n);
void put_boolean(job *j, const char *name, bool holds);
void put_text(job *j, const char *name, const char *text);
/* With the denominator 0 it is infinite. */
void put_fraction(job *j, const char *name, int64_t numerator, uint64_t denominator);
/* An integer, or infinity for MONTES_INFINITY. */
void put_valuation(job *j, const char *name, int64_t v);
void put_integer(job *j, const char *name, const montes_int *n);
void put_row(job *j, const char *name, tag tag, const montes_poly *poly);
void put_relative(job *j, const char *name, const montes_relative_poly *poly);
void put_function(job *j, const char *name, const montes_function *function);
void put_local(job *j, const char *name, const montes_completion_poly *poly);

/* Writes the output of a function of the library, as one of the kinds below:
 * `PUT(word, "e", montes_prime_ramification_index, P)`. It returns if the function fails. */
#define PUT(kind, name, function, ...)                       \
    do {                                                     \
        GET(kind##_output, output_, function, __VA_ARGS__);  \
        take_##kind(j, name, output_);                       \
    } while (0)

#define OUTPUT(kind, type, put, release)                             \
    typedef type kind##_output;                                      \
    static inline void take_##kind(job *j, const char *name, type x) { put, release(x); }

OUTPUT(word, uint64_t, put_word(j, name, x), (void))
OUTPUT(size, size_t, put_word(j, name, x), (void))
OUTPUT(valuation, int64_t, put_valuation(j, name, x), (void))
OUTPUT(boolean, bool, put_boolean(j, name, x), (void))
OUTPUT(text, char *, put_text(j, name, x), montes_string_free)
OUTPUT(integer, montes_int *, put_integer(j, name, x), free_int)
OUTPUT(row, montes_poly *, put_row(j, name, TAG_LIST, x), free_poly)
OUTPUT(rational, montes_poly *, put_row(j, name, TAG_RATIONAL, x), free_poly)
OUTPUT(polynomial, montes_poly *, put_row(j, name, TAG_POLYNOMIAL, x), free_poly)
OUTPUT(element, montes_poly *, put_row(j, name, TAG_ELEMENT, x), free_poly)
OUTPUT(unramified, montes_poly *, put_row(j, name, TAG_UNRAMIFIED, x), free_poly)
OUTPUT(relative, montes_relative_poly *, put_relative(j, name, x), free_relative_poly)
OUTPUT(function, montes_function *, put_function(j, name, x), free_function)
OUTPUT(local, montes_completion_poly *, put_local(j, name, x), free_completion_poly)

/* Writes a list, of `function(handle, i, &output)` for each i below the output of `counter(handle, &count)`. */
#define PUT_ALL(kind, name, counter, function, handle)                                    \
    do {                                                                                  \
        GET(size_t, count_, counter, handle);                                             \
        LIST(name) for (size_t i_ = 0; i_ < count_; i_++) PUT(kind, NULL, function, handle, i_); \
    } while (0)

#endif

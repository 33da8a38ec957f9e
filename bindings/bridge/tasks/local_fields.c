/* The tasks on local fields. One is written [p] or [p, U, E], where U is a row in t. E, like any element, is a list of
 * rows in t: its coefficients in x. A polynomial over the field is a list of elements. */
#include "local_fields.h"

#include <stdio.h>

HANDLE_TYPE(local_extension)

static montes_status make_local_field(job *j, kept *K, const value *key) {
    MAKE(int, p, read_int, j, item(key, 0));
    OWNED(poly, U);
    OWNED(completion_poly, E);
    if (item(key, 1)) TRY(read_row(j, item(key, 1), &U));
    if (item(key, 2)) TRY(read_local(j, item(key, 2), &E));
    return montes_local_field_new(p, U, E, j->options, (void *)&K->handle);
}

static const recipe local_field = {make_local_field, free_local_field};
#define LOCAL_FIELD(K, i) GET(const kept *, K, recall, j, &local_field, NULL, ARG(i))

montes_status put_local_field(job *j, const char *name, const montes_local_field *K) {
    GET(size_t, slopes, montes_local_field_slope_count, K);
    RECORD(name) {
        PUT(integer, "p", montes_local_field_p, K);
        PUT(unramified, "unramified", montes_local_field_unramified_polynomial, K);
        PUT(local, "eisenstein", montes_local_field_eisenstein_polynomial, K);
        PUT(word, "e", montes_local_field_ramification_index, K);
        PUT(word, "f", montes_local_field_residue_degree, K);
        PUT(word, "c", montes_local_field_disc_valuation, K);
        LIST("slopes") for (size_t i = 0; i < slopes; i++) {
            uint64_t numerator;
            GET(uint64_t, denominator, montes_local_field_slope, K, i, &numerator);
            put_fraction(j, NULL, (int64_t)numerator, denominator);
        }
    }
    return MONTES_OK;
}

/* Arguments: a local field, and whether to give its canonical form. */
TASK(local_field) {
    LOCAL_FIELD(K, 0);
    OWNED(local_field, canonical);
    if (word_of(ARG(1))) TRY(montes_local_field_canonical(K->handle, j->options, &canonical));
    return put_local_field(j, NULL, canonical ? canonical : K->handle);
}

/* Arguments: an extension of a number field, and a prime of it. */
TASK(relative_completion) {
    PRIME(L, P);
    MAKE(local_field, K, montes_relative_prime_local_field, P->handle, j->options);
    return put_local_field(j, NULL, K);
}

/* Arguments: a local field, and an element. */
TASK(local_valuation) {
    LOCAL_FIELD(K, 0);
    MAKE(completion_poly, a, read_local, j, ARG(1));
    PUT(valuation, NULL, montes_local_field_valuation, K->handle, a, j->options);
    return MONTES_OK;
}

/* The library takes a polynomial over a local field as text. The caller frees that, whatever the status. */
static montes_status as_text(job *j, const value *polynomial, char **text) {
    size_t length = 0, exponent = 0;
    FOR_EACH(coefficient, polynomial) {
        MAKE(completion_poly, c, read_local, j, coefficient);
        GET(char *, term, montes_completion_poly_to_text, c, j->options);
        char *longer = realloc(*text, length + strlen(term) + 32);
        if (longer) *text = longer, length += sprintf(longer + length, "%s(%s)*y^%zu", length ? "+" : "", term, exponent++);
        montes_string_free(term);
        if (!longer) return no_memory();
    }
    return length ? MONTES_OK : refuse(MONTES_ERROR_CONSTANT_POLYNOMIAL, "the polynomial is 0");
}

static montes_status put_image(job *j, const char *name, const montes_local_extension *X, const char *generator) {
    MAKE(completion_poly, a, montes_completion_poly_parse, generator, j->options);
    PUT(local, name, montes_local_extension_image, X, a, word_of(ARG(2)), j->options);
    return MONTES_OK;
}

/* Arguments: a local field, a squarefree polynomial, the precision, and what is wanted of each irreducible factor:
 * "factors", "extensions", or "roots", which leaves out those of degree above 1. */
TASK(local_factors) {
    LOCAL_FIELD(K, 0);
    __attribute__((cleanup(release_array))) char *text = NULL;
    TRY(as_text(j, ARG(1), &text));
    HANDLES(local_extension, all, item_count(ARG(1)));
    GET(size_t, count, montes_local_field_extensions, K->handle, text, j->options, all.count, all.at);
    const char *wanted = text_of(ARG(3));
    uint64_t precision = word_of(ARG(2));
    LIST(NULL) for (size_t i = 0; i < count; i++) {
        const montes_local_extension *X = all.at[i];
        GET(uint64_t, e, montes_local_extension_ramification_index, X);
        GET(uint64_t, f, montes_local_extension_residue_degree, X);
        if (!strcmp(wanted, "roots")) {
            if (e * f == 1) PUT(local, NULL, montes_local_extension_root, X, precision, j->options);
        } else if (!strcmp(wanted, "factors")) RECORD(NULL) {
            HANDLES(completion_poly, factor, e * f + 1);
            TRY(montes_local_extension_factor(X, precision, j->options, factor.count, factor.at));
            LIST("factor") for (size_t k = 0; k < factor.count; k++) put_local(j, NULL, factor.at[k]);
            put_word(j, "e", e), put_word(j, "f", f);
        } else RECORD(NULL) {
            MAKE(local_field, L, montes_local_extension_field, X, j->options);
            TRY(put_local_field(j, "field", L));
            PUT(local, "root", montes_local_extension_root, X, precision, j->options);
            TRY(put_image(j, "imageOfX", X, "x"));
            TRY(put_image(j, "imageOfT", X, "t"));
        }
    }
    return MONTES_OK;
}

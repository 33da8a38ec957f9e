/*
 * What every file of the gp plugin has. The files import in this order, each only from those before it:
 * convert, shield, call, fields, global and local, and then those that only define gp functions.
 *
 * A function here raises PARI's error for a bad argument, and leaves garbage on the stack, unless it says otherwise.
 */
#ifndef PLUGIN_H
#define PLUGIN_H

#include <montes_pari.h>

#include "bridge.h"

/* gp loads plugins with RTLD_GLOBAL, so all else is hidden, and these stay out of the montes_ prefix. */
#define GP_FUNCTION __attribute__((visibility("default")))

/* A call of a gp function, and the field as the user gave it. What does not apply is NULL. */
typedef struct {
    const char *function;
    /* Where the stack stood before the call. */
    pari_sp top;
    /* The field as the bridge takes it. */
    GEN written;
    /* A number field, which can be the base of the extension that g defines. */
    GEN T, nf, g;
    /* A curve, and an element of F_q if that is given by t_FFELTs. */
    GEN characteristic, ff;
    /* The curve's variable of the base, and its other one. */
    long t, x;
    /* The prime number and the prime that were read last, for PARI's errors to name. */
    GEN p, pr;
    /* Whether to override the setting "factor_effort" with 0. */
    bool least_effort;
} field;

static inline field no_field(const char *function) { return (field){.function = function, .top = avma}; }

/* Clears the stack of the call, but for its result and the outputs that are not NULL. */
static inline GEN finish_with(const field *K, GEN result, GEN *first, GEN *second) {
    GEN all = gerepilecopy(K->top, mkvec3(result, first ? *first : gen_0, second ? *second : gen_0));
    if (first) *first = gel(all, 2);
    if (second) *second = gel(all, 3);
    return gel(all, 1);
}

static inline GEN finish(const field *K, GEN result) { return gerepilecopy(K->top, result); }

/* The matrix of the first two entries of each vector, such as a factorization. */
static inline GEN two_columns(GEN pairs) {
    GEN matrix = zeromatcopy(lg(pairs) - 1, 2);
    for (long i = 1; i < lg(pairs); i++)
        gcoeff(matrix, i, 1) = gmael(pairs, i, 1), gcoeff(matrix, i, 2) = gmael(pairs, i, 2);
    return matrix;
}

static inline GEN checked_int(const field *K, GEN n) {
    if (typ(n) != t_INT) pari_err_TYPE(K->function, n);
    return n;
}

static inline GEN checked_precision(const field *K, long r) {
    if (r <= 0) pari_err_DOMAIN(K->function, "precision", "<=", gen_0, stoi(r));
    return stoi(r);
}

#endif

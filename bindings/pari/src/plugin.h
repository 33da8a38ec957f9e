/* What the files of the gp plugin share. */
#ifndef PLUGIN_H
#define PLUGIN_H

#include <pari/pari.h>

#include "bridge.h"

_Static_assert(sizeof(ulong) == sizeof(uint64_t), "PARI's words must be the library's limbs");

/* gp loads plugins with RTLD_GLOBAL, so all else is hidden, and these stay out of the montes_ prefix. */
#define GP_FUNCTION __attribute__((visibility("default")))

/* A field as the user gave it, in a call of `function`. `nf` is NULL if only the polynomial is known. */
typedef struct {
    const char *function;
    GEN T, nf;
} field;

/* An element of a field. Each part is a rational number or a polynomial in the variable of T. */
typedef struct {
    GEN numerator, denominator;
} quotient;

/* arguments.c. Each raises PARI's error for a bad argument, and leaves garbage on the stack. */
field read_field(const char *function, GEN x);
quotient read_element(field K, GEN x);
GEN poly_to_row(GEN x);
GEN row_to_poly(GEN row, long variable);

/* A task of the bridge, in a call of `function`. */
typedef struct {
    const char *function, *task;
    /* The arguments: a t_VEC of t_VECs of integers. */
    GEN rows;
    /* What PARI's errors name, if a polynomial has a repeated factor or a number is not prime. Either can be NULL. */
    GEN T, p;
    /* Whether to override the setting "factor_effort" with 0. */
    bool least_effort;
} request;

/* call.c. Each gives the rows of the answer, or raises PARI's error. */
GEN call_rows(request r);
/* Runs a task on K.T, the t_VEC `ints` and the further rows in `rest`. */
GEN call(field K, const char *task, GEN ints, GEN rest, bool least_effort);
/* The same for a task at one prime. */
GEN call_at(field K, const char *task, GEN p, GEN rest);

/* settings.c */
void choose_settings(bridge_setting *settings);
GEN setting_value(const char *function, int setting);

/* shield.c */
void prepare_shield(void);
/* Runs the request, and then `finish` on its reply, where no signal and no thread cancellation can leave
 * either. `finish` must return. What was put off is delivered before this returns. */
void run_shielded(bridge_request *request, bridge_reply *reply, void (*finish)(bridge_reply *, void *), void *data);

/* global.c */
GEN global_index(GEN x);
/* The primes of the integer `disc` that addprimes was given, and those that are no greater than a bound. */
GEN registered_primes(const char *function, GEN disc);
GEN primes_up_to(const char *function, GEN bound, GEN disc);
void warn_unproved(GEN n);
/* Clears the stack down to `top`, but for the result and the outputs that are not NULL. */
GEN keep(pari_sp top, GEN result, GEN *first, GEN *second);

/* local.c */
GP_FUNCTION GEN gp_montes_primedec(GEN x, GEN p, long largest_f);

#endif

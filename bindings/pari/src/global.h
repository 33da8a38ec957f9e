/* Orders over Q, PARI's [T, listP], and what helps to factor. */
#ifndef GLOBAL_H
#define GLOBAL_H

#include "call.h"
#include "fields.h"

/* Which order is wanted. */
typedef struct {
    field K;
    GEN primes;
    /* Whether to leave all other primes alone. */
    bool local;
    /* The order should be maximal at the primes of these integers, where 0 stands for all. */
    GEN promised;
} order;

/* `x` is a field, or [T, listP]. */
order read_order(const char *function, GEN x);
/* Runs a task on the field, the primes, `local` and `flag`, whose answer has the member "unfactored". It sets
 * `*assumed` to that or, if `assumed` is NULL, warns unless the order is proved to be what was asked for. */
const value *ask_order(order *o, const char *task, long flag, GEN *assumed);

/* The primes of the integer `disc` that addprimes was given, and those that are no greater than a bound. */
GEN registered_primes(const char *function, GEN disc);
GEN primes_up_to(const char *function, GEN bound, GEN disc);
void warn_unproved(GEN n);

#endif

/*
 * Runs one whole task of a host, such as gp or GAP, through the C API.
 *
 * Hosts leave by longjmp and move their objects. So a host writes its arguments as rows before the task,
 * and reads rows after it. In between nothing of the host runs but `stop`, and no handle outlives the task.
 *
 *   task              arguments                          answer
 *   "splitting"       f, [p]                             [index], then [e, f] of each prime
 *   "disc_valuation"  f, [p]                             [v_p(disc K)]
 *   "primes"          f, [p], [largest f or 0, inverse]  [index], then for each prime [e, f], its generator
 *                                                        and, if `inverse`, b with P^-1 = (1, b/p)
 *   "valuations"      f, [p], elements...                the valuations of each element
 *   "padic_factors"   f, [p], [precision]                for each factor [multiplicity], the factor
 *   "order"           f, primes, [local, basis]          [disc, index], its primes, their exponents, what is
 *                                                        unfactored and, if `basis`, the Hermite basis
 *
 * A `local` order is maximal at the primes and factors nothing. Otherwise the primes only help to factor.
 */
#ifndef BRIDGE_H
#define BRIDGE_H

#include "rows.h"

/* The settings are the limits, under their numbers, and then the number of threads. */
enum { BRIDGE_THREADS = MONTES_LIMIT_FACTOR_EFFORT + 1, BRIDGE_SETTINGS };
extern const char *const bridge_setting_names[BRIDGE_SETTINGS];
uint64_t bridge_default(int setting);

typedef struct {
    const char *task;
    const uint64_t *arguments;
    size_t argument_count;
    uint64_t settings[BRIDGE_SETTINGS];
    /* It cancels the task by returning a value other than 0. */
    montes_progress_callback stop;
    void *stop_data;
} bridge_request;

typedef struct {
    montes_status status;
    char message[512];
    /* The caller frees `answer.words`, whatever the status. */
    rows answer;
} bridge_reply;

void bridge_run(const bridge_request *request, bridge_reply *reply);

#endif

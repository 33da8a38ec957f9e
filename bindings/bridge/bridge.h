/*
 * Runs one whole task of a host, such as gp or GAP, through the C API.
 *
 * Hosts leave by longjmp and move their objects. So a host writes its arguments as values before the task, and reads
 * a value after it. In between nothing of the host runs but the callback, and the host never sees a handle.
 *
 * The tasks are in tasks/, each under a comment that gives its arguments. fields.h says how a field, a prime and an
 * element are written.
 */
#ifndef BRIDGE_H
#define BRIDGE_H

#include <montes.h>

#include "values.h"

/* The settings are the limits and the number of threads, in the order in which gp lists them. A new one goes last. */
enum { BRIDGE_THREADS = MONTES_LIMIT_FACTOR_EFFORT + 1, BRIDGE_SETTINGS = MONTES_LIMIT_SPLITTING_DEGREE + 2 };
static inline int limit_of_setting(int setting) { return setting - (setting > BRIDGE_THREADS); }
extern const char *const bridge_setting_names[BRIDGE_SETTINGS];

/* A setting that is not chosen has the library's default. */
typedef struct {
    bool chosen;
    uint64_t value;
} bridge_setting;

typedef struct {
    const char *task;
    /* A list. */
    const value *arguments;
    bridge_setting settings[BRIDGE_SETTINGS];

    /* After a success, the answer, which the host frees. */
    value *answer;
    /* After a failure, what describes it. */
    const char *status_name;
    char message[512];
} bridge_call;

/* The host has given `options` its callback. This adds the settings. */
montes_status bridge_run(bridge_call *call, montes_options *options);

#endif

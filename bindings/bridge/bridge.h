/*
 * Runs one whole task of a host, such as gp or GAP, through the C API.
 *
 * Hosts leave by longjmp and move their objects. So a host writes its arguments as rows before the task,
 * and reads rows after it. In between nothing of the host runs but `stop`, and no handle outlives the task.
 * `bridge_run` is the only way in: a host calls no function of the library itself.
 *
 * The tasks are in tasks/, each under a comment that gives its rows.
 */
#ifndef BRIDGE_H
#define BRIDGE_H

#include "rows.h"

/* The settings are the limits, under their numbers, and then the number of threads. */
enum { BRIDGE_THREADS = MONTES_LIMIT_FACTOR_EFFORT + 1, BRIDGE_SETTINGS };
extern const char *const bridge_setting_names[BRIDGE_SETTINGS];

/* A setting that is not chosen has the library's default. */
typedef struct {
    bool chosen;
    uint64_t value;
} bridge_setting;

typedef struct {
    const char *task;
    const uint64_t *arguments;
    size_t argument_count;
    bridge_setting settings[BRIDGE_SETTINGS];
    /* It cancels the task by returning a value other than 0. */
    montes_progress_callback stop;
    void *stop_data;
} bridge_request;

typedef struct {
    montes_status status;
    /* These two describe a failure. */
    const char *status_name;
    char message[512];
    /* The caller frees `answer.words`, whatever the status. */
    rows answer;
} bridge_reply;

void bridge_run(const bridge_request *request, bridge_reply *reply);

#endif

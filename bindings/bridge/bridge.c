#include <stdio.h>
#include <string.h>

#include "task.h"

HANDLE_TYPE(options)

const char *const bridge_setting_names[BRIDGE_SETTINGS] = {
    [MONTES_LIMIT_DEGREE] = "degree",
    [MONTES_LIMIT_POLY_BYTES] = "poly_bytes",
    [MONTES_LIMIT_NESTING] = "nesting",
    [MONTES_LIMIT_PRIME_BITS] = "prime_bits",
    [MONTES_LIMIT_PRECISION] = "precision",
    [MONTES_LIMIT_RESULT_BYTES] = "result_bytes",
    [MONTES_LIMIT_MEMORY_BYTES] = "memory_bytes",
    [MONTES_LIMIT_FACTOR_EFFORT] = "factor_effort",
    [BRIDGE_THREADS] = "threads",
};

/* It is complete once the plugin has loaded. */
static task *tasks;

void register_task(task *t) {
    t->next = tasks;
    tasks = t;
}

static montes_status set_options(montes_options *options, const bridge_request *request) {
    for (int i = 0; i < BRIDGE_SETTINGS; i++) {
        bridge_setting setting = request->settings[i];
        if (!setting.chosen) continue;
        TRY(i == BRIDGE_THREADS ? montes_options_set_threads(options, setting.value)
                                : montes_options_set_limit(options, i, setting.value));
    }
    return montes_options_set_callback(options, request->stop, request->stop_data);
}

static montes_status run(const task *t, const bridge_request *request, rows *answer) {
    OWNED(options, options);
    TRY(montes_options_new(&options));
    TRY(set_options(options, request));
    return t->run(&(job){request->arguments, request->argument_count, answer, options});
}

void bridge_run(const bridge_request *request, bridge_reply *reply) {
    const task *t = tasks;
    while (t && strcmp(t->name, request->task)) t = t->next;
    reply->answer = (rows){0};
    reply->status = t ? run(t, request, &reply->answer) : MONTES_ERROR_INTERNAL;
    if (reply->status == MONTES_OK) return;
    const char *message = reply->answer.exhausted ? "there is no memory for the result" : montes_last_error();
    snprintf(reply->message, sizeof reply->message, "%s", t ? message : "there is no such task");
    reply->status_name = montes_status_name(reply->status);
}

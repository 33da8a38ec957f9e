#include <stdio.h>

#include "task.h"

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
    [MONTES_LIMIT_SPLITTING_DEGREE + 1] = "splitting_degree",
};

/* It is complete once the plugin has loaded. */
static task *tasks;

void register_task(task *t) {
    t->next = tasks;
    tasks = t;
}

static montes_status run(const bridge_call *call, montes_options *options, job *j) {
    const task *t = tasks;
    while (t && strcmp(t->name, call->task)) t = t->next;
    if (!t) return refuse(MONTES_ERROR_INTERNAL, "there is no such task");
    for (int i = 0; i < BRIDGE_SETTINGS; i++) {
        uint64_t chosen = call->settings[i].value;
        if (!call->settings[i].chosen) continue;
        TRY(i == BRIDGE_THREADS ? montes_options_set_threads(options, chosen)
                                : montes_options_set_limit(options, limit_of_setting(i), chosen));
        if (i != BRIDGE_THREADS) j->limits = hash_words(j->limits, (uint64_t[]){i + 1, chosen}, 2);
    }
    TRY(t->run(j));
    return j->failure;
}

montes_status bridge_run(bridge_call *call, montes_options *options) {
    job j = {.arguments = call->arguments, .options = options};
    montes_status status = run(call, options, &j);
    call->answer = status == MONTES_OK ? (value *)j.words : NULL;
    if (status != MONTES_OK) {
        snprintf(call->message, sizeof call->message, "%s", montes_last_error());
        call->status_name = montes_status_name(status);
        free(j.words);
    }
    return_loans(&j);
    return status;
}

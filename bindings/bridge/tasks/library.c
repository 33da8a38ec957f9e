/* The tasks that describe the library. They take no arguments. */
#include <string.h>

#include "task.h"

/* Answer: the value of each setting, in the order of their names. */
TASK(settings) {
    size_t threads;
    TRY(rows_begin(j->out, BRIDGE_SETTINGS));
    for (int limit = 0; limit < BRIDGE_THREADS; limit++) {
        uint64_t value;
        TRY(montes_options_limit(j->options, limit, &value));
        TRY(rows_put_word(j->out, value));
    }
    TRY(montes_options_threads(j->options, &threads));
    return rows_put_word(j->out, threads);
}

/* Answer: the characters of the version. */
TASK(version) {
    const char *text = montes_version();
    TRY(rows_begin(j->out, strlen(text)));
    while (*text) TRY(rows_put_int64(j->out, *text++));
    return MONTES_OK;
}

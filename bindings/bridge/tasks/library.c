/* The tasks on the library itself. */
#include "task.h"

TASK(settings) {
    RECORD(NULL) for (int i = 0; i < BRIDGE_SETTINGS; i++) {
        if (i == BRIDGE_THREADS) PUT(size, bridge_setting_names[i], montes_options_threads, j->options);
        else PUT(word, bridge_setting_names[i], montes_options_limit, j->options, limit_of_setting(i));
    }
    return MONTES_OK;
}

TASK(version) {
    put_text(j, NULL, montes_version());
    return MONTES_OK;
}

/* Argument: a field, which is only checked. */
TASK(field) {
    FIELD(K);
    put_boolean(j, NULL, true);
    return MONTES_OK;
}

TASK(forget) {
    empty_cache();
    put_boolean(j, NULL, true);
    return MONTES_OK;
}

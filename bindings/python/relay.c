/*
 * Stands between the library's progress callback and Python.
 *
 * The library can call back millions of times a second, and each entry into Python waits for the GIL.
 * This passes on ten calls a second, and none once the interpreter is closing.
 */
#define _POSIX_C_SOURCE 200809L

#include <pthread.h>
#include <stdatomic.h>
#include <time.h>
#include <unistd.h>

#include "montes.h"
#include "relay.h"

enum { INTERVAL_MS = 100, CLOSING_WAIT_MS = 1000 };

static _Thread_local int64_t due_ms;
static _Atomic(montes_progress_callback) target;
static atomic_int in_python;

void relay_open(montes_progress_callback callback) { target = callback; }

/* A call that is on its way into Python must arrive before the interpreter is gone. */
void relay_close(void) {
    const struct timespec millisecond = {0, 1000000};
    target = NULL;
    for (int waited = 0; in_python > 0 && waited < CLOSING_WAIT_MS; waited++) nanosleep(&millisecond, NULL);
}

void relay_pass_next(void) { due_ms = 0; }

static int64_t now_ms(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void sleep_until_exit(void *unused) {
    (void)unused;
    for (;;) pause();
}

/* While Python closes, it ends each thread that asks for the GIL by unwinding its stack, which the library's frames
 * would turn into an abort. The unwinding stops here, and the thread ends with the process. */
static int enter_python(montes_progress_callback callback, const char *stage, uint64_t done, uint64_t total, void *data) {
    int stop;
    pthread_cleanup_push(sleep_until_exit, NULL);
    stop = callback(stage, done, total, data);
    pthread_cleanup_pop(0);
    return stop;
}

int relay_progress(const char *stage, uint64_t done, uint64_t total, void *data) {
    if (now_ms() < due_ms) return 0;
    in_python++;
    montes_progress_callback callback = target;
    int stop = callback ? enter_python(callback, stage, done, total, data) : 0;
    in_python--;
    due_ms = now_ms() + INTERVAL_MS;
    return stop;
}

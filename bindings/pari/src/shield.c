/* Keeps PARI's three ways of leaving a computation away from the library's frames: the longjmp of a signal,
 * the cancellation of a parallel worker, and the longjmp of its GMP allocator. */
#include <gmp.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>

#include "plugin.h"

#include <pari/paripriv.h>

static _Thread_local bool inside_library;
static void *(*host_allocate)(size_t);
static void *(*host_reallocate)(void *, size_t, size_t);

/* The library asks the system before it needs much memory, and a refusal is then an ordinary error. One that
 * comes later ends the process, as it does in FLINT: a longjmp could leave FLINT's caches half written. */
static void *granted(void *memory) {
    if (memory) return memory;
    fputs("montes: out of memory inside GMP\n", stderr);
    abort();
}

/* gp has set GMP's allocator to malloc with a PARI error on failure, so either can free the other's memory. */
static void *allocate(size_t size) { return inside_library ? granted(malloc(size)) : host_allocate(size); }

static void *reallocate(void *memory, size_t old_size, size_t size) {
    return inside_library ? granted(realloc(memory, size)) : host_reallocate(memory, old_size, size);
}

void guard_gmp_allocator(void) {
    void (*host_free)(void *, size_t);
    if (host_allocate) return;
    mp_get_memory_functions(&host_allocate, &host_reallocate, &host_free);
    mp_set_memory_functions(allocate, reallocate, host_free);
}

typedef struct {
    bridge_request *request;
    bridge_reply *reply;
    /* The calling thread's PARI_SIGINT_pending, or NULL if its caller has blocked signals. */
    volatile int *signal;
    atomic_bool abandoned;
    pthread_t helper;
} shield;

static int should_stop(const char *stage, uint64_t done, uint64_t total, void *data) {
    shield *s = data;
    (void)stage, (void)done, (void)total;
    return (s->signal && *s->signal) || s->abandoned;
}

static void *run_here(void *data) {
    shield *s = data;
    inside_library = true;
    bridge_run(s->request, s->reply);
    inside_library = false;
    return NULL;
}

/* The helper and the library's own threads, which inherit its mask, must never run PARI's signal handlers. */
static bool start_helper(shield *s) {
    sigset_t all, old;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &old);
    bool started = !pthread_create(&s->helper, NULL, run_here, s);
    pthread_sigmask(SIG_SETMASK, &old, NULL);
    return started;
}

static void abandon_helper(void *data) {
    shield *s = data;
    s->abandoned = true;
    pthread_join(s->helper, NULL);
    free(s->reply->answer.words);
}

/* PARI stops a worker with pthread_cancel, which a thread can only notice by unwinding. So the worker waits
 * here, where it may unwind, while the library runs on the helper. */
static void await_helper(shield *s, int cancel_state) {
    pthread_cleanup_push(abandon_helper, s);
    pthread_setcancelstate(cancel_state, NULL);
    pthread_join(s->helper, NULL);
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL);
    pthread_cleanup_pop(0);
}

static void run(shield *s, int cancel_state) {
    uint64_t *threads = &s->request->settings[BRIDGE_THREADS];
    bool worker = mt_is_thread();
    if (worker) *threads = 1;
    if ((worker || *threads != 1) && start_helper(s)) {
        await_helper(s, cancel_state);
    } else {
        *threads = 1;
        run_here(s);
    }
}

void run_shielded(bridge_request *request, bridge_reply *reply, void (*finish)(bridge_reply *, void *), void *data) {
    shield s = {.request = request, .reply = reply, .signal = PARI_SIGINT_block ? NULL : &PARI_SIGINT_pending};
    int cancel_state;
    request->stop = should_stop;
    request->stop_data = &s;
    BLOCK_SIGINT_START
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
    run(&s, cancel_state);
    finish(reply, data);
    free(reply->answer.words);
    pthread_setcancelstate(cancel_state, NULL);
    BLOCK_SIGINT_END
}

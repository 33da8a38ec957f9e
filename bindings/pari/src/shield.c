/* Keeps PARI's three ways of leaving a computation away from the library's frames: the longjmp of a signal,
 * the cancellation of a parallel worker, and the longjmp of its GMP allocator.
 *
 * No other file of the plugin may call the bridge or the library. The build fails if one does. */
#include <gmp.h>
#include <pthread.h>
#include <signal.h>
#include <sys/mman.h>
#include <time.h>
#include <ucontext.h>

#include "plugin.h"

#include <pari/paripriv.h>

/* The library's stack in a worker is as large as a main thread's usually is. Its lowest bytes catch an overflow. */
enum { STACK_BYTES = 8 << 20, GUARD_BYTES = 1 << 16 };
/* How long the library runs in a worker before it pauses, to let the worker be cancelled. */
enum { BETWEEN_PAUSES_MS = 10 };

typedef struct {
    const bridge_request *request;
    bridge_reply *reply;
    /* The calling thread's PARI_SIGINT_pending, or NULL if its caller has blocked signals. */
    volatile int *signal;
    /* The rest is for a call in a worker. */
    bool can_pause, finished, abandoned;
    int64_t pause_due_ms;
    ucontext_t *worker, *library;
} shield;

/* This thread's call of the library, if it is in one. */
static _Thread_local shield *current;
static pthread_key_t stack_key;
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
static void *allocate(size_t size) { return current ? granted(malloc(size)) : host_allocate(size); }

static void *reallocate(void *memory, size_t old_size, size_t size) {
    return current ? granted(realloc(memory, size)) : host_reallocate(memory, old_size, size);
}

static void unmap_stack(void *stack) { munmap(stack, STACK_BYTES); }

void prepare_shield(void) {
    void (*host_free)(void *, size_t);
    if (host_allocate) return;
    if (pthread_key_create(&stack_key, unmap_stack)) pari_err(e_MEM);
    mp_get_memory_functions(&host_allocate, &host_reallocate, &host_free);
    mp_set_memory_functions(allocate, reallocate, host_free);
}

/* Each switch of stacks sets the signal mask, and a thread that unblocks a signal takes one that still waits for the
 * main thread. PARI's handler would then jump from the worker to the main thread's stack. So a worker blocks all
 * but its own faults for good. */
static void leave_signals_to_main_thread(void) {
    sigset_t blocked;
    sigfillset(&blocked);
    sigdelset(&blocked, SIGSEGV);
    sigdelset(&blocked, SIGBUS);
    sigdelset(&blocked, SIGFPE);
    sigdelset(&blocked, SIGILL);
    pthread_sigmask(SIG_BLOCK, &blocked, NULL);
}

/* The stack that this worker keeps for the library until it ends, or NULL if there is no memory. */
static void *library_stack(void) {
    void *stack = pthread_getspecific(stack_key);
    if (stack) return stack;
    leave_signals_to_main_thread();
    stack = mmap(NULL, STACK_BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
    if (stack == MAP_FAILED) return NULL;
    if (!mprotect(stack, GUARD_BYTES, PROT_NONE) && !pthread_setspecific(stack_key, stack)) return stack;
    unmap_stack(stack);
    return NULL;
}

static int64_t now_ms(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static int should_stop(const char *stage, uint64_t done, uint64_t total, void *data) {
    shield *s = data;
    (void)stage, (void)done, (void)total;
    if (s->can_pause && !s->abandoned && now_ms() >= s->pause_due_ms) swapcontext(s->library, s->worker);
    return (s->signal && *s->signal) || s->abandoned;
}

static void run_library(void) {
    bridge_run(current->request, current->reply);
    current->finished = true;
}

/* Runs the library on its own stack, until it has finished or pauses. */
static void resume_library(shield *s) {
    s->pause_due_ms = now_ms() + BETWEEN_PAUSES_MS;
    swapcontext(s->worker, s->library);
}

/* A cancelled worker first lets the paused library stop, and free what it holds. */
static void abandon(void *data) {
    shield *s = data;
    s->abandoned = true;
    resume_library(s);
    current = NULL;
    free(s->reply->answer.words);
}

static void allow_cancellation(shield *s, int cancel_state) {
    pthread_cleanup_push(abandon, s);
    pthread_setcancelstate(cancel_state, NULL);
    pthread_testcancel();
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL);
    pthread_cleanup_pop(0);
}

/* PARI stops a worker with pthread_cancel, which a thread can only notice by unwinding its stack. So the library
 * runs on another stack, and the worker asks whether it is cancelled only while it is back on its own. */
static void run_in_worker(shield *s, void *stack, int cancel_state) {
    ucontext_t worker, library;
    getcontext(&library);
    library.uc_stack = (stack_t){.ss_sp = stack, .ss_size = STACK_BYTES};
    library.uc_link = &worker;
    /* Unlike sigfillset, this also holds back the signal of a cancellation that was already on its way. */
    memset(&library.uc_sigmask, 0xff, sizeof library.uc_sigmask);
    makecontext(&library, run_library, 0);
    s->worker = &worker;
    s->library = &library;
    s->can_pause = true;
    for (resume_library(s); !s->finished; resume_library(s)) allow_cancellation(s, cancel_state);
    s->worker = s->library = NULL;
}

void run_shielded(bridge_request *request, bridge_reply *reply, void (*finish)(bridge_reply *, void *), void *data) {
    shield s = {.request = request, .reply = reply, .signal = PARI_SIGINT_block ? NULL : &PARI_SIGINT_pending};
    int cancel_state;
    request->stop = should_stop;
    request->stop_data = &s;
    /* In a worker this also makes cancellation wait for a cancellation point. */
    BLOCK_SIGINT_START
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
    /* A worker that gets no stack runs the call to its end. */
    void *stack = mt_is_thread() ? library_stack() : NULL;
    current = &s;
    if (stack) run_in_worker(&s, stack, cancel_state);
    else run_library();
    current = NULL;
    finish(reply, data);
    free(reply->answer.words);
    pthread_setcancelstate(cancel_state, NULL);
    BLOCK_SIGINT_END
}

/*
 * libmontes in a C program on libpari: conversions to and from GEN in linear time, and a shield for the calls.
 * Link with -lpari -lgmp -pthread too. It needs the compiler's default, GNU, dialect of C or C++.
 * SPDX-License-Identifier: MIT
 *
 * PARI has three ways to leave a computation: the longjmp of a signal such as Ctrl-C, the cancellation of a parallel
 * worker, and the longjmp of its GMP allocator. None may cross the library's frames. So make every call of the
 * library, these conversions included, inside montes_pari_shield.
 *
 * The rules of montes.h hold.
 */

#ifndef MONTES_PARI_H
#define MONTES_PARI_H

#include <gmp.h>
#include <pari/pari.h>
#include <pari/paripriv.h>
#include <pthread.h>
#include <signal.h>
#include <sys/mman.h>
#include <time.h>
#include <ucontext.h>

#include "montes.h"

#if BITS_IN_LONG != 64
#error "montes_pari.h needs a PARI with words of 64 bits"
#endif

/* Names that end in an underscore are no part of the interface. */

static inline montes_status montes_pari_refuse_(montes_status status, const char *message) {
    montes_set_last_error(message);
    return status;
}

/* PARI's own order of the limbs depends on its kernel. */
static inline size_t montes_pari_write_limbs_(GEN n, uint64_t *limbs) {
    size_t count = (size_t)lgefint(n) - 2;
    for (size_t k = 0; k < count; k++) limbs[k] = (uint64_t)*int_W(n, k);
    return count;
}

static inline GEN montes_pari_int_(bool negative, const uint64_t *limbs, size_t count) {
    if (!count) return gen_0;
    GEN n = negative ? cgetineg((long)count + 2) : cgetipos((long)count + 2);
    for (size_t k = 0; k < count; k++) *int_W(n, k) = (long)limbs[k];
    return n;
}

/* The t_VEC of the denominator, and of the numerators from the constant up, of a rational number or a polynomial. */
static inline GEN montes_pari_row_(GEN x) {
    GEN denominator, numerator = Q_remove_denom(x, &denominator);
    if (!denominator) denominator = gen_1;
    if (typ(numerator) == t_INT) return mkvec2(denominator, numerator);
    GEN row = cgetg(lg(numerator), t_VEC);
    gel(row, 1) = denominator;
    for (long i = 2; i < lg(row); i++) gel(row, i) = gel(numerator, i);
    return row;
}

/* The t_POL of such a vector, whose last numerator is not 0. */
static inline GEN montes_pari_poly_(GEN row, long variable) {
    GEN poly = cgetg(lg(row), t_POL);
    poly[1] = evalsigne(lg(row) > 2) | evalvarn(variable);
    for (long i = 2; i < lg(row); i++) gel(poly, i) = Qdivii(gel(row, i), gel(row, 1));
    return poly;
}

#define MONTES_PARI_TRY_(call)                    \
    do {                                          \
        montes_status status_ = (call);           \
        if (status_ != MONTES_OK) return status_; \
    } while (0)

#define MONTES_PARI_GIVEN_(pointer) \
    if (!(pointer)) return montes_pari_refuse_(MONTES_ERROR_NULL_POINTER, "`" #pointer "` is NULL")

/* Runs one conversion, and leaves on PARI's stack only what it writes to `result`, unless that is NULL. */
static inline montes_status montes_pari_convert_(montes_status (*convert)(const void *, long, void *), const void *in,
                                                 long variable, void *out, GEN *result) {
    pari_sp top = avma;
    volatile montes_status status = MONTES_OK;
    pari_CATCH(CATCH_ALL) { status = montes_pari_refuse_(MONTES_ERROR_OUT_OF_MEMORY, "PARI's stack is too small"); }
    pari_TRY {
        GEN made;
        status = convert(in, variable, result ? &made : out);
        if (status == MONTES_OK && result) *result = gerepilecopy(top, made);
    }
    pari_ENDCATCH
    if (status != MONTES_OK || !result) set_avma(top);
    return status;
}

static inline montes_status montes_pari_read_int_(const void *in, long variable, void *out) {
    GEN n = (GEN)in;
    uint64_t *limbs = (uint64_t *)new_chunk((size_t)lgefint(n));
    (void)variable;
    return montes_int_from_limbs(signe(n) < 0, limbs, montes_pari_write_limbs_(n, limbs), (montes_int **)out);
}

static inline montes_status montes_pari_make_int_(const void *in, long variable, void *out) {
    const montes_int *n = (const montes_int *)in;
    size_t count = 0;
    int sign = 0;
    (void)variable;
    MONTES_PARI_TRY_(montes_int_limb_count(n, &count));
    MONTES_PARI_TRY_(montes_int_sign(n, &sign));
    uint64_t *limbs = (uint64_t *)new_chunk(count + 1);
    MONTES_PARI_TRY_(montes_int_to_limbs(n, count, limbs));
    *(GEN *)out = montes_pari_int_(sign < 0, limbs, count);
    return MONTES_OK;
}

/** Makes an integer with the value of the t_INT `n`. Another type gives `MONTES_ERROR_INVALID_ARGUMENT`. */
static inline montes_status montes_int_from_gen(GEN n, montes_int **out) {
    MONTES_PARI_GIVEN_(n);
    if (typ(n) != t_INT) return montes_pari_refuse_(MONTES_ERROR_INVALID_ARGUMENT, "`n` is not a t_INT");
    return montes_pari_convert_(montes_pari_read_int_, n, 0, out, NULL);
}

/** Puts `n` on PARI's stack as a t_INT. If it does not fit, that is `MONTES_ERROR_OUT_OF_MEMORY`. */
static inline montes_status montes_int_to_gen(const montes_int *n, GEN *out) {
    MONTES_PARI_GIVEN_(out);
    return montes_pari_convert_(montes_pari_make_int_, n, 0, NULL, out);
}

static inline montes_status montes_pari_read_poly_(const void *in, long variable, void *out) {
    GEN row = montes_pari_row_((GEN)in);
    size_t length = (size_t)lg(row) - 2, count = 0;
    for (long i = 2; i < lg(row); i++) count += (size_t)lgefint(gel(row, i)) - 2;
    int64_t *sizes = (int64_t *)new_chunk(length + 1);
    uint64_t *limbs = (uint64_t *)new_chunk(count + 1), *next = limbs;
    for (size_t i = 0; i < length; i++) {
        size_t size = montes_pari_write_limbs_(gel(row, i + 2), next);
        sizes[i] = signe(gel(row, i + 2)) * (int64_t)size;
        next += size;
    }
    montes_int *denominator = NULL;
    MONTES_PARI_TRY_(montes_pari_read_int_(gel(row, 1), variable, &denominator));
    montes_status status = montes_poly_from_limbs(sizes, length, limbs, count, denominator, (montes_poly **)out);
    montes_int_free(denominator);
    return status;
}

static inline montes_status montes_pari_make_poly_(const void *in, long variable, void *out) {
    const montes_poly *poly = (const montes_poly *)in;
    size_t length = 0, count = 0;
    MONTES_PARI_TRY_(montes_poly_length(poly, &length));
    MONTES_PARI_TRY_(montes_poly_limb_count(poly, &count));
    int64_t *sizes = (int64_t *)new_chunk(length + 1);
    uint64_t *limbs = (uint64_t *)new_chunk(count + 1);
    MONTES_PARI_TRY_(montes_poly_to_limbs(poly, length, count, sizes, limbs));
    GEN row = cgetg((long)length + 2, t_VEC);
    for (size_t i = 0; i < length; limbs += labs(sizes[i++]))
        gel(row, i + 2) = montes_pari_int_(sizes[i] < 0, limbs, (size_t)labs(sizes[i]));
    montes_int *denominator = NULL;
    MONTES_PARI_TRY_(montes_poly_denominator(poly, &denominator));
    montes_status status = montes_int_to_gen(denominator, &gel(row, 1));
    montes_int_free(denominator);
    if (status == MONTES_OK) *(GEN *)out = montes_pari_poly_(row, variable);
    return status;
}

/**
 * Makes a polynomial from a t_INT, a t_FRAC, or a t_POL over those in the variable number `variable`.
 *
 * One in another variable gives `MONTES_ERROR_UNKNOWN_VARIABLE`, unless it is constant. Any other GEN gives
 * `MONTES_ERROR_INVALID_ARGUMENT`.
 */
static inline montes_status montes_poly_from_gen(GEN x, long variable, montes_poly **out) {
    MONTES_PARI_GIVEN_(x);
    if (typ(x) == t_POL ? !RgX_is_QX(x) : !is_rational_t(typ(x)))
        return montes_pari_refuse_(MONTES_ERROR_INVALID_ARGUMENT, "`x` is not a rational number or a polynomial over Q");
    if (typ(x) == t_POL && degpol(x) > 0 && varn(x) != variable)
        return montes_pari_refuse_(MONTES_ERROR_UNKNOWN_VARIABLE, "`x` is a polynomial in another variable");
    return montes_pari_convert_(montes_pari_read_poly_, x, variable, out, NULL);
}

/** Puts `poly` on PARI's stack as a t_POL in the variable number `variable`, where x has the number 0. */
static inline montes_status montes_poly_to_gen(const montes_poly *poly, long variable, GEN *out) {
    MONTES_PARI_GIVEN_(out);
    if (variable < 0 || variable > (long)MAXVARN)
        return montes_pari_refuse_(MONTES_ERROR_OUT_OF_RANGE, "`variable` is not the number of a variable");
    return montes_pari_convert_(montes_pari_make_poly_, poly, variable, NULL, out);
}

/** What runs inside the shield. `options` is new, and has a callback that must stay; its other settings can change. */
typedef montes_status (*montes_pari_work)(montes_options *options, void *data);

enum {
    /* The library's stack in a worker is as large as a main thread's usually is. Its lowest bytes catch an overflow. */
    MONTES_PARI_STACK_BYTES_ = 8 << 20,
    MONTES_PARI_GUARD_BYTES_ = 1 << 16,
    /* How long the library runs in a worker before it pauses, to let the worker be cancelled. */
    MONTES_PARI_PAUSE_MS_ = 10
};

typedef struct {
    montes_pari_work work;
    void *data;
    montes_options *options;
    montes_status status;
    /* An error of PARI that `work` raised. */
    GEN error;
    /* The calling thread's PARI_SIGINT_pending, or NULL if its caller has blocked signals. */
    volatile int *signal;
    /* The rest is for a call in a worker. */
    bool finished, abandoned;
    int64_t pause_due_ms;
    ucontext_t *worker, *library;
} montes_pari_call_;

/* This thread's call of the library, if it is in one. */
static __thread montes_pari_call_ *montes_pari_current_;
static pthread_once_t montes_pari_once_ = PTHREAD_ONCE_INIT;
static pthread_key_t montes_pari_stack_key_;
static bool montes_pari_has_key_;
static void *(*montes_pari_host_allocate_)(size_t);
static void *(*montes_pari_host_reallocate_)(void *, size_t, size_t);

/* The library asks the system before it needs much memory, and a refusal is then an ordinary error. One that
 * comes later ends the process, as it does in FLINT: a longjmp could leave FLINT's caches half written. */
static inline void *montes_pari_granted_(void *memory) {
    if (memory) return memory;
    fputs("montes: out of memory inside GMP\n", stderr);
    abort();
}

/* PARI has set GMP's allocator to malloc with an error on failure, so either can free the other's memory. */
static inline void *montes_pari_allocate_(size_t size) {
    return montes_pari_current_ ? montes_pari_granted_(malloc(size)) : montes_pari_host_allocate_(size);
}

static inline void *montes_pari_reallocate_(void *memory, size_t old_size, size_t size) {
    return montes_pari_current_ ? montes_pari_granted_(realloc(memory, size))
                                : montes_pari_host_reallocate_(memory, old_size, size);
}

static inline void montes_pari_unmap_(void *stack) { munmap(stack, MONTES_PARI_STACK_BYTES_); }

static inline void montes_pari_prepare_(void) {
    void (*host_free)(void *, size_t);
    montes_pari_has_key_ = !pthread_key_create(&montes_pari_stack_key_, montes_pari_unmap_);
    mp_get_memory_functions(&montes_pari_host_allocate_, &montes_pari_host_reallocate_, &host_free);
    mp_set_memory_functions(montes_pari_allocate_, montes_pari_reallocate_, host_free);
}

/* Each switch of stacks sets the signal mask, and a thread that unblocks a signal takes one that still waits for the
 * main thread. PARI's handler would then jump from the worker to the main thread's stack. So a worker blocks all
 * but its own faults for good. */
static inline void montes_pari_leave_signals_to_main_thread_(void) {
    sigset_t blocked;
    sigfillset(&blocked);
    sigdelset(&blocked, SIGSEGV);
    sigdelset(&blocked, SIGBUS);
    sigdelset(&blocked, SIGFPE);
    sigdelset(&blocked, SIGILL);
    pthread_sigmask(SIG_BLOCK, &blocked, NULL);
}

/* The stack that this worker keeps for the library until it ends, or NULL if there is no memory. */
static inline void *montes_pari_stack_(void) {
    if (!montes_pari_has_key_) return NULL;
    void *stack = pthread_getspecific(montes_pari_stack_key_);
    if (stack) return stack;
    montes_pari_leave_signals_to_main_thread_();
    stack = mmap(NULL, MONTES_PARI_STACK_BYTES_, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
    if (stack == MAP_FAILED) return NULL;
    if (!mprotect(stack, MONTES_PARI_GUARD_BYTES_, PROT_NONE) && !pthread_setspecific(montes_pari_stack_key_, stack))
        return stack;
    montes_pari_unmap_(stack);
    return NULL;
}

static inline int64_t montes_pari_now_ms_(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static inline int montes_pari_should_stop_(const char *stage, uint64_t done, uint64_t total, void *data) {
    montes_pari_call_ *call = (montes_pari_call_ *)data;
    (void)stage, (void)done, (void)total;
    if (call->worker && !call->abandoned && montes_pari_now_ms_() >= call->pause_due_ms)
        swapcontext(call->library, call->worker);
    return (call->signal && *call->signal) || call->abandoned;
}

static inline void montes_pari_run_(void) {
    montes_pari_call_ *call = montes_pari_current_;
    call->status = montes_options_new(&call->options);
    if (!call->status) call->status = montes_options_set_callback(call->options, montes_pari_should_stop_, call);
    pari_CATCH(CATCH_ALL) { montes_pari_current_->error = pari_err_last(); }
    pari_TRY {
        if (!call->status) call->status = call->work(call->options, call->data);
    }
    pari_ENDCATCH
    montes_options_free(montes_pari_current_->options);
    montes_pari_current_->finished = true;
}

/* Runs the library on its own stack, until it has finished or pauses. */
static inline void montes_pari_resume_(montes_pari_call_ *call) {
    call->pause_due_ms = montes_pari_now_ms_() + MONTES_PARI_PAUSE_MS_;
    swapcontext(call->worker, call->library);
}

/* A cancelled worker first lets the paused work stop, and free what it holds. */
static inline void montes_pari_abandon_(void *data) {
    montes_pari_call_ *call = (montes_pari_call_ *)data;
    call->abandoned = true;
    montes_pari_resume_(call);
    montes_pari_current_ = NULL;
}

static inline void montes_pari_allow_cancellation_(montes_pari_call_ *call, int cancel_state) {
    pthread_cleanup_push(montes_pari_abandon_, call);
    pthread_setcancelstate(cancel_state, NULL);
    pthread_testcancel();
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL);
    pthread_cleanup_pop(0);
}

/* PARI stops a worker with pthread_cancel, which a thread can only notice by unwinding its stack. So the library
 * runs on another stack, and the worker asks whether it is cancelled only while it is back on its own. */
static inline void montes_pari_run_in_worker_(montes_pari_call_ *call, void *stack, int cancel_state) {
    ucontext_t worker, library;
    getcontext(&library);
    library.uc_stack.ss_sp = stack;
    library.uc_stack.ss_size = MONTES_PARI_STACK_BYTES_;
    library.uc_link = &worker;
    /* Unlike sigfillset, this also holds back the signal of a cancellation that was already on its way. */
    memset(&library.uc_sigmask, 0xff, sizeof library.uc_sigmask);
    makecontext(&library, montes_pari_run_, 0);
    call->worker = &worker;
    call->library = &library;
    for (montes_pari_resume_(call); !call->finished; montes_pari_resume_(call))
        montes_pari_allow_cancellation_(call, cancel_state);
    call->worker = call->library = NULL;
}

/**
 * Runs `work`, where no signal of PARI's and no cancellation of a worker can leave it, and gives its status.
 *
 * Either makes the calls that take `options` give `MONTES_ERROR_CANCELLED`. `work` should then free its handles and
 * return. What was put off is delivered after that, so this function may itself be left by PARI's longjmp.
 * So is an error of PARI that `work` raises, but its handles are then lost. `work` must not run gp code.
 *
 * Call it after pari_init. The first call wraps GMP's allocator, for good.
 */
static inline montes_status montes_pari_shield(montes_pari_work work, void *data) {
    if (!work) return MONTES_ERROR_NULL_POINTER;
    if (montes_pari_current_) return work(montes_pari_current_->options, data);
    montes_pari_call_ call;
    int cancel_state;
    memset(&call, 0, sizeof call);
    call.work = work;
    call.data = data;
    call.signal = PARI_SIGINT_block ? NULL : &PARI_SIGINT_pending;
    /* In a worker this also makes cancellation wait for a cancellation point. */
    BLOCK_SIGINT_START
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
    pthread_once(&montes_pari_once_, montes_pari_prepare_);
    /* A worker that gets no stack runs the call to its end. */
    void *stack = mt_is_thread() ? montes_pari_stack_() : NULL;
    montes_pari_current_ = &call;
    if (stack) montes_pari_run_in_worker_(&call, stack, cancel_state);
    else montes_pari_run_();
    montes_pari_current_ = NULL;
    pthread_setcancelstate(cancel_state, NULL);
    BLOCK_SIGINT_END
    if (call.error) pari_err(0, call.error);
    return call.status;
}

#endif

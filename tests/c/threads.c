/* Threads that share handles, and the library's own workers, give the answers of one thread. */
#include "calls.h"
#include <pthread.h>

enum { THREADS = 8, MOST_FUNCTIONS = 1024 };

typedef struct {
    world *shared;
    const uint64_t *expected;
    size_t functions, start;
    pthread_barrier_t *barrier;
} job;

static bool is_shareable(const entry_point *entry) {
    return entry->returns_status && find_role(entry, CHANGED_HANDLE) < 0;
}

static void *call_everything(void *data) {
    const job *j = data;
    montes_int *n;
    char position[32];
    /* Each thread makes an error of its own, which the others' must not replace. */
    snprintf(position, sizeof position, "%zu", j->start + 1000);
    montes_poly *one = polynomial("1");
    CHECK(montes_poly_numerator(one, j->start + 1000, &n) == MONTES_ERROR_OUT_OF_RANGE);
    montes_poly_free(one);
    pthread_barrier_wait(j->barrier);
    CHECK(strstr(montes_last_error(), position));

    for (size_t k = 0; k < j->functions; k++) {
        size_t i = (j->start + k) % j->functions;
        if (!is_shareable(&ENTRY_POINTS[i])) continue;
        call c;
        prepare(&c, &ENTRY_POINTS[i], j->shared);
        REQUIRE(result(&c) == j->expected[i], "%s differs between threads", ENTRY_POINTS[i].name);
    }
    return NULL;
}

static void share_handles(const sample *s, size_t rounds) {
    uint64_t expected[MOST_FUNCTIONS];
    size_t functions = 0;
    for (; ENTRY_POINTS[functions].name; functions++) {
        CHECK(functions < MOST_FUNCTIONS);
        if (is_shareable(&ENTRY_POINTS[functions])) expected[functions] = fresh_result(&ENTRY_POINTS[functions], s);
    }
    for (size_t round = 0; round < rounds; round++) {
        /* With every handle made beforehand, the threads only read the world. */
        world shared = {.sample = s};
        world_fill(&shared);
        pthread_barrier_t barrier;
        pthread_t threads[THREADS];
        job jobs[THREADS];
        CHECK(pthread_barrier_init(&barrier, NULL, THREADS) == 0);
        for (size_t t = 0; t < THREADS; t++) {
            jobs[t] = (job){&shared, expected, functions, round * 13 + t, &barrier};
            CHECK(pthread_create(&threads[t], NULL, call_everything, &jobs[t]) == 0);
        }
        for (size_t t = 0; t < THREADS; t++) CHECK(pthread_join(threads[t], NULL) == 0);
        pthread_barrier_destroy(&barrier);
        world_free(&shared);
    }
}

typedef struct {
    pthread_t caller;
    size_t calls, stop_at;
} watch;

static int on_the_calling_thread(const char *stage, uint64_t done, uint64_t total, void *data) {
    (void)stage, (void)done, (void)total;
    watch *w = data;
    CHECK(pthread_equal(pthread_self(), w->caller));
    return w->calls++ == w->stop_at;
}

/* The sample is large enough for the library to start workers. */
static void use_workers(bool brief) {
    static const sample LARGE = {"((x^2+x+1)^8+2^2401)*((x+1)^16+2^2403)*(x^16+2^2405)+2^9000", "2", 3};
    const char *names[] = {"montes_padic_factorize", "montes_decomposition_generators", "montes_basis_elements"};
    montes_options *options;
    watch seen = {pthread_self(), 0, 0};
    OK(montes_options_new(&options));
    OK(montes_options_set_threads(options, 4));
    OK(montes_options_set_callback(options, on_the_calling_thread, &seen));
    for (size_t i = 0; i < (brief ? 1 : COUNT(names)); i++) {
        const entry_point *entry = named(names[i], "");
        world w = {.sample = &LARGE};
        call c;
        prepare(&c, entry, &w);
        c.arguments[find_role(entry, OPTIONS)] = (uintptr_t)options;
        seen.calls = seen.stop_at = 0;
        REQUIRE(invoke(&c) == MONTES_ERROR_CANCELLED, "%s", entry->name);
        seen.stop_at = SIZE_MAX;
        REQUIRE(result(&c) == fresh_result(entry, &LARGE), "%s depends on the number of threads", entry->name);
        world_free(&w);
    }
    montes_options_free(options);
}

/* With an argument, it does the least that still takes every path. */
int main(int argc, char **argv) {
    (void)argv;
    share_handles(&SMALL, argc > 1 ? 1 : 10);
    if (argc == 1) share_handles(&WORKED, 10), share_handles(&NON_MONIC, 10);
    use_workers(argc > 1);
    puts("threads: the same answers");
    return 0;
}

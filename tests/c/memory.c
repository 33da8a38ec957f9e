/* Memory stays flat over many calls and many threads, and a lack of it is a status. */
#include "calls.h"
#include <malloc.h>
#include <pthread.h>
#include <sys/resource.h>

enum { CALLS = 100000, THREADS = 1000 };

/* A leak of one byte a call would pass this, and FLINT's caches of one thread are twice as large. */
static const size_t SLACK = 99000;

static size_t in_use(void) {
    struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

/* Calls every function on fresh handles, and makes it fail too. Returns the number of calls. */
static size_t call_everything(void) {
    world w = {.sample = &SMALL};
    size_t calls = 0;
    EACH_FALLIBLE(entry) {
        call c;
        prepare(&c, entry, &w);
        result(&c);
        calls++;
        if (find_role(entry, OUTPUT) < 0) continue;
        c.arguments[entry->count - 1] = 0;
        CHECK(invoke(&c) == MONTES_ERROR_NULL_POINTER);
    }
    world_free(&w);
    return calls;
}

static void many_calls(void) {
    for (size_t calls = 0; calls < CALLS / 20;) calls += call_everything();
    size_t before = in_use();
    for (size_t calls = 0; calls < CALLS;) calls += call_everything();
    REQUIRE(in_use() < before + SLACK, "%d calls kept %zu bytes", CALLS, in_use() - before);
}

/* Frees the generator that the last thread made, and returns a new one, with large coefficients. */
static void *visit(void *inherited) {
    montes_poly_free(inherited);
    static const sample LARGE = {"(x^2+x+1)^2-7^101", "7", 2};
    world w = {.sample = &LARGE};
    call c;
    prepare(&c, named("montes_prime_generator", ""), &w);
    OK(invoke(&c));
    world_free(&w);
    CHECK(montes_poly_copy(NULL, NULL) == MONTES_ERROR_NULL_POINTER);
    return (void *)c.arrays[c.entry->count - 1][0];
}

static void *relay(void *generator, size_t threads) {
    for (size_t i = 0; i < threads; i++) {
        pthread_t thread;
        CHECK(pthread_create(&thread, NULL, visit, generator) == 0);
        CHECK(pthread_join(thread, &generator) == 0);
    }
    return generator;
}

static void many_threads(void) {
    void *generator = relay(NULL, 10);
    size_t before = in_use();
    generator = relay(generator, THREADS);
    REQUIRE(in_use() < before + SLACK, "%d threads kept %zu bytes", THREADS, in_use() - before);
    montes_poly_free(generator);
}

/* With every limit lifted, only the system's refusal stands between the call and FLINT's abort. */
static void address_space_limit(void) {
    montes_options *options;
    OK(montes_options_new(&options));
    for (int limit = 0; limit <= MONTES_LIMIT_MEMORY_BYTES; limit++) OK(montes_options_set_limit(options, limit, UINT64_MAX));
    struct rlimit cap = {1 << 30, 1 << 30};
    CHECK(setrlimit(RLIMIT_AS, &cap) == 0);

    montes_poly *f = polynomial("x^2+7"), *unwritten = NULL;
    montes_int *p = integer("2");
    montes_padic_factorization *factors = NULL;
    CHECK(montes_padic_factorize(f, p, 20000000000, options, &factors) == MONTES_ERROR_OUT_OF_MEMORY);
    CHECK(montes_poly_parse("(x+10^1000)^9000", options, &unwritten) == MONTES_ERROR_OUT_OF_MEMORY);
    OK(montes_padic_factorize(f, p, 100, options, &factors));
    montes_padic_factorization_free(factors);
    montes_poly_free(f);
    montes_int_free(p);
    montes_options_free(options);
}

int main(void) {
    many_calls();
    many_threads();
    address_space_limit();
    printf("memory: flat over %d calls and %d threads\n", CALLS, THREADS);
    return 0;
}

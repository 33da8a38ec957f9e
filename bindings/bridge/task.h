/* What a task is written with. Every file in tasks/ is compiled into each host's plugin. */
#ifndef TASK_H
#define TASK_H

#include "answer.h"
#include "bridge.h"
#include "fields.h"

typedef struct task {
    const char *name;
    montes_status (*run)(job *);
    struct task *next;
} task;

void register_task(task *t);

/* `TASK(name) { ... }` defines the task "name". Its body has the job `j`, writes one value, and returns a status. */
#define TASK(name)                                                   \
    static montes_status run_##name(job *j);                         \
    __attribute__((constructor)) static void register_##name(void) { \
        static task entry = {#name, run_##name, NULL};               \
        register_task(&entry);                                       \
    }                                                                \
    static montes_status run_##name(job *j)

/* Argument number `i` from 0, or NULL if the host gave fewer. */
#define ARG(i) item(j->arguments, i)

/* Most tasks start with a field, and then a base prime or a prime. These declare them. */
#define FIELD(K) GET(const kept *, K, find_field, j, ARG(0))
#define DECOMPOSITION(K, d) \
    FIELD(K);               \
    GET(const kept *, d, find_decomposition, j, K, ARG(1))
#define PRIME(K, P) \
    FIELD(K);       \
    GET(const kept *, P, find_prime, j, K, ARG(1))

/* Writes an element of K, and a list of them. */
void put_in(job *j, const char *name, const kept *K, const void *element);
void put_elements(job *j, const char *name, const elements *list);
/* Writes "e" and "f" in a record. */
montes_status put_shape(job *j, const montes_prime *P);
/* Writes a prime of K as a record: "p" or the prime "below", "generator", "e", "f" and, on a curve, "different". */
montes_status put_prime(job *j, const char *name, const kept *K, const montes_prime *P);

#endif

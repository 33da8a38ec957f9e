/* What a task is written with. Every file in tasks/ is compiled into each host's plugin. */
#ifndef TASK_H
#define TASK_H

#include <stdlib.h>

#include "bridge.h"

/* A task in progress. */
typedef struct {
    const uint64_t *arguments;
    size_t arguments_left;
    rows *out;
    const montes_options *options;
} job;

typedef struct task {
    const char *name;
    montes_status (*run)(job *);
    struct task *next;
} task;

void register_task(task *t);

/* `TASK(name) { ... }` defines the task "name". Its body has the job `j`, and returns a status. */
#define TASK(name)                                                   \
    static montes_status run_##name(job *j);                         \
    __attribute__((constructor)) static void register_##name(void) { \
        static task entry = {#name, run_##name, NULL};               \
        register_task(&entry);                                       \
    }                                                                \
    static montes_status run_##name(job *j)

/* What is owned is freed at the end of its block, so that a task can return at its first failure. */
/* A handle: `OWNED(field, K)` declares `montes_field *K`. */
#define OWNED(type, name) __attribute__((cleanup(release_##type))) montes_##type *name = NULL
/* The handles `name.at[i]`, for i below `name.count`. ALLOCATE_LIST gives them room. */
#define OWNED_LIST(type, name) __attribute__((cleanup(release_##type##_list))) type##_list name = {0}
/* An array of plain values. ALLOCATE gives it room. */
#define OWNED_ARRAY(type, name) __attribute__((cleanup(release_array))) type *name = NULL

/* Lets a file own handles of the type montes_`type`. */
#define HANDLE_TYPE(type)                                                                        \
    typedef struct {                                                                             \
        size_t count;                                                                            \
        montes_##type **at;                                                                      \
    } type##_list;                                                                               \
    static inline void release_##type(montes_##type **handle) { montes_##type##_free(*handle); } \
    static inline void release_##type##_list(type##_list *list) {                                \
        for (size_t i = 0; i < list->count; i++) montes_##type##_free(list->at[i]);              \
        free(list->at);                                                                          \
    }

HANDLE_TYPE(int)
HANDLE_TYPE(poly)
HANDLE_TYPE(field)
HANDLE_TYPE(decomposition)
HANDLE_TYPE(prime)

static inline void release_array(void *array) { free(*(void **)array); }

/* The entries start as zeros. */
#define ALLOCATE(j, array, length)                                \
    do {                                                          \
        if (!((array) = calloc((length) + 1, sizeof *(array)))) { \
            (j)->out->exhausted = true;                           \
            return MONTES_ERROR_OUT_OF_MEMORY;                    \
        }                                                         \
    } while (0)

#define ALLOCATE_LIST(j, list, length)  \
    do {                                \
        ALLOCATE(j, (list).at, length); \
        (list).count = (length);        \
    } while (0)

/* Each of these reads the next row of the arguments. */
cursor next_argument(job *j);
/* The first integer of the row. */
montes_status next_int(job *j, montes_int **out);
uint64_t next_word(job *j);
montes_status next_ints(job *j, int_list *out);
montes_status next_poly(job *j, montes_poly **out);
montes_status next_field(job *j, montes_field **out);
/* Reads two rows, f and [p]. */
montes_status next_decomposition(job *j, montes_decomposition **out);

/* Each of these writes one row of the answer. */
montes_status put_numbers(job *j, size_t count, const int64_t *numbers);
montes_status put_number(job *j, uint64_t n);
/* Frees the polynomial at once, so that a large answer is not held twice. */
montes_status take_poly(job *j, montes_poly **poly);

#endif

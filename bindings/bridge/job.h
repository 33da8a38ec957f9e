/* A task in progress, and the memory and the handles that it owns. */
#ifndef JOB_H
#define JOB_H

#include <montes.h>
#include <stdlib.h>

#include "values.h"

typedef struct {
    const value *arguments;
    const montes_options *options;
    /* The answer so far. After a failure to write it, nothing more is written, and the task ends with that status. */
    uint64_t *words;
    size_t used, capacity;
    montes_status failure;
    /* A hash of the limits. A handle that was made under some limits does not serve a call with others. */
    uint64_t limits;
    /* What the job has from the cache. */
    struct loan *loans;
    /* A task sets this first, to use handles of its own: if they would grow large, or remember how much was factored. */
    bool uncached;
} job;

/* A failure of the bridge's own. */
static inline montes_status refuse(montes_status status, const char *message) {
    montes_set_last_error(message);
    return status;
}

static inline montes_status no_memory(void) {
    return refuse(MONTES_ERROR_OUT_OF_MEMORY, "there is no memory for the result");
}

#define TRY(call)                                 \
    do {                                          \
        montes_status status_ = (call);           \
        if (status_ != MONTES_OK) return status_; \
    } while (0)

/*
 * Each of these declares the variable `name`, and returns if it fails. What a variable owns is freed at the end of
 * its block. `function` is called with the further arguments, and then its output.
 */
/* A plain value: `GET(size_t, count, montes_decomposition_count, d)`. */
#define GET(type, name, function, ...) \
    type name;                         \
    TRY(function(__VA_ARGS__, &name))
/* A handle of the type montes_`type`: NULL, or as in `MAKE(prime, P, montes_decomposition_prime, d, i)`. */
#define OWNED(type, name) __attribute__((cleanup(release_##type))) montes_##type *name = NULL
#define MAKE(type, name, function, ...) \
    OWNED(type, name);                  \
    TRY(function(__VA_ARGS__, &name))
/* An array of zeros. */
#define ARRAY(type, name, length)                                                            \
    __attribute__((cleanup(release_array))) type *name = calloc((length) + 1, sizeof(type)); \
    if (!name) return no_memory()
/* The handles `name.at[i]`, for i below `name.count`, all NULL. As an input they are `name.given`. */
#define HANDLES(type, name, length)                                                               \
    __attribute__((cleanup(release_##type##_handles))) type##_handles name = {.count = (length)}; \
    if (!(name.at = calloc(name.count + 1, sizeof *name.at))) return no_memory()
/* One handle for each item of a list, from `reader(..., item, &handle)`. */
#define READ_ALL(type, name, list, reader, ...) \
    HANDLES(type, name, item_count(list));      \
    size_t name##_read = 0;                     \
    FOR_EACH(entry_, list) TRY(reader(__VA_ARGS__, entry_, &name.at[name##_read++]))

/* Lets a file own handles of the type montes_`type`. */
#define HANDLE_TYPE(type)                                                               \
    typedef struct {                                                                    \
        size_t count;                                                                   \
        union {                                                                         \
            montes_##type **at;                                                         \
            const montes_##type *const *given;                                          \
        };                                                                              \
    } type##_handles;                                                                   \
    static inline void free_##type(void *handle) { montes_##type##_free(handle); }      \
    static inline void release_##type(montes_##type **handle) { free_##type(*handle); } \
    static inline void release_##type##_handles(type##_handles *list) {                 \
        for (size_t i = 0; list->at && i < list->count; i++) free_##type(list->at[i]);  \
        free(list->at);                                                                 \
    }

HANDLE_TYPE(int)
HANDLE_TYPE(poly)
HANDLE_TYPE(relative_poly)
HANDLE_TYPE(function)
HANDLE_TYPE(completion_poly)
HANDLE_TYPE(decomposition)
HANDLE_TYPE(prime)
HANDLE_TYPE(ideal)

static inline void release_array(void *array) { free(*(void **)array); }

#endif

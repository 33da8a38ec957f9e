/*
 * Calls any function of montes.h, with valid arguments chosen by the parameters' types and names.
 *
 * The table of functions is generated from the header, so a test that walks it covers every one. A
 * parameter for which calls.c has no value fails the test.
 */
#ifndef CALLS_H
#define CALLS_H

#include "check.h"

enum { MOST_PARAMETERS = 16, MOST_PRIMES = 8, MOST_HANDLES = 96, CAPACITY = 64 };

typedef struct {
    const char *type, *name;
} parameter;

typedef struct {
    const char *name;
    bool returns_status;
    montes_status (*call)(const uintptr_t *arguments);
    size_t count;
    parameter parameters[MOST_PARAMETERS];
} entry_point;

/* Ends with an entry that has no name. */
extern const entry_point ENTRY_POINTS[];
/* By number, as the header spells them. Ends with NULL. */
extern const char *const STATUS_NAMES[];

const entry_point *named(const char *prefix, const char *suffix);

#define EACH_FALLIBLE(entry)                                                                                 \
    for (const entry_point *entry = ENTRY_POINTS; entry->name; entry++)                                      \
        if (entry->returns_status)

/* Whether the test is to walk this function. The variable MONTES_ONLY keeps it to the names that have its text. */
bool is_walked(const entry_point *entry);

typedef enum { SCALAR, TEXT, NUMBERS, OPTIONS, HANDLE, CHANGED_HANDLE, HANDLES, OUTPUT } role;

role role_of(const parameter *p);
/* The position of the first parameter with this role, or -1. */
int find_role(const entry_point *entry, role wanted);

/* A polynomial, a prime, and the number of prime ideals above it. */
typedef struct {
    const char *f, *p;
    size_t primes;
} sample;

/* Of order 2, with e = 2 and f = 1, 2. */
extern const sample SMALL;
/* Of degree 12, from the paper. */
extern const sample WORKED;
/* Reducible, with p in the leading coefficient. */
extern const sample NON_MONIC;

typedef struct {
    char type[48];
    const char *text;
    size_t position;
    void *handle;
} owned;

/* The handles that belong to one sample, each made when it is first needed. */
typedef struct {
    const sample *sample;
    size_t count;
    owned handles[MOST_HANDLES];
} world;

void *world_handle(world *w, const parameter *p, size_t position);
/* Makes every handle that any function needs. */
void world_fill(world *w);
void world_free(world *w);

void free_handle(const char *type, void *handle);
/* A hash of all that the API tells about a handle. */
uint64_t describe(const char *type, void *handle);

/* One call. It points into itself, so it may not be moved. */
typedef struct {
    const entry_point *entry;
    uintptr_t arguments[MOST_PARAMETERS];
    uintptr_t arrays[MOST_PARAMETERS][CAPACITY];
} call;

void prepare(call *c, const entry_point *entry, world *w);
/* Makes the call. After a failure it checks that there is a message, and that no output was written. */
montes_status invoke(call *c);
/* A hash of the outputs of a call that succeeded. It frees them. */
uint64_t collect(call *c);
/* Makes a call that must succeed, and collects it. */
uint64_t result(call *c);
/* The result of `entry` on fresh handles. */
uint64_t fresh_result(const entry_point *entry, const sample *s);

#endif

/*
 * The handles of recent calls: fields, and what was made from them. gp has no finalizers, so a host cannot hold a
 * handle. It names one by the value that it was made from, and a loop over elements and primes finds it here again.
 *
 * All threads share the cache. No result depends on what is in it.
 */
#ifndef CACHE_H
#define CACHE_H

#include "job.h"

/* A handle, which lives at least until the job ends. */
typedef struct kept {
    void *handle;
    const struct recipe *recipe;
    /* What it was made from, beside its key. A field has none, unless it is over a base. */
    const struct kept *parent;
    /* A guess at the memory that the handle holds, from the size of its key. A recipe can add to it. */
    size_t bytes;
} kept;

/* How to make a kind of handle. `make` sets `entry->handle`. */
typedef struct recipe {
    montes_status (*make)(job *j, kept *entry, const value *key);
    void (*free)(void *handle);
} recipe;

/* Finds the handle that `how` makes from `parent` and `key`, or makes it. */
montes_status recall(job *j, const recipe *how, const kept *parent, const value *key, const kept **out);
/* Ends a job's use of its handles. */
void return_loans(job *j);
void empty_cache(void);

uint64_t hash_words(uint64_t seed, const uint64_t *words, size_t count);

#endif

#include "cache.h"

#include <pthread.h>
#include <sys/queue.h>

/* The entries that were used longest ago go, while there are more fields or bytes than this. The last few stay
 * whatever their size, since a call has just held them. */
enum { MOST_FIELDS = 64, MOST_BYTES = 32 << 20, FEWEST_ENTRIES = 8, BUCKETS = 4096 };

typedef struct entry {
    kept public;
    /* The cache, the jobs and the entries that refer to this one. */
    size_t users;
    LIST_ENTRY(entry) in_bucket;
    TAILQ_ENTRY(entry) by_age;
    uint64_t hash, key[];
} entry;

typedef struct loan {
    entry *entry;
    struct loan *next;
} loan;

/* It is never held while the library computes, so two threads can make the same handle at once. Both are right. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static LIST_HEAD(, entry) buckets[BUCKETS];
static TAILQ_HEAD(, entry) oldest_first = TAILQ_HEAD_INITIALIZER(oldest_first);
static size_t entries, fields, bytes;

uint64_t hash_words(uint64_t hash, const uint64_t *words, size_t count) {
    for (size_t i = 0; i < count; i++) {
        hash = (hash ^ words[i]) * 0x9e3779b97f4a7c15;
        hash ^= hash >> 32;
    }
    return hash;
}

static void release(entry *e) {
    if (!e || --e->users) return;
    e->public.recipe->free(e->public.handle);
    release((entry *)e->public.parent);
    free(e);
}

static void drop_oldest(void) {
    entry *e = TAILQ_FIRST(&oldest_first);
    TAILQ_REMOVE(&oldest_first, e, by_age);
    LIST_REMOVE(e, in_bucket);
    entries--, fields -= !e->public.parent, bytes -= e->public.bytes;
    release(e);
}

static void insert(entry *e) {
    TAILQ_INSERT_TAIL(&oldest_first, e, by_age);
    LIST_INSERT_HEAD(&buckets[e->hash % BUCKETS], e, in_bucket);
    e->users++, entries++, fields += !e->public.parent, bytes += e->public.bytes;
    while (entries > FEWEST_ENTRIES && (fields > MOST_FIELDS || bytes > MOST_BYTES)) drop_oldest();
}

static entry *find(uint64_t hash, const recipe *how, const kept *parent, const value *key, size_t key_bytes) {
    entry *e;
    pthread_mutex_lock(&lock);
    LIST_FOREACH(e, &buckets[hash % BUCKETS], in_bucket) {
        if (e->hash != hash || e->public.recipe != how || e->public.parent != parent) continue;
        if (((value *)e->key)->length != key->length || memcmp(e->key, key, key_bytes)) continue;
        TAILQ_REMOVE(&oldest_first, e, by_age);
        TAILQ_INSERT_TAIL(&oldest_first, e, by_age);
        e->users++;
        break;
    }
    pthread_mutex_unlock(&lock);
    return e;
}

montes_status recall(job *j, const recipe *how, const kept *parent, const value *key, const kept **out) {
    size_t key_bytes = (1 + key->length) * sizeof(uint64_t);
    uint64_t hash = hash_words(j->limits ^ (uintptr_t)parent, (const uint64_t *)key, 1 + key->length);
    ARRAY(loan, borrowed, 0);
    entry *e = j->uncached ? NULL : find(hash, how, parent, key, key_bytes);
    if (!e) {
        kept made = {NULL, how, parent, 512 + 4 * key_bytes};
        TRY(how->make(j, &made, key));
        if (!(e = malloc(sizeof *e + key_bytes))) return how->free(made.handle), no_memory();
        *e = (entry){.public = made, .users = 1, .hash = hash};
        memcpy(e->key, key, key_bytes);
        pthread_mutex_lock(&lock);
        if (parent) ((entry *)parent)->users++;
        if (!j->uncached) insert(e);
        pthread_mutex_unlock(&lock);
    }
    *borrowed = (loan){e, j->loans};
    j->loans = borrowed;
    borrowed = NULL;
    *out = &e->public;
    return MONTES_OK;
}

void return_loans(job *j) {
    pthread_mutex_lock(&lock);
    for (loan *next; j->loans; j->loans = next) {
        next = j->loans->next;
        release(j->loans->entry);
        free(j->loans);
    }
    pthread_mutex_unlock(&lock);
}

void empty_cache(void) {
    pthread_mutex_lock(&lock);
    while (entries) drop_oldest();
    pthread_mutex_unlock(&lock);
}

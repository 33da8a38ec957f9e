/* The tasks at many prime numbers. Each answers with a row [p, e, f, e, f, ...] for each of them. */
#include "task.h"

HANDLE_TYPE(splittings)

static montes_status put_splittings(job *j, const montes_field *K, const montes_splittings *splittings) {
    OWNED_ARRAY(uint64_t, shape);
    size_t degree, count;
    TRY(montes_field_degree(K, &degree));
    TRY(montes_splittings_count(splittings, &count));
    ALLOCATE(j, shape, 2 * degree);
    for (size_t i = 0; i < count; i++) {
        montes_int *p;
        size_t ideals;
        TRY(montes_splittings_ideal_count(splittings, i, &ideals));
        TRY(montes_splittings_shape(splittings, i, 2 * degree, shape));
        TRY(rows_begin(j->out, 1 + 2 * ideals));
        TRY(montes_splittings_p(splittings, i, &p));
        TRY(rows_take_int(j->out, p));
        for (size_t k = 0; k < 2 * ideals; k++) TRY(rows_put_int64(j->out, (int64_t)shape[k]));
    }
    return MONTES_OK;
}

/* Arguments: f, the prime numbers. */
TASK(splittings) {
    OWNED(field, K);
    OWNED_LIST(int, primes);
    OWNED(splittings, splittings);
    TRY(next_field(j, &K));
    TRY(next_ints(j, &primes));
    TRY(montes_field_splittings(K, (const montes_int *const *)primes.at, primes.count, j->options, &splittings));
    return put_splittings(j, K, splittings);
}

/* Arguments: f, [low, high]. */
TASK(splittings_between) {
    OWNED(field, K);
    OWNED_LIST(int, ends);
    OWNED(splittings, splittings);
    TRY(next_field(j, &K));
    TRY(next_ints(j, &ends));
    TRY(montes_field_splittings_between(K, ends.at[0], ends.at[1], j->options, &splittings));
    return put_splittings(j, K, splittings);
}

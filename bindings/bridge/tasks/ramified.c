/* The task that gives the discriminant from the primes that ramify. */
#include "task.h"

/* Arguments: f, primes. Answer: [disc], and the exponent in it of each of the primes. */
TASK(ramified) {
    OWNED(field, field);
    OWNED_LIST(int, primes);
    OWNED_ARRAY(uint64_t, exponents);
    montes_int *disc;
    TRY(next_field(j, &field));
    TRY(next_ints(j, &primes));
    ALLOCATE(j, exponents, primes.count);
    TRY(rows_begin(j->out, 1));
    TRY(montes_field_discriminant_ramified(field, (const montes_int *const *)primes.at, primes.count, j->options,
                                           exponents, &disc));
    TRY(rows_take_int(j->out, disc));
    return put_numbers(j, primes.count, (const int64_t *)exponents);
}

/* The task that needs all of the discriminant. */
#include "task.h"

HANDLE_TYPE(discriminant)
HANDLE_TYPE(basis)

static montes_status put_discriminant(job *j, const montes_discriminant *disc) {
    OWNED_ARRAY(int64_t, exponents);
    montes_int *n;
    size_t count;
    TRY(rows_begin(j->out, 2));
    TRY(montes_discriminant_value(disc, &n));
    TRY(rows_take_int(j->out, n));
    TRY(montes_discriminant_index(disc, &n));
    TRY(rows_take_int(j->out, n));

    TRY(montes_discriminant_factor_count(disc, &count));
    ALLOCATE(j, exponents, count);
    TRY(rows_begin(j->out, count));
    for (size_t i = 0; i < count; i++) {
        uint64_t exponent;
        TRY(montes_discriminant_factor(disc, i, &n, &exponent));
        TRY(rows_take_int(j->out, n));
        exponents[i] = (int64_t)exponent;
    }
    TRY(put_numbers(j, count, exponents));

    TRY(montes_discriminant_unfactored_count(disc, &count));
    TRY(rows_begin(j->out, count));
    for (size_t i = 0; i < count; i++) {
        TRY(montes_discriminant_unfactored(disc, i, &n));
        TRY(rows_take_int(j->out, n));
    }
    return MONTES_OK;
}

static montes_status put_basis(job *j, const montes_discriminant *disc) {
    OWNED(basis, basis);
    OWNED(basis, hermite);
    OWNED_LIST(poly, elements);
    size_t count;
    TRY(montes_discriminant_basis(disc, j->options, &basis));
    TRY(montes_basis_hermite_form(basis, j->options, &hermite));
    TRY(montes_basis_count(hermite, &count));
    ALLOCATE_LIST(j, elements, count);
    TRY(montes_basis_elements(hermite, j->options, count, elements.at));
    for (size_t i = 0; i < count; i++) TRY(take_poly(j, &elements.at[i]));
    return MONTES_OK;
}

/* Arguments: f, primes, [local, basis]. A `local` order is maximal at the primes and factors nothing.
 * Otherwise the primes only help to factor.
 * Answer: [disc, index], its primes, their exponents, what is unfactored and, if `basis`, the Hermite basis. */
TASK(order) {
    OWNED(field, field);
    OWNED_LIST(int, primes);
    OWNED(discriminant, disc);
    TRY(next_field(j, &field));
    TRY(next_ints(j, &primes));
    cursor flags = next_argument(j);
    uint64_t local = row_read_word(&flags), basis = row_read_word(&flags);
    TRY((local ? montes_field_discriminant_at : montes_field_discriminant_with_primes)(
        field, (const montes_int *const *)primes.at, primes.count, j->options, &disc));
    TRY(put_discriminant(j, disc));
    return basis ? put_basis(j, disc) : MONTES_OK;
}

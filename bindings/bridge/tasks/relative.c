/* The tasks that only an extension of a number field has. Their arguments start with that field. */
#include "task.h"

HANDLE_TYPE(relative_factorization)
HANDLE_TYPE(relative_discriminant)

/* Further arguments: a base prime, and the precision. Here g can have repeated factors, and so is not a field. */
TASK(relative_padic_factors) {
    j->uncached = true;
    GET(const kept *, base, find_field, j, item(ARG(0), 0));
    GET(const kept *, P, find_prime, j, base, ARG(1));
    MAKE(relative_poly, g, read_relative, j, item(ARG(0), 1));
    MAKE(relative_factorization, all, montes_relative_padic_factorize, g, P->handle, word_of(ARG(2)), j->options);
    GET(size_t, count, montes_relative_factorization_count, all);
    LIST(NULL) for (size_t i = 0; i < count; i++) RECORD(NULL) {
        montes_relative_poly *factor;
        uint64_t e;
        GET(uint64_t, f, montes_relative_factorization_extension, all, i, &e);
        GET(uint64_t, multiplicity, montes_relative_factorization_factor, all, i, &factor);
        take_relative(j, "polynomial", factor);
        put_word(j, "multiplicity", multiplicity), put_word(j, "e", e), put_word(j, "f", f);
    }
    return MONTES_OK;
}

/* An ideal of the base is a list of two generators. */
static void take_pair(job *j, const char *name, montes_poly *first, montes_poly *second) {
    LIST(name) take_element(j, NULL, first), take_element(j, NULL, second);
}

/* Further arguments: as for the task "order". */
TASK(relative_order) {
    j->uncached = true;
    FIELD(L);
    READ_ALL(int, primes, ARG(1), read_int, j);
    MAKE(relative_discriminant, disc,
         (word_of(ARG(2)) ? montes_relative_field_discriminant_at : montes_relative_field_discriminant), L->handle,
         primes.given, primes.count, j->options);
    montes_poly *first, *second;
    RECORD(NULL) {
        TRY(montes_relative_discriminant_two_elements(disc, j->options, &first, &second));
        take_pair(j, "generators", first, second);
        PUT(element, "of_polynomial", montes_relative_discriminant_of_polynomial, disc);
        PUT(integer, "norm", montes_relative_discriminant_norm, disc);
        PUT_ALL(integer, "unfactored", montes_relative_discriminant_unfactored_count,
                montes_relative_discriminant_unfactored, disc);
        PUT(boolean, "proved", montes_relative_discriminant_is_proved, disc);
        if (!word_of(ARG(3))) continue;
        GET(size_t, degree, montes_relative_field_degree, L->handle);
        ELEMENTS(basis, L, degree);
        HANDLES(ideal, ideals, degree);
        TRY(montes_relative_discriminant_pseudo_basis(disc, j->options, degree, (void *)basis.at, ideals.at));
        put_elements(j, "basis", &basis);
        LIST("ideals") for (size_t i = 0; i < degree; i++) {
            TRY(montes_ideal_two_elements(ideals.at[i], j->options, &first, &second));
            take_pair(j, NULL, first, second);
        }
    }
    return MONTES_OK;
}

/*
 * Stops every function that takes options: at each checkpoint in turn, and at ever higher limits. Its
 * handles must then give what fresh ones give. With an argument, it runs the smallest sample alone, and
 * stops it at fewer of each.
 */
#include "calls.h"

/* These must pass a checkpoint, so that the loop over checkpoints cannot be empty. */
static const char *const LONG_CALLS[] = {
    "montes_decompose",          "montes_prime_generator",    "montes_prime_padic_factor",
    "montes_padic_factorize",    "montes_decomposition_generators", "montes_basis_elements",
    "montes_field_discriminant", "montes_field_integral_basis",     "montes_ideal_from_generators",
};

static bool is_brief;

typedef struct {
    size_t seen, stop_at;
} counter;

static int count_checkpoints(const char *stage, uint64_t done, uint64_t total, void *data) {
    counter *c = data;
    REQUIRE(*stage && (total == 0 || done <= total), "stage '%s' is at %lu of %lu", stage, (unsigned long)done,
            (unsigned long)total);
    REQUIRE(c->seen <= c->stop_at, "the callback ran again after it had cancelled, in '%s'", stage);
    return c->seen++ == c->stop_at;
}

/* Calls `entry` on fresh handles. Whatever the status, the same handles must then give `expected`. */
static montes_status attempt(const entry_point *entry, const sample *s, montes_options *options, uint64_t expected) {
    world w = {.sample = s};
    call c;
    prepare(&c, entry, &w);
    c.arguments[find_role(entry, OPTIONS)] = (uintptr_t)options;
    montes_status status = invoke(&c);
    if (status == MONTES_OK) {
        REQUIRE(collect(&c) == expected, "options change the result of %s on %s", entry->name, s->f);
    } else {
        char *message;
        OK(montes_options_take_error(options, &message));
        REQUIRE(!strcmp(message, montes_last_error()), "%s left '%s' in its options", entry->name, message);
        montes_string_free(message);
        c.arguments[find_role(entry, OPTIONS)] = 0;
        REQUIRE(result(&c) == expected, "%s is wrong after %s on %s", entry->name, montes_status_name(status), s->f);
    }
    world_free(&w);
    return status;
}

/* Returns the number of checkpoints. */
static size_t cancel_everywhere(const entry_point *entry, const sample *s, uint64_t expected) {
    montes_options *options;
    counter c = {0, 0};
    OK(montes_options_new(&options));
    OK(montes_options_set_callback(options, count_checkpoints, &c));
    for (;; c.seen = 0, c.stop_at += 1 + (is_brief ? 2 * c.stop_at : 0)) {
        montes_status status = attempt(entry, s, options, expected);
        bool asked = c.seen > c.stop_at;
        REQUIRE(status == (asked ? MONTES_ERROR_CANCELLED : MONTES_OK), "%s gave %s at checkpoint %zu on %s",
                entry->name, montes_status_name(status), c.stop_at, s->f);
        if (!asked) break;
    }
    montes_options_free(options);
    return c.stop_at;
}

/* Raises one limit from 0 until the call succeeds, and returns the number of refusals. */
static size_t raise_limit(const entry_point *entry, const sample *s, montes_limit limit, uint64_t expected) {
    montes_status refusal = limit == MONTES_LIMIT_MEMORY_BYTES ? MONTES_ERROR_OUT_OF_MEMORY : MONTES_ERROR_LIMIT_EXCEEDED;
    montes_options *options;
    OK(montes_options_new(&options));
    size_t refusals = 0;
    for (uint64_t value = 0;; value = is_brief ? 4096 * value + 4096 : 8 * value + 1, refusals++) {
        OK(montes_options_set_limit(options, limit, value));
        montes_status status = attempt(entry, s, options, expected);
        if (status == MONTES_OK) break;
        /* A factor above the limit on primes counts as one that resisted. */
        bool resisted = limit == MONTES_LIMIT_PRIME_BITS && status == MONTES_ERROR_FACTORING_FAILED;
        REQUIRE((status == refusal || resisted) && value < 1u << 30, "%s gave %s with limit %d at %lu on %s", entry->name,
                montes_status_name(status), limit, (unsigned long)value, s->f);
    }
    montes_options_free(options);
    return refusals;
}

int main(int argc, char **argv) {
    (void)argv;
    is_brief = argc > 1;
    const sample *samples[] = {&SMALL, &NON_MONIC, &WORKED};
    size_t checkpoints = 0, refusals[MONTES_LIMIT_MEMORY_BYTES + 1] = {0};
    for (size_t k = 0; k < (is_brief ? 1 : COUNT(samples)); k++) {
        EACH_FALLIBLE(entry) {
            if (find_role(entry, OPTIONS) < 0 || strstr(entry->name, "montes_options_") || !is_walked(entry)) continue;
            uint64_t expected = fresh_result(entry, samples[k]);
            size_t passed = cancel_everywhere(entry, samples[k], expected);
            for (size_t i = 0; i < COUNT(LONG_CALLS); i++)
                REQUIRE(passed || strcmp(entry->name, LONG_CALLS[i]), "%s has no checkpoint", entry->name);
            checkpoints += passed;
            for (size_t limit = 0; limit < COUNT(refusals); limit++)
                refusals[limit] += raise_limit(entry, samples[k], (montes_limit)limit, expected);
        }
    }
    for (size_t limit = 0; limit < COUNT(refusals); limit++)
        REQUIRE(refusals[limit] || getenv("MONTES_ONLY"), "limit %zu stops nothing", limit);
    printf("cancel: %zu checkpoints\n", checkpoints);
    return 0;
}

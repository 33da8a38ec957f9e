/* Every entry point, with each bad argument that its parameters allow, and frees in any order. */
#include "calls.h"

static void refused(call *c, montes_status expected, const parameter *p) {
    montes_status status = invoke(c);
    REQUIRE(status == expected, "%s with a bad `%s` gave %s, not %s", c->entry->name, p->name,
            montes_status_name(status), montes_status_name(expected));
}

static void refuses(const entry_point *entry, world *w, size_t i, uintptr_t bad, montes_status expected) {
    call c;
    prepare(&c, entry, w);
    c.arguments[i] = bad;
    refused(&c, expected, &entry->parameters[i]);
}

/* The last entry of an array that a call reads. The curve has only one place above t. */
static size_t last_read(const entry_point *entry, const world *w) {
    return strstr(entry->name, "_function_decomposition_") ? 0 : w->sample->primes - 1;
}

static void bad_arguments(const entry_point *entry, world *w) {
    for (size_t i = 0; i < entry->count; i++) {
        const parameter *p = &entry->parameters[i];
        role r = role_of(p);
        bool optional = r == OPTIONS || (r == HANDLE && !strcmp(p->name, "denominator"));
        optional |= strstr(entry->name, "montes_field_parse_") && !strcmp(p->name, "variable");
        optional |= strstr(entry->name, "montes_function_field_") && (strstr(p->name, "variable") || !strcmp(p->name, "modulus"));
        optional |= !strcmp(entry->name, "montes_relative_poly_parse") && !strcmp(p->name, "variable");
        optional |= !strcmp(p->name, "uniformizer") || (strstr(entry->name, "_over_q") && strstr(p->name, "variable"));
        optional |= !strcmp(p->name, "unramified") || !strcmp(p->name, "eisenstein");
        optional |= !strcmp(entry->name, "montes_local_field_quotient") && !strcmp(p->name, "b");
        optional |= !strcmp(entry->name, "montes_function_poly_parse") && i >= 2 && r != OUTPUT;
        if (r != SCALAR && !optional) refuses(entry, w, i, 0, MONTES_ERROR_NULL_POINTER);
        if (r == TEXT) refuses(entry, w, i, (uintptr_t) "x+\xC3\x28", MONTES_ERROR_SYNTAX);
        if (r == HANDLES) {
            call c;
            prepare(&c, entry, w);
            c.arrays[i][last_read(entry, w)] = 0;
            refused(&c, MONTES_ERROR_NULL_POINTER, p);
        }
        if (r != SCALAR) continue;

        /* A polynomial has a coefficient of every degree. */
        bool any_degree =
            !strcmp(entry->name, "montes_poly_coefficient") || !strcmp(entry->name, "montes_relative_poly_coefficient");
        bool index = (!strcmp(p->name, "i") || !strcmp(p->name, "j")) && !any_degree;
        if (index) refuses(entry, w, i, 1000, MONTES_ERROR_OUT_OF_RANGE);
        if (index) refuses(entry, w, i, SIZE_MAX, MONTES_ERROR_OUT_OF_RANGE);
        if (strstr(p->name, "capacity")) refuses(entry, w, i, 0, MONTES_ERROR_BUFFER_TOO_SMALL);
        if (strstr(p->name, "count") || !strcmp(p->name, "length") || !strcmp(p->type, "int"))
            refuses(entry, w, i, SIZE_MAX, MONTES_ERROR_INVALID_ARGUMENT);
        if (!strcmp(p->name, "precision")) {
            refuses(entry, w, i, 0, MONTES_ERROR_INVALID_ARGUMENT);
            refuses(entry, w, i, UINT64_MAX, MONTES_ERROR_LIMIT_EXCEEDED);
        }
    }
}

static bool belongs_to_a_field(const parameter *p) {
    bool handle = role_of(p) == HANDLE || role_of(p) == HANDLES;
    /* Completions of any two fields can be compared, and their polynomials belong to none. */
    if (strstr(p->type, "montes_completion") || strstr(p->type, "montes_local_")) return false;
    return handle && !strstr(p->type, "montes_int ") && !strstr(p->type, "montes_poly ") &&
           !strstr(p->type, "montes_relative_poly ");
}

/* Returns whether the function takes two handles that belong to a field. */
static bool mixed_fields(const entry_point *entry, world *w, world *other) {
    size_t count = 0, last = 0;
    for (size_t i = 0; i < entry->count; i++)
        if (belongs_to_a_field(&entry->parameters[i])) count++, last = i;
    if (count < 2) return false;

    call c;
    prepare(&c, entry, w);
    const parameter *p = &entry->parameters[last];
    uintptr_t *slot = role_of(p) == HANDLE ? &c.arguments[last] : &c.arrays[last][last_read(entry, w)];
    *slot = (uintptr_t)world_handle(other, p, 0);
    if (strstr(entry->name, "_equal") && !strstr(entry->name, "_elements_equal"))
        CHECK(invoke(&c) == MONTES_OK && !*(bool *)c.arrays[entry->count - 1]);
    else refused(&c, MONTES_ERROR_FIELD_MISMATCH, p);
    return true;
}

/* Each handle in turn outlives all the others, which go in a different order each time. */
static void free_in_any_order(void) {
    world all = {.sample = &SMALL};
    world_fill(&all);
    for (size_t kept = 0; kept < all.count; kept++) {
        world w = {.sample = &SMALL};
        world_fill(&w);
        owned last = w.handles[kept];
        w.handles[kept] = w.handles[--w.count];
        while (w.count) {
            owned *next = &w.handles[(kept * 7 + 3) % w.count];
            free_handle(next->type, next->handle);
            *next = w.handles[--w.count];
        }
        REQUIRE(describe(last.type, last.handle) == describe(last.type, all.handles[kept].handle), "%s", last.type);
        free_handle(last.type, last.handle);
    }
    world_free(&all);
}

int main(void) {
    world w = {.sample = &SMALL}, other = {.sample = &NON_MONIC};
    size_t functions = 0, mixed = 0;
    for (const entry_point *entry = ENTRY_POINTS; entry->name; entry++, functions++) {
        if (!entry->returns_status) {
            /* What cannot fail must take NULL: this frees NULL with every _free. */
            const uintptr_t zeros[MOST_PARAMETERS] = {0};
            entry->call(zeros);
            continue;
        }
        if (!is_walked(entry)) continue;
        call c;
        prepare(&c, entry, &w);
        result(&c);
        bad_arguments(entry, &w);
        mixed += mixed_fields(entry, &w, &other);
    }
    if (getenv("MONTES_ONLY")) return world_free(&w), world_free(&other), puts("guards: passed") < 0;
    CHECK(mixed > 0);
    for (int status = 0; STATUS_NAMES[status]; status++) CHECK(!strcmp(montes_status_name(status), STATUS_NAMES[status]));
    world_free(&w);
    world_free(&other);
    free_in_any_order();
    printf("guards: %zu functions, %zu of them with mixed fields\n", functions, mixed);
    return 0;
}

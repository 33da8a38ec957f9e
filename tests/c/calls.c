#include "calls.h"

const sample SMALL = {"((x^2+x+1)^2+32)*(x^2+4)+2^12", "2", 2};
const sample WORKED = {"x^12-588*x^10+476*x^9+130095*x^8-172872*x^7-12522636*x^6+24745392*x^5+486721116*x^4"
                       "-1583408736*x^3-641009376*x^2+10978063488*x+59914669248",
                       "2", 6};
const sample NON_MONIC = {"(9*x^2+3*x+1/2)*(x^3-81)", "3", 2};

/* What an output holds until it is written. */
static const uintptr_t UNWRITTEN = (uintptr_t)0xA5A5A5A5A5A5A5A5u;

static bool is(const char *a, const char *b) { return strcmp(a, b) == 0; }
static bool starts(const char *text, const char *prefix) { return strncmp(text, prefix, strlen(prefix)) == 0; }

bool is_walked(const entry_point *entry) {
    const char *only = getenv("MONTES_ONLY");
    return !only || strstr(entry->name, only);
}

role role_of(const parameter *p) {
    if (!strchr(p->type, '*') || is(p->type, "void *")) return SCALAR;
    if (is(p->type, "const char *")) return TEXT;
    if (is(p->type, "const montes_options *")) return OPTIONS;
    if (starts(p->type, "const montes_")) return strstr(p->type, "*const *") ? HANDLES : HANDLE;
    if (is(p->type, "const int64_t *") || is(p->type, "const uint64_t *") || is(p->type, "const size_t *"))
        return NUMBERS;
    REQUIRE(!starts(p->type, "const"), "calls.c has no value of type %s", p->type);
    return starts(p->type, "montes_") && !strstr(p->type, "**") ? CHANGED_HANDLE : OUTPUT;
}

int find_role(const entry_point *entry, role wanted) {
    for (size_t i = 0; i < entry->count; i++)
        if (role_of(&entry->parameters[i]) == wanted) return (int)i;
    return -1;
}

/* The `montes_x` in the type of a parameter, or "" if there is none. */
static const char *handle_type(const parameter *p, char name[48]) {
    const char *start = strstr(p->type, "montes_");
    name[0] = 0;
    if (start && strchr(start, '*')) sscanf(start, "%47s", name);
    return name;
}

static bool has_type(const parameter *p, const char *type) {
    char name[48];
    return is(handle_type(p, name), type);
}

const entry_point *named(const char *prefix, const char *suffix) {
    for (const entry_point *entry = ENTRY_POINTS; entry->name; entry++)
        if (starts(entry->name, prefix) && is(entry->name + strlen(prefix), suffix)) return entry;
    REQUIRE(false, "there is no function %s%s", prefix, suffix);
}

/* The function that makes handles of this type: the first in the header, unless that makes dull ones. */
static const entry_point *maker(const char *type) {
    if (is(type, "montes_ideal")) return named(type, "_from_generators");
    /* The other matrices do not fit the arrays. */
    if (is(type, "montes_matrix")) return named("montes_reduced_basis", "_roots");
    if (is(type, "montes_local_extension")) return named("montes_local_field", "_extensions");
    if (is(type, "montes_basis")) return named("montes_decomposition", "_basis");
    EACH_FALLIBLE(entry) {
        const parameter *last = &entry->parameters[entry->count - 1];
        if (role_of(last) == OUTPUT && has_type(last, type)) return entry;
    }
    REQUIRE(false, "no function makes a %s", type);
}

/* Stands for the text of a decomposition or a prime of the function field. */
static const char ABOVE_T[] = "above t";

/* A field in which only 2 ramifies, so that every list of primes is complete. */
static const char DYADIC[] = "(x+3)^8+2^9";

/* A curve whose points are soon counted. */
static const char ELLIPTIC[] = "x^2 = t^3+t";

/* These stand for the text of the base of the relative field, of its primes, and of those of the relative field. */
static const char BASE[] = "base", RELATIVE[] = "relative";

/* The text of an integer, a polynomial or a function for this parameter, or NULL for other handles. */
static const char *literal(const world *w, const parameter *p, size_t position) {
    static const char *const PRIMES[MOST_PRIMES] = {"2", "3", "5", "7", "11", "13", "17", "19"};
    if (has_type(p, "montes_relative_poly") && is(p->name, "generators")) return "a+1";
    if (has_type(p, "montes_relative_poly")) return is(p->name, "g") ? "(x^2+6*a*x+6)*(6*x-a)" : "36*x^2+6*a*x+18";
    if (is(p->name, "base") || starts(p->name, "base_")) return BASE;
    if (starts(p->name, "relative_")) return RELATIVE;
    if (has_type(p, "montes_divisor")) return is(p->name, "along") ? "[1/t]" : "div(x)";
    if (is(p->name, "elliptic")) return ELLIPTIC;
    if (has_type(p, "montes_function")) return is(p->name, "place") ? "t" : "x^2+a*t/(t+1)";
    if (is(p->name, "places") || is(p->name, "place")) return ABOVE_T;
    /* Each prime number has a finite field of its own, and this modulus serves both. */
    if (is(p->name, "q")) return is(w->sample->p, "2") ? "25" : "49";
    if (is(p->name, "dyadic")) return DYADIC;
    if (is(p->name, "integer")) return "18*x";
    if (is(p->name, "modulus")) return "x^2+2";
    if (has_type(p, "montes_poly")) return is(p->name, "f") ? w->sample->f : "54*x^3+18*x+12";
    if (!has_type(p, "montes_int")) return NULL;
    return is(p->name, "p") ? w->sample->p : PRIMES[position];
}

/* Sets up the call that makes a handle of the relative field or of its base. */
static void prepare_relative(call *c, world *w, const owned *o) {
    static const parameter ABOVE[] = {{"const montes_decomposition *", "base_d"},
                                      {"const montes_decomposition *", "relative_d"}};
    static const parameter BASE_FIELD = {"const montes_field *", "base"};
    bool is_relative = o->text == RELATIVE;
    if (is(o->type, "montes_relative_poly")) {
        prepare(c, named(o->type, "_parse"), w);
        c->arguments[0] = (uintptr_t)o->text;
        c->arguments[2] = 0;
    } else if (strstr(o->type, "_ideal")) {
        char name[64];
        snprintf(name, sizeof name, "montes_%s%s", is_relative ? "relative_" : "", o->type + strlen("montes_"));
        prepare(c, named(name, "_from_generators"), w);
        if (!is_relative) c->arguments[0] = (uintptr_t)world_handle(w, &BASE_FIELD, 0);
    } else if (is(o->type, "montes_prime")) {
        prepare(c, maker(o->type), NULL);
        c->arguments[0] = (uintptr_t)world_handle(w, &ABOVE[is_relative], 0);
    } else {
        prepare(c, named(is_relative ? "montes_relative" : "montes", "_decompose"), w);
        if (!is_relative) c->arguments[0] = (uintptr_t)world_handle(w, &BASE_FIELD, 0);
    }
}

/* The sample's prime number ramifies in the base. */
static montes_field *make_base(const world *w) {
    montes_poly *f = polynomial(is(w->sample->p, "2") ? "a^2+1" : "a^2+a+1");
    montes_field *base;
    OK(montes_field_new(f, NULL, &base));
    montes_poly_free(f);
    return base;
}

/* Sets up the call that makes a function, a divisor, a decomposition or a prime of the function field. */
static void prepare_on_curve(call *c, world *w, const owned *o) {
    static const parameter PLACES = {"const montes_decomposition *", "places"};
    if (is(o->type, "montes_function") || is(o->type, "montes_divisor") || o->text == ELLIPTIC) {
        prepare(c, named(o->type, "_parse"), w);
        c->arguments[o->text != ELLIPTIC] = (uintptr_t)o->text;
    } else if (is(o->type, "montes_decomposition")) {
        prepare(c, named("montes_function_field", "_decompose"), w);
    } else {
        prepare(c, maker(o->type), w);
        c->arguments[0] = (uintptr_t)world_handle(w, &PLACES, 0);
    }
}

static void *make(world *w, const owned *o) {
    if (o->text == DYADIC) return field_of(DYADIC);
    if (o->text == BASE && is(o->type, "montes_field")) return make_base(w);
    call c;
    if (o->text == BASE || o->text == RELATIVE || is(o->type, "montes_relative_poly")) prepare_relative(&c, w, o);
    else if (o->text == ABOVE_T || o->text == ELLIPTIC || is(o->type, "montes_function") || is(o->type, "montes_divisor"))
        prepare_on_curve(&c, w, o);
    else prepare(&c, maker(o->type), w);
    for (size_t i = 0; i < c.entry->count; i++)
        if (is(c.entry->parameters[i].name, "i")) c.arguments[i] = o->text == ABOVE_T ? 0 : o->position;
    REQUIRE(invoke(&c) == MONTES_OK, "%s", c.entry->name);
    if (!is(o->type, "montes_local_extension")) return (void *)c.arrays[c.entry->count - 1][0];
    /* The polynomial is irreducible, and the number of factors comes after them. */
    CHECK(c.arrays[c.entry->count - 1][0] == 1);
    return (void *)c.arrays[c.entry->count - 2][0];
}

void *world_handle(world *w, const parameter *p, size_t position) {
    owned o = {.text = literal(w, p, position), .position = position};
    handle_type(p, o.type);
    for (size_t i = 0; i < w->count; i++) {
        const owned *old = &w->handles[i];
        if (is(old->type, o.type) && old->text == o.text && old->position == position) return old->handle;
    }
    if (is(o.type, "montes_int")) o.handle = integer(o.text);
    else o.handle = is(o.type, "montes_poly") ? polynomial(o.text) : make(w, &o);
    CHECK(w->count < MOST_HANDLES);
    w->handles[w->count++] = o;
    return o.handle;
}

void world_fill(world *w) {
    EACH_FALLIBLE(entry) {
        call c;
        prepare(&c, entry, w);
    }
}

void free_handle(const char *type, void *handle) {
    uintptr_t argument = (uintptr_t)handle;
    named(type, "_free")->call(&argument);
}

void world_free(world *w) {
    for (size_t i = 0; i < w->count; i++) free_handle(w->handles[i].type, w->handles[i].handle);
    w->count = 0;
}

static uintptr_t scalar(const parameter *p, size_t primes) {
    static const struct {
        const char *name;
        uintptr_t value;
    } VALUES[] = {{"i", 0},     {"j", 0},         {"limit", 0},    {"order", 0},    {"callback", 0},   {"data", 0},
                  {"value", 9}, {"precision", 40}, {"exponent", 2}, {"negative", 1}, {"denominator", 3}, {"threads", 2},
                  {"full", 1},  {"base_degree", 2}, {"seed", 5}, {"known_to", 30}, {"r", 1},
                  {"degree", 1}, {"terms", 5}};
    if (strstr(p->name, "capacity")) return CAPACITY;
    if (is(p->name, "level")) return 0;
    if (strstr(p->name, "count") || is(p->name, "length")) return primes;
    for (size_t i = 0; i < COUNT(VALUES); i++)
        if (is(p->name, VALUES[i].name)) return VALUES[i].value;
    REQUIRE(false, "calls.c has no value for `%s %s`", p->type, p->name);
}

static const char *text(const entry_point *entry, const parameter *p) {
    if (is(p->name, "generator")) return "a";
    if (is(p->name, "equation")) return "t*z - x";
    if (is(p->name, "variable") && strstr(entry->name, "_with_variables")) return "y";
    if (is(p->name, "variable")) return is(entry->name, "montes_function_field_new") ? "x" : "t";
    if (is(p->name, "base_variable")) return starts(entry->name, "montes_relative_") ? "a" : "t";
    if (is(entry->name, "montes_relative_poly_parse") || is(entry->name, "montes_relative_field_parse"))
        return "(t^2+a)^2-t/(3+a)";
    if (starts(entry->name, "montes_relative_field_parse_") || starts(entry->name, "montes_function_field_parse_"))
        return "(x^2+a)/(x+3)";
    if (is(entry->name, "montes_function_field_parse") || is(entry->name, "montes_function_poly_parse"))
        return "((x^2+t)^2+a*t^3*x)*(t+1)^2 = t^5";
    if (is(entry->name, "montes_function_parse")) return "(x^3-t)/(x+a)";
    if (is(entry->name, "montes_divisor_parse")) return "3*[t, x]-div(x/t)";
    if (is(entry->name, "montes_genus_over_q")) return "x^2 = (t^3-2)*(t+1)^2";
    if (starts(entry->name, "montes_local_field_")) return "y^2-6*y-x";
    if (is(p->name, "types")) return "1/2:1,3/1:2; 1/2:1,5/3:1";
    if (starts(entry->name, "montes_field_parse_")) return "g = t^2+3^50; (g^3-t/7)/(t+5)";
    if (starts(entry->name, "montes_padic_poly_")) return "(6*x-1)*(x-7)*(x-43)*((x^2+6)^2+6^3*x)";
    if (starts(entry->name, "montes_int_")) return "10^30+57";
    return strstr(entry->name, "coefficients") ? "[1, -2, 3/4]" : "g = x^2+3^50; g^3-x/7";
}

static bool counts_points(const entry_point *entry) {
    return strstr(entry->name, "_l_polynomial") || strstr(entry->name, "_class_number");
}

/* The length of the arrays that a call takes. Those that are about the primes of a decomposition have one for each. */
static size_t array_length(const entry_point *entry, world *w) {
    if (find_role(entry, NUMBERS) < 0) return w->sample->primes;
    if (starts(entry->name, "montes_relative_field_")) return 2;
    size_t count = w->sample->primes;
    if (has_type(&entry->parameters[0], "montes_decomposition"))
        OK(montes_decomposition_count(world_handle(w, &entry->parameters[0], 0), &count));
    return count;
}

/* With no world, the caller fills in the handles. */
void prepare(call *c, const entry_point *entry, world *w) {
    size_t primes = w ? array_length(entry, w) : 0;
    c->entry = entry;
    for (size_t i = 0; i < entry->count; i++) {
        const parameter *p = &entry->parameters[i];
        role r = role_of(p);
        c->arguments[i] = (uintptr_t)c->arrays[i];
        if (r == SCALAR) c->arguments[i] = scalar(p, primes);
        if (r == TEXT) c->arguments[i] = (uintptr_t)text(entry, p);
        if (r == OPTIONS) c->arguments[i] = 0;
        if ((r == HANDLE || r == CHANGED_HANDLE) && w) c->arguments[i] = (uintptr_t)world_handle(w, p, 0);
        for (size_t k = 0; k < primes && (r == HANDLES || r == NUMBERS); k++)
            c->arrays[i][k] = r == NUMBERS ? 1 : (uintptr_t)world_handle(w, p, k);
    }
    static const parameter RAMIFIED_AT_2 = {"const montes_field *", "dyadic"};
    if (w && is(entry->name, "montes_field_discriminant_ramified")) c->arguments[0] = (uintptr_t)world_handle(w, &RAMIFIED_AT_2, 0);
    static const parameter FEW_POINTS = {"const montes_function_field *", "elliptic"};
    if (w && counts_points(entry)) c->arguments[0] = (uintptr_t)world_handle(w, &FEW_POINTS, 0);
    if (is(entry->name, "montes_function_prime_series")) c->arguments[2] = 0;
    if (is(entry->name, "montes_local_field_new")) c->arguments[1] = c->arguments[2] = 0;
    if (w && is(entry->name, "montes_galois_group_fixed_field")) {
        OK(montes_galois_group_generator((void *)c->arguments[0], 0, 0, CAPACITY, (size_t *)c->arrays[1]));
        c->arguments[2] = 1;
    }
    static const parameter INTEGER = {"const montes_poly *", "integer"};
    /* Its norm has no prime that a low limit would leave unfactored. */
    bool takes_integer = is(entry->name, "montes_order_from_generators") || is(entry->name, "montes_partial_ideal_from_generators");
    for (size_t k = 0; k < primes && takes_integer; k++)
        c->arrays[1][k] = (uintptr_t)world_handle(w, &INTEGER, 0);
}

montes_status invoke(call *c) {
    const entry_point *entry = c->entry;
    bool output[MOST_PARAMETERS];
    for (size_t i = 0; i < entry->count; i++) {
        output[i] = role_of(&entry->parameters[i]) == OUTPUT;
        if (output[i]) memset(c->arrays[i], (int)(UNWRITTEN & 0xFF), sizeof c->arrays[i]);
    }
    montes_status status = entry->call(c->arguments);
    if (status == MONTES_OK) return status;

    REQUIRE(*montes_last_error(), "%s failed with no message", entry->name);
    for (size_t i = 0; i < entry->count; i++)
        for (size_t k = 0; output[i] && k < CAPACITY; k++)
            REQUIRE(c->arrays[i][k] == UNWRITTEN, "%s failed, and wrote `%s`", entry->name, entry->parameters[i].name);
    return status;
}

/* One step of the FNV hash, on a whole word. */
static uint64_t mix(uint64_t hash, uint64_t word) { return ((hash ^ word) * 0x100000001B3u) ^ (hash >> 29); }

static uint64_t take_text(char *text) {
    uint64_t hash = 1;
    for (const char *at = text; *at; at++) hash = mix(hash, (unsigned char)*at);
    montes_string_free(text);
    return hash;
}

/* Whether `entry` takes only a handle of this type, and gives only numbers, text and polynomials. */
static bool is_accessor(const entry_point *entry, const char *type) {
    if (role_of(&entry->parameters[0]) == OUTPUT || !has_type(&entry->parameters[0], type)) return false;
    /* These cost far more than the rest of a description. */
    if (counts_points(entry) || strstr(entry->name, "_gaps")) return false;
    for (size_t i = 1; i < entry->count; i++) {
        const parameter *p = &entry->parameters[i];
        bool plain = has_type(p, "") || has_type(p, "montes_int") || has_type(p, "montes_poly");
        if (role_of(p) == OUTPUT ? !plain : role_of(p) != SCALAR && role_of(p) != OPTIONS) return false;
    }
    return find_role(entry, OUTPUT) >= 0;
}

static uint64_t outputs(call *c, montes_status status);

uint64_t describe(const char *type, void *handle) {
    if (is(type, "montes_int") || is(type, "montes_poly")) {
        char *text;
        OK(is(type, "montes_int") ? montes_int_to_string(handle, &text) : montes_poly_to_string(handle, &text));
        return take_text(text);
    }
    uint64_t hash = 1;
    EACH_FALLIBLE(entry) {
        if (!is_accessor(entry, type)) continue;
        call c;
        prepare(&c, entry, NULL);
        c.arguments[0] = (uintptr_t)handle;
        /* A decomposition or a prime refuses the calls of other bases, and a reducible curve has no genus. */
        montes_status status = invoke(&c);
        if (status == MONTES_ERROR_BUFFER_TOO_SMALL && is(type, "montes_matrix")) continue;
        /* A tame field or group has no slope. */
        if (status == MONTES_ERROR_OUT_OF_RANGE && (is(type, "montes_local_field") || is(type, "montes_galois_group"))) continue;
        if (status != MONTES_ERROR_FIELD_MISMATCH && status != MONTES_ERROR_REDUCIBLE) hash = mix(hash, outputs(&c, status));
    }
    REQUIRE(hash != 1, "no function tells anything about a %s", type);
    return hash;
}

uint64_t collect(call *c) {
    uint64_t hash = 1;
    for (size_t i = 0; i < c->entry->count; i++) {
        const parameter *p = &c->entry->parameters[i];
        if (role_of(p) != OUTPUT) continue;
        char type[48];
        handle_type(p, type);
        for (size_t k = 0; k < CAPACITY && c->arrays[i][k] != UNWRITTEN; k++) {
            uintptr_t word = c->arrays[i][k];
            if (*type) {
                hash = mix(hash, describe(type, (void *)word));
                free_handle(type, (void *)word);
            } else {
                hash = mix(hash, is(p->type, "char **") ? take_text((char *)word) : word);
            }
        }
    }
    return hash;
}

/* Collects a call that must have succeeded. */
static uint64_t outputs(call *c, montes_status status) {
    /* The samples' discriminants factor completely, so these lists are empty. */
    if (status == MONTES_ERROR_OUT_OF_RANGE && strstr(c->entry->name, "_unfactored")) return 0;
    REQUIRE(status == MONTES_OK, "%s gave %s", c->entry->name, montes_status_name(status));
    return collect(c);
}

uint64_t result(call *c) { return outputs(c, invoke(c)); }

uint64_t fresh_result(const entry_point *entry, const sample *s) {
    world w = {.sample = s};
    call c;
    prepare(&c, entry, &w);
    uint64_t hash = result(&c);
    world_free(&w);
    return hash;
}

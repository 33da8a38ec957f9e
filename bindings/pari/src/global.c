/* The gp functions that need all of the discriminant, and PARI's [T, listP]. */
#include "plugin.h"

/* The rows of the task "order". The basis starts at BASIS. */
enum { VALUES = 1, PRIMES, EXPONENTS, UNFACTORED, BASIS };

/* Which order is wanted. */
typedef struct {
    field K;
    GEN primes;
    /* Whether to leave all other primes alone. */
    bool local;
    bool least_effort;
    /* The order should be maximal at the primes of these integers, where 0 stands for all. */
    GEN promised;
} order;

static GEN ask(const order *o, bool basis) {
    return call(o->K, "order", o->primes, mkvec(mkvec2s(o->local, basis)), o->least_effort);
}

/* The discriminant of the primitive multiple of T. */
static GEN polynomial_discriminant(field K) {
    order equation_order = {.K = K, .primes = cgetg(1, t_VEC), .local = true, .least_effort = true};
    return gmael(ask(&equation_order, false), VALUES, 1);
}

/* The table of addprimes serves all of the session. Only an entry that divides the discriminant is looked at,
 * and one that the library would refuse is left out. */
GEN registered_primes(const char *function, GEN disc) {
    GEN useful = vectrunc_init(lg(primetab)), most_bits = setting_value(function, MONTES_LIMIT_PRIME_BITS);
    for (long i = 1; i < lg(primetab); i++) {
        GEN p = gel(primetab, i);
        if (dvdii(disc, p) && cmpsi(expi(p), most_bits) < 0 && BPSW_psp(p)) vectrunc_append(useful, icopy(p));
    }
    return useful;
}

GEN primes_up_to(const char *function, GEN bound, GEN disc) {
    if (signe(bound) < 0) pari_err_DOMAIN(function, "B", "<", gen_0, bound);
    if (cmpiu(bound, 1UL << 32) > 0) pari_err_DOMAIN(function, "B", ">", int2n(32), bound);
    /* Distinct primes have 4 bits each or more, but for the first six. */
    GEN found = vecsmalltrunc_init(expi(disc) / 4 + 8);
    forprime_t primes;
    ulong p;
    u_forprime_init(&primes, 2, itou(bound));
    pari_sp top = avma;
    while (!is_pm1(disc) && (p = u_forprime_next(&primes)))
        if (!umodiu(disc, p)) {
            Z_lvalrem(disc, p, &disc);
            disc = gerepileuptoint(top, disc);
            vecsmalltrunc_append(found, p);
        }
    return Flv_to_ZV(found);
}

/* As in PARI, what the primes up to the bound leave is examined but not factored. */
static void read_bound(order *o, GEN bound) {
    o->primes = primes_up_to(o->K.function, bound, polynomial_discriminant(o->K));
    o->local = false;
    o->least_effort = true;
}

/* An entry stands for its prime factors. If one is hard to factor, the whole discriminant is taken on. */
static void read_entries(order *o, GEN entries) {
    if (!RgV_is_ZV(entries)) pari_err_TYPE(o->K.function, entries);
    GEN parts = vectrunc_init(lg(entries) + 1);
    o->promised = vectrunc_init(lg(entries));
    vectrunc_append(parts, o->primes);
    for (long i = 1; i < lg(entries); i++) {
        GEN n = absi_shallow(gel(entries, i));
        if (!signe(n)) pari_err_DOMAIN(o->K.function, "an entry of listP", "=", gen_0, n);
        if (lgefint(n) > 3) Z_isanypower(n, &n);
        if (lgefint(n) == 3) vectrunc_append(parts, shallowtrans(gel(Z_factor(n), 1)));
        else if (BPSW_psp(n)) vectrunc_append(parts, mkvec(n));
        else vectrunc_append(o->promised, n);
    }
    o->primes = shallowconcat1(parts);
    o->local = lg(o->promised) == 1;
}

static order read_order(const char *function, GEN x) {
    /* nfinit answers [nf, root] when it changes the polynomial. */
    GEN list = typ(x) == t_VEC && lg(x) == 3 && typ(gel(x, 2)) != t_POLMOD ? gel(x, 2) : NULL;
    order o = {.K = read_field(function, list ? gel(x, 1) : x), .local = list != NULL};
    o.primes = o.promised = cgetg(1, t_VEC);
    if (!list) o.promised = mkvec(gen_0);
    else if (typ(list) == t_INT) read_bound(&o, list);
    else if (is_vec_t(typ(list))) read_entries(&o, list);
    else if (typ(list) == t_MAT && lg(list) == 3) read_entries(&o, gel(list, 1));
    else pari_err_TYPE(stack_strcat(function, " [listP]"), list);
    if (!o.local && lg(primetab) > 1)
        o.primes = shallowconcat(o.primes, registered_primes(function, polynomial_discriminant(o.K)));
    return o;
}

void warn_unproved(GEN n) {
    pari_warn(warner, "not proved: an integer of %ld digits is assumed squarefree. See ?montes_nfdisc",
              logint(n, utoipos(10)) + 1);
}

static void warn_unless_proved(const order *o, GEN unfactored) {
    for (long i = 1; i < lg(unfactored); i++)
        for (long j = 1; j < lg(o->promised); j++)
            if (!equali1(gcdii(gel(unfactored, i), gel(o->promised, j)))) {
                warn_unproved(gel(unfactored, i));
                return;
            }
}

/* A caller who asks for what is `assumed` needs no warning. */
static GEN compute(const char *function, GEN x, bool basis, GEN *assumed, long *variable) {
    order o = read_order(function, x);
    GEN answer = ask(&o, basis);
    if (assumed) *assumed = gel(answer, UNFACTORED);
    else warn_unless_proved(&o, gel(answer, UNFACTORED));
    if (variable) *variable = varn(o.K.T);
    return answer;
}

GEN keep(pari_sp top, GEN result, GEN *first, GEN *second) {
    GEN all = gerepilecopy(top, mkvec3(result, first ? *first : gen_0, second ? *second : gen_0));
    if (first) *first = gel(all, 2);
    if (second) *second = gel(all, 3);
    return gel(all, 1);
}

GEN global_index(GEN x) { return gmael(compute("montes_index", x, false, NULL, NULL), VALUES, 2); }

GP_FUNCTION GEN gp_montes_nfdisc(GEN x, GEN *assumed) {
    pari_sp top = avma;
    return keep(top, gmael(compute("montes_nfdisc", x, false, assumed, NULL), VALUES, 1), assumed, NULL);
}

GP_FUNCTION GEN gp_montes_nfdiscfactors(GEN x, GEN *assumed) {
    pari_sp top = avma;
    GEN answer = compute("montes_nfdiscfactors", x, false, assumed, NULL);
    GEN disc = gmael(answer, VALUES, 1), unfactored = gel(answer, UNFACTORED), exponents = gel(answer, EXPONENTS);
    for (long i = 1; i < lg(unfactored); i++) exponents = vec_append(exponents, stoi(Z_pval(disc, gel(unfactored, i))));
    GEN factors = mkmat2(shallowtrans(shallowconcat(gel(answer, PRIMES), unfactored)), shallowtrans(exponents));
    return keep(top, mkvec2(disc, sort_factor(factors, (void *)cmpii, cmp_nodata)), assumed, NULL);
}

GP_FUNCTION GEN gp_montes_nfbasis(GEN x, GEN *disc, GEN *assumed) {
    pari_sp top = avma;
    long variable;
    GEN answer = compute("montes_nfbasis", x, true, assumed, &variable);
    if (disc) *disc = gmael(answer, VALUES, 1);
    GEN basis = vecslice(answer, BASIS, lg(answer) - 1);
    for (long i = 1; i < lg(basis); i++) gel(basis, i) = row_to_poly(gel(basis, i), variable);
    return keep(top, basis, disc, assumed);
}

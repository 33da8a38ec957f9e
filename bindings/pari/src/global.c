/* The gp functions that need all of the discriminant. */
#include "global.h"

/* The discriminant of the primitive multiple of T. */
static GEN polynomial_discriminant(field K) {
    K.least_effort = true;
    return pick(&K, ASK(&K, "order", cgetg(1, t_VEC), gen_1, gen_0), "discriminant");
}

/* The table of addprimes serves all of the session. Only an entry that divides the discriminant is looked at,
 * and one that the library would refuse is left out. */
GEN registered_primes(const char *function, GEN disc) {
    if (lg(primetab) == 1) return cgetg(1, t_VEC);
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
    o->K.least_effort = true;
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

order read_order(const char *function, GEN x) {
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

const value *ask_order(order *o, const char *task, long flag, GEN *assumed) {
    const value *answer = ASK(&o->K, task, read_prime_numbers(&o->K, o->primes), stoi(o->local), stoi(flag));
    GEN unfactored = pick(&o->K, answer, "unfactored");
    if (assumed) *assumed = unfactored;
    else warn_unless_proved(o, unfactored);
    return answer;
}

GP_FUNCTION GEN gp_montes_index(GEN x, GEN p) {
    if (p) {
        field K = read_field("montes_index", x);
        return RESULT(&K, "index", read_base_prime(&K, p));
    }
    order o = read_order("montes_index", x);
    return finish(&o.K, pick(&o.K, ask_order(&o, "order", false, NULL), "index"));
}

GP_FUNCTION GEN gp_montes_nfdisc(GEN x, GEN *assumed) {
    order o = read_order("montes_nfdisc", x);
    return finish_with(&o.K, pick(&o.K, ask_order(&o, "order", false, assumed), "discriminant"), assumed, NULL);
}

GP_FUNCTION GEN gp_montes_nfdiscfactors(GEN x, GEN *assumed) {
    order o = read_order("montes_nfdiscfactors", x);
    const value *answer = ask_order(&o, "order", false, assumed);
    GEN disc = pick(&o.K, answer, "discriminant"), pairs = pick(&o.K, answer, "factors");
    GEN unfactored = pick(&o.K, answer, "unfactored");
    for (long i = 1; i < lg(unfactored); i++)
        pairs = vec_append(pairs, mkvec2(gel(unfactored, i), stoi(Z_pval(disc, gel(unfactored, i)))));
    return finish_with(&o.K, mkvec2(disc, sort_factor(two_columns(pairs), (void *)cmpii, cmp_nodata)), assumed, NULL);
}

GP_FUNCTION GEN gp_montes_nfbasis(GEN x, GEN *disc, GEN *assumed) {
    order o = read_order("montes_nfbasis", x);
    const value *answer = ask_order(&o, "order", true, assumed);
    if (disc) *disc = pick(&o.K, answer, "discriminant");
    GEN basis = pick(&o.K, answer, "basis");
    gel(basis, 1) = scalarpol_shallow(gel(basis, 1), varn(o.K.T));
    return finish_with(&o.K, basis, disc, assumed);
}

GP_FUNCTION GEN gp_montes_nfdiscramified(GEN x, GEN primes) {
    field K = read_field("montes_nfdiscramified", x);
    return finish(&K, pick(&K, ASK(&K, "ramified", read_prime_numbers(&K, primes)), "discriminant"));
}

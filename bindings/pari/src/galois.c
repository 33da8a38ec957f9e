/* The gp functions on local fields, which are written in the variables x and t, and on Galois groups over Q_p. */
#include "global.h"
#include "local.h"

/* `x` is p, or a vector that starts with p, U and E. */
static field read_local_field(const char *function, GEN x) {
    field K = no_field(function);
    if (typ(x) != t_INT && (typ(x) != t_VEC || lg(x) < 4)) pari_err_TYPE(function, x);
    K.p = checked_int(&K, typ(x) == t_INT ? x : gel(x, 1));
    K.written = mkvec(K.p);
    if (typ(x) == t_INT) return K;
    GEN U = read_in_x_and_t(&K, gel(x, 2));
    if (lg(U) != 2) pari_err_TYPE(stack_strcat(function, " [U is not in Q[t]]"), gel(x, 2));
    K.written = mkvec3(K.p, gel(U, 1), read_in_x_and_t(&K, gel(x, 3)));
    return K;
}

static GEN local_field(const field *K, const value *v) {
    return shallowconcat(pick(K, v, "p unramified eisenstein"), mkvec2(pick(K, v, "e f c"), pick(K, v, "slopes")));
}

GP_FUNCTION GEN gp_montes_localfield(GEN x, long flag) {
    field K = read_local_field("montes_localfield", x);
    if (flag != 0 && flag != 1) pari_err_FLAG(K.function);
    return finish(&K, local_field(&K, ASK(&K, "local_field", stoi(flag))));
}

GP_FUNCTION GEN gp_montes_rnfcompletion(GEN base, GEN g, GEN pr) {
    field L = read_extension("montes_rnfcompletion", base, g);
    return finish(&L, local_field(&L, ASK(&L, "relative_completion", read_prime(&L, pr))));
}

GP_FUNCTION GEN gp_montes_localval(GEN x, GEN a) {
    field K = read_local_field("montes_localval", x);
    return RESULT(&K, "local_valuation", read_in_x_and_t(&K, a));
}

/* The variable of g is its only one beside x and t. Q_p has no generators, so over it any variable will do. */
static const value *ask_factors(field *K, GEN g, long r, const char *wanted, long *variable) {
    if (typ(g) != t_POL) pari_err_TYPE(K->function, g);
    GEN variables = variables_vecsmall(simplify_shallow(g));
    long count = 0;
    for (long i = 1; i < lg(variables); i++)
        if (lg(K->written) == 2 || (variables[i] != 0 && variables[i] != existing_t())) *variable = variables[i], count++;
    if (count != 1) pari_err_TYPE(stack_strcat(K->function, " [there must be one variable beside x and t]"), g);
    GEN coefficients = cgetg(poldegree(g, *variable) + 2, t_VEC);
    for (long i = 1; i < lg(coefficients); i++) gel(coefficients, i) = read_in_x_and_t(K, polcoef_i(g, i - 1, *variable));
    return ASK(K, "local_factors", coefficients, checked_precision(K, r), strtoGENstr(wanted));
}

GP_FUNCTION GEN gp_montes_localfactor(GEN x, GEN g, long r) {
    field K = read_local_field("montes_localfactor", x);
    long variable;
    GEN factors = decode(&K, ask_factors(&K, g, r, "factors", &variable));
    for (long i = 1; i < lg(factors); i++) gmael(factors, i, 1) = poleval(gmael(factors, i, 1), pol_x(variable));
    return finish(&K, simplify_shallow(factors));
}

GP_FUNCTION GEN gp_montes_localroots(GEN x, GEN g, long r) {
    field K = read_local_field("montes_localroots", x);
    return finish(&K, simplify_shallow(decode(&K, ask_factors(&K, g, r, "roots", &(long){0}))));
}

GP_FUNCTION GEN gp_montes_localextend(GEN x, GEN g, long r) {
    field K = read_local_field("montes_localextend", x);
    const value *answer = ask_factors(&K, g, r, "extensions", &(long){0});
    GEN all = vectrunc_init(item_count(answer) + 1);
    FOR_EACH(X, answer) {
        GEN elements = simplify_shallow(pick(&K, X, "root imageOfX imageOfT"));
        vectrunc_append(all, vec_prepend(elements, local_field(&K, member(X, "field"))));
    }
    return finish(&K, all);
}

/* The entries are those of the help text of montes_galois. */
static GEN group(const field *K, const value *G) {
    return shallowconcat(vec_append(pick(K, G, "order generators inertia frobenius"), pick(K, G, "e f tameDegree")),
                         pick(K, G, "slopes meanSlope ramificationGroups"));
}

static GEN group_at(field *K, GEN p, long flag) {
    (void)flag;
    return group(K, ASK(K, "galois_group", read_base_prime(K, p)));
}

GP_FUNCTION GEN gp_montes_galois(GEN T, GEN p, GEN *assumed) {
    field K = read_field("montes_galois", T);
    if (assumed) *assumed = cgetg(1, t_VEC);
    if (p) return finish_with(&K, at_each(&K, p, group_at, 0), assumed, NULL);
    const value *answer = ASK(&K, "galois_groups", registered_primes(K.function, gen_0));
    const value *groups = member(answer, "groups");
    GEN pairs = vectrunc_init(item_count(groups) + 1), unfactored = pick(&K, answer, "unfactored");
    FOR_EACH(pair, groups) vectrunc_append(pairs, mkvec2(decode(&K, item(pair, 0)), group(&K, item(pair, 1))));
    if (assumed) *assumed = unfactored;
    else if (lg(unfactored) > 1) warn_missing_primes();
    return finish_with(&K, pairs, assumed, NULL);
}

GP_FUNCTION GEN gp_montes_splittingfield(GEN T, GEN p, long r) {
    field K = read_field("montes_splittingfield", T);
    const value *answer = ASK(&K, "splitting_field", read_base_prime(&K, p), checked_precision(&K, r));
    return finish(&K, mkvec2(local_field(&K, member(answer, "field")), simplify_shallow(pick(&K, answer, "roots"))));
}

GP_FUNCTION GEN gp_montes_galoisfixedfield(GEN T, GEN p, GEN H) {
    field K = read_field("montes_galoisfixedfield", T);
    GEN permutations = typ(H) == t_VEC ? shallowcopy(H) : mkvec(H);
    for (long i = 1; i < lg(permutations); i++) {
        GEN images = gel(permutations, i);
        if (typ(images) != t_VECSMALL || (lg(images) > 1 && vecsmall_min(images) < 1)) pari_err_TYPE(K.function, images);
        gel(permutations, i) = zv_to_ZV(images);
    }
    return finish(&K, local_field(&K, ASK(&K, "fixed_field", read_base_prime(&K, p), permutations)));
}

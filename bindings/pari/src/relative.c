/* The gp functions that split primes in an extension of a number field, and give its orders. */
#include "global.h"
#include "local.h"

/* PARI's own bound on the primes whose squares it takes out of d. */
enum { SQUARE_BOUND = 100000 };

/* `x` is g or [g, listP], and `*list` gets listP or NULL. Ideals are matrices on the basis of an nf. */
static field read_extension_of_nf(const char *function, GEN base, GEN x, GEN *list) {
    *list = typ(x) == t_VEC && lg(x) == 3 ? gel(x, 2) : NULL;
    field L = read_extension(function, base, *list ? gel(x, 1) : x);
    if (!L.nf) pari_err_TYPE(stack_strcat(function, " [please apply nfinit()]"), base);
    return L;
}

static GEN ideal_of(const field *L, GEN pair) { return idealhnf0(L->nf, gel(pair, 1), gel(pair, 2)); }

/* PARI writes an ideal that a rational number generates as that number. */
static GEN simplified_ideal(GEN ideal) { return RgM_isscalar(ideal, NULL) ? gcoeff(ideal, 1, 1) : ideal; }

static GEN without_squares(GEN nf, GEN d) {
    return nf_to_scalar_or_basis(nf, nfmul(nf, d, nfsqr(nf, idealredmodpower(nf, d, 2, SQUARE_BOUND))));
}

/* The norm of the discriminant of the equation order. */
static GEN polynomial_norm(const field *L) {
    return pick(L, ASK(L, "relative_order", cgetg(1, t_VEC), gen_1, gen_0), "norm");
}

/* The prime numbers and prime ideals that listP stands for. */
static GEN listed_primes(const field *L, GEN given) {
    GEN list = typ(given) == t_MAT && lg(given) == 3 ? gel(given, 1) : given;
    /* PARI takes the primes below a bound here, and not the bound itself. */
    if (typ(list) == t_INT) return primes_up_to(L->function, signe(list) > 0 ? subiu(list, 1) : list, polynomial_norm(L));
    if (!is_vec_t(typ(list))) pari_err_TYPE(stack_strcat(L->function, " [listP]"), list);
    return list;
}

/* The order that is maximal at listP, or everywhere. A caller who asks for what is `assumed` needs no warning. */
static const value *relative_order(field *L, GEN list, bool basis, GEN *assumed) {
    GEN primes = cgetg(1, t_VEC);
    if (list) primes = shallowcopy(listed_primes(L, list));
    else if (lg(primetab) > 1) primes = registered_primes(L->function, polynomial_norm(L));
    for (long i = 1; i < lg(primes); i++)
        if (typ(gel(primes, i)) != t_INT) gel(primes, i) = gel(read_base_prime(L, gel(primes, i)), 1);
    const value *answer = ASK(L, "relative_order", read_prime_numbers(L, primes), stoi(list != NULL), stoi(basis));
    GEN unfactored = pick(L, answer, "unfactored");
    if (assumed) *assumed = unfactored;
    else if (!list && lg(unfactored) > 1) warn_unproved(gel(unfactored, 1));
    return answer;
}

/* [D, d] of an order. */
static GEN discriminant_of(const field *L, const value *order) {
    GEN D = simplified_ideal(ideal_of(L, pick(L, order, "generators")));
    return mkvec2(D, without_squares(L->nf, pick(L, order, "of_polynomial")));
}

/* [D, d], where D has only the primes of listP. Nothing is factored. */
static GEN discriminant_at(field *L, GEN list) {
    GEN nf = L->nf, listed = listed_primes(L, list), D = matid(nf_get_degree(nf));
    field base = base_of(L);
    base.nf = NULL;
    ASK(L, "field", NULL);
    for (long i = 1; i < lg(listed); i++) {
        GEN entry = gel(listed, i), primes = typ(entry) == t_INT ? primes_above(&base, entry, 0) : mkvec(entry);
        for (long k = 1; k < lg(primes); k++) {
            GEN exponent = CALL(L, "disc_valuation", read_base_prime(L, gel(primes, k)));
            D = idealintersect(nf, D, idealpow(nf, ideal_of(L, gel(primes, k)), exponent));
        }
    }
    return mkvec2(simplified_ideal(D), without_squares(nf, RgX_disc(QXQX_to_mod_shallow(L->g, L->T))));
}

GP_FUNCTION GEN gp_montes_rnfdisc(GEN nf, GEN x, GEN *assumed) {
    GEN list;
    field L = read_extension_of_nf("montes_rnfdisc", nf, x, &list);
    if (assumed) *assumed = cgetg(1, t_VEC);
    GEN result = list ? discriminant_at(&L, list) : discriminant_of(&L, relative_order(&L, NULL, false, assumed));
    return finish_with(&L, result, assumed, NULL);
}

GP_FUNCTION GEN gp_montes_rnfpseudobasis(GEN base, GEN x, GEN *assumed) {
    GEN list;
    field L = read_extension_of_nf("montes_rnfpseudobasis", base, x, &list);
    const value *order = relative_order(&L, list, true, assumed);
    GEN nf = L.nf, A = RgXV_to_RgM(pick(&L, order, "basis"), degpol(L.g)), ideals = pick(&L, order, "ideals");
    for (long i = 1; i < lg(A); i++) {
        /* PARI's matrix has 1 on its diagonal. */
        GEN leading = gcoeff(A, i, i), inverse = nfinv(nf, leading);
        for (long k = 1; k <= i; k++) gcoeff(A, k, i) = nf_to_scalar_or_basis(nf, nfmul(nf, gcoeff(A, k, i), inverse));
        gel(ideals, i) = simplified_ideal(idealmul(nf, ideal_of(&L, gel(ideals, i)), leading));
    }
    return finish_with(&L, shallowconcat(mkvec2(A, ideals), discriminant_of(&L, order)), assumed, NULL);
}

/* The primes above a prime of the base or, above a prime number, [S, V], where V[i] has those above S[i]. */
static GEN relative_primes(field *L, GEN below, long largest_f) {
    if (typ(below) != t_INT) return primes_above(L, below, largest_f);
    field base = base_of(L);
    GEN S = primes_above(&base, below, 0), V = cgetg(lg(S), t_VEC);
    for (long i = 1; i < lg(S); i++) gel(V, i) = primes_above(L, gel(S, i), largest_f);
    return mkvec2(S, V);
}

/* Those of the `primes` of the absolute field of an rnf that lie above the prid P. */
static GEN those_above(GEN rnf, GEN primes, GEN P) {
    GEN a = rnfeltup0(rnf, pr_get_gen(P), 1), above = vectrunc_init(lg(primes));
    for (long i = 1; i < lg(primes); i++)
        if (typ(a) != t_COL || ZC_prdvd(a, gel(primes, i))) vectrunc_append(above, gel(primes, i));
    return above;
}

/* An rnf has a basis over Q, so its primes are prids on that basis, as from rnfidealprimedec. */
static GEN primes_of_rnf(const char *function, GEN rnf, GEN pr) {
    if (typ(pr) != t_INT && !checkprid_i(pr)) pari_err_TYPE(function, pr);
    field K = read_field(function, rnf_get_nf(rnf)), L = read_field(function, nfinit0(rnf, 0, DEFAULTPREC));
    GEN primes = primes_above(&L, typ(pr) == t_INT ? pr : pr_get_p(pr), 0);
    if (typ(pr) != t_INT) return finish(&K, those_above(rnf, primes, pr));
    GEN below = primes_above(&K, pr, 0), above = cgetg(lg(below), t_VEC);
    for (long i = 1; i < lg(below); i++) gel(above, i) = those_above(rnf, primes, gel(below, i));
    return finish(&K, mkvec2(below, above));
}

GP_FUNCTION GEN gp_montes_rnfprimedec(GEN base, GEN x, GEN pr) {
    static const char function[] = "montes_rnfprimedec";
    if (!pr && checkrnf_i(base)) return primes_of_rnf(function, base, x);
    field L = read_extension(function, base, x);
    return finish(&L, at_each(&L, pr, relative_primes, 0));
}

/* The gp functions for an extension of a number field. */
#include "plugin.h"

#include <pari/paripriv.h>

/* The rows of the task "relative_order". The pseudo-basis starts at BASIS. */
enum { FIRST = 1, SECOND, OF_POLYNOMIAL, NORM, UNFACTORED, BASIS };

/* PARI's own bound on the primes whose squares it takes out of d. */
enum { SQUARE_BOUND = 100000 };

/* An extension as the user gave it. The coefficients of g are rational, or polynomials in the variable of K. */
typedef struct {
    field K;
    GEN g;
    /* The listP of [g, listP], or NULL. */
    GEN list;
} extension;

static extension read_extension(const char *function, GEN base, GEN x) {
    GEN list = typ(x) == t_VEC && lg(x) == 3 ? gel(x, 2) : NULL, g = list ? gel(x, 1) : x;
    field K = read_field(function, base);
    if (typ(g) != t_POL) pari_err_TYPE(function, x);
    if (degpol(K.T) <= 0) pari_err_CONSTPOL(function);
    return (extension){K, RgX_nffix(function, K.T, g, 1), list};
}

/* Ideals are matrices on the basis of an nf. */
static extension read_extension_of_nf(const char *function, GEN base, GEN x) {
    extension L = read_extension(function, base, x);
    if (!L.K.nf) pari_err_TYPE(stack_strcat(function, " [please apply nfinit()]"), base);
    return L;
}

/* Runs a task on the base, g, and the further rows in `rest`. */
static GEN call_over(extension L, const char *task, GEN p, GEN rest) {
    GEN rows = cgetg(lg(L.g) + 1, t_VEC);
    gel(rows, 1) = poly_to_row(L.K.T);
    gel(rows, 2) = mkvecs(lgpol(L.g));
    for (long i = 2; i < lg(L.g); i++) gel(rows, i + 1) = poly_to_row(gel(L.g, i));
    rows = shallowconcat(rows, rest);
    return call_rows((request){.function = L.K.function, .task = task, .rows = rows, .T = L.g, .p = p});
}

/* The rows of an answer, which are read in order. */
typedef struct {
    GEN rows;
    long at;
} reading;

static GEN next_row(reading *r) { return gel(r->rows, r->at++); }

static GEN next_element(reading *r, field K) { return simplify_shallow(row_to_poly(next_row(r), varn(K.T))); }

/* The coefficients of a polynomial over the base, as a column of this length or more. */
static GEN next_coefficients(reading *r, field K, long least) {
    long length = itos(gel(next_row(r), 1));
    GEN column = zerocol(maxss(length, least));
    for (long i = 1; i <= length; i++) gel(column, i) = next_element(r, K);
    return column;
}

static GEN next_ideal(reading *r, field K) {
    GEN first = next_element(r, K);
    return idealhnf0(K.nf, first, next_element(r, K));
}

/* PARI writes an ideal that a rational number generates as that number. */
static GEN simplified_ideal(GEN ideal) { return RgM_isscalar(ideal, NULL) ? gcoeff(ideal, 1, 1) : ideal; }

static GEN without_squares(GEN nf, GEN d) {
    return nf_to_scalar_or_basis(nf, nfmul(nf, d, nfsqr(nf, idealredmodpower(nf, d, 2, SQUARE_BOUND))));
}

/* The two rows that choose the primes of K above a prime number, or the one prime `pr`. */
static GEN choice_of(field K, GEN pr) {
    if (typ(pr) == t_INT) return mkvec2(mkvec(pr), poly_to_row(gen_0));
    if (typ(pr) != t_VEC || (lg(pr) != 5 && !checkprid_i(pr)) || typ(gel(pr, 1)) != t_INT) pari_err_TYPE(K.function, pr);
    quotient a = read_element(K, gel(pr, 2));
    if (!gequal1(a.denominator)) pari_err_TYPE(K.function, pr);
    return mkvec2(mkvec(gel(pr, 1)), poly_to_row(a.numerator));
}

/* How many primes of K the choice of `pr` found. */
static long next_count(reading *r, field K, GEN pr) {
    long count = itos(gel(next_row(r), 1));
    if (typ(pr) != t_INT && count != 1) pari_err_TYPE(stack_strcat(K.function, " [not a prime of this field]"), pr);
    return count;
}

static GEN ask_order(extension L, GEN primes, bool local, bool basis) {
    GEN p = lg(primes) == 2 ? gel(primes, 1) : NULL;
    return call_over(L, "relative_order", p, mkvec2(primes, mkvec2s(local, basis)));
}

/* The norm of the discriminant of the equation order. */
static GEN polynomial_norm(extension L) { return gmael(ask_order(L, cgetg(1, t_VEC), true, false), NORM, 1); }

/* The prime numbers and prime ideals that listP stands for. */
static GEN listed_primes(extension L) {
    GEN list = typ(L.list) == t_MAT && lg(L.list) == 3 ? gel(L.list, 1) : L.list;
    /* PARI takes the primes below a bound here, and not the bound itself. */
    if (typ(list) == t_INT) return primes_up_to(L.K.function, signe(list) > 0 ? subiu(list, 1) : list, polynomial_norm(L));
    if (!is_vec_t(typ(list))) pari_err_TYPE(stack_strcat(L.K.function, " [listP]"), list);
    return list;
}

/* The order that is maximal at listP, or everywhere. A caller who asks for what is `assumed` needs no warning. */
static GEN compute_order(extension L, bool basis, GEN *assumed) {
    GEN primes = cgetg(1, t_VEC);
    if (L.list) {
        GEN listed = listed_primes(L);
        for (long i = 1; i < lg(listed); i++) primes = shallowconcat(primes, gel(choice_of(L.K, gel(listed, i)), 1));
    } else if (lg(primetab) > 1) {
        primes = registered_primes(L.K.function, polynomial_norm(L));
    }
    GEN answer = ask_order(L, primes, L.list != NULL, basis), unfactored = gel(answer, UNFACTORED);
    if (assumed) *assumed = unfactored;
    else if (!L.list && lg(unfactored) > 1) warn_unproved(gel(unfactored, 1));
    return answer;
}

/* [D, d] from the first rows of an order. */
static GEN discriminant_of(field K, GEN answer) {
    reading r = {answer, FIRST};
    GEN D = simplified_ideal(next_ideal(&r, K));
    return mkvec2(D, without_squares(K.nf, next_element(&r, K)));
}

/* [D, d], where D has only the primes of listP. Nothing is factored. */
static GEN discriminant_at(extension L) {
    GEN nf = L.K.nf, primes = listed_primes(L), rows = mkvec(mkvecs(false)), D = matid(nf_get_degree(nf));
    for (long i = 1; i < lg(primes); i++) rows = shallowconcat(rows, choice_of(L.K, gel(primes, i)));
    GEN p = lg(primes) == 2 ? gmael(rows, 2, 1) : NULL;
    reading r = {call_over(L, "relative_primes", p, rows), 1};
    for (long i = 1; i < lg(primes); i++)
        for (long count = next_count(&r, L.K, gel(primes, i)); count; count--) {
            next_row(&r);
            GEN P = idealhnf0(nf, gmael(rows, 2 * i, 1), next_element(&r, L.K)), numbers = next_row(&r);
            D = idealintersect(nf, D, idealpow(nf, P, gel(numbers, 2)));
            r.at += itos(gel(numbers, 3));
        }
    GEN d = RgX_disc(QXQX_to_mod_shallow(L.g, L.K.T));
    return mkvec2(simplified_ideal(D), without_squares(nf, d));
}

GP_FUNCTION GEN gp_montes_rnfdisc(GEN nf, GEN x, GEN *assumed) {
    pari_sp top = avma;
    extension L = read_extension_of_nf("montes_rnfdisc", nf, x);
    if (assumed) *assumed = cgetg(1, t_VEC);
    return keep(top, L.list ? discriminant_at(L) : discriminant_of(L.K, compute_order(L, false, assumed)), assumed, NULL);
}

GP_FUNCTION GEN gp_montes_rnfpseudobasis(GEN base, GEN x, GEN *assumed) {
    pari_sp top = avma;
    extension L = read_extension_of_nf("montes_rnfpseudobasis", base, x);
    reading r = {compute_order(L, true, assumed), BASIS};
    long n = degpol(L.g);
    GEN nf = L.K.nf, A = cgetg(n + 1, t_MAT), ideals = cgetg(n + 1, t_VEC);
    for (long i = 1; i <= n; i++) {
        GEN ideal = next_ideal(&r, L.K), column = gel(A, i) = next_coefficients(&r, L.K, n);
        /* PARI's matrix has 1 on its diagonal. */
        GEN leading = gel(column, i), inverse = nfinv(nf, leading);
        for (long k = 1; k <= i; k++) gel(column, k) = nf_to_scalar_or_basis(nf, nfmul(nf, gel(column, k), inverse));
        gel(ideals, i) = simplified_ideal(idealmul(nf, ideal, leading));
    }
    return keep(top, shallowconcat(mkvec2(A, ideals), discriminant_of(L.K, r.rows)), assumed, NULL);
}

/* The primes [P, a, e, f] of the next decomposition. */
static GEN next_primes(reading *r, extension L, GEN P) {
    r->at += 2;
    GEN primes = cgetg(itos(gel(next_row(r), 3)) + 1, t_VEC);
    for (long i = 1; i < lg(primes); i++) {
        GEN shape = next_row(r), a = RgV_to_RgX(next_coefficients(r, L.K, 0), varn(L.g));
        gel(primes, i) = mkvec4(P, QXQX_to_mod_shallow(a, L.K.T), gel(shape, 1), gel(shape, 2));
    }
    return primes;
}

/* Those of the `primes` of the absolute field of an rnf that lie above the prid P. */
static GEN primes_above(GEN rnf, GEN primes, GEN P) {
    GEN a = rnfeltup0(rnf, pr_get_gen(P), 1), above = vectrunc_init(lg(primes));
    for (long i = 1; i < lg(primes); i++)
        if (typ(a) != t_COL || ZC_prdvd(a, gel(primes, i))) vectrunc_append(above, gel(primes, i));
    return above;
}

/* An rnf has a basis over Q, so its primes are prids on that basis, as from rnfidealprimedec. */
static GEN primes_of_rnf(const char *function, GEN rnf, GEN pr) {
    if (!checkrnf_i(rnf)) pari_err_TYPE(function, rnf);
    if (typ(pr) != t_INT && !checkprid_i(pr)) pari_err_TYPE(function, pr);
    GEN primes = gp_montes_primedec(nfinit0(rnf, 0, DEFAULTPREC), typ(pr) == t_INT ? pr : pr_get_p(pr), 0);
    if (typ(pr) != t_INT) return primes_above(rnf, primes, pr);
    GEN below = gp_montes_primedec(rnf_get_nf(rnf), pr, 0), above = cgetg(lg(below), t_VEC);
    for (long i = 1; i < lg(below); i++) gel(above, i) = primes_above(rnf, primes, gel(below, i));
    return mkvec2(below, above);
}

GP_FUNCTION GEN gp_montes_rnfprimedec(GEN base, GEN x, GEN pr) {
    static const char function[] = "montes_rnfprimedec";
    pari_sp top = avma;
    if (!pr) return gerepilecopy(top, primes_of_rnf(function, base, x));
    extension L = read_extension(function, base, x);
    if (L.list) pari_err_TYPE(function, x);
    GEN choice = choice_of(L.K, pr);
    reading r = {call_over(L, "relative_primes", gmael(choice, 1, 1), shallowconcat(mkvec(mkvecs(true)), choice)), 1};
    GEN above = cgetg(next_count(&r, L.K, pr) + 1, t_VEC);
    if (typ(pr) != t_INT) return gerepilecopy(top, next_primes(&r, L, pr));
    GEN below = gp_montes_primedec(base, pr, 0);
    for (long i = 1; i < lg(above); i++) gel(above, i) = next_primes(&r, L, gel(below, i));
    return gerepilecopy(top, mkvec2(below, above));
}

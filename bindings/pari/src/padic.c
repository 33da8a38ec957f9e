/* The gp functions on a polynomial over Q_p, whose coefficients can be inexact. */
#include "call.h"
#include "fields.h"

/* An exact polynomial that the user's could be, and the absolute precision of each coefficient. */
typedef struct {
    field center;
    GEN precisions;
} padic_polynomial;

static padic_polynomial read_padic(const char *function, GEN T, GEN p) {
    pari_sp top = avma;
    if (typ(p) != t_INT) pari_err_TYPE(function, p);
    if (cmpis(p, 2) < 0) pari_err_PRIME(function, p);
    if (typ(T) != t_POL) T = read_field(function, T).T;
    GEN center = shallowcopy(T), precisions = const_vec(lg(T) - 2, stoi(MONTES_INFINITY));
    for (long i = 2; i < lg(T); i++) {
        GEN c = gel(T, i), rest;
        if (is_rational_t(typ(c))) continue;
        if (typ(c) == t_PADIC) {
            if (!equalii(gel(c, 2), p)) pari_err_MODULUS(function, p, gel(c, 2));
            gel(center, i) = gtrunc(c);
            gel(precisions, i - 1) = stoi(padicprec(c, p));
        } else if (typ(c) == t_INTMOD) {
            gel(center, i) = gel(c, 2);
            gel(precisions, i - 1) = stoi(Z_pvalrem(gel(c, 1), p, &rest));
            if (!equali1(rest)) pari_err_TYPE(function, T);
        } else {
            pari_err_TYPE(function, T);
        }
    }
    field K = read_field(function, normalizepol(center));
    K.top = top, K.p = p;
    return (padic_polynomial){K, precisions};
}

static void require_precision(const char *function, long r) {
    if (r <= 0) pari_err_DOMAIN(function, "precision", "<=", gen_0, stoi(r));
    /* A precision that no t_PADIC can hold fails now, and not after the work. */
    (void)evalprecp(r);
}

/* PARI's functions take a constant, which the library refuses. */
static bool is_constant(padic_polynomial f, GEN p) {
    if (lg(f.precisions) > 2) return false;
    if (!BPSW_psp(p)) pari_err_PRIME(f.center.function, p);
    return true;
}

/* The rational number c + O(p^r). */
static GEN to_padic(GEN c, GEN p, long r) {
    long v = gequal0(c) ? r : Q_pval(c, p);
    return v < r ? cvtop(c, p, r - v) : zeropadic(p, r);
}

GP_FUNCTION GEN gp_montes_factorpadic(GEN T, GEN p, long r) {
    require_precision("montes_factorpadic", r);
    padic_polynomial f = read_padic("montes_factorpadic", T, p);
    const field *K = &f.center;
    if (is_constant(f, p)) return finish(K, signe(K->T) ? trivial_fact() : to_famat_shallow(T, gen_1));
    GEN factors = pick(K, ASK(K, "padic_factors", p, f.precisions, stoi(r)), "factor multiplicity precision");
    for (long i = 1; i < lg(factors); i++) {
        GEN factor = gmael(factors, i, 1);
        /* As in factorpadic, each coefficient gets the factor's precision, even a leading one that then vanishes. */
        for (long k = 2; k < lg(factor); k++) gel(factor, k) = to_padic(gel(factor, k), p, itos(gmael(factors, i, 3)));
    }
    return finish(K, sort_factor_pol(two_columns(factors), cmp_padic));
}

GP_FUNCTION GEN gp_montes_polrootspadic(GEN T, GEN p, long r) {
    require_precision("montes_polrootspadic", r);
    padic_polynomial f = read_padic("montes_polrootspadic", T, p);
    const field *K = &f.center;
    if (is_constant(f, p)) {
        if (!signe(K->T)) pari_err_ROOTS0(K->function);
        return finish(K, cgetg(1, t_COL));
    }
    GEN roots = pick(K, ASK(K, "padic_roots", p, f.precisions, stoi(r)), "root precision");
    for (long i = 1; i < lg(roots); i++) gel(roots, i) = to_padic(gmael(roots, i, 1), p, itos(gmael(roots, i, 2)));
    return finish(K, shallowtrans(roots));
}

GP_FUNCTION GEN gp_montes_newtonpoly(GEN T, GEN p) {
    padic_polynomial f = read_padic("montes_newtonpoly", T, p);
    const field *K = &f.center;
    if (is_constant(f, p)) return finish(K, cgetg(1, t_VEC));
    long left = lg(f.precisions) - 2;
    GEN valuations = zerovec(left);
    const value *slopes = ASK(K, "padic_slopes", p, f.precisions);
    FOR_EACH(slope, slopes) {
        GEN bounds = pick(K, slope, "at_least at_most");
        for (long k = itos(pick(K, slope, "count")); k > 0; k--)
            gel(valuations, left--) = gequal(gel(bounds, 1), gel(bounds, 2)) ? gel(bounds, 1) : bounds;
    }
    return finish(K, valuations);
}

/* The gp functions on a polynomial over Q_p, whose coefficients can be inexact. */
#include "plugin.h"

#include <pari/paripriv.h>

/* An exact polynomial that the user's could be, and the absolute precision of each coefficient. */
typedef struct {
    field center;
    GEN precisions;
} padic_polynomial;

static padic_polynomial read_padic(const char *function, GEN T, GEN p) {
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
    return (padic_polynomial){{function, normalizepol(center), NULL}, precisions};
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
    pari_sp top = avma;
    require_precision("montes_factorpadic", r);
    padic_polynomial f = read_padic("montes_factorpadic", T, p);
    if (is_constant(f, p))
        return gerepilecopy(top, signe(f.center.T) ? trivial_fact() : to_famat_shallow(T, gen_1));
    GEN answer = call_at(f.center, "padic_factors", p, mkvec2(f.precisions, mkvecs(r)));
    GEN factors = zeromatcopy(lg(answer) / 2, 2);
    for (long i = 1; 2 * i < lg(answer); i++) {
        GEN numbers = gel(answer, 2 * i - 1), factor = row_to_poly(gel(answer, 2 * i), varn(f.center.T));
        /* As in factorpadic, each coefficient gets the factor's precision, even a leading one that then vanishes. */
        for (long k = 2; k < lg(factor); k++) gel(factor, k) = to_padic(gel(factor, k), p, itos(gel(numbers, 2)));
        gcoeff(factors, i, 1) = factor;
        gcoeff(factors, i, 2) = gel(numbers, 1);
    }
    return gerepilecopy(top, sort_factor_pol(factors, cmp_padic));
}

GP_FUNCTION GEN gp_montes_polrootspadic(GEN T, GEN p, long r) {
    pari_sp top = avma;
    require_precision("montes_polrootspadic", r);
    padic_polynomial f = read_padic("montes_polrootspadic", T, p);
    if (is_constant(f, p)) {
        if (!signe(f.center.T)) pari_err_ROOTS0(f.center.function);
        return gerepilecopy(top, cgetg(1, t_COL));
    }
    GEN answer = call_at(f.center, "padic_roots", p, mkvec2(f.precisions, mkvecs(r)));
    GEN roots = zerocol(lg(answer) / 2);
    for (long i = 1; i < lg(roots); i++) {
        GEN value = constant_coeff(row_to_poly(gel(answer, 2 * i), 0));
        gel(roots, i) = to_padic(value, p, itos(gmael(answer, 2 * i - 1, 2)));
    }
    return gerepilecopy(top, roots);
}

static GEN bound(GEN numerator, GEN denominator) {
    if (signe(denominator)) return Qdivii(numerator, denominator);
    return signe(numerator) > 0 ? mkoo() : mkmoo();
}

GP_FUNCTION GEN gp_montes_newtonpoly(GEN T, GEN p) {
    pari_sp top = avma;
    padic_polynomial f = read_padic("montes_newtonpoly", T, p);
    if (is_constant(f, p)) return gerepilecopy(top, cgetg(1, t_VEC));
    GEN answer = call_at(f.center, "padic_slopes", p, mkvec(f.precisions));
    long left = lg(f.precisions) - 2;
    GEN valuations = zerovec(left);
    for (long i = 1; i < lg(answer); i++) {
        GEN row = gel(answer, i), low = bound(gel(row, 2), gel(row, 3)), high = bound(gel(row, 4), gel(row, 5));
        GEN valuation = gequal(low, high) ? low : mkvec2(low, high);
        for (long k = itos(gel(row, 1)); k > 0; k--) gel(valuations, left--) = valuation;
    }
    return gerepilecopy(top, valuations);
}

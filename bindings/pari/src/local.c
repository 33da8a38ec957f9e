/* The gp functions that work at one prime number. */
#include "plugin.h"

#include <pari/paripriv.h>

GP_FUNCTION GEN gp_montes_splitting(GEN x, GEN p) {
    pari_sp top = avma;
    GEN answer = call_at(read_field("montes_splitting", x), "splitting", p, NULL);
    return gerepilecopy(top, vecslice(answer, 2, lg(answer) - 1));
}

GP_FUNCTION GEN gp_montes_index(GEN x, GEN p) {
    pari_sp top = avma;
    GEN index = p ? gmael(call_at(read_field("montes_index", x), "splitting", p, NULL), 1, 1) : global_index(x);
    return gerepilecopy(top, index);
}

GP_FUNCTION GEN gp_montes_nfdiscval(GEN x, GEN p) {
    pari_sp top = avma;
    return gerepilecopy(top, gmael(call_at(read_field("montes_nfdiscval", x), "disc_valuation", p, NULL), 1, 1));
}

/* PARI's own structure. A multiple of p^2 changes no valuation that matters in a or in b. */
static GEN make_prid(field K, GEN p, GEN shape, GEN a, GEN b) {
    GEN square = sqri(p);
    long n = degpol(K.T);
    if (equalis(gel(shape, 2), n)) return mkvec5(p, scalarcol_shallow(p, n), gen_1, gel(shape, 2), gen_1);
    a = centermod(algtobasis(K.nf, a), square);
    b = centermod(algtobasis(K.nf, b), square);
    return mkvec5(p, a, gel(shape, 1), gel(shape, 2), zk_multable(K.nf, b));
}

GP_FUNCTION GEN gp_montes_primedec(GEN x, GEN p, long largest_f) {
    pari_sp top = avma;
    field K = read_field("montes_primedec", x);
    if (largest_f < 0) pari_err_DOMAIN(K.function, "f", "<", gen_0, stoi(largest_f));
    GEN answer = call_at(K, "primes", p, mkvec(mkvec2s(largest_f, K.nf != NULL)));
    if (K.nf && !equalis(gmael(answer, 1, 1), Z_pval(nf_get_index(K.nf), p)))
        pari_err(e_MISC, "%s: the order of this nf is not maximal at %Ps", K.function, p);
    long step = K.nf ? 3 : 2, v = varn(K.T);
    GEN primes = cgetg((lg(answer) - 2) / step + 1, t_VEC);
    for (long i = 1, at = 2; i < lg(primes); i++, at += step) {
        GEN shape = gel(answer, at), a = simplify_shallow(row_to_poly(gel(answer, at + 1), v));
        gel(primes, i) = K.nf ? make_prid(K, p, shape, a, row_to_poly(gel(answer, at + 2), v))
                              : mkvec4(p, a, gel(shape, 1), gel(shape, 2));
    }
    return gerepilecopy(top, primes);
}

/* As in factorpadic, inexact coefficients lose their common power of p and are then truncated. */
static GEN exact_polynomial(const char *function, GEN T, GEN p) {
    bool exact = true;
    for (long i = 2; i < lg(T); i++) {
        GEN c = gel(T, i);
        if (is_rational_t(typ(c))) continue;
        if (typ(c) != t_PADIC) pari_err_TYPE(function, T);
        if (!equalii(gel(c, 2), p)) pari_err_MODULUS(function, p, gel(c, 2));
        exact = false;
    }
    if (exact) return T;
    GEN scale = powis(p, -gvaluation(T, p)), truncated = shallowcopy(T);
    for (long i = 2; i < lg(T); i++) {
        GEN c = gmul(gel(T, i), scale);
        gel(truncated, i) = typ(c) == t_PADIC ? gtrunc(c) : c;
    }
    return normalizepol(truncated);
}

/* Each coefficient gets the absolute precision r, even a leading one that then vanishes. */
static GEN padic_polynomial(GEN row, long variable, GEN p, long r) {
    GEN poly = row_to_poly(row, variable);
    for (long i = 2; i < lg(poly); i++) {
        long v = signe(gel(poly, i)) ? Z_pval(gel(poly, i), p) : r;
        gel(poly, i) = v < r ? cvtop(gel(poly, i), p, r - v) : zeropadic(p, r);
    }
    return poly;
}

GP_FUNCTION GEN gp_montes_factorpadic(GEN T, GEN p, long r) {
    static const char function[] = "montes_factorpadic";
    pari_sp top = avma;
    if (typ(p) != t_INT) pari_err_TYPE(function, p);
    if (r <= 0) pari_err_DOMAIN(function, "precision", "<=", gen_0, stoi(r));
    /* A precision that no t_PADIC can hold fails now, and not after the work. */
    (void)evalprecp(r);
    field K = read_field(function, typ(T) == t_POL ? exact_polynomial(function, T, p) : T);
    if (degpol(K.T) <= 0) {
        if (signe(p) <= 0 || !BPSW_psp(p)) pari_err_PRIME(function, p);
        return gerepilecopy(top, signe(K.T) ? trivial_fact() : to_famat_shallow(K.T, gen_1));
    }
    GEN answer = call_at(K, "padic_factors", p, mkvec(mkvecs(r)));
    GEN factors = zeromatcopy(lg(answer) / 2, 2);
    for (long i = 1; 2 * i < lg(answer); i++) {
        gcoeff(factors, i, 1) = padic_polynomial(gel(answer, 2 * i), varn(K.T), p, r);
        gcoeff(factors, i, 2) = gmael(answer, 2 * i - 1, 1);
    }
    return gerepilecopy(top, sort_factor_pol(factors, cmp_padic));
}

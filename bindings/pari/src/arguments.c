/* Fields, elements and polynomials, as gp's users write them. */
#include "plugin.h"

/* PARI itself takes any vector of the right length for an nf. */
static GEN nf_inside(GEN x) {
    long kind;
    if (typ(x) != t_VEC) return NULL;
    GEN nf = get_nf(x, &kind);
    /* An rnf or an elliptic curve also holds an nf, but is not that field. */
    bool is_field = kind == typ_NF || kind == typ_BNF || kind == typ_BNR;
    if (!nf || !is_field || typ(nf) != t_VEC || lg(nf) != 10) return NULL;
    bool plausible = typ(gel(nf, 1)) == t_POL && typ(gel(nf, 4)) == t_INT && typ(gel(nf, 7)) == t_VEC &&
                     typ(gel(nf, 8)) == t_MAT && typ(gel(nf, 9)) == t_MAT;
    return plausible ? nf : NULL;
}

field read_field(const char *function, GEN x) {
    GEN nf = nf_inside(x), T = nf ? nf_get_pol(nf) : x;
    if (typ(T) != t_POL) pari_err_TYPE(function, x);
    if (!RgX_is_QX(T)) pari_err_TYPE(stack_strcat(function, " [not in Q[X]]"), T);
    return (field){function, T, nf};
}

static bool same_roots(GEN S, GEN T) {
    return typ(S) == t_POL && varn(S) == varn(T) && degpol(S) == degpol(T) && degpol(T) > 0 && RgX_is_QX(S) &&
           gequal(RgX_Rg_mul(S, leading_coeff(T)), RgX_Rg_mul(T, leading_coeff(S)));
}

/* `a` is the element `x`, or a part of it. */
static GEN read_polynomial(field K, GEN x, GEN a) {
    if (is_rational_t(typ(a))) return a;
    if (typ(a) != t_POL || !RgX_is_QX(a)) pari_err_TYPE(K.function, x);
    if (degpol(a) <= 0) return constant_coeff(a);
    if (varn(a) != varn(K.T)) pari_err_VAR(K.function, a, K.T);
    return a;
}

quotient read_element(field K, GEN x) {
    GEN a = x;
    if (typ(x) == t_POLMOD) {
        if (!same_roots(gel(x, 1), K.T)) pari_err_MODULUS(K.function, gel(x, 1), K.T);
        a = gel(x, 2);
    } else if (typ(x) == t_COL && K.nf) {
        if (lg(x) - 1 != degpol(K.T)) pari_err_DIM(K.function);
        if (!RgV_is_QV(x)) pari_err_TYPE(K.function, x);
        a = nf_to_scalar_or_alg(K.nf, x);
    }
    if (typ(a) != t_RFRAC) return (quotient){read_polynomial(K, x, a), gen_1};
    return (quotient){read_polynomial(K, x, gel(a, 1)), read_polynomial(K, x, gel(a, 2))};
}

GEN poly_to_row(GEN x) {
    GEN denominator, numerator = Q_remove_denom(x, &denominator);
    if (!denominator) denominator = gen_1;
    if (typ(numerator) == t_INT) return mkvec2(denominator, numerator);
    GEN row = cgetg(lg(numerator), t_VEC);
    gel(row, 1) = denominator;
    for (long i = 2; i < lg(row); i++) gel(row, i) = gel(numerator, i);
    return row;
}

GEN row_to_poly(GEN row, long variable) {
    GEN poly = cgetg(lg(row), t_POL);
    poly[1] = evalsigne(lg(row) > 2) | evalvarn(variable);
    for (long i = 2; i < lg(row); i++) gel(poly, i) = Qdivii(gel(row, i), gel(row, 1));
    return poly;
}

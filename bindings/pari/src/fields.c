#include "fields.h"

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
    field K = no_field(function);
    K.nf = nf_inside(x);
    K.T = K.nf ? nf_get_pol(K.nf) : x;
    if (typ(K.T) != t_POL) pari_err_TYPE(function, x);
    if (!RgX_is_QX(K.T)) pari_err_TYPE(stack_strcat(function, " [not in Q[X]]"), K.T);
    K.written = mkvec(to_row(K.T));
    return K;
}

static long length_in(GEN a, long variable) { return gequal0(a) ? 0 : poldegree(a, variable) + 1; }

/* The row of a polynomial in the curve's t. */
static GEN row_over_constants(const field *K, GEN a) {
    long k = extension_degree(K), length = length_in(a, K->t);
    GEN row = zerovec(1 + k * length);
    gel(row, 1) = gen_1;
    for (long j = 0; j < length; j++) {
        GEN c = simplify_shallow(polcoef_i(a, j, K->t));
        if (!is_const_t(typ(c))) pari_err_VAR(K->function, c, pol_x(K->t));
        GEN entries = typ(c) == t_FFELT ? FF_to_FpXQ_i(c) : scalarpol_shallow(Rg_to_Fp(c, K->characteristic), 0);
        for (long l = 0; l <= degpol(entries); l++) gel(row, 2 + j * k + l) = gel(entries, 2 + l);
    }
    return row;
}

static GEN write_polynomial(const field *K, GEN a) {
    if (K->T && !K->g) return to_row(a);
    long x = K->g ? varn(K->g) : K->x;
    GEN rows = cgetg(length_in(a, x) + 1, t_VEC);
    for (long i = 1; i < lg(rows); i++) {
        GEN c = polcoef_i(a, i - 1, x);
        gel(rows, i) = K->g ? to_row(c) : row_over_constants(K, c);
    }
    return rows;
}

field read_extension(const char *function, GEN base, GEN g) {
    field L = read_field(function, base);
    if (typ(g) != t_POL) pari_err_TYPE(function, g);
    if (degpol(L.T) <= 0) pari_err_CONSTPOL(function);
    L.g = RgX_nffix(function, L.T, g, 1);
    L.written = mkvec2(L.written, write_polynomial(&L, L.g));
    return L;
}

field base_of(const field *L) {
    return (field){.function = L->function, .written = gel(L->written, 1), .T = L->T, .nf = L->nf};
}

/* Finds the finite field of the coefficients of `a`, which must be that of all before. */
static void find_constants(field *K, GEN a) {
    long type = typ(a);
    if (type == t_POL || type == t_RFRAC) {
        for (long i = lontyp[type]; i < lg(a); i++) find_constants(K, gel(a, i));
    } else if (type == t_INTMOD || type == t_FFELT) {
        GEN p = type == t_INTMOD ? gel(a, 1) : FF_p_i(a);
        if (K->characteristic && !equalii(K->characteristic, p)) pari_err_MODULUS(K->function, K->characteristic, p);
        if (type == t_FFELT && K->ff && !FF_samefield(K->ff, a)) pari_err_MODULUS(K->function, FF_mod(K->ff), FF_mod(a));
        K->characteristic = p;
        if (type == t_FFELT) K->ff = a;
    } else if (!is_rational_t(type)) {
        pari_err_TYPE(K->function, a);
    }
}

/* `a` with all its coefficients in F_q. This comes before any arithmetic, which would take an integer that p divides
 * for one that is not 0. */
static GEN reduced(const field *K, GEN a) {
    if (typ(a) == t_RFRAC) {
        GEN below = reduced(K, gel(a, 2));
        if (gequal0(below)) pari_err_INV(K->function, gel(a, 2));
        return simplify_shallow(gdiv(reduced(K, gel(a, 1)), below));
    }
    if (typ(a) == t_FFELT) return a;
    if (typ(a) != t_POL) {
        GEN c = Rg_to_Fp(a, K->characteristic);
        return K->ff ? Fq_to_FF(c, K->ff) : mkintmod(c, K->characteristic);
    }
    GEN coefficients = zerovec(lgpol(a));
    for (long i = 1; i < lg(coefficients); i++) {
        GEN c = reduced(K, gel(a, i + 1));
        if (!gequal0(c)) gel(coefficients, i) = c;
    }
    return simplify_shallow(RgV_to_RgX(coefficients, varn(a)));
}

/* A numerator and a denominator of `a`, with no t_RFRAC in them. */
static quotient as_quotient(GEN a) {
    if (typ(a) == t_RFRAC) {
        quotient above = as_quotient(gel(a, 1)), below = as_quotient(gel(a, 2));
        return (quotient){gmul(above.numerator, below.denominator), gmul(above.denominator, below.numerator)};
    }
    GEN denominator = gen_1;
    for (long i = 2; typ(a) == t_POL && i < lg(a); i++)
        if (typ(gel(a, i)) == t_RFRAC) denominator = glcm(denominator, gmael(a, i, 2));
    return (quotient){denominator == gen_1 ? a : RgX_Rg_mul(a, denominator), denominator};
}

field read_curve(const char *function, GEN F, long t, bool needs_base) {
    field K = no_field(function);
    K.t = t >= 0 ? t : existing_t();
    find_constants(&K, F);
    if (!K.characteristic) pari_err_TYPE(stack_strcat(function, " [no Mod or t_FFELT coefficient]"), F);
    if (!BPSW_psp(K.characteristic)) pari_err_PRIME(function, K.characteristic);
    GEN equation = reduced(&K, F), variables = variables_vecsmall(equation);
    if (lg(variables) == 1) pari_err_CONSTPOL(function);
    if (lg(variables) > 3) pari_err_TYPE(stack_strcat(function, " [more than two variables]"), F);

    quotient parts = as_quotient(equation);
    /* A call that needs no base takes the variable of a denominator for it. */
    bool is_open = t < 0 && lg(variables) == 3 && !vecsmall_isin(variables, K.t);
    if (!is_open && !needs_base && lg(variables) == 3)
        is_open = typ(parts.denominator) == t_POL && poldegree(parts.denominator, K.t) <= 0;
    if (K.t < 0 && !is_open) K.t = variable_t();
    if (is_open && needs_base)
        pari_err(e_MISC, "%s: the answer depends on which variable is the base's: give it last", function);
    if (is_open) K.t = variables[poldegree(parts.denominator, variables[1]) > 0 ? 1 : 2];
    if (lg(variables) == 2 && variables[1] == K.t) pari_err_CONSTPOL(function);
    K.x = variables[variables[1] == K.t ? 2 : 1];
    if (poldegree(parts.denominator, K.x) > 0) pari_err_TYPE(function, F);
    K.written = mkvec5(powis(K.characteristic, extension_degree(&K)), to_row(K.ff ? FF_mod(K.ff) : pol_x(0)),
                       is_open ? strtoGENstr("") : GENtoGENstr(pol_x(K.t)), GENtoGENstr(pol_x(K.x)),
                       write_polynomial(&K, parts.numerator));
    return K;
}

static quotient read_function(const field *K, GEN a) {
    field wider = *K;
    find_constants(&wider, a);
    if (extension_degree(&wider) > extension_degree(K)) pari_err_TYPE(K->function, a);
    return as_quotient(reduced(K, a));
}

static bool same_roots(GEN S, GEN T) {
    return typ(S) == t_POL && varn(S) == varn(T) && degpol(S) == degpol(T) && degpol(T) > 0 && RgX_is_QX(S) &&
           gequal(RgX_Rg_mul(S, leading_coeff(T)), RgX_Rg_mul(T, leading_coeff(S)));
}

/* `a` is the element `x`, or a part of it. */
static GEN over_q(const field *K, GEN x, GEN a) {
    if (is_rational_t(typ(a))) return a;
    if (typ(a) != t_POL || !RgX_is_QX(a)) pari_err_TYPE(K->function, x);
    if (degpol(a) <= 0) return constant_coeff(a);
    if (varn(a) != varn(K->T)) pari_err_VAR(K->function, a, K->T);
    return a;
}

static GEN over_base(const field *L, GEN a) {
    a = simplify_shallow(a);
    if (typ(a) != t_POL || varn(a) != varn(L->g)) a = scalarpol_shallow(a, varn(L->g));
    return RgX_nffix(L->function, L->T, a, 1);
}

static quotient read_relative(const field *L, GEN a) {
    if (typ(a) == t_POLMOD && varn(gel(a, 1)) == varn(L->g)) {
        GEN ours = QXQX_to_mod_shallow(L->g, L->T), theirs = QXQX_to_mod_shallow(over_base(L, gel(a, 1)), L->T);
        if (!gequal(gmul(ours, leading_coeff(theirs)), gmul(theirs, leading_coeff(ours))))
            pari_err_MODULUS(L->function, gel(a, 1), L->g);
        a = gel(a, 2);
    }
    if (typ(a) == t_COL) {
        field base = base_of(L);
        a = read_quotient(&base, a).numerator;
    }
    quotient parts = as_quotient(a);
    return (quotient){over_base(L, parts.numerator), over_base(L, parts.denominator)};
}

quotient read_quotient(const field *K, GEN x) {
    if (!K->T) return read_function(K, x);
    if (K->g) return read_relative(K, x);
    GEN a = x;
    if (typ(x) == t_POLMOD) {
        if (!same_roots(gel(x, 1), K->T)) pari_err_MODULUS(K->function, gel(x, 1), K->T);
        a = gel(x, 2);
    } else if (typ(x) == t_COL && K->nf) {
        if (lg(x) - 1 != degpol(K->T)) pari_err_DIM(K->function);
        if (!RgV_is_QV(x)) pari_err_TYPE(K->function, x);
        a = nf_to_scalar_or_alg(K->nf, x);
    }
    if (typ(a) != t_RFRAC) return (quotient){over_q(K, x, a), gen_1};
    return (quotient){over_q(K, x, gel(a, 1)), over_q(K, x, gel(a, 2))};
}

GEN read_element(const field *K, GEN x) {
    quotient a = read_quotient(K, x);
    return mkvec2(write_polynomial(K, a.numerator), write_polynomial(K, a.denominator));
}

GEN read_elements(const field *K, GEN vector) {
    GEN elements = cgetg(lg(vector), t_VEC);
    for (long i = 1; i < lg(vector); i++) gel(elements, i) = read_element(K, gel(vector, i));
    return elements;
}

GEN read_product(const field *K, GEN a) {
    if (typ(a) != t_MAT) return to_famat_shallow(a, gen_1);
    if (lg(a) == 1) return trivial_fact();
    if (lg(a) != 3 || !RgV_is_ZV(gel(a, 2))) pari_err_TYPE(K->function, a);
    return a;
}

bool is_prime(GEN x) {
    if (typ(x) != t_VEC || (lg(x) != 5 && lg(x) != 6) || typ(gel(x, 3)) != t_INT || typ(gel(x, 4)) != t_INT) return false;
    /* A generator that is an integer belongs to an unramified prime, so this is no list of prime numbers. */
    return typ(gel(x, 2)) != t_INT || equali1(gel(x, 3));
}

GEN read_prime(field *K, GEN pr) {
    if (!is_prime(pr) || (K->T && lg(pr) == 6 && !checkprid_i(pr))) pari_err_TYPE(K->function, pr);
    GEN below = read_base_prime(K, gel(pr, 1));
    K->pr = pr;
    return mkvec4(below, read_element(K, gel(pr, 2)), gel(pr, 3), gel(pr, 4));
}

GEN read_factors(field *K, GEN x) {
    GEN product = read_product(K, x), pairs = cgetg(lgcols(product), t_VEC);
    for (long i = 1; i < lg(pairs); i++)
        gel(pairs, i) = mkvec2(read_prime(K, gcoeff(product, i, 1)), gcoeff(product, i, 2));
    if (lg(pairs) > 2) K->p = NULL, K->pr = x;
    return pairs;
}

GEN read_base_prime(field *K, GEN x) {
    if (!K->T) return read_element(K, typ(x) == t_INFINITY && inf_get_sign(x) > 0 ? mkrfrac(gen_1, pol_x(K->t)) : x);
    if (!K->g) return K->p = checked_int(K, x);
    field base = base_of(K);
    GEN written = read_prime(&base, x);
    K->p = base.p, K->pr = base.pr;
    return written;
}

GEN read_prime_numbers(field *K, GEN vector) {
    if (!is_vec_t(typ(vector)) || !RgV_is_ZV(vector)) pari_err_TYPE(K->function, vector);
    K->p = lg(vector) == 2 ? gel(vector, 1) : NULL;
    return vector;
}

GEN read_in_x_and_t(const field *K, GEN b) {
    GEN rows = typ(b) == t_POL && varn(b) == 0 ? RgX_to_RgV(b, lgpol(b)) : mkvec(b);
    for (long k = 1; k < lg(rows); k++) {
        GEN c = simplify_shallow(gel(rows, k));
        bool in_t = typ(c) == t_POL && varn(c) == existing_t() && RgX_is_QX(c);
        if (!in_t && !is_rational_t(typ(c))) pari_err_TYPE(stack_strcat(K->function, " [not in Q[x,t]]"), b);
        gel(rows, k) = to_row(c);
    }
    return rows;
}

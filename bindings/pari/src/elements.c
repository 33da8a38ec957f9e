/* The gp functions that give valuations and residues of elements, on every base. */
#include "local.h"

/* A row vector stands for each of its entries. */
static GEN as_vector(GEN x) { return typ(x) == t_VEC ? x : mkvec(x); }
static GEN shaped_like(GEN x, GEN results) { return typ(x) == t_VEC ? results : gel(results, 1); }

static GEN valuations(field K, GEN a, GEN below) {
    GEN elements = read_elements(&K, as_vector(a));
    return finish(&K, shaped_like(a, CALL(&K, "valuations", read_base_prime(&K, below), elements)));
}

static GEN valuation_at(field *K, GEN a, GEN pr) {
    GEN written = read_prime(K, pr), product = read_product(K, a), sum = gen_0;
    GEN each = CALL(K, "prime_valuations", written, read_elements(K, gel(product, 1)));
    bool vanishes = false;
    for (long i = 1; i < lg(each); i++) {
        GEN v = gel(each, i), exponent = gcoeff(product, i, 2);
        if (typ(v) == t_INT) sum = addii(sum, mulii(v, exponent));
        else if (signe(exponent) < 0) pari_err_INV(K->function, gcoeff(product, i, 1));
        else vanishes |= signe(exponent) > 0;
    }
    return vanishes ? mkoo() : sum;
}

static GEN valuation(field K, GEN a, GEN pr) { return finish(&K, valuation_at(&K, a, pr)); }

/* Over Q, the element as a rational number or a polynomial. This pays for the inverse of a denominator. */
static GEN expanded(const field *K, GEN x) {
    quotient a = read_quotient(K, x);
    return typ(a.denominator) == t_POL ? lift_shallow(gdiv(a.numerator, gmodulo(a.denominator, K->T))) : a.numerator;
}

/* A factorization whose entries PARI's functions can read. */
static GEN expanded_entries(const field *K, GEN product) {
    GEN entries = shallowcopy(gel(product, 1));
    for (long i = 1; i < lg(entries); i++) gel(entries, i) = expanded(K, gel(entries, i));
    return mkmat2(entries, gel(product, 2));
}

/* Over Q, a tau^v, where tau has valuation -1 at the prime and 0 at the others above p. */
static GEN coprime_part(field *K, GEN a, GEN pr, GEN v) {
    GEN y;
    if (K->nf && checkprid_i(pr)) {
        gpnfvalrem(K->nf, typ(a) != t_MAT ? expanded(K, a) : lg(a) == 1 ? a : expanded_entries(K, a), pr, &y);
        return y;
    }
    if (typ(a) == t_MAT) pari_err_IMPL("the coprime part of a factorization without a prid");
    y = expanded(K, a);
    if (typ(v) == t_INT && signe(v)) {
        GEN tau = gdiv(CALL(K, "prime_inverse", read_prime(K, pr)), gel(pr, 1));
        y = lift_shallow(gmul(y, powgi(gmodulo(tau, K->T), v)));
    }
    return element_of(K, simplify_shallow(y));
}

static GEN residues_of(field *K, GEN vector, GEN pr, GEN *generator) {
    const value *answer = ASK(K, "residues", read_prime(K, pr), read_elements(K, vector));
    GEN residues = pick(K, answer, "residues");
    *generator = residue_generator(K, answer);
    for (long i = 1; i < lg(residues); i++) gel(residues, i) = Fq_to_FF(montes_pari_poly_(gel(residues, i), 0), *generator);
    return residues;
}

/* Over Q, the residue of a factorization, whose entries can have zeros and poles that cancel. */
static GEN residue_of_product(field *K, GEN a, GEN pr) {
    GEN product = read_product(K, a), v = valuation_at(K, a, pr), units = shallowtrans(gel(product, 1)), generator;
    if (gsigne(v) < 0) pari_err_INV(K->function, a);
    for (long i = 1; i < lg(units); i++) {
        GEN entry = gel(units, i);
        bool counts = !gsigne(v) && signe(gcoeff(product, i, 2));
        gel(units, i) = counts ? coprime_part(K, entry, pr, valuation_at(K, entry, pr)) : gen_1;
    }
    GEN residues = residues_of(K, units, pr, &generator), residue = gsigne(v) ? FF_zero(generator) : FF_1(generator);
    for (long i = 1; i < lg(residues); i++) residue = FF_mul(residue, FF_pow(gel(residues, i), gcoeff(product, i, 2)));
    return residue;
}

static GEN residue(field K, GEN a, GEN pr) {
    GEN generator;
    if (typ(a) == t_MAT && K.T && !K.g) return finish(&K, residue_of_product(&K, a, pr));
    return finish(&K, shaped_like(a, residues_of(&K, as_vector(a), pr, &generator)));
}

static GEN lifted(field K, GEN r, GEN pr) {
    GEN generator, rows = shallowcopy(as_vector(r));
    residues_of(&K, cgetg(1, t_VEC), pr, &generator);
    GEN p = FF_p_i(generator);
    for (long i = 1; i < lg(rows); i++) {
        GEN c = gel(rows, i);
        if (typ(c) == t_FFELT && !FF_samefield(c, generator)) pari_err_MODULUS(K.function, FF_mod(c), FF_mod(generator));
        if (typ(c) != t_FFELT && typ(c) != t_INTMOD && !is_rational_t(typ(c))) pari_err_TYPE(K.function, c);
        gel(rows, i) = to_row(typ(c) == t_FFELT ? FF_to_FpXQ_i(c) : Rg_to_Fp(c, p));
    }
    GEN lifts = CALL(&K, "lifts", read_prime(&K, pr), rows);
    for (long i = 1; i < lg(lifts); i++) gel(lifts, i) = element_of(&K, gel(lifts, i));
    return finish(&K, shaped_like(r, lifts));
}

GP_FUNCTION GEN gp_montes_nfeltval(GEN T, GEN a, GEN pr, GEN *y) {
    field K = read_field("montes_nfeltval", T);
    GEN v = valuation_at(&K, a, pr);
    if (!y) return finish(&K, v);
    *y = coprime_part(&K, a, pr, v);
    return finish_with(&K, v, y, NULL);
}

GP_FUNCTION GEN gp_montes_valuations(GEN T, GEN a, GEN p) { return valuations(read_field("montes_valuations", T), a, p); }

GP_FUNCTION GEN gp_montes_nfmodpr(GEN T, GEN a, GEN pr) { return residue(read_field("montes_nfmodpr", T), a, pr); }

GP_FUNCTION GEN gp_montes_nfmodprlift(GEN T, GEN r, GEN pr) { return lifted(read_field("montes_nfmodprlift", T), r, pr); }

/* Defines a function over a number field, and its like on a curve. */
#define ON_OTHER_BASES(relative, on_curve, work)                       \
    GP_FUNCTION GEN gp_##relative(GEN base, GEN g, GEN a, GEN where) { \
        return work(read_extension(#relative, base, g), a, where);     \
    }                                                                  \
    GP_FUNCTION GEN gp_##on_curve(GEN F, GEN a, GEN where, long t) {   \
        return work(read_curve(#on_curve, F, t, true), a, where);      \
    }

ON_OTHER_BASES(montes_rnfeltval, montes_placeval, valuation)
ON_OTHER_BASES(montes_rnfvaluations, montes_placevaluations, valuations)
ON_OTHER_BASES(montes_rnfmodpr, montes_placemodpr, residue)
ON_OTHER_BASES(montes_rnfmodprlift, montes_placemodprlift, lifted)

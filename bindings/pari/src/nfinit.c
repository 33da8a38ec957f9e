/* The gp functions on a reduced basis, and PARI's nf, which is put together from the library's matrices. */
#include "global.h"

/* Roots and embeddings are asked for with so many bits more than the nf has, so that the small ones are right too. */
enum { GUARD_BITS = 64 };

/* The numerators of a matrix of the answer, with the library's rows as columns. */
static GEN numerators(const field *K, const value *answer, const char *name, GEN *denominator) {
    GEN fraction = pick(K, answer, name), columns = gel(fraction, 2);
    if (denominator) *denominator = gel(fraction, 1);
    settyp(columns, t_MAT);
    for (long i = 1; i < lg(columns); i++) settyp(gel(columns, i), t_COL);
    return columns;
}

/* n / 2^point, where n is right to a unit, with no more words than that deserves. */
static GEN real_of(GEN n, long point, long bits) {
    if (abscmpiu(n, 1) <= 0) return real_0_bit(1 - point);
    return shiftr(itor(n, nbits2prec(minss(bits, expi(n) + 1))), -point);
}

/* PARI rounds the embeddings to integers, so a large one has its bits after the point. */
static GEN embedding_of(GEN n, long point, long bits) { return real_of(n, point, bits + maxss(0, expi(n) - point - 8)); }

/* The roots, and the number of the real ones. */
static GEN roots_of(const field *K, const value *answer, long bits, long *r1) {
    GEN scale, parts = numerators(K, answer, "roots", &scale), roots = cgetg(lg(parts), t_VEC);
    *r1 = 2 * (lg(parts) - 1) - degpol(K->T);
    for (long k = 1; k < lg(parts); k++) {
        GEN re = real_of(gmael(parts, k, 1), expi(scale), bits);
        gel(roots, k) = k <= *r1 ? re : mkcomplex(re, real_of(gmael(parts, k, 2), expi(scale), bits));
    }
    return roots;
}

/* M has a row for each place. G has two for a complex place, the sum and the difference of the two parts, so that
 * G~ G is the form T2. */
static void embed(const field *K, const value *answer, long bits, long r1, GEN *M, GEN *G) {
    GEN scale, values = numerators(K, answer, "embeddings", &scale);
    long n = lg(values) - 1, places = (n + r1) / 2, point = expi(scale);
    *M = cgetg(n + 1, t_MAT), *G = cgetg(n + 1, t_MAT);
    gel(*M, 1) = const_col(places, gen_1), gel(*G, 1) = const_col(n, gen_1);
    for (long i = 2; i <= n; i++) {
        GEN parts = gel(values, i), m = gel(*M, i) = cgetg(places + 1, t_COL), g = gel(*G, i) = cgetg(n + 1, t_COL);
        for (long k = 1; k <= r1; k++) gel(m, k) = gel(g, k) = embedding_of(gel(parts, k), point, bits);
        for (long k = r1 + 1, at = k; k <= places; k++, at += 2) {
            GEN re = gel(parts, at), im = gel(parts, at + 1);
            gel(m, k) = mkcomplex(embedding_of(re, point, bits), embedding_of(im, point, bits));
            gel(g, at) = embedding_of(addii(re, im), point, bits);
            gel(g, at + 1) = embedding_of(subii(re, im), point, bits);
        }
    }
}

/* The n^2 products, from those with j <= i. */
static GEN whole_table(GEN half, long n) {
    GEN table = cgetg(n * n + 1, t_MAT);
    for (long i = 0, at = 1; i < n; i++)
        for (long j = 0; j <= i; j++, at++) gel(table, 1 + i * n + j) = gel(table, 1 + j * n + i) = gel(half, at);
    return table;
}

static GEN nf_of(order *o, long bits, GEN *assumed) {
    const field *K = &o->K;
    const value *answer = ask_order(o, "ring", bits + GUARD_BITS, assumed);
    long r1, n = degpol(K->T);
    GEN M, G, d, roots = roots_of(K, answer, bits, &r1), basis = pick(K, answer, "basis");
    if (!gequal1(gel(basis, 1))) pari_err_BUG("montes_nfinit [the basis does not start with 1]");
    gel(basis, 1) = pol_1(varn(K->T));
    embed(K, answer, bits, r1, &M, &G);

    /* PARI inverts ideals with d times the codifferent, both by a basis and by two generators. The least positive integer
     * in it is d over the gcd of all traces. */
    GEN traces = numerators(K, answer, "trace_form", NULL), dual = numerators(K, answer, "codifferent", &d);
    GEN generators = mkvec2(diviiexact(d, ZV_content(gel(traces, 1))), numerators(K, answer, "codifferent_generator", NULL));
    /* nfcertify looks here for what was not factored. */
    GEN ramified = ZV_sort(shallowconcat(pick(K, answer, "primes"), pick(K, answer, "unfactored")));
    GEN matrices = mkvecn(8, M, G, RM_round_maxrank(G), traces, numerators(K, answer, "different", NULL), dual,
                          generators, ramified);
    return mkvecn(9, K->T, mkvec2s(r1, (n - r1) / 2), pick(K, answer, "discriminant"), pick(K, answer, "index"), matrices,
                  roots, Q_remove_denom(basis, NULL), numerators(K, answer, "powers", NULL),
                  whole_table(numerators(K, answer, "multiplication_table", NULL), n));
}

/* A small polynomial, and the root of T modulo it. The answer is right whether or not the order is maximal. */
static GEN small_polynomial(order *o) {
    GEN unfactored, pair = pick(&o->K, ask_order(o, "reduced", true, &unfactored), "polynomial root");
    return mkvec2(gel(pair, 1), mkpolmod(simplify_shallow(gel(pair, 2)), gel(pair, 1)));
}

GP_FUNCTION GEN gp_montes_nfinit(GEN x, GEN *assumed, long bits) {
    order o = read_order("montes_nfinit", x);
    if (!signe(CALL(&o.K, "is_irreducible", NULL))) pari_err_IRREDPOL(o.K.function, o.K.T);
    bits = prec2nbits(nbits2prec(bits));
    o.K.T = Q_primpart(o.K.T);
    if (signe(leading_coeff(o.K.T)) < 0) o.K.T = ZX_neg(o.K.T);
    if (equali1(leading_coeff(o.K.T))) return finish_with(&o.K, nf_of(&o, bits, assumed), assumed, NULL);

    pari_warn(warner, "the polynomial is not monic, so the result is [nf, its root in nf]");
    GEN pair = small_polynomial(&o);
    field K = read_field(o.K.function, gel(pair, 1));
    o.K.T = K.T, o.K.written = K.written;
    return finish_with(&o.K, mkvec2(nf_of(&o, bits, assumed), gel(pair, 2)), assumed, NULL);
}

GP_FUNCTION GEN gp_montes_polredbest(GEN x, long flag) {
    if (flag != 0 && flag != 1) pari_err_FLAG("montes_polredbest");
    order o = read_order("montes_polredbest", x);
    GEN pair = small_polynomial(&o);
    return finish(&o.K, flag ? pair : gel(pair, 1));
}

GP_FUNCTION GEN gp_montes_nfbasisreduced(GEN x, GEN *assumed) {
    order o = read_order("montes_nfbasisreduced", x);
    return finish_with(&o.K, pick(&o.K, ask_order(&o, "reduced", false, assumed), "basis"), assumed, NULL);
}

GP_FUNCTION GEN gp_montes_signature(GEN x) {
    field K = read_field("montes_signature", x);
    return RESULT(&K, "signature", NULL);
}

/* The gp functions that work at one prime number. */
#include "plugin.h"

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

/* The gp functions that split primes of Q. */
#include "local.h"

GEN element_of(const field *K, GEN a) { return K->nf && !K->g ? nf_to_scalar_or_basis(K->nf, a) : a; }

GEN residue_generator(const field *K, const value *answer) {
    GEN modulus = montes_pari_poly_(pick(K, answer, "modulus"), K->g ? varn(K->g) : K->T ? varn(K->T) : K->x);
    if (K->ff && degpol(modulus) == FF_f(K->ff)) return FF_gen(K->ff);
    return ffgen(FpX_to_mod(modulus, K->T ? K->p : K->characteristic), varn(modulus));
}

/* Over Q, the user's form of [p, a, e, f], which is a prid if K is an nf.
 * A multiple of p^2 changes no valuation that matters in the generator a, or in the b of the inverse (1, b/p). */
static GEN in_form_of(field *K, GEN pr) {
    if (!K->nf) return pr;
    GEN p = gel(pr, 1), square = sqri(p);
    long n = degpol(K->T);
    if (!equalis(CALL(K, "index", p), Z_pval(nf_get_index(K->nf), p)))
        pari_err(e_MISC, "%s: the order of this nf is not maximal at %Ps", K->function, p);
    if (equalis(gel(pr, 4), n)) return mkvec5(p, scalarcol_shallow(p, n), gen_1, gel(pr, 4), gen_1);
    GEN a = centermod(algtobasis(K->nf, gel(pr, 2)), square);
    GEN b = centermod(algtobasis(K->nf, CALL(K, "prime_inverse", read_prime(K, pr))), square);
    return mkvec5(p, a, gel(pr, 3), gel(pr, 4), zk_multable(K->nf, b));
}

GEN primes_above(field *K, GEN below, long largest_f) {
    /* The places of a curve also have the exponent of the different. */
    GEN primes = CALL(K, "primes", read_base_prime(K, below), stoi(largest_f), stoi(!K->T));
    for (long i = 1; i < lg(primes); i++) {
        GEN pr = vec_prepend(gel(primes, i), below);
        gel(primes, i) = K->g ? pr : in_form_of(K, pr);
    }
    return primes;
}

/* The library writes infinity as 1/t. */
static GEN base_place(GEN P) { return typ(P) == t_RFRAC ? mkoo() : P; }

GEN factorization(field *K, GEN pairs) {
    for (long i = 1; i < lg(pairs); i++) {
        GEN pr = gmael(pairs, i, 1);
        field base = K->g ? base_of(K) : *K;
        if (!K->T) gel(pr, 1) = base_place(gel(pr, 1));
        else if (K->g) gel(pr, 1) = in_form_of(&base, gel(pr, 1));
        else gmael(pairs, i, 1) = in_form_of(K, pr);
    }
    return two_columns(pairs);
}

void warn_missing_primes(void) {
    pari_warn(warner, "primes are missing: a part of the discriminant is not factored. See ?montes_nfdisc");
}

GEN at_each(field *K, GEN below, GEN (*at)(field *, GEN, long), long flag) {
    if (below && (!is_vec_t(typ(below)) || (K->g && is_prime(below)))) return at(K, below, flag);
    if (!below) {
        const value *found = ASK(K, "polynomial_primes", NULL);
        if (member(found, "unfactored")->length) warn_missing_primes();
        below = pick(K, found, "primes");
        for (long i = 1; i < lg(below); i++) gel(below, i) = base_place(gel(below, i));
    }
    for (long i = 1; K->T && i < lg(below); i++)
        if (!K->g || !is_prime(gel(below, i))) checked_int(K, gel(below, i));
    GEN pairs = cgetg(lg(below), t_VEC);
    for (long i = 1; i < lg(below); i++) {
        pari_sp top = avma;
        gel(pairs, i) = gerepilecopy(top, mkvec2(gel(below, i), at(K, gel(below, i), flag)));
    }
    return pairs;
}

GP_FUNCTION GEN gp_montes_primedec(GEN T, GEN p, long largest_f) {
    field K = read_field("montes_primedec", T);
    if (largest_f < 0) pari_err_DOMAIN(K.function, "f", "<", gen_0, stoi(largest_f));
    return finish(&K, at_each(&K, p, primes_above, largest_f));
}

GP_FUNCTION GEN gp_montes_splitting(GEN T, GEN p) {
    field K = read_field("montes_splitting", T);
    return RESULT(&K, "splitting", read_base_prime(&K, p));
}

GP_FUNCTION GEN gp_montes_splittings(GEN T, GEN a, GEN b) {
    field K = read_field("montes_splittings", T);
    if (b) return RESULT(&K, "splittings", mkvec2(checked_int(&K, a), checked_int(&K, b)), gen_1);
    return RESULT(&K, "splittings", read_prime_numbers(&K, typ(a) == t_VECSMALL ? zv_to_ZV(a) : a), gen_0);
}

GP_FUNCTION GEN gp_montes_nfdiscval(GEN T, GEN p) {
    field K = read_field("montes_nfdiscval", T);
    return RESULT(&K, "disc_valuation", read_base_prime(&K, p));
}

/* The gp functions on ideals of a field over Q. */
#include "global.h"
#include "local.h"

/* The generators of an ideal: an element, a vector of them, a prime, or a matrix on the basis of an nf. */
static GEN generators_of(field *K, GEN x) {
    if (is_prime(x)) {
        ASK(K, "prime_valuations", read_prime(K, x), cgetg(1, t_VEC));
        return mkvec2(gel(x, 1), gel(x, 2));
    }
    if (typ(x) == t_MAT && !K->nf) pari_err_TYPE(stack_strcat(K->function, " [a matrix needs an nf]"), x);
    return typ(x) == t_VEC || typ(x) == t_MAT ? x : mkvec(x);
}

static GEN factored(field *K, GEN x) {
    GEN generators = generators_of(K, x), written = read_elements(K, generators);
    if (gequal0(generators)) pari_err_DOMAIN(K->function, "ideal", "=", gen_0, x);
    const value *answer = ASK(K, "ideal_factors", written, registered_primes(K->function, gen_0));
    GEN primes = pick(K, answer, "p generator e f");
    for (long i = 1; i < lg(primes); i++) gel(primes, i) = in_form_of(K, gel(primes, i));
    return mkmat2(shallowtrans(primes), shallowtrans(pick(K, answer, "exponent")));
}

/* A factorization matrix, or an ideal. */
static GEN read_factorization(field *K, GEN x) {
    bool is_factored = typ(x) == t_MAT && lg(x) == 3 && (lgcols(x) == 1 || typ(gcoeff(x, 1, 1)) == t_VEC);
    if (!is_factored) return factored(K, x);
    if (!RgV_is_ZV(gel(x, 2))) pari_err_TYPE(K->function, x);
    return x;
}

/* `residues` is NULL for an element with exactly the valuations of x. */
static GEN approximation(field K, GEN x, GEN residues) {
    GEN factors = read_factorization(&K, x), primes = shallowcopy(gel(factors, 1));
    if (residues && !is_vec_t(typ(residues))) pari_err_TYPE(K.function, residues);
    if (residues && lg(residues) != lg(primes)) pari_err_DIM(K.function);
    for (long i = 1; i < lg(primes); i++) {
        /* Each prime has a call of its own, in which an error can name it. */
        ASK(&K, "prime_valuations", gel(primes, i) = read_prime(&K, gel(primes, i)), cgetg(1, t_VEC));
        if (itos(gcoeff(factors, i, 2)) < 0 && residues) pari_err_DOMAIN(K.function, "an exponent", "<", gen_0, x);
    }
    GEN a = CALL(&K, "approximation", primes, gel(factors, 2), residues ? read_elements(&K, residues) : NULL);
    return finish(&K, element_of(&K, a));
}

GP_FUNCTION GEN gp_montes_idealfactor(GEN T, GEN x) {
    field K = read_field("montes_idealfactor", T);
    return finish(&K, factored(&K, x));
}

GP_FUNCTION GEN gp_montes_idealchinese(GEN T, GEN x, GEN y) {
    return approximation(read_field("montes_idealchinese", T), x, y);
}

GP_FUNCTION GEN gp_montes_idealappr(GEN T, GEN x) { return approximation(read_field("montes_idealappr", T), x, NULL); }

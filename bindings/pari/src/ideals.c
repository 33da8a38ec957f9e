/* The gp functions on ideals of a number field, over Q or over a base. */
#include "global.h"
#include "local.h"

static bool is_pseudo_matrix(GEN x) {
    return typ(x) == t_VEC && lg(x) >= 3 && typ(gel(x, 1)) == t_MAT && typ(gel(x, 2)) == t_VEC;
}

static bool is_factored(GEN x) {
    return typ(x) == t_MAT && lg(x) == 3 && (lgcols(x) == 1 || typ(gcoeff(x, 1, 1)) == t_VEC);
}

/* Two generators for each column of a pseudo-matrix. The columns are on the basis of `rnf`, or else on the powers of
 * the root. */
static GEN pseudo_generators(const field *L, GEN x, GEN rnf) {
    GEN A = gel(x, 1), ideals = gel(x, 2), generators = cgetg(2 * lg(A) - 1, t_VEC);
    if (!L->nf) pari_err_TYPE(stack_strcat(L->function, " [a matrix needs an nf]"), x);
    if (lg(ideals) != lg(A) || (lg(A) > 1 && nbrows(A) != degpol(L->g))) pari_err_DIM(L->function);
    for (long i = 1; i < lg(A); i++) {
        GEN b = rnf ? rnfbasistoalg(rnf, gel(A, i)) : RgV_to_RgX(matbasistoalg(L->nf, gel(A, i)), varn(L->g));
        GEN two = idealtwoelt(L->nf, gel(ideals, i));
        for (long k = 1; k <= 2; k++) gel(generators, 2 * i - 2 + k) = gmul(basistoalg(L->nf, gel(two, k)), b);
    }
    return generators;
}

/* The generators of an ideal: an element, a vector of them, a prime, or a matrix on the basis of an nf. Over a base
 * it can also be a pseudo-matrix, and an ideal of the base stands for its extension. */
static GEN generators_of(field *K, GEN x) {
    if (K->g && is_pseudo_matrix(x)) return pseudo_generators(K, x, NULL);
    if (is_prime(x)) {
        bool is_relative = K->g && typ(gel(x, 1)) != t_INT;
        field own = K->g && !is_relative ? base_of(K) : *K;
        ASK(&own, "prime_valuations", read_prime(&own, x), cgetg(1, t_VEC));
        return is_relative ? mkvec3(gmael(x, 1, 1), gmael(x, 1, 2), gel(x, 2)) : mkvec2(gel(x, 1), gel(x, 2));
    }
    if (typ(x) == t_MAT && !K->nf) pari_err_TYPE(stack_strcat(K->function, " [a matrix needs an nf]"), x);
    return typ(x) == t_VEC || typ(x) == t_MAT ? x : mkvec(x);
}

/* Runs a task on an ideal, whose answer is an ideal of the field `of`. */
static GEN ask_ideal(field *K, const char *task, GEN generators, field *of) {
    GEN written = read_elements(K, generators);
    if (gequal0(generators)) pari_err_DOMAIN(K->function, "ideal", "=", gen_0, gen_0);
    return factorization(of, CALL(K, task, written, registered_primes(K->function, gen_0)));
}

static GEN factored(field *K, GEN x) { return ask_ideal(K, "ideal_factors", generators_of(K, x), K); }

/* `x` is a factorization matrix or an ideal. `residues` is NULL for an element with exactly its valuations. */
static GEN approximation(field K, GEN x, GEN residues) {
    GEN pairs = read_factors(&K, is_factored(x) ? x : factored(&K, x));
    if (residues && !is_vec_t(typ(residues))) pari_err_TYPE(K.function, residues);
    if (residues && lg(residues) != lg(pairs)) pari_err_DIM(K.function);
    return finish(&K, element_of(&K, CALL(&K, "approximation", pairs, residues ? read_elements(&K, residues) : NULL)));
}

GP_FUNCTION GEN gp_montes_idealfactor(GEN T, GEN x) {
    field K = read_field("montes_idealfactor", T);
    return finish(&K, factored(&K, x));
}

GP_FUNCTION GEN gp_montes_idealchinese(GEN T, GEN x, GEN y) {
    return approximation(read_field("montes_idealchinese", T), x, y);
}

GP_FUNCTION GEN gp_montes_idealappr(GEN T, GEN x) { return approximation(read_field("montes_idealappr", T), x, NULL); }

GP_FUNCTION GEN gp_montes_rnfidealchinese(GEN base, GEN g, GEN x, GEN y) {
    return approximation(read_extension("montes_rnfidealchinese", base, g), x, y);
}

GP_FUNCTION GEN gp_montes_rnfidealappr(GEN base, GEN g, GEN x) {
    return approximation(read_extension("montes_rnfidealappr", base, g), x, NULL);
}

/* The arguments are nf, T and an ideal, or an rnf and an ideal in any form that PARI takes with it. */
static field read_relative_ideal(const char *function, GEN first, GEN second, GEN third, GEN *generators) {
    if (!third && !checkrnf_i(first)) pari_err_TYPE(function, first);
    field L = third ? read_extension(function, first, second)
                    : read_extension(function, rnf_get_nf(first), rnf_get_pol(first));
    if (third) *generators = generators_of(&L, third);
    else if (typ(second) != t_VEC && typ(second) != t_MAT) *generators = mkvec(rnfbasistoalg(first, second));
    else *generators = pseudo_generators(&L, is_pseudo_matrix(second) ? second : rnfidealhnf(first, second), first);
    return L;
}

GP_FUNCTION GEN gp_montes_rnfidealfactor(GEN first, GEN second, GEN third) {
    GEN generators;
    field L = read_relative_ideal("montes_rnfidealfactor", first, second, third, &generators);
    if (third) return finish(&L, ask_ideal(&L, "ideal_factors", generators, &L));
    /* The primes of an rnf are prids of its field over Q. */
    field absolute = read_field(L.function, nfinit0(first, 0, DEFAULTPREC));
    for (long i = 1; i < lg(generators); i++) gel(generators, i) = rnfeltreltoabs(first, gel(generators, i));
    return finish(&L, ask_ideal(&absolute, "ideal_factors", generators, &absolute));
}

/* The norm of a factorization matrix, as another. */
static GEN norm_of_factors(field *L, GEN x) {
    GEN pairs = read_factors(L, x);
    for (long i = 1; i < lg(pairs); i++) {
        GEN pr = gcoeff(x, i, 1);
        ASK(L, "prime_valuations", gmael(pairs, i, 1), cgetg(1, t_VEC));
        gel(pairs, i) = mkvec2(gel(pr, 1), mulii(gel(pr, 4), gcoeff(x, i, 2)));
    }
    return lg(pairs) == 1 ? x : famat_reduce(two_columns(pairs));
}

/* A factorization matrix of the base, in Hermite form if there is an nf. */
static GEN multiplied_out(const field *L, GEN factors) {
    if (!L->nf) return factors;
    GEN ideals = shallowcopy(gel(factors, 1));
    for (long i = 1; i < lg(ideals); i++) gel(ideals, i) = idealhnf0(L->nf, gmael(ideals, i, 1), gmael(ideals, i, 2));
    return idealhnf(L->nf, idealfactorback(L->nf, ideals, gel(factors, 2), 0));
}

GP_FUNCTION GEN gp_montes_rnfidealnormrel(GEN first, GEN second, GEN third) {
    static const char function[] = "montes_rnfidealnormrel";
    if (third && is_factored(third)) {
        field L = read_extension(function, first, second);
        return finish(&L, multiplied_out(&L, norm_of_factors(&L, third)));
    }
    GEN generators;
    field L = read_relative_ideal(function, first, second, third, &generators), K = base_of(&L);
    if (L.nf && lg(generators) == 2)
        return finish(&L, idealhnf(L.nf, CALL(&L, "element_norm", read_element(&L, gel(generators, 1)))));
    return finish(&L, multiplied_out(&L, ask_ideal(&L, "relative_norm", generators, &K)));
}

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
    return factorization(K, CALL(K, "ideal_factors", written, registered_primes(K->function, gen_0)));
}

/* `x` is a factorization matrix or an ideal. `residues` is NULL for an element with exactly its valuations. */
static GEN approximation(field K, GEN x, GEN residues) {
    bool is_factored = typ(x) == t_MAT && lg(x) == 3 && (lgcols(x) == 1 || typ(gcoeff(x, 1, 1)) == t_VEC);
    GEN pairs = read_factors(&K, is_factored ? x : factored(&K, x));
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

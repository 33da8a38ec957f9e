/* The discriminant from the primes that ramify. */
#include "plugin.h"

GP_FUNCTION GEN gp_montes_nfdiscramified(GEN x, GEN primes) {
    pari_sp top = avma;
    field K = read_field("montes_nfdiscramified", x);
    if (!is_vec_t(typ(primes)) || !RgV_is_ZV(primes)) pari_err_TYPE(K.function, primes);
    GEN row = typ(primes) == t_VEC ? primes : shallowtrans(primes);
    return gerepilecopy(top, gmael(call(K, "ramified", row, cgetg(1, t_VEC), false), 1, 1));
}

/* The gp functions that only curves over finite fields have. */
#include "local.h"

GP_FUNCTION GEN gp_montes_genus(GEN F) {
    field K = read_curve("montes_genus", F, -1, false);
    return RESULT(&K, "genus", NULL);
}

GP_FUNCTION GEN gp_montes_constantdegree(GEN F) {
    field K = read_curve("montes_constantdegree", F, -1, false);
    return RESULT(&K, "constant_degree", NULL);
}

GP_FUNCTION GEN gp_montes_curvecard(GEN F, long r) {
    field K = read_curve("montes_curvecard", F, -1, false);
    if (r < 1) pari_err_DOMAIN(K.function, "r", "<", gen_1, stoi(r));
    return RESULT(&K, "curve_points", stoi(r));
}

GP_FUNCTION GEN gp_montes_curvedisc(GEN F, long t) {
    field K = read_curve("montes_curvedisc", F, t, true);
    return RESULT(&K, "curve_discriminant", NULL);
}

GP_FUNCTION GEN gp_montes_curvebasis(GEN F, GEN P, long t) {
    field K = read_curve("montes_curvebasis", F, t, true);
    return RESULT(&K, "curve_basis", P ? read_base_prime(&K, P) : NULL);
}

GP_FUNCTION GEN gp_montes_placedec(GEN F, GEN P, long t) {
    field K = read_curve("montes_placedec", F, t, true);
    return finish(&K, at_each(&K, P, primes_above, 0));
}

GP_FUNCTION GEN gp_montes_placeindex(GEN F, GEN P, long t) {
    field K = read_curve("montes_placeindex", F, t, true);
    return RESULT(&K, "index", read_base_prime(&K, P));
}

GP_FUNCTION GEN gp_montes_placediscval(GEN F, GEN P, long t) {
    field K = read_curve("montes_placediscval", F, t, true);
    return RESULT(&K, "disc_valuation", read_base_prime(&K, P));
}

GP_FUNCTION GEN gp_montes_placefactor(GEN F, GEN P, long r, long t) {
    field K = read_curve("montes_placefactor", F, t, true);
    return RESULT(&K, "place_factors", read_base_prime(&K, P), checked_precision(&K, r));
}

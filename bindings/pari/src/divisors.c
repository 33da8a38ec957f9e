/* The gp functions on places and divisors of a curve. A divisor is a factorization matrix of places, or one place. */
#include "local.h"

/* Defines a function of a curve and a divisor, whose result is the answer to a task. */
#define OF_DIVISOR(function, task)                       \
    GP_FUNCTION GEN gp_##function(GEN F, GEN D, long t) { \
        field K = read_curve(#function, F, t, true);     \
        return RESULT(&K, task, read_factors(&K, D));    \
    }

OF_DIVISOR(montes_divisordegree, "divisor_degree")
OF_DIVISOR(montes_divisordim, "divisor_dimension")
OF_DIVISOR(montes_riemannroch, "divisor_basis")
OF_DIVISOR(montes_divisorisprincipal, "divisor_generator")

GP_FUNCTION GEN gp_montes_divisorreduce(GEN F, GEN D, GEN A, long t) {
    field K = read_curve("montes_divisorreduce", F, t, true);
    GEN R = CALL(&K, "divisor_reduction", read_factors(&K, D), read_factors(&K, A));
    return finish(&K, mkvec3(factorization(&K, gel(R, 1)), gel(R, 2), two_columns(gel(R, 3))));
}

GP_FUNCTION GEN gp_montes_curveplaces(GEN F, long r, long t) {
    field K = read_curve("montes_curveplaces", F, t, true);
    if (r < 1) pari_err_DOMAIN(K.function, "r", "<", gen_1, stoi(r));
    return finish(&K, shallowtrans(gel(factorization(&K, CALL(&K, "places", stoi(r))), 1)));
}

GP_FUNCTION GEN gp_montes_curvedivisor(GEN F, GEN a, long t) {
    field K = read_curve("montes_curvedivisor", F, t, true);
    return finish(&K, factorization(&K, CALL(&K, "principal_divisor", read_element(&K, a))));
}

GP_FUNCTION GEN gp_montes_curvecanonical(GEN F, long t) {
    field K = read_curve("montes_curvecanonical", F, t, true);
    return finish(&K, factorization(&K, CALL(&K, "canonical_divisor", NULL)));
}

GP_FUNCTION GEN gp_montes_curvelpoly(GEN F) {
    field K = read_curve("montes_curvelpoly", F, -1, false);
    return finish(&K, montes_pari_poly_(CALL(&K, "l_polynomial", NULL), 0));
}

GP_FUNCTION GEN gp_montes_placegaps(GEN F, GEN place, long t) {
    field K = read_curve("montes_placegaps", F, t, true);
    return RESULT(&K, "gaps", read_prime(&K, place));
}

GP_FUNCTION GEN gp_montes_placeseries(GEN F, GEN a, GEN place, long terms, long t) {
    field K = read_curve("montes_placeseries", F, t, true);
    const value *answer = ASK(&K, "series", read_prime(&K, place), read_element(&K, a), checked_precision(&K, terms));
    GEN u = pick(&K, answer, "uniformizer"), v = pick(&K, answer, "valuation");
    field residues = {.ff = residue_generator(&K, answer), .t = K.t};
    if (typ(v) != t_INT) return finish(&K, mkvec2(FF_zero(residues.ff), u));
    GEN unit = over_constants(&residues, pick(&K, answer, "coefficients"));
    GEN series = RgX_to_ser(typ(unit) == t_POL ? unit : scalarpol_shallow(unit, K.t), terms + 2);
    series[1] = evalsigne(1) | evalvarn(K.t) | evalvalp(itos(v));
    return finish(&K, mkvec2(series, u));
}

/* The gp function that works at many prime numbers. */
#include "plugin.h"

static GEN rows_for(field K, GEN a, GEN b) {
    if (b) {
        if (typ(a) != t_INT) pari_err_TYPE(K.function, a);
        if (typ(b) != t_INT) pari_err_TYPE(K.function, b);
        return call(K, "splittings_between", mkvec2(a, b), NULL, false);
    }
    GEN primes = typ(a) == t_VECSMALL ? zv_to_ZV(a) : a;
    if (!is_vec_t(typ(primes)) || !RgV_is_ZV(primes)) pari_err_TYPE(K.function, a);
    return call(K, "splittings", primes, NULL, false);
}

GP_FUNCTION GEN gp_montes_splittings(GEN x, GEN a, GEN b) {
    pari_sp top = avma;
    GEN rows = rows_for(read_field("montes_splittings", x), a, b);
    for (long i = 1; i < lg(rows); i++) {
        GEN row = gel(rows, i), shape = cgetg(lg(row) / 2, t_VEC);
        for (long k = 1; k < lg(shape); k++) gel(shape, k) = mkvec2(gel(row, 2 * k), gel(row, 2 * k + 1));
        gel(rows, i) = mkvec2(gel(row, 1), shape);
    }
    return gerepilecopy(top, rows);
}

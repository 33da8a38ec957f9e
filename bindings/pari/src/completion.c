/* The gp functions on completions. Their polynomials are in the variables x and t. */
#include "local.h"

static GEN checked_flag(const field *K, long flag) {
    if (flag != 0 && flag != 1) pari_err_FLAG(K->function);
    return stoi(flag);
}

/* What names the completion at prime number i, counted from 1. */
static GEN choice(const field *K, long i, long flag) {
    if (i < 1) pari_err_DOMAIN(K->function, "i", "<", gen_1, stoi(i));
    return mkvec2(stoi(i - 1), checked_flag(K, flag));
}

/* The entries are those of the help text of montes_completions. */
static GEN completions_at(field *K, GEN p, long canonical) {
    const value *answer = ASK(K, "completions", read_base_prime(K, p), checked_flag(K, canonical));
    GEN completions = vectrunc_init(item_count(answer) + 1);
    FOR_EACH(C, answer) {
        GEN entries = shallowconcat(vec_append(pick(K, C, "unramified eisenstein"), pick(K, C, "e f c")),
                                    pick(K, C, "ramificationPolygon slopes indicesOfInseparability herbrandVertices"));
        if (canonical) entries = shallowconcat(entries, pick(K, C, "automorphisms residualPolynomials"));
        vectrunc_append(completions, entries);
    }
    return completions;
}

GP_FUNCTION GEN gp_montes_completions(GEN T, GEN p, long flag) {
    field K = read_field("montes_completions", T);
    return finish(&K, at_each(&K, p, completions_at, flag));
}

GP_FUNCTION GEN gp_montes_completionimage(GEN T, GEN p, long i, GEN a, long r, long flag) {
    field K = read_field("montes_completionimage", T);
    GEN elements = read_elements(&K, typ(a) == t_VEC ? a : mkvec(a));
    GEN images = CALL(&K, "completion_images", read_base_prime(&K, p), choice(&K, i, flag),
                      checked_precision(&K, r), elements);
    return finish(&K, simplify_shallow(typ(a) == t_VEC ? images : gel(images, 1)));
}

GP_FUNCTION GEN gp_montes_completionpreimage(GEN T, GEN p, long i, GEN b, long r, long flag) {
    field K = read_field("montes_completionpreimage", T);
    GEN rows = read_in_x_and_t(&K, b);
    return RESULT(&K, "completion_preimage", read_base_prime(&K, p), choice(&K, i, flag), checked_precision(&K, r), rows);
}

GP_FUNCTION GEN gp_montes_completionisisom(GEN T, long i, GEN S, long j, GEN p) {
    field K = read_field("montes_completionisisom", T), L = read_field(K.function, S);
    /* An error of PARI names a polynomial, so S has a call of its own in which to fail. */
    ASK(&L, "index", read_base_prime(&L, p));
    return RESULT(&K, "completions_isomorphic", read_base_prime(&K, p), choice(&K, i, 0), L.written, p, choice(&K, j, 0));
}

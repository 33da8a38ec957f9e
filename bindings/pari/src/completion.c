/* The gp functions on completions. Their polynomials are in the variables x and t. */
#include "plugin.h"

/* The rows of an answer that are still to be read. */
typedef struct {
    GEN rows;
    long next;
} reader;

static GEN next_row(reader *r) { return gel(r->rows, r->next++); }

static long next_count(reader *r) { return itos(gel(next_row(r), 1)); }

static GEN next_in_t(reader *r) { return row_to_poly(next_row(r), fetch_user_var("t")); }

static GEN next_in_x_and_t(reader *r) {
    GEN coefficients = cgetg(next_count(r) + 1, t_VEC);
    for (long i = 1; i < lg(coefficients); i++) gel(coefficients, i) = simplify_shallow(next_in_t(r));
    return RgV_to_RgX(coefficients, 0);
}

static GEN next_pairs(reader *r, GEN (*combine)(GEN, GEN)) {
    GEN row = next_row(r), pairs = cgetg(lg(row) / 2 + 1, t_VEC);
    for (long i = 1; i < lg(pairs); i++) gel(pairs, i) = combine(gel(row, 2 * i - 1), gel(row, 2 * i));
    return pairs;
}

static GEN point(GEN x, GEN y) { return mkvec2(x, y); }

/* The entries are those of the help text of montes_completions. */
static GEN next_completion(reader *r, bool canonical) {
    GEN shape = next_row(r), U = next_in_t(r), E = next_in_x_and_t(r);
    GEN polygon = next_pairs(r, point), slopes = next_pairs(r, gdiv), indices = next_row(r);
    GEN corners = cgetg(next_count(r) + 1, t_VEC);
    for (long i = 1; i < lg(corners); i++) {
        GEN s = simplify_shallow(next_in_t(r));
        gel(corners, i) = mkvec2(s, simplify_shallow(next_in_t(r)));
    }
    GEN entries = mkvecn(7, U, E, shape, polygon, slopes, indices, corners);
    if (!canonical) return entries;
    GEN automorphisms = gel(next_row(r), 1), residuals = cgetg(lg(polygon) - 1, t_VEC);
    for (long i = 1; i < lg(residuals); i++) gel(residuals, i) = next_in_x_and_t(r);
    return shallowconcat(entries, mkvec2(automorphisms, residuals));
}

static long checked_flag(const char *function, long flag) {
    if (flag != 0 && flag != 1) pari_err_FLAG(function);
    return flag;
}

/* The row that names the completion at prime number i, counted from 1. */
static GEN choice(const char *function, long i, long flag) {
    if (i < 1) pari_err_DOMAIN(function, "i", "<", gen_1, stoi(i));
    return mkvec2s(i - 1, checked_flag(function, flag));
}

/* The rows that choose a completion and a precision. */
static GEN choice_and_precision(const char *function, long i, long flag, long r) {
    if (r <= 0) pari_err_DOMAIN(function, "precision", "<=", gen_0, stoi(r));
    return mkvec2(choice(function, i, flag), mkvecs(r));
}

GP_FUNCTION GEN gp_montes_completions(GEN T, GEN p, long flag) {
    pari_sp top = avma;
    field K = read_field("montes_completions", T);
    reader r = {call_at(K, "completions", p, mkvec(mkvecs(checked_flag(K.function, flag)))), 1};
    GEN completions = cgetg(next_count(&r) + 1, t_VEC);
    for (long i = 1; i < lg(completions); i++) gel(completions, i) = next_completion(&r, flag);
    return gerepilecopy(top, completions);
}

GP_FUNCTION GEN gp_montes_completionimage(GEN T, GEN p, long i, GEN a, long precision, long flag) {
    pari_sp top = avma;
    field K = read_field("montes_completionimage", T);
    GEN elements = typ(a) == t_VEC ? a : mkvec(a), rows = cgetg(2 * lg(elements) - 1, t_VEC);
    for (long k = 1; k < lg(elements); k++) {
        quotient element = read_element(K, gel(elements, k));
        gel(rows, 2 * k - 1) = poly_to_row(element.numerator);
        gel(rows, 2 * k) = poly_to_row(element.denominator);
    }
    rows = shallowconcat(choice_and_precision(K.function, i, flag, precision), rows);
    reader r = {call_at(K, "completion_images", p, rows), 1};
    GEN images = cgetg(lg(elements), t_VEC);
    for (long k = 1; k < lg(images); k++) gel(images, k) = simplify_shallow(next_in_x_and_t(&r));
    return gerepilecopy(top, typ(a) == t_VEC ? images : gel(images, 1));
}

GP_FUNCTION GEN gp_montes_completionpreimage(GEN T, GEN p, long i, GEN b, long precision, long flag) {
    pari_sp top = avma;
    field K = read_field("montes_completionpreimage", T);
    GEN rows = typ(b) == t_POL && varn(b) == 0 ? RgX_to_RgV(b, lgpol(b)) : mkvec(b);
    for (long k = 1; k < lg(rows); k++) {
        GEN c = simplify_shallow(gel(rows, k));
        bool in_t = typ(c) == t_POL && varn(c) == fetch_user_var("t") && RgX_is_QX(c);
        if (!in_t && !is_rational_t(typ(c))) pari_err_TYPE("montes_completionpreimage [not in Q[x,t]]", b);
        gel(rows, k) = poly_to_row(c);
    }
    rows = shallowconcat(vec_append(choice_and_precision(K.function, i, flag, precision), mkvecs(lg(rows) - 1)), rows);
    GEN answer = call_at(K, "completion_preimage", p, rows);
    return gerepilecopy(top, simplify_shallow(row_to_poly(gel(answer, 1), varn(K.T))));
}

GP_FUNCTION long gp_montes_completionisisom(GEN T, long i, GEN S, long j, GEN p) {
    pari_sp top = avma;
    field K = read_field("montes_completionisisom", T), L = read_field(K.function, S);
    /* An error of PARI names a polynomial, so S has a call of its own in which to fail. */
    call_at(L, "splitting", p, NULL);
    GEN rows = mkvec4(choice(K.function, i, 0), poly_to_row(L.T), mkvec(p), choice(K.function, j, 0));
    return gc_long(top, itos(gmael(call_at(K, "completions_isomorphic", p, rows), 1, 1)));
}

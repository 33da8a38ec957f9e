/* The gp functions on curves over finite fields. bridge/tasks/curves.c describes their rows. */
#include "plugin.h"

/* A curve as the user gave it, in a call of `function`. */
typedef struct {
    const char *function;
    /* The characteristic, and an element of F_q if that is given by t_FFELTs. */
    GEN p, ff;
    /* The variable of the base, and the other. */
    long t, x;
    /* The rows of the call so far. */
    GEN rows;
} curve;

static long extension_degree(const curve *C) { return C->ff ? FF_f(C->ff) : 1; }

/* Finds the finite field of the coefficients of `a`, which must be that of all before. */
static void find_constants(curve *C, GEN a) {
    long type = typ(a);
    if (type == t_POL || type == t_RFRAC) {
        for (long i = lontyp[type]; i < lg(a); i++) find_constants(C, gel(a, i));
    } else if (type == t_INTMOD || type == t_FFELT) {
        GEN p = type == t_INTMOD ? gel(a, 1) : FF_p_i(a);
        if (C->p && !equalii(C->p, p)) pari_err_MODULUS(C->function, C->p, p);
        if (type == t_FFELT && C->ff && !FF_samefield(C->ff, a)) pari_err_MODULUS(C->function, FF_mod(C->ff), FF_mod(a));
        C->p = p;
        if (type == t_FFELT) C->ff = a;
    } else if (!is_rational_t(type)) {
        pari_err_TYPE(C->function, a);
    }
}

/* A numerator and a denominator of `a`, with no t_RFRAC in them. */
static quotient as_quotient(GEN a) {
    if (typ(a) == t_RFRAC) {
        quotient above = as_quotient(gel(a, 1)), below = as_quotient(gel(a, 2));
        return (quotient){gmul(above.numerator, below.denominator), gmul(above.denominator, below.numerator)};
    }
    GEN denominator = gen_1;
    for (long i = 2; typ(a) == t_POL && i < lg(a); i++)
        if (typ(gel(a, i)) == t_RFRAC) denominator = glcm(denominator, gmael(a, i, 2));
    return (quotient){denominator == gen_1 ? a : RgX_Rg_mul(a, denominator), denominator};
}

static long length_in(GEN a, long variable) { return gequal0(a) ? 0 : poldegree(a, variable) + 1; }

/* The flat list of a polynomial in t. */
static GEN flat_row(const curve *C, GEN a) {
    long k = extension_degree(C), length = length_in(a, C->t);
    GEN row = zerovec(1 + k * length);
    gel(row, 1) = gen_1;
    for (long j = 0; j < length; j++) {
        GEN c = simplify_shallow(polcoef_i(a, j, C->t));
        if (!is_const_t(typ(c))) pari_err_VAR(C->function, c, pol_x(C->t));
        GEN entries = typ(c) == t_FFELT ? FF_to_FpXQ_i(c) : scalarpol_shallow(Rg_to_Fp(c, C->p), 0);
        for (long l = 0; l <= degpol(entries); l++) gel(row, 2 + j * k + l) = gel(entries, 2 + l);
    }
    return row;
}

static void append(curve *C, GEN rows) { C->rows = shallowconcat(C->rows, rows); }

static void append_coefficients(curve *C, GEN a) {
    long length = length_in(a, C->x);
    GEN rows = cgetg(length + 2, t_VEC);
    gel(rows, 1) = mkvecs(length);
    for (long i = 0; i < length; i++) gel(rows, i + 2) = flat_row(C, polcoef_i(a, i, C->x));
    append(C, rows);
}

static void append_function(curve *C, GEN numerator, GEN denominator) {
    append_coefficients(C, numerator);
    append(C, mkvec(flat_row(C, denominator)));
}

/* The same as a quotient, after a check that its coefficients lie in the curve's field. */
static quotient read_function(const curve *C, GEN a) {
    curve wider = *C;
    find_constants(&wider, a);
    if (extension_degree(&wider) > extension_degree(C)) pari_err_TYPE(C->function, a);
    return as_quotient(a);
}

static GEN name_row(long variable) { return zv_to_ZV(gtovecsmall(GENtoGENstr(pol_x(variable)))); }

/* `t` is the variable of the base or -1, and `P` a place or NULL. Unless `needs_base`, any variable will do. */
static curve read_curve(const char *function, GEN F, long t, GEN P, bool needs_base) {
    curve C = {.function = function, .t = t >= 0 ? t : fetch_user_var("t")};
    find_constants(&C, F);
    if (!C.p) pari_err_TYPE(stack_strcat(function, " [no Mod or t_FFELT coefficient]"), F);
    if (!BPSW_psp(C.p)) pari_err_PRIME(function, C.p);
    GEN variables = variables_vecsmall(simplify_shallow(F));
    if (lg(variables) == 1) pari_err_CONSTPOL(function);
    if (lg(variables) > 3) pari_err_TYPE(stack_strcat(function, " [more than two variables]"), F);

    quotient parts = as_quotient(F);
    bool is_open = t < 0 && lg(variables) == 3 && !vecsmall_isin(variables, C.t);
    if (is_open && needs_base)
        pari_err(e_MISC, "%s: the answer depends on which variable is the base's: give it last", function);
    if (is_open) C.t = variables[poldegree(parts.denominator, variables[1]) > 0 ? 1 : 2];
    if (lg(variables) == 2 && variables[1] == C.t) pari_err_CONSTPOL(function);
    C.x = variables[variables[1] == C.t ? 2 : 1];
    if (poldegree(parts.denominator, C.x) > 0) pari_err_TYPE(function, F);

    GEN modulus = poly_to_row(C.ff ? FF_mod(C.ff) : pol_x(0));
    C.rows = mkvec4(mkvec(powis(C.p, extension_degree(&C))), modulus, is_open ? zerovec(0) : name_row(C.t), name_row(C.x));
    append_coefficients(&C, parts.numerator);
    if (P) {
        parts = typ(P) == t_INFINITY ? (quotient){gen_1, pol_x(C.t)} : read_function(&C, P);
        append_function(&C, parts.numerator, parts.denominator);
    }
    return C;
}

static GEN run(const curve *C, const char *task) {
    return call_rows((request){.function = C->function, .task = task, .rows = C->rows});
}

static GEN row_to_polynomial_in_t(const curve *C, GEN row) {
    long k = extension_degree(C), entries = lg(row) - 2;
    GEN coefficients = cgetg((entries + k - 1) / k + 1, t_VEC);
    for (long j = 1; j < lg(coefficients); j++) {
        GEN c = vecslice(row, 2 + (j - 1) * k, minss(1 + j * k, lg(row) - 1));
        gel(coefficients, j) = C->ff ? Fq_to_FF(RgV_to_RgX(c, varn(FF_mod(C->ff))), C->ff) : mkintmod(gel(c, 1), C->p);
    }
    return simplify_shallow(RgV_to_RgX(coefficients, C->t));
}

/* The function whose rows start at `*at`, which moves past them. */
static GEN next_function(const curve *C, GEN answer, long *at) {
    GEN coefficients = cgetg(itos(gmael(answer, (*at)++, 1)) + 1, t_VEC);
    for (long i = 1; i < lg(coefficients); i++) gel(coefficients, i) = row_to_polynomial_in_t(C, gel(answer, (*at)++));
    return gdiv(poleval(coefficients, pol_x(C->x)), row_to_polynomial_in_t(C, gel(answer, (*at)++)));
}

static GEN all_functions(const curve *C, GEN answer) {
    GEN functions = vectrunc_init(lg(answer));
    for (long at = 1; at < lg(answer);) vectrunc_append(functions, next_function(C, answer, &at));
    return functions;
}

/* Entry `i` of the one row that a task answers. */
static GEN number(const char *function, const char *task, long i, GEN F, GEN P, long t) {
    pari_sp top = avma;
    curve C = read_curve(function, F, t, P, P != NULL);
    return gerepilecopy(top, gmael(run(&C, task), 1, i));
}

GP_FUNCTION GEN gp_montes_genus(GEN F) { return number("montes_genus", "curve_genus", 1, F, NULL, -1); }

GP_FUNCTION GEN gp_montes_constantdegree(GEN F) { return number("montes_constantdegree", "curve_genus", 2, F, NULL, -1); }

GP_FUNCTION GEN gp_montes_placeindex(GEN F, GEN P, long t) {
    return number("montes_placeindex", "place_exponents", 1, F, P, t);
}

GP_FUNCTION GEN gp_montes_placediscval(GEN F, GEN P, long t) {
    return number("montes_placediscval", "place_exponents", 2, F, P, t);
}

GP_FUNCTION GEN gp_montes_curvecard(GEN F, long r) {
    pari_sp top = avma;
    curve C = read_curve("montes_curvecard", F, -1, NULL, false);
    if (r < 1) pari_err_DOMAIN(C.function, "r", "<", gen_1, stoi(r));
    append(&C, mkvec(mkvecs(r)));
    return gerepilecopy(top, gmael(run(&C, "curve_points"), 1, 1));
}

GP_FUNCTION GEN gp_montes_curvedisc(GEN F, long t) {
    pari_sp top = avma;
    curve C = read_curve("montes_curvedisc", F, t, NULL, true);
    return gerepilecopy(top, gel(all_functions(&C, run(&C, "curve_discriminant")), 1));
}

GP_FUNCTION GEN gp_montes_curvebasis(GEN F, GEN P, long t) {
    pari_sp top = avma;
    curve C = read_curve("montes_curvebasis", F, t, P, true);
    return gerepilecopy(top, all_functions(&C, run(&C, "curve_basis")));
}

GP_FUNCTION GEN gp_montes_placedec(GEN F, GEN P, long t) {
    pari_sp top = avma;
    curve C = read_curve("montes_placedec", F, t, P, true);
    GEN answer = run(&C, "place_primes"), places = vectrunc_init(lg(answer));
    for (long at = 1; at < lg(answer);) {
        GEN numbers = gel(answer, at++);
        vectrunc_append(places, shallowconcat(mkvec2(P, next_function(&C, answer, &at)), numbers));
    }
    return gerepilecopy(top, places);
}

GP_FUNCTION GEN gp_montes_placefactor(GEN F, GEN P, long r, long t) {
    pari_sp top = avma;
    curve C = read_curve("montes_placefactor", F, t, P, true);
    if (r < 1) pari_err_DOMAIN(C.function, "precision", "<", gen_1, stoi(r));
    append(&C, mkvec(mkvecs(r)));
    return gerepilecopy(top, all_functions(&C, run(&C, "place_factors")));
}

GP_FUNCTION GEN gp_montes_placevaluations(GEN F, GEN a, GEN P, long t) {
    pari_sp top = avma;
    curve C = read_curve("montes_placevaluations", F, t, P, true);
    quotient parts = read_function(&C, a);
    append_function(&C, parts.numerator, gen_1);
    append_function(&C, parts.denominator, gen_1);
    GEN answer = run(&C, "place_valuations"), valuations = gel(answer, 1);
    for (long i = 1; i < lg(valuations); i++) {
        GEN above = gel(valuations, i), below = gmael(answer, 2, i);
        if (equalis(below, MONTES_INFINITY)) pari_err_INV(C.function, parts.denominator);
        gel(valuations, i) = equalis(above, MONTES_INFINITY) ? mkoo() : subii(above, below);
    }
    return gerepilecopy(top, valuations);
}

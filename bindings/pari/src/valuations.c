/* The gp functions that give valuations of elements. */
#include "plugin.h"

#include <pari/paripriv.h>

/* The valuations of each element at all the primes above p. `shapes` gets e and f of each prime in turn. */
static GEN valuations(field K, GEN p, GEN elements, GEN *shapes) {
    GEN rows = cgetg(2 * lg(elements) - 1, t_VEC);
    for (long i = 1; i < lg(elements); i++) {
        quotient a = read_element(K, gel(elements, i));
        gel(rows, 2 * i - 1) = poly_to_row(a.numerator);
        gel(rows, 2 * i) = poly_to_row(a.denominator);
    }
    GEN answer = call_at(K, "valuations", p, rows);
    if (shapes) *shapes = gel(answer, 1);
    answer = vecslice(answer, 2, lg(answer) - 1);
    for (long i = 1; i < lg(answer); i++)
        for (long j = 1; j < lg(gel(answer, i)); j++)
            if (equalis(gmael(answer, i, j), MONTES_INFINITY)) gmael(answer, i, j) = mkoo();
    return answer;
}

GP_FUNCTION GEN gp_montes_valuations(GEN x, GEN a, GEN p) {
    pari_sp top = avma;
    field K = read_field("montes_valuations", x);
    return gerepilecopy(top, typ(a) == t_VEC ? valuations(K, p, a, NULL) : gel(valuations(K, p, mkvec(a), NULL), 1));
}

/* The one prime at which the generator of `pr` has a positive valuation. It must be (p, generator), with the e and
 * f of `pr`. */
static long position_of(field K, GEN pr, GEN generator_valuations, GEN shapes) {
    long position = 0, count = 0;
    for (long i = 1; i < lg(generator_valuations); i++)
        if (gsigne(gel(generator_valuations, i)) > 0) position = i, count++;
    bool is_prime = count == 1 && gidentical(gel(pr, 3), gel(shapes, 2 * position - 1)) &&
                    gidentical(gel(pr, 4), gel(shapes, 2 * position)) &&
                    (equali1(gel(pr, 3)) || gequal1(gel(generator_valuations, position)));
    if (!is_prime) pari_err_TYPE(stack_strcat(K.function, " [not a prime of this field]"), pr);
    return position;
}

static GEN valuation_of_product(field K, GEN product, GEN table, long position) {
    GEN sum = gen_0, exponents = gel(product, 2);
    bool vanishes = false;
    for (long i = 1; i < lg(exponents); i++) {
        GEN v = gmael(table, i, position), exponent = gel(exponents, i);
        if (typ(v) == t_INT) sum = addii(sum, mulii(v, exponent));
        else if (signe(exponent) < 0) pari_err_INV(K.function, gcoeff(product, i, 1));
        else vanishes |= signe(exponent) > 0;
    }
    return vanishes ? mkoo() : sum;
}

/* The element as a rational number or a polynomial. This pays for the inverse of a denominator. */
static GEN expanded(field K, GEN x) {
    quotient a = read_element(K, x);
    return typ(a.denominator) == t_POL ? lift_shallow(gdiv(a.numerator, gmodulo(a.denominator, K.T))) : a.numerator;
}

/* A factorization whose entries PARI's functions can read. */
static GEN expanded_entries(field K, GEN product) {
    GEN entries = shallowcopy(gel(product, 1));
    for (long i = 1; i < lg(entries); i++) gel(entries, i) = expanded(K, gel(entries, i));
    return mkmat2(entries, gel(product, 2));
}

/* a tau^v, where tau has valuation -1 at the prime and 0 at the others above p. */
static GEN coprime_part(field K, GEN a, GEN pr, long position, GEN v) {
    GEN y, p = gel(pr, 1);
    if (K.nf && checkprid_i(pr)) {
        gpnfvalrem(K.nf, typ(a) != t_MAT ? expanded(K, a) : lg(a) == 1 ? a : expanded_entries(K, a), pr, &y);
        return y;
    }
    if (typ(a) == t_MAT) pari_err_IMPL("the coprime part of a factorization without a prid");
    y = expanded(K, a);
    if (typ(v) == t_INT && signe(v)) {
        GEN answer = call_at(K, "primes", p, mkvec(mkvec2s(0, true)));
        GEN tau = gdiv(row_to_poly(gel(answer, 3 * position + 1), varn(K.T)), p);
        y = lift_shallow(gmul(y, powgi(gmodulo(tau, K.T), v)));
    }
    return K.nf ? nf_to_scalar_or_basis(K.nf, y) : simplify_shallow(y);
}

GP_FUNCTION GEN gp_montes_nfeltval(GEN x, GEN a, GEN pr, GEN *y) {
    pari_sp top = avma;
    field K = read_field("montes_nfeltval", x);
    if (typ(pr) != t_VEC || (lg(pr) != 5 && !checkprid_i(pr))) pari_err_TYPE(K.function, pr);
    GEN product = a;
    if (typ(a) != t_MAT) product = to_famat_shallow(a, gen_1);
    else if (lg(a) == 1) product = trivial_fact();
    else if (lg(a) != 3 || !RgV_is_ZV(gel(a, 2))) pari_err_TYPE(K.function, a);
    GEN shapes, table = valuations(K, gel(pr, 1), vec_append(gel(product, 1), gel(pr, 2)), &shapes);
    long position = position_of(K, pr, gel(table, lg(table) - 1), shapes);
    GEN v = valuation_of_product(K, product, table, position);
    if (!y) return gerepilecopy(top, v);
    *y = coprime_part(K, a, pr, position, v);
    gerepileall(top, 2, &v, y);
    return v;
}

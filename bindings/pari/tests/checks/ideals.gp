\\ Ideals over a number field, against PARI's own. The bases are ramified at 2, have 2 in the index, or have class number 2.

absolute(F) = vecsort([[P[1][1][1], P[1][1][3] * P[1][3], P[1][1][4] * P[1][4], P[2]] | P <- Vec(F~)]);
shape(F) = vecsort([[P[1].p, P[1].e, P[1].f, P[2]] | P <- Vec(F~)]);
{
  foreach ([[y^2 + 1, x^2 - y], [y^3 - y^2 - 2 * y - 8, x^2 + 2 * y + 4], [y^2 + 5, x^3 - 4 * y - 6]], case,
    my([T, g] = case, nf = nfinit(T), rnf = rnfinit(nf, g), L = nfinit(rnf), a = (x^2 + y * x + random(9) + 1) / 6, b = 30 * (x - y));
    my(ideal = rnfidealhnf(rnf, idealadd(L, rnfeltup(rnf, 60, 1), idealhnf(L, rnfeltreltoabs(rnf, 6 * a)))));
    same(absolute(montes_rnfidealfactor(T, g, a)), shape(rnfidealfactor(rnf, a)), case, a);
    same(absolute(montes_rnfidealfactor(nf, g, [60, 6 * a])), shape(rnfidealfactor(rnf, ideal)), case, a);
    same(montes_rnfidealnormrel(nf, g, [60, 6 * a]), rnfidealnormrel(rnf, ideal), case, a);
    foreach ([a, Mod(b, g), 3 / 2, rnfalgtobasis(rnf, b), ideal, rnfidealreltoabs(rnf, ideal), idealhnf(L, 7)], z,
      same(idealhnf(L, idealfactorback(L, montes_rnfidealfactor(rnf, z))), idealhnf(L, idealfactorback(L, rnfidealfactor(rnf, z))), z);
      same(montes_rnfidealnormrel(rnf, z), idealhnf(nf, rnfidealnormrel(rnf, z)), case, z));

    my(pr = idealprimedec(nf, 2)[1], above = montes_rnfprimedec(nf, g, pr), F = montes_rnfidealfactor(nf, g, b));
    same(montes_rnfidealfactor(nf, g, pr)[, 2]~, [Q[3] | Q <- above]);
    same(montes_rnfidealnormrel(nf, g, idealhnf(nf, pr)), idealpow(nf, idealhnf(nf, pr), poldegree(g)));
    same(montes_rnfidealnormrel(nf, g, above[1]), idealpow(nf, idealhnf(nf, pr), above[1][4]));
    same(montes_rnfidealnormrel(nf, g, montes_rnfidealfactor(T, g, a)), rnfidealnormrel(rnf, a));
    same(montes_rnfidealnormrel(nf, g, montes_rnfidealfactor(nf, g, 1)), matid(poldegree(T)));
    same(#montes_rnfidealfactor(nf, g, montes_rnfpseudobasis(nf, g))~, 0);
    my(c = montes_rnfidealappr(nf, g, F), d = montes_rnfidealchinese(nf, g, F, vector(#F~, i, x + i)));
    same([montes_rnfeltval(nf, g, c, Q) | Q <- F[, 1]], F[, 2]~);
    check(vecmin(vector(#F~, i, montes_rnfeltval(nf, g, d - x - i, F[i, 1]) >= F[i, 2]))));
}
nf = nfinit(y^2 + 1);
same(montes_rnfidealnormrel(nf, x^2 - y, hard * x), hard^2 * matid(2));
same(montes_rnfidealnormrel(y^2 + 1, x^2 - y, 1 + x), Mat([montes_primedec(y^2 + 1, 2)[1], 1]));
same(error_of(() -> montes_rnfidealfactor(nf, x^2 - y, 0)), "e_DOMAIN");
same(error_of(() -> montes_rnfidealfactor(nf, x^2 - y)), "e_TYPE");
same(error_of(() -> montes_rnfidealfactor(nf, x^2 - y, Mod(x, x^2 - 2))), "e_MODULUS");
same(error_of(() -> montes_rnfidealfactor(nf, x^2 - y, x + z)), "e_VAR");
finish(81);

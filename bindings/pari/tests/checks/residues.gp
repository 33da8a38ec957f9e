\\ Valuations and residues on every base, and ideals over Q, against PARI's own and against laws.

\\ The two residue fields differ, so residues are compared by their minimal polynomials.
compare(T, p) =
{
  my(nf = nfinit([T, [p]]), a = random(p^3 * y^3) + 1, b = random(p^3 * y^4) * y + 1);
  foreach (montes_primedec(T, p), P,
    my(pr = idealfactor(nf, idealhnf(nf, p, P[2]))[1, 1], c, d, [A, B, AB] = montes_nfmodpr(T, [a, b, a * b], P));
    montes_nfeltval(T, a, P, &c); montes_nfeltval(T, b, P, &d);
    my(quotient = montes_nfmodpr(T, c / d, P), lifted = montes_nfmodprlift(T, quotient, P));
    if (!(A * B == AB && A.p == p && A.f == P[4] && minpoly(A) == minpoly(nfmodpr(nf, a, pr))
          && nfeltval(nf, lifted * d - c, pr) > 0 && montes_nfmodpr(nf, a, pr) == A
          && montes_nfmodpr(T, [p * c, 2; d, -1; p^2, -1], P) == montes_nfmodpr(T, c, P) * quotient), return(0)));
  1;
}
foreach ([2, 3], p, foreach (sample(p, 6, y, 1), T, check(compare(T, p), T)));

ideals(nf, F) = Set([[idealhnf(nf, if (#f[1] == 4, idealhnf(nf, f[1][1], f[1][2]), f[1])), f[2]] | f <- Vec(F~)]);
{
  foreach ([y^3 - y^2 - 2 * y - 8, y^4 + 108, y^2 + 5], T,
    my(nf = nfinit(T), a = (random(30 * y^2) + 31) / 6, b = 12 * (y + 1), F = montes_idealfactor(T, a));
    same(ideals(nf, F), ideals(nf, idealfactor(nf, a)), T, a);
    same(ideals(nf, montes_idealfactor(T, [a, b])), ideals(nf, idealfactor(nf, idealadd(nf, a, b))), T, a);
    same(idealfactorback(nf, montes_idealfactor(nf, idealhnf(nf, a))), idealhnf(nf, a), T, a);
    check(vecmin([#select(Q -> Q === P, montes_primedec(T, P[1])) && montes_idealfactor(T, P) === Mat([P, 1]) | P <- F[, 1]]));
    same([montes_nfeltval(T, montes_idealappr(T, F), P) | P <- F[, 1]], F[, 2]~, T, a);
    my(G = montes_idealfactor(nf, b), residues = vector(#G~, i, y + i), c = montes_idealchinese(nf, G, residues));
    check(denominator(c) == 1 && vecmin(vector(#G~, i, nfeltval(nf, nfeltadd(nf, c, -residues[i]), G[i, 1]) >= G[i, 2]))));
}
T = y^3 - 10; P = montes_primedec(T, 3)[1];
same(matsize(montes_idealfactor(T, 1)), [0, 2]);
same(montes_primedec(T, [5, 3]), [[p, montes_primedec(T, p)] | p <- [5, 3]]);
same(montes_completions(T, [3], 1), [[3, montes_completions(T, 3, 1)]]);
same([pair[1] | pair <- montes_primedec(y^2 + 9)], [2, 3]);
same(error_of(() -> montes_idealfactor(T, 0)), "e_DOMAIN");
same(error_of(() -> montes_idealfactor(T, matid(3))), "e_TYPE");
same(error_of(() -> montes_idealchinese(T, Mat([P, 1]), [1, 2])), "e_DIM");
same(error_of(() -> montes_idealchinese(T, Mat([P, -1]), [1])), "e_MISC");
same(error_of(() -> montes_idealappr(y^3 - 2, Mat([P, 1]))), "e_TYPE");
same(error_of(() -> montes_nfmodpr(T, 1 / 3, P)), "e_INV");
same(error_of(() -> montes_nfmodprlift(T, ffgen(9), P)), "e_MODULUS");

\\ Over Q(i), the eighth roots of unity. 3 is inert below and splits above, and 5 does the reverse.
base = y^2 + 1; g = x^2 - y;
{
  foreach ([3, 5], p, foreach (concat(montes_rnfprimedec(base, g, p)[2]), Q,
    my([root, i, c] = montes_rnfmodpr(base, g, [x, Mod(y, base), (x + p) / (p * y + x^3)], Q));
    check(fforder(root) == 8 && root^2 == i && c * i == 1 && root.f == 2
          && montes_rnfeltval(base, g, montes_rnfmodprlift(base, g, root, Q) - Mod(x, g), Q) > 0, Q)));
}
same(montes_rnfvaluations(nfinit(base), g, [2 / (1 + x), 1 / y, 0], idealprimedec(nfinit(base), 2)[1]), [[3], [0], [+oo]]);
same([pair[1] | pair <- montes_rnfprimedec(base, x^2 - 3 * y)], [2, 3]);

\\ At a rational point the value of a function lies in the user's field.
w = ffgen(Mod(1, 3) * ('w^2 + 1)); F = x^3 + x - t^4 * w^0;
{
  foreach (montes_placedec(F, t - w - 1), Q,
    my([X, T, W, c] = montes_placemodpr(F, [x, t, w, t / (x + t^2)], Q));
    check(T === w + 1 && W === w && X^3 + X == T^4 && c * (X + T^2) == T
          && montes_placeval(F, montes_placemodprlift(F, X, Q) - x, Q) > 0, Q));
}
same(montes_placemodpr(F, x^3 / t^4, montes_placedec(F, oo)[1]), w^0);
F = Mod(1, 7) * (x^2 - t^3 - t);
same(minpoly(montes_placemodpr(F, x, montes_placedec(F, t - 2)[1])), Mod(1, 7) * (x^2 - 3));
check([pair[1] | pair <- montes_placedec(F)] == [t, t^2 + 1, oo]);

\\ The cache is bounded, and changes no result.
before = heap_in_use();
for (k = 1, 300, montes_splitting(x^2 + x + k * 2^400000, 2));
check(heap_in_use() - before < 2^25);
montes_forget();
check(heap_in_use() - before < 2^22);
same(montes_primedec(T, 3)[1], P);
finish(56);

\\ The functions at one prime, against their namesakes.

compare_primes(T, p) =
{
  my(nf = nfinit([T, [p]]), theirs = idealprimedec(nf, p), ours = montes_primedec(T, p), prids = montes_primedec(nf, p));
  my(ideals = [idealhnf(nf, P[1], P[2]) | P <- ours], v = variable(T));
  my(a = random(p^3 * v^poldegree(T)) / p^random(3) + p^4, y1, y2);
  same(Set([[ideals[i], ours[i][3], ours[i][4]] | i <- [1 .. #ours]]), Set([[idealhnf(nf, P), P.e, P.f] | P <- theirs]), T);
  same([idealhnf(nf, P) | P <- prids], ideals, T);
  same([[P.e, P.f] | P <- prids], montes_splitting(T, p), T);
  same([P | P <- ours, P[4] == 1], montes_primedec(T, p, 1), T);
  same([nfeltval(nf, P.gen[2], P) | P <- prids], vector(#prids, i, 1), T);
  same([idealinv(nf, P) | P <- prids], [idealinv(nf, I) | I <- ideals], T);
  same([nfmodpr(nf, p + 1, P)^2 == 1 | P <- prids], vector(#prids, i, 1), T);
  same(montes_index(T, p), valuation(nf.index, p), T);
  same(montes_nfdiscval(T, p), valuation(nf.disc, p), T);

  my(expected = [nfeltval(nf, a, P) | P <- theirs]);
  same([montes_nfeltval(nf, a, P) | P <- theirs], expected, T, a);
  same([montes_nfeltval(nf, nfalgtobasis(nf, a), P) | P <- theirs], expected, T, a);
  expected = [expected[select(P -> idealhnf(nf, P) == I, theirs, 1)[1]] | I <- ideals];
  same([nfeltval(nf, a, P) | P <- prids], expected, T, a);
  same([montes_nfeltval(T, Mod(a, T), P) | P <- ours], expected, T, a);
  same(montes_valuations(T, [a, 0], p), [expected, vector(#ours, i, +oo)], T, a);
  same(montes_nfeltval(T, [a, -2; p, 3], ours[1]), nfeltval(nf, [a, -2; p, 3], prids[1]), T, a);
  same([montes_nfeltval(nf, a, theirs[1], &y1), y1], [nfeltval(nf, a, theirs[1], &y2), y2], T, a);
  montes_nfeltval(T, a, ours[1], &y1);
  same([nfeltval(nf, y1, P) | P <- prids], concat(0, expected[^1]), T, a);
}

\\ nfinit changes a polynomial that is not monic, and gives the old root in the new field.
compare_non_monic(T, p) =
{
  my([nf, root] = nfinit([T, [p]], 3), ours = montes_primedec(T, p));
  same(Set([idealhnf(nf, p, subst(P[2], variable(T), root)) | P <- ours]), Set([idealhnf(nf, P) | P <- idealprimedec(nf, p)]), T);
  same(montes_nfdiscval(T, p), valuation(nf.disc, p), T);
}

\\ The last digits of factorpadic can be wrong when factors are close, so it gets a margin.
compare_factors(T, p) =
{
  my(F = factorpadic(T, p, 80));
  foreach([1, 2, 9], r,
    my(cut = vector(#F~, i, [F[i, 1] + O(p^r) * Pol(vector(#F[i, 1], j, 1), variable(T)), F[i, 2]]));
    my(ours = montes_factorpadic(T, p, r), key = row -> [#row[1], liftall(Vec(row[1])), row[2]]);
    same(vecsort([ours[i, ] | i <- [1 .. #ours~]], key), vecsort(cut, key), T, p, r));
}

{
foreach([[2, 'x], [3, 't], [5, varlower("low")], [2^64 + 13, 'y]], c, my([p, v] = c);
  foreach(sample(p, 20, v, 1), T, compare_primes(T, p); compare_factors(T, p));
  foreach(sample(p, if (p < 9, 20), v, 0), T, compare_non_monic(T, p); compare_factors(T / 7, p)));
}
{foreach([(x^2 + 2) * (x - 3) * (x^2 + 1) * (x^2 + x + 2), 6 * x^2 * (x + 1)^3 * (x^2 + 2), 3^5 * x^2 + x + 1, x, Pol(5), Pol(0), x^2 / 3 + 1 + O(3^9), x^2 + 2 + O(3^9)], T,
  foreach([1, 2, 9], r, same(montes_factorpadic(T, 3, r), factorpadic(T, 3, r), T, r)));}

\\ The worked example of Guardia, Montes and Nart.
T = (x^3 + x + 5)^50 + 2^89 * (x^3 + x + 5)^25 + 2^178;
same([montes_splitting(T, 2), montes_index(T, 2)], [[[25, 6]], 13011]);

\\ Integers at the edges of a limb, of both signs, go in and come back.
foreach([2^63, 2^64 - 1, 2^64, 2^128 + 1, 3^5000], n, foreach([n, -n], c, same(montes_nfdisc([x^2 + x + c, []]), 1 - 4 * c)));

bnf = bnfinit(y^2 + 5);
foreach([bnf, bnrinit(bnf, 3)], K, same([idealhnf(bnf, P) | P <- montes_primedec(K, 2)], [[2, 1; 0, 1]]));
same(bnfisprincipal(bnf, montes_primedec(bnf, 2)[1], 0), [1]~);
same(vecsort(montes_valuations(x^2 - 1, 3 * x - 3, 3)), [1, +oo]);
same(montes_nfeltval(x^2 + 1, matrix(0, 0), montes_primedec(x^2 + 1, 2)[1]), 0);
same(montes_valuations(x^2 + 1, [], 2), []);
finish(1941);

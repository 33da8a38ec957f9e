\\ The polynomials that the benchmark makes for itself.

iterate(f, k) = my(g = x); for (i = 1, k, g = subst(f, x, g)); g;
joined(L) = fold((S, T) -> polcompositum(S, T, 2), L);
hecke(level, weight) = charpoly(mfheckemat(mfinit([level, weight], 0), 2));
division(curve, n) = elldivpol(ellinit(curve), n);
\\ The j-invariants of the curves that are l-isogenous to a curve.
isogenous(curve, l) = subst(polmodular(l), y, ellinit(curve).j);
curve11 = [0, -1, 1, -10, -20];
curve37 = [0, 0, 1, -1, 0];

\\ Fields as tables have them, with small generators, and as computations leave them, with a large index.
irreducible(n, bound) = my(T); until (polisirreducible(T), T = x^n + Pol(vector(n, i, random([-bound, bound])))); T;
compositum(m, n) = my(L = polcompositum(irreducible(m, 4), irreducible(n, 4))); L[#L];
regenerated(T) =
{
  my(n = poldegree(T), U);
  until (issquarefree(U), U = charpoly(Mod(Pol(vector(n, i, random([-3, 3]))), T)));
  U;
}
everyday() =
{
  setrand(1);
  my(reduced = concat([
    vector(66, i, polredbest(irreducible(2 + i % 11, 6))),
    [polsubcyclo(p, d) | p <- [37, 61, 73, 97]; d <- divisors(p - 1), d > 2 && d <= 24],
    [polcyclo(m) | m <- [5, 7, 8, 9, 12, 15, 16, 20, 21, 24, 25, 27, 28, 32, 33, 36]],
    [x^n - a | n <- [3, 4, 5, 6, 8, 9, 12]; a <- [2, 10, 12, 28, 45]],
    vector(24, i, polredbest(compositum(2 + i % 2, 2 + i % 3)))]));
  my(small = [T | T <- reduced, poldegree(T) <= 9]);
  concat([reduced, vector(24, i, compositum(2 + i % 2, 2 + i % 3)), vector(60, i, regenerated(small[1 + random(#small)]))]);
}
\\ The primes that could divide the index.
suspects(T) = my(F = factor(abs(poldisc(T)), 10^4)); [F[i, 1] | i <- [1 .. #F~], F[i, 2] > 1 && F[i, 1] < 10^4];

\\ Galois groups and local fields, against the global group of a prime that does not split, and against laws.

closure(generators, n) =
{
  my(G = [Vecsmall([1 .. n])], size = 0);
  while (#G > size, size = #G; G = Set(concat(G, [a * b | a <- G; b <- generators])));
  G;
}
\\ The valuation of the element a of K, in units of that of p.
digits_of(K, a) = montes_localval(K, a) / K[4][1];

T = y^4 - 2; G = montes_galois(T, 2);
same([G[1], #closure(G[2], 4), #closure(G[3], 4), G[5], G[6], G[7]], [poldegree(nfsplitting(T)), 8, 8, [8, 1, 1], [2, 3, 4], 3]);
nf = nfinit(nfsplitting(T)); groups = idealramgroups(nf, galoisinit(nf), idealprimedec(nf, 2)[1]);
breaks = [i | i <- [3 .. #groups], i == #groups || groups[i][2] != groups[i + 1][2]];
same([[wild[1], #closure(wild[2], 4)] | wild <- G[8]], [[i - 2, vecprod(Vec(groups[i][2]))] | i <- breaks]);
same(vecprod([pair[1]^(pair[2][7] * 6) | pair <- montes_galois(y^3 - 2)]), abs(nfdisc(nfsplitting(y^3 - 2))));
same(vecsort([#orbit | orbit <- permcycles(montes_galois(y^5 - y - 1, 2)[4])]), Vec(factormod(y^5 - y - 1, 2, 1)[, 1]));
same(montes_galois(T, [2]), [[2, G]]);
montes_galois(x^2 - hard, , &U);
same(U, [hard]);

[K, roots] = montes_splittingfield(T, 2, 10);
check(K[4] == [8, 1, 24] && #Set(roots) == 4 && vecmin([digits_of(K, r^4 - 2) | r <- roots]) >= 10);
same(Set(montes_localroots(K, T, 10)), Set(roots));
same([montes_galoisfixedfield(T, 2, H)[4][1] | H <- [G[2], G[8][3][2], []]], [1, 4, 8]);

\\ Q_2(i), and then the eighth roots of unity, whose discriminant is 2^8.
[K, i] = montes_localextend(2, x^2 + 1, 20)[1];
check(K[4] == [2, 1, 2] && digits_of(K, i^2 + 1) >= 20);
[L, root, X, U] = montes_localextend(K, z^2 - i, 20)[1];
check(L[4] == [4, 1, 8] && digits_of(L, root^2 - substvec(i, [x, t], [X, U])) >= 20);
same(montes_localfield(L, 1), montes_localfield(concat(2, montes_completions(polcyclo(8), 2)[1]), 1));
same(montes_localfield(L, 1), montes_localfield(montes_rnfcompletion(y^2 + 1, x^2 - y, montes_rnfprimedec(y^2 + 1, x^2 - y, 2)[2][1][1]), 1));
factors = montes_localfactor(K, (z^2 + 1) * (z^2 + z + 1), 10);
same([F[2 .. 3] | F <- factors], [[1, 1], [1, 1], [1, 2]]);
check(digits_of(K, subst(vecprod([F[1] | F <- factors]), z, 3) - 130) >= 10);

same(error_of(() -> montes_galois(T, 4)), "e_PRIME");
same(error_of(() -> montes_galois(T^2, 2)), "e_IRREDPOL");
same(error_of(() -> montes_localfield([2, t, x^2 - 4])), "e_MISC");
same(error_of(() -> montes_localroots(K, x^2 + 1, 5)), "e_TYPE");
same(error_of(() -> montes_localroots(K, y * z + 1, 5)), "e_TYPE");
same(error_of(() -> montes_localroots(K, z^2 + O(2^3), 5)), "e_TYPE");
same(error_of(() -> montes_galoisfixedfield(T, 2, Vecsmall([2, 1]))), "e_MISC");
finish(22);

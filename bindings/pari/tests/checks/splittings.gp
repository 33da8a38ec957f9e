\\ Many primes in one call, against idealprimedec.

splitting_by_pari(T, p) = [p, vecsort([[P.e, P.f] | P <- idealprimedec(nfinit([T, [p]]), p)], [2, 1])];
{
foreach([x^3 - x^2 - 2*x - 8, y^8 + 48*y + 36], T,
  my(P = [2^89 - 1, 3, 2, 3]);
  same(montes_splittings(T, -5, 101), [splitting_by_pari(T, p) | p <- primes([2, 101])], T);
  same(montes_splittings(T, P), [splitting_by_pari(T, p) | p <- P], T));
}
same(montes_splittings(x^2 + 1, Vecsmall([2, 3])), [[2, [[2, 1]]], [3, [[1, 2]]]]);
same([montes_splittings(x^2 + 1, 24, 28), montes_splittings(x^2 + 1, 7, 2), montes_splittings(x^2 + 1, [])], [[], [], []]);
same(error_of(() -> montes_splittings(x^2 + 1, [2, 4])), "e_MISC");
same(error_of(() -> montes_splittings(x^2 + 1, 2, 10^30)), "e_MISC");
same(error_of(() -> montes_splittings(x^2 + 1, 5)), "e_TYPE");
same(error_of(() -> montes_splittings(x^2 + 1, 2, 5.5)), "e_TYPE");

finish(10);

\\ Completions, against laws and against PARI's own arithmetic.

same(montes_completions(x^4 - 2, 2), [[t, x^4 - 2, [4, 1, 11], [[1, 8], [2, 4], [4, 0]], [3, 4], [8, 4, 0], [[0, 0], [2, 2], [4, 3]]]]);
same(montes_completions(y^8 + 9, 3, 1)[1][3], [4, 2, 6]);
same(montes_completions(polcyclo(16), 2, 1)[1][8], 8);
\\ x^2 + 2 has E(pi x + pi) / pi^2 = x^2 + 2 x.
same(montes_completions(x^2 + 2, 2, 1)[1][9], [x + 1]);
same([montes_completionisisom(x^2 + 1, 1, S, 1, 2) | S <- [y^2 - 7, y^2 - 3]], [1, 0]);

compare(T, p, flag) =
{
  my(all = montes_completions(T, p, flag), i = 1 + random(#all), [U, E] = all[i], a = random(p^3 * y^3), b = random(p^3 * y^4));
  my([A, B, AB] = montes_completionimage(T, p, i, [a, b, a * b], 9, flag));
  same(vecsum([C[3][3] | C <- all]), valuation(nfdisc([T, [p]]), p), T);
  check(valuation(liftall(Mod(Mod(1, U) * (A * B - AB), E)), p) >= 9, T, a, b);
  check(montes_valuations(T, montes_completionpreimage(T, p, i, A, 9, flag) - a, p)[i] >= 9 * all[i][3][1], T, a);
}
foreach ([2, 3], p, foreach (sample(p, 10, y, 1), T, compare(T, p, random(2))));

same(error_of(() -> montes_completions(x^2 + 2, 2, 2)), "e_FLAG");
same(error_of(() -> montes_completionimage(x^2 + 2, 2, 0, x, 5)), "e_DOMAIN");
check(error_of(() -> montes_completionimage(x^2 + 2, 2, 2, x, 5)) != "none");
same(error_of(() -> montes_completionimage(x^2 + 2, 2, 1, x, 0)), "e_DOMAIN");
same(error_of(() -> montes_completionpreimage(x^2 + 2, 2, 1, x + y, 5)), "e_TYPE");
same(error_of(() -> montes_completionpreimage(x^2 + 2, 2, 1, x + O(2^3), 5)), "e_TYPE");
finish(71);

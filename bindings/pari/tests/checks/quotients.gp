\\ Rational functions as elements, against PARI's values for the polmods that they are.

T = a^3 - 2;
same([montes_valuations(T, 2 / (5 + a), 2), vecsort(montes_valuations(T, (5 + a)^-1, 127))], [[3], [-1, 0, 0]]);
same(vecsort(montes_valuations(T, Mod(a + 5, T), 127)), [0, 0, 1]);
same(montes_valuations(x^4 - 3 * x^2 + 18, (2 * x^2 - 3) / x, 3), [1]);

compare(T, p) =
{
  my(nf = nfinit(T), q = (p * x + random(p^3)) / (x^7 + p * random(p^3)), y, z);
  foreach(montes_primedec(nf, p)[1 .. 1], pr,
    same([montes_nfeltval(nf, q, pr, &y), y], [nfeltval(nf, Mod(q, T), pr, &z), z], T, q);
    same(montes_nfeltval(nf, [q, 2; p, -1], pr, &y), 2 * nfeltval(nf, Mod(q, T), pr) - pr.e, T, q));
  foreach(montes_primedec(T, p)[1 .. 1], P, montes_nfeltval(T, q, P, &y); same(montes_nfeltval(T, y, P), 0, T, q));
}
foreach([2, 3], p, foreach(sample(p, 10, x, 1), T, compare(T, p)));

same(error_of(() -> montes_valuations(x^2 - 1, 1 / (x - 1), 3)), "e_INV");
same(error_of(() -> montes_valuations(x^2 + 1, 1 / y, 3)), "e_VAR");
same(error_of(() -> montes_valuations(y^2 + 1, y / x, 3)), "e_VAR");

\\ A prime of another field is refused, though its generator lies in one prime of this one.
same(error_of(() -> montes_nfeltval(x^2 + 2, x, montes_primedec(x^2 + x + 2, 2)[1])), "e_TYPE");
same(error_of(() -> montes_nfeltval(x^2 + 2, x, [2, 2, 2, 1])), "e_TYPE");
finish(68);

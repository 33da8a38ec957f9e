\\ Discriminants and bases, against their namesakes.

compare(T, p) =
{
  my(ours, theirs, U, D = nfdisc(T));
  same([montes_nfbasis(T, &ours, &U), ours, U], [nfbasis(T, &theirs), theirs, []], T);
  same(montes_nfdisc(T), D, T);
  same(montes_nfdiscfactors(T), nfdiscfactors(T), T);
  same(montes_index(T)^2 * D, poldisc(T / content(T)), T);

  \\ Away from listP, PARI's order is not canonical.
  my(all = factor(poldisc(T / content(T))));
  foreach([all, all[, 1], all[, 1]~, [abs(factorback(all))]], listP, same(montes_nfbasis([T, listP]), nfbasis(T), T, listP));
  foreach([[p], p, Mat([p, 1])], listP, same(valuation(montes_nfdisc([T, listP]), p), valuation(D, p), T, listP));
}

accepted_by_nfinit(T) =
{
  my(nf = nfinit([T, montes_nfbasis(T)]));
  same([nf.disc, nfcertify(nf)], [nfdisc(T), []], T);
  same([montes_nfdisc(nf), montes_nfbasis(nf)], [nf.disc, nfbasis(T)], T);
}

{
foreach([[2, 'x], [3, 't], [5, 'y]], c, my([p, v] = c);
  foreach(sample(p, 20, v, 1), T, compare(T, p); accepted_by_nfinit(T));
  foreach(sample(p, 20, v, 0), T, compare(T / 11, p)));
}
foreach([x + 3, 2 * x + 3, x^2 - 1, x^3 - 25 * x], T, compare(T, 5));

\\ A list leaves the other primes alone, and a bound reaches primes that the lowest effort does not.
same(montes_nfbasis([x^2 + x - 1001, [2]]), [x^0, x]);
p = nextprime(10^7);
same(montes_nfdisc([x^2 + p^2 * hard, p], &U) % p != 0, 1);

\\ What is not proved is named, and more effort or known primes prove it.
[p, q] = [nextprime(2^40), nextprime(2^150)];
T = x^2 - 4 * p^2 * q;
montes_default("factor_effort", 0);
D = montes_nfdisc(T, &U);
same([U, D % p^2], [[p^2 * q], 0]);
same(factorback(montes_nfdiscfactors(T, &U)[2]), D);
addprimes(p);
same([montes_nfdisc(T, &U), U], [quaddisc(q), []]);
removeprimes(p);
montes_default("factor_effort", 64);
same([montes_nfdisc(T, &U), U], [quaddisc(q), []]);
same(montes_nfdisc([T, factor(poldisc(T), 1000)]), quaddisc(q));

\\ Parallel workers and the library's own threads give the same values.
polys = concat(sample(2, 40, x, 1), sample(3, 40, x, 0));
same(parapply(T -> [montes_nfbasis(T), montes_primedec(T, 2)], polys), [[nfbasis(T), montes_primedec(T, 2)] | T <- polys]);
same(parapply(montes_nfdisc, polys), apply(nfdisc, polys));
T = prod(i = 1, 6, (x + i)^5 + 7^(3000 + i));
one = montes_primedec(T, 7);
montes_default("threads", 2);
same([montes_default("threads"), montes_primedec(T, 7)], [2, one]);
finish(1494);

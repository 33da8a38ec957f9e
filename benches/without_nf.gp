\\ A whole job in gp from a class polynomial alone, beside the same job through nfinit(T, 4): the primes above p, the
\\ valuation and the residue of 300 elements at each, one call at a time, and the factorization of the ideal (p^3, x - 5).
\\ Read montes.gp, then this file, and call compare(D, p). The times are CPU milliseconds.
default(parisizemax, 2 * 10^9);

\\ The order of the primes and the finite fields differ, so only the valuations and the exponents are compared.
valuations(row) = [entry[1] | entry <- row];
summary(table, factors) = [vecsort(apply(valuations, table)), vecsort(factors[, 2])];

ours(T, p, elements) =
{
  my(row = P -> [[montes_nfeltval(T, a, P), montes_nfmodpr(T, a, P)] | a <- elements]);
  summary(apply(row, montes_primedec(T, p)), montes_idealfactor(T, [p^3, x - 5]));
}

\\ PARI gets each element on its basis, and each residue map, once.
theirs(T, p, elements) =
{
  my(nf = nfinit(T, 4), columns = [nfalgtobasis(nf, a) | a <- elements]);
  my(row = P -> my(map = nfmodprinit(nf, P)); [[nfeltval(nf, a, P), nfmodpr(nf, a, map)] | a <- columns]);
  summary(apply(row, idealprimedec(nf, p)), idealfactor(nf, idealhnf(nf, p^3, x - 5)));
}

compare(D, p) =
{
  setrand(1);
  my(T = polclass(D), elements = vector(300, i, random(1000 * x^(poldegree(T) - 1))), start);
  montes_forget();
  start = getabstime();
  my(first = ours(T, p, elements), our_time = getabstime() - start);
  start = getabstime();
  my(second = theirs(T, p, elements), their_time = getabstime() - start);
  if (first != second, error("the results differ"));
  printf("D = %d, degree %d, %d primes above %d: %d ms, PARI %d ms, ratio %.1f\n",
    D, poldegree(T), #first[1], p, our_time, their_time, their_time / our_time);
}

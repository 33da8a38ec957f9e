\\ A whole job in gp from a class polynomial alone, beside the same job through nfinit(T, 4): the primes above p, the
\\ valuation and the residue of 300 elements at each, one call at a time, and the factorization of one ideal.
\\ Read montes.gp, then this file, and call compare(D, p). The times are CPU milliseconds.
default(parisizemax, 2 * 10^9);

job(K, p, elements, primedec, val, residue_map, factor_ideal) =
{
  my(primes = primedec(K, p));
  my(values = apply(P -> my(residue = residue_map(K, P)); [[val(K, a, P), residue(a)] | a <- elements], primes));
  [vecsort([[v[1] | v <- row] | row <- values]), vecsort(factor_ideal(K, x)[, 2])];
}

ours(T, p, elements) = job(T, p, elements, montes_primedec, montes_nfeltval, (K, P) -> a -> montes_nfmodpr(K, a, P), montes_idealfactor);
theirs(T, p, elements) =
{
  job(nfinit(T, 4), p, elements, idealprimedec, nfeltval, (K, P) -> my(map = nfmodprinit(K, P)); a -> nfmodpr(K, a, map), idealfactor);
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

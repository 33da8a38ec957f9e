\\ What PARI says about a squarefree polynomial T over Q at a prime p. Each check gives 1, or what is wrong.
install(ZpX_primedec, GG);

\\ The monic integral polynomial of c*theta, where c leads the primitive T.
monic(T) = my(c = pollead(T)); subst(T, x, x / c) * c^(poldegree(T) - 1);
primitive(T) = T / content(T) * sign(pollead(T));

\\ The sorted [e, f] of a monic integral M.
pairs(M, p) = my(D = ZpX_primedec(M, p)); vecsort(vector(#D[, 1], i, [D[i, 2], D[i, 1]]));

\\ [index, v_p(disc K), the sorted [e, f]].
splitting(T, p) =
{
  my(F = primitive(T), d = 0, ef = []);
  foreach(factor(F)[, 1], g,
    my(M = monic(g));
    d += valuation(nfdisc([M, [p]]), p);
    ef = concat(ef, pairs(M, p)));
  [(valuation(poldisc(F), p) - d) / 2, d, vecsort(ef)];
}

\\ The fields of T's factors, each as [nf, c]: theta is x / c in it.
fields(T, p) = [[nfinit([monic(g), [p]], 4), pollead(g)] | g <- factor(primitive(T))[, 1]~];
at(K, a) = Mod(subst(a, x, x / K[2]), K[1].pol);
value(Q, a) = my(b = at(Q[1], a)); if (b == 0, oo, nfeltval(Q[1][1], b, Q[2]));
integral(Ks, a) = vecmin([denominator(content(charpoly(at(K, a)))) == 1 | K <- Ks]);

\\ PARI's primes as [field, prime], in the order of our generators. 0 unless each generator is
\\ an algebraic integer of value 1 at one prime and 0 at the others.
matched(Ks, p, generators) =
{
  my(Qs = concat([[[K, P] | P <- idealprimedec(K[1], p)] | K <- Ks]), order = vector(#Qs));
  if (#Qs != #generators, return(0));
  for (i = 1, #Qs,
    my(v = [value(Q, generators[i]) | Q <- Qs], support = select(w -> w != 0, v, 1));
    if (#support != 1 || v[support[1]] != 1 || !integral(Ks, generators[i]), return(0));
    order[i] = support[1]);
  if (#Set(order) == #Qs, vecextract(Qs, order), 0);
}

\\ `shapes` has [e, f, different] for each prime, and `samples` has [element, its valuations].
check_primes(T, p, generators, shapes, samples) =
{
  my(Qs = matched(fields(T, p), p, generators));
  if (Qs === 0, return("generators"));
  if (shapes != [[Q[2].e, Q[2].f, idealval(Q[1][1], Q[1][1].diff, Q[2])] | Q <- Qs], return("e, f or different"));
  foreach(samples, s, if (s[2] != [value(Q, s[1]) | Q <- Qs], return(Str("valuations of ", s[1]))));
  1;
}

\\ `factors` has [polynomial, multiplicity], to N digits. PARI works to far more.
check_factors(T, p, N, factors) =
{
  my(F = primitive(T), R = factor(F), right = List());
  for (i = 1, #R[, 1],
    my(g = R[i, 1], c = pollead(g), M = monic(g), more = N + 20 + 2 * valuation(poldisc(M), p) + poldegree(g) * valuation(c, p));
    foreach(factorpadic(M, p, more)[, 1], h,
      my(G = subst(lift(h), x, c * x), top);
      G /= p^valuation(content(G), p);
      top = p^valuation(pollead(G), p);
      G *= top / pollead(G);
      listput(right, [concat(top, Vec(G)[^1] % p^N), R[i, 2]])));
  if (vecsort(Vec(right)) == vecsort([[Vec(h[1]), h[2]] | h <- factors]), 1, Vec(right));
}


\\ A local field is K = [p, U, E], and its elements are polynomials in x and t. Polynomials over it are in z.
z = varhigher("z");
exact(K, a) = Mod(a * Mod(1, K[2]), K[3] * Mod(1, K[2]));

\\ Whether an element of K, or each coefficient of a polynomial over it, is a multiple of p^n.
vanishes(K, a, n) = a = liftall(a); a == 0 || valuation(a, K[1]) >= n;

\\ The orders of G_-1, G_0, ... down to the last that is not 1, and the mean slope, from the global splitting field.
filtration(f, p) =
{
  my(g = nfsplitting(f), nf = nfinit([g, [p]]), pr = idealprimedec(nf, p)[1]);
  my(orders = [vecprod(Vec(H[2])) | H <- idealramgroups(nf, galoisinit(nf), pr)]);
  [select(n -> n > 1, orders), valuation(nf.disc, p) / poldegree(g)];
}

\\ Whether f is the product of the z - r, modulo p^n.
splits(K, f, roots, n) =
  vanishes(K, pollead(f) * prod(i = 1, #roots, z - exact(K, roots[i])) - subst(f, x, z), n);

\\ Whether the sum over a group of the images of a monomial in the roots is in Q_p, modulo p^n. For all monomials
\\ that holds only if the permutations are whole cosets of the Galois group.
is_rational(K, roots, group, exponents, n) =
{
  my(r = [exact(K, a) | a <- roots]);
  my(s = liftall(sum(k = 1, #group, prod(i = 1, #r, r[group[k][i] + 1]^exponents[i]))));
  vanishes(K, s - subst(subst(s, x, 0), t, 0), n);
}

\\ Whether the root r in L is one of g, whose coefficients go to L by the images X and T of x and t.
is_root(L, g, X, T, r, n) =
  vanishes(L, sum(i = 1, #g, substvec(g[i], [x, t], [exact(L, X), exact(L, T)]) * exact(L, r)^(i - 1)), n);

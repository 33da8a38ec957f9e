\\ montes_nfinit against PARI's own nf, through the functions that read each of its parts.
default(debugmem, 0);
default(parisize, 10^8);

\\ An ideal of `from`, in the basis of `to`.
moved(from, to, A) = matconcat([nfalgtobasis(to, w) | w <- from.zk]) * idealhnf(from, A);
same_ideal(ours, A, theirs, B, what) = same(idealhnf(theirs, moved(ours, theirs, A)), idealhnf(theirs, B), what, ours.pol);
shape(nf, p) = vecsort([[P.e, P.f] | P <- idealprimedec(nf, p)]);
near(a, b, bits) = exponent(a - b) <= max(exponent(b), 0) - bits;

compare(T) =
{
  my(U, ours = montes_nfinit(T, &U), theirs = nfinit(T), n = poldegree(T), v = variable(T));
  my(a = 1 + random(9 * v^(n - 1))^2 % T * 2, b = vecsum([random(5) * w | w <- theirs.zk]) * 3 + 2);
  same([ours[1 .. 4], ours.p, U, nfcertify(ours)], [theirs[1 .. 4], theirs.p, [], []], T);
  same(apply(type, ours), apply(type, theirs), T);
  check(near(ours.roots, theirs.roots, 120), "roots", T);
  check(nfbasistoalg(ours, nfeltmul(ours, a, b)) == Mod(a * b, T), "product", T);
  check(nfbasistoalg(ours, nfeltdiv(ours, a, b)) == Mod(a, T) / b, "quotient", T);
  same([nfelttrace(ours, b), nfeltnorm(ours, b)], [nfelttrace(theirs, b), nfeltnorm(theirs, b)], T);
  check(near(nfeltembed(ours, b), nfeltembed(theirs, b), 100), "embeddings", T);
  same_ideal(ours, ours.diff, theirs, theirs.diff, "different");
  same_ideal(ours, ours.codiff, theirs, theirs.codiff, "codifferent");
  same_ideal(ours, idealinv(ours, idealhnf(ours, 6 * ours.disc, b)), theirs, idealinv(theirs, idealhnf(theirs, 6 * ours.disc, b)), "inverse");
  my(primes = concat([2, 3, 101], ours.p), all = concat([idealprimedec(ours, p) | p <- primes]));
  same([shape(ours, p) | p <- primes], [shape(theirs, p) | p <- primes], T);
  same([idealmul(ours, idealinv(ours, idealhnf(ours, P)), P) | P <- all], [matid(n) | P <- all], T);

  \\ PARI computes the embeddings of our basis anew, and must find the same places in the same order.
  localbitprec(400);
  my(finer = nfnewprec(ours));
  check(near(ours[5][1], finer[5][1], 120) && near(ours[5][2], finer[5][2], 120), "nfnewprec", T);
  check(near(montes_nfinit(T)[5][1], finer[5][1], 390), "precision", T);
}

class_group(T) =
{
  my(ours = bnfinit(montes_nfinit(T), 1), theirs = bnfinit(T, 1), P = idealprimedec(ours, 3)[1]);
  check(ours.cyc == theirs.cyc && ours.tu[1] == theirs.tu[1] && abs(ours.reg / theirs.reg - 1) < 1e-20, "bnfinit", T);
  my(A = idealpow(ours, P, ours.no));
  same(idealhnf(ours, bnfisprincipal(ours, A)[2]), A, T);
}

extension(T, g) =
{
  my(ours = montes_nfinit(T), theirs = nfinit(T), L = rnfinit(ours, g), M = rnfinit(theirs, g));
  same_ideal(ours, L.disc[1], theirs, M.disc[1], "rnfinit");
  same(nfinit(L).disc, nfinit(M).disc, T, g);
}

small(T) =
{
  my([P, a] = montes_polredbest(T, 1), size = Q -> norml2(polroots(Q)), B = montes_nfbasisreduced(T));
  same([subst(T, variable(T), a) == 0, pollead(P), poldegree(P), variable(P)], [1, 1, poldegree(T), variable(T)], T);
  check(P === montes_polredbest(T) && size(P) <= 3 * size(polredbest(T)), "size", T, P);
  same(abs(matdet(matrix(#B, #B, i, j, trace(Mod(B[i] * B[j], T))))), abs(nfdisc(T)), T);
  same(montes_signature(T), [polsturm(T), (poldegree(T) - polsturm(T)) / 2], T);
}

{
  fields = concat([
    [x - 3, x, x^2 + 1, x^2 - 5, x^4 + 1, x^3 - x^2 - 2*x - 8, y^6 + 108, x^8 + 3^20, x^5 - 10^12 * x + 1],
    [polcyclo(15), polsubcyclo(61, 10), polclass(-191), polcompositum(x^3 - 2, x^4 + x + 1, 2)],
    sample(2, 6, x, 1), sample(3, 6, y, 1)]);
}
foreach(fields, T, compare(T));
foreach([x^2 + 23, x^2 - 79, x^3 - 11, x^4 + 82, x^6 + 108, polclass(-47), polcyclo(23)], T, class_group(T));
foreach([y^2 + 5, y^3 - y^2 - 2*y - 8, y^6 + 108], T, extension(T, x^2 - y - 3); extension(T, x^3 - 12));
foreach(concat(fields[3 .. -1], sample(5, 5, x, 0)), T, small(T));

\\ Other forms of the polynomial.
same(montes_nfinit(-3 * x^2 / 2 - 6).pol, x^2 + 4);
same(montes_nfinit(nfinit(x^3 - 2)).disc, -108);
[nf, root] = montes_nfinit(4 * x^3 - 3);
same([nf.disc, 4 * root^3 - 3 == 0, root.mod], [nfdisc(4 * x^3 - 3), 1, nf.pol]);
same([error_of(() -> montes_nfinit(T)) | T <- [x^2 - 1, x^2, 3, x + y]], ["e_IRREDPOL", "e_IRREDPOL", "e_TYPE", "e_TYPE"]);
same(error_of(() -> montes_polredbest(x^2 + 1, 2)), "e_FLAG");

\\ An order that is maximal at some primes only serves at those, and says what it has not looked at.
T = x^4 - 2^9 * 3^4 * 7^5 * hard;
nf = montes_nfinit([T, [2, 3]], &U);
same([shape(nf, 2), shape(nf, 3)], [shape(nfinit([T, [2, 3]]), p) | p <- [2, 3]]);
same([nf.disc * nf.index^2, #U, nf.disc % U[1], #nfcertify(nf) > 0], [poldisc(T), 1, 0, 1]);
A = idealhnf(nf, idealprimedec(nf, 2)[1]);
same(idealmul(nf, A, idealinv(nf, A)), matid(4));
same(subst(T, x, montes_polredbest([T, [2, 3]], 1)[2]) == 0, 1);
finish(25 * 14 + 7 * 2 + 6 * 2 + 28 * 4 + 9);

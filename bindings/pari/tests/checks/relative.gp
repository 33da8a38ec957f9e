a = varlower("a");
is_square(nf, d) = #nfroots(nf, x^2 - nfbasistoalg(nf, d)) > 0;
same_disc(nf, ours, theirs) = idealhnf(nf, ours[1]) == idealhnf(nf, theirs[1]) && is_square(nf, nfeltdiv(nf, ours[2], theirs[2]));
module(nf, B) = my(H = nfhnf(nf, B[1..2])); [idealhnf(nf, J) | J <- H[2]];
contains(nf, B, C) = module(nf, [concat(B[1], C[1]), concat(B[2], C[2])]) == module(nf, B);
shape(primes) = vecsort([[P[3], P[4]] | P <- primes]);

{
  foreach([[a^2 + 1, 2], [a^2 + 1, 3], [a^2 + 5, 2], [a^3 - a^2 - 2*a - 8, 2], [a^3 - 10, 3]], base,
    my([T, p] = base, nf = nfinit(T), g);
    for (i = 1, 3,
      until (#nffactor(nf, g)~ == 1 && poldisc(g * Mod(1, T)),
        g = (x + random(p) * a)^(2 + i % 2) + p^(1 + random(3)) * (random(3) * x + a + random(4)));
      check(same_disc(nf, montes_rnfdisc(nf, g), rnfdisc(nf, g)), "rnfdisc", T, g);
      check(same_disc(nf, montes_rnfdisc(nf, [g, [p]]), rnfdisc(nf, [g, [p]])), "rnfdisc at p", T, g);
      my(ours = montes_rnfpseudobasis(nf, g), theirs = rnfpseudobasis(nf, g));
      check(contains(nf, ours, theirs) && contains(nf, theirs, ours), "rnfpseudobasis", T, g);
      check(same_disc(nf, ours[3..4], theirs[3..4]), "its discriminant", T, g);
      \\ The same field, by a polynomial that is neither monic nor integral.
      check(same_disc(nf, montes_rnfdisc(nf, subst(g, x, (a + p) * x) / 6), theirs[3..4]), "not monic", T, g);

      my(rnf = rnfinit(nf, g), [S, V] = montes_rnfprimedec(nf, g, p), absolute = nfinit(rnf));
      check(#S == #idealprimedec(nf, p) && vecmin(vector(#S, k,
        my(expected = rnfidealprimedec(rnf, S[k]), e = S[k].e, f = S[k].f);
        shape(V[k]) == vecsort([[P.e / e, P.f / f] | P <- expected])
          && V[k] == montes_rnfprimedec(nf, g, S[k])
          && Set([idealhnf(absolute, P) | P <- montes_rnfprimedec(rnf, S[k])]) == Set([idealhnf(absolute, P) | P <- expected])
          && Set([[nfeltval(absolute, rnfeltreltoabs(rnf, Q[2]), P) | P <- expected] | Q <- V[k]]) == Set([Vec(c) | c <- Vec(matid(#expected))]))),
        "rnfprimedec", T, g)));
}

nf = nfinit(a^2 + 1); g = x^2 - 3 * 4 * 25 * 49 * 11;
same(montes_rnfdisc(nf, g), rnfdisc(nf, g));
same(montes_rnfdisc(nf, [g, 11])[1], 3);
same(montes_rnfdisc(nf, [g, [11, 11, idealprimedec(nf, 5)[1]]])[1], 11);
same(montes_rnfdisc(bnfinit(nf), g * Mod(1, a^2 + 1)), rnfdisc(nf, g));
same(montes_rnfpseudobasis(nf, [x^2 - 3 * 25 * 49, [5]])[3], 12 * 49);
same([shape(V) | V <- montes_rnfprimedec(a^3 - 5, x^2 + 26, 7)[2]], [[[1, 1], [1, 1]]]);
same(#montes_rnfprimedec(rnfinit(nf, x^2 - 3), 13)[2], 2);
D = montes_rnfdisc(nf, x^2 - hard * (2*a + 3), &U);
check(#U == 1 && U[1] % hard == 0 && idealnorm(nf, D[1]) % U[1] == 0, "what is not proved");

same(error_of(() -> montes_rnfdisc(nf, (x^2 + 1) * (x - a))), "e_IRREDPOL");
same(error_of(() -> montes_rnfdisc(nf, x^2 + Mod(a, a^2 + 2))), "e_MODULUS");
same(error_of(() -> montes_rnfdisc(nf, x^2 + y)), "e_VAR");
same(error_of(() -> montes_rnfdisc(nf, x^2 + 0.5)), "e_TYPE");
same(error_of(() -> montes_rnfdisc(nf, [g, [6]])), "e_PRIME");
same(error_of(() -> montes_rnfdisc(a^2 + 1, g)), "e_TYPE");
same(error_of(() -> montes_rnfprimedec(a^2 - 1, g, 2)), "e_MISC");
same(error_of(() -> montes_rnfprimedec(nf, g, idealprimedec(nfinit(a^2 + 2), 3)[1])), "e_TYPE");
same(error_of(() -> montes_rnfprimedec(nf, 2)), "e_TYPE");
finish(107);

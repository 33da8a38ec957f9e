\\ Bad input gives PARI's own errors, whatever its type.

raises(name, f) = same(error_of(f), name, f);
T = x^3 - 10; nf = nfinit(T); P = montes_primedec(T, 3)[1];

raises("e_PRIME", () -> montes_primedec(T, 4));
raises("e_PRIME", () -> montes_index(T, -3));
raises("e_PRIME", () -> montes_splitting(T, 0));
raises("e_PRIME", () -> montes_factorpadic(T, 1, 5));
raises("e_PRIME", () -> montes_factorpadic(Pol(3), 1, 5));
raises("e_IRREDPOL", () -> montes_nfdisc(T^2));
raises("e_CONSTPOL", () -> montes_nfbasis(Pol(3)));
raises("e_CONSTPOL", () -> montes_primedec(Pol(0), 2));
raises("e_DOMAIN", () -> montes_factorpadic(T, 2, 0));
raises("e_DOMAIN", () -> montes_primedec(T, 2, -1));
raises("e_DOMAIN", () -> montes_nfdisc([T, -1]));
raises("e_DOMAIN", () -> montes_nfdisc([T, 2^40]));
raises("e_DOMAIN", () -> montes_nfdisc([T, [0]]));
raises("e_DOMAIN", () -> montes_default("threads", -1));
raises("e_OVERFLOW", () -> montes_default("threads", 2^64));
raises("e_MISC", () -> montes_default("thread", 1));
raises("e_OVERFLOW", () -> montes_factorpadic(T, 2, 10^15));
raises("e_MISC", () -> montes_primedec(nfinit([T, [1, x, x^2]]), 3));
raises("e_MODULUS", () -> montes_factorpadic(T + O(3), 2, 5));
raises("e_MODULUS", () -> montes_valuations(T, Mod(x, x^3 - 2), 2));
raises("e_VAR", () -> montes_valuations(T, y, 2));
raises("e_DIM", () -> montes_valuations(nf, [1, 2]~, 2));
raises("e_INV", () -> montes_nfeltval(T, Mat([0, -1]), P));
raises("e_TYPE", () -> montes_valuations(T, [1, 2, 3]~, 2));
raises("e_TYPE", () -> montes_nfeltval(T, x, idealprimedec(nf, 3)[1]));
raises("e_TYPE", () -> montes_nfeltval(T, x, [3, 1, 1, 1]));
raises("e_TYPE", () -> montes_nfeltval(T, x, [3, 3, 1, 1]));
raises("e_PRIME", () -> parapply(p -> montes_index('x^2 + 4, p), [2, 3, 4, 5]));

{
junk = concat([1.5, Mod(1, 3), ffgen(4), I, quadgen(5), Mod(1, 3) / x, x + O(x^2), Qfb(1, 0, 1), "x", Vecsmall([2]), List([2]),
    Map(), x -> x, +oo, x^2 + 1., x^2 + y, Mod(1, 3) * x^2 + 1, x^3 - Mod(2, y^2 + 3),
    ffgen(4) * x^2 + 1, Mod(Mod(1, 3) * x, T), ellinit([1, 1], nfinit(y^2 + 1)), ellinit([1, 1]), rnfinit(nfinit(y^2 + 1), T), matid(3),
    Mat([x, x]), iferr(1 / 0, E, E)], concat([[vector(n, i, I), vector(n, i, [I]), vectorv(n, i, I)] | n <- [1 .. 17]]));
places = [z -> montes_primedec(z, 2), z -> montes_primedec(T, z), z -> montes_splitting(z, 2), z -> montes_index(z),
    z -> montes_index(T, z), z -> montes_nfdiscval(z, 2), z -> montes_nfdisc(z), z -> montes_nfdisc([z, [2]]),
    z -> montes_nfdisc([T, z]), z -> montes_nfbasis(z), z -> montes_nfdiscfactors(z), z -> montes_factorpadic(z, 2, 3),
    z -> montes_factorpadic(T, z, 3), z -> montes_nfeltval(z, x, P), z -> montes_nfeltval(T, z, P),
    z -> montes_nfeltval(T, x, z), z -> montes_valuations(T, z, 2), z -> montes_default("threads", z)];
foreach(places, f, foreach(junk, z, same(error_of(() -> f(z)), "e_TYPE", f, z)));
}

montes_default("degree", 2);
raises("e_MISC", () -> montes_index(T, 3));
montes_default("degree", 3);
same(montes_index(T, 3), 1);
finish(1416);

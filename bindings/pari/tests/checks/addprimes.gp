\\ The table of addprimes helps where it can, and never harms.

huge = 2^9689 - 1;
addprimes(huge);
same([montes_nfdisc(x^2 + 1), montes_nfbasis(x^2 + 4), montes_nfdisc([x^2 + 4, 10])], [-4, nfbasis(x^2 + 4), -4]);
\\ It is above the limit on primes, so it is left to be found or not.
same(montes_nfdisc(x^2 + huge, &U), -huge);
removeprimes(huge);

many = primes([10^9, 10^9 + 40000]);
addprimes(many);
same([#many > 1500, montes_nfdisc(x^2 + 1)], [1, -4]);
montes_default("factor_effort", 0);
n = vecprod(many);
same([montes_nfdisc(x^2 + n^2, &U), U], [-4, []]);
removeprimes(many);

\\ A bound can reach as many primes.
n = vecprod(primes(3000));
same([montes_nfdisc([x^2 + n^2, 30000], &U), U], [-4, []]);
finish(5);

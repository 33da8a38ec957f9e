\\ The discriminant from the primes that ramify.

same(montes_nfdiscramified(polsubcyclo(283, 94), [283]), -283^93);
same(montes_nfdiscramified(2*y^3 - 1, [5, 3, 2]~), nfdisc(2*y^3 - 1));
same(montes_nfdiscramified(x - 1, []), 1);
check(error_of(() -> montes_nfdiscramified(polsubcyclo(283, 94), [2])) != "none", "an incomplete list");
check(error_of(() -> montes_nfdiscramified(x^2 + 1, [2, 9])) != "none", "a composite");
same(error_of(() -> montes_nfdiscramified(x^2 + 1, 2)), "e_TYPE");
finish(6);

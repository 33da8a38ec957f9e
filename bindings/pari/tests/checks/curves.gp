\\ Curves over finite fields, against PARI's own point counts and the formulas of Kummer and Artin-Schreier.

g = ffgen([3, 2], 'g); big = Mod(1, nextprime(2^80));
{
  foreach([Mod(1, 7), g, ffgen(5, 'g)^0], unit,
    for (i = 1, 4,
      my(D, q = if (type(unit) == "t_FFELT", unit.p^unit.f, unit.mod));
      until (issquarefree(D), D = t^(4 + i) + random(unit * t^(3 + i)));
      my(charpolynomial = hyperellcharpoly(subst(D, t, x)), sums = polsym(charpolynomial, 2));
      same(montes_genus(x^2 - D), poldegree(charpolynomial) / 2, D);
      same([montes_curvecard(y^2 - subst(D, t, x), r) | r <- [1, 2]], [q + 1 - sums[2], q^2 + 1 - sums[3]], D);
      check(montes_curvedisc(x^2 - t^2 * D) == D, D);
      check(montes_curvedisc(y^2 - subst(D, t, x), x) == subst(D, t, x), D)));
}

F = (x^3 - t^2 * x - t^7 - t^4) * Mod(1, 3);
same([P[3 .. 5] | P <- montes_placedec(F, oo)], [[3, 1, 10]]);
same([montes_placeindex(F, t), montes_placediscval(F, t), montes_placediscval(F, 1 / t)], [3, 0, 10]);
same([montes_placevaluations(F, a, oo) | a <- [x, t / x, 0]], [[-7], [4], [+oo]]);
same([montes_placevaluations(F, P[2], t) | P <- montes_placedec(F, t)], [[1, 0, 0], [0, 1, 0], [0, 0, 1]]);
same(valuation(vecprod(montes_placefactor(F, t, 9)) - F, t) >= 9, 1);
same([valuation(pollead(b), t) | b <- montes_curvebasis(F)], [0, -1, -2]);
same([poldegree(pollead(b), t) | b <- montes_curvebasis(F, oo)], [0, -3, -5]);
same([P[3 .. 4] | P <- montes_placedec(x^2 - g * t, t - 1)], if (issquare(g), [[1, 1], [1, 1]], [[1, 2]]));
same([P[3 .. 4] | P <- montes_placedec(x^2 - g * t, t - g)], [[1, 1], [1, 1]]);
same(montes_placevaluations(big * (y^2 - x^3 - x), y / x, x, x), [-1]);
check(montes_curvebasis(big * (y^2 - x^5 - x^4), , x) == [1, y / x^2]);
same([montes_genus(big * (y^2 - x^4 - 1 / x)), montes_genus(Mod(1, 2) * (x^2 + x + 1 / t^5))], [2, 2]);
same(montes_constantdegree(Mod(1, 3) * (x^4 + t^2 * (t + 1)^2 * (t + 2)^2)), 2);

same(error_of(() -> montes_genus(x^2 - t)), "e_TYPE");
same(error_of(() -> montes_genus(Mod(1, 9) * (x^2 - t))), "e_PRIME");
same(error_of(() -> montes_genus(Pol([Mod(1, 3), Mod(1, 5) * t]))), "e_MODULUS");
same(error_of(() -> montes_genus(Mod(1, 3) * (x + y + t))), "e_TYPE");
same(error_of(() -> montes_genus(Mod(1, 3) * (x^2 - t^2))), "e_MISC");
same(error_of(() -> montes_genus(Mod(1, 3) * y * (x^2 - y))), "e_MISC");
same(error_of(() -> montes_curvedisc(Mod(1, 3) * (y^2 - x^3 - x))), "e_MISC");
same(error_of(() -> montes_curvedisc(Mod(1, 3) * (y^2 - x^3 - x), z)), "e_VAR");
same(error_of(() -> montes_placedec(F, t - g)), "e_TYPE");
same(error_of(() -> montes_placedec(F, z)), "e_VAR");
same(error_of(() -> montes_placevaluations(F, 1 / F, t)), "e_INV");
finish(72);

\\ Places, divisors and Riemann-Roch spaces, against PARI's point counts and the theorem of Riemann and Roch.

plus(D, E) = matconcat([D; E]);
times(k, D) = matconcat([D[, 1], k * D[, 2]]);
is_effective(D) = vecmin(concat(0, [vecsum([Q[2] | Q <- Vec(D~), Q[1] === P]) | P <- D[, 1]])) >= 0;

compare(F, genus, v) =
{
  my(places = concat(montes_curveplaces(F, 1, v), montes_curveplaces(F, 2, v)), W = montes_curvecanonical(F, v));
  same([montes_divisordegree(F, W, v), montes_divisordim(F, W, v)], [2 * genus - 2, genus], F);
  for (k = 1, 3,
    my(D = Mat([[places[1 + random(#places)], random(5) - 1] | i <- [1 .. 3]]~), B = montes_riemannroch(F, D, v));
    same(#B - montes_divisordim(F, plus(W, times(-1, D)), v), montes_divisordegree(F, D, v) + 1 - genus, F, D);
    check(vecprod([is_effective(plus(D, montes_curvedivisor(F, b, v))) | b <- B]), F, D));
}
F = Mod(1, 7) * (x^2 - t^5 - t - 3);
compare(F, 2, t);
compare(ffgen(4, 'w)^0 * (y^2 + y - x^3), 1, x);
compare(Mod(1, 3) * (z^3 - z - y^2 * (y + 1)^2), 3, y);

L = montes_curvelpoly(F); h = subst(L, x, 1);
same(L, polrecip(hyperellcharpoly(Mod(1, 7) * (x^5 + x + 3))));
places = montes_curveplaces(F); [P, Q] = [places[1], places[#places]];
same([#places, Q[1], montes_placegaps(F, Q), montes_placegaps(F, P)], [8 + polcoef(L, 1), +oo, [1, 3], [1, 2]]);
same(Q, montes_placedec(F, oo)[1]);
same(montes_divisorisprincipal(F, [P, 1; Q, -1]), 0);
same(montes_curvedivisor(F, montes_divisorisprincipal(F, [P, h; Q, -h])), [P, h; Q, -h]);
same(montes_divisordim(F, Mat([Q, 10^30])), 10^30 - 1);
same(montes_divisorreduce(F, Mat([P, h * 10^18 + 1]), Q)[1 .. 2], [Mat([P, 1]), h * 10^18]);
{
  foreach ([P, Q, montes_curveplaces(F, 2)[1]], place,
    my([X, u] = montes_placeseries(F, x, place, 12), T = montes_placeseries(F, t, place, 12)[1]);
    check(X^2 - T^5 - T - 3 == 0 && serprec(X, t) == 12 + montes_placeval(F, x, place) && montes_placeval(F, u, place) == 1, place));
}

same(error_of(() -> montes_riemannroch(F, Mat([Q, 10^30]))), "e_MISC");
same(error_of(() -> montes_riemannroch(F, Mat([Q, 1 / 2]))), "e_TYPE");
same(error_of(() -> montes_riemannroch(F, Mat([t, 1]))), "e_TYPE");
same(error_of(() -> montes_riemannroch(F + 1, P)), "e_TYPE");
same(error_of(() -> montes_curvedivisor(F, 0)), "e_INV");
finish(36);

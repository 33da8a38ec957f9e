\\ Inexact coefficients: every digit holds for whatever they stand for.
digits_of(F, p) = [padicprec(g, p) | g <- F[, 1]];
modulo(F, m) = Set([Vec(liftall(g)) % m | g <- F[, 1]]);
undetermined(f) = iferr(f(); 0, E, #strsplit(Str(E), "MONTES_ERROR_UNDETERMINED") == 2);

{my(T = (x^3 + x - 1) * (x^3 + 135/7 * x - 135/7), F = montes_factorpadic(T * (1 + O(2^250)), 2, 250));
  same(digits_of(F, 2), [243, 243]);
  my(lifts = [factorpadic(T + k * 2^250, 2, 300) | k <- [0, 1]]);
  foreach(lifts, G, same(modulo(G, 2^243), modulo(F, 2^243)));
  check(modulo(lifts[1], 2^244) != modulo(lifts[2], 2^244), "no further digit holds");}

check(undetermined(() -> montes_factorpadic((x - 1)^2 + O(3^3), 3, 10)));
check(undetermined(() -> montes_factorpadic(Mod(1, 27) * (x - 1)^2, 3, 10)));
check(undetermined(() -> montes_factorpadic(O(3^4) * x^2 + x + 1, 3, 10)));
check(undetermined(() -> montes_polrootspadic((x - 1)^2 + O(3^3), 3, 10)));
same(montes_factorpadic(Mod(1, 125) * (t^2 + 1), 5, 10), factorpadic(t^2 + 1, 5, 3));
same(montes_factorpadic(x^2 + 2 + O(3^3), 3, 9), factorpadic(x^2 + 2, 3, 3));
same(error_of(() -> montes_factorpadic(Mod(1, 10) * (x^2 + 1), 5, 10)), "e_TYPE");
same(error_of(() -> montes_newtonpoly(x + O(3), 5)), "e_MODULUS");
same(error_of(() -> montes_newtonpoly(x + 0.5, 5)), "e_TYPE");
same(error_of(() -> montes_polrootspadic(x + 1, 6, 2)), "e_PRIME");

same(Set(montes_polrootspadic(x^2 * (x^2 + 1), 5, 4)), Set(polrootspadic(x^2 * (x^2 + 1), 5, 4)));
same(montes_polrootspadic((x^2 + 1)^2 * (3*x - 1) * (1 + O(3^5)), 3, 20), [1/3 + O(3^4)]~);
same(montes_polrootspadic(Pol(3), 3, 2), []~);

same(montes_newtonpoly(x * (x^2 - 8) * (2*x - 1), 2), newtonpoly(x * (x^2 - 8) * (2*x - 1), 2));
same(montes_newtonpoly(x^3 + x^2 + O(2^5) * x + O(2^5), 2), [[5/2, oo], [5/2, oo], 0]);
finish(19);

\\ An object of any type, in any place of the functions on elements, ideals, divisors and local fields, gives a result or
\\ an ordinary error. None crashes gp, or reaches the library in a form that it cannot read.

T = y^2 + 5; nf = nfinit(T); g = x^2 - y; rnf = rnfinit(nf, g); F = Mod(1, 5) * (x^2 - t^3 - 1); K = [2, t, x^2 - 2];
P = montes_primedec(T, 3)[1]; pr = idealprimedec(nf, 3)[1]; Q = montes_rnfprimedec(nf, g, pr)[1]; place = montes_placedec(F, t)[1];
{
junk = [0, -1, 1 / 3, 1.5, Mod(1, 3), ffgen(4), I, quadgen(5), O(3), Mod(1, 3) / x, x + O(x^2), Qfb(1, 0, 1), "x", Vecsmall([2]),
  Vecsmall([]), List([2]), x -> x, +oo, -oo, x^2 + 1., x * y * z, 1 / (x + 1 / y), Pol(0), Pol(1, y), Mod(0, 1), Mod(x, g), Mod(1, Pol(1, x)),
  Mod(y, T) / x, [], []~, [;], [[]], [I], [1, I]~, matid(2), matrix(0, 2), matrix(2, 2), matrix(2, 2, i, j, [I]), Mat([P, I]), Mat([P, 2^70]),
  [[;], []], [matid(2), [1, I]], [matid(2), [1, 0]], [matid(2), [1]], [I, I, 1, 1], [3, I, 1, 1], [[], x, 1, 1], [3, y, -1, 2^70],
  [3, [1, 1]~, 1, 1, I], [3, [I]~, 1, 1, 1], [2, I, I], [2, 0, 0], [2, x, t], P, pr, Q, place, nf, rnf, K];
calls = [[montes_nfmodpr, [T, y, P]], [montes_nfmodpr, [nf, y, pr]], [montes_nfmodprlift, [nf, 1, P]], [montes_idealfactor, [nf, y]],
  [montes_idealchinese, [nf, Mat([P, 1]), [y]]], [montes_idealappr, [T, y]], [montes_primedec, [T, 3]],
  [montes_rnfprimedec, [nf, g, pr]], [montes_rnfeltval, [nf, g, x, Q]], [montes_rnfvaluations, [T, g, x, P]],
  [montes_rnfmodpr, [nf, g, x, Q]], [montes_rnfmodprlift, [nf, g, 1, Q]], [montes_rnfidealfactor, [nf, g, x]],
  [(r, a) -> montes_rnfidealfactor(r, a), [rnf, x]], [montes_rnfidealnormrel, [nf, g, x]], [montes_rnfidealappr, [nf, g, x]],
  [montes_rnfcompletion, [nf, g, Q]], [(F, P) -> montes_placedec(F, P), [F, t]], [(F, a, P) -> montes_placemodpr(F, a, P), [F, x, place]],
  [(F, D) -> montes_divisordim(F, D), [F, place]], [(F, a) -> montes_curvedivisor(F, a), [F, x]],
  [(a, P) -> montes_placeseries(F, a, P, 2), [x, place]], [montes_localval, [K, x]], [(K, g) -> montes_localfactor(K, g, 2), [K, y^2 + 1]],
  [montes_galoisfixedfield, [T, 2, []]]];
}
replaced(v, i, z) = v[i] = z; v;
is_orderly(f, arguments) = iferr(call(f, arguments); 1, E, errname(E) != "e_BUG" && #strsplit(Str(E), "INTERNAL") + #strsplit(Str(E), "NULL") == 2);
{
  foreach (calls, entry,
    my([f, good] = entry);
    same(error_of(() -> call(f, good)), "none", f);
    for (i = 1, #good, same([z | z <- junk, !is_orderly(f, replaced(good, i, z))], [], f, i)));
}
finish(94);

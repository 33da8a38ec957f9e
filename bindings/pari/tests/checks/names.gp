\\ A session in which our favourite names are in use. No call makes a variable, or depends on a value.

t = 5; x = 7; y = 11; a(n) = n;
before = variable();
E = montes_completions('x^4 + 9, 3)[1][2];
in_workers = parapply(p -> montes_completions('x^4 + 9, p)[1][2], [3, 3]);
genera = parapply(p -> montes_genus(Mod(1, p) * ('y^2 - 'x^5 - 1)), [3, 7]);
back = montes_completionpreimage('x^4 + 9, 3, 1, E - 'x^2, 8);
\\ Evaluating a name that has no value would make a variable, so these have theirs by now.
same(variable(), before);
same([E, in_workers], ['x^2 - 3 * 't, [E, E]]);
same(montes_completionimage('x^4 + 9, 3, 1, back, 8) % 'x, (3^8 - 3) * 't);
same([genera, poldegree('t - 'u, 'u)], [[2, 2], 1]);
check(montes_curvedisc(Mod(1, 7) * ('x^2 - 't^3 - 't)) == 't^3 + 't);
check(montes_curvedisc(Mod(1, 7) * ('u^2 - 't^3 - 't)) == 't^3 + 't);
kill(t); kill(x); kill(y);

\\ Integers that vanish in F_q, in each place where a curve's functions take one.
g = ffgen([5, 2], 'g);
same(error_of(() -> montes_genus(x^2 + x / (3 * t) - t^5 - ffgen(9))), "e_INV");
check(montes_curvedisc(x^2 + x / (t + 4) + 1 / (5 * t^2 + g)) == t^2 + 3 * t + g + 1);
same(montes_genus(5 * x^3 + 10 * y + x^2 - t^5 - t - g), 2);
same(montes_genus(x^2 - (t^4 - g * t) / (t + 5)), 1);
F = x^2 - t^3 - g * t;
same([P[2 .. 5] | P <- montes_placedec(F, 5 * t^2 + t)], [P[2 .. 5] | P <- montes_placedec(F, t)]);
same(montes_placevaluations(F, [5 * x + t, x / (5 * x + t), x + 1 / (5 * t^2 + t), 5], t), [[2], [-1], [-2], [+oo]]);
same([error_of(() -> montes_placevaluations(F, b, t)) | b <- [1 / 5, x / (5 * t), 1 / (5 * x)]], vector(3, i, "e_INV"));
same(error_of(() -> montes_placedec(F, -oo)), "e_TYPE");
finish(14);

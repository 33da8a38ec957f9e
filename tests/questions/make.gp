\\ Writes questions.jsonl, with answers from PARI alone or from a law. In this folder: gp -q -f make.gp < /dev/null
\\ README.md has the format.

X = varhigher("X"); B = varlower("B"); A = varlower("A");
file = fileopen("questions.jsonl", "w");
json(v) = if (type(v) == "t_STR", Str("\"", v, "\""), type(v) == "t_VEC", Str("[", strjoin(apply(json, v), ", "), "]"), Str(v));
number = 0;
\\ Each argument has keys and values in turn.
put(field, question, answer, source) = {
    my(v = concat([["id", Str(question[2], "-", number++)], field, question, ["answer", answer, "source", source]]));
    filewrite(file, Str("{", strjoin([Str(json(v[2 * i - 1]), ": ", json(v[2 * i])) | i <- [1 .. #v / 2]], ", "), "}"));
}

\\ A tower of monic polynomials as one field over Q: its polynomial in A, and the images of the variables.
image(flat, g) = substvec(g, flat[2], flat[3]);
flatten(tower) = {
    my(flat = [A, [], []]);
    foreach (tower, text,
        my(g = eval(text), v = variable(g), h = subst(image(flat, subst(g, v, x)), x, X));
        my([P, old, k] = rnfequation(flat[1], h, 1), root = Mod(A, subst(P, X, A)), below = subst(lift(old), X, root));
        flat = [root.mod, concat(flat[2], v), concat([subst(lift(c), A, below) | c <- flat[3]], root - k * below), below]);
    flat;
}
\\ [e, f] over the base of the prime Q of the whole field.
relative(base, nf, flat, Q) = {
    my([P] = [P | P <- idealprimedec(base, Q.p), nfeltval(nf, subst(lift(nfbasistoalg(base, P.gen[2])), A, flat[4]), Q) > 0]);
    [Q.e / P.e, Q.f / P.f];
}
number_field(over, poly, primes, elements, ideals) = {
    my(field = concat(["poly", poly], if (#over, ["over", over], [])), flat = flatten(concat(over, [poly])));
    my(base = nfinit(flatten(over)[1]), nf = nfinit(flat[1]), value = text -> image(flat, eval(text)));
    put(field, ["ask", "disc"], if (#over, abs(nf.disc / base.disc^poldegree(eval(poly))), nf.disc), "PARI");
    foreach (primes, p,
        my(above = idealprimedec(nf, p), shape = Q -> relative(base, nf, flat, Q));
        put(field, ["ask", "primes", "at", Str(p)], vecsort(apply(shape, above)), "PARI");
        foreach (elements, text, put(field, ["ask", "valuations", "at", Str(p), "element", text],
            vecsort([concat(shape(Q), nfeltval(nf, value(text), Q)) | Q <- above]), "PARI")));
    foreach (ideals, texts,
        my(F = idealfactor(nf, fold((u, v) -> idealadd(nf, u, v), apply(value, texts))));
        put(field, ["ask", "ideal", "of", texts],
            vecsort([concat([[F[i, 1].p], relative(base, nf, flat, F[i, 1]), [F[i, 2]]]) | i <- [1 .. #F~]]), "PARI"));
    put(field, ["ask", "valuations", "at", Str(primes[1]), "element", if (#over, "Z + 1", "X + Z")], "refused", "no such name");
}

number_field([], "X^3 - X^2 - 2*X - 8", [2], ["X", "(X + 1)/2", "4/(X + 2)"], [["(X + 1)/2"], ["12", "X^2 + 2"]]);
number_field([], "X^6 + 108", [3], ["X^3 + 18"], []);
number_field(["A^2 + 1"], "X^2 - A", [2], ["A + 1", "X + 1", "2/(1 + X)", "(X - A)/(1 + A)"], [["(X + 2)/(A + 1)"]]);
number_field(["A^2 - A - 1"], "X^2 + A + 5", [2, 29], ["A + 5", "X*A + 2"], [["X", "58"]]);
number_field(["A^2 + 5"], "X^3 - 9*A - 18", [3], ["A + 2", "X + 3*A"], [["A + 1"]]);
number_field(["A^2 + 1"], "X + A - 3", [5], ["A + 2", "X + A"], []);
number_field(["A^2 - 2", "B^2 - 3"], "X^2 - A - B", [2], ["A", "B + 1", "X + B"], [["X + A"]]);
number_field(["A^2 + 1", "B^3 - A - 2"], "X^2 - 3*B", [5], ["A + 2", "B", "X/(B + 5)"], []);

\\ Each row is a place, an element, and [e, f, v] of each place above.
curve(field, genus, disc, rows, source) = {
    put(field, ["ask", "genus"], genus, source);
    if (disc >= 0, put(field, ["ask", "disc"], disc, source));
    foreach (rows, row,
        put(field, ["ask", "primes", "at", row[1]], [P[1 .. 2] | P <- row[3]], source);
        put(field, ["ask", "valuations", "at", row[1], "element", row[2]], row[3], source));
    if (#rows, put(field, ["ask", "valuations", "at", rows[1][1], "element", "Z + 1"], "refused", "no such name"));
}

{
    curve(["poly", "X^2 - T^3 - T", "q", "7"], 1, 3,
        [["T", "T", [[2, 1, 2]]], ["infinity", "X", [[2, 1, -3]]], ["T - 1", "(X - 3)/T", [[1, 1, 0], [1, 1, 1]]]], "Kummer");
    curve(["poly", "X^3 - T^4*(T + 1)", "q", "5"], 1, 4,
        [["T", "X", [[3, 1, 4]]], ["T - 1", "T - 1", [[1, 1, 1], [1, 2, 1]]]], "Kummer");
    curve(["poly", "X^2 + X + W/(T^2 + T)", "q", "4", "modulus", "W^2 + W + 1"], 1, 4,
        [["T", "X", [[2, 1, -1]]], ["infinity", "X", [[1, 1, 0], [1, 1, 2]]]], "Artin and Schreier");
    curve(["poly", "X^4 - (T - W)*(T + 1)^2", "q", "9", "modulus", "W^2 + 1"], 1, 5,
        [["T - W", "X*(T + W)", [[4, 1, 1]]], ["T + 1", "X", [[2, 2, 1]]]], "Kummer");
    curve(["poly", "X^2 - T^3 - 2*T - 5", "over", ["B^2 - T^5 - T - 3"], "q", "31"], 6, -1, [], "Kani and Rosen");
}
fileclose(file);

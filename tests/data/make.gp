\\ Writes the tests' own cases with PARI alone. In this folder: gp -q -f -s 512M make.gp < /dev/null

setrand(1);
a = varlower("a");
quoted(value) = Str("\"", value, "\"");
\\ A JSON object, from keys and values in turn.
object(v) = Str("{", strjoin([Str(quoted(v[2 * i - 1]), ": ", v[2 * i]) | i <- [1 .. #v / 2]], ", "), "}");
array(entries) = Str("[", strjoin(entries, ", "), "]");
save(name, lines) = my(file = fileopen(name, "w")); foreach (lines, line, filewrite(file, line)); fileclose(file);

\\ Number fields, with their primes from nfinit.
monic(F) = subst(F, x, x / pollead(F)) * pollead(F)^(poldegree(F) - 1);
at_prime(F, p) = {
    my(nf = nfinit([monic(F), [p]]), d = valuation(nf.disc, p));
    object(["p", quoted(p), "index", (valuation(poldisc(F), p) - d) / 2, "disc_valuation", d,
        "ef", vecsort([[P.e, P.f] | P <- idealprimedec(nf, p)])]);
}
number_field(F, id, is_known) = {
    my(primes = [p | p <- primes(6), p < 5 || poldisc(F) % p^2 == 0]);
    object(["id", quoted(id), "poly", quoted(F), "degree", poldegree(F),
        "disc", if (is_known, quoted(nfdisc(monic(F))), "null"), "local", array([at_prime(F, p) | p <- primes])]);
}
\\ The polynomial of a random element of the same field.
changed(T) = my(S); until (issquarefree(S), S = charpoly(Mod(random(5 * x^poldegree(T)), T))); S;
{
    my(known = concat([
        [polsubcyclo(n[1], n[2]) | n <- [[31, 5], [43, 7], [73, 8], [109, 9], [61, 12], [97, 16], [73, 24]]],
        [polclass(-d) | d <- [23, 47, 56, 71, 95, 108, 119]],
        [polcompositum(x^2 + 3, x^3 - 12)[1], polcompositum(x^4 - 2, x^2 + 1)[1], polcompositum(x^3 - 2, x^4 + 36)[1]],
        [x^3 - 28, x^4 - 48, x^5 - 7^3 * 25, x^6 + 108, x^8 - 3^5 * 16, x^9 - 80, x^12 + 2^7 * 9, x^16 + 2^20 * 3],
        [changed(T) | T <- [x^3 - x - 1, polcyclo(8), polcyclo(9), x^5 - 2]],
        [4 * x^3 + 6 * x - 9, 18 * x^4 - 12 * x + 5, 8 * x^6 + 27 * x^2 + 12, 12 * x^5 - 25]]));
    my(unknown = [x^3 + 4 * (3^120 + 1) * x - 8 * 5^100, x^5 + 7^70 * x - 2^5 * 3^130 * 11]);
    save("fields.jsonl", concat([number_field(known[i], Str("known-", i), 1) | i <- [1 .. #known]],
        [number_field(unknown[i], Str("unknown-", i), 0) | i <- [1 .. #unknown]]));
}

\\ Every extension of Q_p of some degrees, as [p, polynomial, e, f, c, automorphisms].
extensions(p, n) = [[p, K[1], K[2], K[3], K[4], n / K[5]] | K <- padicfields(p, n, 1)];
local_fields = concat([extensions(K[1], K[2]) | K <- [[2, 2], [2, 3], [2, 4], [3, 3], [3, 4], [5, 5], [7, 3]]]);
{
    save("local_fields.jsonl", [object(["p", quoted(K[1]), "poly", quoted(K[2]), "c", K[5], "automorphisms", K[6]])
        | K <- local_fields]);
}

\\ The wild, totally ramified ones among them, with the invariants of their Eisenstein polynomials by definition.
weight(E, p, k, factor) = my(e = poldegree(E), c = polcoef(E, k) * factor); if (c, e * valuation(c, p) + k - e, oo);
vertices(E, p) = {
    my(e = poldegree(E), R = vector(e, i, vecmin([weight(E, p, k, binomial(k, i)) | k <- [i .. e]])));
    my(is_vertex(i) = i == 1 || i == e
        || vecmax([(R[i] - R[j]) / (i - j) | j <- [1 .. i - 1]]) < vecmin([(R[j] - R[i]) / (j - i) | j <- [i + 1 .. e]]));
    [[i, R[i]] | i <- [1 .. e], is_vertex(i)];
}
indices(E, p) = {
    my(e = poldegree(E), v = vector(valuation(e, p) + 1));
    forstep (j = #v - 1, 1, -1,
        v[j] = vecmin(concat([weight(E, p, k, 1) | k <- [1 .. e], valuation(k, p) < j], v[j + 1] + e)));
    v;
}
{
    save("ramification.jsonl", [object(["p", quoted(K[1]), "eisenstein", quoted(K[2]), "poly", quoted(changed(K[2])),
            "e", K[3], "f", 1, "c", K[5], "ramification_polygon", vertices(K[2], K[1]),
            "indices_of_inseparability", indices(K[2], K[1]), "automorphisms", K[6]])
        | K <- local_fields, K[4] == 1 && K[3] % K[1] == 0 && K[1] < 5]);
}

\\ Relative extensions, with their primes from rnfinit.
below(nf, rnf, P) = {
    object(["e", P.e, "f", P.f, "disc_valuation", idealval(nf, rnf.disc[1], P),
        "ef", vecsort([[Q.e / P.e, Q.f / P.f] | Q <- rnfidealprimedec(rnf, P)])]);
}
relative(T, g, p) = {
    my(nf = nfinit(T), rnf = rnfinit(nf, g));
    object(["id", quoted(Str(g, " over ", T, " at ", p)), "base", quoted(T), "poly", quoted(g), "p", quoted(p),
        "base_primes", array([below(nf, rnf, P) | P <- idealprimedec(nf, p)])]);
}
{
    save("relative.jsonl", concat([[relative(T, g, p) | p <- [2, 3]]
        | T <- [a^2 + 5, a^3 - a^2 - 2 * a - 8, a^4 + 9]; g <- [x^2 - 4 * a - 12, x^3 - 9 * a - 27, (x^2 + a)^2 + 56]]));
}

\\ Kummer curves x^n = c prod (t - i)^k[i] over F_p. Above a place where the right side has the valuation v and the
\\ first coefficient u, e is n / d for d = gcd(n, v), and the places are those of x^d - u. Hurwitz gives the genus.
place(p, n, at, v, u) = {
    my(d = gcd(n, v));
    object(["at", quoted(at), "ef", vecsort([[n / d, poldegree(g)] | g <- factormod(x^d - u, p)[, 1]]),
        "disc_valuation", n - d]);
}
kummer(p, n, c, k) = {
    my(h = c * prod(i = 1, #k, (t - i)^k[i]), different = vecsum([n - gcd(n, v) | v <- concat(k, vecsum(k))]));
    my(finite = [place(p, n, t - i, k[i], subst(h / (t - i)^k[i], t, i)) | i <- [1 .. #k]]);
    object(["id", quoted(Str("kummer-", p, "-", n)), "q", p, "poly", quoted(Str("x^", n, " - (", h, ")")), "degree", n,
        "genus", different / 2 - n + 1, "constant_degree", 1,
        "places", array(concat(finite, [place(p, n, "infinity", vecsum(k), c)]))]);
}
{
    save("curves.jsonl", [kummer(5, 2, 2, [1, 3, 4]), kummer(7, 3, 3, [1, 2, 3, 6]), kummer(5, 4, 1, [2, 3, 4, 7]),
        kummer(11, 6, 2, [1, 2, 3, 6]), kummer(7, 8, 3, [4, 5, 6, 9]), kummer(13, 12, 2, [3, 4, 8, 9, 12])]);
}

\\ Galois groups over Q_p. Where p has one prime in the global splitting field, the group is the global one.
default(new_galois_format, 1);
is_local(F, p) = my(S = polredbest(nfsplitting(F))); #idealprimedec(nfinit([S, [p]]), p) == 1;
galois(F, p) = {
    my(G = polgalois(F));
    object(["p", quoted(p), "poly", quoted(F), "group", quoted(Str(poldegree(F), "T", G[3])), "order", G[1]]);
}
{
    my(candidates = concat([
        [[x^4 + b * x^2 + c, 2] | b <- [0, 2, 4]; c <- [-2, 1, 2, 5, 6]],
        [[x^4 + 2 * x + 2, 2], [x^4 + 4 * x + 2, 2], [x^4 - 2 * x^3 + 2 * x^2 + 2, 2], [x^4 - 3, 3]],
        [[x^6 + b * x^2 + c, 2] | b <- [0, 2]; c <- [-2, 2, 6]],
        [[x^6 + b * x^3 + c, 3] | b <- [0, 3]; c <- [-3, 1, 3, 6]],
        [[x^3 - 3 * x + 1, 3], [x^3 - 2, 3], [x^5 - 2, 5], [x^5 - 7, 7], [x^7 - 7, 7]]]));
    save("galois.jsonl", [galois(c[1], c[2]) | c <- candidates, polisirreducible(c[1]) && is_local(c[1], c[2])]);
}

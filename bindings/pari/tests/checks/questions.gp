\\ The table of tests/questions, which `run` has written as vectors of keys and values in turn.
\\ gp has no towers of fields, so those questions are left out.

x = y = t = a = u = 5;
entry(object, key, otherwise = 0) = forstep (i = 1, #object, 2, if (object[i] == key, return(object[i + 1]))); otherwise;
is_tower(question) = #entry(question, "over", []) > !entry(question, "q");

\\ Each of these gives [the primes, the valuations of an element at them].
over_q(f, p, element) = my(primes = montes_primedec(f, p)); [primes, [montes_nfeltval(f, element, P) | P <- primes]];
{
over_base(base, g, p, element) =
  my(primes = concat(montes_rnfprimedec(base, g, p)[2]));
  [primes, [montes_rnfeltval(base, g, element, P) | P <- primes]];
}
on_curve(F, P, element) = [montes_placedec(F, P, T), montes_placevaluations(F, element, P, T)];

{
answer(question) =
  my(get = (key, otherwise = 0) -> entry(question, key, otherwise), q = eval(get("q")), infinity = oo, unit = 1);
  if (q, unit = Mod(1, factor(q)[1, 1]));
  if (get("modulus"), W = generator; W = ffgen(unit * eval(get("modulus")), generator); unit = W^0);
  my(f = unit * eval(get("poly")), base = if (get("over"), eval(get("over")[1])), ask = get("ask"));
  if (ask == "genus", return(montes_genus(f)));
  if (ask == "disc",
    if (q, return(poldegree(montes_curvedisc(f, T), T)));
    if (!base, return(montes_nfdisc(f)));
    my(nf = nfinit(base));
    return(idealnorm(nf, montes_rnfdisc(nf, f)[1])));
  if (ask == "ideal",
    my(factors = if (base, montes_rnfidealfactor(base, f, eval(get("of"))), montes_idealfactor(f, eval(get("of")))));
    return(vecsort([[if (base, F[1][1][1], F[1][1]), F[1][3], F[1][4], F[2]] | F <- Vec(factors~)])));
  my(at = if (get("at") == "infinity", oo, eval(get("at"))), element = eval(get("element", "1")));
  my([primes, valuations] = if (q, on_curve(f, at, element), base, over_base(base, f, at, element), over_q(f, at, element)));
  vecsort(vector(#primes, i, concat(primes[i][3 .. 4], if (ask == "primes", [], valuations[i]))));
}

\\ gp has a function theta.
free_name(name) = if (name == "theta", "root", name);

\\ The session's own variables of those names, or new ones in either order.
{
choose(naming, order) =
  my(make = [name -> eval(Str("'", name)), name -> varlower(name), name -> varhigher(name)][order]);
  [X, A, T, generator, Z] = [make(free_name(entry(naming, key))) | key <- ["X", "A", "T", "W", "Z"]];
}

\\ As for PARI's own functions, the variable of an extension must have a higher priority than its base's.
{
expected(question) =
  if (entry(question, "over") && variable(X + A) === A, "refused", entry(question, "answer"));
}

asked = [question | question <- readvec("questions"), !is_tower(question)];
namings = eval(concat(readstr("namings")));
{
  foreach (namings, naming, for (order = 1, 3,
    choose(naming, order);
    foreach (asked, question,
      same(iferr(answer(question), E, "refused"), expected(question), entry(question, "id"), naming, order))));
}
check(#asked > 60);
finish(3 * #namings * #asked + 1);

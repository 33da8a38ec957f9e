read(getenv("MONTES_GP"));
install("heap_in_use", "l", "heap_in_use", "./probes.so");
checks = 0;
check(holds, what[..]) = checks++; if (!holds, print("FAILED: ", what));
same(ours, expected, what[..]) = check(ours === expected, ours, expected, what);
error_of(f) = iferr(f(); "none", E, errname(E));
signal_soon(name) = system(Str("./signal-when-busy ", name, " $PPID"));
\\ gp goes on after an error, so the count shows that no check was skipped.
finish(count) = if (checks == count, print("passed ", count, " checks"), print("FAILED: ", checks, " checks ran"));

\\ Irreducible polynomials in `v`, with a high index at p.
sample(p, count, v, monic) =
{
  vector(count, i,
    my(T);
    until (polisirreducible(T),
      my(g = v^(1 + random(3)) + random(p^2), k = 1 + random(3));
      T = if (monic, 1, p^random(3) * (1 + random(6))) * g^k + p^random(7) * random(4 * v^(poldegree(g^k) - 1)) + p^random(9));
    T);
}

\\ A product of two primes of 300 bits, which no effort splits.
hard = nextprime(2^300) * nextprime(3^190);
setrand(1);

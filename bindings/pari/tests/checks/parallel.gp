\\ Calls inside PARI's workers, and with the library's own threads.

install("threads_started", "l", "threads_started", "./probes.so");
polys = vector(200, k, x^3 + k * x + 2^70 + k);
expected = [vecsort([[pr.e, pr.f] | pr <- idealprimedec(nfinit([T, [2]]), 2)], [2, 1]) | T <- polys];

\\ A small call starts no thread.
before = threads_started();
same(parapply(T -> montes_splitting(T, 2), polys), expected);
check(threads_started() > before && threads_started() <= before + default(nbthreads), threads_started() - before);
montes_default("threads", 2);
before = threads_started();
same(apply(T -> montes_splitting(T, 2), polys), expected);
same(threads_started(), before);
montes_default("threads", 1);

\\ An error in one worker cancels the other wherever it is, also in the calls that compute nothing.
busy(k) = if (k == 4, montes_splitting('x^2 + 1, 4), while (1, montes_version(); montes_default(); montes_splitting('x^2 + 1, k)));
export(busy);
same(Set(vector(300, i, error_of(() -> parapply(busy, [2, 4])))), ["e_PRIME"]);

\\ Ctrl-C is left to the main thread.
install("blocks_ctrl_c", "l", "blocks_ctrl_c", "./probes.so");
same([parapply(k -> montes_version(); blocks_ctrl_c(), [1, 2]), blocks_ctrl_c()], [[1, 1], 0]);
finish(6);

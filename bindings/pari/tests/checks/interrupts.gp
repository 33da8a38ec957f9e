\\ Real signals and stack overflows stop a call, leave gp usable, and leak nothing.

montes_default("factor_effort", 250);
export(hard);
endless() = montes_nfdisc(x^2 - hard);
usable() = same(montes_nfbasis(x^3 - 28), nfbasis(x^3 - 28));

\\ gp's alarm counts whole seconds, so most of these send its signal by hand.
alarmed(f) = iferr(alarm(500, signal_soon("ALRM"); f()), E, E);
stops(f) = my(result = alarmed(f)); same(if (type(result) == "t_ERROR", errname(result)), "e_ALARM", f); usable();

\\ Each call holds a polynomial of 100 KB, so a leak shows at every step. FLINT's caches grow only at some.
steady(heaps, what) = check(vecsort(heaps[^1] - heaps[^#heaps])[(#heaps + 1) \ 2] < 50000, what, heaps);
leaks_nothing(step) = steady(vector(6, i, step(); heap_in_use()), step);
large = (x^2 + x + 1)^2 - 7^300001;
to_lift = large * (x - 2) + 2^521 - 1;
lifting() = montes_factorpadic(to_lift, 2^521 - 1, 250000);
export(to_lift, lifting);
in_workers() = parapply(k -> if (k == 1, lifting(), montes_nfdisc('x^2 - k * hard)), [1, 2, 3]);

same(errname(alarm(1, endless())), "e_ALARM");
leaks_nothing(() -> stops(lifting));
montes_default("threads", 2);
leaks_nothing(() -> stops(lifting));
montes_default("threads", 1);

\\ An error in one worker stops the others.
fails_soon() = my(start = getwalltime()); while (getwalltime() < start + 100,); montes_index('x, 4);
export(fails_soon);
leaks_nothing(() -> same(error_of(() -> parapply(k -> if (k, lifting(), fails_soon()), [1, 0])), "e_PRIME"));

\\ Ctrl-C drops the rest of its line.
went_on = 0; heaps = [];
note_heap() = heaps = concat(heaps, heap_in_use());
signal_soon("INT"); endless(); went_on++;
note_heap();
signal_soon("INT"); lifting(); went_on++;
note_heap();
signal_soon("INT"); in_workers(); went_on++;
note_heap();
signal_soon("INT"); lifting(); went_on++;
note_heap();
signal_soon("INT"); in_workers(); went_on++;
steady(concat(heaps, heap_in_use()), "Ctrl-C");
same(went_on, 0);
usable();

leaks_nothing(() -> same(error_of(() -> montes_primedec(large, 4)), "e_PRIME"));
leaks_nothing(() -> same(#montes_splitting(large, 5) > 0, 1));

\\ The answer has 775 KB.
default(parisize, 600000);
leaks_nothing(() -> same(error_of(() -> montes_factorpadic(x - 1, 2^31 - 1, 200000)), "e_STACK"));
stops(endless);
default(parisizemax, 10^8);
same(matsize(montes_factorpadic(x - 1, 2^31 - 1, 200000)), [1, 2]);
finish(61);

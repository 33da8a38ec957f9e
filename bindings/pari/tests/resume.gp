\\ The break loop lowers the effort, so the call ends once the empty line starts it again.
montes_default("factor_effort", 250);
signal_soon("INT"); montes_nfdisc(x^2 - hard, &U); print("\nresumed with ", #U, " unfactored");
montes_default("factor_effort", 0);

quit

\\ What a user sees: the warning and the help, and nothing when the script is read again.
montes_default("factor_effort", 0);
montes_nfdisc(x^2 - hard) % hard
#montes_nfbasis(x^2 - hard)
montes_index(x^2 - hard) <= 2
montes_nfdisc([x^2 - hard, [hard]]) % hard
print("These four are silent.");
montes_nfdisc(x^2 - hard, &U); U == [hard]
montes_nfdisc([x^2 - hard, [2]]) % hard
montes_nfdisc([x^2 - hard, 100]) % hard
montes_nfdisc([x^2 - 5 * hard^2, [hard]])
iferr(montes_default("thread", 2), E, print(E))
read(getenv("MONTES_GP"))
?montes_version

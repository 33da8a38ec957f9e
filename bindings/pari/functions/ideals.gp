listput(~groups, ["Ideals", [
  ["montes_idealfactor", "GG", "montes_idealfactor(T,x): the factorization matrix of the fractional ideal x, whose primes are those of montes_primedec. x is an element, a row vector of generators, a prime or, if T is an nf, a matrix on its basis. It factors a norm with a bounded effort, which montes_default(\"factor_effort\") sets and addprimes helps; a failure is an error."],
  ["montes_idealchinese", "GGG", "montes_idealchinese(T,x,y): an element b such that b - y[i] has a valuation of at least x[i,2] at the prime x[i,1], and which is integral at all other primes. x is a factorization matrix with no negative exponent, or an ideal."],
  ["montes_idealappr", "GG", "montes_idealappr(T,x): an element whose valuation is exactly x[i,2] at the prime x[i,1], and which is integral at all other primes. x is a factorization matrix, or an ideal."]
]]);

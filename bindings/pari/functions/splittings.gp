listput(~groups, ["At many primes", [
  ["montes_splittings", "GGDG", "montes_splittings(T,a,{b}): the vector of [p, montes_splitting(T,p)] for the prime numbers p from a to b or, without b, for those in the vector a. It is faster than one call for each."]
]]);

listput(~groups, ["Reduced bases, and PARI's nf", [
  ["montes_nfinit", "GD&b", "montes_nfinit(T,{&U}): an nf as from nfinit(T), at the current precision. Its basis is LLL-reduced, and need not be the one that nfinit chooses. If T is not monic over Z the result is [nf,c], where c is the root of T in nf. [T,listP], U and the warning are as in montes_nfdisc."],
  ["montes_nfbasisreduced", "GD&", "montes_nfbasisreduced(T,{&U}): a basis of the ring of integers that is LLL-reduced for the sum of the squares of the embeddings. [T,listP], U and the warning are as in montes_nfdisc."],
  ["montes_polredbest", "GD0,L,", "montes_polredbest(T,{flag=0}): a small monic polynomial P over Z that defines the same field as T. If flag is 1, [P,a], where the polmod a modulo P is a root of T. For [T,listP] the search is in an order that is maximal at listP, and nothing is factored."],
  ["montes_signature", "G", "montes_signature(T): [r1,r2], the numbers of the real roots of T and of the pairs of its other roots."]
]]);

listput(~groups, ["Over the p-adic numbers", [
  ["montes_factorpadic", "GGL", "montes_factorpadic(pol,p,r): the factorization of pol over Q_p to precision r, as from factorpadic: a matrix of the factors, whose leading coefficients are powers of p, and their multiplicities. Coefficients can be p-adic numbers or Mod(c,p^N). Then each factor has only the digits that are true whatever the coefficients stand for, and it is an error if they do not determine the factors."],
  ["montes_polrootspadic", "GGL", "montes_polrootspadic(pol,p,r): the column of the roots of pol in Q_p, to the absolute precision r, or as far as inexact coefficients determine them. It is an error if they do not determine which roots there are."],
  ["montes_newtonpoly", "GG", "montes_newtonpoly(pol,p): the valuations of the roots of pol, from the greatest down, as from newtonpoly. One that inexact coefficients do not determine is given as its bounds [a,b]."]
]]);

listput(~groups, ["Divisors on a curve", [
  ["montes_curveplaces", "GD1,L,Dn", "montes_curveplaces(F,{r=1},{t='t}): the places of degree r of the curve F = 0, as from montes_placedec. A divisor is one place, or a factorization matrix of places and their multiplicities, in which a place can come again."],
  ["montes_curvedivisor", "GGDn", "montes_curvedivisor(F,a,{t='t}): the divisor of the rational function a, which is not 0."],
  ["montes_curvecanonical", "GDn", "montes_curvecanonical(F,{t='t}): the canonical divisor of dt. Its montes_riemannroch, times dt, is a basis of the holomorphic differentials."],
  ["montes_divisordegree", "GGDn", "montes_divisordegree(F,D,{t='t}): the degree of the divisor D."],
  ["montes_divisordim", "GGDn", "montes_divisordim(F,D,{t='t}): the dimension of the Riemann-Roch space L(D), which can be too large to write down."],
  ["montes_riemannroch", "GGDn", "montes_riemannroch(F,D,{t='t}): a basis over F_q of the space L(D) of the functions a with div(a) + D >= 0."],
  ["montes_divisorisprincipal", "GGDn", "montes_divisorisprincipal(F,D,{t='t}): a function whose divisor is D, or 0 if there is none."],
  ["montes_divisorreduce", "GGGDn", "montes_divisorreduce(F,D,A,{t='t}): [E,r,a] with D = E + r*A + div(a), where the divisor E is effective, r is as large as possible, and a is a factorization matrix of functions. The multiplicities of D can be huge."],
  ["montes_placegaps", "GGDn", "montes_placegaps(F,pl,{t='t}): the gaps at the place pl: the k > 0 for which no function has the divisor of poles k*pl."],
  ["montes_placeseries", "GGGLDn", "montes_placeseries(F,a,pl,n,{t='t}): [s,u], where u is a uniformizer at the place pl, and the t_SER s in t has the first n terms of a in powers of u. Its coefficients are those of montes_placemodpr."],
  ["montes_curvelpoly", "G", "montes_curvelpoly(F): the L-polynomial of the curve F = 0, in x. Its value at 1 is the class number."]
]]);

listput(~groups, ["Curves over finite fields", [
  ["montes_genus", "G", "montes_genus(F): the genus of the irreducible plane curve F = 0, whose coefficients are Mods or t_FFELTs, over its full field of constants."],
  ["montes_constantdegree", "G", "montes_constantdegree(F): the degree of the full field of constants of the irreducible curve F = 0 over the field F_q of its coefficients."],
  ["montes_curvecard", "GD1,L,", "montes_curvecard(F,{r=1}): the number of places of degree 1 of the curve F = 0 over the field with q^r elements, which are the points of its smooth model."],
  ["montes_curvedisc", "GDn", "montes_curvedisc(F,{t='t}): the monic discriminant of the integral closure of F_q[t] in the function field of the curve F = 0."],
  ["montes_curvebasis", "GDGDn", "montes_curvebasis(F,{P},{t='t}): a triangular basis of the integral closure of F_q[t] in the function field of the curve F = 0. With a place P, that of the local ring at P."],
  ["montes_placedec", "GGDn", "montes_placedec(F,P,{t='t}): the places of the curve F = 0 above P, which is an irreducible polynomial in t or oo. Each is [P,a,e,f,d]: a has valuation 1 there and 0 at the others, and d is the exponent of the different."],
  ["montes_placeindex", "GGDn", "montes_placeindex(F,P,{t='t}): the exponent of the place P of F_q(t) in the index of F."],
  ["montes_placediscval", "GGDn", "montes_placediscval(F,P,{t='t}): the exponent of the place P of F_q(t) in the discriminant of the function field of the curve F = 0."],
  ["montes_placevaluations", "GGGDn", "montes_placevaluations(F,a,P,{t='t}): the valuations of the rational function a at the places above P, in the order of montes_placedec."],
  ["montes_placefactor", "GGLDn", "montes_placefactor(F,P,r,{t='t}): the irreducible factors of F over the completion of F_q(t) at P, modulo P^r, in the order of montes_placedec. At oo they are modulo t^-r."]
]]);

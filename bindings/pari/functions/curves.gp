listput(~groups, ["Curves over finite fields", [
  ["montes_genus", "G", "montes_genus(F): the genus of the irreducible plane curve F = 0, whose coefficients are Mods or t_FFELTs, over its full field of constants."],
  ["montes_constantdegree", "G", "montes_constantdegree(F): the degree of the full field of constants of the irreducible curve F = 0 over the field F_q of its coefficients."],
  ["montes_curvecard", "GD1,L,", "montes_curvecard(F,{r=1}): the number of places of degree 1 of the curve F = 0 over the field with q^r elements, which are the points of its smooth model."],
  ["montes_curvedisc", "GDn", "montes_curvedisc(F,{t='t}): the monic discriminant of the integral closure of F_q[t] in the function field of the curve F = 0."],
  ["montes_curvebasis", "GDGDn", "montes_curvebasis(F,{P},{t='t}): a triangular basis of the integral closure of F_q[t] in the function field of the curve F = 0. With a place P, that of the local ring at P."],
  ["montes_placedec", "GDGDn", "montes_placedec(F,{P},{t='t}): the places of the curve F = 0 above P, which is an irreducible polynomial in t or oo. Each is [P,a,e,f,d]: a has valuation 1 there and 0 at the others, and d is the exponent of the different. For a vector of places, or without P for those of the discriminant of F, the vector of [P, montes_placedec(F,P)]."],
  ["montes_placeindex", "GGDn", "montes_placeindex(F,P,{t='t}): the exponent of the place P of F_q(t) in the index of F."],
  ["montes_placediscval", "GGDn", "montes_placediscval(F,P,{t='t}): the exponent of the place P of F_q(t) in the discriminant of the function field of the curve F = 0."],
  ["montes_placevaluations", "GGGDn", "montes_placevaluations(F,a,P,{t='t}): the valuations of the rational function a at the places above P, in the order of montes_placedec. If a is a row vector of functions, one such vector for each."],
  ["montes_placeval", "GGGDn", "montes_placeval(F,a,pl,{t='t}): the valuation of the rational function a at the place pl of montes_placedec, or +oo."],
  ["montes_placemodpr", "GGGDn", "montes_placemodpr(F,a,pl,{t='t}): the value of a at the place pl, as a t_FFELT, or of each entry of the row vector a. At a place of degree 1 it lies in the field of the t_FFELTs of F. A pole is the error e_INV."],
  ["montes_placemodprlift", "GGGDn", "montes_placemodprlift(F,x,pl,{t='t}): a function whose montes_placemodpr is x."],
  ["montes_placefactor", "GGLDn", "montes_placefactor(F,P,r,{t='t}): the irreducible factors of F over the completion of F_q(t) at P, modulo P^r, in the order of montes_placedec. At oo they are modulo t^-r."]
]]);

"""Sage's function fields: the genus, places, Riemann-Roch spaces, series and the zeta function.

Sage's own places need its maximal orders, which take far longer than all of this. So a place or a divisor
comes as the package's, and one of Sage's is accepted too.
"""

import math
from typing import Any

from sage.misc.sage_eval import sage_eval
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.laurent_series_ring import LaurentSeriesRing

from .. import _foreign
from .._divisor import Divisor, Summand
from .._foreign import curves
from .._function import Function
from .._function_field import FunctionField
from .._genus import genus_over_q
from .._places import Place


def _field_of(F: Any) -> FunctionField:
    if not curves.is_function_field(F):
        raise _foreign.refusal(F, "a function field of Sage")
    return FunctionField(F)


def _divisor_of(D: Any) -> Divisor:
    if isinstance(D, Summand):
        if D.divisor().field._parent is None:
            raise TypeError("the divisor is not on a function field of Sage: use its own methods")
        return D.divisor()
    if curves.terms(D) is None:
        raise _foreign.refusal(D, "a divisor or a place")
    return _field_of(D.parent().function_field()).divisor(D)


def _to_function(f: Function) -> Any:
    F = f.field._parent
    storeys, k = curves.storeys(F), F.constant_base_field()
    if len(storeys) > 2:
        # Only the library's text is in the generators of a tower.
        generators = {it.variable_name(): F(it.gen()) for it in storeys}
        return F(sage_eval(str(f), {f.field.generator: k.gen(), **generators}))
    K = storeys[0]

    def in_t(scalars: Any) -> Any:
        return K(k[K.variable_name()]([k(list(c) if isinstance(c, tuple) else c) for c in scalars]))

    below = in_t(f.denominator)
    coefficients = [in_t(row) / below for row in f.numerator]
    return sum(coefficients, K.zero()) if F is K else F(F.polynomial_ring()(coefficients))


def genus(F: Any) -> Any:
    """The genus of a function field over a finite field or Q, or of the plane curve with a polynomial."""
    if curves.is_over_rationals(F):
        return ZZ(genus_over_q(F)[0])
    return ZZ(FunctionField(F).genus())


def L_polynomial(F: Any, name: str = "t") -> Any:
    """The numerator of the zeta function."""
    return ZZ[name](list(FunctionField(F).l_polynomial().numerators))


def class_number(F: Any) -> Any:
    """The number of classes of divisors of degree 0."""
    return ZZ(FunctionField(F).class_number())


def places(F: Any, degree: int = 1) -> list[Place]:
    """The places of a degree, as the package's."""
    return list(_field_of(F).places(degree))


def divisor(F: Any, value: Any) -> Divisor:
    """The package's divisor for text, for a function, or for a divisor or a place of Sage."""
    field = _field_of(F)
    is_function = _foreign.owns(value) and curves.terms(value) is None and _foreign.integer(value) != 0
    return field.divisor(field(value) if is_function else value)


def riemann_roch_basis(D: Any) -> list[Any]:
    """A basis of L(D) over the finite field, as elements of Sage's function field."""
    return list(map(_to_function, _divisor_of(D).basis()))


def series(f: Any, P: Any, terms: int = 20, uniformizer: Any = None, name: str = "s") -> Any:
    """The Laurent series of f at a place, in a uniformizer that is by default the place's `uniformizer()`.

    At a place of degree 1 it is over the finite field of the curve, and otherwise over one with the place's
    `residue_modulus()`.
    """
    place = _divisor_of(P).as_place()
    found, k = place.series(f, terms, uniformizer), place.field._parent.constant_base_field()
    if place.degree > 1:
        modulus = place.residue_modulus()
        k = GF(ZZ(place.p) ** modulus.degree, "z", modulus=GF(place.p)["x"](list(modulus.numerators)))
    ring = LaurentSeriesRing(k, name)
    if found.valuation == math.inf:
        return ring.zero()
    coefficients = [
        k(list(c.numerators)) if k.degree() > 1 else k(c.coefficient(0)) for c in found.coefficients
    ]
    return ring(coefficients).add_bigoh(len(coefficients)).shift(found.valuation)

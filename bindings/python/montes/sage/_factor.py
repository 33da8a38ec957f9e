"""Factorization over Q_p."""

from typing import Any

from sage.rings.integer_ring import ZZ
from sage.rings.padics.factory import Qp
from sage.structure.factorization import Factorization

from .._foreign.from_sage import is_polynomial
from .._foreign.inexact import inexact
from .._integers import exact, unsigned
from .._padic import InexactFactor, PadicFactor, padic_factorization
from .._poly import Poly, PolyLike
from ..errors import InvalidArgumentError, NotPrimeError
from ._fields import to_polynomial


def _monic(factor: PadicFactor, ring: Any, precision: int) -> Any:
    primitive, base = to_polynomial(factor.poly), ring.base_ring()
    if isinstance(factor, InexactFactor):
        precision = min(precision, factor.precision - primitive.leading_coefficient().valuation(base.prime()))
    *lower, _ = primitive.monic()
    return ring([*(base(c, absprec=precision) for c in lower), 1])


def factor(f: PolyLike, p: Any, prec: int = 10) -> Any:
    """The `Factorization` of a polynomial over Q or Q_p into monic factors over `Qp(p, prec)`.

    For p-adic coefficients, a factor has only the digits that hold for all that they could be.
    """
    given = inexact(f)
    rational = to_polynomial(Poly(given.coefficients if given else f))
    p, prec = ZZ(exact(p, "a prime number")), unsigned(prec, "the precision")
    if not rational or not prec:
        raise InvalidArgumentError("the polynomial and the precision must not be 0")
    if not p.is_pseudoprime():
        raise NotPrimeError(f"{p} is not prime")
    if given:
        given.require_prime(p)
    precisions = given.precisions if given else [None] * (rational.degree() + 1)
    name = f.variable_name() if is_polynomial(f) else "x"  # type: ignore[union-attr]
    ring = Qp(p, prec, check=False)[name]
    # Making a factor monic divides it by a power of p, which is at most that in this denominator.
    lost = rational.monic().denominator().valuation(p)
    found = padic_factorization(f if given else rational, p, prec + lost) if len(precisions) > 1 else ()
    factors = [(_monic(g, ring, prec), ZZ(g.multiplicity)) for g in found]
    unit = ring.base_ring()(rational.leading_coefficient())
    if precisions[-1] is not None:
        unit = unit.add_bigoh(precisions[-1])
    # Distinct factors can agree to this precision, so they must not be merged.
    return Factorization(factors, unit, simplify=False)

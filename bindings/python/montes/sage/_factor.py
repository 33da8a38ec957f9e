"""Factorization over Q_p."""

from typing import Any

from sage.rings.integer_ring import ZZ
from sage.rings.padics.factory import Qp
from sage.rings.rational_field import QQ
from sage.structure.factorization import Factorization

from .._foreign.from_sage import is_polynomial
from .._integers import exact, unsigned
from .._padic import padic_factorization
from .._poly import Poly, PolyLike
from ..errors import InvalidArgumentError, NotPrimeError
from ._fields import to_polynomial


def _monic(factor: Poly, ring: Any, precision: int) -> Any:
    *lower, _ = to_polynomial(factor).monic()
    return ring([*(ring.base_ring()(c, absprec=precision) for c in lower), 1])


def factor(f: PolyLike, p: Any, prec: int = 10) -> Any:
    """The `Factorization` of a polynomial over Q into monic factors over `Qp(p, prec)`."""
    rational, p, prec = (
        to_polynomial(Poly(f)),
        ZZ(exact(p, "a prime number")),
        unsigned(prec, "the precision"),
    )
    if not rational or not prec:
        raise InvalidArgumentError("the polynomial and the precision must not be 0")
    if not p.is_pseudoprime():
        raise NotPrimeError(f"{p} is not prime")
    name = f.variable_name() if is_polynomial(f) else "x"  # type: ignore[union-attr]
    ring = Qp(p, prec, check=False)[name]
    # Making a factor monic divides it by a power of p, which is at most that in this denominator.
    lost = rational.monic().denominator().valuation(p)
    found = padic_factorization(rational, p, prec + lost) if rational.degree() > 0 else ()
    factors = [(_monic(g.poly, ring, prec), ZZ(g.multiplicity)) for g in found]
    # Distinct factors can agree to this precision, so they must not be merged.
    return Factorization(factors, ring.base_ring()(QQ(rational.leading_coefficient())), simplify=False)

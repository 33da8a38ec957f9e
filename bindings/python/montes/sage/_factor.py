"""Factorization: of polynomials over Q_p, and of ideals."""

from collections.abc import Iterable
from typing import Any

from sage.rings.integer_ring import ZZ
from sage.rings.padics.factory import Qp
from sage.structure.factorization import Factorization

from .._foreign.from_sage import is_polynomial
from .._foreign.inexact import inexact
from .._integers import exact, unsigned
from .._padic import InexactFactor, PadicFactor, padic_factorization
from .._poly import IntLike, Poly, PolyLike
from ..errors import InvalidArgumentError, NotPrimeError
from ._fields import to_polynomial
from ._primes import factor_ideal


def _monic(factor: PadicFactor, ring: Any, precision: int) -> Any:
    primitive, base = to_polynomial(factor.poly), ring.base_ring()
    if isinstance(factor, InexactFactor):
        precision = min(precision, factor.precision - primitive.leading_coefficient().valuation(base.prime()))
    *lower, _ = primitive.monic()
    return ring([*(base(c, absprec=precision) for c in lower), 1])


def factor(f: Any, p: Any = None, prec: int | None = None, *, known_primes: Iterable[IntLike] = ()) -> Any:
    """The `Factorization` of a polynomial over Q or Q_p into monic factors over `Qp(p, prec)`.

    `prec` is 10 by default. For p-adic coefficients, a factor has only the digits that hold for all that they
    could be.

    Without p, it is that of an ideal or an element of a number field into prime ideals. This has to factor an
    integer, and can raise FactoringFailedError. `known_primes` are divided out first.
    """
    if p is None:
        if prec is not None:
            raise TypeError("`prec` is for a polynomial, and needs p")
        return factor_ideal(f, known_primes)
    if list(known_primes):
        raise TypeError("`known_primes` are for an ideal, which takes no p")
    return _factor_padic(f, p, 10 if prec is None else prec)


def _factor_padic(f: PolyLike, p: Any, prec: int) -> Any:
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

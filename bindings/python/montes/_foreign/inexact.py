"""Polynomials of Sage and cypari2 with p-adic coefficients."""

import math
from typing import Any, NamedTuple

from ..errors import InvalidArgumentError
from . import from_pari, from_sage
from .base import is_a


class Inexact(NamedTuple):
    """A polynomial over Q_p. Both lists start at the constant, and a precision of None is exact."""

    p: int
    coefficients: list[Any]
    precisions: list[int | None]

    def require_prime(self, p: int) -> None:
        if p != self.p:
            raise InvalidArgumentError("the coefficients are p-adic for another prime")


def _from_sage(polynomial: Any) -> Inexact | None:
    base = polynomial.base_ring()
    if not is_a(base, "sage.rings.abc", "pAdicRing", "pAdicField"):
        return None
    if base.base_ring() is not base:
        raise TypeError(f"expected a polynomial over Q_p, not over {base}")
    if base.is_relaxed():
        raise TypeError("a relaxed p-adic number has no fixed precision: convert to Qp(p, prec)")
    if base.is_floating_point():
        raise TypeError("a floating-point p-adic number tracks no precision: convert to Qp(p, prec)")
    entries = polynomial.list()
    precisions = (c.precision_absolute() for c in entries)
    known = [None if n == math.inf else int(n) for n in precisions]
    return Inexact(int(base.prime()), [c.lift() for c in entries], known)


def _from_pari(polynomial: Any) -> Inexact | None:
    entries = list(polynomial.Vecrev())
    primes = {int(c.padicprime()) for c in entries if c.type() == "t_PADIC"}
    if len(primes) > 1:
        raise InvalidArgumentError("the coefficients are p-adic for different primes")
    if not primes:
        return None
    [p] = primes
    known = [int(c.padicprec(p)) if c.type() == "t_PADIC" else None for c in entries]
    return Inexact(p, [c if n is None else c.lift() for c, n in zip(entries, known, strict=True)], known)


def inexact(value: Any) -> Inexact | None:
    """The value, if it is a polynomial with p-adic coefficients."""
    if from_sage.is_polynomial(value):
        return _from_sage(value)
    return _from_pari(value) if from_pari.owns(value) and value.type() == "t_POL" else None

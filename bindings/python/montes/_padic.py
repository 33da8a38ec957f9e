"""Polynomials over Q_p, whose coefficients can be inexact: their factors, roots and slopes."""

import math
from collections.abc import Sequence
from fractions import Fraction
from itertools import zip_longest
from typing import SupportsIndex, TypeAlias

from ._foreign.inexact import inexact
from ._integers import read_int, signed, unsigned
from ._native import Handle, ask, encode, lib
from ._options import current
from ._poly import IntLike, Poly, PolyLike, ask_poly, read_poly, write_poly, write_prime
from ._stored import Record
from .errors import LimitExceededError

KnownTo: TypeAlias = SupportsIndex | Sequence[SupportsIndex | None] | None
"""The absolute precision of all coefficients, or of each from the constant up. None is exact."""


class PadicFactor(Record, kind="PadicFactor", stored="poly ramification_index residue_degree multiplicity"):
    """An irreducible factor over Q_p, with e and f of the extension that it defines."""

    poly: Poly
    ramification_index: int
    residue_degree: int
    multiplicity: int


class InexactFactor(
    PadicFactor, kind="InexactFactor", stored="poly ramification_index residue_degree multiplicity precision"
):
    """A factor of an inexact polynomial. Modulo p^precision it holds for all that the polynomial could be."""

    precision: int


class PadicRoot(Record, kind="PadicRoot", stored="value precision multiplicity"):
    """The root value + O(p^precision)."""

    value: int | Fraction
    precision: int
    multiplicity: int


class PadicSlope(Record, kind="PadicSlope", stored="count at_least at_most"):
    """Bounds on the valuations of `count` roots, where p has valuation 1. Only infinities are floats."""

    count: int
    at_least: Fraction | float
    at_most: Fraction | float

    @property
    def valuation(self) -> Fraction | float | None:
        """The valuation of these roots, or None if it is not determined."""
        return self.at_least if self.at_least == self.at_most else None


def _precision(value: SupportsIndex | None) -> int:
    if value is None:
        return int(lib.MONTES_INFINITY)
    if (precision := signed(value, "a precision")) == lib.MONTES_INFINITY:
        raise LimitExceededError("the precision of a coefficient is above the limit")
    return precision


def _write_padic(f: PolyLike, p: IntLike, known_to: KnownTo) -> Handle:
    if isinstance(known_to, Sequence):
        each, common = [_precision(value) for value in known_to], _precision(None)
    else:
        each, common = [], _precision(known_to)
    if found := inexact(f):
        found.require_prime(read_int(write_prime(p)))
        pairs = zip_longest(each, map(_precision, found.precisions), fillvalue=_precision(None))
        f, each = found.coefficients, [min(*pair, common) for pair in pairs]
    if isinstance(f, str) and not each:
        return ask(lib.montes_padic_poly_parse, encode(f), write_prime(p), common, current())
    return ask(lib.montes_padic_poly_new, write_poly(f), write_prime(p), each, len(each), common, current())


def padic_factorization(
    f: PolyLike, p: IntLike, precision: SupportsIndex, *, known_to: KnownTo = None
) -> tuple[PadicFactor, ...]:
    """Factors f over Q_p, modulo p^precision. f may have content and repeated factors.

    Each factor is normalised as by `Prime.padic_factor`. If f is text with `O(p^k)`, or has p-adic
    coefficients of Sage or cypari2, or if `known_to` gives a precision, each is an `InexactFactor`, and
    UndeterminedError says that more digits are needed.
    """
    digits, poly = unsigned(precision, "the precision"), _write_padic(f, p, known_to)
    found = ask(lib.montes_padic_poly_factorize, poly, digits, current())
    is_exact = known_to is None and ask(lib.montes_padic_poly_is_exact, poly)

    def factor(i: int) -> PadicFactor:
        values = {
            "poly": ask_poly(lib.montes_padic_factorization_factor, found, i),
            "ramification_index": ask(lib.montes_padic_factorization_ramification_index, found, i),
            "residue_degree": ask(lib.montes_padic_factorization_residue_degree, found, i),
            "multiplicity": ask(lib.montes_padic_factorization_multiplicity, found, i),
        }
        if is_exact:
            return PadicFactor._of(**values)
        return InexactFactor._of(**values, precision=ask(lib.montes_padic_factorization_precision, found, i))

    return tuple(map(factor, range(ask(lib.montes_padic_factorization_count, found))))


def padic_roots(
    f: PolyLike, p: IntLike, precision: SupportsIndex, *, known_to: KnownTo = None
) -> tuple[PadicRoot, ...]:
    """The roots of f in Q_p, modulo p^precision or as far as they are known.

    f is as for `padic_factorization`.
    """
    digits = unsigned(precision, "the precision")
    found = ask(lib.montes_padic_poly_roots, _write_padic(f, p, known_to), digits, current())

    def root(i: int) -> PadicRoot:
        value, known = ask(lib.montes_padic_roots_root, found, i)
        multiplicity = ask(lib.montes_padic_roots_multiplicity, found, i)
        return PadicRoot._of(
            value=read_poly(value).coefficient(0), precision=known, multiplicity=multiplicity
        )

    return tuple(map(root, range(ask(lib.montes_padic_roots_count, found))))


def _bound(numerator: int, denominator: int) -> Fraction | float:
    return Fraction(numerator, denominator) if denominator else numerator * math.inf


def padic_slopes(f: PolyLike, p: IntLike, *, known_to: KnownTo = None) -> tuple[PadicSlope, ...]:
    """The valuations of all roots of f, from the least up, as far as they are determined."""
    found = ask(lib.montes_padic_poly_slopes, _write_padic(f, p, known_to), current())
    return tuple(
        PadicSlope._of(
            count=ask(lib.montes_padic_slopes_root_count, found, i),
            at_least=_bound(*ask(lib.montes_padic_slopes_at_least, found, i)),
            at_most=_bound(*ask(lib.montes_padic_slopes_at_most, found, i)),
        )
        for i in range(ask(lib.montes_padic_slopes_count, found))
    )

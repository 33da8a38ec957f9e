"""Exact numbers and polynomials of other libraries, as Python's own. None of those libraries is imported."""

import contextlib
import numbers
import operator
import sys
from collections.abc import Iterable
from fractions import Fraction
from typing import Any, TypeVar

from .errors import InvalidArgumentError

T = TypeVar("T")


def _is(value: object, module: str, *names: str) -> bool:
    """A value can have a library's type only once that library is loaded."""
    loaded = sys.modules.get(module)
    return any(isinstance(value, getattr(loaded, name, ())) for name in names)


def rational(value: Any) -> int | Fraction | None:
    """The value, if it is an exact rational number."""
    with contextlib.suppress(TypeError):
        return operator.index(value)
    if isinstance(value, numbers.Rational) or _is(value, "flint", "fmpq"):
        return Fraction(operator.index(value.numerator), operator.index(value.denominator))
    return None


def refusal(value: object, expected: str) -> TypeError:
    found = type(value).__name__
    if isinstance(value, numbers.Number) and not isinstance(value, numbers.Rational):
        return TypeError(f"expected {expected}, but a {found} is not exact: use an int or a Fraction")
    return TypeError(f"expected {expected}, not {found}")


def listed(values: Iterable[T], what: str) -> list[T]:
    """The entries of an ordered or unordered collection. Text would give its characters."""
    if isinstance(values, str | bytes) or not isinstance(values, Iterable):
        raise TypeError(f"{what} must be a list, not {type(values).__name__}")
    return list(values)


def is_list(value: object) -> bool:
    """Other sequences, such as numpy.poly1d, may put the leading coefficient first."""
    return isinstance(value, list | tuple | range) or (
        _is(value, "numpy", "ndarray") and getattr(value, "ndim", 0) == 1
    )


def coefficients(value: Any) -> Iterable[object] | None:
    """The coefficients from the constant up, if the value is a list or another library's polynomial."""
    found: Iterable[object] | None = None
    if is_list(value):
        found = value
    elif _is(value, "flint", "fmpz_poly", "fmpq_poly"):
        found = value.coeffs()
    elif _is(value, "sympy", "Poly", "Expr"):
        found = _sympy_coefficients(value)
    return found


def _sympy_coefficients(value: Any) -> list[object]:
    sympy = sys.modules["sympy"]
    if isinstance(value, sympy.Poly):
        if value.domain.characteristic() != 0:
            raise TypeError(f"expected a polynomial over Q, not over {value.domain}")
        if value.is_univariate and value.gen.is_Symbol:
            return list(reversed(value.all_coeffs()))
        value = value.as_expr()
    if value.has(sympy.Float):
        raise refusal(next(iter(value.atoms(sympy.Float))), "a polynomial over Q")
    symbols = sorted(value.free_symbols, key=str)
    if len(symbols) > 1:
        raise InvalidArgumentError(f"a polynomial has one variable, but this has {symbols}")
    try:
        return _sympy_coefficients(sympy.Poly(value, *symbols)) if symbols else [value]
    except sympy.BasePolynomialError as error:
        raise InvalidArgumentError(f"the expression is not a polynomial: {error}") from None

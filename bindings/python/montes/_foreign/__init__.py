"""Exact numbers, polynomials and fields of other libraries, as Python's own. None of those is imported.

An object is read whole or refused. A residue is no integer, and a polynomial over another ring is none over
Q, even if its coefficients look rational.
"""

import numbers
import operator
from collections.abc import Iterable
from fractions import Fraction
from types import ModuleType
from typing import Any, TypeVar

from . import from_pari, from_sage, from_sympy
from .base import Coefficients, Constant, Quotient, is_a, refusal

__all__ = [
    "coefficients",
    "field_polynomial",
    "integer",
    "is_list",
    "listed",
    "owns",
    "quotient",
    "rational",
    "refusal",
    "to_text",
    "variable_of",
]

T = TypeVar("T")


def _reader(value: object) -> ModuleType | None:
    return next((reader for reader in (from_sage, from_pari, from_sympy) if reader.owns(value)), None)


def owns(value: object) -> bool:
    """Whether the value is of a library whose objects name their variables."""
    return _reader(value) is not None


def _is_residue(value: object) -> bool:
    return (
        is_a(value, "flint", "nmod", "fmpz_mod", "fq_default")
        or is_a(value, "sympy.polys.domains.modularinteger", "ModularInteger")
        or (from_sage.owns(value) and not isinstance(value, numbers.Rational))
    )


def integer(value: Any) -> int | None:
    """The value, if it is an integer."""
    if type(value) is int:
        return value
    try:
        return (
            operator.index(value) if isinstance(value, numbers.Rational) or not _is_residue(value) else None
        )
    except TypeError:
        return None


def rational(value: Any) -> int | Fraction | None:
    """The value, if it is an exact rational number."""
    if (whole := integer(value)) is not None:
        return whole
    if isinstance(value, numbers.Rational) or is_a(value, "flint", "fmpq") or from_pari.is_fraction(value):
        # In Sage and cypari2 these are methods.
        parts = (part() if callable(part) else part for part in (value.numerator, value.denominator))
        return Fraction(*map(operator.index, parts))
    return None


def _has_coefficients(value: Any) -> bool:
    if from_pari.owns(value):
        return not from_pari.is_vector(value)
    return is_a(value, "sage.structure.element", "RingElement") or is_a(
        value, "flint", "fmpz_poly", "fmpq_poly"
    )


def listed(values: Iterable[T], what: str) -> list[T]:
    """The entries of an ordered or unordered collection. Text would give its characters, and a polynomial or
    a series its coefficients."""
    if isinstance(values, str | bytes) or not isinstance(values, Iterable) or _has_coefficients(values):
        raise TypeError(f"{what} must be a list, not {type(values).__name__}")
    return list(values)


def is_list(value: Any) -> bool:
    """Other sequences, such as numpy.poly1d, may put the leading coefficient first. Arrays of other
    libraries may be over a finite field."""
    return isinstance(value, list | tuple | range) or (
        is_a(value, "numpy", "ndarray") and type(value).__module__.startswith("numpy") and value.ndim == 1
    )


def coefficients(value: Any) -> Coefficients | None:
    """The coefficients, if the value is a list or another library's polynomial."""
    found: Coefficients | None = None
    if is_list(value):
        found = value
    elif is_a(value, "flint", "fmpz_poly", "fmpq_poly"):
        found = value.coeffs()
    elif reader := _reader(value):
        found = reader.coefficients(value)
    return found


def quotient(value: object) -> Quotient:
    """An element of a field, taken apart if it is another library's rational function or knows its field."""
    reader = _reader(value)
    return (reader and reader.quotient(value)) or Quotient(value)


def variable_of(value: Any) -> str | None:
    """The name of the root of another library's number field, or of the variable of its polynomial."""
    reader = _reader(value)
    return reader.variable_of(value) if reader else None


def to_text(value: Any, constant: Constant) -> str:
    """Another library's polynomial or rational function as text, which keeps the names of its variables."""
    if (reader := _reader(value)) is None:
        raise refusal(value, "a polynomial")
    return str(reader.to_text(value, constant))


def field_polynomial(value: Any) -> Any:
    """The polynomial over Q of another library's number field. Any other value stays as it is."""
    if from_sage.owns(value):
        return from_sage.field_polynomial(value)
    return from_pari.field_polynomial(value) if from_pari.owns(value) else value

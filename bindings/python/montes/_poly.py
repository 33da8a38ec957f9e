"""Polynomials over Q, which also stand for the elements of fields."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any, Protocol, SupportsIndex, TypeAlias

from . import _foreign
from ._integers import exact, from_limbs, read_int, to_limbs, unsigned, write_int
from ._native import Handle, ask, call, decode, encode, ffi, lib
from ._options import current
from ._stored import Stored, cached
from .errors import InvalidArgumentError


class _Rational(Protocol):
    @property
    def numerator(self) -> Any: ...
    @property
    def denominator(self) -> Any: ...


class _FlintPolynomial(Protocol):
    def coeffs(self) -> Any: ...


class _SympyObject(Protocol):
    @property
    def free_symbols(self) -> Any: ...


Number: TypeAlias = SupportsIndex | _Rational
IntLike: TypeAlias = SupportsIndex | str
"""An integer, or text such as "10^69+9"."""


class Poly(Stored, kind="Poly", stored="numerators denominator"):
    """A polynomial over Q. As an element of a field, it stands for its value at the field's root.

    It is made from text, a rational number, a list of coefficients with the constant first, or a
    polynomial of python-flint, SymPy, Sage or cypari2.
    Every function that takes a Poly takes those too.
    """

    _origin: Any = None
    """The field that gave it as an element. A tower over that field reads it there."""

    def __init__(self, value: "PolyLike") -> None:
        vars(self)["_handle"] = write_poly(value)

    @staticmethod
    def from_coefficients(coefficients: Sequence[Number | str] | str, *, descending: bool = False) -> "Poly":
        """Reads a list, or text such as "[4, 0, 1/2]". The constant comes first, unless `descending`."""
        if isinstance(coefficients, str):
            order = (
                lib.MONTES_COEFFICIENT_ORDER_DESCENDING
                if descending
                else lib.MONTES_COEFFICIENT_ORDER_ASCENDING
            )
            return ask_poly(lib.montes_poly_parse_coefficients, encode(coefficients), order, current())
        if not _foreign.is_list(coefficients):
            raise _foreign.refusal(coefficients, "a list of coefficients")
        return Poly(coefficients[::-1] if descending else coefficients)

    @cached
    def _handle(self) -> Handle:
        return _from_numerators(self.numerators, self.denominator)

    @cached
    def numerators(self) -> tuple[int, ...]:
        """The coefficients times `denominator`, the constant first."""
        sizes = ffi.new("int64_t[]", self.degree + 1)
        limbs = ffi.new("uint64_t[]", ask(lib.montes_poly_limb_count, self._handle))
        call(lib.montes_poly_to_limbs, self._handle, len(sizes), len(limbs), sizes, limbs)
        return tuple(from_limbs(sizes, limbs))

    @cached
    def denominator(self) -> int:
        """The least positive common denominator of the coefficients."""
        return read_int(ask(lib.montes_poly_denominator, self._handle))

    @cached
    def coefficients(self) -> tuple[int | Fraction, ...]:
        """The coefficients, the constant first. Those that are integers are ints, and zero has none."""
        if self.denominator == 1:
            return self.numerators
        return tuple(self.coefficient(i) for i in range(self.degree + 1))

    @cached
    def degree(self) -> int:
        """The degree, or -1 for zero."""
        return int(ask(lib.montes_poly_degree, self._handle))

    def coefficient(self, i: int) -> int | Fraction:
        """The coefficient of x^i."""
        parts = ask(lib.montes_poly_coefficient, self._handle, unsigned(i, "the degree"))
        numerator, denominator = map(read_int, parts)
        return numerator if denominator == 1 else Fraction(numerator, denominator)

    def to_text(self, variable: str = "x") -> str:
        """The polynomial as PARI/GP reads it."""
        return decode(ask(lib.montes_poly_to_text, self._handle, encode(variable), current()))

    def to_flint(self) -> Any:
        """The polynomial as python-flint's `fmpq_poly`."""
        import flint

        return flint.fmpq_poly(list(self.numerators), self.denominator)

    def to_sympy(self, variable: Any = "x") -> Any:
        """The polynomial as a `sympy.Poly` in a symbol, or in the symbol with a name."""
        import sympy

        symbol = sympy.Symbol(variable) if isinstance(variable, str) else variable
        return sympy.Poly([sympy.Rational(n, self.denominator) for n in reversed(self.numerators)], symbol)

    def __str__(self) -> str:
        return self.to_text()

    def __repr__(self) -> str:
        return f"Poly({self.to_text()!r})"

    def __bool__(self) -> bool:
        return self.degree >= 0

    def __eq__(self, other: object) -> bool:
        handle = _operand(other)
        return NotImplemented if handle is None else bool(ask(lib.montes_poly_equal, self._handle, handle))

    def __hash__(self) -> int:
        return hash(self.coefficient(0) if self.degree <= 0 else self._values())

    def __add__(self, other: "Poly | Number") -> "Poly":
        return _combine(lib.montes_poly_add, self, other)

    def __sub__(self, other: "Poly | Number") -> "Poly":
        return _combine(lib.montes_poly_subtract, self, other)

    def __rsub__(self, other: Number) -> "Poly":
        return _combine(lib.montes_poly_subtract, other, self)

    def __mul__(self, other: "Poly | Number") -> "Poly":
        return _combine(lib.montes_poly_multiply, self, other)

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> "Poly":
        return 0 - self

    def __truediv__(self, other: Number) -> "Poly":
        divisor = _foreign.rational(other)
        return NotImplemented if divisor is None else self * Fraction(divisor.denominator, divisor.numerator)

    def __pow__(self, exponent: int) -> "Poly":
        power = Poly(1)
        for bit in f"{unsigned(exponent, 'the exponent'):b}":
            power = power * power * self if bit == "1" else power * power
        return power


PolyLike: TypeAlias = Poly | str | Number | Sequence[Number | str] | _FlintPolynomial | _SympyObject
"""Whatever `Poly` is made from."""


def _operand(value: object) -> Handle | None:
    if isinstance(value, Poly):
        return value._handle
    number = _foreign.rational(value)
    return None if number is None else _from_numerators([number.numerator], number.denominator)


def _combine(function: Any, a: object, b: object) -> Poly:
    left, right = _operand(a), _operand(b)
    if left is None or right is None:
        return NotImplemented  # type: ignore[no-any-return]
    return ask_poly(function, left, right, current())


def _from_numerators(numerators: Sequence[int], denominator: int) -> Handle:
    sizes, limbs = to_limbs(numerators)
    below = ffi.NULL if denominator == 1 else write_int(denominator)
    return ask(lib.montes_poly_from_limbs, sizes, len(sizes), limbs, len(limbs), below)


def _coefficient(value: object) -> int | Fraction:
    if type(value) is int:
        return value
    if isinstance(value, str):
        if (constant := Poly(value)).degree > 0:
            raise InvalidArgumentError("a coefficient must be a number, but one has a variable")
        return constant.coefficient(0)
    if (number := _foreign.rational(value)) is None:
        raise _foreign.refusal(value, "a rational coefficient")
    return number


def write_poly(value: PolyLike) -> Handle:
    if isinstance(value, str):
        return ask(lib.montes_poly_parse, encode(value), current())
    if (entries := _foreign.coefficients(value)) is not None:
        numbers = [_coefficient(entry) for entry in entries]
        common = math.lcm(*{number.denominator for number in numbers})
        return _from_numerators([n.numerator * (common // n.denominator) for n in numbers], common)
    if (handle := _operand(value)) is None:
        raise _foreign.refusal(value, "a polynomial over Q")
    return handle


def write_prime(p: IntLike) -> Handle:
    if isinstance(p, str):
        return ask(lib.montes_int_parse, encode(p), current())
    return write_int(exact(p, "a prime number"))


def write_primes(primes: Iterable[IntLike]) -> list[Handle]:
    return [write_prime(p) for p in _foreign.listed(primes, "the primes")]


def read_poly(handle: Handle) -> Poly:
    return Poly._of(_handle=handle)


def ask_poly(function: Any, *inputs: object) -> Poly:
    return read_poly(ask(function, *inputs))

"""Polynomials in x over F_q(t)."""

from typing import TYPE_CHECKING, TypeAlias

from ._native import Handle, ask, decode, encode, lib
from ._options import current, redoing
from ._poly import ask_poly
from ._stored import Stored, cached

if TYPE_CHECKING:
    from ._function_field import FunctionField

Scalar: TypeAlias = int | tuple[int, ...]
"""An element of F_q: a number from 0 to p - 1, or for q = p^k its k coefficients in `a`."""


class Function(Stored, kind="Function", stored="field _text"):
    """An element of a function field, a local factor, or a place of F_q(t). Calling the field makes one."""

    field: "FunctionField"

    @classmethod
    def _read(cls, field: "FunctionField", handle: Handle) -> "Function":
        return cls._of(field=field, _handle=handle)

    @cached
    def _handle(self) -> Handle:
        with redoing():
            return ask(lib.montes_function_parse, self.field._handle, encode(self._text), current())

    @cached
    def _text(self) -> str:
        return decode(ask(lib.montes_function_to_string, self._handle, current()))

    def _scalars(self, flat: tuple[int, ...]) -> tuple[Scalar, ...]:
        k = self.field.modulus.degree
        padded = flat + (0,) * (-len(flat) % k)
        return flat if k == 1 else tuple(padded[j : j + k] for j in range(0, len(padded), k))

    @property
    def numerator(self) -> tuple[tuple[Scalar, ...], ...]:
        """Entry `[i][j]` is the coefficient of x^i t^j."""
        coefficient, length = (
            lib.montes_function_numerator_coefficient,
            ask(lib.montes_function_length, self._handle),
        )
        return tuple(self._scalars(ask_poly(coefficient, self._handle, i).numerators) for i in range(length))

    @property
    def denominator(self) -> tuple[Scalar, ...]:
        """The coefficients of the least common denominator, which is monic in t."""
        return self._scalars(ask_poly(lib.montes_function_denominator, self._handle).numerators)

    def __mul__(self, other: "Function | str | int") -> "Function":
        field = self.field
        return field._ask(
            lib.montes_function_field_multiply, field._handle, self._handle, field(other)._handle, current()
        )

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Function):
            return NotImplemented
        return self.field == other.field and bool(ask(lib.montes_function_equal, self._handle, other._handle))

    def __hash__(self) -> int:
        return hash(self._text)

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"Function({self._text!r})"

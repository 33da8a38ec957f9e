"""Polynomials in x over F_q(t)."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from . import _foreign
from ._generic.element import ElementOf, Parts
from ._native import Handle, ask, ask_entries, decode, encode, lib
from ._options import current, redoing
from ._poly import read_poly
from ._stored import cached

if TYPE_CHECKING:
    from ._divisor import Divisor
    from ._function_field import FunctionField

Scalar: TypeAlias = int | tuple[int, ...]
"""An element of F_q: a number from 0 to p - 1, or for q = p^k its k coefficients in the generator."""
Rows: TypeAlias = Sequence[Sequence[Any]]
"""Entry `[i][j]` is the coefficient of x^i t^j: a number, or the list of its coefficients over F_p."""


class Function(ElementOf["Function"], kind="Function", stored="field _text"):
    """An element of a function field, a local factor, or a place of F_q(t). Calling the field makes one.

    It has `+`, `-`, `*`, `/`, `**` and `==` as an element of the field. The other operand can be text.
    """

    field: "FunctionField"
    _operands = (str, list, tuple)

    @classmethod
    def _fraction(cls, field: Any, numerator: Handle, denominator: Handle | None = None) -> "Function":
        whole = field._compute("divide", numerator, denominator) if denominator else numerator
        return cls._of(field=field, _handle=whole)

    @cached
    def _handle(self) -> Handle:
        with redoing():
            # The text is in the primitive element of a tower, which only the plane curve reads.
            field = self.field
            plane = field._handle if field._below is None else field._ambient.field(field._text)
            found = field._ask("parse", plane, encode(self._text))
            return (found if field._below is None else field(found.numerator, found.denominator))._handle

    @cached
    def _parts(self) -> Parts:
        return self._handle, None

    @cached
    def _text(self) -> str:
        return decode(ask(lib.montes_function_to_string, self._handle, current()))

    def _in_base(self, handle: Handle) -> "Function":
        return self.field._read(handle)

    def _takes(self, other: object) -> bool:
        return super()._takes(other) or _foreign.owns(other)

    def _scalars(self, handle: Handle) -> tuple[Scalar, ...]:
        flat, k = read_poly(handle).numerators, self.field.modulus.degree
        padded = flat + (0,) * (-len(flat) % k)
        return flat if k == 1 else tuple(padded[j : j + k] for j in range(0, len(padded), k))

    @property
    def numerator(self) -> tuple[tuple[Scalar, ...], ...]:
        """Entry `[i][j]` is the coefficient of x^i t^j."""
        rows = ask_entries(
            lib.montes_function_length, lib.montes_function_numerator_coefficient, self._handle
        )
        return tuple(map(self._scalars, rows))

    @property
    def denominator(self) -> tuple[Scalar, ...]:
        """The coefficients of the least common denominator, which is monic in t."""
        return self._scalars(ask(lib.montes_function_denominator, self._handle))

    def divisor(self) -> "Divisor":
        """Its zeros less its poles."""
        return self.field._divisor(lib.montes_divisor_of_function, self._handle)

    def __hash__(self) -> int:
        return hash(self.field._read(self._reduced).numerator)

    def __str__(self) -> str:
        is_element = self.field._below and ask(lib.montes_function_length, self._handle) <= self.field.degree
        return decode(self.field._compute("element_text", self._handle)) if is_element else self._text

    def __repr__(self) -> str:
        return f"Function({str(self)!r})"


FunctionLike: TypeAlias = Function | str | int | Rows

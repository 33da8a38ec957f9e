"""Polynomials over a number field, which also stand for the elements of its extensions."""

from collections.abc import Sequence
from typing import Any, TypeAlias

from . import _foreign
from ._element import Element, ElementLike, write_element
from ._field import Field
from ._foreign.other_bases import relative_coefficients
from ._native import Handle, ask, decode, encode, ffi, lib
from ._options import current
from ._poly import Poly, PolyLike, ask_poly, write_poly
from ._stored import Record, cached


class RelativePoly(Record, kind="RelativePoly", stored="coefficients"):
    """A polynomial in x whose coefficients are elements of a base field: polynomials in its root a.

    It is made from its coefficients, the constant first. To read text, use `RelativeField.element`.
    """

    def __init__(self, coefficients: Sequence[PolyLike]) -> None:
        vars(self)["_handle"] = _from_coefficients(coefficients)

    @cached
    def _handle(self) -> Handle:
        return _from_coefficients(self.coefficients)

    @cached
    def coefficients(self) -> tuple[Poly, ...]:
        """The coefficients, the constant first. Zero has none."""
        length = ask(lib.montes_relative_poly_length, self._handle)
        return tuple(ask_poly(lib.montes_relative_poly_coefficient, self._handle, i) for i in range(length))

    @property
    def degree(self) -> int:
        """The degree in x, or -1 for zero."""
        return len(self.coefficients) - 1

    def to_text(self, variable: str = "x", base_variable: str = "a") -> str:
        """The polynomial as PARI/GP reads it."""
        names = encode(variable), encode(base_variable)
        return decode(ask(lib.montes_relative_poly_to_text, self._handle, *names, current()))

    def __str__(self) -> str:
        return self.to_text()

    def __repr__(self) -> str:
        return f"<RelativePoly {self.to_text()}>"


RelativePolyLike: TypeAlias = RelativePoly | ElementLike | Sequence[ElementLike]
"""A `RelativePoly`, text, or a list of coefficients. An `Element`, a `Poly` or a number is in the base."""


def _from_coefficients(coefficients: Sequence[PolyLike]) -> Handle:
    if not _foreign.is_list(coefficients):
        raise TypeError(f"expected a list of coefficients, not {type(coefficients).__name__}")
    handles = [write_poly(c) for c in coefficients]
    return ask(lib.montes_relative_poly_from_coefficients, handles, len(handles))


def write_relative(value: RelativePolyLike, base: Field, base_variable: str) -> Handle:
    if isinstance(value, RelativePoly):
        return value._handle
    if isinstance(value, str):
        inputs = encode(value), base._handle, ffi.NULL, encode(base_variable), current()
        return ask(lib.montes_relative_poly_parse, *inputs)
    is_constant = isinstance(value, Element | Poly) or _foreign.rational(value) is not None
    coefficients = [value] if is_constant else relative_coefficients(value)
    if not isinstance(coefficients, list | tuple):
        raise TypeError(f"expected text or a list of coefficients in the base, not {type(value).__name__}")
    handles = [_write_coefficient(c, base, base_variable) for c in coefficients]
    return ask(lib.montes_relative_poly_from_coefficients, handles, len(handles))


def _write_coefficient(value: Any, base: Field, base_variable: str) -> Handle:
    if not isinstance(value, str):
        return write_element(base, value)
    # Any other name, such as the polynomial's own variable, would pass for the root of the base.
    return ask(lib.montes_field_parse_element, base._handle, encode(value), encode(base_variable), current())


def read_relative(handle: Handle) -> RelativePoly:
    return RelativePoly._of(_handle=handle)

"""Polynomials over a number field, which also stand for the elements of its extensions."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, TypeAlias

from . import _foreign
from ._element import ElementLike
from ._native import Handle, ask, decode, encode, lib
from ._options import current
from ._poly import Poly, PolyLike, read_poly, write_poly
from ._stored import Record, cached

if TYPE_CHECKING:
    from ._field import Field
    from ._relative_field import RelativeField


class RelativePoly(Record, kind="RelativePoly", stored="coefficients", added="_named_by"):
    """A polynomial in x whose coefficients are elements of a base field: polynomials in its root a.

    It is made from its coefficients, the constant first. To read text, use `RelativeField.element`.
    """

    _named_by: "RelativeField | None" = None
    """The field in whose names it prints, where that field would misread x and a."""
    _origin: "RelativeField | None" = None
    """The field that gave it as an element. A tower over that field reads it there."""
    _base: "Field | None" = None
    """The field of its coefficients, if it is a result. A tower over that field reads them there."""

    def __init__(self, coefficients: Sequence[PolyLike]) -> None:
        vars(self)["_handle"] = _from_coefficients(coefficients)

    @cached
    def _handle(self) -> Handle:
        return _from_coefficients(self.coefficients)

    @cached
    def coefficients(self) -> tuple[Poly, ...]:
        """The coefficients, the constant first. Zero has none."""
        length = ask(lib.montes_relative_poly_length, self._handle)
        read = read_poly if self._base is None else self._base._read
        return tuple(read(ask(lib.montes_relative_poly_coefficient, self._handle, i)) for i in range(length))

    @property
    def degree(self) -> int:
        """The degree in x, or -1 for zero."""
        return len(self.coefficients) - 1

    def to_text(self, variable: str = "x", base_variable: str = "a") -> str:
        """The polynomial as PARI/GP reads it."""
        names = encode(variable), encode(base_variable)
        return decode(ask(lib.montes_relative_poly_to_text, self._handle, *names, current()))

    def __str__(self) -> str:
        return self.to_text() if self._named_by is None else self._named_by._text(self._handle)

    def __repr__(self) -> str:
        return f"<RelativePoly {self}>"


RelativePolyLike: TypeAlias = RelativePoly | ElementLike | Sequence[ElementLike]
"""A `RelativePoly`, text, or a list of coefficients. An `Element`, a `Poly` or a number is in the base."""


def _from_coefficients(coefficients: Sequence[PolyLike]) -> Handle:
    if not _foreign.is_list(coefficients):
        raise TypeError(f"expected a list of coefficients, not {type(coefficients).__name__}")
    handles = [write_poly(c) for c in coefficients]
    return ask(lib.montes_relative_poly_from_coefficients, handles, len(handles))


def read_relative(handle: Handle, base: "Field | None" = None) -> RelativePoly:
    return RelativePoly._of(_handle=handle, _base=base)

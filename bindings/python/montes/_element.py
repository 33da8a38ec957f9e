"""Elements of number fields, and what is accepted as one."""

from fractions import Fraction
from typing import TYPE_CHECKING, TypeAlias

from . import _foreign
from ._foreign import from_sage
from ._generic.element import Quotient
from ._native import Handle, ask, encode, ffi, lib
from ._options import current
from ._poly import Poly, PolyLike, read_poly, write_poly
from .errors import FieldMismatchError

if TYPE_CHECKING:
    from ._field import Field


class Element(Quotient[int | Fraction, Poly], kind="Element", stored="field _numerator _denominator"):
    """An element of a field, with `+`, `-`, `*`, `/`, `**` and `==`. Calling a `Field` makes one.

    The other operand can be a rational number or a `Poly`.
    """

    field: "Field"
    _operands = (Poly,)

    def _in_base(self, handle: Handle) -> Fraction:
        return Fraction(read_poly(handle).coefficient(0))

    def _plain(self, value: Fraction) -> int | Fraction:
        return value.numerator if value.denominator == 1 else value

    def is_integral(self) -> bool:
        """Whether it is an algebraic integer."""
        return self.field.is_integral(self)

    def __str__(self) -> str:
        return str(self.polynomial)


ElementLike: TypeAlias = Element | PolyLike
"""An `Element`, whatever a `Poly` is made from, or a quotient of those as text or in another library."""


def _require_same_field(field: "Field", modulus: Poly) -> None:
    f = field.polynomial
    if modulus.degree != f.degree or modulus * f.coefficient(f.degree) != f * modulus.coefficient(f.degree):
        raise FieldMismatchError("the element belongs to another field")


def element_of(field: "Field", value: ElementLike) -> Element:
    if isinstance(value, Element):
        if value.field is not field:
            _require_same_field(field, value.field.polynomial)
        return value
    if isinstance(value, Poly | int):
        return Element._fraction(field, write_poly(value))
    if isinstance(value, str):
        parts = ask(lib.montes_field_parse_quotient, field._handle, encode(value), ffi.NULL, current())
        return Element._fraction(field, *parts)
    if field._parent is not None:
        value = from_sage.converted(field._parent, value)
    numerator, denominator, modulus = _foreign.quotient(value)
    if modulus is not None:
        _require_same_field(field, Poly(modulus))
    element = Element._fraction(field, write_poly(numerator))
    return element if denominator is None else element / Poly(denominator)

"""Elements of number fields, and what is accepted as one."""

from fractions import Fraction
from typing import TYPE_CHECKING, Any, TypeAlias

from . import _foreign
from ._foreign import from_sage
from ._generic.element import ElementOf, Quotient
from ._names import names_in
from ._native import Handle, encode, ffi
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
        return self.field._text(self._reduced, "x")


ElementLike: TypeAlias = Element | PolyLike
"""An `Element`, whatever a `Poly` is made from, or a quotient of those as text or in another library."""


def _require_same_field(field: "Field", modulus: Poly) -> None:
    f = field.polynomial
    if modulus.degree != f.degree or modulus * f.coefficient(f.degree) != f * modulus.coefficient(f.degree):
        raise FieldMismatchError("the element belongs to another field")


def _in_tower(field: "Field", value: Any) -> Any:
    """Text in the generators of a tower, or Sage's element, for a value of a storey or in their names."""
    is_lower = isinstance(value, ElementOf) and not field._is_same(value.field)
    if (tower := field._tower) is not None:
        return tower._text(tower(value)._reduced) if is_lower or _foreign.owns(value) else value
    if is_lower and field._twin is not None:
        return field._twin._in_sage(value)
    if _foreign.owns(value) and _foreign.rational(value) is None:
        text = _foreign.to_text(value, lambda _: "1")
        if names_in(text) & dict(field._images).keys():
            return _foreign.to_text(value, lambda c: field(c).polynomial.to_text())
    return value


def element_of(field: "Field", value: ElementLike) -> Element:
    if field._parent is not None:
        value = from_sage.converted(field._parent, value)
    if field._images or field._twin is not None:
        value = _in_tower(field, field._from_storey(value))
    if isinstance(value, Element):
        if value.field is not field:
            _require_same_field(field, value.field.polynomial)
        return value
    if isinstance(value, Poly):
        field._refuse_from_above(value)
    if isinstance(value, Poly | int):
        return Element._fraction(field, write_poly(value))
    if isinstance(value, str):
        # The library knows the generators of its own towers, and not those of Sage's.
        text, root = (
            (field._spelled_out(value, "x"), b"x")
            if field._images and not field._tower
            else (value, ffi.NULL)
        )
        return Element._fraction(field, *field._compute("parse_quotient", encode(text), root))
    numerator, denominator, modulus = _foreign.quotient(value)
    if modulus is not None:
        _require_same_field(field, Poly(modulus))
    element = Element._fraction(field, write_poly(numerator))
    return element if denominator is None else element / Poly(denominator)

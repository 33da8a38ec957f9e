"""Elements of fields, and what is accepted as one."""

from collections.abc import Callable
from fractions import Fraction
from typing import TYPE_CHECKING, Any, TypeAlias

from . import _foreign
from ._integers import signed
from ._native import Handle, ask, encode, ffi, lib
from ._options import current
from ._poly import Number, Poly, PolyLike, ask_poly, read_poly
from ._stored import Stored, cached
from .errors import FieldMismatchError, NotInvertibleError

if TYPE_CHECKING:
    from ._field import Field

_ONE = Poly(1)

_Operand: TypeAlias = "Element | Poly | Number"


class Element(Stored, kind="Element", stored="field _numerator _denominator"):
    """An element of a field, with `+`, `-`, `*`, `/`, `**` and `==`. Calling a `Field` makes one.

    A quotient keeps its two parts, since an inverse can be far larger than they are and a valuation needs
    none. The other operand can be a rational number or a `Poly`.
    """

    field: "Field"
    _numerator: Poly
    _denominator: Poly
    """It has an inverse, and is 1 if it is constant."""

    @classmethod
    def _fraction(cls, field: "Field", numerator: Poly, denominator: Poly = _ONE) -> "Element":
        if denominator.degree == 0 and denominator is not _ONE:
            numerator, denominator = numerator / denominator.coefficient(0), _ONE
        return cls._of(field=field, _numerator=numerator, _denominator=denominator)

    @cached
    def polynomial(self) -> Poly:
        """The polynomial of degree below the field's whose value at the root it is."""
        if self._denominator.degree == 0 and self._numerator.degree < self.field.degree:
            return self._numerator
        return ask_poly(lib.montes_field_divide, self.field._handle, *self._parts(), current())

    def _parts(self) -> tuple[Handle, Handle]:
        return self._numerator._handle, self._denominator._handle

    def _times(self, a: Poly, b: Poly) -> Poly:
        if a is _ONE or b is _ONE:
            return b if a is _ONE else a
        return ask_poly(lib.montes_field_multiply, self.field._handle, a._handle, b._handle, current())

    def inverse(self) -> "Element":
        """1 divided by it. Zero and a zero divisor raise NotInvertibleError."""
        if not ask(lib.montes_field_is_invertible, self.field._handle, self._numerator._handle, current()):
            raise NotInvertibleError("the divisor is zero, or shares a factor with the field's polynomial")
        return self._fraction(self.field, self._denominator, self._numerator)

    def norm(self) -> int | Fraction:
        """The norm down to Q."""
        above, below = (
            ask_poly(lib.montes_field_norm, self.field._handle, h, current()) for h in self._parts()
        )
        return (above / below.coefficient(0)).coefficient(0)

    def is_integral(self) -> bool:
        """Whether it is an algebraic integer."""
        return self.field.is_integral(self)

    def _sum(self, other: "Element") -> "Element":
        if self._denominator == other._denominator:
            return self._fraction(self.field, self._numerator + other._numerator, self._denominator)
        if self._denominator.degree > 0 and other._denominator.degree > 0:
            # Nothing cancels, so over many sums the product of the denominators would outgrow the inverses.
            return self._fraction(self.field, self.polynomial + other.polynomial)
        left, right = self._cross(other)
        return self._fraction(self.field, left + right, self._times(self._denominator, other._denominator))

    def _cross(self, other: "Element") -> tuple[Poly, Poly]:
        """The two numerators over the product of the denominators."""
        return self._times(self._numerator, other._denominator), self._times(
            other._numerator, self._denominator
        )

    def _product(self, other: "Element") -> "Element":
        numerator = self._times(self._numerator, other._numerator)
        return self._fraction(self.field, numerator, self._times(self._denominator, other._denominator))

    def _equals(self, other: "Element") -> bool:
        left, right = self._cross(other)
        return not self._fraction(self.field, left - right)

    def _with(self, other: Any, operation: Callable[["Element"], Any]) -> Any:
        if isinstance(other, Element | Poly) or _foreign.rational(other) is not None:
            return operation(element_of(self.field, other))
        return NotImplemented

    def _combine(self, other: object, operation: Callable[["Element"], "Element"]) -> "Element":
        result: Element = self._with(other, operation)
        return result

    def __add__(self, other: _Operand) -> "Element":
        return self._combine(other, self._sum)

    def __sub__(self, other: _Operand) -> "Element":
        return self._combine(other, lambda b: self._sum(-b))

    def __rsub__(self, other: _Operand) -> "Element":
        return self._combine(other, (-self)._sum)

    def __mul__(self, other: _Operand) -> "Element":
        return self._combine(other, self._product)

    __radd__ = __add__
    __rmul__ = __mul__

    def __truediv__(self, other: _Operand) -> "Element":
        return self._combine(other, lambda b: self._product(b.inverse()))

    def __rtruediv__(self, other: _Operand) -> "Element":
        return self._combine(other, lambda b: b._product(self.inverse()))

    def __pos__(self) -> "Element":
        return self

    def __neg__(self) -> "Element":
        return self._fraction(self.field, -self._numerator, self._denominator)

    def __pow__(self, exponent: int) -> "Element":
        if (n := signed(exponent, "the exponent")) < 0:
            return self.inverse() ** -n
        parts = (ask_poly(lib.montes_field_power, self.field._handle, h, n, current()) for h in self._parts())
        return self._fraction(self.field, *parts)

    def __bool__(self) -> bool:
        return bool(self._fraction(self.field, self._numerator).polynomial)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Element) and other.field != self.field:
            return False
        equal: bool = self._with(other, self._equals)
        return equal

    def __hash__(self) -> int:
        return hash(self.polynomial)

    def __str__(self) -> str:
        return str(self.polynomial)

    def __repr__(self) -> str:
        return f"<Element {self}>"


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
    if isinstance(value, Poly):
        return Element._fraction(field, value)
    if isinstance(value, str):
        parts = ask(lib.montes_field_parse_quotient, field._handle, encode(value), ffi.NULL, current())
        return Element._fraction(field, *map(read_poly, parts))
    numerator, denominator, modulus = _foreign.quotient(value)
    if modulus is not None:
        _require_same_field(field, Poly(modulus))
    element = Element._fraction(field, Poly(numerator))
    return element if denominator is None else element / Poly(denominator)


def write_element(field: "Field", value: ElementLike) -> Handle:
    """The element as one polynomial, which need not be reduced."""
    element = element_of(field, value)
    return (element._numerator if element._denominator.degree == 0 else element.polynomial)._handle


def write_quotient(field: "Field", value: ElementLike) -> tuple[Handle, Handle]:
    """The element as a numerator and a denominator, for which no inverse is computed."""
    return element_of(field, value)._parts()

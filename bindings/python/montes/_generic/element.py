"""The arithmetic of elements."""

from collections.abc import Callable
from typing import Any, ClassVar, Generic, TypeAlias, TypeVar

from .. import _foreign
from .._integers import signed
from .._native import Handle
from .._stored import Stored, cached
from ..errors import FieldMismatchError, NotInvertibleError
from .field import GlobalField

B = TypeVar("B")
"""An element of the base."""
S = TypeVar("S", bound="ElementOf[Any]")
Q = TypeVar("Q", bound="Quotient[Any, Any]")
P = TypeVar("P")

Parts: TypeAlias = tuple[Handle, Handle | None]
"""A numerator, and a denominator that has an inverse. None is 1."""


class ElementOf(Stored, Generic[B]):
    field: GlobalField[Any, Any, Any]
    _operands: ClassVar[tuple[type, ...]]
    """What the other operand can be, beside a rational number."""

    @classmethod
    def _fraction(cls: type[S], field: Any, numerator: Handle, denominator: Handle | None = None) -> S:
        raise NotImplementedError

    @cached
    def _parts(self) -> Parts:
        raise NotImplementedError

    def _in_base(self, handle: Handle) -> Any:
        """A norm or a trace, as something that has `/`."""
        raise NotImplementedError

    @cached
    def _whole(self) -> Handle:
        """The element as one polynomial, which need not be reduced."""
        numerator, denominator = self._parts
        return numerator if denominator is None else self.field._compute("divide", *self._parts)

    @cached
    def _reduced(self) -> Handle:
        return self.field._compute("remainder", self._whole)

    def inverse(self: S) -> S:
        """1 divided by it. Zero and a zero divisor raise NotInvertibleError."""
        numerator, denominator = self._parts
        if not self.field._compute("is_invertible", numerator):
            raise NotInvertibleError("the divisor is zero, or shares a factor with the field's polynomial")
        return self._fraction(self.field, denominator or self.field._write(1), numerator)

    def norm(self) -> B:
        """The norm down to the base."""
        above, *below = (self._in_base(self.field._compute("norm", it)) for it in self._parts if it)
        return self._plain(above / below[0] if below else above)

    def trace(self) -> B:
        """The trace down to the base."""
        return self._plain(self._in_base(self.field._compute("trace", self._whole)))

    def _plain(self, value: Any) -> B:
        """A value of `_in_base` as the caller gets it."""
        plain: B = value
        return plain

    def _times(self, a: Handle | None, b: Handle | None) -> Handle | None:
        return self.field._compute("multiply", a, b) if a and b else a or b

    def _cross(self: S, other: S) -> tuple[Handle, Handle]:
        """The two numerators over the product of the denominators."""
        (a, b), (c, d) = self._parts, other._parts
        return self._times(a, d), self._times(c, b)

    def _sum(self: S, other: S, operation: str = "add") -> S:
        (a, b), (c, d), field = self._parts, other._parts, self.field
        if not (b and d):
            return self._fraction(field, field._compute(operation, *self._cross(other)), b or d)
        if field._compute("elements_equal", b, d):
            return self._fraction(field, field._compute(operation, a, c), b)
        # Nothing cancels, so over many sums the product of the denominators would outgrow the inverses.
        return self._fraction(field, field._compute(operation, self._whole, other._whole))

    def _product(self: S, other: S) -> S:
        return self._fraction(self.field, *map(self._times, self._parts, other._parts))

    def _takes(self, other: object) -> bool:
        return isinstance(other, (type(self), *self._operands)) or _foreign.rational(other) is not None

    def _together(self: S, other: object) -> tuple[S, S]:
        """Both operands in one field, which in a tower is the higher of the two."""
        field = other.field if isinstance(other, ElementOf) else self.field
        if field is not self.field and field._is_above(self.field):
            return field(self), field(other)
        return self, self.field(other)

    def _with(self: S, other: object, operation: Callable[[S, S], S]) -> S:
        return operation(*self._together(other)) if self._takes(other) else NotImplemented

    def __add__(self: S, other: object) -> S:
        return self._with(other, lambda a, b: a._sum(b))

    def __sub__(self: S, other: object) -> S:
        return self._with(other, lambda a, b: a._sum(b, "subtract"))

    def __rsub__(self: S, other: object) -> S:
        return self._with(other, lambda a, b: b._sum(a, "subtract"))

    def __mul__(self: S, other: object) -> S:
        return self._with(other, lambda a, b: a._product(b))

    __radd__ = __add__
    __rmul__ = __mul__

    def __truediv__(self: S, other: object) -> S:
        return self._with(other, lambda a, b: a._product(b.inverse()))

    def __rtruediv__(self: S, other: object) -> S:
        return self._with(other, lambda a, b: b._product(a.inverse()))

    def __pos__(self: S) -> S:
        return self

    def __neg__(self: S) -> S:
        return 0 - self

    def __pow__(self: S, exponent: int) -> S:
        if (n := signed(exponent, "the exponent")) < 0:
            return self.inverse() ** -n
        return self._fraction(self.field, *(it and self.field._compute("power", it, n) for it in self._parts))

    def __bool__(self) -> bool:
        return not self.field._compute("elements_equal", self._parts[0], self.field._write(0))

    def __eq__(self, other: object) -> bool:
        if not (isinstance(other, Stored) or _foreign.rational(other) is not None) or not self._takes(other):
            return NotImplemented
        try:
            a, b = self._together(other)
            return bool(a.field._compute("elements_equal", *a._cross(b)))
        except (FieldMismatchError, NotInvertibleError):
            return False


class Quotient(ElementOf[B], Generic[B, P]):
    """An element that keeps two parts, since an inverse can be far larger, and a valuation needs none."""

    @classmethod
    def _fraction(cls: type[Q], field: Any, numerator: Handle, denominator: Handle | None = None) -> Q:
        if denominator and (below := field._read(denominator)).degree == 0:
            is_one = below.coefficients == (1,)
            numerator = numerator if is_one else field._compute("divide", numerator, denominator)
            denominator = None
        return cls._of(field=field, _parts=(numerator, denominator))

    @cached
    def _parts(self) -> Parts:
        return self._numerator._handle, self._denominator._handle if self._denominator.degree > 0 else None

    @cached
    def _numerator(self) -> Any:
        return self.field._read(self._parts[0])

    @cached
    def _denominator(self) -> Any:
        return self.field._read(self._parts[1] or self.field._write(1))

    @cached
    def polynomial(self) -> P:
        """The polynomial of degree below the field's whose value at the root it is."""
        reduced: P = self.field._read(self._reduced)
        return reduced

    def __hash__(self) -> int:
        return hash(self.polynomial)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self}>"

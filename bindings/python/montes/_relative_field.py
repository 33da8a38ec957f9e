"""Extensions of a number field, and their elements."""

from collections.abc import Iterable
from typing import Any, TypeAlias

from . import _foreign
from ._element import Element
from ._field import Field
from ._foreign import from_pari, from_sage
from ._foreign.base import sum_text
from ._foreign.other_bases import relative_element, relative_field
from ._generic.element import Quotient
from ._generic.number_field import NumberField, require_prime
from ._ideal import Ideal
from ._names import free_name, names_in, renamed
from ._native import Handle, ask, ask_arrays, decode, encode, lib
from ._options import current, redoing
from ._order import checked
from ._poly import IntLike, Poly, PolyLike, read_poly
from ._prime import Prime
from ._relative import RelativeDecomposition, RelativeIdeal, RelativePrime
from ._relative_input import Over, read_polynomial
from ._relative_order import RelativeDiscriminant
from ._relative_poly import RelativePoly, RelativePolyLike, read_relative
from ._stored import cached
from .errors import FieldMismatchError


class RelativeElement(
    Quotient[Element, RelativePoly], kind="RelativeElement", stored="field _numerator _denominator"
):
    """An element of a `RelativeField`, with the operators of an `Element`. Calling the field makes one.

    The other operand can be a `RelativePoly`, or an element of the base.
    """

    field: "RelativeField"
    _operands = (RelativePoly, Element, Poly)

    def _in_base(self, handle: Handle) -> Element:
        return self.field.base(read_poly(handle))

    def is_integral(self) -> bool:
        """Whether it is an algebraic integer."""
        return self.field.is_integral(self)

    def __hash__(self) -> int:
        coefficients = self.polynomial.coefficients or (0,)
        return hash(coefficients if len(coefficients) > 1 else coefficients[0])

    def __str__(self) -> str:
        return self.field._text(self._reduced)


RelativeElementLike: TypeAlias = RelativeElement | RelativePolyLike
"""A `RelativeElement`, a `RelativePolyLike`, or a quotient of those as text or in another library."""


class RelativeField(
    NumberField[RelativePoly, RelativeElementLike, RelativeElement, RelativeIdeal],
    kind="RelativeField",
    stored="base polynomial base_variable",
    added="variable _told",
):
    """K(theta), where theta is a root of a squarefree polynomial over the number field K.

    The root of K has the name that it has in K's polynomial, or else `a`, unless `base_variable` gives one.
    The other name in the polynomial is theta. A number field of Sage needs no `polynomial`: it stands for
    itself, over its base field. A `RelativeField` as the base makes a tower, over its `absolute`:
    elements and ideals of the base are taken in either form, and come in the absolute one.
    """

    _prefix = "montes_relative_"
    _ideal_class = RelativeIdeal
    base: Field
    base_variable: str
    variable: str | None = None
    """The name of theta. If the polynomial had none, any name but the base's stands for it."""
    _parent: Any = None
    """The number field of Sage that it was made from, whose rules convert Sage's elements."""

    def __init__(
        self,
        base: "Field | RelativeField | PolyLike",
        polynomial: RelativePolyLike | None = None,
        *,
        base_variable: str | None = None,
    ) -> None:
        if polynomial is None:
            vars(self)["_parent"] = base
            base, polynomial = relative_field(base)
        if not isinstance(base, Field):
            base = base.absolute() if isinstance(base, RelativeField) else Field(base)
        over, g = read_polynomial(polynomial, base, base_variable)
        if isinstance(g, str):
            handle = ask(
                lib.montes_relative_field_parse, encode(over.for_library(g)), over.named_base(), current()
            )
            over = over._replace(variable=decode(ask(lib.montes_relative_field_variable, handle)))
        else:
            handle = _new(over, over.write(g))
        vars(self).update(over._asdict(), _handle=handle)

    @cached
    def _handle(self) -> Handle:
        with redoing():
            return self._retell(_new(self._over, self.polynomial._handle), self._over.write(1))

    @cached
    def _over(self) -> Over:
        return Over(
            self.base,
            self.base_variable,
            free_name(self.variable, "x", Over(self.base, self.base_variable).below),
        )

    @cached
    def polynomial(self) -> RelativePoly:
        """The polynomial, with each coefficient reduced."""
        return read_relative(ask(lib.montes_relative_field_polynomial, self._handle), self.base)

    @property
    def degree(self) -> int:
        """The degree over the base."""
        return self.polynomial.degree

    def _read(self, handle: Handle) -> RelativePoly:
        if self.variable == "a" or self.base_variable == "x" or self.base._images:
            return RelativePoly._of(_handle=handle, _origin=self, _base=self.base, _named_by=self)
        return RelativePoly._of(_handle=handle, _origin=self, _base=self.base)

    def _is_twin(self, other: object) -> bool:
        return isinstance(other, Field) and other is not self.base and other._is_twin(self)

    def _is_above(self, other: object) -> bool:
        return other == self.base or self.base._is_above(other)

    def _in_sage(self, value: Any) -> Any:
        """An element in the number field of Sage that this was made from."""
        L, coefficients = self._parent, self(value).polynomial.coefficients
        terms = (from_sage.element(L.base_field(), c.coefficients) for c in coefficients)
        return sum((from_sage.from_base(L, c) * L.gen() ** i for i, c in enumerate(terms)), L.zero())

    def _from_absolute(self, value: Any) -> Any:
        """An element or a polynomial that its `absolute` gave, as its own element. Any other value stays."""
        if not isinstance(value, Element | Poly):
            return value
        field: Any = value.field if isinstance(value, Element) else value._origin
        if not self._is_twin(field):
            return value
        element, twin = field(value), field._twin
        if field._tower is None:
            return twin(from_sage.element(field._parent, element.polynomial.coefficients))
        return twin(str(element))

    def _text(self, handle: Handle) -> str:
        poly, theta = read_relative(handle), self._over.variable or "x"
        if self.base._tower is not None:
            return decode(self._compute("element_text", handle))
        if self.base._images and (K := self.base._parent) is not None:
            return str(K[theta]([from_sage.element(K, c.coefficients) for c in poly.coefficients]))
        return poly.to_text(theta, self.base_variable)

    def _in_own_names(self, text: str) -> str:
        """A `RelativePoly` prints in x and a, so those are read too where they mean nothing else."""
        own, theta = {*self._over.below, self._over.variable}, self._over.variable or "x"
        others = {"x": theta, "a": self.base_variable}
        if self.variable is None and len(unknown := names_in(text) - {*self._over.below, "a"}) == 1:
            others[unknown.pop()] = theta
        return renamed(text, {name: meant for name, meant in others.items() if name not in own})

    def _constant_text(self, value: Any) -> str:
        """A t_POLMOD is in the base, unless it is in theta and its modulus vanishes there."""
        if (residue := from_pari.residue(value)) is not None:
            lift, modulus = residue
            in_theta = _foreign.variable_of(modulus) == self._over.variable
            if (in_theta or len(modulus.variables()) > 1) and not self(modulus):
                return _foreign.to_text(lift, self._constant_text)
        return self._over.constant_text(value)

    def _plain(self, value: Any) -> Any:
        """Text in the field's own names, or what `Over.write` takes."""
        if self._parent is not None:
            value = from_sage.converted(self._parent, value)
        if (found := relative_element(value, self.base.degree, self.base._parent)) is not None:
            polynomial, value = found
            if read_relative(self._over.write(polynomial)) != self.polynomial:
                raise FieldMismatchError("the element belongs to another field")
        elif from_sage.is_field_element(value):
            value = [value]
        elif _foreign.owns(value) and _foreign.rational(value) is None:
            value = _foreign.to_text(value, self._constant_text)
        return self._in_own_names(value) if isinstance(value, str) else value

    def __call__(self, value: RelativeElementLike) -> RelativeElement:
        """The value as an element, on which the operators are those of the field."""
        value = self.base._from_storey(self._from_absolute(value))
        if isinstance(value, RelativePoly):
            self._refuse_from_above(value)
        if isinstance(value, RelativeElement):
            if value.field == self:
                return value
            if not self.base._is_above(value.field):
                raise FieldMismatchError("the element belongs to another field")
            return self([self.base(value)])  # type: ignore[arg-type]
        if isinstance(plain := self._plain(value), str):
            return RelativeElement._fraction(
                self, *self._compute("parse_quotient", encode(self._over.for_library(plain)))
            )
        return RelativeElement._fraction(self, self._over.write(plain))

    def gen(self) -> RelativeElement:
        """theta."""
        return self([0, 1])

    def absolute(self) -> Field:
        """The same field over Q. It reads and prints elements in the generators of the whole tower."""
        return self._absolute

    @cached
    def _absolute(self) -> Field:
        if self._parent is None:
            return Field._of_tower(self)
        field = Field(self._parent)
        vars(field)["_twin"] = self
        return field

    def element(self, value: RelativeElementLike) -> RelativePoly:
        """Reads a polynomial over the base. Only a quotient is reduced modulo the field's polynomial."""
        return self._read(self._write(value))

    def norm(self, element: RelativeElementLike) -> Element:
        """The norm of an element down to the base."""
        return self(element).norm()

    def trace(self, element: RelativeElementLike) -> Element:
        """The trace of an element down to the base."""
        return self(element).trace()

    def _ideal_of_base(self, ideal: Ideal | RelativeIdeal) -> Any:
        """The ideal of the base that an ideal of the base or of a lower field generates."""
        if self.base._is_same(ideal.field):
            return ideal
        if not self.base._is_above(ideal.field):
            raise FieldMismatchError("the ideal belongs neither to the base nor to a field below that")
        return self.base._generated_by(ideal)

    def decompose(self, prime: Prime | RelativePrime) -> RelativeDecomposition:
        """The prime ideals above a prime of the base."""
        given = require_prime(prime)
        if not (given.field == self.base or self.base._is_twin(given.field)):
            hint = ", but below it: factor its `extend_ideal`" if self.base._is_above(given.field) else ""
            raise FieldMismatchError(f"the prime is not in the base{hint}")
        below = self._ideal_of_base(given)
        handle = ask(lib.montes_relative_decompose, self._handle, below._prime, current())
        return RelativeDecomposition._read(handle, field=self, base_prime=below)

    def _decomposition(self, handle: Handle) -> RelativeDecomposition:
        [below] = self.base._read_primes([ask(lib.montes_relative_decomposition_base_prime, handle)])
        return RelativeDecomposition._read(handle, field=self, base_prime=below)

    def extend_ideal(self, ideal: Ideal | RelativeIdeal) -> RelativeIdeal:
        """The ideal that an ideal of the base, or of any lower field of a tower, generates."""
        if not isinstance(ideal, Ideal | RelativeIdeal):
            raise _foreign.refusal(ideal, "an ideal of the base")
        below = self._ideal_of_base(ideal)
        return self._read_ideal(ask(lib.montes_relative_ideal_extend, self._handle, below._handle, current()))

    def _pseudo_basis(self, function: Any, lattice: Handle) -> tuple[tuple[RelativePoly, Ideal], ...]:
        elements, ideals = ask_arrays(self.degree, function, lattice, current())
        return tuple(zip(map(self._read, elements), map(self.base._read_ideal, ideals), strict=True))

    def decompose_above(self, p: IntLike) -> "tuple[RelativeDecomposition, ...]":
        """The decomposition of each prime of the base above the prime number p."""
        return tuple(map(self.decompose, self.base.decompose(p)))

    def discriminant(
        self, *, known_primes: Iterable[IntLike] = (), assume_squarefree: bool = False
    ) -> RelativeDiscriminant:
        """The discriminant over the base. It can raise UnprovedError, as `Field.discriminant` does."""
        found = RelativeDiscriminant._compute(self, "field_discriminant", known_primes)
        return checked(found, assume_squarefree)

    def discriminant_at(self, primes: Iterable[IntLike]) -> RelativeDiscriminant:
        """The discriminant of an order that is maximal above these prime numbers. It factors nothing."""
        return RelativeDiscriminant._compute(self, "field_discriminant_at", primes)

    def pseudo_basis(
        self, *, known_primes: Iterable[IntLike] = (), assume_squarefree: bool = False
    ) -> tuple[tuple[RelativePoly, Ideal], ...]:
        """The pseudo-basis that belongs to `discriminant`."""
        return self.discriminant(
            known_primes=known_primes, assume_squarefree=assume_squarefree
        ).pseudo_basis()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, RelativeField):
            return NotImplemented
        return self is other or (self.base, self.polynomial) == (other.base, other.polynomial)

    def __hash__(self) -> int:
        return hash((self.base, self.polynomial))

    def __repr__(self) -> str:
        below = self.base.polynomial.to_text(self.base_variable)
        return f"<RelativeField {self._text(self.polynomial._handle)} over {below}>"


def _new(over: Over, polynomial: Handle) -> Handle:
    theta = free_name(over.variable, "x", over.below)
    if over.base._tower is not None:
        # Naming the variables afterwards would lose the generators of the tower.
        coefficients = (over.base._text(c._handle, "") for c in read_relative(polynomial).coefficients)
        text = sum_text([theta], (((i,), c) for i, c in enumerate(coefficients)))
        return ask(lib.montes_relative_field_parse, encode(text), over.base._handle, current())
    handle = ask(lib.montes_relative_field_new, over.named_base(), polynomial, current())
    if theta == decode(ask(lib.montes_relative_field_variable, handle)):
        return handle
    return ask(lib.montes_relative_field_with_variables, handle, encode(theta), encode(over.base_variable))

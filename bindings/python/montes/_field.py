"""Number fields."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from ._decomposition import Decomposition
from ._element import Element, ElementLike, element_of
from ._foreign import field_polynomial, from_sage, variable_of
from ._galois import GaloisClosure
from ._generic.number_field import NumberField
from ._ideal import Ideal
from ._integers import exact, read_int, write_int
from ._names import names_in, renamed
from ._native import Handle, ask, ask_entries, decode, encode, lib
from ._options import current, redoing
from ._order import Basis, Discriminant, checked
from ._poly import IntLike, Poly, PolyLike, ask_poly, read_poly, write_poly, write_prime, write_primes
from ._ramified import RamifiedDiscriminant, discriminant_ramified
from ._splittings import Splittings, read_splittings
from ._stored import Stored, cached
from ._subring import Order
from .errors import Error

if TYPE_CHECKING:
    from ._relative_field import RelativeField


def _new(polynomial: Poly, variable: str | None) -> Handle:
    handle = ask(lib.montes_field_new, polynomial._handle, current())
    return handle if variable is None else ask(lib.montes_field_with_variable, handle, encode(variable))


class Field(
    NumberField[Poly, ElementLike, Element, Ideal],
    kind="Field",
    stored="polynomial",
    added="variable _told _tower _images",
):
    """Q(theta), where theta is a root of a squarefree polynomial over Q of degree 1 or more.

    A reducible polynomial stands for the product of its factors' fields. Elements are polynomials in theta.
    A number field of Sage, or an nf of cypari2, stands for its polynomial over Q.
    """

    _prefix = "montes_"
    _ideal_class = Ideal
    variable: str | None = None
    """The caller's name for theta, if any. It counts where the field is a base, and not for equality."""
    _parent: Any = None
    """The number field of Sage that it was made from, whose rules convert Sage's elements."""
    _tower: "RelativeField | None" = None
    """The field whose `absolute` it is. The library then reads and prints in the generators of the tower."""
    _images: tuple[tuple[str, Poly], ...] = ()
    """In any tower, each generator from the bottom with its value."""

    def __init__(self, polynomial: PolyLike) -> None:
        variable: str | None
        if isinstance(polynomial, str):
            handle = ask(lib.montes_field_parse, encode(polynomial), current())
            variable = decode(ask(lib.montes_field_variable, handle))
        else:
            f = Poly(field_polynomial(polynomial))
            variable = name if (name := variable_of(polynomial)) and name.isidentifier() else None
            handle = _new(f, variable)
        vars(self).update(_handle=handle, variable=variable)
        if from_sage.is_number_field(polynomial):
            images = tuple((name, Poly(image)) for name, image in from_sage.generators(polynomial))
            vars(self).update(_parent=polynomial, _images=images)

    @classmethod
    def _of_tower(cls, tower: "RelativeField") -> "Field":
        handle = ask(lib.montes_relative_field_absolute, tower._handle, current())
        generators = ask_entries(lib.montes_field_generator_count, lib.montes_field_generator_at, handle)
        images = tuple((decode(name), read_poly(image)) for name, image in generators)
        return cls._of(
            _handle=handle,
            _tower=tower,
            _images=images,
            variable=decode(ask(lib.montes_field_variable, handle)),
        )

    def _spelled_out(self, text: str, root: str) -> str:
        """A text with the generators of a tower replaced by polynomials in the root."""
        used = names_in(text) if self._images else ()
        return renamed(
            text, {name: f"({image.to_text(root)})" for name, image in self._images if name in used}
        )

    def _text(self, handle: Handle, root: str) -> str:
        """An element in the generators of a tower, or else in this name for the root."""
        if self._tower is not None:
            return decode(self._compute("element_text", handle))
        if self._images and self._parent is not None:
            return str(from_sage.element(self._parent, read_poly(handle).coefficients))
        return read_poly(handle).to_text(root)

    def _read(self, handle: Handle) -> Poly:
        return Poly._of(_handle=handle, _origin=self)

    @cached
    def _twin(self) -> "RelativeField | None":
        """The field whose `absolute` it is. If that came from Sage, this is set although `_tower` is not."""
        return self._tower

    def _is_twin(self, other: object) -> bool:
        return self._twin is not None and other == self._twin

    def _storeys(self) -> "Iterator[Field | RelativeField]":
        """The fields that it is built on, from the top down."""
        if (twin := self._twin) is not None:
            yield from (twin, twin.base, *twin.base._storeys())

    def _is_above(self, other: object) -> bool:
        return any(other == storey for storey in self._storeys())

    def _is_same(self, other: object) -> bool:
        """Equality, but a step of degree 1 can keep the polynomial and yet move its root."""
        return other == self and not any(other is storey for storey in self._storeys())

    def _from_storey(self, value: Any) -> Any:
        """A polynomial that a lower field of the tower gave, as an element of that. Any other value stays."""
        origin = getattr(value, "_origin", None) if isinstance(value, Stored) else None
        if origin is not None and self._is_above(origin) and not self._is_same(origin):
            return origin(value)
        return value

    @cached
    def _handle(self) -> Handle:
        with redoing():
            if self._tower is None:
                return self._retell(_new(self.polynomial, self.variable), write_poly(1))
            if (fresh := self._of_tower(self._tower))._images != self._images or fresh != self:
                raise Error("this release gives the unpickled tower another primitive element: make it anew")
            return self._retell(fresh._handle, write_poly(1))

    @cached
    def polynomial(self) -> Poly:
        """F: the multiple of the polynomial that is primitive over Z, with a positive leading coefficient."""
        return ask_poly(lib.montes_field_polynomial, self._handle)

    @cached
    def degree(self) -> int:
        """The degree over Q."""
        return int(ask(lib.montes_field_degree, self._handle))

    def __call__(self, value: ElementLike) -> Element:
        """The value as an element, on which the operators are those of the field."""
        return element_of(self, value)

    def gen(self) -> Element:
        """theta."""
        return self([0, 1])

    def generators(self) -> dict[str, Element]:
        """The caller's generators by name, from the bottom of a tower up. Any other field has one."""
        return {name: self(image) for name, image in self._images} or {self.variable or "x": self.gen()}

    def decompose(self, p: IntLike) -> Decomposition:
        """The prime ideals above p, with the index. All else is computed when it is asked for."""
        return self._decomposition(ask(lib.montes_decompose, self._handle, write_prime(p), current()))

    def _decomposition(self, handle: Handle) -> Decomposition:
        return Decomposition._read(handle, field=self, p=read_int(ask(lib.montes_decomposition_p, handle)))

    def splittings(self, primes: Iterable[IntLike]) -> Splittings:
        """For each of these prime numbers, the `shape` of its decomposition. Threads share the primes."""
        handles = write_primes(primes)
        table = ask(lib.montes_field_splittings, self._handle, handles, len(handles), current())
        return read_splittings(table, self.degree)

    def splittings_between(self, low: int, high: int) -> Splittings:
        """The same for the prime numbers from `low` to `high`, both included."""
        ends = [write_int(exact(end, "an end of the range")) for end in (low, high)]
        table = ask(lib.montes_field_splittings_between, self._handle, *ends, current())
        return read_splittings(table, self.degree)

    def discriminant(
        self, *, known_primes: Iterable[IntLike] = (), assume_squarefree: bool = False
    ) -> Discriminant:
        """The discriminant of the field. It has to factor an integer, and first divides out `known_primes`.

        If a number resists the `factor_effort` option, this raises UnprovedError, unless it may
        `assume_squarefree`. The result then says whether it is `proved`.
        """
        return checked(Discriminant._compute(self, known_primes, at=False), assume_squarefree)

    def discriminant_at(self, primes: Iterable[IntLike]) -> Discriminant:
        """The discriminant of the order that is maximal at these primes. It factors nothing.

        The result is `proved` only if that order is known to be the ring of integers.
        """
        return Discriminant._compute(self, primes, at=True)

    def discriminant_ramified(self, primes: Iterable[IntLike]) -> RamifiedDiscriminant:
        """The discriminant of the field if no other prime ramifies, for the cost of decomposing these.

        An incomplete list nearly always raises InvalidArgumentError, unless it misses only a square.
        """
        return discriminant_ramified(self._handle, primes)

    def integral_basis(
        self, *, known_primes: Iterable[IntLike] = (), assume_squarefree: bool = False
    ) -> Basis:
        """A triangular basis of the ring of integers. It can raise UnprovedError, as `discriminant` does."""
        return self.discriminant(known_primes=known_primes, assume_squarefree=assume_squarefree).basis()

    def integral_basis_at(self, primes: Iterable[IntLike]) -> Basis:
        """A triangular basis of the order of `discriminant_at`."""
        return self.discriminant_at(primes).basis()

    def order(self, *generators: ElementLike) -> Order:
        """The ring that some algebraic integers generate. It factors nothing."""
        handles = self._write_generators(generators)
        handle = ask(lib.montes_order_from_generators, self._handle, handles, len(handles), current())
        return Order._of(field=self, _handle=handle)

    def signature(self) -> tuple[int, int]:
        """The number of real roots, and that of the pairs of other roots."""
        real, pairs = self._compute("signature")
        return real, pairs

    def reduce(self, primes: Iterable[IntLike] | None = None) -> tuple[Poly, Poly]:
        """A small monic polynomial of the same field, and theta as a polynomial in a root of it.

        With `primes` it starts from `integral_basis_at`, and factors nothing. Either way it is right.
        """
        basis = (
            self.integral_basis(assume_squarefree=True) if primes is None else self.integral_basis_at(primes)
        )
        return basis.reduced().polynomial()

    def galois_closure(
        self, *, known_primes: Iterable[IntLike] = (), assume_squarefree: bool = False
    ) -> GaloisClosure:
        """The Galois group at each ramified prime. It can raise UnprovedError, as `discriminant` does."""
        return GaloisClosure._compute(
            self.discriminant(known_primes=known_primes, assume_squarefree=assume_squarefree)
        )

    def is_irreducible(self) -> bool:
        """Whether the polynomial is irreducible over Q. Nothing else needs that, or proves it."""
        return bool(ask(lib.montes_field_is_irreducible, self._handle, current()))

    def norm(self, element: ElementLike) -> int | Fraction:
        """The norm of an element down to Q."""
        return self(element).norm()

    def trace(self, element: ElementLike) -> int | Fraction:
        """The trace of an element down to Q."""
        return self(element).trace()

    def __eq__(self, other: object) -> bool:
        return self.polynomial == other.polynomial if isinstance(other, Field) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.polynomial)

    def __repr__(self) -> str:
        return f"Field({self.polynomial.to_text()!r})"

"""Extensions of a number field, and their primes."""

from collections.abc import Iterable, Iterator
from typing import Any

from ._explanation import Explanation
from ._field import Field, _prime_handle
from ._foreign.other_bases import relative_element, relative_field
from ._ideal import Ideal
from ._integers import shown, unsigned
from ._native import Handle, ask, ask_array, lib
from ._options import current, redoing
from ._order import _entries, checked
from ._poly import IntLike, Poly, PolyLike, ask_poly, read_poly, write_poly
from ._prime import Prime, read_valuation
from ._relative_order import RelativeDiscriminant
from ._relative_poly import RelativePoly, RelativePolyLike, read_relative, write_relative
from ._stored import Record, Stored, cached
from .errors import Error, FieldMismatchError


class RelativeField(Record, kind="RelativeField", stored="base polynomial base_variable"):
    """K(theta), where theta is a root of a squarefree polynomial over the number field K.

    Text has the root of K as `base_variable`, and any one other name for theta. A number field of
    Sage needs no `polynomial`: it stands for itself, over its base field.
    """

    base: Field
    base_variable: str

    def __init__(
        self, base: Field | PolyLike, polynomial: RelativePolyLike | None = None, *, base_variable: str = "a"
    ) -> None:
        if polynomial is None:
            base, polynomial = relative_field(base)
        base = base if isinstance(base, Field) else Field(base)
        g = write_relative(polynomial, base, base_variable)
        handle = ask(lib.montes_relative_field_new, base._handle, g, current())
        vars(self).update(base=base, base_variable=base_variable, _handle=handle)

    @cached
    def _handle(self) -> Handle:
        with redoing():
            return RelativeField(self.base, self.polynomial)._handle

    @cached
    def polynomial(self) -> RelativePoly:
        """The polynomial, with each coefficient reduced."""
        return read_relative(ask(lib.montes_relative_field_polynomial, self._handle))

    @property
    def degree(self) -> int:
        """The degree over the base."""
        return self.polynomial.degree

    def element(self, value: RelativePolyLike) -> RelativePoly:
        """Reads a polynomial over the base."""
        if (found := relative_element(value, self.base.degree)) is not None:
            parent, value = found
            if RelativeField(parent)._values()[:2] != (self.base, self.polynomial):
                raise FieldMismatchError("the element belongs to another field")
        return read_relative(write_relative(value, self.base, self.base_variable))

    def decompose(self, prime: Prime) -> "RelativeDecomposition":
        """The prime ideals above a prime of the base."""
        return RelativeDecomposition._compute(self, prime)

    def decompose_above(self, p: IntLike) -> "tuple[RelativeDecomposition, ...]":
        """The decomposition of each prime of the base above the prime number p."""
        return tuple(map(self.decompose, self.base.decompose(p)))

    def discriminant(
        self, *, known_primes: Iterable[IntLike] = (), assume_squarefree: bool = False
    ) -> RelativeDiscriminant:
        """The discriminant over the base. It can raise UnprovedError, as `Field.discriminant` does."""
        found = RelativeDiscriminant._compute(self, lib.montes_relative_field_discriminant, known_primes)
        return checked(found, assume_squarefree)

    def discriminant_at(self, primes: Iterable[IntLike]) -> RelativeDiscriminant:
        """The discriminant of an order that is maximal above these prime numbers. It factors nothing."""
        return RelativeDiscriminant._compute(self, lib.montes_relative_field_discriminant_at, primes)

    def pseudo_basis(
        self, *, known_primes: Iterable[IntLike] = (), assume_squarefree: bool = False
    ) -> tuple[tuple[RelativePoly, Ideal], ...]:
        """The pseudo-basis that belongs to `discriminant`."""
        return self.discriminant(
            known_primes=known_primes, assume_squarefree=assume_squarefree
        ).pseudo_basis()

    def __repr__(self) -> str:
        return f"<RelativeField {self.polynomial} over {self.base.polynomial.to_text('a')}>"


class RelativeDecomposition(
    Stored, kind="RelativeDecomposition", stored="field base_prime index shape _witnesses"
):
    """The prime ideals above a prime P of the base, as in a `Decomposition`. Every number is relative."""

    field: RelativeField
    base_prime: Prime
    index: int
    """Half of what v_P of the discriminant of the primitive polynomial has above that of the field."""
    shape: tuple[tuple[int, int], ...]
    """(e, f) of each prime."""

    @classmethod
    def _compute(cls, field: RelativeField, prime: Prime) -> "RelativeDecomposition":
        handle = ask(lib.montes_relative_decompose, field._handle, _prime_handle(prime), current())
        primes = _entries(lib.montes_decomposition_count, lib.montes_decomposition_prime, handle)
        numbers = lib.montes_prime_ramification_index, lib.montes_prime_residue_degree
        shape = tuple(tuple(ask(number, it) for number in numbers) for it in primes)
        index = ask(lib.montes_decomposition_index, handle)
        return cls._of(
            _handle=handle, _order=range(len(shape)), field=field, base_prime=prime, index=index, shape=shape
        )

    @cached
    def _handle(self) -> Handle:
        with redoing():
            return self._compute(self.field, self.base_prime)._handle

    @cached
    def _witnesses(self) -> tuple[RelativePoly, ...]:
        """What tells the primes apart, since a later release may reorder those with equal e and f."""
        with redoing():
            return self.generators() if len(set(self.shape)) < len(self) else ()

    @cached
    def _order(self) -> Iterable[int]:
        """The library's position of each prime."""
        if not self._witnesses:
            return range(len(self))
        with redoing():
            order = [self._valuations(witness).index(1) for witness in self._witnesses]
        if sorted(order) != list(range(len(self))):
            raise Error("the unpickled decomposition is not that of its field")
        return order

    def _valuations(self, element: RelativePolyLike) -> list[int]:
        inputs = self._handle, self.field.element(element)._handle, current()
        return ask_array(len(self), lib.montes_relative_decomposition_valuations, *inputs)

    def disc_valuation(self) -> int:
        """The exponent of P in the relative discriminant."""
        return int(ask(lib.montes_decomposition_disc_valuation, self._handle, current()))

    def generators(self) -> tuple[RelativePoly, ...]:
        """Every prime's `generator`, for less than one by one."""
        found = ask_array(len(self), lib.montes_relative_decomposition_generators, self._handle, current())
        return tuple(read_relative(found[i]) for i in self._order)

    def valuations(self, element: RelativePolyLike) -> tuple[int | float, ...]:
        """Every prime's `valuation` of an element."""
        found = self._valuations(element)
        return tuple(read_valuation(found[i]) for i in self._order)

    def basis(self) -> tuple[RelativePoly, ...]:
        """A basis at P of the ring of integers over that of the base. Element i has degree i."""
        found = ask_array(self.field.degree, lib.montes_relative_decomposition_basis, self._handle, current())
        return tuple(map(read_relative, found))

    def explain(self) -> Explanation:
        """How the algorithm finds these primes. A notebook shows it as a picture."""
        return Explanation._of(decomposition=self)

    def __len__(self) -> int:
        return len(self.shape)

    def __getitem__(self, i: int) -> "RelativePrime":
        return RelativePrime._of(decomposition=self, position=range(len(self))[i])

    def __iter__(self) -> "Iterator[RelativePrime]":
        return (self[i] for i in range(len(self)))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, RelativeDecomposition):
            return NotImplemented
        return (self.field, self.base_prime) == (other.field, other.base_prime)

    def __hash__(self) -> int:
        return hash((self.field, self.base_prime))

    def __repr__(self) -> str:
        below = f"P({shown(self.base_prime.p)}, {self.base_prime.position})"
        return f"<RelativeDecomposition of {below}: index {self.index}, (e, f) = {list(self.shape)}>"


class RelativePrime(Stored, kind="RelativePrime", stored="decomposition position"):
    """A prime ideal of a `RelativeField`."""

    decomposition: RelativeDecomposition
    position: int

    @property
    def ramification_index(self) -> int:
        """The relative e: its exponent in P."""
        return self.decomposition.shape[self.position][0]

    @property
    def residue_degree(self) -> int:
        """The relative f: the degree of its residue field over that of P."""
        return self.decomposition.shape[self.position][1]

    e = ramification_index
    f = residue_degree

    @cached
    def _handle(self) -> Handle:
        position = list(self.decomposition._order)[self.position]
        return ask(lib.montes_decomposition_prime, self.decomposition._handle, position)

    def _at(self, function: Any, element: RelativePolyLike) -> Any:
        return ask(function, self._handle, self.decomposition.field.element(element)._handle, current())

    def different_exponent(self) -> int:
        """Its exponent in the relative different."""
        return int(ask(lib.montes_prime_different_exponent, self._handle, current()))

    def generator(self) -> RelativePoly:
        """An algebraic integer that generates it with P: of valuation 1 here, and 0 elsewhere above P."""
        return read_relative(ask(lib.montes_relative_prime_generator, self._handle, current()))

    def padic_factor(self, precision: int) -> RelativePoly:
        """Its irreducible factor over the completion at P, modulo p^precision."""
        digits = unsigned(precision, "the precision")
        return read_relative(ask(lib.montes_relative_prime_padic_factor, self._handle, digits, current()))

    def valuation(self, element: RelativePolyLike) -> int | float:
        """The valuation of an element. It is `math.inf` for what vanishes here."""
        return read_valuation(self._at(lib.montes_relative_prime_valuation, element))

    def residue_modulus(self) -> Poly:
        """T, monic and irreducible over F_p, such that the residue field is F_p[x]/T."""
        return ask_poly(lib.montes_prime_residue_modulus, self._handle, current())

    def reduce(self, element: RelativePolyLike) -> Poly:
        """The residue of an element in F_p[x]/T. A negative valuation raises NotIntegralError."""
        return read_poly(self._at(lib.montes_relative_prime_reduce, element))

    def lift(self, residue: PolyLike) -> RelativePoly:
        """An algebraic integer with this residue in F_p[x]/T."""
        return read_relative(
            ask(lib.montes_relative_prime_lift, self._handle, write_poly(residue), current())
        )

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, RelativePrime):
            return NotImplemented
        return bool(ask(lib.montes_prime_equal, self._handle, other._handle))

    def __hash__(self) -> int:
        return hash((self.decomposition, self.e, self.f))

    def __repr__(self) -> str:
        return f"<RelativePrime {self.position}: e={self.e}, f={self.f}>"

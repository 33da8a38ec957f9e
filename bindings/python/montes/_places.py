"""The places of a function field above one place of F_q(t)."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from ._explanation import Explanation
from ._function import Function
from ._integers import unsigned
from ._native import Handle, ask, ask_array, lib
from ._options import current, redoing
from ._poly import Poly, PolyLike, ask_poly, write_poly
from ._prime import read_valuation
from ._stored import Record, Stored, cached
from .errors import Error

if TYPE_CHECKING:
    from ._function_field import FunctionField

FunctionLike: TypeAlias = Function | str | int | Sequence[Sequence[Any]]


class PlaceDecomposition(Stored, kind="PlaceDecomposition", stored="place index shape _witnesses"):
    """The places above a place P of F_q(t), sorted by residue degree and then by ramification index.

    An unpickled decomposition keeps the order that it was stored in.
    """

    place: Function
    """P: a monic irreducible polynomial in t, or 1/t."""
    index: int
    shape: tuple[tuple[int, int], ...]
    """(e, f) of each place, where f counts over the residue field of P."""

    @classmethod
    def _above(cls, place: Function) -> "PlaceDecomposition":
        handle = ask(lib.montes_function_field_decompose, place.field._handle, place._handle, current())
        positions = range(ask(lib.montes_decomposition_count, handle))
        primes = [ask(lib.montes_decomposition_prime, handle, i) for i in positions]
        numbers = lib.montes_prime_ramification_index, lib.montes_prime_residue_degree
        return cls._of(
            _handle=handle,
            _order=positions,
            place=place.field._ask(lib.montes_function_decomposition_place, handle),
            index=ask(lib.montes_decomposition_index, handle),
            shape=tuple(tuple(ask(number, prime) for number in numbers) for prime in primes),
        )

    @cached
    def _fresh(self) -> "PlaceDecomposition":
        with redoing():
            return self._above(self.place)

    @cached
    def _handle(self) -> Handle:
        return self._fresh._handle

    @cached
    def _witnesses(self) -> tuple[Function, ...]:
        """The generators, unless e and f single out every place."""
        with redoing():
            return self.generators() if len(set(self.shape)) < len(self) else ()

    @cached
    def _order(self) -> Sequence[int]:
        """The library's position of each place."""
        if (self._fresh.index, self._fresh.shape) != (self.index, self.shape):
            raise Error("the unpickled decomposition is not that of its field")
        with redoing():
            return [self._fresh.valuations(it).index(1) for it in self._witnesses] or range(len(self))

    def _for_each(self, function: Any, *inputs: object) -> list[Any]:
        values = ask_array(len(self), function, self._handle, *inputs, current())
        return [values[i] for i in self._order]

    @property
    def field(self) -> "FunctionField":
        return self.place.field

    def disc_valuation(self) -> int:
        """The exponent of P in the discriminant of the field."""
        return int(ask(lib.montes_decomposition_disc_valuation, self._handle, current()))

    def generators(self) -> tuple[Function, ...]:
        """Every place's `generator`, for less than one by one."""
        return tuple(
            Function._read(self.field, it)
            for it in self._for_each(lib.montes_function_decomposition_generators)
        )

    def local_factors(self, precision: int) -> tuple[Function, ...]:
        """Every place's `local_factor`, for less than one by one."""
        factors = self._for_each(
            lib.montes_function_decomposition_local_factors, unsigned(precision, "the precision")
        )
        return tuple(Function._read(self.field, it) for it in factors)

    def valuations(self, element: FunctionLike) -> tuple[int | float, ...]:
        """Every place's `valuation` of an element."""
        valuations = self._for_each(lib.montes_function_decomposition_valuations, self.field(element)._handle)
        return tuple(map(read_valuation, valuations))

    def basis(self) -> tuple[Function, ...]:
        """A triangular basis of the integral closure of the local ring at P."""
        return self.field._ask_all(
            self.field.degree, lib.montes_function_decomposition_basis, self._handle, current()
        )

    def explain(self) -> Explanation:
        """How the algorithm finds these places. A notebook shows it as a picture."""
        return Explanation._of(decomposition=self)

    def _repr_svg_(self) -> str:
        return self.explain().to_svg()

    def __len__(self) -> int:
        return len(self.shape)

    def __getitem__(self, i: int) -> "Place":
        return Place._of(decomposition=self, position=range(len(self))[i])

    def __iter__(self) -> Iterator["Place"]:
        return (self[i] for i in range(len(self)))

    def __eq__(self, other: object) -> bool:
        return self.place == other.place if isinstance(other, PlaceDecomposition) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.place)

    def __repr__(self) -> str:
        return f"<PlaceDecomposition of {self.place}: index {self.index}, (e, f) = {list(self.shape)}>"


class Place(Record, kind="Place", stored="decomposition position"):
    """A place of a function field."""

    decomposition: PlaceDecomposition
    position: int

    @cached
    def _prime(self) -> Handle:
        return ask(
            lib.montes_decomposition_prime,
            self.decomposition._handle,
            self.decomposition._order[self.position],
        )

    @property
    def field(self) -> "FunctionField":
        return self.decomposition.field

    @property
    def ramification_index(self) -> int:
        """e: the valuation of P."""
        return self.decomposition.shape[self.position][0]

    @property
    def residue_degree(self) -> int:
        """f: the degree of its residue field over that of P."""
        return self.decomposition.shape[self.position][1]

    e = ramification_index
    f = residue_degree

    def different_exponent(self) -> int:
        """Its exponent in the different over F_q(t)."""
        return int(ask(lib.montes_prime_different_exponent, self._prime, current()))

    def generator(self) -> Function:
        """An element of valuation 1 here, and 0 at the other places above P."""
        return self.field._ask(lib.montes_function_prime_generator, self._prime, current())

    def local_factor(self, precision: int) -> Function:
        """Its irreducible factor of F over the completion at P, modulo P^precision."""
        inputs = self._prime, unsigned(precision, "the precision"), current()
        return self.field._ask(lib.montes_function_prime_local_factor, *inputs)

    def valuation(self, element: FunctionLike) -> int | float:
        """The valuation of an element, where P has e. It is `math.inf` for what vanishes here."""
        return read_valuation(
            ask(lib.montes_function_prime_valuation, self._prime, self.field(element)._handle, current())
        )

    def residue_modulus(self) -> Poly:
        """T, monic and irreducible over the prime field, such that the residue field is F_p[x]/T."""
        return ask_poly(lib.montes_prime_residue_modulus, self._prime, current())

    def reduce(self, element: FunctionLike) -> Poly:
        """The value of an element in F_p[x]/T. A pole raises NotIntegralError."""
        return ask_poly(lib.montes_function_prime_reduce, self._prime, self.field(element)._handle, current())

    def lift(self, residue: PolyLike) -> Function:
        """An element that is integral above P, and has this value in F_p[x]/T."""
        return self.field._ask(lib.montes_function_prime_lift, self._prime, write_poly(residue), current())

    def __repr__(self) -> str:
        return f"<Place {self.position} above {self.decomposition.place}: e={self.e}, f={self.f}>"

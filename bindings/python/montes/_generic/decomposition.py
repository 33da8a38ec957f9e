"""The primes above one prime of the base, and how an unpickled decomposition finds them again."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, ClassVar, Generic, TypeVar, overload

from .._explanation import Explanation
from .._foreign import listed
from .._integers import signed, unsigned
from .._native import Handle, ask, ask_array, ask_entries, lib
from .._options import current, redoing
from .._stored import Stored, cached
from ..errors import Error, InvalidArgumentError
from .field import GlobalField, L, R
from .prime import PrimeOf, quotient_call, read_valuation

T = TypeVar("T")
P = TypeVar("P", bound=PrimeOf[Any, Any])
S = TypeVar("S", bound="DecompositionOf[Any, Any, Any]")


class DecompositionOf(Stored, Generic[R, L, P]):
    """The primes above a prime P of the base, sorted by residue degree and then by ramification index.

    A release may order primes with equal e and f in its own way. An unpickled decomposition keeps the
    order that it was stored in, so that lists stored beside it still match.
    """

    _prime_class: ClassVar[type[PrimeOf[Any, Any]]]
    field: GlobalField[R, L, Any]
    base_prime: Any
    """P."""
    p: int
    """The characteristic of the residue fields."""
    index: int
    """Half of what v_P of the discriminant of the primitive polynomial has above that of the field."""
    shape: tuple[tuple[int, int], ...]
    """(e, f) of each prime, over P."""

    @classmethod
    def _read(cls: type[S], handle: Handle, **known: object) -> S:
        primes = ask_entries(lib.montes_decomposition_count, lib.montes_decomposition_prime, handle)
        e, f = lib.montes_prime_ramification_index, lib.montes_prime_residue_degree
        shape = tuple((ask(e, prime), ask(f, prime)) for prime in primes)
        index = ask(lib.montes_decomposition_index, handle)
        return cls._of(_handle=handle, _order=range(len(shape)), index=index, shape=shape, **known)

    @cached
    def _fresh(self: S) -> S:
        """What this release computes for the same field and P."""
        with redoing():
            fresh: S = self.field.decompose(self.base_prime)  # type: ignore[attr-defined]
        return fresh

    @cached
    def _handle(self) -> Handle:
        return self._fresh._handle

    @cached
    def _witnesses(self) -> tuple[R | None, ...]:
        """The generator of each prime that e and f do not single out. It is a unit at all the others.

        A pickle may have more of the generators, and an empty tuple for none.
        """
        counts = Counter(self.shape)
        if len(counts) == len(self):
            return (None,) * len(self)
        with redoing():
            generators = self.generators()
        return tuple(g if counts[ef] > 1 else None for g, ef in zip(generators, self.shape, strict=True))

    @cached
    def _order(self) -> Sequence[int]:
        """The library's position of each prime."""
        fresh, witnesses = self._fresh, self._witnesses or (None,) * len(self)
        with redoing():
            order = list(map(fresh._find, range(len(self)), self.shape, witnesses))
        if fresh.index != self.index or sorted(order) != list(range(len(fresh))):
            raise Error("the unpickled decomposition is not that of its field")
        return order

    def _find(self, guess: int, ef: tuple[int, int], witness: Any) -> int:
        """The position of the prime with this e and f that contains the witness, or -1."""
        for offset in range(len(self)):
            i = (guess + offset) % len(self)
            if self.shape[i] == ef and (witness is None or self[i].valuation(witness) > 0):
                return i
        return -1

    def _from_library(self, values: Sequence[T]) -> tuple[T, ...]:
        return tuple(values[i] for i in self._order)

    def _to_library(self, values: Iterable[T], what: str) -> list[T]:
        entries = listed(values, what)
        if len(entries) != len(self):
            raise InvalidArgumentError(f"there are {len(self)} primes, but {len(entries)} {what}")
        return [entries[i] for i in sorted(range(len(self)), key=self._order.__getitem__)]

    def _for_each(self, name: str, *inputs: object) -> tuple[R, ...]:
        return self._from_library(self.field._ask_all(len(self), name, self._handle, *inputs))

    @property
    def primes(self) -> tuple[P, ...]:
        """The primes. Indexing and iterating give them too."""
        return tuple(self)

    def disc_valuation(self) -> int:
        """The exponent of P in the discriminant of the field over the base."""
        return int(ask(lib.montes_decomposition_disc_valuation, self._handle, current()))

    def generators(self) -> tuple[R, ...]:
        """Every prime's `generator`, for less than one by one."""
        return self._for_each("decomposition_generators")

    def local_factors(self, precision: int) -> tuple[R, ...]:
        """Every prime's `local_factor`, for less than one by one."""
        return self._for_each("decomposition_local_factors", unsigned(precision, "the precision"))

    padic_factors = local_factors

    def valuations(self, element: L) -> tuple[int | float, ...]:
        """Every prime's `valuation` of an element."""
        function, parts = quotient_call(self.field, "decomposition", "valuations", element)
        valuations = ask_array(len(self), function, self._handle, *parts, current())
        return tuple(map(read_valuation, self._from_library(valuations)))

    def is_integral(self, element: L) -> bool:
        """Whether an element has no negative valuation above P."""
        numerator, denominator = self.field(element)._parts
        if denominator:
            return min(self.valuations(element)) >= 0
        return bool(ask(self.field._c("decomposition_is_integral"), self._handle, numerator, current()))

    def element_with_valuations(self, valuations: Iterable[int]) -> R:
        """An element with exactly these valuations, one for each prime. Over Q it is integral away from p."""
        wanted = [signed(v, "a valuation") for v in self._to_library(valuations, "valuations")]
        return self.field._ask("decomposition_element_with_valuations", self._handle, wanted, len(self))

    def chinese_remainder(self, residues: Iterable[L], exponents: Iterable[int]) -> R:
        """An element that is `residues[i]` modulo prime i to `exponents[i]`, for each i."""
        handles = [self.field._write(residue) for residue in self._to_library(residues, "residues")]
        powers = [signed(n, "an exponent") for n in self._to_library(exponents, "exponents")]
        return self.field._ask("decomposition_chinese_remainder", self._handle, handles, powers, len(self))

    def basis(self) -> Sequence[R]:
        """A basis of the integral closure of the local ring at P. Element i has degree i."""
        return self.field._ask_all(sum(e * f for e, f in self.shape), "decomposition_basis", self._handle)

    def explain(self) -> Explanation:
        """How the algorithm finds these primes. A notebook shows it as a picture."""
        return Explanation._of(decomposition=self)

    def _repr_svg_(self) -> str:
        return self.explain().to_svg()

    def __len__(self) -> int:
        return len(self.shape)

    @overload
    def __getitem__(self, i: int) -> P: ...
    @overload
    def __getitem__(self, i: slice) -> tuple[P, ...]: ...
    def __getitem__(self, i: int | slice) -> Any:
        if isinstance(i, slice):
            return self.primes[i]
        if not -len(self) <= i < len(self):
            raise IndexError(f"there are {len(self)} primes, counted from 0")
        return self._prime_class._of(decomposition=self, position=range(len(self))[i])

    def __iter__(self) -> Iterator[P]:
        return (self[i] for i in range(len(self)))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, type(self)):
            return NotImplemented
        return (self.field, self.base_prime) == (other.field, other.base_prime)

    def __hash__(self) -> int:
        return hash((self.field, self.base_prime))

    def _shown_below(self) -> str:
        raise NotImplementedError

    def __repr__(self) -> str:
        numbers = f"index {self.index}, (e, f) = {list(self.shape)}"
        return f"<{type(self).__name__} of {self._shown_below()}: {numbers}>"

"""The primes above one prime number."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, TypeVar, overload

from ._completion import Completion
from ._element import ElementLike, write_element, write_quotient
from ._explanation import Explanation
from ._foreign import listed
from ._integers import read_int, shown, signed, unsigned, write_int
from ._native import Handle, ask, ask_array, lib
from ._options import current, redoing
from ._order import Basis, basis_of
from ._poly import Poly, ask_poly, ask_polys, read_poly
from ._prime import Prime, read_valuation
from ._stored import Stored, cached
from .errors import Error, InvalidArgumentError

if TYPE_CHECKING:
    from ._field import Field

T = TypeVar("T")


class Decomposition(Stored, kind="Decomposition", stored="field p index shape _witnesses"):
    """The prime ideals above p, sorted by residue degree and then by ramification index.

    A release may order primes with equal e and f in its own way. An unpickled decomposition keeps the
    order that it was stored in, so that lists stored beside it still match.
    """

    field: "Field"
    p: int
    index: int
    """(v_p(disc F) - v_p(disc K)) / 2. For a monic F, it is the exponent of p in the index of Z[theta]."""
    shape: tuple[tuple[int, int], ...]
    """(e, f) of each prime."""

    @classmethod
    def _read(cls, field: "Field", handle: Handle) -> "Decomposition":
        positions = range(ask(lib.montes_decomposition_count, handle))
        primes = (ask(lib.montes_decomposition_prime, handle, i) for i in positions)
        return cls._of(
            _handle=handle,
            _order=positions,
            field=field,
            p=read_int(ask(lib.montes_decomposition_p, handle)),
            index=ask(lib.montes_decomposition_index, handle),
            shape=tuple(
                (ask(lib.montes_prime_ramification_index, prime), ask(lib.montes_prime_residue_degree, prime))
                for prime in primes
            ),
        )

    @cached
    def _handle(self) -> Handle:
        with redoing():
            return ask(lib.montes_decompose, self.field._handle, write_int(self.p), current())

    @cached
    def _witnesses(self) -> tuple[Poly | None, ...]:
        """The generator of each prime that e and f do not single out. It is a unit at all the others."""
        counts = Counter(self.shape)
        if len(counts) == len(self):
            return (None,) * len(self)
        with redoing():
            generators = self.generators()
        return tuple(g if counts[ef] > 1 else None for g, ef in zip(generators, self.shape, strict=True))

    @cached
    def _order(self) -> Sequence[int]:
        """The library's position of each prime."""
        fresh = self._read(self.field, self._handle)
        with redoing():
            order = [
                fresh._find(*entry)
                for entry in zip(range(len(self)), self.shape, self._witnesses, strict=True)
            ]
        if fresh.index != self.index or sorted(order) != list(range(len(fresh))):
            raise Error("the unpickled decomposition is not that of its field")
        return order

    def _find(self, guess: int, ef: tuple[int, int], witness: Poly | None) -> int:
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

    @property
    def primes(self) -> tuple[Prime, ...]:
        """The prime ideals. Indexing and iterating give them too."""
        return tuple(self)

    def disc_valuation(self) -> int:
        """The exponent of p in the discriminant of the field."""
        return int(ask(lib.montes_decomposition_disc_valuation, self._handle, current()))

    def completions(self) -> tuple[Completion, ...]:
        """Every prime's `completion`."""
        return tuple(prime.completion() for prime in self)

    def generators(self) -> tuple[Poly, ...]:
        """Every prime's `generator`, for less than one by one."""
        return self._from_library(
            ask_polys(len(self), lib.montes_decomposition_generators, self._handle, current())
        )

    def padic_factors(self, precision: int) -> tuple[Poly, ...]:
        """Every prime's `padic_factor`, for less than one by one."""
        inputs = self._handle, unsigned(precision, "the precision"), current()
        return self._from_library(ask_polys(len(self), lib.montes_decomposition_padic_factors, *inputs))

    def valuations(self, element: ElementLike) -> tuple[int | float, ...]:
        """Every prime's `valuation` of an element."""
        inputs = self._handle, *write_quotient(self.field, element), current()
        valuations = ask_array(len(self), lib.montes_decomposition_quotient_valuations, *inputs)
        return tuple(map(read_valuation, self._from_library(valuations)))

    def is_integral(self, element: ElementLike) -> bool:
        """Whether an element has no negative valuation above p."""
        numerator, denominator = write_quotient(self.field, element := self.field(element))
        if read_poly(denominator).degree > 0:
            return min(self.valuations(element)) >= 0
        return bool(ask(lib.montes_decomposition_is_integral, self._handle, numerator, current()))

    def element_with_valuations(self, valuations: Iterable[int]) -> Poly:
        """An element with exactly these valuations, one for each prime. It is integral away from p."""
        wanted = [signed(v, "a valuation") for v in self._to_library(valuations, "valuations")]
        return ask_poly(
            lib.montes_decomposition_element_with_valuations, self._handle, wanted, len(self), current()
        )

    def chinese_remainder(self, residues: Iterable[ElementLike], exponents: Iterable[int]) -> Poly:
        """An element that is `residues[i]` modulo prime i to `exponents[i]`. It is integral away from p."""
        handles = [write_element(self.field, residue) for residue in self._to_library(residues, "residues")]
        powers = [signed(n, "an exponent") for n in self._to_library(exponents, "exponents")]
        return ask_poly(
            lib.montes_decomposition_chinese_remainder, self._handle, handles, powers, len(self), current()
        )

    def _basis_handle(self) -> Handle:
        return ask(lib.montes_decomposition_basis, self._handle, current())

    def basis(self) -> Basis:
        """A triangular basis of an order that is maximal at p."""
        return basis_of(self)

    def explain(self) -> Explanation:
        """How the algorithm finds these primes. A notebook shows it as a picture."""
        return Explanation._of(decomposition=self)

    def _repr_svg_(self) -> str:
        return self.explain().to_svg()

    def __len__(self) -> int:
        return len(self.shape)

    @overload
    def __getitem__(self, i: int) -> Prime: ...
    @overload
    def __getitem__(self, i: slice) -> tuple[Prime, ...]: ...
    def __getitem__(self, i: int | slice) -> Prime | tuple[Prime, ...]:
        if isinstance(i, slice):
            return self.primes[i]
        if not -len(self) <= i < len(self):
            raise IndexError(f"there are {len(self)} primes, counted from 0")
        return Prime._of(decomposition=self, position=range(len(self))[i])

    def __iter__(self) -> Iterator[Prime]:
        return (self[i] for i in range(len(self)))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Decomposition):
            return NotImplemented
        return (self.p, self.field) == (other.p, other.field)

    def __hash__(self) -> int:
        return hash((self.p, self.field))

    def __repr__(self) -> str:
        return f"<Decomposition of {shown(self.p)}: index {self.index}, (e, f) = {list(self.shape)}>"

"""Discriminants and bases, each with what it assumes."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, Protocol, TypeVar, overload

from ._integers import read_int, shown
from ._native import Handle, ask, ask_array, ask_entries, lib
from ._options import current, factor_effort, redoing
from ._poly import IntLike, Poly, write_primes
from ._reduced import ReducedBasis
from ._stored import Stored, cached
from .errors import Error, UnprovedError

if TYPE_CHECKING:
    from ._field import Field


class _Lattice(Protocol):
    field: "Field"

    def _basis_handle(self) -> Handle: ...


def _changed_order(what: str) -> Error:
    return Error(f"this release finds another order than the one of the unpickled {what}: compute it anew")


class _Assuming(Stored):
    proved: bool
    """Whether it rests on no assumption."""
    unfactored: tuple[int, ...]
    """What was left unfactored. A result that is not proved is right if these are all squarefree."""
    _effort: int

    def _proof(self) -> str:
        return "proved" if self.proved else "NOT proved"


A = TypeVar("A", bound=_Assuming)


def checked(result: A, assume_squarefree: bool) -> A:
    if result.proved or assume_squarefree:
        return result
    raise UnprovedError(
        f"the {type(result).__name__.lower()} is not proved, because this was not factored: "
        f"{', '.join(map(shown, result.unfactored))}. Raise the factor_effort option, "
        "or pass assume_squarefree=True to accept it",
        result.unfactored,
    )


class Basis(_Assuming, Sequence[Poly], kind="Basis", stored="elements proved unfactored _lattice _effort"):
    """A triangular basis over Z of an order or an ideal: element i has degree i.

    It keeps its elements in a compact form. Indexing expands one, and iterating expands all at once.
    """

    _lattice: _Lattice

    @classmethod
    def _read(cls, handle: Handle, lattice: _Lattice, effort: int) -> "Basis":
        unfactored = ask_entries(lib.montes_basis_unfactored_count, lib.montes_basis_unfactored, handle)
        return cls._of(
            _handle=handle,
            _count=ask(lib.montes_basis_count, handle),
            _lattice=lattice,
            _effort=effort,
            proved=ask(lib.montes_basis_is_proved, handle),
            unfactored=tuple(map(read_int, unfactored)),
        )

    @cached
    def _handle(self) -> Handle:
        """Some basis of the same lattice, which is all that the Hermite form needs."""
        with redoing(self._effort):
            again = basis_of(self._lattice)
            diagonals = ([abs(b.coefficient(i)) for i, b in enumerate(basis)] for basis in (self, again))
            if next(diagonals) != next(diagonals):
                raise _changed_order("basis")
        return again._handle

    @cached
    def _count(self) -> int:
        return len(self.elements)

    @cached
    def elements(self) -> tuple[Poly, ...]:
        """All the elements."""
        return self._ask_elements(lib.montes_basis_elements, self._handle)

    def _ask_elements(self, function: Any, handle: Handle) -> tuple[Poly, ...]:
        return tuple(map(self._lattice.field._read, ask_array(len(self), function, handle, current())))

    def hermite_form(self) -> "Basis":
        """The basis of the same lattice in Hermite normal form."""
        handle = ask(lib.montes_basis_hermite_form, self._handle, current())
        return self._read(handle, self._lattice, self._effort)

    def reduced(self) -> ReducedBasis:
        """An LLL-reduced basis of the same lattice."""
        return ReducedBasis._compute(self)

    def __len__(self) -> int:
        return self._count

    @overload
    def __getitem__(self, i: int) -> Poly: ...
    @overload
    def __getitem__(self, i: slice) -> tuple[Poly, ...]: ...
    def __getitem__(self, i: int | slice) -> Poly | tuple[Poly, ...]:
        if isinstance(i, slice):
            return tuple(self[degree] for degree in range(len(self))[i])
        if "elements" in vars(self):
            return self.elements[i]
        return self._lattice.field._ask("basis_element", self._handle, range(len(self))[i])

    def __iter__(self) -> Iterator[Poly]:
        return iter(self.elements)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Basis):
            return NotImplemented
        return (self.unfactored, self.elements) == (other.unfactored, other.elements)

    def __hash__(self) -> int:
        return hash(self.elements)

    def __repr__(self) -> str:
        return f"<Basis of {len(self)} elements, {self._proof()}>"


def basis_of(lattice: _Lattice) -> Basis:
    return Basis._read(lattice._basis_handle(), lattice, factor_effort())


class Discriminant(
    _Assuming,
    kind="Discriminant",
    stored="field value index factors proved unfactored unfactored_exponents _primes _at _effort",
):
    """The discriminant of an order, which is the ring of integers if it is `proved`."""

    field: "Field"
    value: int
    """The discriminant, with its sign."""
    index: int
    """The discriminant of the field's polynomial is `index**2 * value`."""
    factors: tuple[tuple[int, int], ...]
    """The known prime factors of the value in increasing order, with their exponents."""
    unfactored_exponents: tuple[int, ...]
    """The exponent in the value of each of the `unfactored`."""
    _primes: tuple[int, ...]
    _at: bool

    @classmethod
    def _compute(cls, field: "Field", primes: Iterable[IntLike], *, at: bool) -> "Discriminant":
        """The primes are the only ones to be maximal `at`, or else are a help with factoring."""
        given = tuple(map(read_int, write_primes(primes)))
        handle = field._with_known("field_discriminant_at" if at else "field_discriminant_with_primes", given)
        factors = ask_entries(lib.montes_discriminant_factor_count, lib.montes_discriminant_factor, handle)
        unfactored = ask_entries(
            lib.montes_discriminant_unfactored_count, lib.montes_discriminant_unfactored, handle
        )
        return cls._of(
            _handle=handle,
            _primes=given,
            _at=at,
            _effort=factor_effort(),
            field=field,
            value=read_int(ask(lib.montes_discriminant_value, handle)),
            index=read_int(ask(lib.montes_discriminant_index, handle)),
            factors=tuple((read_int(p), exponent) for p, exponent in factors),
            proved=ask(lib.montes_discriminant_is_proved, handle),
            unfactored=tuple(map(read_int, unfactored)),
            unfactored_exponents=tuple(
                ask(lib.montes_discriminant_unfactored_exponent, handle, i) for i in range(len(unfactored))
            ),
        )

    @cached
    def _handle(self) -> Handle:
        with redoing(self._effort):
            again = self._compute(self.field, self._primes, at=self._at)
        if again.value != self.value:
            raise _changed_order("discriminant")
        return again._handle

    def _basis_handle(self) -> Handle:
        return ask(lib.montes_discriminant_basis, self._handle, current())

    def basis(self) -> Basis:
        """A basis of the order that has this discriminant, on the same assumption."""
        return basis_of(self)

    def __int__(self) -> int:
        """The value, or UnprovedError."""
        if not self.proved:
            raise UnprovedError("the discriminant is not proved: use .value to accept it", self.unfactored)
        return self.value

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Discriminant):
            return NotImplemented
        return (self.field, self.value, self.proved) == (other.field, other.value, other.proved)

    def __hash__(self) -> int:
        return hash(self.value)

    def __repr__(self) -> str:
        return f"<Discriminant {shown(self.value)}, {self._proof()}>"

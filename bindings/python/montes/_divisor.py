"""Divisors of a function field, and their Riemann-Roch spaces."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

from . import _foreign
from ._foreign import curves
from ._function import Function
from ._generic.prime import PrimeOf
from ._integers import exact, read_int, unsigned, write_int
from ._names import renamed
from ._native import Handle, ask, ask_array, ask_arrays, ask_entries, call, decode, encode, ffi, lib
from ._options import current, redoing
from ._stored import Record, Stored, cached
from .errors import FieldMismatchError, NotPrimeError

if TYPE_CHECKING:
    from ._function_field import FunctionField
    from ._places import Place


class Summand:
    """The operators of a divisor, which a place has too."""

    def divisor(self) -> "Divisor":
        raise NotImplementedError

    def _combine(self, function: Any, other: object) -> "Divisor":
        if not (isinstance(other, Summand) or _foreign.integer(other) == 0):
            return NotImplemented  # type: ignore[no-any-return]
        return self.divisor()._with(function, other)

    def __add__(self, other: "Summand | int") -> "Divisor":
        return self._combine(lib.montes_divisor_add, other)

    __radd__ = __add__

    def __sub__(self, other: "Summand | int") -> "Divisor":
        return self._combine(lib.montes_divisor_subtract, other)

    def __rsub__(self, other: int) -> "Divisor":
        return (-self).__add__(other)

    def __mul__(self, other: int) -> "Divisor":
        if (n := _foreign.integer(other)) is None:
            return NotImplemented
        divisor = self.divisor()
        return ask_divisor(divisor.field, lib.montes_divisor_scale, divisor._handle, write_int(n))

    __rmul__ = __mul__

    def __neg__(self) -> "Divisor":
        return self * -1


class Divisor(Stored, Summand, kind="Divisor", stored="field _text"):
    """A sum of places with integer multiplicities. `FunctionField.divisor` makes one.

    It has `+`, `-`, `*` by an integer, `==`, `<=` and `>=`, and prints as text that reads back. Degrees and
    dimensions are over F_q.
    """

    field: "FunctionField"

    @cached
    def _handle(self) -> Handle:
        with redoing():
            return self.field.divisor(self._text)._handle

    @cached
    def _text(self) -> str:
        return decode(ask(lib.montes_divisor_to_string, self._handle, current()))

    def _with(self, function: Any, other: Any) -> "Divisor":
        return ask_divisor(self.field, function, self._handle, self.field.divisor(other)._handle)

    def divisor(self) -> "Divisor":
        """Itself, so that a place and a divisor serve alike."""
        return self

    @cached
    def factors(self) -> "tuple[tuple[Place, int], ...]":
        """The places whose multiplicity is not zero, each with its multiplicity."""
        pairs = ask_entries(lib.montes_divisor_count, lib.montes_divisor_place, self._handle)
        places = self.field._read_primes(place for place, _ in pairs)
        return tuple(zip(places, (read_int(n) for _, n in pairs), strict=True))

    @property
    def degree(self) -> int:
        return read_int(ask(lib.montes_divisor_degree, self._handle))

    def as_place(self) -> "Place":
        """The divisor as a `Place`, or NotPrimeError."""
        if [n for _, n in self.factors] != [1]:
            raise NotPrimeError("the divisor is not a place")
        return self.factors[0][0]

    def gcd(self, other: "DivisorLike") -> "Divisor":
        """The lesser multiplicity at each place."""
        return self._with(lib.montes_divisor_gcd, other)

    def lcm(self, other: "DivisorLike") -> "Divisor":
        """The greater multiplicity at each place."""
        return self._with(lib.montes_divisor_lcm, other)

    def dimension(self) -> int:
        """The dimension of L(D), the space of the functions f with div(f) + D >= 0."""
        return read_int(ask(lib.montes_divisor_dimension, self._handle, current()))

    def basis(self) -> tuple[Function, ...]:
        """A basis of L(D). One that is too large for the limits still has its `compact_basis`."""
        count, no_room = self.dimension(), (self._handle, current(), 0, ffi.new("montes_function *[1]"))
        # The limits are checked before the capacity, so this refuses a space that there is no room to list.
        if count > 1 << 16 and lib.montes_divisor_basis(*no_room) != lib.MONTES_ERROR_BUFFER_TOO_SMALL:
            call(lib.montes_divisor_basis, *no_room)
        return tuple(
            map(self.field._read, ask_array(count, lib.montes_divisor_basis, self._handle, current()))
        )

    def basis_element(self, i: int) -> Function:
        """`basis()[i]`, without the others."""
        index = unsigned(i, "the position")
        return self.field._read(ask(lib.montes_divisor_basis_element, self._handle, index, current()))

    def compact_basis(self) -> tuple[tuple[Function, int], ...]:
        """n pairs (b, d). For every r, the t^j b with 0 <= j <= r - d are a basis of L(D + r [1/t])."""
        inputs = self._handle, current()
        functions, degrees = ask_arrays(self.field.degree, lib.montes_divisor_compact_basis, *inputs)
        return tuple(zip(map(self.field._read, functions), degrees, strict=True))

    def is_principal(self) -> bool:
        """Whether it is the divisor of a function."""
        return bool(ask(lib.montes_divisor_is_principal, self._handle, current()))

    def generator(self) -> Function:
        """A function that has this divisor, or InvalidArgumentError."""
        return self.field._read(ask(lib.montes_divisor_generator, self._handle, current()))

    def reduce(self, along: "DivisorLike") -> "Reduction":
        """Writes it as E + r A + div(f), where A has a positive degree, E >= 0, and r is greatest."""
        found = ask(lib.montes_divisor_reduce, self._handle, self.field.divisor(along)._handle, current())
        factors = ask_entries(lib.montes_reduction_factor_count, lib.montes_reduction_factor, found)
        return Reduction._of(
            effective=Divisor._of(field=self.field, _handle=ask(lib.montes_reduction_effective, found)),
            multiple=read_int(ask(lib.montes_reduction_multiple, found)),
            factors=tuple((self.field._read(f), read_int(k)) for f, k in factors),
        )

    def __bool__(self) -> bool:
        return bool(ask(lib.montes_divisor_count, self._handle))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Summand):
            return not self if _foreign.integer(other) == 0 else NotImplemented
        other = other.divisor()
        return self.field == other.field and bool(ask(lib.montes_divisor_equal, self._handle, other._handle))

    def __le__(self, other: "Summand | int") -> bool:
        return self.gcd(other) == self

    def __ge__(self, other: "Summand | int") -> bool:
        return self.lcm(other) == self

    def __hash__(self) -> int:
        return hash(frozenset((place._key, n) for place, n in self.factors) or 0)

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"<Divisor {self}>"


class Reduction(Record, kind="Reduction", stored="effective multiple factors"):
    """D = `effective` + `multiple` A + div(f), where f is the product of the powers in `factors`."""

    effective: Divisor
    multiple: int
    factors: tuple[tuple[Function, int], ...]


DivisorLike: TypeAlias = "Summand | str | int | Mapping[Place, int] | Iterable[tuple[Place, int]]"
"""A divisor, a place, text, 0, or places with their multiplicities."""


def ask_divisor(field: "FunctionField", function: Any, *inputs: object) -> Divisor:
    return Divisor._of(field=field, _handle=ask(function, *inputs, current()))


def _place_of_sage(field: "FunctionField", place: Any) -> "Place":
    # The equations of a subfield hold here too, but its places can ramify.
    if curves.degree(place.function_field()) != field.degree:
        raise FieldMismatchError("the place belongs to another field")
    below, generators = curves.place(place)
    found = [P for P in field.decompose(below) if all(P.valuation(g) > 0 for g in generators)]
    if len(found) != 1:
        raise FieldMismatchError("the place belongs to another field")
    return found[0]


def _place_handle(field: "FunctionField", place: Any) -> Handle:
    return (place if isinstance(place, PrimeOf) else divisor_of(field, place).as_place())._prime


def divisor_of(field: "FunctionField", value: Any) -> Divisor:
    if isinstance(value, Summand | Function):
        if (divisor := value.divisor()).field != field:
            raise FieldMismatchError("the divisor belongs to another field")
        return divisor
    if isinstance(value, str):
        text = encode(renamed(value, dict(field._aliases)))
        return ask_divisor(field, lib.montes_divisor_parse, field._handle, text)
    if _foreign.integer(value) == 0:
        value = ()
    elif (of_sage := curves.terms(value)) is not None:
        value = [(_place_of_sage(field, place), n) for place, n in of_sage]
    terms = _foreign.listed(value.items() if isinstance(value, Mapping) else value, "the terms of a divisor")
    places = [_place_handle(field, place) for place, _ in terms]
    multiplicities = [write_int(exact(n, "a multiplicity")) for _, n in terms]
    return ask_divisor(field, lib.montes_divisor_new, field._handle, places, multiplicities, len(terms))

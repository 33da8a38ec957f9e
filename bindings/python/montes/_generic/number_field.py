"""What a number field has alike over Q and over another number field: ideals, and many primes at once."""

from collections.abc import Iterable, Mapping
from typing import Any, ClassVar, Generic, TypeAlias

from .._foreign import is_list, listed
from .._integers import read_int, shown, signed, unsigned
from .._native import Handle, ask, ask_entries, lib
from .._options import current
from .._poly import IntLike, write_primes
from ..errors import FieldMismatchError, UnprovedError
from .field import E, GlobalField, L, R
from .ideal import IdealOf, J, PartialIdeal

AnyIdeal: TypeAlias = IdealOf[Any, Any, Any, Any]


def require_prime(prime: object) -> Any:
    if not isinstance(prime, IdealOf):
        raise TypeError(f"expected a prime ideal, not {type(prime).__name__}")
    return prime.as_prime()


class NumberField(GlobalField[R, L, E], Generic[R, L, E, J]):
    _ideal_class: ClassVar[type[AnyIdeal]]
    _told: frozenset[int] = frozenset()
    """The large `known_primes` so far. The library's field remembers them, and so must its pickle."""

    def _retell(self, handle: Handle, one: Handle) -> Handle:
        """Gives those primes to the handle of an unpickled field."""
        if known := write_primes(sorted(self._told)):
            ask(self._c("ideal_from_generators"), handle, [one], 1, known, len(known), current())
        return handle

    def _with_known(self, name: str, known_primes: Iterable[IntLike], *inputs: object) -> Handle:
        known = write_primes(known_primes)
        found = ask(self._c(name), self._handle, *inputs, known, len(known), current())
        if large := {p for p in map(read_int, known) if p >> 16}:
            vars(self)["_told"] = self._told | large
        return found

    def _read_ideal(self, handle: Handle) -> J:
        ideal: Any = self._ideal_class._of(field=self, _handle=handle)
        found: J = ideal.as_prime() if ask(lib.montes_ideal_is_prime, handle) else ideal
        return found

    def _is_twin(self, other: object) -> bool:
        """Whether one of the two fields is the `absolute` of the other."""
        raise NotImplementedError

    def _refuse_from_above(self, poly: Any) -> None:
        """A polynomial that a higher field of a tower gave is in another root."""
        if (origin := poly._origin) not in (None, self) and origin._is_above(self):
            raise FieldMismatchError("the polynomial stands for an element of a higher field of the tower")

    def _generated_by(self, ideal: AnyIdeal) -> Any:
        """The ideal that one of a twin or of a lower field generates. Going by primes, it factors nothing."""
        product: Any = self._read_ideal(ask(self._c("ideal_one"), self._handle))
        for prime, exponent in ideal.factors:
            generators = map(ideal.field, prime.two_elements())
            product *= self.ideal(*generators, known_primes=[prime.p]) ** exponent  # type: ignore[operator]
        return product

    def _own(self, ideal: AnyIdeal) -> Any:
        """An ideal of a twin as one of this field. Any other stays, for the library to take or refuse."""
        return self._generated_by(ideal) if self._is_twin(ideal.field) else ideal

    def _prime_handle(self, prime: object) -> Handle:
        return self._own(require_prime(prime))._prime

    def _write_generators(self, generators: tuple[Any, ...]) -> list[Handle]:
        if any(map(is_list, generators)):
            raise TypeError("pass generators one by one, and a list of coefficients as an element: K(list)")
        return list(map(self._write, generators))

    def ideal(self, *generators: L | AnyIdeal, known_primes: Iterable[IntLike] = ()) -> J:
        """The fractional ideal that some elements generate. It has the class of a prime if it is one.

        It has to factor an integer, and can raise FactoringFailedError. `known_primes` are divided out first.
        One ideal can stand in place of the elements, to pass between a `RelativeField` and its `absolute`.
        """
        if len(generators) == 1 and isinstance(given := generators[0], IdealOf):
            own: J = self._own(given)
            if given.field != self and own is given:
                raise FieldMismatchError("the ideal belongs to another field")
            return own
        handles = self._write_generators(generators)
        return self._read_ideal(
            self._with_known("ideal_from_generators", known_primes, handles, len(handles))
        )

    def partial_ideal(self, *generators: L, known_primes: Iterable[IntLike] = ()) -> PartialIdeal[J]:
        """The same ideal, in a form that keeps what resists factoring."""
        handles = self._write_generators(generators)
        found = self._with_known("partial_ideal_from_generators", known_primes, handles, len(handles))
        return PartialIdeal._read(self, tuple(map(self._read, handles)), found)

    def different(self, *, known_primes: Iterable[IntLike] = ()) -> J:
        """The different over the base. It needs the discriminant factored, or raises FactoringFailedError."""
        return self._read_ideal(self._with_known("field_different", known_primes))

    def polynomial_primes(self) -> tuple[int, ...]:
        """The prime numbers that ramify or divide the index, or UnprovedError if some resist factoring."""
        found = self._compute("polynomial_primes")
        rest = ask_entries(lib.montes_prime_list_unfactored_count, lib.montes_prime_list_unfactored, found)
        if unfactored := tuple(map(read_int, rest)):
            raise UnprovedError(f"this was not factored: {', '.join(map(shown, unfactored))}", unfactored)
        return tuple(
            map(read_int, ask_entries(lib.montes_prime_list_count, lib.montes_prime_list_prime, found))
        )

    def is_integral(self, element: L) -> bool:
        """Whether an element is an algebraic integer."""
        return bool(self._compute("is_integral", self._write(element)))

    def chinese_remainder(self, congruences: Iterable[tuple[J, int, L]]) -> R:
        """An element that is `residue` modulo `prime**exponent`, for each (prime, exponent, residue)."""
        rows = listed(congruences, "the congruences")
        primes = [self._prime_handle(prime) for prime, _, _ in rows]
        exponents = [unsigned(exponent, "an exponent") for _, exponent, _ in rows]
        residues = [self._write(residue) for _, _, residue in rows]
        return self._read(self._compute("chinese_remainder", primes, residues, exponents, len(rows)))

    def element_with_valuations(self, valuations: Mapping[Any, int] | Iterable[tuple[J, int]]) -> R:
        """An element with exactly these valuations at these primes, and integral at all others."""
        rows = listed(valuations.items() if isinstance(valuations, Mapping) else valuations, "the valuations")
        primes = [self._prime_handle(prime) for prime, _ in rows]
        wanted = [signed(v, "a valuation") for _, v in rows]
        return self._read(self._compute("element_with_valuations", primes, wanted, len(rows)))

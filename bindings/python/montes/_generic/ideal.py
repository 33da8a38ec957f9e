"""Fractional ideals of a number field or of an extension of one, in factored form or nearly so."""

from fractions import Fraction
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from .._integers import read_int, shown, signed
from .._native import Handle, ask, ask_entries, lib
from .._options import current, factor_effort, redoing
from .._poly import ask_poly, read_poly
from .._stored import Stored, cached
from ..errors import FactoringFailedError, NotPrimeError
from .field import L, R
from .prime import PrimeOf

if TYPE_CHECKING:
    from .number_field import NumberField

P = TypeVar("P", bound="PrimeIdealOf[Any, Any]")
J = TypeVar("J")
"""The public class of the ideals."""


class IdealOf(Stored, Generic[R, L, P, J]):
    """It has `*`, `/`, `**`, `+` for the sum, `&` for the intersection, `==`, and `element in ideal`."""

    field: "NumberField[R, L, Any, J]"

    @cached
    def _handle(self) -> Handle:
        product = ask(self.field._c("ideal_one"), self.field._handle)
        for prime, exponent in self.factors:
            product = ask(
                lib.montes_ideal_product, product, ask(lib.montes_ideal_power, prime._handle, exponent)
            )
        return product

    @cached
    def factors(self) -> tuple[tuple[P, int], ...]:
        """The primes whose exponent is not zero, each with its exponent."""
        pairs = ask_entries(lib.montes_ideal_factor_count, lib.montes_ideal_factor, self._handle)
        primes = self.field._read_primes(prime for prime, _ in pairs)
        return tuple(zip(primes, (exponent for _, exponent in pairs), strict=True))

    def is_prime(self) -> bool:
        """Whether it is a prime ideal."""
        return [exponent for _, exponent in self.factors] == [1]

    def as_prime(self) -> P:
        """The ideal as a prime, or NotPrimeError."""
        if not self.is_prime():
            raise NotPrimeError(f"{self!r} is not prime")
        return self.factors[0][0]

    def norm(self) -> int | Fraction:
        """The norm down to Q, a positive rational number."""
        return ask_poly(lib.montes_ideal_norm, self._handle, current()).coefficient(0)

    def two_elements(self) -> tuple[int | Fraction, R]:
        """A rational number and an element that generate the ideal."""
        first, second = ask(self.field._c("ideal_two_elements"), self._handle, current())
        return read_poly(first).coefficient(0), self.field._read(second)

    def _exponent(self, prime: Handle) -> int:
        return int(ask(lib.montes_ideal_valuation, self._handle, prime))

    def _combine(self, function: Any, other: object) -> J:
        if not isinstance(other, IdealOf):
            return NotImplemented  # type: ignore[no-any-return]
        return self.field._read_ideal(ask(function, self._handle, self.field._own(other)._handle))

    def __mul__(self, other: J) -> J:
        return self._combine(lib.montes_ideal_product, other)

    def __truediv__(self, other: J) -> J:
        return self._combine(lib.montes_ideal_quotient, other)

    def __add__(self, other: J) -> J:
        return self._combine(lib.montes_ideal_sum, other)

    def __and__(self, other: J) -> J:
        return self._combine(lib.montes_ideal_intersection, other)

    def __pow__(self, exponent: int) -> J:
        return self.field._read_ideal(
            ask(lib.montes_ideal_power, self._handle, signed(exponent, "the exponent"))
        )

    def __contains__(self, element: L) -> bool:
        return bool(ask(self.field._c("ideal_contains"), self._handle, self.field._write(element), current()))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, IdealOf):
            return NotImplemented
        own = self.field._own(other)
        return self.field == own.field and bool(ask(lib.montes_ideal_equal, self._handle, own._handle))

    def __hash__(self) -> int:
        return hash(frozenset((prime._key, exponent) for prime, exponent in self.factors))

    def __repr__(self) -> str:
        powers = (f"{prime._label}^{exponent}" for prime, exponent in self.factors)
        return f"<{type(self).__name__} {' * '.join(powers) or 1}>"


class PrimeIdealOf(PrimeOf[R, L]):
    @cached
    def factors(self) -> Any:
        return ((self, 1),)

    @cached
    def _handle(self) -> Handle:
        return ask(lib.montes_ideal_from_prime, self._prime)

    @property
    def _label(self) -> str:
        return f"P({self.decomposition._shown_below()}, {self.position})"

    def valuation(self, value: "L | IdealOf[R, L, Any, Any] | PartialIdeal[Any]") -> int | float:
        """The valuation of an element or an ideal, where P has e. It is `math.inf` for what vanishes here."""
        if isinstance(value, IdealOf | PartialIdeal):
            return value._exponent(value.field._prime_handle(self))
        return super().valuation(value)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, IdealOf) and self.field._is_twin(other.field):
            other = self.field._own(other)
        return super().__eq__(other)

    __hash__ = PrimeOf.__hash__


class PartialIdeal(
    Stored, Generic[J], kind="PartialIdeal", stored="field generators factored unfactored _effort"
):
    """An ideal that is factored as far as `factor_effort` goes. A field's `partial_ideal` makes one.

    It has `==` and `in`, and a prime takes its `valuation`. Every answer is about the whole ideal, and rests
    on no assumption.
    """

    field: "NumberField[Any, Any, Any, J]"
    generators: tuple[Any, ...]
    factored: J
    """The part whose primes are known."""
    unfactored: tuple[int, ...]
    """The integers that resisted. The rest of the ideal has a factor above each of their primes."""
    _effort: int

    @classmethod
    def _read(cls, field: Any, generators: tuple[Any, ...], handle: Handle) -> "PartialIdeal[J]":
        count, entry = lib.montes_partial_ideal_unfactored_count, lib.montes_partial_ideal_unfactored
        return cls._of(
            _handle=handle,
            _effort=factor_effort(),
            field=field,
            generators=generators,
            factored=field._read_ideal(ask(lib.montes_partial_ideal_factored, handle)),
            unfactored=tuple(map(read_int, ask_entries(count, entry, handle))),
        )

    @cached
    def _handle(self) -> Handle:
        with redoing(self._effort):
            return self.field.partial_ideal(*self.generators)._handle

    def as_ideal(self) -> J:
        """The whole ideal in factored form, or FactoringFailedError."""
        if self.unfactored:
            raise FactoringFailedError(f"this was not factored: {', '.join(map(shown, self.unfactored))}")
        return self.factored

    def norm(self) -> int | Fraction:
        """The norm down to Q, a positive rational number."""
        return ask_poly(lib.montes_partial_ideal_norm, self._handle, current()).coefficient(0)

    def is_prime(self) -> bool:
        """Whether it is a prime ideal."""
        return bool(ask(lib.montes_partial_ideal_is_prime, self._handle, current()))

    def _exponent(self, prime: Handle) -> int:
        return int(ask(lib.montes_partial_ideal_valuation, self._handle, prime, current()))

    def __contains__(self, element: Any) -> bool:
        contains = self.field._c("partial_ideal_contains")
        return bool(ask(contains, self._handle, self.field._write(element), current()))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, PartialIdeal):
            return NotImplemented
        if self.field != other.field and not self.field._is_twin(other.field):
            return False
        return self.norm() == other.norm() and all(other.field(g) in self for g in other.generators)

    def __hash__(self) -> int:
        return hash(self.norm())

    def __repr__(self) -> str:
        return f"<PartialIdeal {self.factored!r}, unfactored [{', '.join(map(shown, self.unfactored))}]>"

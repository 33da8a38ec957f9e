"""Fractional ideals."""

from fractions import Fraction
from typing import TYPE_CHECKING, Any

from ._element import ElementLike, write_element
from ._integers import shown, signed
from ._native import Handle, ask, lib
from ._options import current
from ._order import Basis, basis_of, checked
from ._poly import Poly, ask_poly, read_poly
from ._stored import Stored, cached
from .errors import NotPrimeError

if TYPE_CHECKING:
    from ._field import Field
    from ._prime import Prime


class Ideal(Stored, kind="Ideal", stored="field factors"):
    """A nonzero fractional ideal, in factored form.

    It has `*`, `/`, `**`, `+` for the sum, `&` for the intersection, `==`, and `element in ideal`.
    A result that is prime is a `Prime`.
    """

    field: "Field"

    @cached
    def _handle(self) -> Handle:
        product = ask(lib.montes_ideal_one, self.field._handle)
        for prime, exponent in self.factors:
            product = ask(lib.montes_ideal_product, product, (prime**exponent)._handle)
        return product

    @cached
    def factors(self) -> "tuple[tuple[Prime, int], ...]":
        """The primes whose exponent is not zero, each with its exponent."""
        count = ask(lib.montes_ideal_factor_count, self._handle)
        pairs = [ask(lib.montes_ideal_factor, self._handle, i) for i in range(count)]
        primes = self.field._read_primes(prime for prime, _ in pairs)
        return tuple(zip(primes, (exponent for _, exponent in pairs), strict=True))

    def is_prime(self) -> bool:
        """Whether it is a prime ideal."""
        return [exponent for _, exponent in self.factors] == [1]

    def as_prime(self) -> "Prime":
        """The ideal as a `Prime`, or NotPrimeError."""
        if not self.is_prime():
            raise NotPrimeError(f"{self!r} is not prime")
        return self.factors[0][0]

    def norm(self) -> int | Fraction:
        """The norm, a positive rational number."""
        return ask_poly(lib.montes_ideal_norm, self._handle, current()).coefficient(0)

    def two_elements(self) -> tuple[int | Fraction, Poly]:
        """A rational number and an element that generate the ideal."""
        first, second = map(read_poly, ask(lib.montes_ideal_two_elements, self._handle, current()))
        return first.coefficient(0), second

    def _basis_handle(self) -> Handle:
        return ask(lib.montes_ideal_basis, self._handle, current())

    def basis(self, *, assume_squarefree: bool = False) -> Basis:
        """A triangular basis over Z. It needs `Field.discriminant`, and can raise the same UnprovedError."""
        return checked(basis_of(self), assume_squarefree)

    def _combine(self, function: Any, other: object) -> "Ideal":
        if not isinstance(other, Ideal):
            return NotImplemented  # type: ignore[no-any-return]
        return read_ideal(self.field, ask(function, self._handle, other._handle))

    def __mul__(self, other: "Ideal") -> "Ideal":
        return self._combine(lib.montes_ideal_product, other)

    def __truediv__(self, other: "Ideal") -> "Ideal":
        return self._combine(lib.montes_ideal_quotient, other)

    def __add__(self, other: "Ideal") -> "Ideal":
        return self._combine(lib.montes_ideal_sum, other)

    def __and__(self, other: "Ideal") -> "Ideal":
        return self._combine(lib.montes_ideal_intersection, other)

    def __pow__(self, exponent: int) -> "Ideal":
        handle = ask(lib.montes_ideal_power, self._handle, signed(exponent, "the exponent"))
        return read_ideal(self.field, handle)

    def __contains__(self, element: ElementLike) -> bool:
        return bool(
            ask(lib.montes_ideal_contains, self._handle, write_element(self.field, element), current())
        )

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Ideal):
            return NotImplemented
        return bool(ask(lib.montes_ideal_equal, self._handle, other._handle))

    def __hash__(self) -> int:
        return hash(frozenset((prime._key, exponent) for prime, exponent in self.factors))

    def __repr__(self) -> str:
        powers = (f"P({shown(prime.p)}, {prime.position})^{exponent}" for prime, exponent in self.factors)
        return f"<Ideal {' * '.join(powers) or 1}>"


def read_ideal(field: "Field", handle: Handle) -> Ideal:
    ideal = Ideal._of(field=field, _handle=handle)
    is_power = ask(lib.montes_ideal_factor_count, handle) == 1
    return ideal.as_prime() if is_power and ask(lib.montes_ideal_factor, handle, 0)[1] == 1 else ideal

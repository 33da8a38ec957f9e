"""A prime ideal or a place."""

import math
from typing import TYPE_CHECKING, Any, Generic

from .._integers import unsigned
from .._native import Handle, ask, lib
from .._options import current
from .._poly import Poly, PolyLike, ask_poly, write_poly
from .._stored import Stored, cached
from .field import GlobalField, L, R

if TYPE_CHECKING:
    from .decomposition import DecompositionOf


def read_valuation(valuation: int) -> int | float:
    return math.inf if valuation == lib.MONTES_INFINITY else valuation


def quotient_call(
    field: GlobalField[Any, L, Any], kind: str, name: str, element: L
) -> tuple[Any, list[Handle]]:
    """The C function for valuations of an element, and its inputs. A quotient needs no inverse."""
    parts = [it for it in field(element)._parts if it]
    return field._c(f"{kind}_quotient_{name}" if len(parts) > 1 else f"{kind}_{name}"), parts


class PrimeOf(Stored, Generic[R, L]):
    """P is the prime of the base below it: a prime number, a prime ideal, or a place of F_q(t)."""

    decomposition: "DecompositionOf[R, L, Any]"
    position: int
    """It is `decomposition[position]`. The decomposition's pickle says which prime that is."""

    @cached
    def field(self) -> Any:
        return self.decomposition.field

    @property
    def _field(self) -> GlobalField[R, L, Any]:
        return self.decomposition.field

    @property
    def p(self) -> int:
        """The characteristic of its residue field."""
        return self.decomposition.p

    @property
    def ramification_index(self) -> int:
        """e: its exponent in P."""
        return self.decomposition.shape[self.position][0]

    @property
    def residue_degree(self) -> int:
        """f: the degree of its residue field over that of P."""
        return self.decomposition.shape[self.position][1]

    e = ramification_index
    f = residue_degree

    @property
    def degree(self) -> int:
        """The degree of its residue field over F_p, or on a curve over F_q."""
        return int(ask(lib.montes_prime_degree, self._prime))

    @property
    def _key(self) -> tuple[object, int]:
        """P, and its position in the library's order."""
        return self.decomposition.base_prime, self.decomposition._order[self.position]

    @cached
    def _prime(self) -> Handle:
        return ask(lib.montes_decomposition_prime, self.decomposition._handle, self._key[1])

    def different_exponent(self) -> int:
        """Its exponent in the different over the base."""
        return int(ask(lib.montes_prime_different_exponent, self._prime, current()))

    def generator(self) -> R:
        """An integral element that generates it with P: of valuation 1 here, and 0 elsewhere above P."""
        return self._field._ask("prime_generator", self._prime)

    def uniformizer(self) -> R:
        """An element of valuation 1 that is integral above P."""
        return self._field._ask("prime_uniformizer", self._prime)

    def local_factor(self, precision: int) -> R:
        """Its irreducible factor of the field's polynomial over the completion at P.

        It is modulo p^precision, or on a curve modulo P^precision. Over Q the leading coefficient is an exact
        power of p, and the others are from 0 to p^precision - 1.
        """
        return self._field._ask("prime_local_factor", self._prime, unsigned(precision, "the precision"))

    padic_factor = local_factor

    def valuation(self, element: L) -> int | float:
        """The valuation of an element, where P has e. It is `math.inf` for what vanishes here."""
        function, parts = quotient_call(self._field, "prime", "valuation", element)
        return read_valuation(ask(function, self._prime, *parts, current()))

    def residue_modulus(self) -> Poly:
        """T, monic and irreducible over F_p, such that the residue field is F_p[x]/T."""
        return ask_poly(lib.montes_prime_residue_modulus, self._prime, current())

    def reduce(self, element: L) -> Poly:
        """The residue of an element in F_p[x]/T. A negative valuation raises NotIntegralError."""
        return ask_poly(self._field._c("prime_reduce"), self._prime, self._field._write(element), current())

    def lift(self, residue: PolyLike) -> R:
        """An integral element with this residue in F_p[x]/T."""
        return self._field._ask("prime_lift", self._prime, write_poly(residue))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, PrimeOf):
            return NotImplemented
        return self.decomposition == other.decomposition and self._key[1] == other._key[1]

    def __hash__(self) -> int:
        # As for the ideal that has this one factor.
        return hash(frozenset([(self._key, 1)]))

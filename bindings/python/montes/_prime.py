"""Prime ideals, and the levels of their types."""

import math
from fractions import Fraction
from typing import TYPE_CHECKING

from ._completion import Completion
from ._element import ElementLike, write_element, write_quotient
from ._ideal import Ideal
from ._integers import shown, unsigned
from ._native import Handle, ask, lib
from ._options import current
from ._poly import Poly, PolyLike, ask_poly, write_poly
from ._stored import Record, cached

if TYPE_CHECKING:
    from ._decomposition import Decomposition
    from ._field import Field


def read_valuation(valuation: int) -> int | float:
    return math.inf if valuation == lib.MONTES_INFINITY else valuation


class Level(
    Record,
    kind="Level",
    stored="key slope key_valuation ramification_index residue_degree base_modulus residual_polynomial",
):
    """One level of a prime's branch of the tree of types."""

    key: Poly
    slope: tuple[int, int]
    """(h, e): the level's side of the Newton polygon has the slope -h/e."""
    key_valuation: Fraction
    """The valuation of the key at the root, where p has valuation 1."""
    ramification_index: int
    residue_degree: int
    base_modulus: Poly
    """The residual polynomial has its coefficients in F_p[x] modulo this."""
    residual_polynomial: tuple[Poly, ...]
    """The coefficients of a monic irreducible polynomial, the constant first."""

    @classmethod
    def _read(cls, levels: Handle, i: int) -> "Level":
        degree = ask(lib.montes_levels_residue_degree, levels, i)
        return cls._of(
            key=ask_poly(lib.montes_levels_key, levels, i),
            slope=tuple(ask(lib.montes_levels_slope, levels, i)),
            key_valuation=Fraction(*ask(lib.montes_levels_key_valuation, levels, i)),
            ramification_index=ask(lib.montes_levels_ramification_index, levels, i),
            residue_degree=degree,
            base_modulus=ask_poly(lib.montes_levels_base_modulus, levels, i),
            residual_polynomial=tuple(
                ask_poly(lib.montes_levels_residual_coefficient, levels, i, j) for j in range(degree + 1)
            ),
        )


class Prime(Ideal, kind="Prime", stored="decomposition position"):
    """A prime ideal."""

    decomposition: "Decomposition"
    position: int
    """It is `decomposition[position]`. The decomposition's pickle says which prime that is."""

    @cached
    def field(self) -> "Field":
        return self.decomposition.field

    @property
    def p(self) -> int:
        """The prime number below it."""
        return self.decomposition.p

    @property
    def ramification_index(self) -> int:
        """e: its exponent in p."""
        return self.decomposition.shape[self.position][0]

    @property
    def residue_degree(self) -> int:
        """f: the degree of its residue field over F_p."""
        return self.decomposition.shape[self.position][1]

    e = ramification_index
    f = residue_degree

    @property
    def factors(self) -> "tuple[tuple[Prime, int], ...]":
        return ((self, 1),)

    @property
    def _key(self) -> tuple[int, int]:
        """p, and its position in the library's order."""
        return self.p, self.decomposition._order[self.position]

    @cached
    def _prime(self) -> Handle:
        return ask(lib.montes_decomposition_prime, self.decomposition._handle, self._key[1])

    @cached
    def _handle(self) -> Handle:
        return ask(lib.montes_ideal_from_prime, self._prime)

    def different_exponent(self) -> int:
        """Its exponent in the different."""
        return int(ask(lib.montes_prime_different_exponent, self._prime, current()))

    def generator(self) -> Poly:
        """An algebraic integer that generates it with p: of valuation 1 here, and 0 elsewhere above p."""
        return ask_poly(lib.montes_prime_generator, self._prime, current())

    def uniformizer(self) -> Poly:
        """An algebraic integer of valuation 1."""
        return ask_poly(lib.montes_prime_uniformizer, self._prime, current())

    def padic_factor(self, precision: int) -> Poly:
        """Its irreducible factor of the field's polynomial over Q_p, modulo p^precision.

        The leading coefficient is an exact power of p, and the others are from 0 to p^precision - 1.
        """
        return ask_poly(
            lib.montes_prime_padic_factor, self._prime, unsigned(precision, "the precision"), current()
        )

    def valuation(self, value: ElementLike | Ideal) -> int | float:
        """The valuation of an element or an ideal, where p has e. It is `math.inf` for what vanishes here."""
        if isinstance(value, Ideal):
            return int(ask(lib.montes_ideal_valuation, value._handle, self._prime))
        parts = write_quotient(self.field, value)
        return read_valuation(ask(lib.montes_prime_quotient_valuation, self._prime, *parts, current()))

    def residue_modulus(self) -> Poly:
        """T, monic and irreducible over F_p, such that the residue field is F_p[x]/T."""
        return ask_poly(lib.montes_prime_residue_modulus, self._prime, current())

    def reduce(self, element: ElementLike) -> Poly:
        """The residue of an element in F_p[x]/T. A negative valuation raises NotIntegralError."""
        return ask_poly(lib.montes_prime_reduce, self._prime, write_element(self.field, element), current())

    def lift(self, residue: PolyLike) -> Poly:
        """An algebraic integer with this residue in F_p[x]/T."""
        return ask_poly(lib.montes_prime_lift, self._prime, write_poly(residue), current())

    def completion(self) -> Completion:
        """The completion of the field here, in standard form."""
        return Completion._read(self, ask(lib.montes_prime_completion, self._prime, current()))

    def levels(self) -> tuple[Level, ...]:
        """Its branch of the tree of types, from level 0. The levels' e and f multiply to its own."""
        levels = ask(lib.montes_prime_levels, self._prime, current())
        return tuple(Level._read(levels, i) for i in range(ask(lib.montes_levels_count, levels)))

    def __repr__(self) -> str:
        return f"<Prime P({shown(self.p)}, {self.position}): e={self.e}, f={self.f}>"

"""Prime ideals, and the levels of their types."""

from fractions import Fraction
from typing import TYPE_CHECKING

from ._completion import Completion
from ._element import ElementLike
from ._generic.ideal import PrimeIdealOf
from ._ideal import Ideal
from ._local_field import LocalField
from ._native import Handle, ask, lib
from ._options import current
from ._poly import Poly, ask_poly
from ._stored import Record

if TYPE_CHECKING:
    from ._decomposition import Decomposition
    from ._field import Field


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


class Prime(PrimeIdealOf[Poly, ElementLike], Ideal, kind="Prime", stored="decomposition position"):
    """A prime ideal."""

    decomposition: "Decomposition"
    field: "Field"

    def completion(self) -> Completion:
        """The completion of the field here, in standard form."""
        return Completion._read(self, ask(lib.montes_prime_completion, self._prime, current()))

    def local_field(self) -> LocalField:
        """That completion as a field that can be extended."""
        return self.completion().local_field()

    def levels(self) -> tuple[Level, ...]:
        """Its branch of the tree of types, from level 0. The levels' e and f multiply to its own."""
        levels = ask(lib.montes_prime_levels, self._prime, current())
        return tuple(Level._read(levels, i) for i in range(ask(lib.montes_levels_count, levels)))

    def __repr__(self) -> str:
        return f"<Prime {self._label}: e={self.e}, f={self.f}>"

"""The places of a function field above one place of F_q(t)."""

import math
from typing import TYPE_CHECKING

from ._divisor import Divisor, Summand, divisor_of
from ._function import Function, FunctionLike
from ._generic.decomposition import DecompositionOf
from ._generic.prime import PrimeOf, read_valuation
from ._integers import unsigned
from ._native import ask, ask_arrays, decode, ffi, lib
from ._options import current
from ._poly import Poly, read_poly
from ._series import Series
from ._stored import cached

if TYPE_CHECKING:
    from ._function_field import FunctionField


class Place(PrimeOf[Function, FunctionLike], Summand, kind="Place", stored="decomposition position"):
    """A place of a function field. It adds and scales as a `Divisor` does."""

    decomposition: "PlaceDecomposition"
    field: "FunctionField"

    def divisor(self) -> Divisor:
        """The divisor that has just this place."""
        return divisor_of(self.field, [(self, 1)])

    def name(self) -> str:
        """Text that `FunctionField.place` reads as this place, in every release."""
        return decode(ask(lib.montes_function_prime_name, self._prime, current()))

    def series(self, element: FunctionLike, terms: int, uniformizer: FunctionLike | None = None) -> Series:
        """So many terms of an element's Laurent series, by default in `uniformizer()`."""
        u, count = (
            ffi.NULL if uniformizer is None else self.field._write(uniformizer),
            unsigned(terms, "terms"),
        )
        inputs = self._prime, self.field._write(element), u, count, current()
        order, flat = ask(lib.montes_function_prime_series, *inputs)
        digits, d, valuation = (
            read_poly(flat).numerators,
            self.residue_modulus().degree,
            read_valuation(order),
        )
        starts = range(0, 0 if valuation == math.inf else count * d, d)
        return Series._of(valuation=valuation, coefficients=tuple(Poly(digits[j : j + d]) for j in starts))

    def gaps(self) -> tuple[int, ...]:
        """The n > 0 for which no function has its only pole here, and of order n."""
        room = max(1, self.field.genus() * self.field.constant_degree())
        gaps, [count, *_] = ask_arrays(room, lib.montes_function_prime_gaps, self._prime, current())
        return tuple(gaps[:count])

    def __repr__(self) -> str:
        return f"<Place {self.position} above {self.decomposition.place}: e={self.e}, f={self.f}>"


class PlaceDecomposition(
    DecompositionOf[Function, FunctionLike, Place],
    kind="PlaceDecomposition",
    stored="place index shape _witnesses",
):
    """The places above a place P of F_q(t)."""

    _prime_class = Place
    place: Function
    """P: a monic irreducible polynomial in t, or 1/t."""

    @cached
    def base_prime(self) -> Function:
        return self.place

    @cached
    def field(self) -> "FunctionField":  # type: ignore[override]
        return self.place.field

    @cached
    def p(self) -> int:
        return self.field.p

    def _shown_below(self) -> str:
        return str(self.place)

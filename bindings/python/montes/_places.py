"""The places of a function field above one place of F_q(t)."""

from typing import TYPE_CHECKING

from ._function import Function, FunctionLike
from ._generic.decomposition import DecompositionOf
from ._generic.prime import PrimeOf
from ._stored import cached

if TYPE_CHECKING:
    from ._function_field import FunctionField


class Place(PrimeOf[Function, FunctionLike], kind="Place", stored="decomposition position"):
    """A place of a function field."""

    decomposition: "PlaceDecomposition"
    field: "FunctionField"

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

"""The primes above one prime number."""

from typing import TYPE_CHECKING

from ._completion import Completion
from ._element import ElementLike
from ._galois import GaloisGroup
from ._generic.decomposition import DecompositionOf
from ._integers import shown
from ._native import Handle, ask, lib
from ._options import current
from ._order import Basis, basis_of
from ._poly import Poly
from ._prime import Prime
from ._stored import cached

if TYPE_CHECKING:
    from ._field import Field


class Decomposition(
    DecompositionOf[Poly, ElementLike, Prime], kind="Decomposition", stored="field p index shape _witnesses"
):
    """The prime ideals above p. For a monic F, `index` is the exponent of p in the index of Z[theta]."""

    _prime_class = Prime
    field: "Field"

    @cached
    def base_prime(self) -> int:
        return self.p

    def completions(self) -> tuple[Completion, ...]:
        """Every prime's `completion`."""
        return tuple(prime.completion() for prime in self)

    def galois_group(self) -> GaloisGroup:
        """The Galois group of the field's polynomial over Q_p."""
        return GaloisGroup._read(self, ask(lib.montes_decomposition_galois_group, self._handle, current()))

    def _basis_handle(self) -> Handle:
        return ask(lib.montes_decomposition_basis, self._handle, current())

    def basis(self) -> Basis:
        """A triangular basis of an order that is maximal at p."""
        return basis_of(self)

    def _shown_below(self) -> str:
        return shown(self.p)

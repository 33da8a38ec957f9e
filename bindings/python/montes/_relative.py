"""The ideals and primes of an extension of a number field."""

from typing import TYPE_CHECKING

from ._generic.decomposition import DecompositionOf
from ._generic.ideal import IdealOf, PrimeIdealOf
from ._ideal import Ideal
from ._local_field import LocalField
from ._native import ask, lib
from ._options import current
from ._prime import Prime
from ._relative_poly import RelativePoly
from ._stored import cached

if TYPE_CHECKING:
    from ._relative_field import RelativeElementLike, RelativeField  # noqa: F401


class RelativeIdeal(
    IdealOf[RelativePoly, "RelativeElementLike", "RelativePrime", "RelativeIdeal"],
    kind="RelativeIdeal",
    stored="field factors",
):
    """A nonzero fractional ideal of a `RelativeField`. A result that is prime is a `RelativePrime`."""

    field: "RelativeField"

    def relative_norm(self) -> Ideal:
        """The norm down to the base."""
        return self.field.base._read_ideal(ask(lib.montes_relative_ideal_relative_norm, self._handle))

    def contraction(self) -> Ideal:
        """The intersection with the base."""
        return self.field.base._read_ideal(ask(lib.montes_relative_ideal_contraction, self._handle))

    def pseudo_basis(self) -> tuple[tuple[RelativePoly, Ideal], ...]:
        """Pairs of an element and a fractional ideal of the base. It is the sum of their products.

        This needs the field's discriminant, and raises FactoringFailedError if that is not proved.
        """
        return self.field._pseudo_basis(lib.montes_relative_ideal_pseudo_basis, self._handle)


class RelativePrime(
    PrimeIdealOf[RelativePoly, "RelativeElementLike"],
    RelativeIdeal,
    kind="RelativePrime",
    stored="decomposition position",
):
    """A prime ideal of a `RelativeField`. Its e, f and different are relative."""

    decomposition: "RelativeDecomposition"
    field: "RelativeField"

    def local_field(self) -> LocalField:
        """The completion here, in standard form over Q_p."""
        return LocalField._read(ask(lib.montes_relative_prime_local_field, self._prime, current()))

    def __repr__(self) -> str:
        return f"<RelativePrime {self.position}: e={self.e}, f={self.f}>"


class RelativeDecomposition(
    DecompositionOf[RelativePoly, "RelativeElementLike", RelativePrime],
    kind="RelativeDecomposition",
    stored="field base_prime index shape _witnesses",
):
    """The prime ideals above a prime P of the base. Every number is relative."""

    _prime_class = RelativePrime
    field: "RelativeField"
    base_prime: Prime

    @cached
    def p(self) -> int:
        return self.base_prime.p

    def _shown_below(self) -> str:
        return self.base_prime._label

"""Fractional ideals of a number field over Q."""

from typing import TYPE_CHECKING

from ._element import ElementLike
from ._generic.ideal import IdealOf
from ._native import Handle, ask, lib
from ._options import current
from ._order import Basis, basis_of, checked
from ._poly import Poly

if TYPE_CHECKING:
    from ._field import Field
    from ._prime import Prime  # noqa: F401


class Ideal(IdealOf[Poly, ElementLike, "Prime", "Ideal"], kind="Ideal", stored="field factors"):
    """A nonzero fractional ideal, in factored form. A result that is prime is a `Prime`."""

    field: "Field"

    def _basis_handle(self) -> Handle:
        return ask(lib.montes_ideal_basis, self._handle, current())

    def basis(self, *, assume_squarefree: bool = False) -> Basis:
        """A triangular basis over Z. It needs `Field.discriminant`, and can raise the same UnprovedError.

        The field remembers the `known_primes` of its ideals and discriminants, and uses them here.
        """
        return checked(basis_of(self), assume_squarefree)

"""The discriminant and the pseudo-basis of an extension of a number field."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ._ideal import Ideal
from ._integers import read_int, shown
from ._native import Handle, ask, ask_arrays, lib
from ._options import current, redoing
from ._order import _Assuming, _entries
from ._poly import IntLike, Poly, read_poly, write_primes
from ._relative_poly import RelativePoly, read_relative
from ._stored import cached

if TYPE_CHECKING:
    from ._relative import RelativeField


class RelativeDiscriminant(
    _Assuming, kind="RelativeDiscriminant", stored="field factored unfactored norm proved _primes"
):
    """The discriminant of an order over the base: the ideal `factored`, times a part above `unfactored`."""

    field: "RelativeField"
    factored: Ideal
    """The part whose primes are known. If the discriminant is `proved`, that is all of it."""
    norm: int
    """The norm of the whole discriminant."""

    @classmethod
    def _compute(
        cls, field: "RelativeField", function: Any, primes: Iterable[IntLike]
    ) -> "RelativeDiscriminant":
        known = write_primes(primes)
        handle = ask(function, field._handle, known, len(known), current())
        count, entry = (
            lib.montes_relative_discriminant_unfactored_count,
            lib.montes_relative_discriminant_unfactored,
        )
        return cls._of(
            _handle=handle,
            field=field,
            factored=Ideal._of(
                field=field.base, _handle=ask(lib.montes_relative_discriminant_factored, handle)
            ),
            unfactored=tuple(map(read_int, _entries(count, entry, handle))),
            norm=read_int(ask(lib.montes_relative_discriminant_norm, handle)),
            proved=ask(lib.montes_relative_discriminant_is_proved, handle),
        )

    @cached
    def _primes(self) -> tuple[int, ...]:
        """The prime numbers above which the order is known to be maximal, among those that can matter."""
        count, entry = lib.montes_relative_discriminant_prime_count, lib.montes_relative_discriminant_prime
        return tuple(map(read_int, _entries(count, entry, self._handle)))

    @cached
    def _handle(self) -> Handle:
        with redoing():
            return self.field.discriminant_at(self._primes)._handle

    def two_elements(self) -> tuple[int, Poly]:
        """A positive integer and an element of the base that generate the whole discriminant."""
        first, second = map(
            read_poly, ask(lib.montes_relative_discriminant_two_elements, self._handle, current())
        )
        return first.numerators[0], second

    def pseudo_basis(self) -> tuple[tuple[RelativePoly, Ideal], ...]:
        """Pairs of an element and a fractional ideal of the base. The order is the sum of their products."""
        found = ask_arrays(
            self.field.degree, lib.montes_relative_discriminant_pseudo_basis, self._handle, current()
        )
        return tuple(
            (read_relative(element), Ideal._of(field=self.field.base, _handle=ideal))
            for element, ideal in zip(*found, strict=True)
        )

    def __repr__(self) -> str:
        return f"<RelativeDiscriminant of norm {shown(self.norm)}, {self._proof()}>"

"""The discriminant and the pseudo-basis of an extension of a number field."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ._ideal import Ideal
from ._integers import read_int, shown
from ._native import Handle, ask, ask_entries, lib
from ._options import current, redoing
from ._order import _Assuming, _changed_order
from ._poly import IntLike, Poly, read_poly
from ._relative_poly import RelativePoly
from ._stored import cached

if TYPE_CHECKING:
    from ._relative_field import RelativeField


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
    def _compute(cls, field: "RelativeField", name: str, primes: Iterable[IntLike]) -> "RelativeDiscriminant":
        handle = field._with_known(name, primes)
        count, entry = (
            lib.montes_relative_discriminant_unfactored_count,
            lib.montes_relative_discriminant_unfactored,
        )
        return cls._of(
            _handle=handle,
            field=field,
            factored=field.base._read_ideal(ask(lib.montes_relative_discriminant_factored, handle)),
            unfactored=tuple(map(read_int, ask_entries(count, entry, handle))),
            norm=read_int(ask(lib.montes_relative_discriminant_norm, handle)),
            proved=ask(lib.montes_relative_discriminant_is_proved, handle),
        )

    @cached
    def _primes(self) -> tuple[int, ...]:
        """The prime numbers above which the order is known to be maximal, among those that can matter."""
        count, entry = lib.montes_relative_discriminant_prime_count, lib.montes_relative_discriminant_prime
        return tuple(map(read_int, ask_entries(count, entry, self._handle)))

    @cached
    def _handle(self) -> Handle:
        with redoing():
            fresh = self.field.discriminant_at(self._primes)
            if fresh.norm != self.norm:
                # A part of it was proved modulo a number that is not factored.
                fresh = self.field.discriminant(known_primes=self._primes, assume_squarefree=True)
        if fresh.norm != self.norm:
            raise _changed_order("discriminant")
        return fresh._handle

    def two_elements(self) -> tuple[int, Poly]:
        """A positive integer and an element of the base that generate the whole discriminant."""
        first, second = ask(lib.montes_relative_discriminant_two_elements, self._handle, current())
        return read_poly(first).numerators[0], self.field.base._read(second)

    def pseudo_basis(self) -> tuple[tuple[RelativePoly, Ideal], ...]:
        """Pairs of an element and a fractional ideal of the base. The order is the sum of their products."""
        return self.field._pseudo_basis(lib.montes_relative_discriminant_pseudo_basis, self._handle)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, RelativeDiscriminant):
            return NotImplemented
        return all(getattr(self, it) == getattr(other, it) for it in ("field", "factored", "norm", "proved"))

    def __hash__(self) -> int:
        return hash(self.norm)

    def __repr__(self) -> str:
        return f"<RelativeDiscriminant of norm {shown(self.norm)}, {self._proof()}>"

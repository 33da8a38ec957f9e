"""Orders of a number field that are given by generators."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ._element import ElementLike
from ._ideal import Ideal
from ._integers import read_int, shown
from ._native import Handle, ask, lib
from ._options import current, redoing
from ._order import Basis, basis_of
from ._poly import IntLike, Poly, write_primes
from ._stored import Record, cached

if TYPE_CHECKING:
    from ._field import Field


class Order(Record, kind="Order", stored="field _elements"):
    """A subring of finite index in the ring of integers, with `==` and `in`. `Field.order` makes one."""

    field: "Field"

    @cached
    def _handle(self) -> Handle:
        with redoing():
            return self.field.order(*self._elements)._handle

    @cached
    def _elements(self) -> tuple[Poly, ...]:
        return self.basis().elements

    def _basis_handle(self) -> Handle:
        return ask(lib.montes_order_basis, self._handle)

    def _at(self, function: object, primes: Iterable[IntLike]) -> Handle:
        handles = write_primes(primes)
        return ask(function, self._handle, handles, len(handles), current())

    def basis(self) -> Basis:
        """Its basis in Hermite normal form."""
        return basis_of(self)

    def discriminant(self) -> int:
        """Its discriminant, with the sign."""
        return read_int(ask(lib.montes_order_discriminant, self._handle))

    def maximal_at(self, primes: Iterable[IntLike]) -> "Order":
        """The least order that holds it and is maximal at these primes. It factors nothing."""
        return Order._of(field=self.field, _handle=self._at(lib.montes_order_maximal_at, primes))

    def index(self, *, known_primes: Iterable[IntLike] = ()) -> int:
        """Its index in the ring of integers, or FactoringFailedError if that ring is not proved."""
        return read_int(self._at(lib.montes_order_index, known_primes))

    def conductor(self, *, known_primes: Iterable[IntLike] = ()) -> Ideal:
        """The largest ideal of the ring of integers that lies in it. It can fail as `index` does."""
        return self.field._read_ideal(self._at(lib.montes_order_conductor, known_primes))

    def __contains__(self, element: ElementLike) -> bool:
        return bool(ask(lib.montes_order_contains, self._handle, self.field._write(element), current()))

    def __repr__(self) -> str:
        return f"<Order of discriminant {shown(self.discriminant())}>"

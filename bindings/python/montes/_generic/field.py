"""What a field gives the classes that serve every base."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeVar

from .._native import Handle, ask, ask_array, lib
from .._options import current
from .._stored import Stored, cached

if TYPE_CHECKING:
    from .element import ElementOf

R = TypeVar("R")
"""The type in which results that are elements come: `Poly`, `RelativePoly` or `Function`."""
L = TypeVar("L")
"""Whatever is accepted as an element."""
E = TypeVar("E", bound="ElementOf[Any]")


class GlobalField(Stored, Generic[R, L, E]):
    _prefix: ClassVar[str]

    @cached
    def _handle(self) -> Handle:
        raise NotImplementedError

    def __call__(self, value: L) -> E:
        raise NotImplementedError

    def _read(self, handle: Handle) -> R:
        raise NotImplementedError

    def _decomposition(self, handle: Handle) -> Any:
        raise NotImplementedError

    def _is_above(self, other: object) -> bool:
        """Whether the other field is a storey of the tower that this one is built on."""
        return False

    def _read_primes(self, handles: Iterable[Handle]) -> Iterator[Any]:
        """The primes of a product, in which those above one prime of the base come together."""
        last = None
        for handle in handles:
            above = ask(lib.montes_prime_decomposition, handle)
            if last is None or not ask(lib.montes_decomposition_equal, above, last._handle):
                last = self._decomposition(above)
            yield last[ask(lib.montes_prime_position, handle)]

    def _write(self, value: L) -> Handle:
        """The element as one polynomial, which need not be reduced."""
        return self(value)._whole

    def _c(self, name: str) -> Any:
        """The C function for this base."""
        return getattr(lib, self._prefix + name)

    def _compute(self, name: str, *inputs: object) -> Any:
        """Calls an operation of the field on handles."""
        return ask(self._c(f"field_{name}"), self._handle, *inputs, current())

    def _ask(self, name: str, *inputs: object) -> R:
        return self._read(ask(self._c(name), *inputs, current()))

    def _ask_all(self, count: int, name: str, *inputs: object) -> tuple[R, ...]:
        return tuple(map(self._read, ask_array(count, self._c(name), *inputs, current())))

    def multiply(self, a: L, b: L) -> R:
        """The product of two elements, reduced modulo the field's polynomial."""
        return self._read(self._compute("multiply", self._write(a), self._write(b)))

"""Number fields."""

from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from ._decomposition import Decomposition
from ._element import Element, ElementLike, element_of
from ._foreign import field_polynomial, from_sage, variable_of
from ._generic.number_field import NumberField
from ._ideal import Ideal
from ._integers import exact, read_int, write_int
from ._native import Handle, ask, decode, encode, lib
from ._options import current, redoing
from ._order import Basis, Discriminant, checked
from ._poly import IntLike, Poly, PolyLike, ask_poly, read_poly, write_poly, write_prime, write_primes
from ._ramified import RamifiedDiscriminant, discriminant_ramified
from ._splittings import Splittings, read_splittings
from ._stored import cached


def _new(polynomial: Poly, variable: str | None) -> Handle:
    handle = ask(lib.montes_field_new, polynomial._handle, current())
    return handle if variable is None else ask(lib.montes_field_with_variable, handle, encode(variable))


class Field(
    NumberField[Poly, ElementLike, Element, Ideal], kind="Field", stored="polynomial", added="variable _told"
):
    """Q(theta), where theta is a root of a squarefree polynomial over Q of degree 1 or more.

    A reducible polynomial stands for the product of its factors' fields. Elements are polynomials in theta.
    A number field of Sage, or an nf of cypari2, stands for its polynomial over Q.
    """

    _prefix = "montes_"
    _ideal_class = Ideal
    variable: str | None = None
    """The caller's name for theta, if any. It counts where the field is a base, and not for equality."""
    _parent: Any = None
    """The number field of Sage that it was made from, whose rules convert Sage's elements."""

    def __init__(self, polynomial: PolyLike) -> None:
        variable: str | None
        if isinstance(polynomial, str):
            handle = ask(lib.montes_field_parse, encode(polynomial), current())
            variable = decode(ask(lib.montes_field_variable, handle))
        else:
            f = Poly(field_polynomial(polynomial))
            variable = name if (name := variable_of(polynomial)) and name.isidentifier() else None
            handle = _new(f, variable)
        vars(self).update(_handle=handle, variable=variable)
        if from_sage.is_number_field(polynomial):
            vars(self)["_parent"] = polynomial

    def _read(self, handle: Handle) -> Poly:
        return read_poly(handle)

    @cached
    def _handle(self) -> Handle:
        with redoing():
            return self._retell(_new(self.polynomial, self.variable), write_poly(1))

    @cached
    def polynomial(self) -> Poly:
        """F: the multiple of the polynomial that is primitive over Z, with a positive leading coefficient."""
        return ask_poly(lib.montes_field_polynomial, self._handle)

    @cached
    def degree(self) -> int:
        """The degree over Q."""
        return int(ask(lib.montes_field_degree, self._handle))

    def __call__(self, value: ElementLike) -> Element:
        """The value as an element, on which the operators are those of the field."""
        return element_of(self, value)

    def gen(self) -> Element:
        """theta."""
        return self([0, 1])

    def decompose(self, p: IntLike) -> Decomposition:
        """The prime ideals above p, with the index. All else is computed when it is asked for."""
        return self._decomposition(ask(lib.montes_decompose, self._handle, write_prime(p), current()))

    def _decomposition(self, handle: Handle) -> Decomposition:
        return Decomposition._read(handle, field=self, p=read_int(ask(lib.montes_decomposition_p, handle)))

    def splittings(self, primes: Iterable[IntLike]) -> Splittings:
        """For each of these prime numbers, the `shape` of its decomposition. Threads share the primes."""
        handles = write_primes(primes)
        table = ask(lib.montes_field_splittings, self._handle, handles, len(handles), current())
        return read_splittings(table, self.degree)

    def splittings_between(self, low: int, high: int) -> Splittings:
        """The same for the prime numbers from `low` to `high`, both included."""
        ends = [write_int(exact(end, "an end of the range")) for end in (low, high)]
        table = ask(lib.montes_field_splittings_between, self._handle, *ends, current())
        return read_splittings(table, self.degree)

    def discriminant(
        self, *, known_primes: Iterable[IntLike] = (), assume_squarefree: bool = False
    ) -> Discriminant:
        """The discriminant of the field. It has to factor an integer, and first divides out `known_primes`.

        If a number resists the `factor_effort` option, this raises UnprovedError, unless it may
        `assume_squarefree`. The result then says whether it is `proved`.
        """
        return checked(Discriminant._compute(self, known_primes, at=False), assume_squarefree)

    def discriminant_at(self, primes: Iterable[IntLike]) -> Discriminant:
        """The discriminant of the order that is maximal at these primes. It factors nothing.

        The result is `proved` only if that order is known to be the ring of integers.
        """
        return Discriminant._compute(self, primes, at=True)

    def discriminant_ramified(self, primes: Iterable[IntLike]) -> RamifiedDiscriminant:
        """The discriminant of the field if no other prime ramifies, for the cost of decomposing these.

        An incomplete list nearly always raises InvalidArgumentError, unless it misses only a square.
        """
        return discriminant_ramified(self._handle, primes)

    def integral_basis(
        self, *, known_primes: Iterable[IntLike] = (), assume_squarefree: bool = False
    ) -> Basis:
        """A triangular basis of the ring of integers. It can raise UnprovedError, as `discriminant` does."""
        return self.discriminant(known_primes=known_primes, assume_squarefree=assume_squarefree).basis()

    def integral_basis_at(self, primes: Iterable[IntLike]) -> Basis:
        """A triangular basis of the order of `discriminant_at`."""
        return self.discriminant_at(primes).basis()

    def is_irreducible(self) -> bool:
        """Whether the polynomial is irreducible over Q. Nothing else needs that, or proves it."""
        return bool(ask(lib.montes_field_is_irreducible, self._handle, current()))

    def norm(self, element: ElementLike) -> int | Fraction:
        """The norm of an element down to Q."""
        return self(element).norm()

    def trace(self, element: ElementLike) -> int | Fraction:
        """The trace of an element down to Q."""
        return self(element).trace()

    def __eq__(self, other: object) -> bool:
        return self.polynomial == other.polynomial if isinstance(other, Field) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.polynomial)

    def __repr__(self) -> str:
        return f"Field({self.polynomial.to_text()!r})"

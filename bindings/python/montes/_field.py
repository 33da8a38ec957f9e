"""Number fields."""

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction

from ._decomposition import Decomposition
from ._element import Element, ElementLike, element_of, write_element
from ._foreign import field_polynomial, is_list, listed
from ._ideal import Ideal, read_ideal
from ._integers import exact, read_int, signed, unsigned, write_int
from ._native import Handle, ask, lib
from ._options import current, redoing
from ._order import Basis, Discriminant, checked
from ._poly import IntLike, Poly, PolyLike, ask_poly, write_poly, write_prime, write_primes
from ._prime import Prime
from ._ramified import RamifiedDiscriminant, discriminant_ramified
from ._splittings import Splittings, read_splittings
from ._stored import Stored, cached


def _prime_handle(prime: Ideal) -> Handle:
    if not isinstance(prime, Ideal):
        raise TypeError(f"expected a Prime, not {type(prime).__name__}")
    return prime.as_prime()._prime


class Field(Stored, kind="Field", stored="polynomial"):
    """Q(theta), where theta is a root of a squarefree polynomial over Q of degree 1 or more.

    A reducible polynomial stands for the product of its factors' fields. Elements are polynomials in theta.
    A number field of Sage, or an nf of cypari2, stands for its polynomial over Q.
    """

    def __init__(self, polynomial: PolyLike) -> None:
        vars(self)["_handle"] = ask(lib.montes_field_new, write_poly(field_polynomial(polynomial)), current())

    @cached
    def _handle(self) -> Handle:
        with redoing():
            return Field(self.polynomial)._handle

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
        return Decomposition._read(self, ask(lib.montes_decompose, self._handle, write_prime(p), current()))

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

    def _read_primes(self, handles: Iterable[Handle]) -> Iterator[Prime]:
        above: dict[int, Decomposition] = {}
        for handle in handles:
            p = read_int(ask(lib.montes_prime_p, handle))
            if p not in above:
                above[p] = Decomposition._read(self, ask(lib.montes_prime_decomposition, handle))
            yield above[p][ask(lib.montes_prime_position, handle)]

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

    def ideal(self, *generators: ElementLike, known_primes: Iterable[IntLike] = ()) -> Ideal:
        """The fractional ideal that some elements generate. It is a `Prime` if it is prime.

        It has to factor an integer, and can raise FactoringFailedError. `known_primes` are divided out first.
        """
        if any(map(is_list, generators)):
            raise TypeError("pass generators one by one, and a list of coefficients as Poly(list)")
        handles, known = [write_element(self, g) for g in generators], write_primes(known_primes)
        inputs = handles, len(handles), known, len(known), current()
        return read_ideal(self, ask(lib.montes_ideal_from_generators, self._handle, *inputs))

    def is_irreducible(self) -> bool:
        """Whether the polynomial is irreducible over Q. Nothing else needs that, or proves it."""
        return bool(ask(lib.montes_field_is_irreducible, self._handle, current()))

    def is_integral(self, element: ElementLike) -> bool:
        """Whether an element is an algebraic integer."""
        return bool(ask(lib.montes_field_is_integral, self._handle, write_element(self, element), current()))

    def norm(self, element: ElementLike) -> int | Fraction:
        """The norm of an element down to Q."""
        return self(element).norm()

    def multiply(self, a: ElementLike, b: ElementLike) -> Poly:
        """The product of two elements, reduced modulo the field's polynomial."""
        return ask_poly(
            lib.montes_field_multiply, self._handle, write_element(self, a), write_element(self, b), current()
        )

    def chinese_remainder(self, congruences: Iterable[tuple[Ideal, int, ElementLike]]) -> Poly:
        """An element that is `residue` modulo `prime**exponent`, for each (prime, exponent, residue)."""
        rows = listed(congruences, "the congruences")
        primes = [_prime_handle(prime) for prime, _, _ in rows]
        exponents = [unsigned(exponent, "an exponent") for _, exponent, _ in rows]
        residues = [write_element(self, residue) for _, _, residue in rows]
        inputs = primes, residues, exponents, len(rows), current()
        return ask_poly(lib.montes_field_chinese_remainder, self._handle, *inputs)

    def element_with_valuations(self, valuations: Mapping[Prime, int] | Iterable[tuple[Ideal, int]]) -> Poly:
        """An element with exactly these valuations at these primes, and integral at all others."""
        rows = listed(valuations.items() if isinstance(valuations, Mapping) else valuations, "the valuations")
        inputs = [_prime_handle(prime) for prime, _ in rows], [signed(v, "a valuation") for _, v in rows]
        return ask_poly(lib.montes_field_element_with_valuations, self._handle, *inputs, len(rows), current())

    def __eq__(self, other: object) -> bool:
        return self.polynomial == other.polynomial if isinstance(other, Field) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.polynomial)

    def __repr__(self) -> str:
        return f"Field({self.polynomial.to_text()!r})"

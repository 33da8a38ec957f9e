"""LLL-reduced bases."""

from collections.abc import Iterator
from fractions import Fraction
from typing import TYPE_CHECKING, Any, TypeAlias

from ._integers import from_limbs, read_int, unsigned
from ._native import Handle, ask, call, ffi, lib
from ._options import current, redoing
from ._poly import Poly, read_poly
from ._stored import Record, cached
from .errors import Error

if TYPE_CHECKING:
    from ._order import Basis

Matrix: TypeAlias = tuple[tuple[int | Fraction, ...], ...]


class ReducedBasis(Record, kind="ReducedBasis", stored="_source elements"):
    """A basis w that is LLL-reduced for the sum of the squares of the embeddings. It is a sequence.

    A matrix of elements has one in each row, by its coordinates in w.
    """

    _source: "Basis"
    elements: tuple[Poly, ...]

    @classmethod
    def _compute(cls, source: "Basis") -> "ReducedBasis":
        handle = ask(lib.montes_basis_reduced, source._handle, current())
        elements = source._ask_elements(lib.montes_reduced_basis_elements, handle)
        return cls._of(_handle=handle, _source=source, elements=elements)

    @cached
    def _handle(self) -> Handle:
        with redoing():
            fresh = self._compute(self._source)
        if fresh.elements != self.elements:
            raise Error("this release reduces the unpickled basis to another: compute it anew")
        return fresh._handle

    @property
    def proved(self) -> bool:
        """As for the basis that it comes from."""
        return self._source.proved

    def _numerators(self, name: str, *inputs: object) -> tuple[list[list[int]], int]:
        """The rows of a matrix over their common denominator."""
        matrix = ask(getattr(lib, f"montes_reduced_basis_{name}"), self._handle, *inputs, current())
        rows, columns = ask(lib.montes_matrix_size, matrix)
        sizes = ffi.new("int64_t[]", rows * columns)
        limbs = ffi.new("uint64_t[]", ask(lib.montes_matrix_limb_count, matrix))
        call(lib.montes_matrix_to_limbs, matrix, len(sizes), len(limbs), sizes, limbs)
        entries, denominator = from_limbs(sizes, limbs), read_int(ask(lib.montes_matrix_denominator, matrix))
        return [entries[i * columns : (i + 1) * columns] for i in range(rows)], denominator

    def _matrix(self, name: str, *inputs: object) -> Matrix:
        rows, below = self._numerators(name, *inputs)
        return tuple(tuple(row if below == 1 else (Fraction(n, below) for n in row)) for row in rows)

    def polynomial(self) -> tuple[Poly, Poly]:
        """A small monic polynomial of the same field, and theta as a polynomial in a root of it."""
        small, root = map(read_poly, ask(lib.montes_reduced_basis_polynomial, self._handle, current()))
        return small, root

    def multiplication_table(self) -> Matrix:
        """Row i n + j is w_i w_j. This and the next two need the basis of an order."""
        return self._matrix("multiplication_table")

    def trace_form(self) -> Matrix:
        """The traces of the w_i w_j."""
        return self._matrix("trace_form")

    def different(self) -> Matrix:
        """A basis of the different, in Hermite form."""
        return self._matrix("different")

    def embeddings(self, bits: int) -> Matrix:
        """Row i has w_i at each real place, and then its real and imaginary parts at each complex one.

        Each entry is within 2^-bits of the truth.
        """
        return self._matrix("embeddings", unsigned(bits, "the precision"))

    def __len__(self) -> int:
        return len(self.elements)

    def __getitem__(self, i: Any) -> Any:
        return self.elements[i]

    def __iter__(self) -> Iterator[Poly]:
        return iter(self.elements)

    def __repr__(self) -> str:
        return f"<ReducedBasis of {len(self)} elements, {self._source._proof()}>"

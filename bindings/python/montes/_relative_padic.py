"""Factors and roots over the completion of a number field."""

from ._generic.number_field import require_prime
from ._integers import unsigned
from ._native import ask, ask_arrays, lib
from ._options import current
from ._poly import Poly
from ._prime import Prime
from ._relative import RelativePrime
from ._relative_input import write_relative
from ._relative_poly import RelativePoly, RelativePolyLike, read_relative
from ._stored import Record


class RelativePadicFactor(
    Record, kind="RelativePadicFactor", stored="poly ramification_index residue_degree multiplicity"
):
    """An irreducible factor over a completion, with e and f of the extension of that which it defines."""

    poly: RelativePoly
    ramification_index: int
    residue_degree: int
    multiplicity: int


def _over_q(prime: object) -> Prime:
    """A prime of a relative field is taken in its `absolute`, as the base of a tower is."""
    given = require_prime(prime)
    found: Prime = given.field.absolute()._own(given) if isinstance(given, RelativePrime) else given
    return found


def relative_padic_factorization(
    g: RelativePolyLike, prime: Prime | RelativePrime, precision: int, *, base_variable: str | None = None
) -> tuple[RelativePadicFactor, ...]:
    """Factors g over the completion of a number field at `prime`, modulo p^precision. Factors may repeat."""
    below, digits = _over_q(prime), unsigned(precision, "the precision")
    poly = write_relative(g, below.field, base_variable)
    found = ask(lib.montes_relative_padic_factorize, poly, below._prime, digits, current())

    def factor(i: int) -> RelativePadicFactor:
        handle, multiplicity = ask(lib.montes_relative_factorization_factor, found, i)
        e, f = ask(lib.montes_relative_factorization_extension, found, i)
        return RelativePadicFactor._of(
            poly=read_relative(handle, below.field),
            ramification_index=e,
            residue_degree=f,
            multiplicity=multiplicity,
        )

    return tuple(map(factor, range(ask(lib.montes_relative_factorization_count, found))))


def relative_padic_roots(
    g: RelativePolyLike, prime: Prime | RelativePrime, precision: int, *, base_variable: str | None = None
) -> tuple[tuple[Poly, int], ...]:
    """The roots of g in the completion at `prime`, modulo p^precision, each with its multiplicity."""
    below, digits = _over_q(prime), unsigned(precision, "the precision")
    poly = write_relative(g, below.field, base_variable)
    capacity = max(1, ask(lib.montes_relative_poly_length, poly))
    roots, multiplicities, [count, *_] = ask_arrays(
        capacity, lib.montes_relative_padic_roots, poly, below._prime, digits, current()
    )
    return tuple(zip(map(below.field._read, roots[:count]), multiplicities, strict=False))

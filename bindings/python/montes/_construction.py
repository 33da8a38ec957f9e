"""Polynomials with prescribed types."""

from collections.abc import Iterable

from ._foreign import listed
from ._integers import read_int, unsigned
from ._native import ask, encode, lib
from ._options import current
from ._poly import IntLike, Poly, ask_poly, write_prime
from ._stored import Record


class Construction(Record, kind="Construction", stored="polynomial p index shape precision eisenstein_prime"):
    """A monic irreducible polynomial over Z, and what its types alone say about it."""

    polynomial: Poly
    p: int
    index: int
    """The exponent of p in the index."""
    shape: tuple[tuple[int, int], ...]
    """(e, f) of the prime of each type, in the order in which the types were given."""
    precision: int
    """Every monic polynomial that is congruent to this one modulo p^precision has the same types."""
    eisenstein_prime: int
    """The prime at which Eisenstein's criterion proves it irreducible."""


def construct(p: IntLike, types: str | Iterable[str], *, base_degree: int = 1, seed: int = 0) -> Construction:
    """Builds a polynomial in whose field p has one prime of each type.

    A type is text such as "1/2:1,3/1:2": each level H/E:F has the slope -H/E and a residual polynomial of
    degree F. Several types come as a list, or with semicolons between them. Level 0 has `base_degree`, unless
    a type starts with "0:F". `seed` fixes the random choices.
    """
    text = types if isinstance(types, str) else ";".join(listed(types, "the types"))
    prime = write_prime(p)
    choices = unsigned(base_degree, "base_degree"), unsigned(seed, "seed")
    made = ask(lib.montes_construct, prime, encode(text), *choices, current())
    return Construction._of(
        polynomial=ask_poly(lib.montes_construction_polynomial, made),
        p=read_int(prime),
        index=ask(lib.montes_construction_index, made),
        shape=tuple(
            (
                ask(lib.montes_construction_ramification_index, made, i),
                ask(lib.montes_construction_residue_degree, made, i),
            )
            for i in range(ask(lib.montes_construction_count, made))
        ),
        precision=ask(lib.montes_construction_precision, made),
        eisenstein_prime=ask(lib.montes_construction_eisenstein_prime, made),
    )

"""PARI's `nf` for a number field of Sage, put together from the library's matrices."""

import functools
from collections.abc import Iterable
from typing import Any

from sage.libs.pari import pari

from .._field import Field
from .._foreign import listed
from .._order import Discriminant
from .._poly import IntLike, Poly
from .._reduced import ReducedBasis
from ._fields import field_of, proved_discriminant

BITS = 128
GUARD_BITS = 64
"""Roots and embeddings are asked for with so many bits more, so that the small ones are right too."""


@functools.cache
def _one(words: int) -> Any:
    return pari(1.0).bitprecision(64 * words)


def _real(n: int, point: int, bits: int = BITS) -> Any:
    """n / 2^point, where n is right to a unit, with no more words than that deserves."""
    if abs(n) <= 1:
        return (_one(1) - _one(1)).shift(64 - point)
    return (_one(-(-min(bits, n.bit_length()) // 64)) * n).shift(-point)


def _columns(rows: list[list[Any]]) -> Any:
    """The library's rows are PARI's columns."""
    return pari.matrix(len(rows), len(rows[0]), [entry for row in rows for entry in row]).mattranspose()


def _embeddings(reduced: ReducedBasis, r1: int) -> tuple[Any, Any]:
    """M has a row for each place. G has the sum and the difference of the parts of a complex one."""
    rows, scale = reduced._numerators("embeddings", BITS + GUARD_BITS)
    point, n = scale.bit_length() - 1, len(rows)

    def real(value: int) -> Any:
        # PARI rounds the embeddings to integers, so a large one has its bits after the point.
        return _real(value, point, BITS + max(0, value.bit_length() - point - 9))

    M, G = [[1] * ((n + r1) // 2)], [[1] * n]
    for row in rows[1:]:
        reals, pairs = list(map(real, row[:r1])), list(zip(row[r1::2], row[r1 + 1 :: 2], strict=True))
        M.append(reals + [pari.complex(real(re), real(im)) for re, im in pairs])
        G.append(reals + [real(it) for re, im in pairs for it in (re + im, re - im)])
    return _columns(M), _columns(G)


def _rounded(G: Any) -> Any:
    """A multiple of G by a power of 2, rounded to an integer matrix of full rank."""
    shift = 0
    while (rounded := G.shift(shift).round(estimate=True)[0]).matrank() < len(G):
        shift = 2 * shift or 4
    return rounded


def _assemble(T: Any, disc: Discriminant) -> Any:
    reduced, (r1, r2) = disc.basis().reduced(), disc.field.signature()

    def matrix(name: str) -> Any:
        return _columns(reduced._numerators(name)[0])

    parts, scale = reduced._numerators("roots", BITS + GUARD_BITS)
    floats = [[_real(it, scale.bit_length() - 1) for it in pair] for pair in parts]
    roots = [re if k < r1 else pari.complex(re, im) for k, (re, im) in enumerate(floats)]
    (M, G), traces, (dual, d) = (
        _embeddings(reduced, r1),
        matrix("trace_form"),
        reduced._numerators("codifferent"),
    )
    # PARI inverts ideals with d times the codifferent, both by a basis and by two generators.
    generators = [d / traces[0].content(), matrix("codifferent_generator")]
    ramified = [p for p, _ in disc.factors]
    matrices = [M, G, _rounded(G), traces, matrix("different"), _columns(dual), generators, ramified]
    basis = pari([pari(list(b.numerators)).Polrev(T.variable()) / b.denominator for b in reduced])
    table = matrix("multiplication_table")
    whole = basis * basis.content().denominator()
    return pari([T, [r1, r2], disc.value, disc.index, matrices, roots, whole, matrix("powers"), table])


def _keep(K: Any, nf: Any) -> None:
    """Sage makes its bnf from the polynomial, and then gives it ideals that are written on the basis of the
    nf. So the bnf must come from this nf, whose basis need not be the one that PARI would choose."""

    def pari_bnf(proof: bool | None = None, units: bool = True) -> Any:
        if not hasattr(K, "_pari_bnf"):
            # As in Sage, the generators that PARI finds are the same in every session.
            state = pari.getrand()
            pari.setrand(1)
            try:
                K._pari_bnf = nf.bnfinit(1 if units else 0)
            finally:
                pari.setrand(state)
        return type(K).pari_bnf(K, proof, units)

    K.pari_bnf, K._pari_nf = pari_bnf, nf


def pari_nf(K: Any, *, known_primes: Iterable[IntLike] = ()) -> Any:
    """`K.pari_nf()`, which Sage needs for all work with ideals. Sage keeps it.

    It is that of Sage, if that has an nf or a bnf. Otherwise it is proved, or this raises UnprovedError.
    """
    field, known_primes = field_of(K), listed(known_primes, "the primes")
    if not hasattr(K, "_pari_nf") and hasattr(K, "_pari_bnf"):
        K._pari_nf = K._pari_bnf[6]
    if not hasattr(K, "_pari_nf") and field.degree > 1:
        disc, T = proved_discriminant(K, known_primes), K.pari_polynomial("y")
        if Poly(T) != field.polynomial:
            disc = Field(T).discriminant(known_primes=[*known_primes, *(p for p, _ in disc.factors)])
        _keep(K, _assemble(T, disc))
    return K.pari_nf()

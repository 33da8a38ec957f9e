"""Discriminants and orders of Sage's number fields."""

import contextlib
import functools
from collections.abc import Iterable
from typing import Any, TypeAlias

from sage.libs.pari import pari
from sage.rings.integer_ring import ZZ
from sage.rings.number_field.order import RelativeOrder, absolute_order_from_module_generators
from sage.rings.rational_field import QQ

from .. import _foreign
from .._field import Field
from .._foreign.from_sage import element, is_number_field
from .._order import Discriminant
from .._poly import IntLike, Poly
from ..errors import UnprovedError

Primes: TypeAlias = IntLike | Iterable[IntLike] | None


@functools.lru_cache(maxsize=16)
def _recent(K: Any) -> Field:
    """A `Field` remembers what it has factored, so the last few are kept."""
    return Field(K)


def field_of(K: Any) -> Field:
    if not is_number_field(K):
        raise _foreign.refusal(K, "a number field of Sage")
    return _recent(K)


def to_polynomial(poly: Poly) -> Any:
    return QQ["x"](ZZ["x"](list(poly.numerators))) / poly.denominator


def to_element(K: Any, poly: Poly) -> Any:
    """The value of a polynomial at the root of K's absolute polynomial."""
    return element(K, to_polynomial(poly))


def _absolute(K: Any) -> Any:
    """The field over Q in which Sage keeps the orders of K."""
    return K if K.is_absolute() else K.absolute_field("z")


def _discriminant(K: Any, primes: Primes, known_primes: Iterable[IntLike]) -> Discriminant:
    field, at = field_of(K), _listed(primes)
    return field.discriminant_at(at) if at else field.discriminant(known_primes=known_primes)


def _listed(primes: Any) -> list[IntLike]:
    """As in Sage, one prime needs no list, and an empty list stands for all primes."""
    if primes is None:
        return []
    is_one = isinstance(primes, str) or _foreign.integer(primes) is not None
    return [primes] if is_one else _foreign.listed(primes, "the primes")


def _basis(disc: Discriminant) -> list[Any]:
    return [to_polynomial(b) for b in disc.basis().hermite_form()]


def _share(K: Any, disc: Discriminant, basis: list[Any]) -> None:
    """Leaves a proved result where Sage looks before it computes its own."""
    for field in {K, _absolute(K)}:
        # PARI has a polynomial of its own for the field, in y. This is Sage's root in terms of that one.
        root = QQ["y"](field.absolute_generator().__pari__("y").lift())
        field._integral_basis_dict.setdefault((), pari([b(root) for b in basis]))
        field._NumberField_generic__disc = field._NumberField_quadratic__disc = ZZ(disc.value)


def proved_discriminant(K: Any, known_primes: Iterable[IntLike]) -> Discriminant:
    """That of the ring of integers, which Sage then has too."""
    disc = field_of(K).discriminant(known_primes=known_primes)
    _share(K, disc, _basis(disc))
    return disc


def spare_maximal_order(K: Any) -> None:
    """Sage is about to need the maximal order of K, so the library computes it first, if it can."""
    if not K._maximize_at_primes and not hasattr(K, "_pari_nf") and () not in K._integral_basis_dict:
        with contextlib.suppress(UnprovedError):
            proved_discriminant(K, ())


def discriminant(K: Any, primes: Primes = None, *, known_primes: Iterable[IntLike] = ()) -> Any:
    """The discriminant over Q of `maximal_order(K, primes)`, which it does not compute."""
    return ZZ(_discriminant(K, primes, known_primes).value)


def maximal_order(K: Any, primes: Primes = None, *, known_primes: Iterable[IntLike] = ()) -> Any:
    """The ring of integers of K, or the order that is maximal at `primes`, for which nothing is factored.

    The ring of integers is proved, or this raises UnprovedError. `known_primes` help with factoring.
    """
    disc = _discriminant(K, primes, known_primes)
    if K is QQ:
        return ZZ
    basis = _basis(disc)
    known: dict[str, object] = {"is_maximal_at": disc._primes} if disc._at else {"is_maximal": True}
    if not disc._at:
        _share(K, disc, basis)
    unchecked = {"check_integral": False, "check_rank": False, "check_is_ring": False}
    order = absolute_order_from_module_generators(list(map(_absolute(K), basis)), **unchecked, **known)
    return order if K.is_absolute() else RelativeOrder(K, order, **known)

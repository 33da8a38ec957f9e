"""Sage's relative number fields, over their base."""

from collections.abc import Iterable
from typing import Any

from sage.rings.number_field.number_field_ideal import NumberFieldIdeal
from sage.rings.rational_field import QQ

from .. import _foreign
from .._poly import IntLike
from .._relative_field import RelativeField
from ._fields import field_of, to_element


def relative_discriminant(L: Any, *, known_primes: Iterable[IntLike] = ()) -> Any:
    """The discriminant of L as an ideal of its base field. It is proved, or this raises UnprovedError."""
    n, a = RelativeField(L).discriminant(known_primes=known_primes).two_elements()
    K = L.base_field()
    return K.ideal(n, to_element(K, a)) if L.is_relative() else K.ring_of_integers().ideal(n)


def relative_different(L: Any, *, known_primes: Iterable[IntLike] = ()) -> Any:
    """The different of L over its base field, as an ideal of L. It can raise FactoringFailedError."""
    field = RelativeField(L)
    n, a = field.different(known_primes=known_primes).two_elements()
    return L.ideal(n, field._in_sage(a))


def relative_norm(ideal: Any, *, known_primes: Iterable[IntLike] = ()) -> Any:
    """The norm of an ideal down to the base field: an ideal there, or a rational number if that is Q.

    With several generators in a relative field it factors the ideal, and can raise FactoringFailedError.
    """
    if not isinstance(ideal, NumberFieldIdeal):
        raise _foreign.refusal(ideal, "an ideal of a number field")
    L, generators = ideal.ring(), ideal.gens()
    if L.is_absolute():
        field = field_of(L)
        if len(generators) == 1:
            return abs(QQ(field.norm(*generators)))
        return QQ(field.partial_ideal(*generators, known_primes=known_primes).norm())
    K, over = L.base_field(), RelativeField(L)
    if len(generators) == 1:
        return K.ideal(to_element(K, over.norm(*generators).polynomial))
    n, a = over.ideal(*generators, known_primes=known_primes).relative_norm().two_elements()
    return K.ideal(QQ(n), to_element(K, a))

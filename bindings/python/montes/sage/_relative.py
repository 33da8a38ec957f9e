"""Sage's relative number fields, over their base."""

from collections.abc import Iterable
from typing import Any

from .._poly import IntLike
from .._relative_field import RelativeField
from ._fields import to_element


def relative_discriminant(L: Any, *, known_primes: Iterable[IntLike] = ()) -> Any:
    """The discriminant of L as an ideal of its base field. It is proved, or this raises UnprovedError."""
    n, a = RelativeField(L).discriminant(known_primes=known_primes).two_elements()
    K = L.base_field()
    return K.ideal(n, to_element(K, a)) if L.is_relative() else K.ring_of_integers().ideal(n)

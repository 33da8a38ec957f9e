"""Prime ideals of Sage's number fields, and valuations."""

import math
from collections.abc import Iterable
from typing import Any

from sage.rings.infinity import Infinity
from sage.rings.integer_ring import ZZ
from sage.rings.number_field.number_field_ideal import NumberFieldFractionalIdeal, NumberFieldIdeal
from sage.rings.number_field.number_field_ideal_rel import NumberFieldFractionalIdeal_rel
from sage.rings.rational_field import QQ
from sage.structure.factorization import Factorization
from sage.structure.richcmp import op_EQ, op_NE

from .. import _foreign
from .._foreign.from_sage import is_field_element
from .._poly import IntLike, Poly
from .._prime import Prime
from ..errors import FieldMismatchError, NotPrimeError
from ._fields import field_of, spare_maximal_order, to_element


class _KnownPrime(NumberFieldFractionalIdeal):  # type: ignore[misc]
    """A prime ideal that answers from the library's `Prime` what Sage would get from the maximal order."""

    def __init__(self, K: Any, prime: Prime, generator: Any) -> None:
        is_inert = prime.f == prime.field.degree
        super().__init__(K, [prime.p] if is_inert else [prime.p, generator])
        self._prime = prime

    def _gens_repr(self) -> Any:
        return self.gens()

    def gens_two(self) -> Any:
        return (*self.gens(), self.ring().zero())[:2]

    def is_prime(self) -> bool:
        return True

    def is_zero(self) -> bool:
        return False

    is_integral = is_prime

    def smallest_integer(self) -> Any:
        return ZZ(self._prime.p)

    def residue_class_degree(self) -> Any:
        return ZZ(self._prime.f)

    def absolute_ramification_index(self) -> Any:
        return ZZ(self._prime.e)

    def absolute_norm(self) -> Any:
        return QQ(self._prime.p) ** self._prime.f

    def _contains_(self, x: Any) -> bool:
        return x in self._prime

    def _richcmp_(self, other: Any, op: int) -> Any:
        if op in (op_EQ, op_NE) and isinstance(other, _KnownPrime):
            return (self._prime == other._prime) == (op == op_EQ)
        return super()._richcmp_(other, op)

    def pari_hnf(self) -> Any:
        spare_maximal_order(self.ring())
        return super().pari_hnf()

    def pari_prime(self) -> Any:
        spare_maximal_order(self.ring())
        # Sage's own test stores PARI's form of the prime.
        super().is_prime()
        return super().pari_prime()

    def __reduce__(self) -> tuple[object, ...]:
        """The pickle is that of an ordinary ideal, which opens without this package."""
        return self.ring()._fractional_ideal_class_(), (self.ring(), self.gens())


class _AbsolutePrime(_KnownPrime):
    ramification_index = _KnownPrime.absolute_ramification_index
    norm = _KnownPrime.absolute_norm


class _RelativePrime(_KnownPrime, NumberFieldFractionalIdeal_rel):  # type: ignore[misc]
    pass


class _IdealFactorization(Factorization):  # type: ignore[misc]
    """Sage sorts prime ideals by their matrices on the maximal order, and needs that even to print them.

    This keeps the library's order, so its `==` must disregard the order.
    """

    def __init__(self, factors: list[tuple[Any, Any]]) -> None:
        super().__init__(factors, sort=False, simplify=False)

    def _repr_(self) -> str:
        if len(self) == 1 and self[0][1] == 1:
            return repr(self[0][0])
        return " * ".join(f"({P!r})" if n == 1 else f"({P!r})^{n}" for P, n in self) or "1"

    def __eq__(self, other: object) -> Any:
        if not isinstance(other, Factorization):
            return NotImplemented
        theirs = list(other)
        if len(self) != len(theirs) or not all(pair in theirs for pair in self):
            return False
        return isinstance(other, _IdealFactorization) or self.unit() == other.unit()

    def __ne__(self, other: object) -> Any:
        return not self == other

    def __hash__(self) -> int:
        """That of Sage's own, which depends on Sage's order."""
        return hash(self.value().factor() if len(self) else Factorization([]))

    def __reduce__(self) -> tuple[object, ...]:
        """The pickle is that of an ordinary factorization, which opens without this package."""
        return Factorization, (list(self), None, False, False, False)


def _known(K: Any, prime: Prime, generator: Poly) -> Any:
    return (_AbsolutePrime if K.is_absolute() else _RelativePrime)(K, prime, to_element(K, generator))


def _prime_of(ideal: Any) -> Prime:
    if isinstance(ideal, _KnownPrime):
        return ideal._prime
    if not isinstance(ideal, NumberFieldIdeal):
        raise _foreign.refusal(ideal, "a prime ideal of a number field")
    if not any(ideal.gens()):
        raise NotPrimeError("the ideal is zero")
    return field_of(ideal.ring()).ideal(*ideal.gens()).as_prime()


def _inside(K: Any, x: Any) -> Any:
    """An element of a subfield as one of K. Other values are left to the library to read or refuse."""
    if is_field_element(x):
        if not K.has_coerce_map_from(x.parent()):
            raise FieldMismatchError(f"{x.parent()} is not known to lie in {K}")
        return K(x)
    return x


def _valuation(K: Any, prime: Prime, x: Any) -> int | float:
    generators = x.gens() if isinstance(x, NumberFieldIdeal) else [x]
    return min(prime.valuation(_inside(K, g)) for g in generators)


def primes_above(K: Any, p: Any) -> list[Any]:
    """The prime ideals of K above a prime number, or above a prime ideal of a subfield such as its base.

    They are sorted by residue degree, and then by ramification index.
    """
    is_ideal = isinstance(p, NumberFieldIdeal)
    decomposition = field_of(K).decompose(_prime_of(p).p if is_ideal else p)
    if K is QQ:
        return [ZZ.ideal(decomposition.p)]
    return [
        _known(K, prime, generator)
        for prime, generator in zip(decomposition, decomposition.generators(), strict=True)
        if not is_ideal or _valuation(K, prime, p) > 0
    ]


def factor_ideal(x: Any, known_primes: Iterable[IntLike]) -> Any:
    """The prime ideals of an ideal, or of the one that an element generates."""
    if isinstance(x, NumberFieldIdeal):
        K, generators = x.ring(), x.gens()
    elif is_field_element(x):
        K, generators = x.parent().fraction_field(), [x]
    else:
        raise _foreign.refusal(x, "an ideal or an element of a number field, since there is no p")
    factors = field_of(K).ideal(*generators, known_primes=known_primes).factors
    return _IdealFactorization([(_known(K, P, P.generator()), ZZ(n)) for P, n in factors])


def valuation(x: Any, P: Any) -> Any:
    """The valuation of an element or an ideal at the prime ideal P, which can also be one of Sage's own."""
    prime = _prime_of(P)
    value = _valuation(P.ring(), prime, x)
    return Infinity if value == math.inf else ZZ(value)

"""Elements, their quotients, and ideals that are prime. The values are PARI's, or follow from laws."""

import math
import pickle
import random
from fractions import Fraction

import montes
import pytest
import sympy
from montes import Field, Poly

from common import DEDEKIND

K = Field("a^3 - 2")
a = K.gen()
t = sympy.Symbol("t")


@pytest.mark.parametrize(
    "form",
    [
        "2/(5+a)",
        "2*(5+a)^-1",
        "2/Mod(a+5, a^3-2)",
        2 / (5 + a),
        (a + 5) ** -1 * 2,
        K(2) / Poly("x + 5"),
        a**3 / (5 + a),
        2 / (5 + t),
        1 / (5 + t) + t**3 / (10 + 2 * t),
        2 / (5 + sympy.field("t", sympy.QQ)[1]),
    ],
    ids=str,
)
def test_forms_of_one_quotient(form):
    assert K(form).polynomial == Poly("(2*x^2 - 10*x + 50)/127")
    assert K.decompose(2).valuations(form) == (K.decompose(2)[0].valuation(form),) == (3,)
    assert sorted(K.decompose(127).valuations(form)) == [-1, 0, 0]
    assert (K.norm(form), K.is_integral(form)) == (Fraction(8, 127), False)
    assert [K.decompose(p).is_integral(form) for p in (2, 127)] == [True, False]
    assert K.ideal(form) == K.ideal(2) / K.ideal("5 + a")
    assert form in K.ideal(form)
    # The root is 3 modulo the prime of degree 1 above 5.
    assert K.decompose(5)[0].reduce(form) == 4


def test_a_quotient_whose_parts_both_vanish_modulo_p():
    L = Field("x^4 - 3*x^2 + 18")
    assert L.decompose(3).valuations((2 * L.gen() ** 2 - 3) / L.gen()) == (1,)


def test_a_valuation_needs_no_inverse():
    L = Field("x^300 - 2")
    quotient = 2 / (L.gen() ** 299 + 3**300 * L.gen())
    with montes.options(result_bytes=100_000):
        assert L.decompose(2).valuations(quotient**3 + 8) == (897,)
        with pytest.raises(montes.LimitExceededError):
            quotient.polynomial  # noqa: B018


def test_the_operators_agree_with_sympy():
    f, rng = sympy.Poly(6 * t**4 + t + 9), random.Random(1)
    L = Field(f)
    pairs = [(L.gen(), sympy.Poly(t, domain="QQ")), (L(3), sympy.Poly(3, t, domain="QQ"))]
    for _ in range(60):
        (b, g), (c, h) = rng.choice(pairs[-8:]), rng.choice(pairs[:8])
        choices = [(b + c, g + h), (b - c, g - h), (b * c, g * h), (1 - b, 1 - g), (-b, -g)]
        if c:
            choices += [(b / c, g * h.invert(f)), (c**-2, h.invert(f) ** 2)] * 2
        ours, theirs = rng.choice(choices)
        pairs.append((ours, theirs.rem(f)))
        assert ours.polynomial == Poly(pairs[-1][1])
        assert (ours == L(theirs), hash(ours) == hash(L(theirs)), ours != ours + 1) == (True,) * 3


def test_numbers_and_polys_are_operands():
    assert a**3 == 2 == Poly("x") * a**2 == +a * a * a
    assert (hash(a**3), a**0, bool(a**3 - 2), str(1 / a)) == (hash(2), 1, False, "1/2*x^2")
    assert Fraction(1, 2) - a / 2 == K("(1 - a)/2")
    assert K.decompose(3)[0].valuation((a**3 - 2) / a) == math.inf
    for bad in (0.5, "x", None):
        with pytest.raises(TypeError):
            a + bad


@pytest.mark.parametrize(
    "divide", [lambda e: 1 / e, lambda e: e**-1, lambda e: e.inverse(), lambda e: e.field(f"1/({e})")]
)
def test_a_zero_divisor_is_refused(divide):
    for element in (K(0), a**3 - 2, Field("x^2 - 1").gen() - 1):
        with pytest.raises(montes.NotInvertibleError):
            divide(element)


def test_an_element_keeps_its_field():
    other = Field("x^3 - 3")
    assert a != other.gen()
    assert pickle.loads(pickle.dumps(2 / (5 + a))) == Field([-4, 0, 0, 2])("2/(5+x)")
    for use in (other, other.norm, other.ideal, other.decompose(2)[0].valuation):
        for element in (a, "Mod(x, x^3 - 2)"):
            with pytest.raises(montes.FieldMismatchError):
                use(element)
    with pytest.raises(montes.FieldMismatchError):
        a + other.gen()
    with pytest.raises(TypeError):
        Field(a)


def test_an_ideal_that_is_prime_is_a_prime():
    L = Field(DEDEKIND)
    P, Q, _ = L.decompose(2)
    stored = montes.Ideal._of(field=L, factors=((P, 1),))
    for ideal in (L.ideal(2, P.generator()), P * Q / Q, P**1, P**2 + P * Q, stored.as_prime()):
        assert (ideal == P, ideal.is_prime(), ideal.e, ideal.valuation(4)) == (True, True, 1, 2)
    assert P.valuation(L.element_with_valuations({stored: 3})) == 3
    for ideal in (P**2, P * Q, P**-1, P**0):
        assert not ideal.is_prime()
        with pytest.raises(montes.NotPrimeError):
            L.chinese_remainder([(ideal, 1, 0)])

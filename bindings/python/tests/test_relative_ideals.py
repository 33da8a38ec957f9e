"""Ideals of a relative extension, and ideals that resist factoring."""

import pickle
from fractions import Fraction

import montes
import pytest
from montes import Field, RelativeField

from common import BIG_P, BIG_Q


def round_trip(value):
    return pickle.loads(pickle.dumps(value))


def test_relative_ideals_obey_the_laws():
    L = RelativeField("a^2 + 5", "x^3 - 9*a - 18")
    K, element = L.base, L("(x + 3*a)/(1 + a)")
    ideal, other = L.ideal(element), L.ideal(6, "x")
    assert ideal.relative_norm() == K.ideal(element.norm())
    assert ideal.norm() == abs(element.norm().norm())
    assert (ideal + other) * (ideal & other) == ideal * other == round_trip(other * ideal)
    assert (ideal / ideal, L.ideal(*other.two_elements())) == (L.ideal(1), other)
    assert (element in ideal, element / 2 in ideal) == (True, False)
    assert all(P.valuation(element) == P.valuation(ideal) == n for P, n in ideal.factors)
    below = K.ideal(2, "1 + a")
    assert (L.extend_ideal(below).contraction(), L.extend_ideal(below).relative_norm()) == (below, below**3)
    assert L.different().relative_norm() == L.discriminant().factored
    parts = [L.ideal(b) * L.extend_ideal(coefficients) for b, coefficients in other.pseudo_basis()]
    assert sum(parts[1:], parts[0]) == other


def test_relative_primes_are_ideals():
    L = RelativeField("a^2 + 1", "x^2 - a")
    [[P]], [Q, R] = L.decompose_above(2), L.decompose_above(17)[0]
    assert (type(L.ideal("1 + x")), L.ideal("1 + x"), P**4) == (montes.RelativePrime, P, L.ideal(2))
    assert len({P, L.ideal("1 + x"), round_trip(P * Q) / Q}) == 1
    found = L(L.chinese_remainder([(P, 3, "x"), (Q, 2, 5)]))
    assert (found - L.gen() in P**3, found - 5 in Q**2) == (True, True)
    assert [it.valuation(L.element_with_valuations({Q: -2, R: 1})) for it in (Q, R)] == [-2, 1]
    assert L.ideal(1) != L.base.ideal(1)
    with pytest.raises(montes.InvalidArgumentError):
        P * L.base.ideal(2)


@pytest.mark.parametrize("field", [Field("x^2 + 1"), RelativeField("a^2 + 1", "x^2 - a")], ids=repr)
def test_an_ideal_that_resists_factoring(field):
    n, degree = BIG_P * BIG_Q, 2 if isinstance(field, Field) else 4
    with montes.options(factor_effort=16):
        with pytest.raises(montes.FactoringFailedError):
            field.ideal(n)
        made = field.partial_ideal(Fraction(n, 3))
    for ideal in (made, round_trip(made)):
        assert (ideal.unfactored, ideal.factored, ideal) == ((n,), field.ideal(3) ** -1, made)
        assert (ideal.norm(), ideal.is_prime()) == (Fraction(n, 3) ** degree, False)
        assert (n in ideal, BIG_P in ideal, ideal.factored.factors[0][0].valuation(ideal)) == (
            True,
            False,
            -1,
        )
        with pytest.raises(montes.FactoringFailedError):
            ideal.as_ideal()
    assert field.partial_ideal(6).as_ideal() == field.ideal(6)


def test_a_field_remembers_its_known_primes():
    field = Field([-BIG_P * BIG_P * BIG_Q, 0, 1])
    with montes.options(factor_effort=16):
        ideal = field.ideal(3, known_primes=[BIG_P])
        basis = ideal.basis()
        assert (basis.proved, basis[1].denominator % BIG_P) == (True, 0)
        assert (
            round_trip(ideal).basis().hermite_form()
            == round_trip(basis).hermite_form()
            == basis.hermite_form()
        )

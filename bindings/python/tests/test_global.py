"""Discriminants, bases and ideals."""

import math
from fractions import Fraction

import montes
import pytest
from montes import Field, Poly

from common import BIG_P, BIG_Q, DEDEKIND, PAPER, UNFACTORABLE


def covolume(basis):
    return math.prod(element.coefficient(i) for i, element in enumerate(basis))


def test_dedekinds_field():
    field = Field(DEDEKIND)
    disc = field.discriminant()
    assert (int(disc), disc.index, disc.factors) == (-503, 2, ((503, 1),))
    assert (disc.proved, disc.unfactored) == (True, ())
    assert disc == field.discriminant_at([2, "503"])
    basis = field.integral_basis().hermite_form()
    assert list(basis) == [1, Poly("x"), Poly("(x^2 - x)/2")]
    assert basis == disc.basis().hermite_form() == field.integral_basis_at([2]).hermite_form()


def test_elements():
    field = Field(DEDEKIND)
    assert (field.is_irreducible(), Field("x^4 + 4").is_irreducible()) == (True, False)
    assert (field.is_integral("(x^2 + x)/2"), field.is_integral("x^2/2")) == (True, False)
    assert (field.norm("x"), field.norm("x/4")) == (8, Fraction(1, 8))
    assert field.multiply("x^2", "x") == Poly("x^2 + 2*x + 8")


def test_a_local_basis_has_the_papers_index():
    d = Field(PAPER).decompose(2)
    basis = d.basis()
    one_by_one = [basis[i] for i in range(-12, 0)]
    assert (len(basis), basis.proved, basis[2:4]) == (12, True, tuple(one_by_one[2:4]))
    assert list(basis) == one_by_one
    assert covolume(basis) == Fraction(1, 2**33)
    assert all(map(d.field.is_integral, basis))


def test_nothing_unproved_passes_as_proved():
    field, n = Field(UNFACTORABLE), BIG_P * BIG_Q
    with montes.options(factor_effort=16):
        for attempt in (field.discriminant, field.integral_basis, field.ideal(2).basis):
            with pytest.raises(montes.UnprovedError, match="assume_squarefree") as caught:
                attempt()
            assert caught.value.unfactored == (n,)
        disc = field.discriminant(assume_squarefree=True)
        for result in (
            disc,
            disc.basis().hermite_form(),
            field.discriminant_at([2]),
            field.integral_basis(assume_squarefree=True),
            field.integral_basis_at([2]),
            field.ideal(2).basis(assume_squarefree=True),
        ):
            assert (result.proved, result.unfactored) == (False, (n,))
            assert "NOT proved" in repr(result)
        assert int(field.discriminant(known_primes=[BIG_P])) == disc.value
        assert field.integral_basis(known_primes=[BIG_Q]).proved
    assert (
        math.prod(p**exponent for p, exponent in disc.factors) * n ** disc.unfactored_exponents[0]
        == disc.value
    )
    with pytest.raises(montes.UnprovedError):
        int(disc)
    assert disc.value == int(field.discriminant_at([2, BIG_P, BIG_Q])) == (n if n % 4 == 1 else 4 * n)


def test_ideals_of_a_field_with_class_number_two():
    field = Field("x^2 + 5")
    (two,), threes = field.decompose(2), field.decompose(3)
    three, other = sorted(threes, key=lambda prime: "1 + x" not in prime)
    assert field.ideal(2, "1 + x") == two
    assert hash(field.ideal(2, "1 + x")) == hash(two)
    assert field.ideal("1 + x") == two * three != two * other
    assert dict(field.ideal("(1 + x)/3").factors) == {two: 1, other: -1}
    assert two**2 * three / other**-1 == field.ideal(6)
    assert (two**3 * three) + (two * other) == two
    assert (two**3 * three) & (two * other) == two**3 * field.ideal(3)
    assert (two**0, field.ideal(1).factors) == (field.ideal(1), ())

    ideal = two**3 / three
    assert (ideal.norm(), two.valuation(ideal), other.valuation(ideal)) == (Fraction(8, 3), 3, 0)
    assert field.ideal(*ideal.two_elements()) == field.ideal(*ideal.basis()) == ideal
    assert covolume(ideal.basis()) == ideal.norm()
    assert (4 in ideal, 2 in ideal) == (True, False)


def test_an_ideal_that_resists_factoring():
    field = Field("x^2 + 1")
    with montes.options(factor_effort=16):
        with pytest.raises(montes.FactoringFailedError):
            field.ideal(BIG_P * BIG_Q)
        assert {prime.p for prime, _ in field.ideal(BIG_P * BIG_Q, known_primes=[BIG_P]).factors} == {
            BIG_P,
            BIG_Q,
        }


def test_conditions_above_several_prime_numbers():
    field = Field(DEDEKIND)
    a, b, c = field.decompose(2)[0], field.decompose(2)[2], field.decompose(5)[0]
    element = field.chinese_remainder([(a, 3, 1), (b, 2, "x"), (c, 4, 7)])
    assert (element - 1 in a**3, element - Poly("x") in b**2, element - 7 in c**4) == (True, True, True)
    element = field.element_with_valuations({a: -2, b: 0, c: 3})
    assert [prime.valuation(element) for prime in (a, b, c)] == [-2, 0, 3]

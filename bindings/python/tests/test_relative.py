"""Extensions of a number field."""

import math
import pickle
from fractions import Fraction

import montes
import pytest
from montes import Field, Poly, RelativeField, RelativePoly

GAUSSIAN = Field("a^2 + 1")


def test_known_primes() -> None:
    [seven] = RelativeField("a^3 - 5", "x^2 + 26").decompose_above(7)
    assert (seven.base_prime.f, seven.shape) == (3, ((1, 1), (1, 1)))
    assert (seven.index, seven.disc_valuation()) == (0, 0)
    assert [seven.valuations(generator) for generator in seven.generators()] == [(1, 0), (0, 1)]
    assert seven[0].valuation(0) == math.inf
    assert seven[0].reduce(seven[0].lift("x^2 + 3")) == Poly("x^2 + 3")
    assert seven[0] != seven[1] == seven[-1]


def test_roots_of_unity() -> None:
    # The discriminants over Q are 2^24 and 2^2, and 24 = 4 * 2 + 16.
    field = RelativeField(GAUSSIAN, "y^4 - i", base_variable="i")
    [[prime]] = field.decompose_above(2)
    assert (prime.e, prime.f, prime.different_exponent(), prime.valuation("1 - y^2")) == (4, 1, 16, 2)
    assert field.discriminant().factored == GAUSSIAN.ideal(256)
    # With y + 1 for y the polynomial is Eisenstein, so no polygon is needed.
    assert "e = 4, f = 1, by Dedekind's criterion" in prime.decomposition.explain().to_text()


def test_every_way_to_write_a_polynomial() -> None:
    expected = RelativePoly([[0, Fraction(-1, 2)], 0, 1])
    assert str(expected) == "x^2 - 1/2*a"
    for g in ["x^2 + 1/(2*a)", "x^2 - Mod(a, a^2 + 1)/2", ["-a/2", 0, 1], [[0, 0, 0, "1/2"], 0, 1], expected]:
        assert RelativeField(GAUSSIAN, g).polynomial == expected  # type: ignore[arg-type]


def test_pseudo_basis() -> None:
    # The twelfth roots of unity have the discriminant 144 = 4^2 * 9, and disc(x^2 - 3) = 3 * 2^2.
    field = RelativeField(GAUSSIAN, "x^2 - 3")
    (one, unit), (element, ideal) = field.pseudo_basis()
    assert (one, unit, ideal) == (RelativePoly([1]), GAUSSIAN.ideal(1), GAUSSIAN.ideal(Fraction(1, 2)))
    [two] = field.decompose_above(2)
    assert min(two.valuations(element)) >= 2
    assert [b.degree for b in two.basis()] == [0, 1]
    assert GAUSSIAN.ideal(*field.discriminant().two_elements()) == GAUSSIAN.ideal(3)


def test_what_is_not_proved() -> None:
    hard = (2**127 - 1) * (2**521 - 1)
    field = RelativeField(GAUSSIAN, f"x^2 - {hard}*a")
    with montes.options(factor_effort=0):
        with pytest.raises(montes.UnprovedError):
            field.discriminant()
        assert field.discriminant(assume_squarefree=True).unfactored == (hard**2,)
        assert field.discriminant(known_primes=[2**127 - 1]).proved


def test_factors_and_roots() -> None:
    [three] = GAUSSIAN.decompose(3)
    factors = montes.relative_padic_factorization("(x^2 + 1)^2 * (x^2 - 3)", three, 4)
    assert sorted((str(it.poly), it.ramification_index, it.multiplicity) for it in factors) == [
        ("x + a", 1, 2),
        ("x - a", 1, 2),
        (f"x^2 + {-3 % 3**4}", 2, 1),
    ]
    assert montes.relative_padic_roots("(3*x - a)^2 * (x^2 - 3)", three, 4) == ((Poly("a/3"), 2),)
    assert montes.relative_padic_roots("x^2 - 3", three, 4) == ()


def test_pickles() -> None:
    field = RelativeField(GAUSSIAN, "(x^2 + 26) * (x^2 - 75*a)")
    decomposition, disc = field.decompose_above(5)[1], field.discriminant()
    opened, opened_disc = pickle.loads(pickle.dumps((decomposition, disc)))
    assert (opened, list(opened)) == (decomposition, list(decomposition))
    assert opened.generators() == decomposition.generators()
    assert (opened_disc.factored, opened_disc.pseudo_basis()) == (disc.factored, disc.pseudo_basis())


def test_refusals() -> None:
    with pytest.raises(montes.ReducibleError):
        RelativeField("a^2 - 1", "x^2 - 3")
    with pytest.raises(montes.UnknownVariableError):
        RelativeField(GAUSSIAN, "x^2 - b")
    with pytest.raises(montes.NotSquarefreeError):
        RelativeField(GAUSSIAN, "(x^2 + 1) * (x - a)")
    with pytest.raises(montes.FieldMismatchError):
        RelativeField(GAUSSIAN, "x^2 - 3").decompose(Field("a^2 + 2").decompose(2)[0])
    with pytest.raises(montes.Error):
        RelativeField(GAUSSIAN, ["x", 0, 1])
    with pytest.raises(TypeError):
        RelativeField(GAUSSIAN, "x^2 - 3").decompose(2)  # type: ignore[arg-type]

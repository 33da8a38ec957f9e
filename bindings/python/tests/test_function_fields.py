"""Curves over finite fields, against the formulas for Hermitian and Artin-Schreier curves."""

import json
import math
import pickle

import montes
import pytest
from montes import FunctionField

WILD = "x^3 - t^2*x = t^7 + t^4"


def test_a_hermitian_curve_is_maximal():
    field = FunctionField("x^4 + x = t^5", 16)
    assert (field.genus(), field.constant_degree(), field.count_points()) == (6, 1, 65)
    assert (field.q, field.p, field.modulus_is_conway, field.modulus) == (
        16,
        2,
        True,
        montes.Poly("x^4 + x + 1"),
    )


def test_lists_give_what_text_gives():
    field = FunctionField([[1, (0, 2)], [], [(0, 1)]], 9, modulus="a^2 + 1")
    assert field == FunctionField("a*x^2 + 2*a*t + 1", "3^2", modulus=[1, 0, 1])
    element = field("(a*x + t)/(t + a)")
    assert (element.numerator, element.denominator) == ((((0, 0), (1, 0)), ((0, 1),)), ((0, 1), (1, 0)))
    assert field(element.numerator, element.denominator) == element
    assert field("x") * "x" == field("t + a")


def test_places_and_bases():
    field = FunctionField(WILD, 3)
    [pole], zero = field.decompose(math.inf), field.decompose([0, 2])
    assert (pole.e, pole.f, pole.different_exponent(), pole.valuation("t/x")) == (3, 1, 10, 4)
    assert (zero, zero.index, zero.disc_valuation(), pole.valuation(0)) == (
        field.decompose("t"),
        3,
        0,
        math.inf,
    )
    assert [zero.valuations(place.generator()) for place in zero] == [(1, 0, 0), (0, 1, 0), (0, 0, 1)]
    assert {str(place.reduce("x/t")) for place in zero} == {"0", "1", "2"}
    assert zero[1].reduce(zero[1].lift(2)) == montes.Poly(2)
    assert [len(it.denominator) for it in field.integral_basis()] == [1, 2, 3]
    assert all(zero[i].valuation(factor) >= 5 for i, factor in enumerate(zero.local_factors(5)))
    factors = FunctionField("y^2 = x^3*(x^2 + 1)", 7, base_variable="x").discriminant_factors()
    assert [(str(place), exponent) for place, exponent in factors] == [("x", 1), ("x^2 + 1", 1)]


def test_pickles_keep_their_meaning():
    field = FunctionField("y^3 - s^2*y = a*s^7", 9, base_variable="s")
    place = field.decompose("s")[2]
    copy, generator, explanation = pickle.loads(
        pickle.dumps((place, place.generator(), place.decomposition.explain()))
    )
    assert (copy, copy.field, copy.field.modulus_is_conway) == (place, field, True)
    assert copy.valuation(generator) == 1
    assert json.loads(explanation.to_json())["index"] == 3
    assert pickle.loads(pickle.dumps(FunctionField("y^2 = x^5 + 1", 7))).genus() == 2


@pytest.mark.parametrize(
    ("error", "call"),
    [
        (montes.NotPrimePowerError, lambda: FunctionField(WILD, 6)),
        (montes.ReducibleError, lambda: FunctionField(WILD, 9, modulus="a^2 - 1")),
        (montes.ReducibleError, lambda: FunctionField(WILD, 3).decompose("t^2 - 1")),
        (montes.ReducibleError, lambda: FunctionField("x^2 - t^2", 3).genus()),
        (montes.InseparableError, lambda: FunctionField("x^3 - t", 3).decompose("t")),
        (montes.InvalidArgumentError, lambda: FunctionField("y^2 = x^3 + x", 5).discriminant()),
        (montes.InvalidArgumentError, lambda: FunctionField([[(0, 1)], [1]], 5)),
        (montes.FieldMismatchError, lambda: FunctionField(WILD, 3)(FunctionField("x - t", 3)("x"))),
    ],
)
def test_refusals(error, call):
    with pytest.raises(error):
        call()

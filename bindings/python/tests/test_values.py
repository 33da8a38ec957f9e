"""Integers and polynomials, in and out, and what is refused."""

import sys
from decimal import Decimal
from fractions import Fraction

import montes
import numpy
import pytest
from montes import Field, Poly

from common import DEDEKIND

EDGES = [sign * (2**bits + step) for bits in (0, 62, 63, 64, 128) for step in (-1, 0, 1) for sign in (1, -1)]


def test_integers_at_the_edges_of_limbs_agree_with_text():
    poly = Poly(EDGES)
    assert poly == Poly(" + ".join(f"({n})*x^{i}" for i, n in enumerate(EDGES)))
    assert list(poly.coefficients) == [poly.coefficient(i) for i in range(len(EDGES))] == EDGES


def test_integers_beyond_the_limit_on_decimal_text():
    huge = 7**20001
    assert huge.bit_length() > 4 * sys.int_info.default_max_str_digits
    assert Poly([-huge, Fraction(1, huge)]) == Poly("x/7^20001 - 7^20001")
    assert Poly("x/7^20001 - 7^20001").coefficients == (-huge, Fraction(1, huge))
    field = Field([-huge, 0, 1])
    assert field.decompose(7).index == 10000
    assert field.discriminant().index == 7**10000
    assert len(repr(field)) > 16000
    with pytest.raises(montes.LimitExceededError):
        field.decompose(huge + 2)


@pytest.mark.parametrize(
    "form",
    [
        "t**2/2 - 3",
        "a = x^2; a/2 - 3",
        [-3, 0, Fraction(1, 2)],
        (-3, 0, "1/2", 0),
        [numpy.int64(-3), 0, Fraction(2, 4)],
        numpy.array([-3, 0, Fraction(1, 2)]),
        Poly(numpy.array([-6, 0, 1])) / 2,
        Poly.from_coefficients([Fraction(1, 2), 0, -3], descending=True),
        Poly.from_coefficients("[1/2, 0, -3]", descending=True),
        Poly.from_coefficients("[-3, 0, 1/2]"),
    ],
)
def test_forms_of_one_polynomial(form):
    poly = Poly(form)
    assert (poly.numerators, poly.denominator, poly.degree) == ((-6, 0, 1), 2, 2)
    assert poly.coefficients == (-3, 0, Fraction(1, 2))
    assert hash(poly) == hash(Poly(str(poly)))


def test_zero_and_constants_are_their_numbers():
    assert (Poly([]).degree, Poly(0).coefficients, bool(Poly("0")), bool(Poly(1))) == (-1, (), False, True)
    assert {0: "a", Fraction(2, 3): "b"} == {Poly([0, 0]): "a", Poly("4/6"): "b"}
    assert Poly("x") != "x"


def test_arithmetic():
    x = Poly("x")
    assert (1 - x) ** 5 * 2 / Fraction(4, 3) - -x + 1 == Poly("(1-x)^5*3/2 + x + 1")
    assert (x**0, 3 * x, 3 + x) == (Poly(1), Poly([0, 3]), Poly([3, 1]))
    assert (x**2).to_text("t") == "t^2"
    with pytest.raises(ZeroDivisionError):
        x / 0
    with pytest.raises(montes.OutOfRangeError):
        x**-1


@pytest.mark.parametrize("inexact", [2.0, 2.5, Decimal(2), 2j, numpy.float64(2), numpy.float32(2)])
def test_floats_are_refused_everywhere(inexact):
    field = Field(DEDEKIND)
    d = field.decompose(2)
    for attempt in (
        lambda: Poly(inexact),
        lambda: Poly([1, inexact]),
        lambda: Poly(numpy.array([1, inexact])),
        lambda: Poly("x") * inexact,
        lambda: Poly("x") / inexact,
        lambda: Poly("x") ** inexact,
        lambda: field.decompose(inexact),
        lambda: field.discriminant_at([inexact]),
        lambda: d.padic_factors(inexact),
        lambda: d.valuations(inexact),
        lambda: d.element_with_valuations([1, 1, inexact]),
        lambda: d[0] ** inexact,
        lambda: d[inexact],
        lambda: montes.options(threads=inexact).__enter__(),
    ):
        with pytest.raises(TypeError):
            attempt()


def test_a_fraction_is_not_truncated_to_a_machine_integer():
    with pytest.raises(TypeError, match="precision must be an integer"):
        Field(DEDEKIND).decompose(2).padic_factors(Fraction(7, 2))


@pytest.mark.parametrize("value", [None, b"x^2+1", {1, 2}, {0: 1, 2: 1}, [[1, 2]], numpy.poly1d([1, 0, 2])])
def test_what_has_no_clear_meaning_is_refused(value):
    with pytest.raises(TypeError, match="expected"):
        Poly(value)


@pytest.mark.parametrize("text", ["", "x^2 + 0.5", "x^2 +", "x^2 + y", "x^2\0 + 1", "x + \ud800"])
def test_bad_text(text):
    with pytest.raises(montes.ParseError):
        Poly(text)


@pytest.mark.parametrize(
    ("error", "attempt"),
    [
        (montes.ConstantPolynomialError, lambda: Field(5)),
        (montes.NotSquarefreeError, lambda: Field("(x^2+1)^2")),
        (montes.NotPrimeError, lambda: Field(DEDEKIND).decompose(91)),
        (montes.NotPrimeError, lambda: Field(DEDEKIND).decompose(-2)),
        (montes.NotIntegralError, lambda: Field(DEDEKIND).decompose(2)[0].reduce("1/2")),
        (montes.FieldMismatchError, lambda: Field(DEDEKIND).ideal(2) * Field("x^2+1").ideal(2)),
        (montes.OutOfRangeError, lambda: Field(DEDEKIND).decompose(2).padic_factors(2**64)),
        (montes.OutOfRangeError, lambda: Field(DEDEKIND).decompose(2).padic_factors(-1)),
        (montes.InvalidArgumentError, lambda: Field(DEDEKIND).decompose(2).padic_factors(0)),
        (montes.InvalidArgumentError, lambda: Field(DEDEKIND).decompose(2).element_with_valuations([1] * 4)),
        (montes.InvalidArgumentError, lambda: Field(DEDEKIND).ideal(0)),
        (montes.InvalidArgumentError, lambda: Poly([1, "x"])),
        (montes.LimitExceededError, lambda: Poly("x^(10^12)")),
        (TypeError, lambda: Field(DEDEKIND).discriminant_at("23")),
        (TypeError, lambda: Field(DEDEKIND).ideal([2, 3])),
        (TypeError, lambda: Field(DEDEKIND).element_with_valuations({2: 1})),
        (TypeError, lambda: montes.Prime()),
        (IndexError, lambda: Field(DEDEKIND).decompose(2)[3]),
        (IndexError, lambda: Field(DEDEKIND).integral_basis()[3]),
        (AttributeError, lambda: setattr(Field(DEDEKIND), "degree", 4)),
    ],
)
def test_each_failure_has_its_exception_and_a_message(error, attempt):
    with pytest.raises(error, match=r"\w+ \w+") as caught:
        attempt()
    assert caught.type is error

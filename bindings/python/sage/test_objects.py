"""Objects of Sage and cypari2 as arguments of the package's own classes."""

import subprocess
import sys
from fractions import Fraction

import montes
import pytest
from montes import Field, Poly

from sage_names import S

QQ, ZZ, pari = S.QQ, S.ZZ, S.pari
x, s = S.polygen(QQ), S.SR.var("s")
u, v = QQ["u, v"].gens()
K = S.NumberField(x**3 - 2, "a")
a = K.gen()
HUGE = 7**20001


@pytest.mark.parametrize(
    "form",
    [
        lambda: x**2 / 2 - HUGE,
        lambda: Poly(S.polygen(ZZ) ** 2 - 2 * HUGE) / ZZ(2),
        lambda: S.PolynomialRing(QQ, "z", sparse=True)([-HUGE, 0, QQ(1) / 2]),
        lambda: v**2 / 2 - HUGE,
        lambda: (s - 1) * (s + 1) / 2 - ZZ(HUGE) + QQ(1) / 2,
        lambda: [ZZ(-HUGE), QQ(0), QQ(1) / 2],
        lambda: pari(x**2 / 2 - HUGE),
        lambda: [pari(-HUGE), pari(0), pari("1/2")],
    ],
)
def test_forms_of_one_polynomial(form):
    assert Poly(form()).coefficients == (-HUGE, 0, Fraction(1, 2))


def test_forms_of_one_field():
    forms = [K, pari("nfinit(y^3 - 2)"), pari("bnfinit(y^3 - 2)"), S.NumberField(x**3 / 2 - 1, "b")]
    assert {Field(form) for form in forms} == {Field("x^3 - 2")}
    assert Field(QQ).degree == 1
    assert Field(K).decompose(ZZ(5))[ZZ(1)] == Field(K).decompose(pari(5))[1]


def test_a_relative_field_stands_for_the_whole_field():
    L = S.CyclotomicField(3).extension(x**3 - 2, "b")
    assert Field(L).discriminant().value == -34992
    assert Field(L).decompose(2).valuations(L.gen() ** 2 * L(L.base_field().gen())) == (2,)


@pytest.mark.parametrize(
    "form",
    [
        lambda: 2 / (5 + a),
        lambda: 2 / (5 + x),
        lambda: 2 / (5 + u),
        lambda: 2 * (5 + s) ** -1,
        lambda: 2 / (5 + QQ["x"].quotient(x**3 - 2).gen()),
        lambda: ZZ(2) / (ZZ(5) + Field(K).gen()),
        lambda: pari("2/(5 + a)"),
        lambda: pari("2/Mod(5 + a, a^3 - 2)"),
    ],
)
def test_forms_of_one_element(form):
    field = Field(K)
    assert field(form()).polynomial.coefficients == tuple(Fraction(int(c * 127), 127) for c in 2 / (5 + a))
    assert field.decompose(2).valuations(form()) == (3,)


def test_elements_of_orders_quadratic_fields_and_laurent_rings():
    Q5 = S.NumberField(x**2 - x - 1, "w")
    assert Field(Q5)(Q5.order(Q5.gen())(2 * Q5.gen() - 1)) ** 2 == 5
    assert Field(K)(S.LaurentPolynomialRing(QQ, "z").gen() ** -3) == Fraction(1, 2)


@pytest.mark.parametrize(
    "value",
    [
        S.Mod(3, 5),
        S.Zp(5)(3),
        S.RR(3),
        S.AA(3),
        S.GF(5)["x"]([1, 0, 1]),
        S.GF(5)["u, v"].gen() + 1,
        S.Qp(5)["x"]([1, 0, 1]),
        S.RR["x"]([1, 0, 1]),
        K["x"]([3, 0, 1]),
        QQ["t"]["x"]([3, 0, 1]),
        1 / S.GF(5)["x"].gen(),
        QQ[["t"]]([1, 0, 1], 5),
        [S.Mod(3, 5), 1],
        u * v,
        u / v,
        s**2 + 0.5,
        s**2 + S.sqrt(2),
        s**2 + S.I,
        s**2 == 2,
        S.sqrt(s),
        s + S.SR.var("r"),
        K.order(a),
        K.ideal(2),
        S.vector([1, 0, 1]),
        *map(
            pari, ["Mod(3, 5)", "x^2 + O(5^3)", "x^2 + Mod(1, 5)", "x^2 + 1.", "x^2 + y", "x/y", "[1, 0, 1]"]
        ),
        *map(pari, ["x^3 - Mod(2, y^2 + 3)", "rnfinit(nfinit(y^2 + 3), x^3 - 2)", "ellinit([1, 1])", "I"]),
    ],
    ids=lambda value: str(value)[:30],
)
def test_no_structure_is_ignored(value):
    for use in (Field, Poly, Field(K), Field(K).decompose):
        with pytest.raises((TypeError, montes.InvalidArgumentError)):
            use(value)


@pytest.mark.parametrize("value", [S.NumberField(x**3 - 3, "a").gen(), pari("Mod(x, x^3 - 3)")], ids=str)
def test_an_element_of_another_field_is_refused(value):
    with pytest.raises(montes.FieldMismatchError):
        Field(K).decompose(2).valuations(value)
    with pytest.raises(TypeError):
        Field(value)


def test_sage_is_imported_only_on_request():
    code = """
import sys, montes
montes.Field([1, 0, 1]).decompose(2).valuations("x")
assert not {"sage", "cypari2"} & set(sys.modules)
import cypari2
assert montes.Field(cypari2.Pari()("x^2 + 4")).decompose(2).index == 1
import montes.sage
assert len(montes.sage.factor("x^2 + 1", 5)) == 2
"""
    subprocess.run([sys.executable, "-c", code], check=True, timeout=600)

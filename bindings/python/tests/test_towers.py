"""Towers, whose input and output stay in the caller's generators."""

import pickle

import montes
import pytest
from montes import FunctionField, RelativeField


def both(value):
    return value, pickle.loads(pickle.dumps(value))


def test_a_tower_of_number_fields():
    middle = RelativeField("a^2 - 2", "b^2 - 3")
    for K in both(middle.absolute()):
        a, b = K.generators().values()
        assert (int(K.discriminant()), K.degree, a**2, b**2, str(a * b)) == (2304, 4, 2, 3, "a*b")
        assert (K("1/(a + b)"), K(middle.gen()), K(middle.base.gen())) == (b - a, b, a)
        with pytest.raises(montes.UnknownVariableError):
            K("x")
    for top in (RelativeField(middle, "c^2 - a - b"), RelativeField(middle, ["-a - b", 0, 1])):
        for L in both(top):
            c = L.gen()
            assert (c**2, str(c.norm()), L(middle.gen()) ** 2) == (L("a + b"), "-b - a", 3)
            [[P]] = L.decompose_above(2)
            assert P.valuation(str(P.generator())) == 1
            assert list(L.absolute().generators()) == ["a", "b", L.variable or "x"]
    [prime] = middle.absolute().decompose(2)
    assert len(montes.relative_padic_roots("x^2 - 2*b^2", prime, 4)) == 2


def test_a_curve_with_a_second_equation():
    first = FunctionField("y^2 = t^5 + t + 3", 31)
    for F in both(first.extend("z^2 = t^3 + 2*t + 5")):
        y, z = F.generators().values()
        assert (F.genus(), F.degree, z**2, F(first.gen())) == (6, 4, F("t^3 + 2*t + 5"), y)
        assert [str(it) for it in both(y * z)] == ["y*z"] * 2
        place = F.decompose("infinity")[0]
        assert (F.place(place.name()), both(place)[1].valuation("z")) == (place, -3)
        assert both(F.polynomial)[1].numerator == F.polynomial.numerator


def test_a_result_of_a_lower_field_keeps_its_meaning():
    K = montes.Field("w^2 - 2")
    L = RelativeField(K, "v^2 - 3")
    M = RelativeField(L, "u^2 - v - w")
    w, v = K.decompose(2)[0].generator(), L.element("v")
    for top in (L.absolute(), M, M.absolute()):
        assert (top(w), top(v) ** 2) == (top(K(w)), 3)
    ideal = L.ideal("v + w + 1")
    assert M.ideal(*ideal.two_elements()).norm() == ideal.norm() ** 2
    assert M(M.element("u")) == M.gen()

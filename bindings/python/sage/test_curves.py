"""Sage's function fields, against Sage's own answers and the formula for y^n = f(t)."""

import montes
import montes.sage as ms
import pytest
from montes import FunctionField

from sage_names import S

a = S.polygen(S.GF(3))
CONSTANTS = [S.GF(7), S.GF(9, "z"), S.GF(9, "z", modulus=a**2 + 1), S.GF(4, "a")]


def extension(k, names="t y"):
    base, name = names.split()
    K = S.FunctionField(k, base)
    t, y = K.gen(), S.polygen(K)
    return K.extension(y**3 - (t - k.gen()) * y - 1 / t, name)


@pytest.mark.parametrize("k", CONSTANTS, ids=str)
def test_genus_places_and_valuations(k):
    F = extension(k)
    ours, t = FunctionField(F), F.base_field().gen()
    assert (ms.genus(F), type(ms.genus(F))) == (F.genus(), type(S.ZZ(0)))
    element = (F.gen() + k.gen()) ** 2 / (t * (t - k.gen()))
    for place, below in [(t - k.gen(), (t - k.gen()).zeros()[0]), (S.Infinity, t.poles()[0])]:
        theirs = [
            (F(1 / t if place is S.Infinity else place).valuation(P), element.valuation(P))
            for P in F.places_above(below)
        ]
        assert sorted((P.e, P.valuation(element)) for P in ours.decompose(place)) == sorted(theirs)


def test_forms_of_one_curve():
    k = S.GF(7)
    u, v = k["u, v"].gens()
    K = S.FunctionField(k, "x")
    x, y = K.gen(), S.polygen(K, "y")
    forms = [
        K.extension(y**3 - x**4 - 1),
        y**3 - x**4 - 1,
        v**3 - u**4 - 1,
        k["t"]["y"]([-(k["t"].gen() ** 4) - 1, 0, 0, 1]),
    ]
    assert [ms.genus(form) for form in [*forms, K]] == [3, 3, 3, 3, 0]
    assert [FunctionField(forms[2], base_variable=name).degree for name in "uv"] == [3, 4]
    assert ms.genus(extension(CONSTANTS[1], "a b")) == ms.genus(extension(CONSTANTS[1]))
    middle = K.extension(y**2 - x)
    assert ms.genus(middle.extension(S.polygen(middle) ** 2 - middle.gen() ** 3 - 1, "z")) == 1


def test_no_field_is_ignored():
    ours = FunctionField(extension(CONSTANTS[1]))
    K = S.FunctionField(CONSTANTS[1], "t")
    for error, call in [
        (TypeError, lambda: FunctionField(S.FunctionField(S.QQ, "t"))),
        (TypeError, lambda: ms.genus(S.RR["u, v"]("v^2 - u^3 - 1"))),
        (TypeError, lambda: ms.genus(S.Zmod(9)["u, v"]("v^2 - u^3 - 1"))),
        (TypeError, lambda: montes.Field(K)),
        (montes.InvalidArgumentError, lambda: FunctionField(K, 3)),
        (montes.FieldMismatchError, lambda: ours(CONSTANTS[2].gen())),
        (montes.FieldMismatchError, lambda: ours(K.extension(S.polygen(K) ** 2 - K.gen(), "y").gen())),
    ]:
        with pytest.raises(error):
            call()

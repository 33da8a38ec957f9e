"""Divisors of Sage's function fields, against Sage's own answers."""

import montes
import montes.sage as ms
import pytest

from sage_names import S


def curve(k):
    K = S.FunctionField(k, "x")
    return K.extension(S.polygen(K) ** 2 + K.gen() * S.polygen(K) - K.gen() ** 5 - k.gen(), "a")


@pytest.mark.parametrize("k", [S.GF(5), S.GF(4, "z")], ids=str)
def test_spaces_and_the_zeta_function(k):
    F = curve(k)
    theirs = F.places(1)
    assert {ms.divisor(F, P).as_place() for P in theirs} == set(ms.places(F))
    D = S.ZZ(5) * theirs[0] - theirs[-1] + F.places(2)[0]
    basis = ms.riemann_roch_basis(D)
    assert len(basis) == D.dimension()
    assert all(f.parent() is F and (f.divisor() + D).is_effective() for f in basis)
    assert ms.divisor(F, basis[-1]) == ms.divisor(F, basis[-1].divisor())
    assert (ms.L_polynomial(F), ms.class_number(F)) == (F.L_polynomial(), F.L_polynomial()(1))


def test_series():
    F = curve(S.GF(4, "z"))
    x, z = F(F.base_field().gen()), F.constant_base_field().gen()
    for P in (ms.places(F)[0], ms.places(F)[-1]):
        t, y = (ms.series(f, P, 30) for f in (x, F.gen()))
        assert y**2 + t * y == t**5 + z
    P = ms.places(F, 2)[0]
    t, y, c = (ms.series(f, P, 8) for f in (x, F.gen(), z))
    assert (y**2 + t * y, y.base_ring().order()) == (t**5 + c, 16)


def test_a_rational_function_field_and_a_curve_over_q():
    K = S.FunctionField(S.GF(3), "t")
    assert set(ms.riemann_roch_basis(S.ZZ(2) * K.gen().poles()[0])) == {1, K.gen(), K.gen() ** 2}
    u, v = S.QQ["u, v"].gens()
    K = S.FunctionField(S.QQ, "t")
    assert [
        ms.genus(it) for it in (u**5 + v**5 - 1, K, K.extension(S.polygen(K) ** 2 - K.gen() ** 3 - 1, "y"))
    ] == [6, 0, 1]


def test_a_place_of_another_curve_is_refused():
    with pytest.raises(montes.FieldMismatchError):
        ms.divisor(curve(S.GF(5)), curve(S.GF(7)).places(1)[0])


def test_a_divisor_of_a_subfield_is_refused():
    K = S.FunctionField(S.GF(7), "t")
    t = K.gen()
    F = K.extension(S.polygen(K) ** 2 - t**3 - t, "y")
    with pytest.raises(montes.FieldMismatchError):
        ms.divisor(F, t.divisor())
    assert ms.divisor(F, F(t).divisor()) == ms.divisor(F, t)

"""Divisors, Riemann-Roch spaces, series and zeta functions, on curves where they are classical."""

import math
import pickle

import montes
import pytest
import sympy
from montes import FunctionField, Poly


def round_trip(value):
    return pickle.loads(pickle.dumps(value))


@pytest.fixture(scope="module")
def F():
    return FunctionField("y^2 = t^5 + t + 3", 7)


def test_the_hermitian_curve():
    H = FunctionField("x^3 + x = t^4", 9)
    *points, pole = H.places()
    assert (len(points), pole, pole.gaps()) == (27, H.decompose("infinity")[0], (1, 2, 5))
    assert sorted(-pole.valuation(f) for f in (8 * pole).basis()) == [0, 3, 4, 6, 7, 8]
    assert H("t^9 - t").divisor() == sum(points) - 27 * pole
    assert [H.place(P.name()) for P in points[:3]] == points[:3]


def test_divisors_form_an_ordered_group(F):
    P, Q, *_, pole = F.places()
    D = 3 * P - Q
    assert (D.degree, D.factors, D - D, bool(D - D)) == (2, ((P, 3), (Q, -1)), 0, False)
    assert D == F.divisor({P: 3, Q: -1}) == F.divisor(str(D)) == round_trip(D) == -(Q - P * 3)
    assert (D.gcd(0), D.lcm(pole), D >= 0, D <= 3 * P) == (-Q, 3 * P + pole, False, True)
    assert len({P, P.divisor(), round_trip(D + Q - 2 * P)}) == 1
    assert F.canonical_divisor() == F.different() - 2 * F.divisor("[1/t]")
    with pytest.raises(montes.NotPrimeError):
        D.as_place()
    with pytest.raises(montes.FieldMismatchError):
        D + FunctionField("y^2 = t^3 + 1", 7).places()[0]
    with pytest.raises(TypeError):
        D + 1


def test_riemann_roch(F):
    P, Q, *_, pole = F.places()
    K = F.canonical_divisor()
    for D in (K, P + Q, 2 * pole, 5 * P - Q + F.places(2)[0]):
        assert D.dimension() - (K - D).dimension() == D.degree - 1
        assert all(f.divisor() + D >= 0 for f in D.basis())
        assert D.basis()[-1] == D.basis_element(D.dimension() - 1)
        assert sum(max(0, 1 - d) for _, d in D.compact_basis()) == D.dimension()
    assert (10**18 * P).dimension() == 10**18 - 1
    with pytest.raises((montes.LimitExceededError, MemoryError)):
        (10**12 * pole).basis()


def test_classes(F):
    P, *_, pole = F.places()
    assert (F.l_polynomial(), F.class_number()) == (Poly([1, 3, 7, 21, 49]), 81)
    assert ((P - pole).is_principal(), (81 * 10**18 * (P - pole)).is_principal()) == (False, True)
    assert (D := F("y/t").divisor()).generator().divisor() == D
    reduction = round_trip((7 * P).reduce(pole))
    principal = sum(k * f.divisor() for f, k in reduction.factors)
    assert reduction.effective + reduction.multiple * pole + principal == 7 * P


def test_series():
    # The square root of 1 + t is 1 + t/2 - t^2/8 + t^3/16.
    F = FunctionField("x^2 = 1 + t", 7)
    P = F.place("[t, x - 1]")
    found = round_trip(P.series("x/t", 4, "t"))
    assert (found.valuation, found.coefficients) == (-1, (1, 4, 6, 4))
    assert (P.series(0, 3).valuation, P.series(P.uniformizer(), 2).coefficients) == (math.inf, (1, 0))


def test_the_genus_over_q():
    x, y = sympy.symbols("x y")
    assert montes.genus_over_q("x^5 + y^5 = 1") == (6, 1)
    assert montes.genus_over_q((x**2 + y**2) ** 3 - 4 * x**2 * y**2) == (0, 1)

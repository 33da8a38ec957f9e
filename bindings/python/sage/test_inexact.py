"""Polynomials of Sage and cypari2 with p-adic coefficients."""

import random
from fractions import Fraction

import montes
import montes.sage as ms
import pytest
from montes import Poly, padic_factorization, padic_roots, padic_slopes

from sage_names import S

x = S.polygen(S.QQ)
Q3 = S.Qp(3, 30)
CLOSE = (x - 1) * (x - 10) * (x - 2)


def known_to(f, n):
    return Q3["y"]([Q3(c, absprec=n) for c in f])


@pytest.mark.parametrize(
    "f",
    [
        known_to(CLOSE, 5),
        S.ZpCA(3, 5)["x"](CLOSE),
        S.ZpFM(3, 5)["x"](CLOSE),
        S.pari(CLOSE) + S.pari("O(3^5)"),
    ],
)
def test_each_factor_has_its_own_precision(f):
    # The roots 1 and 10 differ by 9, so each loses two digits, and 2 loses none.
    expected = {(Poly("x + 26"), 3), (Poly("x + 17"), 3), (Poly("x + 241"), 5)}
    assert {(g.poly, g.precision) for g in padic_factorization(f, 3, 20)} == expected


def test_the_lower_of_two_precisions_counts():
    f = known_to(x - 2, 5)
    assert [padic_roots(f, 3, 20, known_to=n)[0].precision for n in (3, 9, [2], [None])] == [3, 5, 2, 5]


@pytest.mark.parametrize("f", [Q3["x"]([1, 1, Q3(0, absprec=4)]), S.pari("O(3^4)*x^2 + x + 1")])
def test_a_leading_coefficient_that_could_be_zero_counts(f):
    assert [(s.count, s.at_most) for s in padic_slopes(f, 3)] == [(1, Fraction(-4)), (1, 0)]
    with pytest.raises(montes.UndeterminedError):
        ms.factor(f, 3)


@pytest.mark.parametrize("f", [CLOSE, (9 * x - 1) * (x**2 - 3) / 3, (3 * x**2 + x + 1) * (x - 27)])
def test_no_lift_contradicts_a_digit(f):
    inexact, rng = known_to(f, 8), random.Random(1)
    ours = ms.factor(inexact, 3, 20)
    assert ours.unit() == inexact.leading_coefficient()
    assert ours.unit().precision_absolute() == 8
    assert all(c.precision_absolute() > 0 for g, _ in ours for c in g)
    for _ in range(10):
        lift = f + 3**8 * S.QQ["x"]([rng.randrange(9) for _ in f.list()])
        theirs = [h.list() for h, _ in lift.factor_padic(3, 40)]
        assert len(ours) == len(theirs)
        assert all(g.list() in theirs for g, _ in ours)


def test_a_constant_is_its_own_unit():
    found = ms.factor(known_to(6 * x**0, 4), 3)
    assert (len(found), found.unit(), found.unit().precision_absolute()) == (0, 6, 4)


@pytest.mark.parametrize(
    ("error", "f"),
    [
        (montes.UndeterminedError, known_to((x - 1) ** 2, 3)),
        (montes.InvalidArgumentError, S.Qp(5)["x"]([1, 0, 1])),
        (montes.InvalidArgumentError, S.Qp(5)["x"](2)),
        (montes.InvalidArgumentError, S.pari("x^2 + O(5^3)")),
        (TypeError, S.Qq(S.ZZ(9), names="w")["x"]([1, 0, 1])),
        (TypeError, S.QpER(3)["x"]([1, 0, 1])),
        (TypeError, S.pari("x^2 + 0.5*x + O(3^3)")),
    ],
    ids=range(7),
)
def test_refusals(error, f):
    for function in (padic_factorization, ms.factor):
        with pytest.raises(error):
            function(f, 3, 10)

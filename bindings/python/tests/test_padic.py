"""Inexact coefficients."""

import math
import pickle
from fractions import Fraction

import montes
import pytest
from montes import Poly, padic_factorization, padic_roots, padic_slopes


def test_each_factor_has_its_own_precision():
    # The roots 1 and 10 differ by 9, so each loses two digits, and 2 loses none.
    f = "(x - 1)*(x - 10)*(x - 2)"
    for factors in (
        padic_factorization(f + " + O(3^5)", 3, 20),
        padic_factorization(f, 3, 20, known_to=5),
        padic_factorization(Poly(f), 3, 20, known_to=[5, None]),
    ):
        assert {(g.poly, g.precision) for g in factors} == {
            (Poly("x + 26"), 3),
            (Poly("x + 17"), 3),
            (Poly("x + 241"), 5),
        }


def test_what_is_not_determined_is_refused():
    for function in (padic_factorization, padic_roots):
        with pytest.raises(montes.UndeterminedError):
            function("(x - 1)^2 + O(3^3)", 3, 10)
        with pytest.raises(montes.InvalidArgumentError):
            function("x + O(2^3)", 3, 10)
        with pytest.raises(TypeError):
            function("x", 3, 10, known_to=2.5)


def test_roots_and_slopes():
    [root] = padic_roots("(x^2 + 1)^2 * (3*x - 1)", 3, 20, known_to=5)
    assert (root.value, root.precision, root.multiplicity) == (Fraction(1, 3), 3, 1)
    assert {(r.value, r.multiplicity) for r in padic_roots("(x^2 + 1)^2", 5, 3)} == {(57, 2), (68, 2)}
    slopes = padic_slopes([0, 0, 1, 1], 2, known_to=[5, 5, None, None, 7])
    assert [(s.count, s.at_least, s.at_most, s.valuation) for s in slopes] == [
        (1, -math.inf, -7, None),
        (1, 0, 0, 0),
        (2, Fraction(5, 2), math.inf, None),
    ]


def test_results_are_pickled_whole():
    f = "x^3 + x^2 + 2*x + O(2^9)"
    for results in (padic_factorization(f, 2, 20), padic_roots(f, 2, 20), padic_slopes(f, 2)):
        assert repr(pickle.loads(pickle.dumps(results))) == repr(results)

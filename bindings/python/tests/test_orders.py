"""Orders, reduced bases and small polynomials."""

import pickle

import montes
import pytest
from montes import Field, Poly

from common import BIG_P, BIG_Q, DEDEKIND


def test_the_order_of_some_generators():
    field = Field(DEDEKIND)
    for order in (made := field.order("2*x"), pickle.loads(pickle.dumps(made))):
        # The discriminant of Z[2 theta] is 2^6 times that of the polynomial, which is 2^2 * -503.
        assert (order.discriminant(), order.index(), order) == (-128768, 16, made)
        assert list(order.basis()) == [Poly(1), Poly("2*x"), Poly("4*x^2")]
        assert ("2*x" in order, "x" in order) == (True, False)
        assert (order.maximal_at([2]).discriminant(), order.maximal_at([3])) == (-503, order)
        # An order with one generator is Gorenstein.
        assert order.conductor().norm() == 16**2
    with pytest.raises(montes.NotIntegralError, match="1/2"):
        field.order("x", "x/2")


def test_a_reduced_basis_and_its_matrices():
    field = Field("x^6 + 108")
    made = field.integral_basis().reduced()
    for basis in (made, pickle.loads(pickle.dumps(made))):
        w = list(map(field, basis))
        assert (field.order(*w).discriminant(), basis[0], basis.proved) == (-34992, 1, True)
        assert basis.trace_form() == tuple(tuple((a * b).trace() for b in w) for a in w)
        combined = [sum(c * b for c, b in zip(row, w, strict=True)) for row in basis.multiplication_table()]
        assert combined == [a * b for a in w for b in w]
    assert (
        field.ideal(*(sum(c * b for c, b in zip(row, w, strict=True)) for row in made.different()))
        == field.different()
    )
    for row, element in zip(made.embeddings(40), w, strict=True):
        assert abs(2 * sum(row[::2]) - element.trace()) < 2**-36


def test_a_small_polynomial_and_the_signature():
    small, root = Field("x^6 + 108").reduce()
    assert (Field(small)(root) ** 6, max(map(abs, small.coefficients)) < 20) == (-108, True)
    small, root = Field([-4 * BIG_P * BIG_Q, 0, 1]).reduce([2])
    assert Field(small)(root) ** 2 == 4 * BIG_P * BIG_Q
    assert (Field("x^6 + 108").signature(), Field("x^5 - 2").signature()) == ((0, 3), (1, 2))

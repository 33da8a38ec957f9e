"""Completions, against known values and laws."""

import pickle
from fractions import Fraction

import montes
import pytest


def completion(text, p, position=0):
    return montes.Field(text).decompose(p)[position].completion()


def test_invariants():
    local = completion("x^4 - 2", 2)
    assert (local.disc_valuation, local.automorphisms()) == (11, 2)
    assert local.ramification_polygon == ((1, 8), (2, 4), (4, 0))
    assert (local.slopes, local.indices_of_inseparability) == ((3, 4), (8, 4, 0))
    assert local.herbrand_vertices == ((0, 0), (2, 2), (4, 3))
    assert local.herbrand(Fraction(5, 2)) == Fraction(9, 4)
    assert local.residual_polynomials() == (montes.CompletionPoly("x + 1"), montes.CompletionPoly("x^2 + 1"))
    assert local.to_svg().startswith("<svg")


def test_isomorphic_fields_have_one_canonical_form():
    # -1 and 7 differ by a square of Q_2, and 3 does not.
    gauss, same, other = (completion(text, 2) for text in ["x^2 + 1", "x^2 - 7", "x^2 - 3"])
    assert gauss.is_isomorphic(same)
    assert not gauss.is_isomorphic(other)
    assert gauss.canonical().eisenstein == same.canonical().eisenstein != other.canonical().eisenstein


def test_there_and_back():
    for local in montes.Field("(9*x^2 + 3*x + 1/2) * (x^8 + 9)").decompose(3).completions():
        for form in [local, local.canonical()]:
            element = form.preimage("x/3 + t^2 + 1/2", 12)
            back = form.preimage(form.image(element, 12), 12)
            assert form.prime.valuation(back - element) >= 12 * form.prime.e


def test_pickles():
    local = completion("x^8 + 9", 3).canonical()
    image = local.image("x", 10)
    again, image_again = pickle.loads(pickle.dumps((local, image)))
    assert (again, again.image("x", 10), str(image_again)) == (local, image, str(image))


def test_refusals():
    local = completion("x^2 + 2", 2)
    with pytest.raises(montes.InvalidArgumentError):
        local.image("x", 0)
    with pytest.raises(montes.InvalidArgumentError):
        local.herbrand(-2)
    with pytest.raises(montes.UnknownVariableError):
        local.preimage("x + y", 5)
    with pytest.raises(TypeError):
        local.preimage(1.5, 5)
    with pytest.raises(TypeError):
        local.is_isomorphic(local.prime)

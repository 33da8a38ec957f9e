"""Pickles of the classes that came with the other bases, with completions and with inexact input."""

import pickle
from fractions import Fraction
from pathlib import Path

import montes
import pytest
from montes import Field, FunctionField, Poly, RelativeField, RelativePoly, _stored

from common import BIG_P, BIG_Q, DEDEKIND

# This is pickle.dumps(samples(), 4) by release e567cf9. Never rewrite it.
FIXTURE = Path(__file__).parent / "pickles/format-1-other-bases.pickle"
WILD = "y^3 - s^2*y = a*s^7"


def samples():
    relative = RelativeField("i^2 + 1", "(y^2 + 26) * (y^2 - 75*i)", base_variable="i")
    [two], [five] = (
        relative.decompose_above(2),
        [d for d in relative.decompose_above(5) if "2 + x" in d.base_prime],
    )
    with montes.options(factor_effort=16):
        unproved = RelativeField("a^2 + 1", f"x^2 - {BIG_P * BIG_Q}*a").discriminant(assume_squarefree=True)
    curve = FunctionField(WILD, 9, base_variable="s")
    zero, completion = curve.decompose("s"), Field("x^4 - 2").decompose(2)[0].completion()
    return {
        "element": Field(DEDEKIND)("4/(x + 2)"),
        "ramified": Field("x^3 - 2").discriminant_ramified([2, 3]),
        "completion": completion,
        "canonical": completion.canonical(),
        "completion poly": montes.CompletionPoly("x^2 - 3*t"),
        "inexact factors": montes.padic_factorization("x^2 - 3 + O(3^5)", 3, 9),
        "roots": montes.padic_roots("x^2 + 1", 5, 2),
        "slopes": montes.padic_slopes("x^3 - 9", 3),
        "relative field": relative,
        "relative poly": relative.element("y/2 + i"),
        "relative decomposition": five,
        "relative valuations": five.valuations("y - 2"),
        "relative prime": next(P for P in five if P.valuation("y - 2") > 0),
        "told apart": RelativeField("a^2 + 1", "x^2 - a").decompose_above(2)[0],
        "relative explanation": two.explain(),
        "relative discriminant": RelativeField("a^2 + 1", "x^2 - 3").discriminant(),
        "unproved": unproved,
        "relative factors": montes.relative_padic_factorization(
            "(x - a)^2", Field("a^2 + 1").decompose(3)[0], 2
        ),
        "curve": curve,
        "plane curve": FunctionField("y^2 = x^5 + 1", 7),
        "given modulus": FunctionField("x^2 - a*t", 9, modulus="w^2 + 1"),
        "function": curve("(y + a)/s"),
        "local factor": curve.decompose("infinity")[0].local_factor(3),
        "places": zero,
        "place valuations": zero.valuations("y - s"),
        "place": next(P for P in zero if P.valuation("y") > 1),
        "pole": curve.decompose("infinity")[0],
        "place explanation": zero.explain(),
    }


@pytest.fixture
def old():
    return pickle.loads(FIXTURE.read_bytes())


def test_old_and_new_pickles_are_equal_to_what_is_computed(old):
    for name, value in samples().items():
        for back in (old[name], pickle.loads(pickle.dumps(old[name])), pickle.loads(pickle.dumps(value))):
            assert (type(back), back, hash(back)) == (type(value), value, hash(value)), name


def test_over_the_rationals(old):
    element = old["element"]
    assert (element * Poly("x + 2"), sorted(element.field.decompose(2).valuations(element))) == (
        4,
        [-1, 1, 2],
    )
    assert (old["ramified"].value, old["ramified"].assumed_ramified) == (-108, (2, 3))
    assert (old["completion"].slopes, old["completion"].disc_valuation) == ((3, 4), 11)
    assert old["canonical"].is_isomorphic(old["completion"])
    assert old["completion poly"].coefficients == (Poly("-3*t"), 0, 1)
    assert [(it.ramification_index, it.precision) for it in old["inexact factors"]] == [(2, 5)]
    assert sorted(root.value for root in old["roots"]) == [7, 18]
    assert [(it.count, it.valuation) for it in old["slopes"]] == [(3, Fraction(2, 3))]


def test_over_a_number_field(old):
    field, five = old["relative field"], old["relative decomposition"]
    assert field.element("y/2 + i") == old["relative poly"] == RelativePoly([[0, 1], Fraction(1, 2)])
    assert (five.valuations("y - 2"), sorted(old["relative valuations"])) == (
        old["relative valuations"],
        [0, 0, 0, 1],
    )
    assert old["relative prime"].valuation("y^2 - 4") == 1
    assert old["told apart"][0].valuation("2/(1 + x)") == 3
    assert old["relative explanation"].to_json() == field.decompose_above(2)[0].explain().to_json()
    disc = old["relative discriminant"]
    assert (disc.norm, disc.factored, len(disc.pseudo_basis())) == (9, disc.field.base.ideal(3), 2)
    assert (old["unproved"].proved, len(old["unproved"].pseudo_basis())) == (False, 2)
    assert [it.multiplicity for it in old["relative factors"]] == [2]


def test_curves(old):
    assert (old["curve"].genus(), old["plane curve"].genus(), old["plane curve"].base_variable) == (
        3,
        2,
        None,
    )
    assert old["given modulus"]("a") ** 2 == -1
    assert old["function"] * "s" == old["curve"]("y + a")
    assert old["places"].valuations("y - s") == old["place valuations"]
    assert (old["place"].valuation("y"), old["pole"].valuation("y"), len(old["local factor"].numerator)) == (
        5,
        -7,
        4,
    )
    assert old["place explanation"].to_json() == old["curve"].decompose("s").explain().to_json()


@pytest.mark.parametrize("name", ["relative decomposition", "places"])
def test_primes_are_found_again_when_a_release_orders_them_otherwise(name):
    today = samples()[name]
    order, wanted = [*range(1, len(today)), 0], tuple(range(len(today)))
    *values, _ = today._values()
    d = _stored.load(1, today._kind, (*values, tuple(today.generators()[i] for i in order)))
    assert list(d) == [today[i] for i in order]
    assert [hash(P) for P in d] == [hash(today[i]) for i in order]
    assert d.valuations(d.element_with_valuations(wanted)) == wanted
    wrong = _stored.load(1, today._kind, (*values, today.generators()[:1] * len(today)))
    with pytest.raises(montes.Error, match="not that of its field"):
        wrong.generators()

"""Pickles, which every later release must open."""

import copy
import pickle
from fractions import Fraction
from pathlib import Path

import montes
import pytest
from montes import Field, Poly, _stored

from common import BIG_P, BIG_Q, DEDEKIND, PAPER, UNFACTORABLE

# format-N.pickle is pickle.dumps(samples(), 4) by the release that brought in format N. Never rewrite one.
FIXTURES = Path(__file__).parent / "pickles"


def samples():
    field, d = Field(DEDEKIND), Field(PAPER).decompose(2)
    with montes.options(factor_effort=16):
        unproved = Field(UNFACTORABLE).discriminant(assume_squarefree=True)
    by_root = {prime.valuation("x"): prime for prime in field.decompose(2)}
    ideal = by_root[2] ** 3 / by_root[0]
    return {
        "poly": Poly([Fraction(-(3**100), 7), 0, 1]),
        "field": field,
        "decomposition": d,
        "valuations": d.valuations(d.element_with_valuations(range(6))),
        "element": d.element_with_valuations(range(6)),
        "prime": by_root[1],
        "ideal": ideal,
        "discriminant": field.discriminant(),
        "discriminant at": field.discriminant_at([3]),
        "unproved": unproved,
        "basis": field.integral_basis(),
        "local basis": d.basis(),
        "ideal basis": ideal.basis(),
        "unproved basis": unproved.basis(),
        "levels": Field("x^5 - 9").decompose(3)[0].levels(),
        "factors": montes.padic_factorization("(x^2 - 5)^2", 5, 3),
        "known primes": Field(UNFACTORABLE).discriminant(known_primes=[BIG_P]),
        "explanation": d.explain(),
        "construction": montes.construct(3, "2/5:1"),
        "error": montes.UnprovedError("why", (15,)),
    }


def round_trip(value):
    return pickle.loads(pickle.dumps(value))


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_everything_comes_back_equal(protocol):
    for name, value in samples().items():
        back = pickle.loads(pickle.dumps(value, protocol))
        assert (type(back), repr(back)) == (type(value), repr(value))
        if name != "error":
            assert back == value == copy.deepcopy(value) == round_trip(back)
            assert hash(back) == hash(value)


@pytest.mark.parametrize("version", range(1, _stored.FORMAT + 1))
def test_stored_pickles_open_and_mean_what_they_meant(version):
    old, field = pickle.loads((FIXTURES / f"format-{version}.pickle").read_bytes()), Field(DEDEKIND)
    assert old["poly"].coefficients == (Fraction(-(3**100), 7), 0, 1)
    assert (old["field"], old["field"].degree) == (field, 3)

    d = old["decomposition"]
    assert (d.field, d.p, d.index, d.shape, d.disc_valuation()) == (Field(PAPER), 2, 33, ((2, 1),) * 6, 18)
    assert d.valuations(old["element"]) == old["valuations"] == (0, 1, 2, 3, 4, 5)
    assert old["prime"].valuation("x") == 1
    assert {prime.valuation("x"): exponent for prime, exponent in old["ideal"].factors} == {2: 3, 0: -1}
    assert field.ideal(*old["ideal basis"].hermite_form()) == old["ideal"]

    disc = old["discriminant"]
    assert (int(disc), disc.index, disc.factors) == (-503, 2, ((503, 1),))
    assert old["basis"].hermite_form() == disc.basis().hermite_form() == field.integral_basis().hermite_form()
    assert old["discriminant at"].basis().hermite_form()[2] == Poly("x^2")
    assert old["local basis"].hermite_form() == d.basis().hermite_form()
    for result in (old["unproved"], old["unproved"].basis(), old["unproved basis"].hermite_form()):
        assert (result.proved, result.unfactored) == (False, (BIG_P * BIG_Q,))

    assert (old["levels"][1].slope, old["levels"][1].key_valuation) == ((2, 5), Fraction(2, 5))
    assert [(f.poly, f.ramification_index, f.multiplicity) for f in old["factors"]] == [
        (Poly("x^2+120"), 2, 2)
    ]
    assert (old["unproved"].unfactored_exponents, old["known primes"].basis().proved) == ((1,), True)
    assert old["explanation"].to_svg() == d.explain().to_svg()
    made = old["construction"]
    assert (made.shape, made.index, Field(made.polynomial).decompose(made.p).index) == (((5, 1),), 2, 2)
    assert (str(old["error"]), old["error"].unfactored) == ("why", (15,))


def test_primes_are_found_again_when_a_release_orders_them_otherwise():
    today, order = Field(PAPER).decompose(2), [4, 0, 5, 1, 3, 2]
    generators = tuple(today[i].generator() + 4 * Poly("x") for i in order)
    d = _stored.load(1, "Decomposition", (today.field, 2, 33, today.shape, generators))

    assert list(d) == list(round_trip(d)) == [today[i] for i in order]
    assert [hash(prime) for prime in d] == [hash(today[i]) for i in order]
    assert round_trip(d[0]) == today[4]
    assert d.generators() == tuple(today[i].generator() for i in order)
    assert d.padic_factors(50) == tuple(today[i].padic_factor(50) for i in order)
    element = d.element_with_valuations(range(6))
    assert d.valuations(element) == tuple(today[i].valuation(element) for i in order) == (0, 1, 2, 3, 4, 5)
    element = d.chinese_remainder(range(6), range(7, 13))
    assert all(today[i].valuation(element - k) >= 7 + k for k, i in enumerate(order))


def test_a_pickle_that_does_not_fit_its_field_gives_no_answer():
    field = Field(DEDEKIND)
    d = _stored.load(
        1, "Decomposition", (field, 2, 1, ((1, 1),) * 3, (field.decompose(2)[0].generator(),) * 3)
    )
    with pytest.raises(montes.Error, match="not that of its field"):
        d[1].valuation("x")
    basis = _stored.load(1, "Basis", ((Poly(1), Poly("x"), Poly("x^2")), True, (), field.discriminant(), 64))
    with pytest.raises(montes.Error, match="another order"):
        basis.hermite_form()


def test_a_later_format_is_refused():
    with pytest.raises(montes.Error, match="later release"):
        _stored.load(_stored.FORMAT + 1, "Poly", ((1,), 1))


def test_reading_results_computes_nothing_again():
    data, heard = pickle.dumps(samples()), []
    with montes.options(progress=lambda *report: heard.append(report)):
        back = pickle.loads(data)
        assert (back["decomposition"].index, back["prime"].f, len(back["local basis"])) == (33, 1, 12)
        assert (back["discriminant"].value, back["basis"][2].denominator, heard) == (-503, 2, [])
        assert back["decomposition"].disc_valuation() == 18
    assert heard


def test_limits_do_not_lock_out_what_was_made_under_others():
    data = pickle.dumps(Field([-(7**20001), 0, 0, 1]).decompose(2**61 - 1))
    with montes.options(degree=2, prime_bits=8, poly_bytes=100):
        assert pickle.loads(data)[0] == pickle.loads(data)[0]

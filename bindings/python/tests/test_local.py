"""What one prime number gives, against the paper's values and laws."""

import math
from fractions import Fraction

import montes
import pytest
from montes import Field, Poly

from common import CASES, DEDEKIND, PAPER

SMALL_CASES = [name for name, case in CASES.items() if case["degree"] <= 64]
# Primes of several kinds: alike, with unequal e and f, and of a polynomial that is not monic.
EXAMPLES = [(PAPER, 2), (DEDEKIND, 2), (DEDEKIND, 503), ("(x^2+x+1)^3*(x-8)+2^10", 2), ("9*x^4+3*x+18", 3)]


@pytest.fixture(params=EXAMPLES, ids=range(len(EXAMPLES)))
def d(request):
    poly, p = request.param
    return Field(poly).decompose(p)


@pytest.mark.parametrize("name", SMALL_CASES)
def test_known_decompositions(name):
    field = Field(CASES[name]["poly"])
    assert field.degree == CASES[name]["degree"]
    for local in CASES[name]["local"]:
        d = field.decompose(local["p"])
        assert (d.p, d.index, d.disc_valuation()) == (
            int(local["p"]),
            local["index"],
            local["disc_valuation"],
        )
        assert sorted([prime.e, prime.f] for prime in d) == local["ef"]


def test_generators_and_valuations(d):
    assert d.generators() == tuple(prime.generator() for prime in d)
    for prime in d:
        assert d.valuations(prime.generator()) == tuple(int(other == prime) for other in d)
        assert prime.valuation(prime.uniformizer()) == 1
        assert prime.valuation(Fraction(1, d.p**3)) == -3 * prime.ramification_index
        assert prime.valuation(d.field.polynomial) == math.inf
    assert d.valuations(0) == (math.inf,) * len(d)
    assert (d.is_integral(Fraction(1, d.p + 1)), d.is_integral(Fraction(1, d.p))) == (True, False)
    assert sum(prime.residue_degree * prime.different_exponent() for prime in d) == d.disc_valuation()


def test_padic_factors_multiply_to_the_polynomial(d):
    factors, f = d.padic_factors(90), d.field.polynomial
    assert factors == tuple(prime.padic_factor(90) for prime in d)
    assert [factor.degree for factor in factors] == [e * f for e, f in d.shape]
    assert all(c % d.p**90 == 0 for c in (math.prod(factors) - f).coefficients)


def test_padic_factorization_with_repeated_factors():
    factors = montes.padic_factorization("3*(x^2+1)^2*(x^2-5)", "2+3", 3)
    found = {(str(f.poly), f.ramification_index, f.residue_degree, f.multiplicity) for f in factors}
    assert 57**2 % 125 == 124
    assert found == {("x + 57", 1, 1, 2), ("x + 68", 1, 1, 2), ("x^2 + 120", 2, 1, 1)}


def test_residues(d):
    for prime in d:
        assert prime.residue_modulus().degree == prime.f
        residue = Poly([1] * prime.f)
        assert prime.reduce(prime.lift(residue) + prime.generator()) == residue


def test_elements_to_order(d):
    wanted = tuple(range(-2, len(d) - 2))
    assert d.valuations(d.element_with_valuations(wanted)) == wanted
    residues = [Poly([i, 1]) for i in range(len(d))]
    element = d.chinese_remainder(residues, range(3, len(d) + 3))
    assert all(prime.valuation(element - residues[i]) >= i + 3 for i, prime in enumerate(d))


def test_levels(d):
    for prime in d:
        levels = prime.levels()
        assert (levels[0].key.degree, levels[0].slope) == (1, (0, 1))
        assert math.prod(level.ramification_index for level in levels) == prime.e
        assert math.prod(level.residue_degree for level in levels) == prime.f
        assert all(level.residual_polynomial[level.residue_degree :] == (1,) for level in levels)


def test_the_level_of_an_eisenstein_polynomial():
    level = Field("x^5 - 9").decompose(3)[0].levels()[1]
    assert (level.slope, level.key_valuation, level.base_modulus.degree) == ((2, 5), Fraction(2, 5), 1)


def test_a_decomposition_lists_its_primes_and_they_outlive_it():
    d = Field(PAPER).decompose(2)
    assert d.primes == tuple(d) == d[:] == tuple(reversed(d))[::-1]
    assert (d[-1].position, d[-1].decomposition, d[-1].field, d[-1].p) == (5, d, Field(Poly(PAPER) / -3), 2)
    assert len({*d, *Field(PAPER).decompose(2)}) == 6
    assert Field(PAPER).decompose(2)[3].valuation(2) == 2

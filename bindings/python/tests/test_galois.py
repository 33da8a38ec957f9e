"""Local fields and Galois groups, against the known closure of x^4 - 2 and the laws of group actions."""

import math
import pickle
from fractions import Fraction

import montes
import pytest
from montes import CompletionPoly, Field, LocalField, RelativeField
from sympy.combinatorics import Permutation, PermutationGroup


def both(value):
    return value, pickle.loads(pickle.dumps(value))


def order(generators):
    return PermutationGroup([Permutation(list(it)) for it in generators] or [Permutation([0])]).order()


@pytest.mark.parametrize("G", both(Field("x^4 - 2").decompose(2).galois_group()))
def test_the_closure_of_a_wild_quartic(G):
    assert (G.p, G.order, G.e, G.f, G.tame_degree, G.slopes, G.mean_slope) == (2, 8, 8, 1, 1, (2, 3, 4), 3)
    assert (order(G.generators), order(G.inertia), G.lower_breaks) == (8, 8, (1, 3, 7))
    assert [order(G.ramification_group(i)) for i in (1, 2, 4, 8)] == [8, 4, 2, 1]
    K, roots = G.splitting_field(), G.roots(12)
    assert (K.e, K.disc_valuation, len(set(roots))) == (8, 24, 4)
    assert all(K.valuation(f"({root})^4 - 2") >= 8 * 12 for root in roots)
    assert (G.fixed_field(G.generators).e, G.fixed_field(G.ramification_group(4)).e) == (1, 4)
    with pytest.raises(montes.InvalidArgumentError):
        G.fixed_field([(1, 0)])


def test_every_ramified_prime():
    for closure in both(Field("x^3 - 2").galois_closure()):
        assert [(G.p, G.e, G.f, G.mean_slope) for G in closure.groups] == [
            (2, 3, 2, Fraction(2, 3)),
            (3, 6, 1, Fraction(7, 6)),
        ]
        assert closure.root_discriminant == pytest.approx(34992 ** (1 / 6))
        assert (closure.log_root_discriminant, closure.discriminant.proved) == (
            pytest.approx(math.log(34992) / 6),
            True,
        )
    G = Field("x^3 - 2").decompose(5).galois_group()
    assert (G.root_primes, G.frobenius, G.inertia) == ((0, 1, 1), (0, 2, 1), ())
    with montes.options(splitting_degree=4), pytest.raises(montes.LimitExceededError):
        Field("x^4 - 2").decompose(2).galois_group()


@pytest.mark.parametrize("K", both(LocalField(2, None, "x^2 - 2")))
def test_a_local_field_and_its_extensions(K):
    assert (K.e, K.f, K.disc_valuation, K.valuation("4/2*x"), K.valuation(0)) == (2, 1, 3, 3, math.inf)
    assert K.quotient(2, "x", 5) == CompletionPoly("x")
    assert (len(K.roots("y^2 - 18", 6)), K.roots("y^2 - 3", 6), K.automorphisms()) == (2, (), 2)
    unramified, quartic = K.extensions("(y^2 - x) * (y^2 + y + 1)")[::-1]
    for extension in both(quartic):
        L = extension.field()
        assert (extension.e, extension.f, unramified.f, len(extension.factor(4))) == (2, 1, 2, 3)
        assert L.is_isomorphic(Field("x^4 - 2").decompose(2)[0].completion())
        assert L.valuation(f"({extension.root(9)})^2 - ({extension.image('x', 9)})") >= 4 * 9


def test_the_completion_at_a_prime_of_any_number_field():
    [[P]] = RelativeField("a^2 + 1", "x^2 - a").decompose_above(2)
    eighth = Field("x^4 + 1").decompose(2)[0].local_field()
    assert (P.local_field().canonical(), eighth.slopes, LocalField(5).e) == (eighth.canonical(), (2, 3), 1)


def test_x_or_t_is_the_variable_where_it_generates_nothing():
    Q2, Q4, ramified = LocalField(2), LocalField(2, "t^2 + t + 1"), LocalField(2, None, "x^2 - 2")
    # PARI's polrootspadic(x^2 + 7, 2, 4).
    for text in ("x^2 + 7", "t^2 + 7", "y^2 + 7"):
        assert set(map(str, Q2.roots(text, 4))) == {"5", "11"}
    assert set(map(str, Q4.roots("x^2 - t^2", 1))) == {"t"}
    assert set(map(str, Q2.roots("y(y - x)", 4))) == {"0", "2"}
    for extension in both(ramified.extensions("t^2 - x")[0]):
        assert (extension.polynomial, extension.field().e) == ("t^2 - x", 4)
    for K, text in [(Q2, "x^2 + t"), (Q4, "t^2 + 7"), (ramified, "x^2 + 7")]:
        with pytest.raises(montes.ConstantPolynomialError):
            K.roots(text, 4)

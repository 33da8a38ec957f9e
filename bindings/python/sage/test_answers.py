"""`montes.sage` against Sage's own functions."""

import itertools
import pickle
import random

import montes
import montes.sage as ms
import pytest

from sage_names import BIG_P, HARD, S

QQ, ZZ = S.QQ, S.ZZ
x = S.polygen(QQ)
NAMES = (f"a{i}" for i in itertools.count())


def relative(base, coefficients):
    def make(name):
        k = S.NumberField(base, f"{name}_base")
        return k.extension(k["x"](coefficients(k.gen())), name)

    return make


def absolute(f):
    return lambda name: S.NumberField(f, name)


def seeded(count):
    rng = random.Random(1)
    while count:
        p = rng.choice([2, 3, 5])
        g = x ** rng.randint(1, 3) + rng.randrange(p * p)
        f = rng.choice([1, 1, p, 6]) * g ** rng.randint(2, 3) + p ** rng.randint(1, 6) * (
            x + rng.randrange(9)
        )
        if f.is_irreducible():
            count -= 1
            yield f / rng.choice([1, 1, 1, 7])


FIELDS = [
    *map(
        absolute,
        [x - 3, x**2 - 180, -4 * x**2 + 3, x**3 - x**2 - 2 * x - 8, x**4 / 9 + x / 2 + 4, *seeded(30)],
    ),
    lambda name: S.CyclotomicField(12, name),
    relative(x**2 + 3, lambda w: [-2, 0, 0, 1]),
    relative(x**3 - 2, lambda w: [-4 * w / 3, 2, 1]),
    relative(2 * x**2 + 5, lambda w: [18 * w + 9, 0, 1]),
    lambda name: S.NumberField([x**2 - 2, x**2 - 3, x**2 + 1], f"{name}_"),
]


@pytest.fixture(params=range(len(FIELDS)))
def K(request):
    """Sage keeps one field for each name, so a new name gives empty caches."""
    return FIELDS[request.param](next(NAMES))


@pytest.fixture
def no_nf(monkeypatch):
    """Fails a test in which Sage asks PARI for a maximal order."""
    from sage.rings.number_field.number_field import NumberField_generic

    monkeypatch.setattr(NumberField_generic, "_pari_integral_basis", lambda *_, **__: pytest.fail("nfbasis"))


def test_orders_and_discriminants(K):
    # Sage goes first, so that it takes nothing from us.
    theirs, disc = K.maximal_order(), K.absolute_discriminant()
    assert ms.maximal_order(K) == theirs
    assert (ms.discriminant(K), type(ms.discriminant(K))) == (disc, type(disc))
    for p in (2, 3):
        local = ms.maximal_order(K, p)
        index = local.free_module().index_in(theirs.free_module())
        assert (ZZ(index) % p != 0, local.is_maximal(p), ms.discriminant(K, [p])) == (
            True,
            True,
            index**2 * disc,
        )
        assert ms.maximal_order(K, [p, *ZZ(index).prime_divisors()]) == theirs


def test_a_local_order_is_sages_where_no_other_prime_divides_the_index():
    K = S.NumberField(x**3 - x**2 - 2 * x - 8, next(NAMES))
    assert K.maximal_order([2], assume_maximal=None) == ms.maximal_order(K, [2])


def test_sage_goes_on_from_our_basis(K):
    order = ms.maximal_order(K)
    f = K.pari_polynomial("y")
    assert K.pari_nf()[2] == f.nfdisc() == order.absolute_discriminant()
    assert K.maximal_order() == order
    assert order.is_maximal()


@pytest.mark.parametrize("p", [2, 3, 11])
def test_primes_and_valuations(K, p):
    theirs, ours = K.primes_above(p), ms.primes_above(K, p)
    assert (set(ours), len(ours)) == (set(theirs), len(theirs))
    element = (K.gen() + 1) ** 2 / (p * K.gen() + p**2)
    for P in ours:
        [Q] = [Q for Q in theirs if Q == P]
        assert [other == P for other in ours] == [other is P for other in ours]
        for name in (
            "absolute_ramification_index",
            "residue_class_degree",
            "absolute_norm",
            "smallest_integer",
        ):
            assert getattr(P, name)() == getattr(Q, name)()
        assert (
            ms.valuation(element, P)
            == ms.valuation(element, Q)
            == element.valuation(Q)
            == element.valuation(P)
        )
        assert (element in P) == (element in Q)
        assert ms.valuation(K.ideal(element, p), P) == K.ideal(element, p).valuation(Q)
        assert (ms.valuation(0, P), P * P, K.ideal(P.gens_two())) == (S.Infinity, Q**2, Q)


def test_primes_above_a_prime_of_the_base():
    L = relative(x**2 + 3, lambda w: [-2, 0, 0, 1])(next(NAMES))
    k = L.base_field()
    for below in k.primes_above(31) + ms.primes_above(k, 3):
        ours = ms.primes_above(L, below)
        assert set(ours) == set(L.primes_above(below))
        assert ms.valuation(below, ours[0]) == ours[0].relative_ramification_index()


@pytest.mark.usefixtures("no_nf")
def test_local_work_needs_no_maximal_order():
    K = S.NumberField(x**3 - 8 * HARD, "h")
    [P, Q] = ms.primes_above(K, 2)
    assert (P.ramification_index(), Q.residue_class_degree(), Q.norm(), P.is_prime()) == (1, 2, 4, True)
    assert (P != Q, K.gen() in P, 1 in P, ms.valuation(K.gen(), Q)) == (True, True, False, 1)
    assert repr(P).startswith("Fractional ideal (2, ")
    assert K.gen() / 2 in ms.maximal_order(K, [2])
    with montes.options(factor_effort=10), pytest.raises(montes.UnprovedError):
        ms.maximal_order(K)


@pytest.mark.parametrize("degree", [2, 3])
def test_known_primes_spare_sage_a_factorization_that_would_not_end(degree):
    q = BIG_P
    K = S.NumberField(x**degree - HARD * q ** (degree - 1), "h")
    order = ms.maximal_order(K, known_primes=[q, HARD // q])
    assert K.gen() / q in order
    assert K.maximal_order() == order
    assert set(ms.primes_above(K, 7)) == set(K.primes_above(7))


def test_a_pickled_prime_is_an_ordinary_ideal():
    [P] = ms.primes_above(S.NumberField(x**3 - 2, "a"), 3)
    assert b"montes" not in pickle.dumps(P)
    assert S.loads(S.dumps(P)) == P


def test_the_rationals():
    assert (ms.maximal_order(QQ), ms.discriminant(QQ), ms.primes_above(QQ, 3)) == (ZZ, 1, [ZZ.ideal(3)])


@pytest.mark.parametrize(
    ("f", "p"),
    [(x**2 - 2, 7), (4 * x**2 + 2 * x + 4, 2), ((x**2 + 1) ** 2 * (x**3 - 5) / 3, 5), (x**0 * 6, 3)],
)
def test_factor(f, p):
    ours, theirs = ms.factor(f, p, 12), f.factor_padic(p, 12)
    assert ours == theirs
    assert ours.unit() == theirs.unit()
    assert all(g.parent() is S.Qp(p, 12)["x"] for g, _ in ours)


def test_factors_that_agree_to_the_precision_stay_apart():
    assert [m for _, m in ms.factor((x - 1) * (x - 1 - 5**9), 5, 3)] == [1, 1]


def test_bad_input():
    K, other = S.NumberField(x**3 - 2, "a"), S.NumberField(x**3 - 2, "b")
    [P] = ms.primes_above(K, 3)
    for error, call in [
        (TypeError, lambda: ms.maximal_order(x**2 + 1)),
        (TypeError, lambda: ms.discriminant(S.GF(5), [2])),
        (TypeError, lambda: ms.primes_above(K, S.Mod(3, 5))),
        (TypeError, lambda: ms.valuation(S.Mod(3, 5), P)),
        (TypeError, lambda: ms.factor(S.GF(5)["x"].gen(), 5)),
        (montes.NotPrimeError, lambda: ms.primes_above(K, 4)),
        (montes.NotPrimeError, lambda: ms.maximal_order(K, [4])),
        (montes.NotPrimeError, lambda: ms.factor(x**2 + 1, 4)),
        (montes.NotPrimeError, lambda: ms.valuation(1, K.ideal(3))),
        (montes.FieldMismatchError, lambda: ms.valuation(other.gen(), P)),
        (montes.FieldMismatchError, lambda: ms.primes_above(other, P)),
    ]:
        with pytest.raises(error):
            call()


def test_the_generators_are_sages(K):
    field = montes.Field(K)
    assert list(field.generators().values()) == [field(g) for g in K.gens()[::-1]]


def test_ideals_factor_as_in_sage(K):
    a = (K.gen() + 1) / 6
    for given in (a, K.ideal(12 * a, 18), K.ideal(1), ms.primes_above(K, 2)[0]):
        ours, theirs = ms.factor(given), K.factor(K.ideal(given))
        assert isinstance(ours, S.Factorization)
        assert (dict(ours), ours.value(), hash(ours)) == (dict(theirs), K.ideal(given), hash(theirs))
        assert (ours == theirs, theirs == ours, ours != theirs, theirs != ours) == (True, True, False, False)
        assert ours != K.factor(5 * K.ideal(given))


@pytest.mark.usefixtures("no_nf")
def test_factoring_an_ideal_needs_no_maximal_order():
    K = S.NumberField(x**3 - 8 * HARD, "f")
    L = K.extension(S.polygen(K) ** 2 + 3, "g")
    for field in (K, L):
        found = ms.factor(field(10) / 7)
        assert S.prod(P.absolute_norm() ** n for P, n in found) == (QQ(10) / 7) ** field.absolute_degree()
        assert repr(found).count("Fractional ideal") == len(found)
        assert found == ms.factor(field.ideal(QQ(10) / 7))
    assert ms.relative_norm(L.ideal(L.gen(), 9)).number_field() is K
    assert ms.valuation(ms.relative_different(L), ms.primes_above(L, 3)[0]) <= 1
    with montes.options(factor_effort=20):
        with pytest.raises(montes.FactoringFailedError):
            ms.factor(K.gen())
        assert len(ms.factor(K.gen(), known_primes=[BIG_P, HARD // BIG_P])) == 4


def test_a_factorization_of_an_ideal_is_like_sages():
    K = S.NumberField(x**2 + 5, "r")
    found = ms.factor(K.maximal_order()(6))
    assert found * found == K.factor(36)
    assert b"montes" not in pickle.dumps(found)
    assert S.loads(S.dumps(found)) == found == K.factor(6)
    for error, call in [
        (TypeError, lambda: ms.factor(x**2 + 1)),
        (TypeError, lambda: ms.factor(6)),
        (TypeError, lambda: ms.factor(K.ideal(6), 2)),
        (TypeError, lambda: ms.factor(K.gen(), 2)),
        (TypeError, lambda: ms.factor(K.gen(), prec=5)),
        (TypeError, lambda: ms.factor(x**2 + 1, 5, known_primes=[3])),
        (TypeError, lambda: ms.relative_norm(K.gen())),
        (montes.InvalidArgumentError, lambda: ms.factor(K(0))),
        (montes.InvalidArgumentError, lambda: ms.factor(K.ideal(0))),
    ]:
        with pytest.raises(error):
            call()

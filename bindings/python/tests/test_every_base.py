"""One vocabulary on every base: decompositions, primes and the arithmetic of elements, by their laws."""

import math
import pickle

import montes
import pytest
from montes import Field, FunctionField, RelativeField

from common import DEDEKIND


def over_q():
    return Field(DEDEKIND).decompose(2)


def over_a_number_field():
    return RelativeField("w^2 + 1", "y^3 + w*y^2 + 2*y + 8*w").decompose_above(2)[0]


def over_a_function_field():
    return FunctionField("x^3 - t^2*x = t^7 + t^4", 3).decompose("t")


@pytest.fixture(params=[over_q, over_a_number_field, over_a_function_field])
def d(request):
    return request.param()


def test_a_decomposition_and_its_primes(d):
    field, wanted = d.field, tuple(range(-1, len(d) - 1))
    assert len(d) > 1
    assert (d, d.primes, d[:1]) == (field.decompose(d.base_prime), tuple(d), (d[0],))
    assert d.local_factors(4) == d.padic_factors(4) == tuple(P.local_factor(4) for P in d)
    assert d.valuations(element := d.element_with_valuations(wanted)) == wanted
    assert (d.is_integral(element), d.is_integral(1), len(d.basis())) == (False, True, field.degree)
    root = field.gen()
    found = field(d.chinese_remainder([root + i for i in range(len(d))], [3] * len(d)))
    for i, P in enumerate(d):
        assert (P.field, P.p, P.degree, P.valuation(P.uniformizer())) == (field, d.p, P.f, 1)
        assert P.valuation(found - root - i) >= 3
        assert P.reduce(P.lift(1)) == 1
    assert len(set(d)) == len(d)


def test_arithmetic(d):
    field = d.field
    a, b = field.gen() + 1, 1 / (field.gen() ** 2 - 2)
    assert (a + b) * (a - b) == a**2 - b * b != 0
    assert (a / b) * b == +a == -(1 - a - 1) == a.inverse() ** -1
    assert b + b == 2 * b == b / a * (a + a)
    assert (a * b).norm() == a.norm() * field.norm(b)
    assert ((a + b).trace(), field.trace(1)) == (a.trace() + b.trace(), field.degree)
    assert d.valuations(a / b) == tuple(P.valuation(a) - P.valuation(b) for P in d)
    assert (bool(a), bool(a - a), d[0].valuation(a - a)) == (True, False, math.inf)
    assert len({a * b, b * a, field(str(a * b)), pickle.loads(pickle.dumps(a * b))}) == 1
    with pytest.raises(montes.NotInvertibleError):
        a / (b - b)
    with pytest.raises(TypeError):
        a + 0.5


def test_norms_and_traces_lie_in_the_base():
    L = RelativeField("a^2 + 1", "x^2 - a")
    assert (L("1 + x").norm(), L("3 + x").trace(), L.gen() ** 2) == (L.base("1 - a"), 6, L.base.gen())
    assert (L("1/(1 + x)").norm(), hash(L("a")), hash(L(3))) == (
        L.base("1/(1 - a)"),
        hash(L.base("a")),
        hash(3),
    )
    assert (L("x/2").is_integral(), L.is_integral("x^-1")) == (False, True)
    F = FunctionField("x^2 - t^3 - t", 7)
    assert (F("x + 1").norm(), F.trace("t + x"), F("x^2")) == (F("1 - t^3 - t"), F("2*t"), F("t^3 + t"))
    assert L.gen() != RelativeField("a^2 + 1", "x^2 - 3").gen()


def test_the_primes_of_the_polynomial():
    assert Field(DEDEKIND).polynomial_primes() == (2, 503)
    assert RelativeField("a^2 + 1", "x^2 - a - 2").polynomial_primes() == (2, 5)
    assert list(map(str, FunctionField("x^2 - t^3", 7).polynomial_primes())) == ["t", "1/t"]


def test_local_factors_of_a_curve_may_repeat():
    factors = montes.local_factorization("(x^2 - t)^2 * (x - 1)", 7, "t", 3)
    found = {
        (str(it.poly), it.ramification_index, it.multiplicity) for it in pickle.loads(pickle.dumps(factors))
    }
    assert found == {("x + 6", 1, 1), ("x^2 + 6*t", 2, 2)}


@pytest.mark.parametrize(
    ("base", "g", "names"),
    [
        ("w^2 - w - 1", "x^2 + w + 5", "x w"),
        ("K.<w> = NumberField(x^2 - x - 1)", "x^2 + w + 5", "x w"),
        ("w^2 - w - 1", "a^2 + w + 5", "a w"),
        ("w^2 - w - 1", "y^2 + a + 5", "y a"),
        ("x^2 - x - 1", "x^2 + a + 5", "x a"),
        ("x^2 - x - 1", "a^2 + x + 5", "a x"),
        ([-1, -1, 1], "y^2 + a + 5", "y a"),
    ],
)
def test_what_a_relative_field_prints_it_reads(base, g, names):
    for L in (made := RelativeField(base, g), pickle.loads(pickle.dumps(made))):
        assert ([L.variable, L.base_variable], L.discriminant().norm) == (names.split(), 464)
        for P in (P for d in L.decompose_above(11) for P in d):
            assert P.valuation(str(P.generator())) == P.valuation(str(L(P.generator()))) == 1
        with pytest.raises(montes.UnknownVariableError):
            L("z + 1")


def test_the_generator_of_a_finite_field_keeps_its_name():
    F = pickle.loads(
        pickle.dumps(FunctionField("y^2 + y = w/(x^2 + x)", 4, modulus="w^2 + w + 1", base_variable="x"))
    )
    assert (F.genus(), F.generator, F.variable, str(F("w^2")), F("a")) == (1, "w", "y", "w + 1", F("w"))
    assert FunctionField("x^2 - g*t", 9, generator="g")("g^4") == -1
    assert FunctionField("x^2 - a*t", 9, modulus="x^2 + 1")("a^2") == -1

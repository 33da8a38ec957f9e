"""Variables are known by their names, and Sage's elements by Sage's own conversions."""

import pickle

import montes
import montes.sage as ms
import pytest
from montes import Field, FunctionField, RelativeField

from sage_names import S

pari, x = S.pari, S.polygen(S.QQ)


def test_the_variables_of_pari():
    L = RelativeField(pari("y^2 + 1"), pari("x^2 - Mod(y, y^2 + 1)"), base_variable="y")
    [[P]] = L.decompose_above(2)
    forms = ["y + 1", pari("y + 1"), pari("Mod(y + 1, y^2 + 1)"), pari("Mod(x^2 + 1, x^2 - Mod(y, y^2 + 1))")]
    assert [P.valuation(it) for it in [*forms, [pari("y + 1")], pari("Mod(x^2 + 1, x^4 + 1)")]] == [2] * 6
    for wrong in (pari("z + 1"), [pari("x + 1")], pari("Mod(x, x^2 - 3)"), pari("Mod(y, y^2 + 3)")):
        with pytest.raises(montes.InvalidArgumentError):
            P.valuation(wrong)
    curve = pari("t^2*u + t*u^3 + u^4 + u")
    assert [FunctionField(curve, 7, base_variable=name).degree for name in "tu"] == [4, 2]


@pytest.mark.parametrize("text", ["1 + t + O(t^3)", "x^2 + t + O(t^3)", "x^2 + t + O(7^3)", "x^2 + 1.5*t"])
def test_what_is_not_exact_is_refused(text):
    F, L, value = FunctionField("x^2 - t", 7), RelativeField("t^2 + 1", "x^2 - t"), pari(text)
    uses = [lambda v: FunctionField(v, 7), lambda v: FunctionField([v, [1]], 7), lambda v: F([[1]], v)]
    for use in [*uses, F, F.decompose, L, L.base.discriminant_at, lambda v: RelativeField(L.base, v)]:
        with pytest.raises(TypeError):
            use(value)


def test_the_finite_field_of_a_coefficient_counts():
    F = FunctionField(pari("x^2 - ffgen(9, 'g)*t"))
    assert (F.q, F(pari("ffgen(9, 'h)")), F.gen() ** 2) == (9, F("g"), F("g*t"))
    for call in (
        lambda: F(pari("Mod(1, 5)*t")),
        lambda: F(pari("ffgen(27)")),
        lambda: FunctionField(pari("Mod(1, 5)*x^2 - t"), 7),
    ):
        with pytest.raises(montes.FieldMismatchError):
            call()


def test_a_curve_of_sage_keeps_its_names():
    K = S.FunctionField(S.GF(7), "x")
    ours = FunctionField(F := K.extension(S.polygen(K) ** 2 - K.gen() ** 3 - K.gen(), "a"))
    for field in (ours, pickle.loads(pickle.dumps(ours))):
        assert (field("x"), field("a"), field("a")) == (
            field(K.gen()),
            field(F.gen()),
            field(S.GF(7)["a"].gen()),
        )
    with pytest.raises(montes.UnknownVariableError):
        ours(S.GF(7)["t"].gen())


def test_an_extension_of_degree_one():
    K = S.NumberField(x**2 + 1, "i")
    for c in (K.gen(), -K.gen(), K.gen() + 2, K(3)):
        L = K.extension(S.polygen(K) - c, "b")
        for ours in (
            RelativeField(L),
            RelativeField(K, L.relative_polynomial()),
            RelativeField("i^2 + 1", L.relative_polynomial()),
        ):
            assert ours(L(K.gen())) == ours(K.gen()) == ours("i")
            assert ours(L.gen()) == ours.gen()


def test_embeddings_count():
    K, conjugate = (S.NumberField(x**2 - 2, "r", embedding=sign * S.RR(1.4)) for sign in (1, -1))
    assert Field(K)(conjugate.gen()) == Field(K)(K(conjugate.gen())) == -Field(K).gen()
    L = RelativeField(K, S.polygen(conjugate) ** 2 - conjugate.gen())
    assert L.gen() ** 2 == -L(K.gen()) == L(conjugate.gen())
    twelfth = S.CyclotomicField(12)
    assert Field(twelfth)(S.CyclotomicField(4).gen()) == Field(twelfth).gen() ** 3
    with pytest.raises(montes.FieldMismatchError):
        Field(S.NumberField(x**2 - 2, "u"))(S.NumberField(x**2 - 2, "v").gen())


def test_a_polynomial_in_a_relative_field_is_what_sage_makes_of_it():
    K = S.NumberField(x**2 + 1, "i")
    L = K.extension(x**3 - 2, "b")
    for value in (x, x + K.gen(), 1 / (x + 2)):
        assert RelativeField(L)(value) == RelativeField(L)(L(value))
        assert Field(L)(value) == Field(L)(L(value))
        assert [ms.valuation(value, P) for P in ms.primes_above(L, 2)] == [
            L(value).valuation(P) for P in L.primes_above(2)
        ]
    assert (Field(L)("b + i"), Field(L)("x")) == (Field(L)(L.gen() + K.gen()), Field(L).gen())


@pytest.mark.parametrize("ring", [S.QpFP(3, 5), S.ZpFP(3, 5)], ids=str)
def test_p_adic_floats_are_refused(ring):
    for function in (montes.padic_factorization, montes.padic_roots, ms.factor):
        with pytest.raises(TypeError, match="no precision"):
            function(ring["x"]([2, 0, 1]), 3, 10)

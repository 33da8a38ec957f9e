"""Towers, whose input and output stay in the caller's generators."""

import pickle

import montes
import pytest
from montes import FunctionField, RelativeField


def both(value):
    return value, pickle.loads(pickle.dumps(value))


def test_a_tower_of_number_fields():
    middle = RelativeField("a^2 - 2", "b^2 - 3")
    for K in both(middle.absolute()):
        a, b = K.generators().values()
        assert (int(K.discriminant()), K.degree, a**2, b**2, str(a * b)) == (2304, 4, 2, 3, "a*b")
        assert (K("1/(a + b)"), K(middle.gen()), K(middle.base.gen())) == (b - a, b, a)
        with pytest.raises(montes.UnknownVariableError):
            K("x")
    for top in (RelativeField(middle, "c^2 - a - b"), RelativeField(middle, ["-a - b", 0, 1])):
        for L in both(top):
            c = L.gen()
            assert (c**2, str(c.norm()), L(middle.gen()) ** 2) == (L("a + b"), "-b - a", 3)
            [[P]] = L.decompose_above(2)
            assert P.valuation(str(P.generator())) == 1
            assert list(L.absolute().generators()) == ["a", "b", L.variable or "x"]
    [prime] = middle.absolute().decompose(2)
    assert len(montes.relative_padic_roots("x^2 - 2*b^2", prime, 4)) == 2


def test_a_curve_with_a_second_equation():
    first = FunctionField("y^2 = t^5 + t + 3", 31)
    for F in both(first.extend("z^2 = t^3 + 2*t + 5")):
        y, z = F.generators().values()
        assert (F.genus(), F.degree, z**2, F(first.gen())) == (6, 4, F("t^3 + 2*t + 5"), y)
        assert [str(it) for it in both(y * z)] == ["y*z"] * 2
        place = F.decompose("infinity")[0]
        assert (F.place(place.name()), both(place)[1].valuation("z")) == (place, -3)
        assert both(F.polynomial)[1].numerator == F.polynomial.numerator


def test_a_result_of_a_lower_field_keeps_its_meaning():
    K = montes.Field("w^2 - 2")
    L = RelativeField(K, "v^2 - 3")
    M = RelativeField(L, "u^2 - v - w")
    w, v = K.decompose(2)[0].generator(), L.element("v")
    for top in (L.absolute(), M, M.absolute()):
        assert (top(w), top(v) ** 2) == (top(K(w)), 3)
    ideal = L.ideal("v + w + 1")
    assert M.ideal(*ideal.two_elements()).norm() == ideal.norm() ** 2
    assert M(M.element("u")) == M.gen()


def three_storeys():
    K = montes.Field("w^2 - 2")
    L = RelativeField(K, "v^2 - 3")
    return K, L, RelativeField(L, "u^2 - v - w")


@pytest.mark.parametrize("p", [2, 3, 5, 23, 47, 2**127 - 1])
def test_a_prime_of_the_base_as_it_was_given(p):
    _, L, M = three_storeys()
    for P in (it for d in L.decompose_above(p) for prime in d for it in both(prime)):
        above = M.decompose(P)
        assert above.base_prime == P == above.base_prime == both(above)[1].base_prime
        assert [it == P for it in M.base.decompose(p)].count(True) == 1
        assert dict(M.extend_ideal(P).factors) == {Q: Q.e for Q in above}
        assert sum(Q.e * Q.f for Q in above) == 2
        for Q in above:
            assert (Q.relative_norm(), Q.contraction(), P.valuation(Q.relative_norm())) == (P**Q.f, P, Q.f)
            assert Q.valuation(P.generator()) == Q.e
        assert P.valuation(L.element_with_valuations({above.base_prime: 3})) == 3
        roots = montes.relative_padic_roots(L.polynomial, P, 3)
        assert [P.valuation(L(root) ** 2 - 3) >= 3 for root, _ in roots] == [True, True]


def test_ideals_go_up_and_come_down():
    K, L, top = three_storeys()
    for M in both(top):
        for text in ("1", "v", "(v + 3*w)/(5 + v)"):
            ideal = L.ideal(text)
            assert M.extend_ideal(ideal) == M.ideal(text) == M.extend_ideal(M.base.ideal(ideal))
            assert M.extend_ideal(ideal).relative_norm() / ideal == ideal == L.ideal(M.base.ideal(text))
            assert L.partial_ideal(text) == M.base.partial_ideal(text) != L.partial_ideal(7)
        assert M.extend_ideal(K.ideal("3 + w")) == M.ideal("3 + w")
        assert M.extend_ideal(L.ideal("v") ** 10**9) == M.ideal("v") ** 10**9
        # The discriminants of a tower, and the transitivity of the different.
        down = L.ideal(M.different().relative_norm()).relative_norm() * L.discriminant().factored ** 2
        assert down.norm() * 8**4 == abs(int(M.absolute().discriminant()))
        assert M.absolute().different() == M.different() * M.extend_ideal(M.base.different())


def test_an_element_of_the_base_comes_back_to_it():
    K, L, M = three_storeys()
    norm, u, v, w = M("u + v").norm(), M.gen(), L.gen(), K.gen()
    assert L("3 - v - w") == norm == L(norm) == L(norm.polynomial)
    assert (v + u, w - norm, v / u, v) == (M("u + v"), L("2*w + v - 3"), M("v/u"), M.absolute()("v"))
    assert L(M.polynomial.coefficients[0]) == -v - w
    assert L.ideal(*M.discriminant().two_elements()) == M.discriminant().factored
    basis = M.ideal("u + v").relative_norm().basis()
    assert L.ideal(basis[1], *basis) == L.ideal(*basis.reduced()) == L.ideal(norm)
    assert M(K.integral_basis().hermite_form()[1]) == w
    assert RelativeField(L, RelativeField(K, "z^2 - w").polynomial).gen() ** 2 == w
    swapped = RelativeField("v^2 - 2", "w^2 - 3")
    assert (M(swapped.gen()) ** 2, M.extend_ideal(swapped.ideal("w"))) == (3, M.ideal("v"))


def test_a_step_of_degree_1_can_move_the_root():
    K = montes.Field("w^2 - 2")
    L = RelativeField(K, "v + w")
    M = RelativeField(L, "u^2 - 3")
    for field in (K, L):
        assert M.extend_ideal(field.ideal("3 + w")) == M.ideal("3 + w")
    assert M.decompose(L.ideal("3 + w"))[0].valuation("3 + w") == 1


def test_what_is_in_another_storey_is_refused():
    K, L, M = three_storeys()
    other = RelativeField(K, "v^2 - 5")
    for call in [
        lambda: M.decompose(K.ideal("w")),
        lambda: M.decompose(other.decompose_above(3)[0][0]),
        lambda: M.extend_ideal(other.ideal("v")),
        lambda: M.extend_ideal(M.ideal("u + 2")),
        lambda: M.ideal(L.ideal("v")),
        lambda: K(M.gen().norm().polynomial),
        lambda: L(M.element("u")),
        lambda: L(M.absolute().gen().polynomial),
        lambda: other(M.gen().norm().polynomial),
        lambda: RelativeField(K, M.polynomial),
    ]:
        with pytest.raises(montes.FieldMismatchError):
            call()

"""Sage's relative fields over their base, against Sage's own answers."""

import montes
import montes.sage as ms
import pytest
from montes import RelativeField

from sage_names import S

x = S.polygen(S.QQ)
K = S.NumberField(x**2 + 3, "w")
w, y = K.gen(), S.polygen(K)
L = K.extension(y**3 - 2, "b")
FIELDS = [L, K.extension(y**2 + 2 * y - 4 * w / 3, "c"), L.extension(S.polygen(L) ** 2 - 9 * L.gen(), "d")]


@pytest.mark.parametrize("M", FIELDS, ids=str)
def test_discriminant_primes_and_valuations(M):
    assert ms.relative_discriminant(M) == M.relative_discriminant()
    element = (M.gen() + w) ** 2 / (3 * M.gen())
    for p in (2, 3, 7):
        ours = [(P.e, P.valuation(element)) for d in RelativeField(M).decompose_above(p) for P in d]
        theirs = [(P.relative_ramification_index(), element.valuation(P)) for P in M.primes_above(p)]
        assert sorted(ours) == sorted(theirs)


def test_forms_of_one_field():
    forms = [RelativeField(K, g) for g in (y**3 - 2, x**3 - 2, [K(-2), 0, 0, 1], S.pari(y**3 - 2))]
    assert forms == [RelativeField(L)] * 4 == [RelativeField("a^2 + 3", "x^3 - 2")] * 4
    assert (
        forms[0].element(w) == forms[0].element(L(w)) == forms[0].element(S.pari(w)) == forms[0].element("a")
    )


def test_no_field_is_ignored():
    other = S.NumberField(x**2 + 5, "v")
    for error, call in [
        (montes.FieldMismatchError, lambda: RelativeField(K, S.polygen(other) ** 3 - 2)),
        (montes.FieldMismatchError, lambda: RelativeField(L).element(FIELDS[1].gen())),
        (montes.FieldMismatchError, lambda: RelativeField(L).element(other.gen())),
        (TypeError, lambda: RelativeField(K, S.GF(5)["x"]([2, 0, 1]))),
        (TypeError, lambda: RelativeField(K, S.pari("x^3 - y"))),
        (TypeError, lambda: RelativeField(x**2 + 3)),
    ]:
        with pytest.raises(error):
            call()


@pytest.mark.parametrize("M", [K, *FIELDS], ids=str)
def test_the_different_and_norms(M):
    different = ms.relative_different(M)
    assert different == M.relative_different()
    element = (M.gen() + w + 2) / 6
    for ideal in (different, M.ideal(element), M.ideal(element, 1), *ms.primes_above(M, 7)):
        assert ms.relative_norm(ideal) == M.ideal(ideal.gens()).relative_norm()


@pytest.mark.parametrize("given", [K, *FIELDS], ids=str)
def test_a_tower_over_a_field_of_sage(given):
    middle = RelativeField(given)
    top = RelativeField(middle, "u^2 - 5")
    element = given.gen() + 2 * w + 3
    assert top(middle(element)) == top(element)
    assert middle((top.gen() + top(element)).norm()) == middle(element**2 - 5)
    assert top.extend_ideal(middle.ideal(element)) == top.ideal(element)
    for P in (prime for d in middle.decompose_above(7) for prime in d):
        assert all(Q.relative_norm() == P**Q.f for Q in top.decompose(P))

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

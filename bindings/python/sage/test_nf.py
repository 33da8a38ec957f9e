"""The nf that Sage is handed, against PARI's own."""

import pickle

import montes.sage as ms
import pytest

from sage_names import S

x = S.polygen(S.QQ)


@pytest.mark.parametrize(
    "f", [x**2 + 5, x**3 - x**2 - 2 * x - 8, x**6 + 108, 4 * x**5 - x / 3 + 9, x**4 - 10**40 * x - 1], ids=str
)
def test_pari_and_sage_work_with_it(f):
    K = S.NumberField(f, "handed")
    ours, theirs = ms.pari_nf(K), K.pari_polynomial("y").nfinit()
    assert (K.pari_nf() is ours, list(ours[:4])) == (True, list(theirs[:4]))
    assert list(ours.nfnewprec().nf_get_zk()) == list(ours.nf_get_zk())
    assert max(abs(a - b) / abs(b) for a, b in zip(ours[5], theirs[5], strict=True)) < 1e-15
    assert sorted((P.ramification_index(), P.norm()) for P in K.primes_above(2)) == sorted(
        (int(P.pr_get_e()), 2 ** int(P.pr_get_f())) for P in theirs.idealprimedec(2)
    )
    ideal = K.ideal(6, K.gen() ** 2 + 2)
    assert (ideal * ideal**-1, K.different().norm()) == (K.ideal(1), abs(K.discriminant()))
    if abs(K.discriminant()) < 10**6:
        assert K.class_number() == theirs.bnfinit().bnf_get_no()


def test_a_relative_field():
    L = S.NumberField(x**2 + 3, "handed").extension(x**3 - 2, "above")
    assert ms.pari_nf(L)[2] == -34992
    assert [P.absolute_ramification_index() for P in L.primes_above(3)] == [6]


@pytest.mark.parametrize("bnf_first", [False, True])
@pytest.mark.parametrize("f", [x**2 + 23, x**4 - 9 * x**3 - 9 * x**2 + x - 6, 6 * x**2 - 6 * x + 8], ids=str)
def test_the_bnf_is_on_the_same_basis(f, bnf_first):
    K, plain = S.NumberField(f, f"handed{bnf_first}"), S.NumberField(f, "plain")
    if bnf_first:
        K.pari_bnf()
    assert list(ms.pari_nf(K).nf_get_zk()) == list(K.pari_bnf().nf_get_zk())
    a = K.gen() + 3
    assert [K.ideal(g) for g in K.ideal(2 * a, 5 * a).gens_reduced()] == [K.ideal(a)]
    ours, theirs = (sorted(P.is_principal() for P in F.primes_above(13)) for F in (K, plain))
    assert (ours, pickle.loads(pickle.dumps(K))) == (theirs, K)

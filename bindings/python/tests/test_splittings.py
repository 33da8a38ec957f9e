"""Many primes in one call, against the law of a cyclotomic field: f is the order of p."""

import montes
import pytest
from montes import Field

K = Field([1] * 13)


def law(p):
    if p == 13:
        return ((12, 1),)
    f = next(f for f in range(1, 13) if pow(p, f, 13) == 1)
    return ((1, f),) * (12 // f)


def test_a_range_has_its_primes_in_order():
    primes = [n for n in range(2, 998) if all(n % d for d in range(2, n))]
    assert list(K.splittings_between(-5, 997).items()) == [(p, law(p)) for p in primes]
    assert K.splittings_between(24, 28) == K.splittings_between(7, 2) == {}


def test_a_list_keeps_its_order():
    primes = [2**89 - 1, 13, 2]
    assert list(K.splittings(iter(primes)).items()) == [(p, law(p)) for p in primes]
    assert K.splittings([]) == {}


def test_bad_input():
    with pytest.raises(montes.NotPrimeError, match="4 is not prime"):
        K.splittings([2, 4])
    with pytest.raises(montes.LimitExceededError):
        K.splittings_between(2, 10**30)
    with pytest.raises(TypeError):
        K.splittings_between(2, 10.5)

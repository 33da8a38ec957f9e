"""The discriminant from the primes that ramify."""

import pickle

import pytest
from montes import Field


def test_the_result_says_what_it_rests_on() -> None:
    disc = Field("2*x^3 - 1").discriminant_ramified([5, "3", 2, 3])
    assert (int(disc), disc.factors, disc.assumed_ramified) == (-108, ((2, 2), (3, 3)), (2, 3, 5))
    assert pickle.loads(pickle.dumps(disc)) == disc
    assert Field("x").discriminant_ramified([]).value == 1


def test_an_incomplete_list_is_refused() -> None:
    field = Field("(x^103 - 1)/(x - 1)")
    assert field.discriminant_ramified([103]).value == -(103**101)
    with pytest.raises(ValueError, match="incomplete"):
        field.discriminant_ramified([2])

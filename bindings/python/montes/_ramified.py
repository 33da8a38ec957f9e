"""The discriminant from the primes that ramify."""

from collections.abc import Iterable

from ._integers import read_int
from ._native import Handle, ask, ffi, lib
from ._options import current
from ._poly import IntLike, write_primes
from ._stored import Record


class RamifiedDiscriminant(Record, kind="RamifiedDiscriminant", stored="value factors assumed_ramified"):
    """The discriminant of a field, if no prime outside `assumed_ramified` ramifies."""

    value: int
    """The discriminant, with its sign."""
    factors: tuple[tuple[int, int], ...]
    """Its prime factors in increasing order, with their exponents."""
    assumed_ramified: tuple[int, ...]
    """The caller's primes, in increasing order."""

    def __int__(self) -> int:
        return self.value


def discriminant_ramified(field: Handle, primes: Iterable[IntLike]) -> RamifiedDiscriminant:
    given = write_primes(primes)
    exponents = ffi.new("uint64_t[]", len(given))
    value = ask(lib.montes_field_discriminant_ramified, field, given, len(given), current(), exponents)
    powers = sorted(set(zip(map(read_int, given), exponents, strict=True)))
    return RamifiedDiscriminant._of(
        value=read_int(value),
        factors=tuple((p, exponent) for p, exponent in powers if exponent),
        assumed_ramified=tuple(p for p, _ in powers),
    )

"""Integers across the C API. They go as limbs: in linear time, and past Python's limit on decimal text."""

from array import array
from collections.abc import Iterable
from typing import SupportsIndex

from ._foreign import integer
from ._native import Handle, ask, call, decode, ffi, lib
from .errors import OutOfRangeError

LIMB_BYTES = 8


def exact(value: SupportsIndex, what: str) -> int:
    """The value as an int. cffi alone would truncate a Fraction or a Decimal."""
    if (n := integer(value)) is None:
        raise TypeError(f"{what} must be an integer, not {type(value).__name__}")
    return n


def unsigned(value: SupportsIndex, what: str) -> int:
    if not 0 <= (n := exact(value, what)) < 1 << 64:
        raise OutOfRangeError(f"{what} must be from 0 to 2^64 - 1")
    return n


def signed(value: SupportsIndex, what: str) -> int:
    if not -(1 << 63) <= (n := exact(value, what)) < 1 << 63:
        raise OutOfRangeError(f"{what} must be from -2^63 to 2^63 - 1")
    return n


def to_limbs(integers: Iterable[int]) -> tuple[list[int], Handle]:
    """Each integer's signed count of limbs, and all their limbs."""
    sizes, limbs = [], array("Q")
    for n in integers:
        size = (n.bit_length() + 63) // 64
        limbs.frombytes(abs(n).to_bytes(size * LIMB_BYTES, "little"))
        sizes.append(-size if n < 0 else size)
    return sizes, ffi.from_buffer("uint64_t[]", limbs)


def from_limbs(sizes: Iterable[int], limbs: Handle) -> list[int]:
    """The inverse of `to_limbs`."""
    integers, data, start = [], ffi.buffer(limbs), 0
    for size in sizes:
        end = start + abs(size) * LIMB_BYTES
        magnitude = int.from_bytes(data[start:end], "little")
        integers.append(-magnitude if size < 0 else magnitude)
        start = end
    return integers


def write_int(n: int) -> Handle:
    _, limbs = to_limbs([n])
    return ask(lib.montes_int_from_limbs, n < 0, limbs, len(limbs))


def read_int(handle: Handle) -> int:
    count = ask(lib.montes_int_limb_count, handle)
    limbs = ffi.new("uint64_t[]", count)
    call(lib.montes_int_to_limbs, handle, count, limbs)
    return from_limbs([count * ask(lib.montes_int_sign, handle)], limbs)[0]


def shown(n: int) -> str:
    """The integer for a message or a repr: in decimal, without the middle of a long one."""
    text = decode(ask(lib.montes_int_to_string, write_int(n)))
    return text if len(text) <= 80 else f"{text[:20]}...{text[-20:]} ({len(text.lstrip('-'))} digits)"

"""How each of many prime numbers splits."""

from typing import TypeAlias

from ._integers import read_int
from ._native import Handle, ask, call, ffi, lib

Splittings: TypeAlias = dict[int, tuple[tuple[int, int], ...]]


def read_splittings(handle: Handle, degree: int) -> Splittings:
    """Reading a row could take as long as computing it, so the rows share the room for their outputs."""
    splittings: Splittings = {}
    word, ideals, shape = ffi.new("int64_t *"), ffi.new("size_t *"), ffi.new("uint64_t[]", 2 * degree)
    for i in range(ask(lib.montes_splittings_count, handle)):
        call(lib.montes_splittings_ideal_count, handle, i, ideals)
        call(lib.montes_splittings_shape, handle, i, len(shape), shape)
        entries = ffi.unpack(shape, 2 * ideals[0])
        number = ask(lib.montes_splittings_p, handle, i)
        p = word[0] if lib.montes_int_to_int64(number, word) == lib.MONTES_OK else read_int(number)
        splittings[p] = tuple(zip(entries[::2], entries[1::2], strict=True))
    return splittings

"""The one way into C: it loads the library, owns what a call writes, and turns statuses into exceptions.

cffi releases the GIL for every call.
"""

import functools
import os
import threading
from pathlib import Path
from typing import Any, TypeAlias

from . import errors
from ._declarations import ffi as _ffi

ffi: Any = _ffi
Handle: TypeAlias = Any
"""A pointer to one of the library's objects, which is freed with its last reference."""


def load(name: str) -> Any:
    # A daemon thread can still be inside when the interpreter closes the library.
    return ffi.dlopen(str(Path(__file__).with_name(name)), os.RTLD_NOW | os.RTLD_LOCAL | os.RTLD_NODELETE)


def _fastest_library() -> str:
    """A portable wheel for x86-64 has a second build, for processors with AVX2."""
    second = "libmontes-x86-64-v3.so"
    if Path(__file__).with_name(second).exists() and load("libprocessor.so").has_x86_64_v3():
        return second
    return "libmontes.so"


lib = load(_fastest_library())

_EXCEPTIONS: dict[int, type[errors.Error]] = {
    lib.MONTES_ERROR_INVALID_ARGUMENT: errors.InvalidArgumentError,
    lib.MONTES_ERROR_SYNTAX: errors.ParseError,
    lib.MONTES_ERROR_NOT_PRIME: errors.NotPrimeError,
    lib.MONTES_ERROR_NOT_SQUAREFREE: errors.NotSquarefreeError,
    lib.MONTES_ERROR_CONSTANT_POLYNOMIAL: errors.ConstantPolynomialError,
    lib.MONTES_ERROR_OUT_OF_RANGE: errors.OutOfRangeError,
    lib.MONTES_ERROR_FIELD_MISMATCH: errors.FieldMismatchError,
    lib.MONTES_ERROR_NOT_INTEGRAL: errors.NotIntegralError,
    lib.MONTES_ERROR_FACTORING_FAILED: errors.FactoringFailedError,
    lib.MONTES_ERROR_LIMIT_EXCEEDED: errors.LimitExceededError,
    lib.MONTES_ERROR_OUT_OF_MEMORY: errors.OutOfMemoryError,
    lib.MONTES_ERROR_INTERNAL: errors.InternalError,
    lib.MONTES_ERROR_NOT_INVERTIBLE: errors.NotInvertibleError,
    lib.MONTES_ERROR_UNDETERMINED: errors.UndeterminedError,
    lib.MONTES_ERROR_REDUCIBLE: errors.ReducibleError,
    lib.MONTES_ERROR_INSEPARABLE: errors.InseparableError,
    lib.MONTES_ERROR_NOT_PRIME_POWER: errors.NotPrimePowerError,
    lib.MONTES_ERROR_UNKNOWN_VARIABLE: errors.UnknownVariableError,
}


class _Interruption(threading.local):
    """What the callback raised during this thread's call. It cannot cross C, so it waits here."""

    exception: BaseException | None = None


interruption = _Interruption()


def call(function: Any, *arguments: object) -> None:
    """Calls a function that returns a status."""
    try:
        status = function(*arguments)
    finally:
        raised, interruption.exception = interruption.exception, None
    # The work can finish just as the callback raises, and the exception must not be lost then.
    if raised is not None:
        raise raised
    if status == lib.MONTES_ERROR_CANCELLED:
        # A second signal came while the first one's exception was being put away.
        raise KeyboardInterrupt
    if status != lib.MONTES_OK:
        raise _EXCEPTIONS.get(status, errors.Error)(decode(lib.montes_last_error()))


@functools.cache
def _outputs(function: Any, inputs: int) -> list[tuple[Any, Any]]:
    """The type of each parameter after the inputs, with the function that frees what it gets, if any."""

    def destructor(written: Any) -> Any:
        if written.kind != "pointer":
            return None
        name = written.item.cname.removeprefix("struct ")
        return getattr(lib, "montes_string_free" if name == "char" else f"{name}_free")

    return [(parameter, destructor(parameter.item)) for parameter in ffi.typeof(function).args[inputs:]]


def ask(function: Any, *inputs: object) -> Any:
    """Calls a function with its inputs, and returns its output, or a list if it has several."""
    cells = [(ffi.new(parameter), free) for parameter, free in _outputs(function, len(inputs))]
    try:
        call(function, *inputs, *[cell for cell, _ in cells])
    finally:
        # The destructor is a C function: Python would swallow a KeyboardInterrupt raised in one of its own.
        outputs = [cell[0] if free is None else ffi.gc(cell[0], free) for cell, free in cells]
    return outputs[0] if len(outputs) == 1 else outputs


def ask_array(count: int, function: Any, *inputs: object) -> list[Any]:
    """Calls a function whose last parameters are a capacity and an array, and returns its entries."""
    [entries] = ask_arrays(count, function, *inputs)
    return entries


def ask_arrays(count: int, function: Any, *inputs: object) -> list[list[Any]]:
    """The same for several arrays of one capacity. An entry that is not written is 0 or NULL."""
    outputs = _outputs(function, len(inputs) + 1)
    arrays = [(ffi.new(ffi.getctype(parameter.item, "[]"), count), free) for parameter, free in outputs]
    try:
        call(function, *inputs, count, *[array for array, _ in arrays])
    finally:
        found = [
            list(array) if free is None else [ffi.gc(it, free) for it in array] for array, free in arrays
        ]
    return found


def ask_entries(count: Any, entry: Any, handle: Handle, *rest: object) -> list[Any]:
    """Every entry of a handle that has a function for their number, and one for entry i."""
    return [ask(entry, handle, i, *rest) for i in range(ask(count, handle, *rest))]


def decode(text: Handle) -> str:
    return str(ffi.string(text), "utf-8")


def encode(text: str) -> bytes:
    if "\0" in text:
        # C would read only up to it, and so read something else.
        raise errors.ParseError(f"the text has a NUL character at position {text.index(chr(0)) + 1}")
    return text.encode("utf-8", "surrogatepass")

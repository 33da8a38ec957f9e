"""Polynomials in x and t, which stand for the elements of a local field."""

from collections.abc import Sequence
from typing import TypeAlias

from . import _foreign
from ._native import Handle, ask, decode, encode, lib
from ._options import current
from ._poly import Number, Poly, PolyLike, ask_poly, write_poly
from ._stored import Record, cached


class CompletionPoly(Record, kind="CompletionPoly", stored="coefficients"):
    """A polynomial in x whose coefficients are polynomials in t over Q.

    It is made from text, a rational number, or a list of its coefficients with the constant first.
    """

    def __init__(self, value: "CompletionPolyLike") -> None:
        vars(self)["_handle"] = write_completion_poly(value)

    @cached
    def _handle(self) -> Handle:
        return write_completion_poly(self.coefficients)

    @cached
    def coefficients(self) -> tuple[Poly, ...]:
        """The coefficients of 1, x, x^2, ... The variable of each stands for t."""
        count = ask(lib.montes_completion_poly_count, self._handle)
        return tuple(ask_poly(lib.montes_completion_poly_coefficient, self._handle, j) for j in range(count))

    def __str__(self) -> str:
        return decode(ask(lib.montes_completion_poly_to_text, self._handle, current()))

    def __repr__(self) -> str:
        return f"CompletionPoly({str(self)!r})"


CompletionPolyLike: TypeAlias = CompletionPoly | str | Number | Sequence[PolyLike]


def write_completion_poly(value: CompletionPolyLike) -> Handle:
    if isinstance(value, CompletionPoly):
        return value._handle
    if isinstance(value, str):
        return ask(lib.montes_completion_poly_parse, encode(value), current())
    if isinstance(value, list | tuple):
        handles = [write_poly(coefficient) for coefficient in value]
    elif (number := _foreign.rational(value)) is not None:
        handles = [write_poly(number)]
    else:
        raise _foreign.refusal(value, "a polynomial in x and t")
    return ask(lib.montes_completion_poly_from_coefficients, handles, len(handles))


def read_completion_poly(handle: Handle) -> CompletionPoly:
    return CompletionPoly._of(_handle=handle)

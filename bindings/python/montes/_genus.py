"""The genus of a plane curve over Q."""

from typing import Any, NoReturn

from . import _foreign
from ._foreign import curves
from ._native import ask, encode, ffi, lib
from ._options import current


def _refuse(_: object) -> NoReturn:
    raise TypeError("expected a plane curve over Q: one over a finite field is a FunctionField")


def genus_over_q(curve: Any) -> tuple[int, int]:
    """The genus of an irreducible plane curve over Q, and the degree over Q of its field of constants.

    The curve is text, or a polynomial of SymPy, Sage or cypari2. A prime of good reduction proves the result.
    """
    base_variable = None
    if _foreign.owns(curve):
        polynomial, base_variable = curves.curve(curve, None)
        curve = curves.written(polynomial, _refuse, _refuse)
    elif not isinstance(curve, str):
        raise _foreign.refusal(curve, "a plane curve")
    name = ffi.NULL if base_variable is None else encode(base_variable)
    genus, constant_degree = ask(lib.montes_genus_over_q, encode(curve), name, current())
    return genus, constant_degree

"""Sage's function fields over finite fields."""

from typing import Any

from sage.rings.integer_ring import ZZ

from .._foreign.curves import is_tower
from .._function_field import FunctionField


def genus(F: Any) -> Any:
    """The genus of a function field over a finite field, or of the plane curve with a polynomial."""
    return ZZ(FunctionField(F.simple_model()[0] if is_tower(F) else F).genus())

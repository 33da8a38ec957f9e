"""What the readers of other libraries' objects share."""

import numbers
import sys
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple


class Quotient(NamedTuple):
    """An element of a field. Each part is something that a `Poly` is made from."""

    numerator: Any
    denominator: Any = None
    modulus: Any = None
    """The polynomial of its field, if the element knows that."""


Coefficients = Sequence[object]
"""Those of a polynomial, from the constant up."""


Constant = Callable[[Any], str]
"""Gives the text of a coefficient that is not a rational number, or refuses it."""


def sum_text(variables: Sequence[object], terms: Iterable[tuple[Sequence[int], str]]) -> str:
    """A polynomial, from the exponents and the coefficient of each term."""
    monomials = (
        f"({c})" + "".join(f"*{v}^({k})" for v, k in zip(variables, exponents, strict=True) if k)
        for exponents, c in terms
        if c != "0"
    )
    return " + ".join(monomials) or "0"


def quotient_text(numerator: str, denominator: str) -> str:
    return f"({numerator})/({denominator})"


def is_a(value: object, module: str, *names: str) -> bool:
    """A value can have a library's type only once that library is loaded."""
    loaded = sys.modules.get(module)
    return loaded is not None and any(isinstance(value, getattr(loaded, name, ())) for name in names)


def refusal(value: object, expected: str) -> TypeError:
    found = type(value).__name__
    if isinstance(value, numbers.Number) and not isinstance(value, numbers.Rational):
        return TypeError(f"expected {expected}, but a {found} is not exact: use an int or a Fraction")
    return TypeError(f"expected {expected}, not {found}")


def wrong_base(base: object) -> TypeError:
    return TypeError(f"expected a polynomial over Q, not over {base}")

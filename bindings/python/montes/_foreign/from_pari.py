"""PARI's objects, as cypari2 holds them."""

from typing import Any

from .base import Coefficients, Constant, Quotient, is_a, quotient_text, sum_text, wrong_base

_RATIONAL = ("t_INT", "t_FRAC")


def owns(value: object) -> bool:
    return is_a(value, "cypari2.gen", "Gen")


def is_fraction(value: Any) -> bool:
    return owns(value) and value.type() == "t_FRAC"


def is_vector(value: Any) -> bool:
    return owns(value) and value.type() in ("t_VEC", "t_COL", "t_VECSMALL", "t_LIST")


def residue(value: Any) -> tuple[Any, Any] | None:
    """The lift and the modulus of a t_POLMOD."""
    return (value.component(2), value.mod()) if owns(value) and value.type() == "t_POLMOD" else None


def member(value: Any, name: str) -> Any:
    """What gp writes as `value.name`."""
    return value.getattr(name)


def coefficients(value: Any) -> Coefficients:
    if value.type() in _RATIONAL:
        return [value]
    if value.type() != "t_POL":
        raise TypeError(f"expected a polynomial over Q, not a {value.type()}")
    found = list(value.Vecrev())
    if others := {c.type() for c in found}.difference(_RATIONAL):
        raise wrong_base(min(others))
    return found


def quotient(value: Any) -> Quotient | None:
    if value.type() == "t_POLMOD":
        parts = Quotient(value.component(2), modulus=value.mod())
    elif value.type() == "t_RFRAC":
        parts = Quotient(value.component(1), value.component(2))
    else:
        return None
    if len(value.variables()) > 1:
        raise TypeError(f"an element has one variable, but this has {value.variables()}")
    return parts


def _types(value: Any) -> list[str]:
    return [entry.type() for entry in value] if value.type() == "t_VEC" else []


def field_polynomial(value: Any) -> Any:
    """Reads an nf, or a bnf, which holds one. An rnf has another length, and so is never taken for one."""
    types = _types(value)
    if len(types) == 10 and types[0] == "t_MAT" and types[6] == "t_VEC":
        return field_polynomial(value[6])
    is_nf = len(types) == 9 and (types[0], types[3], *types[6:]) == (
        "t_POL",
        "t_INT",
        "t_VEC",
        "t_MAT",
        "t_MAT",
    )
    return value[0] if is_nf else value


def variable_of(value: Any) -> str | None:
    polynomial = field_polynomial(value)
    return str(polynomial.variable()) if polynomial.type() == "t_POL" else None


def to_text(value: Any, constant: Constant) -> str:
    if value.type() in _RATIONAL:
        return str(value)
    if value.type() == "t_RFRAC":
        return quotient_text(*(to_text(value.component(i), constant) for i in (1, 2)))
    if value.type() != "t_POL":
        return constant(value)
    terms = (((i,), to_text(c, constant)) for i, c in enumerate(value.Vecrev()))
    return sum_text([value.variable()], terms)

"""Objects of Sage and cypari2 over other rings than Q: over a number field, or over F_q(t)."""

from typing import Any, NamedTuple

from ..errors import InvalidArgumentError
from . import from_pari, from_sage
from .base import is_a, refusal


def relative_field(value: Any) -> tuple[Any, Any]:
    """The base and the polynomial of a number field of Sage."""
    if not from_sage.is_number_field(value) or not hasattr(value, "relative_polynomial"):
        raise refusal(value, "a base and a polynomial, or a number field of Sage")
    return value.base_field(), value.relative_polynomial()


def relative_element(value: Any, base_degree: int) -> tuple[Any, list[Any]] | None:
    """The field and the coefficients of an element of Sage, if that field is larger than the base."""
    if not from_sage.is_field_element(value):
        return None
    field = value.parent().fraction_field()
    return (
        (field, field(value).list())
        if field.absolute_degree() > base_degree and (field.is_relative() or base_degree == 1)
        else None
    )


def relative_coefficients(value: Any) -> Any:
    """The coefficients of a polynomial over a number field, of which an element is a constant. They still
    know their field. A value of no other library stays as it is."""
    if from_pari.owns(value):
        entries = list(value.Vecrev()) if value.type() == "t_POL" else [value]
        if any(c.type() in ("t_POL", "t_RFRAC") for c in entries):
            raise TypeError("an element of the base must be a t_POLMOD")
        return entries
    if from_sage.is_field_element(value):
        return [value]
    if from_sage.is_polynomial(value) and from_sage.is_field_element(value.base_ring().one()):
        return value.list()
    return from_sage.coefficients(value) if from_sage.owns(value) else value


class OverFiniteField(NamedTuple):
    """A polynomial in x over F_q(t). `rows[i][j]` belongs to x^i t^j, and lists its coefficients over F_p."""

    q: int
    modulus: list[int] | None
    rows: list[list[list[int]]]
    denominator: list[list[int]]


def _is_function_field(value: object) -> bool:
    return is_a(value, "sage.rings.function_field.function_field", "FunctionField")


def _is_extension(value: Any) -> bool:
    return _is_function_field(value) and value.base_field() is not value


def is_tower(value: Any) -> bool:
    return _is_extension(value) and _is_extension(value.base_field())


def _scalars(polynomial: Any) -> list[list[int]]:
    return [[int(digit) for digit in c.polynomial()] for c in polynomial]


def _over_finite_field(ring: Any, coefficients: list[Any]) -> OverFiniteField:
    """`ring` is k[t], k(t) or a rational function field, and has the coefficients."""
    if _is_extension(ring):
        raise TypeError("expected an extension of a rational function field: take the tower's simple_model()")
    k = ring.constant_base_field() if _is_function_field(ring) else ring.base_ring()
    if not is_a(k, "sage.rings.finite_rings.finite_field_base", "FiniteField") or ring.ngens() != 1:
        raise TypeError(f"expected coefficients in F_q(t), not in {ring}")
    functions = k["t"].fraction_field()
    quotients = map(ring.fraction_field(), coefficients)
    fractions = [functions(c.numerator().list()) / functions(c.denominator().list()) for c in quotients]
    common = k["t"].one()
    for fraction in fractions:
        common = common.lcm(fraction.denominator())
    rows = [_scalars(k["t"](fraction * common)) for fraction in fractions]
    modulus = [int(c) for c in k.modulus()] if k.degree() > 1 else None
    return OverFiniteField(int(k.order()), modulus, rows, _scalars(common))


class Curve(NamedTuple):
    polynomial: OverFiniteField
    base_variable: str
    variable: str


def curve(value: Any, base_variable: str | None) -> Curve:
    """Reads a function field of Sage, or its polynomial, whose first variable is by default the base's."""
    if _is_function_field(value):
        value = value.polynomial() if _is_extension(value) else value[f"{value.variable_name()}1"].gen()
    elif is_a(value, "sage.rings.polynomial.multi_polynomial", "MPolynomial") and value.parent().ngens() == 2:
        first, second = value.parent().gens()
        value = value.polynomial(first if str(second) == base_variable else second)
    if not from_sage.is_polynomial(value):
        raise refusal(value, "a function field over a finite field, or its polynomial")
    ring = value.base_ring()
    found, names = _over_finite_field(ring, value.list()), (ring.variable_name(), value.variable_name())
    if base_variable not in (None, names[0]):
        raise InvalidArgumentError(f"the base's variable is {names[0]}, not {base_variable}")
    # The library has the name `a` for the generator of F_q.
    return Curve(found, *(("t", "x") if "a" in names or names[0] == names[1] else names))


def function(value: Any) -> tuple[OverFiniteField, Any]:
    """An element of a function field of Sage, with that field unless it is F_q(t)."""
    if not is_a(value, "sage.structure.element", "RingElement"):
        raise refusal(value, "an element of a function field")
    ring = value.parent()
    if _is_extension(ring):
        return _over_finite_field(ring.base_field(), value.list()), ring
    if is_a(ring, "sage.rings.finite_rings.finite_field_base", "FiniteField"):
        ring = ring["t"]
    return _over_finite_field(ring, [ring(value)]), None

"""Objects of Sage and cypari2 over a number field."""

from typing import Any

from . import from_pari, from_sage
from .base import refusal


def _polynomial(field: Any) -> Any:
    return field.relative_polynomial().change_variable_name(field.variable_name())


def relative_field(value: Any) -> tuple[Any, Any]:
    """The base of a number field of Sage, and its polynomial in the name of its generator."""
    if not from_sage.is_number_field(value) or not hasattr(value, "relative_polynomial"):
        raise refusal(value, "a base and a polynomial, or a number field of Sage")
    return value.base_field(), _polynomial(value)


def relative_element(value: Any, base_degree: int, base: Any) -> tuple[list[Any], list[Any]] | None:
    """If the value is in a field of Sage whose base has this degree: the coefficients of that field's
    polynomial, and its own. `base` is the field of Sage that is known to be the base, or None."""
    if not from_sage.is_field_element(value):
        return None
    field = value.parent().fraction_field()
    is_upstairs = field is not base and field.base_field().absolute_degree() == base_degree
    if not is_upstairs or (field.is_absolute() and field.degree() == 1):
        return None
    return _polynomial(field).list(), field(value).list()


def relative_coefficients(value: Any) -> tuple[list[Any], str | None] | None:
    """The coefficients and the variable of a polynomial whose coefficients know their field, of which an
    element is a constant. It is None where only the names of the variables can tell what is in the base."""
    if from_pari.owns(value):
        if value.type() != "t_POL":
            return None if value.type() == "t_RFRAC" else ([value], None)
        entries = list(value.Vecrev())
        is_plain = not any(c.type() in ("t_POL", "t_RFRAC") for c in entries)
        return (entries, str(value.variable())) if is_plain else None
    if from_sage.is_field_element(value):
        return [value], None
    if from_sage.is_polynomial(value):
        one = value.base_ring().one()
        if from_sage.is_field_element(one) or from_sage.is_exact(one):
            return value.list(), value.variable_name()
    return None

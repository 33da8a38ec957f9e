"""Sage's polynomials, symbolic expressions, number fields and their elements."""

import math
import numbers
import operator
import sys
from collections.abc import Sequence
from typing import Any

from ..errors import FieldMismatchError, InvalidArgumentError, NotInvertibleError
from .base import Coefficients, Constant, Quotient, is_a, quotient_text, refusal, sum_text, wrong_base


def owns(value: object) -> bool:
    return is_a(value, "sage.structure.sage_object", "SageObject")


def _rationals() -> Any:
    return sys.modules["sage.rings.rational_field"].QQ


def is_number_field(value: object) -> bool:
    return is_a(value, "sage.rings.number_field.number_field_base", "NumberField")


def is_field_element(value: object) -> bool:
    return is_a(value, "sage.rings.number_field.number_field_element_base", "NumberFieldElement_base")


def is_polynomial(value: object) -> bool:
    return is_a(value, "sage.rings.polynomial.polynomial_element", "Polynomial")


def is_multivariate(value: object) -> bool:
    return is_a(value, "sage.rings.polynomial.multi_polynomial", "MPolynomial")


def _is_fraction(value: object) -> bool:
    return is_a(value, "sage.rings.fraction_field_element", "FractionFieldElement") or is_a(
        value, "sage.rings.fraction_field_FpT", "FpTElement"
    )


def _is_expression(value: object) -> bool:
    return is_a(value, "sage.structure.element", "Expression")


def is_exact(number: object) -> bool:
    return isinstance(number, numbers.Rational)


def _rational_function(expression: Any) -> Any:
    """Sage's own conversion would turn 0.5 into 1/2."""
    variables = expression.variables()
    functions = _rationals()[tuple(map(str, variables)) or "x"].fraction_field()

    def evaluate(part: Any) -> Any:
        if part.is_symbol():
            return functions.gen(variables.index(part))
        if part.is_numeric():
            if not is_exact(number := part.pyobject()):
                raise refusal(number, "a rational coefficient")
            return functions(number)
        operation, operands = part.operator(), part.operands()
        if operation is operator.pow and operands[1].is_numeric():
            exponent = operands[1].pyobject()
            if is_exact(exponent) and exponent == int(exponent):
                return evaluate(operands[0]) ** int(exponent)
        elif operation is sys.modules["sage.symbolic.operators"].add_vararg:
            return sum(map(evaluate, operands))
        elif operation is sys.modules["sage.symbolic.operators"].mul_vararg:
            return math.prod(map(evaluate, operands))
        raise InvalidArgumentError(f"{part} is not a rational function over Q")

    return evaluate(expression)


def _univariate(value: Any) -> Any:
    """The value in a ring with one variable, if it is a polynomial."""
    if _is_expression(value):
        value = _rational_function(value)
        if value.denominator().degree() > 0:
            raise InvalidArgumentError("the expression is not a polynomial")
        value = value.numerator() / value.denominator().constant_coefficient()
    if is_multivariate(value):
        if len(variables := value.variables()) > 1:
            raise InvalidArgumentError(f"a polynomial has one variable, but this has {list(variables)}")
        return value.univariate_polynomial()
    return value if is_polynomial(value) else None


def coefficients(value: Any) -> Coefficients | None:
    if (polynomial := _univariate(value)) is None:
        return None
    base = polynomial.base_ring()
    if base is not _rationals() and base is not _rationals().ring_of_integers():
        raise wrong_base(base)
    return list(polynomial)


def _as_fraction(value: Any) -> Any:
    """An expression or a Laurent polynomial as a rational function. Any other value stays as it is."""
    if is_a(value, "sage.rings.polynomial.laurent_polynomial", "LaurentPolynomial_univariate"):
        return value.parent().fraction_field()(value)
    return _rational_function(value) if _is_expression(value) else value


def converted(field: Any, value: Any) -> Any:
    """The value in a number field of Sage by Sage's own rules, which follow embeddings.

    That is for an element of a number field, and for a polynomial where the field is relative: its variable
    can then stand for several roots. Any other value stays as it is.
    """
    if field.is_absolute() or not (is_polynomial(value) or _is_fraction(value)):
        # Sage converts a rational number from any field, which would hide that the field is another.
        if not is_field_element(value) or (
            value in _rationals() and not field.has_coerce_map_from(value.parent())
        ):
            return value
    elif _is_fraction(value):
        above, below = (converted(field, part) for part in (value.numerator(), value.denominator()))
        if is_field_element(below) and not below:
            raise NotInvertibleError("the divisor is zero in the field")
        return above / below if is_field_element(below) else value
    elif not (is_exact(one := value.base_ring().one()) or is_field_element(one)):
        return value
    try:
        return field(value)
    except (TypeError, ValueError) as error:
        raise FieldMismatchError(f"Sage does not convert the element to this field: {error}") from None


def quotient(value: Any) -> Quotient | None:
    if is_field_element(value):
        # In a relative field too, this is a polynomial in the root of the absolute polynomial.
        return Quotient(value.polynomial(), modulus=field_polynomial(value.parent().fraction_field()))
    if is_a(value, "sage.rings.polynomial.polynomial_quotient_ring_element", "PolynomialQuotientRingElement"):
        return Quotient(value.lift(), modulus=value.parent().modulus())
    if not _is_fraction(value := _as_fraction(value)):
        return None
    parts = value.numerator(), value.denominator()
    if len({variable for part in parts for variable in part.variables()}) > 1:
        raise InvalidArgumentError(f"an element has one variable, but {value} has more")
    return Quotient(*parts)


def field_polynomial(value: Any) -> Any:
    if value is _rationals():
        return value.polynomial()
    return value.absolute_polynomial() if is_number_field(value) else value


def variable_of(value: Any) -> str | None:
    if is_number_field(value):
        return str(value.variable_name()) if value.is_absolute() and value is not _rationals() else None
    polynomial = _univariate(value)
    return None if polynomial is None else str(polynomial.variable_name())


def to_text(value: Any, constant: Constant) -> str:
    if _is_fraction(value := _as_fraction(value)):
        return quotient_text(to_text(value.numerator(), constant), to_text(value.denominator(), constant))
    if not (is_polynomial(value) or is_multivariate(value)):
        return str(value) if is_exact(value) else constant(value)
    terms = (
        value.dict().items() if is_multivariate(value) else (((k,), c) for k, c in enumerate(value.list()))
    )
    return sum_text(value.parent().variable_names(), ((k, to_text(c, constant)) for k, c in terms))


def from_base(field: Any, value: Any) -> Any:
    """`field(value)` for an element of its base field, for which Sage would find the base's maximal order."""
    if field.is_absolute():
        return field(value)
    _, _, to_absolute = field.absolute_base_field()
    return field(field._pari_rnfeq()._eltreltoabs(to_absolute(value)._pari_polynomial("y")), check=False)


def _named_generators(field: Any) -> list[tuple[str, Any]]:
    below = [] if field.is_absolute() else _named_generators(field.base_field())
    return [*((name, from_base(field, it)) for name, it in below), (field.variable_name(), field.gen())]


def generators(field: Any) -> list[tuple[str, Any]]:
    """The generators of a relative field from the bottom, each as a polynomial in the root over Q."""
    return [] if field.is_absolute() else [(name, it.polynomial()) for name, it in _named_generators(field)]


def element(field: Any, coefficients: Sequence[Any]) -> Any:
    """The value of a polynomial over Q at the root of a field's absolute polynomial."""
    polynomial = _rationals()["x"](coefficients)
    if field.is_absolute():
        return field(polynomial)
    absolute = field.absolute_field("z")
    return absolute.structure()[0](absolute(polynomial))

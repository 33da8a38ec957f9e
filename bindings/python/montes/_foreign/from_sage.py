"""Sage's polynomials, symbolic expressions, number fields and their elements."""

import math
import numbers
import operator
import sys
from typing import Any

from ..errors import InvalidArgumentError
from .base import Coefficients, Quotient, is_a, refusal, wrong_base


def owns(value: object) -> bool:
    return is_a(value, "sage.structure.sage_object", "SageObject")


def _rationals() -> Any:
    return sys.modules["sage.rings.rational_field"].QQ


def is_number_field(value: object) -> bool:
    return is_a(value, "sage.rings.number_field.number_field_base", "NumberField")


def is_field_element(value: object) -> bool:
    return is_a(value, "sage.rings.number_field.number_field_element_base", "NumberFieldElement_base")


def is_infinity(value: object) -> bool:
    return is_a(value, "sage.rings.infinity", "PlusInfinity")


def is_polynomial(value: object) -> bool:
    return is_a(value, "sage.rings.polynomial.polynomial_element", "Polynomial")


def _is_expression(value: object) -> bool:
    return is_a(value, "sage.structure.element", "Expression")


def _is_exact(number: object) -> bool:
    return isinstance(number, numbers.Rational)


def _rational_function(expression: Any) -> Any:
    """Sage's own conversion would turn 0.5 into 1/2."""
    if len(variables := expression.variables()) > 1:
        raise InvalidArgumentError(f"a polynomial has one variable, but this has {list(variables)}")
    functions = _rationals()["x"].fraction_field()

    def evaluate(part: Any) -> Any:
        if part.is_symbol():
            return functions.gen()
        if part.is_numeric():
            if not _is_exact(number := part.pyobject()):
                raise refusal(number, "a rational coefficient")
            return functions(number)
        operation, operands = part.operator(), part.operands()
        if operation is operator.pow and operands[1].is_numeric():
            exponent = operands[1].pyobject()
            if _is_exact(exponent) and exponent == int(exponent):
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
        return value.numerator() / value.denominator()[0]
    if is_a(value, "sage.rings.polynomial.multi_polynomial", "MPolynomial"):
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


def quotient(value: Any) -> Quotient | None:
    if is_field_element(value):
        # In a relative field too, this is a polynomial in the root of the absolute polynomial.
        return Quotient(value.polynomial(), modulus=field_polynomial(value.parent().fraction_field()))
    if is_a(value, "sage.rings.polynomial.polynomial_quotient_ring_element", "PolynomialQuotientRingElement"):
        return Quotient(value.lift(), modulus=value.parent().modulus())
    if _is_expression(value):
        value = _rational_function(value)
    elif is_a(value, "sage.rings.polynomial.laurent_polynomial", "LaurentPolynomial_univariate"):
        value = value.parent().fraction_field()(value)
    if not is_a(value, "sage.rings.fraction_field_element", "FractionFieldElement"):
        return None
    parts = value.numerator(), value.denominator()
    if len({variable for part in parts for variable in part.variables()}) > 1:
        raise InvalidArgumentError(f"an element has one variable, but {value} has more")
    return Quotient(*parts)


def field_polynomial(value: Any) -> Any:
    if value is _rationals():
        return value.polynomial()
    return value.absolute_polynomial() if is_number_field(value) else value

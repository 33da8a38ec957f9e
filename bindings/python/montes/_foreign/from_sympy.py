"""SymPy's expressions, polynomials and rational functions."""

import sys
from typing import Any

from ..errors import InvalidArgumentError
from .base import Coefficients, Constant, Quotient, is_a, quotient_text, refusal, sum_text, wrong_base


def _is_sparse(value: object) -> bool:
    return is_a(value, "sympy.polys.rings", "PolyElement") or is_a(value, "sympy.polys.fields", "FracElement")


def owns(value: object) -> bool:
    return is_a(value, "sympy", "Poly", "Expr") or _is_sparse(value)


def _require_rationals(domain: Any) -> None:
    """EX and EXRAW are SymPy's names for having no domain."""
    if not (domain.is_ZZ or domain.is_QQ or domain.is_EX or domain.is_EXRAW):
        raise wrong_base(domain)


def _exact(value: Any) -> Any:
    """The value as an exact expression."""
    if _is_sparse(value):
        _require_rationals(value.parent().domain)
    elif value.is_Poly:
        _require_rationals(value.domain)
    value = value.as_expr()
    if floats := value.atoms(sys.modules["sympy"].Float):
        raise refusal(floats.pop(), "a polynomial over Q")
    return value


def _expression(value: Any) -> Any:
    """The same in one symbol at most."""
    value = _exact(value)
    if len(symbols := sorted(value.free_symbols, key=str)) > 1:
        raise InvalidArgumentError(f"a polynomial has one variable, but this has {symbols}")
    return value


def _is_dense(value: Any) -> bool:
    return is_a(value, "sympy", "Poly") and value.is_univariate and value.gen.is_Symbol


def _polynomial(expression: Any) -> Any:
    sympy = sys.modules["sympy"]
    try:
        return sympy.Poly(expression, *sorted(expression.free_symbols, key=str))
    except sympy.BasePolynomialError as error:
        raise InvalidArgumentError(f"the expression is not a polynomial: {error}") from None


def coefficients(value: Any) -> Coefficients:
    if not _is_dense(value):
        value = _expression(value)
        if not value.free_symbols:
            return [value]
        value = _polynomial(value)
    _require_rationals(value.domain)
    return list(reversed(value.all_coeffs()))


def quotient(value: Any) -> Quotient | None:
    return None if _is_dense(value) else Quotient(*_expression(value).as_numer_denom())


def variable_of(value: Any) -> str | None:
    return next(map(str, _expression(value).free_symbols), None)


def to_text(value: Any, constant: Constant) -> str:
    def text(part: Any) -> str:
        if not part.free_symbols:
            return constant(part)
        polynomial = _polynomial(part)
        return sum_text(polynomial.gens, ((exponents, constant(c)) for exponents, c in polynomial.terms()))

    return quotient_text(*map(text, _exact(value).as_numer_denom()))

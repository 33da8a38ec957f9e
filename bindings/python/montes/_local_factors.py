"""Factors over the completion of F_q(t) at a place."""

from typing import Any

from ._curve_input import Ambient, read_curve
from ._function import Function
from ._function_field import FunctionField
from ._integers import unsigned
from ._native import ask, lib
from ._options import current
from ._poly import IntLike, PolyLike
from ._stored import Record


class LocalFactor(Record, kind="LocalFactor", stored="poly ramification_index residue_degree multiplicity"):
    """An irreducible factor over a completion, with e and f of the extension of that which it defines."""

    poly: Function
    ramification_index: int
    residue_degree: int
    multiplicity: int


def local_factorization(
    f: Any,
    q: IntLike | None,
    place: Any,
    precision: int,
    *,
    modulus: PolyLike | None = None,
    base_variable: str | None = None,
) -> tuple[LocalFactor, ...]:
    """Factors f over the completion of F_q(t) at a place P, modulo P^precision. Factors may repeat.

    f is text or another library's polynomial, as for `FunctionField`, and P is as for its `decompose`.
    """
    curve = read_curve(f, Ambient(q, modulus, None, base_variable))
    polynomial = curve.ambient.polynomial(curve.text)
    handle = ask(lib.montes_function_field_of_distinct_factors, polynomial, current())
    field = FunctionField._with(handle, curve.aliases)
    field._check(f, base_variable)
    inputs = polynomial, field._write_place(place), unsigned(precision, "the precision"), current()
    found = ask(lib.montes_function_factorize, *inputs)

    def factor(i: int) -> LocalFactor:
        poly, multiplicity = ask(lib.montes_function_factorization_factor, found, i)
        e, f = ask(lib.montes_function_factorization_extension, found, i)
        return LocalFactor._of(
            poly=field._read(poly), ramification_index=e, residue_degree=f, multiplicity=multiplicity
        )

    return tuple(map(factor, range(ask(lib.montes_function_factorization_count, found))))

"""Function fields of plane curves over finite fields, and their elements."""

import math
from collections.abc import Sequence
from typing import Any, TypeAlias

from . import _foreign
from ._foreign import from_sage, other_bases
from ._function import Function
from ._integers import read_int, shown, unsigned
from ._native import Handle, ask, ask_array, decode, encode, ffi, lib
from ._options import current, redoing
from ._places import PlaceDecomposition
from ._poly import IntLike, Poly, PolyLike, ask_poly, write_poly, write_prime
from ._stored import Stored, cached
from .errors import FieldMismatchError, InvalidArgumentError

Rows: TypeAlias = Sequence[Sequence[Any]]
"""Entry `[i][j]` is the coefficient of x^i t^j: a number, or the list of its coefficients in `a`."""


def _write_flat(row: Sequence[Any], k: int) -> Handle:
    """A polynomial in t as the library's flat list, where q = p^k."""
    entries: list[Any] = []
    for scalar in _foreign.listed(row, "coefficients in t"):
        digits = list(scalar) if _foreign.is_list(scalar) else [scalar]
        if len(digits) > k:
            raise InvalidArgumentError(f"q is p^{k}, but a coefficient has {len(digits)} entries")
        entries += digits + [0] * (k - len(digits))
    return write_poly(entries)


def _write_rows(rows: Rows, k: int) -> list[Handle]:
    return [_write_flat(row, k) for row in _foreign.listed(rows, "coefficients in x")]


def _name(name: str | None) -> Handle:
    return ffi.NULL if name is None else encode(name)


def _parse(text: str, q: IntLike, modulus: PolyLike | None, base_variable: str | None) -> Handle:
    written = ffi.NULL if modulus is None else write_poly(modulus)
    inputs = encode(text), write_prime(q), written, _name(base_variable), current()
    return ask(lib.montes_function_field_parse, *inputs)


class FunctionField(Stored, kind="FunctionField", stored="_text p modulus modulus_is_conway base_variable"):
    """F_q(t)[x] modulo a squarefree F(t, x), which is text, an equation, or nested lists of coefficients.

    For q = p^k, `a` is a root of `modulus`, by default Conway's polynomial. `base_variable` is the variable
    of the base, by default t. `variable` names the other one, for a curve that is given by lists.
    A function field of Sage, or its polynomial, needs no other argument.
    """

    p: int
    modulus: Poly
    """The minimal polynomial of `a` over F_p. It is x if there is no `a`."""
    modulus_is_conway: bool
    """Whether Conway's polynomial was taken for want of a modulus."""
    base_variable: str | None
    """None if the curve has two variables, and neither is known to be the base's."""

    def __init__(
        self,
        f: str | Rows,
        q: IntLike | None = None,
        *,
        modulus: PolyLike | None = None,
        base_variable: str | None = None,
        variable: str | None = None,
    ) -> None:
        if from_sage.owns(f):
            if (q, modulus, variable) != (None, None, None):
                raise InvalidArgumentError("an object of Sage knows its finite field and its variables")
            (q, modulus, f, _), base_variable, variable = other_bases.curve(f, base_variable)
        if q is None:
            raise TypeError("the size q of the finite field is missing")
        if isinstance(f, str):
            if variable is not None:
                raise InvalidArgumentError("a text names its own variables: give only `base_variable`")
            handle = _parse(f, q, modulus, base_variable)
        else:
            k = ask_poly(lib.montes_function_field_modulus, _parse("x", q, modulus, None)).degree
            rows, written = _write_rows(f, k), ffi.NULL if modulus is None else write_poly(modulus)
            inputs = rows, len(rows), write_prime(q), written, _name(base_variable), _name(variable)
            handle = ask(lib.montes_function_field_new, *inputs, current())
        vars(self).update(
            _handle=handle,
            p=read_int(ask(lib.montes_function_field_p, handle)),
            modulus=ask_poly(lib.montes_function_field_modulus, handle),
            modulus_is_conway=bool(ask(lib.montes_function_field_modulus_is_conway, handle)),
            base_variable=decode(ask(lib.montes_function_field_base_variable, handle)) or None,
        )

    @cached
    def _handle(self) -> Handle:
        has_generator = self.modulus != Poly([0, 1])
        with redoing():
            return _parse(self._text, self.q, self.modulus if has_generator else None, self.base_variable)

    @cached
    def _text(self) -> str:
        return str(self.polynomial)

    def _ask(self, function: Any, *inputs: object) -> Function:
        return Function._read(self, ask(function, *inputs))

    def _ask_all(self, count: int, function: Any, *inputs: object) -> tuple[Function, ...]:
        return tuple(Function._read(self, handle) for handle in ask_array(count, function, *inputs))

    @property
    def q(self) -> int:
        """The size of the finite field."""
        return int(self.p**self.modulus.degree)

    @property
    def degree(self) -> int:
        """The degree over F_q(t)."""
        return int(ask(lib.montes_function_field_degree, self._handle))

    @property
    def polynomial(self) -> Function:
        """F: the multiple whose coefficients are coprime in F_q[t], the leading one monic."""
        return self._ask(lib.montes_function_field_polynomial, self._handle)

    def __call__(self, value: "Function | str | int | Rows", denominator: Sequence[Any] = (1,)) -> Function:
        """An element, from text or from the coefficients of a numerator, over a polynomial in t."""
        if from_sage.owns(value) and tuple(denominator) == (1,):
            value, denominator = self._from_sage(value)
        if not isinstance(value, Function | str):
            k = self.modulus.degree
            rows = _write_rows([[value]] if isinstance(value, int) else value, k)
            inputs = rows, len(rows), _write_flat(denominator, k), current()
            return self._ask(lib.montes_function_new, self._handle, *inputs)
        if tuple(denominator) != (1,):
            raise InvalidArgumentError("only a list of coefficients takes a denominator")
        if isinstance(value, str):
            return self._ask(lib.montes_function_parse, self._handle, encode(value), current())
        if value.field != self:
            raise FieldMismatchError("the function belongs to another field")
        return value

    def _from_sage(self, value: Any) -> tuple[Rows, Sequence[Any]]:
        if (number := _foreign.rational(value)) is not None:
            return [[number.numerator]], [number.denominator]
        found, parent = other_bases.function(value)
        same_constants = found.q == self.q and (found.modulus is None or Poly(found.modulus) == self.modulus)
        if not same_constants or (parent is not None and FunctionField(parent) != self):
            raise FieldMismatchError("the function belongs to another field")
        return found.rows, found.denominator

    def genus(self) -> int:
        """The genus, over the full field of constants. A reducible curve raises ReducibleError."""
        return int(ask(lib.montes_function_field_genus, self._handle, current()))

    def constant_degree(self) -> int:
        """The degree over F_q of the full field of constants."""
        return int(ask(lib.montes_function_field_constant_degree, self._handle, current()))

    def count_points(self, r: int = 1) -> int:
        """The number of places of degree 1 over the field with q^r elements, which has at most 2^24."""
        return int(ask(lib.montes_function_field_count_points, self._handle, unsigned(r, "r"), current()))

    def discriminant(self) -> Function:
        """The monic discriminant of the integral closure of F_q[t]."""
        return self._ask(lib.montes_function_field_discriminant, self._handle, current())

    def discriminant_factors(self) -> tuple[tuple[Function, int], ...]:
        """The finite places that ramify, by rising degree, with their exponents in the discriminant."""
        count = ask(lib.montes_function_field_discriminant_factor_count, self._handle, current())
        factor = lib.montes_function_field_discriminant_factor
        factors = (ask(factor, self._handle, i, current()) for i in range(count))
        return tuple((Function._read(self, place), exponent) for place, exponent in factors)

    def integral_basis(self) -> tuple[Function, ...]:
        """A triangular basis of the integral closure of F_q[t]."""
        return self._ask_all(self.degree, lib.montes_function_field_integral_basis, self._handle, current())

    def decompose(self, place: Function | str | float | Sequence[Any]) -> PlaceDecomposition:
        """The places above an irreducible polynomial in t, or above "infinity" or `math.inf`."""
        if (isinstance(place, str | float) or from_sage.is_infinity(place)) and place in (
            "infinity",
            math.inf,
        ):
            return PlaceDecomposition._above(self._ask(lib.montes_function_field_infinity, self._handle))
        if isinstance(place, float | int):
            raise InvalidArgumentError("a place is a polynomial in the base's variable, or infinity")
        return PlaceDecomposition._above(
            self(place if isinstance(place, Function | str) or from_sage.owns(place) else [place])
        )

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, FunctionField):
            return NotImplemented
        return self is other or bool(ask(lib.montes_function_field_equal, self._handle, other._handle))

    def __hash__(self) -> int:
        return hash((self._text, self.p))

    def __repr__(self) -> str:
        return f"<FunctionField of degree {self.degree} over F_{shown(self.q)}({self.base_variable or '?'})>"

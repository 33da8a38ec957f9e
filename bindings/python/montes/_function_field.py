"""Function fields of plane curves over finite fields, and their elements."""

import math
from collections.abc import Sequence
from typing import Any

from . import _foreign
from ._curve_input import Ambient, is_named, read_curve, write_flat, write_rows
from ._foreign import curves
from ._function import Function, FunctionLike, Rows
from ._generic.field import GlobalField
from ._integers import read_int, shown, unsigned
from ._names import renamed
from ._native import Handle, ask, ask_entries, decode, encode, lib
from ._options import current, redoing
from ._places import PlaceDecomposition
from ._poly import IntLike, Poly, PolyLike, ask_poly
from ._stored import cached
from .errors import FieldMismatchError, InvalidArgumentError


class FunctionField(
    GlobalField[Function, FunctionLike, Function],
    kind="FunctionField",
    stored="_text p modulus modulus_is_conway base_variable",
    added="generator _aliases",
):
    """F_q(t)[x] modulo a squarefree F(t, x), which is text, an equation, or nested lists of coefficients.

    For q = p^k, `generator` is a root of `modulus`, by default Conway's polynomial. It has the name of the
    modulus's variable, or else `a`. `base_variable` is the variable of the base, by default t. `variable`
    names the other one, for a curve that is given by lists. A function field of Sage, or a polynomial of Sage
    or cypari2 over a finite field, needs no `q`.
    """

    _prefix = "montes_function_"
    p: int
    modulus: Poly
    """The minimal polynomial of the generator over F_p. It is x if there is no generator."""
    generator: str = "a"
    """The name of the generator of F_q."""
    _aliases: tuple[tuple[str, str], ...] = ()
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
        generator: str | None = None,
    ) -> None:
        ambient = Ambient(q, modulus, generator, base_variable)
        aliases: dict[str, str] = {}
        if isinstance(f, str) or is_named(f):
            if variable is not None:
                raise InvalidArgumentError("the curve names its own variables: give only `base_variable`")
            text, ambient, aliases = read_curve(f, ambient)
            handle = ambient.field(text)
        else:
            handle = ambient.field_of_rows(f, variable)
        vars(self).update(vars(self._with(handle, aliases)))
        self._check(f, base_variable)

    @classmethod
    def _with(cls, handle: Handle, aliases: dict[str, str]) -> "FunctionField":
        generator, base, root = (
            decode(ask(getattr(lib, f"montes_function_field_{name}"), handle))
            for name in ("generator", "base_variable", "variable")
        )
        usual = {} if "a" in (generator, base, root) else {"a": generator}
        return cls._of(
            _handle=handle,
            p=read_int(ask(lib.montes_function_field_p, handle)),
            modulus=ask_poly(lib.montes_function_field_modulus, handle),
            modulus_is_conway=bool(ask(lib.montes_function_field_modulus_is_conway, handle)),
            base_variable=base or None,
            generator=generator,
            _aliases=tuple({**usual, **aliases}.items()),
        )

    def _check(self, curve: Any, base_variable: str | None) -> None:
        """Refuses another library's curve, unless its coefficients fit the field that was made from it."""
        if is_named(curve):
            self._written(curves.curve(curve, base_variable)[0])

    @cached
    def _ambient(self) -> Ambient:
        modulus = None if self.modulus == Poly([0, 1]) else self.modulus
        return Ambient(self.q, modulus, self.generator, self.base_variable)

    @cached
    def _handle(self) -> Handle:
        with redoing():
            return self._ambient.field(self._text)

    @cached
    def _text(self) -> str:
        return str(self.polynomial)

    def _read(self, handle: Handle) -> Function:
        return Function._of(field=self, _handle=handle)

    @property
    def variable(self) -> str:
        """The name of x."""
        return decode(ask(lib.montes_function_field_variable, self._handle))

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
        return self._read(ask(lib.montes_function_field_polynomial, self._handle))

    def __call__(self, value: FunctionLike, denominator: Sequence[Any] = (1,)) -> Function:
        """An element, from text or from the coefficients of a numerator, over a polynomial in t."""
        if (number := _foreign.rational(value)) is not None and number.denominator == 1:
            value = [[number]]
        elif number is not None:
            return self(number.numerator, denominator) / number.denominator
        elif is_named(value):
            value = self._written(value)
        if not isinstance(value, Function | str):
            k = self.modulus.degree
            rows = write_rows(value, k)  # type: ignore[arg-type]
            return self._ask("new", self._handle, rows, len(rows), write_flat(denominator, k))
        if tuple(denominator) != (1,):
            raise InvalidArgumentError("only a list of coefficients takes a denominator")
        if isinstance(value, str):
            return self._ask("parse", self._handle, encode(renamed(value, dict(self._aliases))))
        if value.field != self:
            raise FieldMismatchError("the function belongs to another field")
        return value

    def _written(self, value: Any) -> str:
        """Another library's function as text, if its constants and its equations are this field's."""

        def name(k: curves.Constants) -> str:
            if k.p != self.p or k.modulus not in (None, self.modulus.numerators):
                raise FieldMismatchError("a coefficient belongs to another finite field")
            return self.generator

        def relation(text: str) -> None:
            if self(text):
                raise FieldMismatchError("the function belongs to another field")

        return curves.written(value, name, relation)

    def gen(self) -> Function:
        """x."""
        return self([[], [1]])

    def norm(self, element: FunctionLike) -> Function:
        """The norm of an element down to F_q(t)."""
        return self(element).norm()

    def trace(self, element: FunctionLike) -> Function:
        """The trace of an element down to F_q(t)."""
        return self(element).trace()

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
        return self._ask("field_discriminant", self._handle)

    def discriminant_factors(self) -> tuple[tuple[Function, int], ...]:
        """The finite places that ramify, by rising degree, with their exponents in the discriminant."""
        count, factor = self._c("field_discriminant_factor_count"), self._c("field_discriminant_factor")
        return tuple((self._read(P), n) for P, n in ask_entries(count, factor, self._handle, current()))

    def polynomial_primes(self) -> tuple[Function, ...]:
        """The places of F_q(t) that ramify or divide the index, by rising degree, and 1/t last."""
        return self._ask_all(self._compute("polynomial_prime_count"), "field_polynomial_primes", self._handle)

    def integral_basis(self) -> tuple[Function, ...]:
        """A triangular basis of the integral closure of F_q[t]."""
        return self._ask_all(self.degree, "field_integral_basis", self._handle)

    def decompose(self, place: Function | str | float | Sequence[Any]) -> PlaceDecomposition:
        """The places above an irreducible polynomial in t, or above "infinity" or `math.inf`."""
        return self._decomposition(self._compute("decompose", self._write_place(place)))

    def _write_place(self, place: Any) -> Handle:
        if curves.is_infinity(place) or (isinstance(place, str | float) and place in ("infinity", math.inf)):
            return ask(lib.montes_function_field_infinity, self._handle)
        if isinstance(place, float | int):
            raise InvalidArgumentError("a place is a polynomial in the base's variable, or infinity")
        return self._write(place if isinstance(place, Function | str) or is_named(place) else [place])

    def _decomposition(self, handle: Handle) -> PlaceDecomposition:
        place = self._read(ask(lib.montes_function_decomposition_place, handle))
        return PlaceDecomposition._read(handle, place=place)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, FunctionField):
            return NotImplemented
        return self is other or bool(ask(lib.montes_function_field_equal, self._handle, other._handle))

    def __hash__(self) -> int:
        return hash((self._text, self.p))

    def __repr__(self) -> str:
        return f"<FunctionField of degree {self.degree} over F_{shown(self.q)}({self.base_variable or '?'})>"

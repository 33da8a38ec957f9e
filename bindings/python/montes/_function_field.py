"""Function fields of plane curves over finite fields, and their elements."""

import math
from collections.abc import Sequence
from typing import Any

from . import _foreign
from ._curve_input import Ambient, is_named, read_curve, write_flat, write_rows
from ._divisor import Divisor, DivisorLike, ask_divisor, divisor_of
from ._foreign import curves
from ._function import Function, FunctionLike, Rows
from ._generic.field import GlobalField
from ._integers import read_int, shown, unsigned
from ._names import free_name, names_in, renamed
from ._native import Handle, ask, ask_entries, decode, encode, lib
from ._options import current, redoing
from ._places import Place, PlaceDecomposition
from ._poly import IntLike, Poly, PolyLike, ask_poly
from ._stored import cached
from .errors import Error, FieldMismatchError, InvalidArgumentError


def _generators(field: Handle) -> dict[str, Handle]:
    count, entry = lib.montes_function_field_generator_count, lib.montes_function_field_generator_at
    return {decode(name): image for name, image in ask_entries(count, entry, field)}


class FunctionField(
    GlobalField[Function, FunctionLike, Function],
    kind="FunctionField",
    stored="_text p modulus modulus_is_conway base_variable",
    added="generator _aliases _below _equation",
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
    """Further names that a text may have, each with the field's own."""
    _below: "FunctionField | None" = None
    _equation: str = ""
    """A tower is `_below.extend(_equation)`."""
    _parent: Any = None
    """The function field of Sage that it was made from."""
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
        if curves.is_function_field(f):
            vars(self)["_parent"] = f
        if curves.is_tower(f):
            generator = generator or curves.tower_generator(f)
            below = FunctionField(
                curves.storeys(f)[-2], q, modulus=modulus, base_variable=base_variable, generator=generator
            )
            vars(self).update(vars(below.extend(curves.equation(f))))
            return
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
        generator = decode(ask(lib.montes_function_field_generator, handle))
        base = decode(ask(lib.montes_function_field_base_variable, handle))
        own = {generator, base, *_generators(handle)}
        return cls._of(
            _handle=handle,
            p=read_int(ask(lib.montes_function_field_p, handle)),
            modulus=ask_poly(lib.montes_function_field_modulus, handle),
            modulus_is_conway=bool(ask(lib.montes_function_field_modulus_is_conway, handle)),
            base_variable=base or None,
            generator=generator,
            _aliases=tuple(it for it in {"a": generator, **aliases}.items() if it[0] not in own),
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
            if self._below is None:
                return self._ambient.field(self._text)
            if (fresh := self._below.extend(self._equation))._text != self._text:
                raise Error("this release gives the unpickled tower another primitive element: make it anew")
            return fresh._handle

    @cached
    def _text(self) -> str:
        return self.polynomial._text

    def _read(self, handle: Handle) -> Function:
        return Function._of(field=self, _handle=handle)

    @property
    def variable(self) -> str:
        """The name of x, which in a tower is a primitive element."""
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
            if self._below is not None:
                return self(str(self._below(value)))
            raise FieldMismatchError("the function belongs to another field")
        return value

    def _written(self, value: Any) -> str:
        """Another library's function as text, if its constants and its equations are this field's."""

        vanishing: set[str] = set()

        def name(k: curves.Constants) -> str:
            if k.p != self.p or k.modulus not in (None, self.modulus.numerators):
                raise FieldMismatchError("a coefficient belongs to another finite field")
            return self.generator

        def relation(text: str) -> None:
            if text not in vanishing and self(text):
                raise FieldMismatchError("the function belongs to another field")
            vanishing.add(text)

        return curves.written(value, name, relation)

    def gen(self) -> Function:
        """x."""
        return self([[], [1]])

    def generators(self) -> dict[str, Function]:
        """The caller's generators over F_q(t) by name, from the bottom of a tower up."""
        return {name: self._read(image) for name, image in _generators(self._handle).items()}

    def extend(self, equation: Any) -> "FunctionField":
        """The curve with a second equation, which is in this field's variables and one more.

        It is a plane curve in a primitive element, and reads and prints functions in all its `generators`.
        """
        text = self._written(equation) if is_named(equation) else equation
        if not isinstance(text, str):
            raise _foreign.refusal(equation, "an equation")
        handle, aliases, names = self._handle, dict(self._aliases), names_in(text)
        known = {self.base_variable or "t", *_generators(handle)}
        if self.generator in names and self.q == self.p:
            # A prime field has no generator, so that name is free.
            spare = free_name(None, "a", known | names)
            handle = ask(lib.montes_function_field_with_generator, handle, encode(spare))
        meant = renamed(text, aliases) if names - known - {self.generator, *aliases} else text
        made = self._with(ask(lib.montes_function_field_extend, handle, encode(meant), current()), aliases)
        vars(made).update(_below=self, _equation=text)
        return made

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

    def _divisor(self, function: Any, *inputs: object) -> Divisor:
        return ask_divisor(self, function, self._handle, *inputs)

    def divisor(self, value: "DivisorLike | Function") -> Divisor:
        """Reads text such as "3*[1/t, 1/x] - div(x)", or places with multiplicities, or a divisor of Sage."""
        return divisor_of(self, value)

    def place(self, name: DivisorLike) -> Place:
        """The place with a `name`, such as "[t - 2, x - 3]"."""
        return self.divisor(name).as_place()

    def places(self, degree: int = 1) -> tuple[Place, ...]:
        """The places of a degree over F_q, those at infinity last."""
        found = self._divisor(lib.montes_function_field_places, unsigned(degree, "the degree"))
        return tuple(place for place, _ in found.factors)

    def different(self) -> Divisor:
        """The different over F_q(t), with its part at infinity."""
        return self.divisor("different")

    def canonical_divisor(self) -> Divisor:
        """The divisor of dt. Times dt, the functions of its `basis` are the holomorphic differentials."""
        return self.divisor("canonical")

    def l_polynomial(self) -> Poly:
        """The numerator of the zeta function. It counts places, and refuses at once if there are too many."""
        return ask_poly(lib.montes_function_field_l_polynomial, self._handle, current())

    def class_number(self) -> int:
        """The number of classes of divisors of degree 0, which is `l_polynomial()` at 1."""
        return read_int(self._compute("class_number"))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, FunctionField):
            return NotImplemented
        return self is other or bool(ask(lib.montes_function_field_equal, self._handle, other._handle))

    def __hash__(self) -> int:
        return hash((self._text, self.p))

    def __repr__(self) -> str:
        return f"<FunctionField of degree {self.degree} over F_{shown(self.q)}({self.base_variable or '?'})>"

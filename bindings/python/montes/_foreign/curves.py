"""Objects of Sage and cypari2 over finite fields, as text that keeps the names of their variables."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from .._names import free_name
from ..errors import InvalidArgumentError
from . import from_pari, from_sage, rational, to_text
from .base import is_a, refusal, sum_text


class Constants(NamedTuple):
    """A finite field. A prime field has no modulus and no generator."""

    p: int
    modulus: tuple[int, ...] | None = None
    generator: str | None = None

    @property
    def size(self) -> int:
        return int(self.p ** (len(self.modulus) - 1 if self.modulus else 1))


def scalar(value: Any) -> tuple[Constants, list[int]] | None:
    """The field of an element of a finite field, and its coefficients in the generator."""
    if from_pari.owns(value) and value.type() == "t_INTMOD":
        return Constants(int(value.mod())), [int(value.lift())]
    if from_pari.owns(value) and value.type() == "t_FFELT":
        p, modulus, lift = (from_pari.member(value, name) for name in ("p", "mod", "pol"))
        coefficients, digits, name = modulus.Vecrev(), lift.Vecrev(), modulus.variable()
    elif is_a(value, "sage.structure.element", "RingElement") and _is_finite_field(k := value.parent()):
        p, coefficients, digits, name = (
            k.characteristic(),
            list(k.modulus()),
            list(value.polynomial()),
            k.variable_name(),
        )
    else:
        return None
    extension = (tuple(map(int, coefficients)), str(name)) if len(coefficients) > 2 else (None, None)
    return Constants(int(p), *extension), list(map(int, digits))


def _is_finite_field(value: object) -> bool:
    return is_a(value, "sage.rings.finite_rings.finite_field_base", "FiniteField")


def is_infinity(value: Any) -> bool:
    if from_pari.owns(value):
        return bool(value.type() == "t_INFINITY" and value > 0)
    return is_a(value, "sage.rings.infinity", "PlusInfinity")


def is_function_field(value: object) -> bool:
    return is_a(value, "sage.rings.function_field.function_field", "FunctionField")


def _is_extension(value: Any) -> bool:
    return is_function_field(value) and value.base_field() is not value


def is_tower(value: Any) -> bool:
    return is_function_field(value) and len(storeys(value)) > 2


def storeys(field: Any) -> list[Any]:
    """A function field of Sage and those below it, from the rational one up."""
    return [*storeys(field.base_field()), field] if _is_extension(field) else [field]


def degree(field: Any) -> int:
    """The degree of a function field of Sage over its rational one."""
    return math.prod(int(storey.degree()) for storey in storeys(field))


def is_over_rationals(value: Any) -> bool:
    """Whether a function field or a polynomial of Sage has characteristic 0."""
    ring = value.parent() if is_a(value, "sage.structure.element", "RingElement") else value
    return is_a(ring, "sage.structure.parent", "Parent") and ring.characteristic() == 0


def terms(value: Any) -> list[tuple[Any, Any]] | None:
    """The places and multiplicities of a divisor or a place of Sage."""
    if is_a(value, "sage.rings.function_field.place", "FunctionFieldPlace"):
        return [(value, 1)]
    return value.list() if is_a(value, "sage.rings.function_field.divisor", "FunctionFieldDivisor") else None


def place(value: Any) -> tuple[Any, list[Any]]:
    """The place of F_q(t) below a place of Sage, and functions that single it out above that."""
    field, ideal = value.function_field(), value.prime_ideal()
    below = ideal.prime_below() if _is_extension(field) else ideal
    return below.gen(), [field(g) for g in ideal.gens() if g]


def tower_generator(field: Any) -> str | None:
    """Sage's name for the generator of F_q, if a variable of the tower has taken `a`."""
    names = [storey.variable_name() for storey in storeys(field)]
    return free_name(field.constant_base_field().variable_name(), "a", names) if "a" in names else None


def equation(field: Any) -> Any:
    return field.polynomial().change_variable_name(field.variable_name())


def written(value: Any, name: Callable[[Constants], str], relation: Callable[[str], None]) -> str:
    """A curve or a function as text.

    `name` hears of the field of each constant, and gives the name of its generator. `relation` gets the text
    of each polynomial that the value was taken modulo. Either can refuse.
    """

    def constant(c: Any) -> str:
        if (found := scalar(c)) is not None:
            return sum_text([name(found[0])], (((i,), str(digit)) for i, digit in enumerate(found[1])))
        if (number := rational(c)) is not None:
            return str(number)
        if (residue := from_pari.residue(c)) is not None:
            relation(to_text(residue[1], constant))
            return to_text(residue[0], constant)
        if not is_a(c, "sage.structure.element", "RingElement") or not is_function_field(field := c.parent()):
            raise refusal(c, "a coefficient in a finite field")
        if not _is_extension(field):
            return to_text(c.element(), constant)
        relation(to_text(equation(field), constant))
        return to_text(c.element().change_variable_name(field.variable_name()), constant)

    return to_text(value, constant)


def curve(value: Any, base_variable: str | None) -> tuple[Any, str | None]:
    """The polynomial of a function field of Sage, and the base's variable if the object settles it.

    In a ring of Sage with two variables, the first is by default the base's.
    """
    if _is_extension(value):
        value = equation(value)
    elif is_function_field(value):
        value = value[f"{value.variable_name()}1"].gen()
    if from_sage.is_multivariate(value) and value.parent().ngens() == 2:
        return value, base_variable or str(value.parent().gen())
    if not from_sage.is_polynomial(value) or _is_finite_field(value.base_ring()):
        return value, base_variable
    if base_variable not in (None, name := value.base_ring().variable_name()):
        raise InvalidArgumentError(f"the base's variable is {name}, not {base_variable}")
    return value.change_variable_name(f"{name}1") if value.variable_name() == name else value, name

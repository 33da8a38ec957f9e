"""Reading a curve: its finite field, the names of its variables, and its polynomial."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from . import _foreign
from ._foreign import curves, from_pari, from_sage
from ._function import Rows
from ._names import free_name, names_in, renamed
from ._native import Handle, ask, encode, ffi, lib
from ._options import current
from ._poly import IntLike, PolyLike, ask_poly, write_poly, write_prime
from .errors import InvalidArgumentError, UnknownVariableError

_GENERATOR = "__generator"
"""Stands for the generator of F_q until the other names are known."""


def write_flat(row: Sequence[Any], k: int) -> Handle:
    """A polynomial in t as the library's flat list, where q = p^k."""
    entries: list[Any] = []
    for scalar in _foreign.listed(row, "coefficients in t"):
        digits = list(scalar) if _foreign.is_list(scalar) else [scalar]
        if len(digits) > k:
            raise InvalidArgumentError(f"q is p^{k}, but a coefficient has {len(digits)} entries")
        entries += digits + [0] * (k - len(digits))
    return write_poly(entries)


def write_rows(rows: Rows, k: int) -> list[Handle]:
    return [write_flat(row, k) for row in _foreign.listed(rows, "coefficients in x")]


def is_named(value: object) -> bool:
    """Whether it is another library's polynomial or function, and not its list of coefficients."""
    return _foreign.owns(value) and not from_pari.is_vector(value)


def _name(name: str | None) -> Handle:
    return ffi.NULL if name is None else encode(name)


class Ambient(NamedTuple):
    """What a curve's text or lists are read with."""

    q: IntLike | None
    modulus: PolyLike | None
    generator: str | None
    base_variable: str | None

    def _constants(self) -> tuple[Handle, Handle]:
        if self.q is None:
            raise TypeError("the size q of the finite field is missing")
        return write_prime(self.q), ffi.NULL if self.modulus is None else write_poly(self.modulus)

    def polynomial(self, text: str) -> Handle:
        names = _name(self.generator), _name(self.base_variable)
        try:
            return ask(lib.montes_function_poly_parse, encode(text), *self._constants(), *names, current())
        except UnknownVariableError:
            used = names_in(text) | {self.base_variable or "a"}
            if self.generator is not None or len(used) > 2:
                raise
        # A prime field has no generator, so `a` is free to be a variable.
        return self._replace(generator=free_name(None, "a", used)).polynomial(text)

    def field(self, text: str) -> Handle:
        return ask(lib.montes_function_field_from_poly, self.polynomial(text), current())

    def field_of_rows(self, f: Rows, variable: str | None) -> Handle:
        k = ask_poly(
            lib.montes_function_field_modulus, Ambient(self.q, self.modulus, None, None).field("x")
        ).degree
        rows, names = write_rows(f, k), (_name(self.base_variable), _name(variable))
        handle = ask(lib.montes_function_field_new, rows, len(rows), *self._constants(), *names, current())
        if self.generator is None:
            return handle
        return ask(lib.montes_function_field_with_generator, handle, encode(self.generator))


def _generator_name(given: Ambient, names: set[str]) -> str | None:
    """The variable of the modulus, unless a curve with these names shows that it means `a`."""
    modulus = given.modulus
    own = min(names_in(modulus), default=None) if isinstance(modulus, str) else _foreign.variable_of(modulus)
    if given.generator is not None or own == (given.base_variable or "t"):
        return given.generator
    if own in ("x", "y"):
        # Any polynomial may be written in these, so they count only where the curve has a name to spare.
        return own if own in names and len(names - {"a"} | {given.base_variable or own}) > 2 else None
    return None if "a" in names and own not in names else own


class Curve(NamedTuple):
    text: str
    ambient: Ambient
    aliases: dict[str, str]
    """The caller's names that the field has others for."""


def read_curve(value: Any, given: Ambient) -> Curve:
    """Reads text, or a curve of Sage, cypari2 or SymPy, whose coefficients can settle the finite field."""
    if isinstance(value, str):
        return Curve(value, given._replace(generator=_generator_name(given, names_in(value))), {})
    polynomial, base_variable = curves.curve(value, given.base_variable)
    found: list[curves.Constants] = []

    def hear(k: curves.Constants) -> str:
        found.append(k)
        return _GENERATOR

    text = curves.written(polynomial, hear, lambda _: None)
    given = given._replace(base_variable=base_variable)
    if not found:
        return read_curve(text, given)
    if from_sage.owns(value) and (given.q, given.modulus) != (None, None):
        raise InvalidArgumentError("an object of Sage knows its finite field")
    k = max(found, key=lambda k: len(k.modulus or ()))
    given = given._replace(q=k.size if given.q is None else given.q)
    if from_pari.owns(value) and k.modulus is None:
        return read_curve(text, given)
    names = (names_in(text) | {base_variable or "t"}) - {_GENERATOR}
    usual = "a" if from_sage.owns(value) and "a" not in names else k.generator
    generator = given.generator or free_name(usual, "a", names)
    modulus = k.modulus if given.modulus is None else given.modulus
    aliases = {k.generator: generator} if k.generator and k.generator not in names else {}
    return Curve(
        renamed(text, {_GENERATOR: generator}), Ambient(given.q, modulus, generator, base_variable), aliases
    )

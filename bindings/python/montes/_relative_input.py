"""Reading a polynomial over a number field: from text, from coefficients, or from another library."""

from typing import Any, NamedTuple

from . import _foreign
from ._element import Element
from ._field import Field
from ._foreign.other_bases import relative_coefficients
from ._names import free_name, names_in, renamed
from ._native import Handle, ask, encode, ffi, lib
from ._options import current
from ._poly import Poly, read_poly
from ._relative_poly import RelativePoly, RelativePolyLike
from .errors import Error, InvalidArgumentError, UnknownVariableError


class Over(NamedTuple):
    """A base, with the names of its root and of the polynomials' variable, which may be unknown."""

    base: Field
    base_variable: str
    variable: str | None = None

    def named_base(self) -> Handle:
        """The base's own handle where that has the right name, since it holds what the base has computed."""
        if self.base_variable == (self.base.variable or "a"):
            return self.base._handle
        return ask(lib.montes_field_with_variable, self.base._handle, encode(self.base_variable))

    @property
    def below(self) -> set[str]:
        """The names that stand for elements of the base."""
        return {self.base_variable, *dict(self.base._images)}

    def spelled_out(self, text: str) -> str:
        return self.base._spelled_out(text, self.base_variable)

    def for_library(self, text: str) -> str:
        """The library knows the generators of its own towers, and not those of Sage's."""
        return self.spelled_out(text) if self.base._tower is None else text

    def parse(self, text: str) -> Handle:
        variable = ffi.NULL if self.variable is None else encode(self.variable)
        inputs = (
            encode(self.spelled_out(text)),
            self.base._handle,
            variable,
            encode(self.base_variable),
            current(),
        )
        return ask(lib.montes_relative_poly_parse, *inputs)

    def write(self, value: Any) -> Handle:
        """A `RelativePoly`, a list of coefficients, or a constant."""
        if isinstance(value, RelativePoly):
            if (below := value._base) is None or self.base._is_same(below):
                return value._handle
            if not (self.base._is_above(below) or below._is_above(self.base)):
                return value._handle
            # Its coefficients are in the root of another storey, so the base converts or refuses each.
            value = value.coefficients
        if isinstance(value, Element | Poly) or _foreign.rational(value) is not None:
            value = [value]
        if not isinstance(value, list | tuple):
            raise TypeError(
                f"expected text or a list of coefficients in the base, not {type(value).__name__}"
            )
        handles = [self._coefficient(c) for c in value]
        return ask(lib.montes_relative_poly_from_coefficients, handles, len(handles))

    def _coefficient(self, value: Any) -> Handle:
        # The base alone would take any name for its root, even that of the polynomial's own variable.
        if isinstance(value, str) and self.base._tower is None:
            text = renamed(value, {} if "a" in (self.variable, *self.below) else {"a": self.base_variable})
            inputs = encode(self.spelled_out(text)), encode(self.base_variable), current()
            return ask(lib.montes_field_parse_element, self.base._handle, *inputs)
        if _foreign.owns(value) and _foreign.rational(value) is None:
            own = self.variable or "x"
            if own not in (self.base.variable, *self.below) and own in names_in(
                _foreign.to_text(value, lambda _: "1")
            ):
                raise UnknownVariableError(f"a coefficient has `{own}`, which is not the root of the base")
        return self.base._write(value)

    def constant_text(self, value: Any) -> str:
        """Another library's element of the base, as text."""
        reduced = self.base(value)._reduced
        return (
            self.base._text(reduced, "")
            if self.base._tower
            else read_poly(reduced).to_text(self.base_variable)
        )


def _is_linear(over: Over, text: str) -> bool:
    try:
        return bool(ask(lib.montes_relative_poly_length, over.parse(text)) <= 2)
    except Error:
        return True


def _base_variable(text: str, base: Field) -> str:
    """What a text calls the root of the base: its own name, or else `a`."""
    own, names = base.variable, names_in(text)
    if own is None or names == {own}:
        return "a"
    if own == "x" and names == {"x", "a"}:
        # Every field prints in x, so that says little. It counts only if the text is not meant to be in x.
        return "x" if _is_linear(Over(base, "a"), text) and not _is_linear(Over(base, "x"), text) else "a"
    return "a" if own not in names and "a" in names and len(names) > 1 else own


def read_polynomial(value: RelativePolyLike, base: Field, base_variable: str | None) -> tuple[Over, Any]:
    """The names in a polynomial over the base, and the polynomial as text or as what `Over.write` takes."""
    variable, generators = None, dict(base._images)
    if base._tower is not None and base_variable not in (None, base.variable):
        raise InvalidArgumentError("a tower has its own generators, so it takes no `base_variable`")
    found = relative_coefficients(value) if _foreign.owns(value) else None
    if generators:
        # The root of a tower has no name of the caller's, so it gives way to the polynomial's variable.
        taken = [*generators, found[1] if found else None]
        base_variable = base_variable or base.variable or free_name(None, "a", taken)
    if _foreign.owns(value):
        if found is None:
            text = _foreign.to_text(value, Over(base, base_variable or base.variable or "a").constant_text)
            over, _ = read_polynomial(text, base, base_variable)
            if len(others := names_in(text) - over.below) > 1:
                raise TypeError(
                    f"the base is in {over.base_variable}, but the polynomial has {sorted(others)}"
                )
            return over, text
        value, variable = found
    if isinstance(value, str):
        return Over(base, base_variable or _base_variable(value, base)), value
    below = base_variable or free_name(base.variable, "a", [variable or "x"])
    return Over(base, below, variable and free_name(variable, "x", [below, *generators])), value


def write_relative(value: RelativePolyLike, base: Field, base_variable: str | None) -> Handle:
    over, found = read_polynomial(value, base, base_variable)
    return over.parse(found) if isinstance(found, str) else over.write(found)

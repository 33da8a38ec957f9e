"""The completion of a field at a prime, and its polynomials in x and t."""

from collections.abc import Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, TypeAlias

from . import _foreign
from ._element import ElementLike
from ._integers import shown, unsigned, write_int
from ._native import Handle, ask, decode, encode, lib
from ._options import current, redoing
from ._poly import Number, Poly, PolyLike, ask_poly, read_poly, write_poly
from ._stored import Record, cached
from .errors import Error

if TYPE_CHECKING:
    from ._prime import Prime

CANONICAL_RULE: int = lib.montes_canonical_rule()
"""The version of the rule for canonical forms. Under one version they are the same in every release."""


class CompletionPoly(Record, kind="CompletionPoly", stored="coefficients"):
    """A polynomial in x whose coefficients are polynomials in t over Q.

    It is made from text, a rational number, or a list of its coefficients with the constant first.
    """

    def __init__(self, value: "CompletionPolyLike") -> None:
        vars(self)["_handle"] = _write(value)

    @cached
    def _handle(self) -> Handle:
        return _write(self.coefficients)

    @cached
    def coefficients(self) -> tuple[Poly, ...]:
        """The coefficients of 1, x, x^2, ... The variable of each stands for t."""
        count = ask(lib.montes_completion_poly_count, self._handle)
        return tuple(ask_poly(lib.montes_completion_poly_coefficient, self._handle, j) for j in range(count))

    def __str__(self) -> str:
        return decode(ask(lib.montes_completion_poly_to_text, self._handle, current()))

    def __repr__(self) -> str:
        return f"CompletionPoly({str(self)!r})"


CompletionPolyLike: TypeAlias = CompletionPoly | str | Number | Sequence[PolyLike]


def _write(value: CompletionPolyLike) -> Handle:
    if isinstance(value, CompletionPoly):
        return value._handle
    if isinstance(value, str):
        return ask(lib.montes_completion_poly_parse, encode(value), current())
    if isinstance(value, list | tuple):
        handles = [write_poly(coefficient) for coefficient in value]
    elif (number := _foreign.rational(value)) is not None:
        handles = [write_poly(number)]
    else:
        raise _foreign.refusal(value, "a polynomial in x and t")
    return ask(lib.montes_completion_poly_from_coefficients, handles, len(handles))


def _ask_completion_poly(function: object, *inputs: object) -> CompletionPoly:
    return CompletionPoly._of(_handle=ask(function, *inputs))


def _fraction(constant: Handle) -> Fraction:
    return Fraction(read_poly(constant).coefficient(0))


class Completion(Record, kind="Completion", stored="prime is_canonical unramified eisenstein"):
    """The completion at a prime, as Q_p[t][x] modulo two exact polynomials."""

    prime: "Prime"
    is_canonical: bool
    """Whether it comes from `canonical`."""
    unramified: Poly
    """U: monic of degree f, and irreducible modulo p. Its variable stands for t."""
    eisenstein: CompletionPoly
    """E: monic of degree e, and Eisenstein over Z_p[t]/U."""

    @classmethod
    def _read(cls, prime: "Prime", handle: Handle) -> "Completion":
        return cls._of(
            _handle=handle,
            prime=prime,
            is_canonical=ask(lib.montes_completion_is_canonical, handle),
            unramified=ask_poly(lib.montes_completion_unramified_polynomial, handle),
            eisenstein=_ask_completion_poly(lib.montes_completion_eisenstein_polynomial, handle),
        )

    @cached
    def _handle(self) -> Handle:
        with redoing():
            fresh = self.prime.completion()
            fresh = fresh.canonical() if self.is_canonical else fresh
        if fresh != self:
            raise Error("this release gives the unpickled completion another form: ask its prime again")
        return fresh._handle

    @property
    def disc_valuation(self) -> int:
        """c: the exponent of p in its discriminant over Q_p."""
        return int(ask(lib.montes_completion_disc_valuation, self._handle))

    @property
    def ramification_polygon(self) -> tuple[tuple[int, int], ...]:
        """The vertices of the Newton polygon of E(pi x + pi) / pi^e, from the abscissa 1 to e."""
        count = ask(lib.montes_completion_vertex_count, self._handle)
        return tuple(tuple(ask(lib.montes_completion_vertex, self._handle, i)) for i in range(count))

    @property
    def slopes(self) -> tuple[Fraction, ...]:
        """The Artin slopes in rising order, which are the LMFDB's visible slopes."""
        count = ask(lib.montes_completion_slope_count, self._handle)
        return tuple(Fraction(*ask(lib.montes_completion_slope, self._handle, i)) for i in range(count))

    @property
    def indices_of_inseparability(self) -> tuple[int, ...]:
        """From i_0 to i_n, where n is the exponent of p in e."""
        numbers = range(len(self.slopes) + 1)
        return tuple(ask(lib.montes_completion_index_of_inseparability, self._handle, i) for i in numbers)

    @property
    def herbrand_vertices(self) -> tuple[tuple[Fraction, Fraction], ...]:
        """The corners of Herbrand's function, from (0, 0). After the last, its slope is 1/e."""
        count = ask(lib.montes_completion_herbrand_vertex_count, self._handle)
        corners = (ask(lib.montes_completion_herbrand_vertex, self._handle, i) for i in range(count))
        return tuple((_fraction(s), _fraction(phi)) for s, phi in corners)

    def herbrand(self, s: Number) -> Fraction:
        """Herbrand's function at a rational number that is -1 or more."""
        if (number := _foreign.rational(s)) is None:
            raise _foreign.refusal(s, "a rational number")
        parts = write_int(number.numerator), write_int(number.denominator)
        return _fraction(ask(lib.montes_completion_herbrand, self._handle, *parts))

    def image(self, element: ElementLike, precision: int) -> CompletionPoly:
        """The image of an element of the number field, modulo p^precision."""
        inputs = self.prime.field._write(element), unsigned(precision, "the precision"), current()
        return _ask_completion_poly(lib.montes_completion_image, self._handle, *inputs)

    def preimage(self, element: CompletionPolyLike, precision: int) -> Poly:
        """An element of the number field with this image modulo p^precision, integral at all other primes."""
        inputs = self._handle, _write(element), unsigned(precision, "the precision"), current()
        return ask_poly(lib.montes_completion_preimage, *inputs)

    def canonical(self) -> "Completion":
        """The same completion with a U and an E that depend only on the field that they define."""
        return self._read(self.prime, ask(lib.montes_completion_canonical, self._handle, current()))

    def automorphisms(self) -> int:
        """The number of automorphisms over Q_p."""
        return int(ask(lib.montes_completion_automorphisms, self._handle, current()))

    def is_isomorphic(self, other: "Completion") -> bool:
        """Whether the two are isomorphic over one Q_p. They can be completions of any two fields."""
        if not isinstance(other, Completion):
            raise _foreign.refusal(other, "a Completion")
        return bool(ask(lib.montes_completion_is_isomorphic, self._handle, other._handle, current()))

    def residual_polynomials(self) -> tuple[CompletionPoly, ...]:
        """That of each side of the ramification polygon, from the left, for the canonical form."""
        return tuple(
            _ask_completion_poly(lib.montes_completion_residual_polynomial, self._handle, i, current())
            for i in range(len(self.ramification_polygon) - 1)
        )

    def to_svg(self) -> str:
        """The ramification polygon, as `montes completion --svg` draws it."""
        return decode(ask(lib.montes_completion_to_svg, self._handle))

    _repr_svg_ = to_svg

    def __repr__(self) -> str:
        return f"<Completion at {shown(self.prime.p)}: {self.eisenstein} over {self.unramified.to_text('t')}>"

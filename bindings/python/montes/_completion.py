"""The completion of a field at a prime."""

from fractions import Fraction
from typing import TYPE_CHECKING

from . import _foreign
from ._completion_poly import CompletionPoly, CompletionPolyLike, read_completion_poly, write_completion_poly
from ._element import ElementLike
from ._integers import shown, unsigned, write_int
from ._local_field import LocalField, StandardForm
from ._native import Handle, ask, decode, lib
from ._options import current, redoing
from ._poly import Number, Poly, read_poly
from ._stored import cached
from .errors import Error

if TYPE_CHECKING:
    from ._prime import Prime

CANONICAL_RULE: int = lib.montes_canonical_rule()
"""The version of the rule for canonical forms. Under one version they are the same in every release."""


def _fraction(constant: Handle) -> Fraction:
    return Fraction(read_poly(constant).coefficient(0))


class Completion(StandardForm, kind="Completion", stored="prime is_canonical unramified eisenstein"):
    """The completion at a prime, as Q_p[t][x] modulo two exact polynomials."""

    _prefix = "montes_completion_"
    prime: "Prime"
    is_canonical: bool
    """Whether it comes from `canonical`."""

    @classmethod
    def _read(cls, prime: "Prime", handle: Handle) -> "Completion":
        return cls._with(handle, prime=prime, is_canonical=ask(lib.montes_completion_is_canonical, handle))

    @cached
    def _handle(self) -> Handle:
        with redoing():
            fresh = self.prime.completion()
            fresh = fresh.canonical() if self.is_canonical else fresh
        if fresh != self:
            raise Error("this release gives the unpickled completion another form: ask its prime again")
        return fresh._handle

    def local_field(self) -> LocalField:
        return LocalField._read(ask(lib.montes_completion_local_field, self._handle))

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
        return read_completion_poly(ask(lib.montes_completion_image, self._handle, *inputs))

    def preimage(self, element: CompletionPolyLike, precision: int) -> Poly:
        """An element of the number field with this image modulo p^precision, integral at all other primes."""
        inputs = self._handle, write_completion_poly(element), unsigned(precision, "the precision"), current()
        return self.prime.field._read(ask(lib.montes_completion_preimage, *inputs))

    def canonical(self) -> "Completion":
        """The same completion with a U and an E that depend only on the field that they define."""
        return self._read(self.prime, ask(lib.montes_completion_canonical, self._handle, current()))

    def residual_polynomials(self) -> tuple[CompletionPoly, ...]:
        """That of each side of the ramification polygon, from the left, for the canonical form."""
        return tuple(
            read_completion_poly(ask(lib.montes_completion_residual_polynomial, self._handle, i, current()))
            for i in range(len(self.ramification_polygon) - 1)
        )

    def to_svg(self) -> str:
        """The ramification polygon, as `montes completion --svg` draws it."""
        return decode(ask(lib.montes_completion_to_svg, self._handle))

    _repr_svg_ = to_svg

    def __repr__(self) -> str:
        return f"<Completion at {shown(self.prime.p)}: {self.eisenstein} over {self.unramified.to_text('t')}>"

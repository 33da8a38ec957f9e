"""Finite extensions of Q_p, and polynomials over them."""

from fractions import Fraction
from typing import Any, ClassVar, TypeVar

from . import _foreign
from ._completion_poly import CompletionPoly, CompletionPolyLike, read_completion_poly, write_completion_poly
from ._generic.prime import read_valuation
from ._integers import read_int, shown, unsigned
from ._names import renamed, words_in
from ._native import Handle, ask, ask_array, ask_arrays, ask_entries, encode, ffi, lib
from ._options import current, redoing
from ._poly import IntLike, Poly, PolyLike, ask_poly, write_poly, write_prime
from ._stored import Record, cached
from .errors import Error

S = TypeVar("S", bound="StandardForm")


class StandardForm(Record):
    """Q_p[t][x] modulo two exact polynomials: what a completion and a local field share."""

    _prefix: ClassVar[str]
    unramified: Poly
    """U: monic of degree f, and irreducible modulo p. Its variable stands for t."""
    eisenstein: CompletionPoly
    """E: monic of degree e, and Eisenstein over Z_p[t]/U."""

    @classmethod
    def _c(cls, name: str) -> Any:
        return getattr(lib, cls._prefix + name)

    @classmethod
    def _with(cls: type[S], handle: Handle, **known: object) -> S:
        unramified = ask_poly(cls._c("unramified_polynomial"), handle)
        eisenstein = read_completion_poly(ask(cls._c("eisenstein_polynomial"), handle))
        return cls._of(_handle=handle, unramified=unramified, eisenstein=eisenstein, **known)

    @cached
    def _handle(self) -> Handle:
        raise NotImplementedError

    def local_field(self) -> "LocalField":
        """The same field, with the same U and E, as one that can be extended."""
        raise NotImplementedError

    @property
    def ramification_index(self) -> int:
        """e over Q_p."""
        return len(self.eisenstein.coefficients) - 1

    @property
    def residue_degree(self) -> int:
        """f over Q_p."""
        return self.unramified.degree

    e = ramification_index
    f = residue_degree

    @property
    def disc_valuation(self) -> int:
        """c: the exponent of p in its discriminant over Q_p."""
        return int(ask(self._c("disc_valuation"), self._handle))

    @property
    def ramification_polygon(self) -> tuple[tuple[int, int], ...]:
        """The vertices of the Newton polygon of E(pi x + pi) / pi^e, from the abscissa 1 to e."""
        return tuple(map(tuple, ask_entries(self._c("vertex_count"), self._c("vertex"), self._handle)))

    @property
    def slopes(self) -> tuple[Fraction, ...]:
        """The Artin slopes in rising order, which are the LMFDB's visible slopes."""
        return tuple(
            Fraction(*it) for it in ask_entries(self._c("slope_count"), self._c("slope"), self._handle)
        )

    @property
    def indices_of_inseparability(self) -> tuple[int, ...]:
        """From i_0 to i_n, where n is the exponent of p in e."""
        numbers = range(len(self.slopes) + 1)
        return tuple(ask(self._c("index_of_inseparability"), self._handle, i) for i in numbers)

    def automorphisms(self) -> int:
        """The number of automorphisms over Q_p."""
        return int(ask(self._c("automorphisms"), self._handle, current()))

    def is_isomorphic(self, other: "StandardForm") -> bool:
        """Whether the two are isomorphic over one Q_p. Each can be a completion or a local field."""
        if not isinstance(other, StandardForm):
            raise _foreign.refusal(other, "a Completion or a LocalField")
        a, b = (self, other) if type(self) is type(other) else (self.local_field(), other.local_field())
        return bool(ask(a._c("is_isomorphic"), a._handle, b._handle, current()))


class LocalField(StandardForm, kind="LocalField", stored="p unramified eisenstein"):
    """A finite extension of Q_p, which is Q_p itself without the two polynomials.

    An element is an exact polynomial in its uniformizer x and in t. A polynomial over it is text in those and
    one more variable. That can be x itself if e is 1, or t if f is 1, where no other name could be meant.
    """

    _prefix = "montes_local_field_"
    p: int

    def __init__(
        self, p: IntLike, unramified: PolyLike | None = None, eisenstein: CompletionPolyLike | None = None
    ) -> None:
        below = ffi.NULL if unramified is None else write_poly(unramified)
        above = ffi.NULL if eisenstein is None else write_completion_poly(eisenstein)
        vars(self).update(vars(self._read(ask(self._c("new"), write_prime(p), below, above, current()))))

    @classmethod
    def _read(cls, handle: Handle) -> "LocalField":
        return cls._with(handle, p=read_int(ask(cls._c("p"), handle)))

    @cached
    def _handle(self) -> Handle:
        with redoing():
            return LocalField(self.p, self.unramified, self.eisenstein)._handle

    def local_field(self) -> "LocalField":
        return self

    def canonical(self) -> "LocalField":
        """An isomorphic field whose U and E depend only on its isomorphism class."""
        return self._read(ask(self._c("canonical"), self._handle, current()))

    def valuation(self, element: CompletionPolyLike) -> int | float:
        """The valuation of an element, where x has 1. It is `math.inf` for zero."""
        return read_valuation(
            ask(self._c("valuation"), self._handle, write_completion_poly(element), current())
        )

    def quotient(self, a: CompletionPolyLike, b: CompletionPolyLike, precision: int) -> CompletionPoly:
        """a / b modulo p^precision, reduced by U and E."""
        inputs = write_completion_poly(a), write_completion_poly(b), unsigned(precision, "the precision")
        return read_completion_poly(ask(self._c("quotient"), self._handle, *inputs, current()))

    def _with_variable(self, polynomial: str) -> str:
        """The text with y for its variable, if that is an x or a t that generates nothing.

        The library takes both for elements, so it would refuse such a text as a constant.
        """
        words = words_in(polynomial)
        spare = words & {name for name, degree in (("x", self.e), ("t", self.f)) if degree == 1}
        is_clear = len(spare) == 1 and words <= {"x", "t"}
        return renamed(polynomial, dict.fromkeys(spare, "y")) if is_clear else polynomial

    def extensions(self, polynomial: str) -> "tuple[LocalExtension, ...]":
        """The extension by each irreducible factor of a squarefree polynomial over this field."""
        if not isinstance(polynomial, str):
            raise _foreign.refusal(polynomial, "text in x, t and one more variable")
        inputs = self._handle, encode(self._with_variable(polynomial)), current()
        found, [count, *_] = ask_arrays(
            max(1, ask(self._c("poly_degree"), *inputs)), self._c("extensions"), *inputs
        )
        return tuple(
            LocalExtension._read(self, polynomial, i, handle) for i, handle in enumerate(found[:count])
        )

    def roots(self, polynomial: str, precision: int) -> tuple[CompletionPoly, ...]:
        """The roots in this field of a squarefree polynomial, modulo p^precision."""
        return tuple(it.root(precision) for it in self.extensions(polynomial) if it.e * it.f == 1)

    def __repr__(self) -> str:
        return f"<LocalField over Q_{shown(self.p)}: {self.eisenstein} over {self.unramified.to_text('t')}>"


class LocalExtension(
    Record,
    kind="LocalExtension",
    stored="base polynomial position ramification_index residue_degree _witness",
):
    """The extension of a local field by an irreducible factor of a polynomial. Its e and f are relative."""

    base: LocalField
    polynomial: str
    position: int
    """It is `base.extensions(polynomial)[position]`."""
    ramification_index: int
    residue_degree: int

    @classmethod
    def _read(cls, base: LocalField, polynomial: str, position: int, handle: Handle) -> "LocalExtension":
        numbers = {
            name: ask(getattr(lib, f"montes_local_extension_{name}"), handle)
            for name in ("ramification_index", "residue_degree")
        }
        return cls._of(_handle=handle, base=base, polynomial=polynomial, position=position, **numbers)

    @cached
    def _witness(self) -> tuple[int, tuple[CompletionPoly, ...]]:
        """A precision that tells the factor from the others, and the factor to that precision."""
        with redoing():
            others, precision = self.base.extensions(self.polynomial), 1
            while [it.factor(precision) for it in others].count(self.factor(precision)) > 1:
                precision *= 2
            return precision, self.factor(precision)

    @cached
    def _handle(self) -> Handle:
        precision, factor = self._witness
        with redoing():
            same = [it for it in self.base.extensions(self.polynomial) if it.factor(precision) == factor]
        if len(same) != 1:
            raise Error(
                "this release writes the factor of the unpickled extension otherwise: compute it anew"
            )
        return same[0]._handle

    @property
    def e(self) -> int:
        return self.ramification_index

    @property
    def f(self) -> int:
        return self.residue_degree

    def _ask(self, function: Any, precision: int, *inputs: object) -> CompletionPoly:
        digits = unsigned(precision, "the precision")
        return read_completion_poly(ask(function, self._handle, *inputs, digits, current()))

    def factor(self, precision: int) -> tuple[CompletionPoly, ...]:
        """The coefficients of its factor modulo p^precision, the constant first."""
        inputs = self._handle, unsigned(precision, "the precision"), current()
        found = ask_array(self.e * self.f + 1, lib.montes_local_extension_factor, *inputs)
        return tuple(map(read_completion_poly, found))

    def field(self) -> LocalField:
        """The larger field, in standard form over Q_p."""
        return LocalField._read(ask(lib.montes_local_extension_field, self._handle, current()))

    def root(self, precision: int) -> CompletionPoly:
        """A root of the factor in `field()`, modulo p^precision."""
        return self._ask(lib.montes_local_extension_root, precision)

    def image(self, element: CompletionPolyLike, precision: int) -> CompletionPoly:
        """The image in `field()` of an element of the base, modulo p^precision."""
        return self._ask(lib.montes_local_extension_image, precision, write_completion_poly(element))

    def __repr__(self) -> str:
        return f"<LocalExtension {self.position} by {self.polynomial}: e={self.e}, f={self.f}>"

"""Galois groups over Q_p, and the Galois root discriminant."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any, TypeAlias

from ._completion_poly import CompletionPoly, read_completion_poly
from ._foreign import listed
from ._integers import shown, signed, unsigned
from ._local_field import LocalField
from ._native import Handle, ask, ask_array, ask_entries, lib
from ._options import current, redoing
from ._order import Discriminant
from ._stored import Record, cached
from .errors import Error, InvalidArgumentError

if TYPE_CHECKING:
    from ._decomposition import Decomposition

Permutation: TypeAlias = tuple[int, ...]
"""The images of the roots 0 to n - 1."""


def _generators(handle: Handle, degree: int, level: int) -> tuple[Permutation, ...]:
    count = ask(lib.montes_galois_group_generator_count, handle, level)
    return tuple(
        tuple(ask_array(degree, lib.montes_galois_group_generator, handle, level, j)) for j in range(count)
    )


class GaloisGroup(
    Record,
    kind="GaloisGroup",
    stored="decomposition order ramification_index residue_degree tame_degree slopes lower_breaks mean_slope "
    "generators inertia frobenius root_primes",
):
    """The Galois group over Q_p of a field's polynomial, as permutations of its roots, counted from 0.

    The numbers are those of the splitting field.
    """

    decomposition: "Decomposition"
    order: int
    ramification_index: int
    residue_degree: int
    tame_degree: int
    """The part of e that is prime to p."""
    slopes: tuple[Fraction, ...]
    """The wild Artin slopes in rising order, one for each factor p of e."""
    lower_breaks: tuple[int, ...]
    """For each slope, the last index of its group in the lower numbering."""
    mean_slope: Fraction
    """The exponent of p in the root discriminant."""
    generators: tuple[Permutation, ...]
    inertia: tuple[Permutation, ...]
    """Generators of the inertia group."""
    frobenius: Permutation
    root_primes: tuple[int, ...]
    """For each root, the position in `decomposition` of its prime."""

    @classmethod
    def _read(cls, decomposition: "Decomposition", handle: Handle) -> "GaloisGroup":
        def c(name: str) -> Any:
            return getattr(lib, f"montes_galois_group_{name}")

        n, numbers = (
            decomposition.field.degree,
            ["order", "ramification_index", "residue_degree", "tame_degree"],
        )
        return cls._of(
            _handle=handle,
            decomposition=decomposition,
            **{name: ask(c(name), handle) for name in numbers},
            slopes=tuple(Fraction(*it) for it in ask_entries(c("slope_count"), c("slope"), handle)),
            lower_breaks=tuple(ask_entries(c("slope_count"), c("lower_break"), handle)),
            mean_slope=Fraction(*ask(c("mean_slope"), handle)),
            generators=_generators(handle, n, -1),
            inertia=_generators(handle, n, 0),
            frobenius=tuple(ask_array(n, c("frobenius"), handle)),
            root_primes=tuple(
                map(decomposition._order.index, ask_entries(c("degree"), c("root_prime"), handle))
            ),
        )

    @cached
    def _handle(self) -> Handle:
        with redoing():
            fresh = self.decomposition.galois_group()
        if fresh != self:
            raise Error("this release numbers the unpickled roots otherwise: compute the group anew")
        return fresh._handle

    @property
    def p(self) -> int:
        return self.decomposition.p

    @property
    def e(self) -> int:
        return self.ramification_index

    @property
    def f(self) -> int:
        return self.residue_degree

    def ramification_group(self, i: int) -> tuple[Permutation, ...]:
        """Generators of G_i in the lower numbering: the group for -1, inertia for 0, wild inertia for 1."""
        return _generators(self._handle, len(self.frobenius), signed(i, "the index"))

    def splitting_field(self) -> LocalField:
        """The splitting field, in standard form."""
        return LocalField._read(ask(lib.montes_galois_group_field, self._handle, current()))

    def roots(self, precision: int) -> tuple[CompletionPoly, ...]:
        """The roots in the `splitting_field`, modulo p^precision."""
        inputs = self._handle, unsigned(precision, "the precision"), current()
        return tuple(
            map(read_completion_poly, ask_array(len(self.frobenius), lib.montes_galois_group_roots, *inputs))
        )

    def fixed_field(self, permutations: Iterable[Sequence[int]]) -> LocalField:
        """The field that these elements of the group fix."""
        rows = [listed(it, "a permutation") for it in listed(permutations, "the permutations")]
        if any(len(row) != len(self.frobenius) for row in rows):
            raise InvalidArgumentError(f"a permutation must list the images of {len(self.frobenius)} roots")
        images = [unsigned(i, "the image of a root") for row in rows for i in row]
        return LocalField._read(
            ask(lib.montes_galois_group_fixed_field, self._handle, images, len(rows), current())
        )

    def __repr__(self) -> str:
        slopes = ", ".join(map(str, self.slopes))
        numbers = f"e={self.e}, f={self.f}, slopes [{slopes}]"
        return f"<GaloisGroup at {shown(self.p)} of order {self.order}: {numbers}>"


class GaloisClosure(
    Record, kind="GaloisClosure", stored="discriminant groups root_discriminant log_root_discriminant"
):
    """What ramifies in the splitting field over Q. It rests on whatever `discriminant` assumes."""

    discriminant: Discriminant
    groups: tuple[GaloisGroup, ...]
    """The group at each prime that ramifies, by rising p."""
    root_discriminant: float
    """The product of the `p ** mean_slope`, rounded. It is `math.inf` beyond the range of a float."""
    log_root_discriminant: float

    @classmethod
    def _compute(cls, disc: Discriminant) -> "GaloisClosure":
        field = disc.field
        handle = ask(lib.montes_field_galois_closure, field._handle, disc._handle, current())
        groups = ask_entries(lib.montes_galois_closure_count, lib.montes_galois_closure_group, handle)
        return cls._of(
            discriminant=disc,
            groups=tuple(
                GaloisGroup._read(field._decomposition(ask(lib.montes_galois_group_decomposition, it)), it)
                for it in groups
            ),
            root_discriminant=ask(lib.montes_galois_closure_root_discriminant, handle),
            log_root_discriminant=ask(lib.montes_galois_closure_log_root_discriminant, handle),
        )

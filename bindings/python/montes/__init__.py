"""Prime ideals, discriminants and integral bases of number fields, by the Montes algorithm.

>>> import montes
>>> montes.Field("x^3 - x^2 - 2*x - 8").decompose(2)
<Decomposition of 2: index 1, (e, f) = [(1, 1), (1, 1), (1, 1)]>
"""

from . import _native
from ._completion import CANONICAL_RULE, Completion
from ._completion_poly import CompletionPoly
from ._construction import Construction, construct
from ._decomposition import Decomposition
from ._divisor import Divisor, DivisorLike, Reduction
from ._element import Element, ElementLike
from ._explanation import Explanation
from ._field import Field
from ._function import Function, FunctionLike
from ._function_field import FunctionField
from ._galois import GaloisClosure, GaloisGroup
from ._generic.ideal import PartialIdeal
from ._genus import genus_over_q
from ._ideal import Ideal
from ._local_factors import LocalFactor, local_factorization
from ._local_field import LocalExtension, LocalField
from ._options import limits, options
from ._order import Basis, Discriminant
from ._padic import (
    InexactFactor,
    PadicFactor,
    PadicRoot,
    PadicSlope,
    padic_factorization,
    padic_roots,
    padic_slopes,
)
from ._places import Place, PlaceDecomposition
from ._poly import IntLike, Poly, PolyLike
from ._prime import Level, Prime
from ._ramified import RamifiedDiscriminant
from ._reduced import ReducedBasis
from ._relative import RelativeDecomposition, RelativeIdeal, RelativePrime
from ._relative_field import RelativeElement, RelativeElementLike, RelativeField
from ._relative_order import RelativeDiscriminant
from ._relative_padic import RelativePadicFactor, relative_padic_factorization, relative_padic_roots
from ._relative_poly import RelativePoly, RelativePolyLike
from ._series import Series
from ._subring import Order
from .errors import (
    ConstantPolynomialError,
    Error,
    FactoringFailedError,
    FieldMismatchError,
    InseparableError,
    InternalError,
    InvalidArgumentError,
    LimitExceededError,
    NotIntegralError,
    NotInvertibleError,
    NotPrimeError,
    NotPrimePowerError,
    NotSquarefreeError,
    OutOfMemoryError,
    OutOfRangeError,
    ParseError,
    ReducibleError,
    UndeterminedError,
    UnknownVariableError,
    UnprovedError,
)

__all__ = [
    "CANONICAL_RULE",
    "Basis",
    "Completion",
    "CompletionPoly",
    "ConstantPolynomialError",
    "Construction",
    "Decomposition",
    "Discriminant",
    "Divisor",
    "DivisorLike",
    "Element",
    "ElementLike",
    "Error",
    "Explanation",
    "FactoringFailedError",
    "Field",
    "FieldMismatchError",
    "Function",
    "FunctionField",
    "FunctionLike",
    "GaloisClosure",
    "GaloisGroup",
    "Ideal",
    "InexactFactor",
    "InseparableError",
    "IntLike",
    "InternalError",
    "InvalidArgumentError",
    "Level",
    "LimitExceededError",
    "LocalExtension",
    "LocalFactor",
    "LocalField",
    "NotIntegralError",
    "NotInvertibleError",
    "NotPrimeError",
    "NotPrimePowerError",
    "NotSquarefreeError",
    "Order",
    "OutOfMemoryError",
    "OutOfRangeError",
    "PadicFactor",
    "PadicRoot",
    "PadicSlope",
    "ParseError",
    "PartialIdeal",
    "Place",
    "PlaceDecomposition",
    "Poly",
    "PolyLike",
    "Prime",
    "RamifiedDiscriminant",
    "ReducedBasis",
    "ReducibleError",
    "Reduction",
    "RelativeDecomposition",
    "RelativeDiscriminant",
    "RelativeElement",
    "RelativeElementLike",
    "RelativeField",
    "RelativeIdeal",
    "RelativePadicFactor",
    "RelativePoly",
    "RelativePolyLike",
    "RelativePrime",
    "Series",
    "UndeterminedError",
    "UnknownVariableError",
    "UnprovedError",
    "construct",
    "flint_version",
    "genus_over_q",
    "has_fft_small",
    "limits",
    "local_factorization",
    "options",
    "padic_factorization",
    "padic_roots",
    "padic_slopes",
    "relative_padic_factorization",
    "relative_padic_roots",
]

__version__ = _native.decode(_native.lib.montes_version())


def flint_version() -> str:
    """The version of the FLINT inside the library."""
    return _native.decode(_native.lib.montes_flint_version())


def has_fft_small() -> bool:
    """Whether that FLINT has `fft_small`, its fast multiplication for large operands."""
    return bool(_native.lib.montes_has_fft_small())

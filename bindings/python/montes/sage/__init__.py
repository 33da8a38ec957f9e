"""The library for Sage: these functions take Sage's objects, and answer in Sage's own types."""

# Sage's modules import each other in circles, which only these entries resolve.
try:
    import sage.all
except ImportError:
    import sage.all__sagemath_flint
    import sage.all__sagemath_pari  # noqa: F401

from ._curves import L_polynomial, class_number, divisor, genus, places, riemann_roch_basis, series
from ._factor import factor
from ._fields import discriminant, maximal_order
from ._nf import pari_nf
from ._primes import primes_above, valuation
from ._relative import relative_different, relative_discriminant, relative_norm

__all__ = [
    "L_polynomial",
    "class_number",
    "discriminant",
    "divisor",
    "factor",
    "genus",
    "maximal_order",
    "pari_nf",
    "places",
    "primes_above",
    "relative_different",
    "relative_discriminant",
    "relative_norm",
    "riemann_roch_basis",
    "series",
    "valuation",
]

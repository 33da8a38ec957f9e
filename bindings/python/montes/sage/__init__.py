"""The library for Sage: these functions take Sage's objects, and answer in Sage's own types."""

# Sage's modules import each other in circles, which only these entries resolve.
try:
    import sage.all
except ImportError:
    import sage.all__sagemath_flint
    import sage.all__sagemath_pari  # noqa: F401

from ._curves import genus
from ._factor import factor
from ._fields import discriminant, maximal_order
from ._primes import primes_above, valuation
from ._relative import relative_discriminant

__all__ = [
    "discriminant",
    "factor",
    "genus",
    "maximal_order",
    "primes_above",
    "relative_discriminant",
    "valuation",
]

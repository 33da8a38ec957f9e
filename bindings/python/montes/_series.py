"""Laurent series at a place."""

from ._poly import Poly
from ._stored import Record


class Series(Record, kind="Series", stored="valuation coefficients"):
    """The sum of the `coefficients[j] * u ** (valuation + j)`, up to terms of higher order."""

    valuation: int | float
    """It is `math.inf` for zero, which has no coefficients."""
    coefficients: tuple[Poly, ...]
    """Each is in the residue field, as `Place.reduce` gives it. The first is not zero."""

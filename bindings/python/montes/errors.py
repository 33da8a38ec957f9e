"""The exceptions. An argument of the wrong type, such as a float, raises the built-in TypeError."""

# Pickles of exceptions name this module, so it keeps its name.


class Error(Exception):
    """The base of the library's exceptions."""


class InvalidArgumentError(Error, ValueError):
    """An argument is outside what the function accepts. The errors for bad input all derive from this."""


class ParseError(InvalidArgumentError):
    """Text is not a polynomial or an integer."""


class NotPrimeError(InvalidArgumentError):
    """A number given as a prime is not one."""


class NotSquarefreeError(InvalidArgumentError):
    """The polynomial has a repeated factor."""


class ConstantPolynomialError(InvalidArgumentError):
    """The polynomial is constant, so it defines no field."""


class OutOfRangeError(InvalidArgumentError):
    """A count, an exponent or a precision does not fit in the library's 64 bits."""


class FieldMismatchError(InvalidArgumentError):
    """Primes or ideals of different fields were combined."""


class NotIntegralError(InvalidArgumentError):
    """An element has a negative valuation where it must not."""


class NotInvertibleError(InvalidArgumentError, ZeroDivisionError):
    """A divisor is zero, or a zero divisor of a product of fields."""


class UndeterminedError(InvalidArgumentError):
    """The precision of the input does not determine the answer."""


class ReducibleError(InvalidArgumentError):
    """A polynomial that must be irreducible is not: a base field, a modulus, a place or a curve."""


class InseparableError(InvalidArgumentError):
    """A polynomial over a function field is not separable in its variable."""


class NotPrimePowerError(InvalidArgumentError):
    """A number given as the size of a finite field is not a power of a prime."""


class UnknownVariableError(InvalidArgumentError):
    """A polynomial over a base has a variable that is neither its own nor the base's."""


class FactoringFailedError(Error):
    """An integer that had to be factored resisted the `factor_effort` option."""


class UnprovedError(FactoringFailedError):
    """A discriminant or a basis is right only if some integers, which resisted factoring, are squarefree."""

    def __init__(self, message: str, unfactored: tuple[int, ...] = ()) -> None:
        super().__init__(message)
        self.unfactored = unfactored


class LimitExceededError(Error):
    """One of the limits on sizes would be passed."""


class OutOfMemoryError(Error, MemoryError):
    """The `memory_bytes` option would be passed, or the system refused the memory."""


class InternalError(Error):
    """A check inside the library failed: a bug, reported in place of a wrong answer."""

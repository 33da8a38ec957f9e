"""Immutable objects and their pickles.

A pickle calls `montes._stored.load(FORMAT, kind, values)`, and every later release must open it. So that
name stays, as do each class's `kind` and the meaning of its `stored` values. To change one, raise FORMAT
and have `load` convert the older ones.

What a class has gained since its first release is `added`: the pickle has it as the object's state, by name,
and an older pickle leaves the default that the class has for it.

An object is complete with those values. Each of its C handles is a `cached` attribute, which is given
when the library makes the object, and is computed again, if it is ever needed, after `load`.
"""

from collections.abc import Callable
from typing import Any, ClassVar, Generic, NoReturn, TypeVar, overload

from .errors import Error

FORMAT = 1

T = TypeVar("T")
S = TypeVar("S", bound="Stored")
_KINDS: dict[str, type["Stored"]] = {}


class cached(Generic[T]):
    """An attribute that is computed at its first use.

    Before Python 3.12, functools.cached_property holds one lock for all instances while it computes.
    """

    def __init__(self, compute: Callable[[Any], T]) -> None:
        self._compute = compute
        self.__doc__ = compute.__doc__

    @overload
    def __get__(self, instance: None, owner: type) -> "cached[T]": ...
    @overload
    def __get__(self, instance: object, owner: type) -> T: ...
    def __get__(self, instance: object, owner: type) -> "T | cached[T]":
        if instance is None:
            return self
        value: T = vars(instance).setdefault(self._compute.__name__, self._compute(instance))
        return value


class Stored:
    _kind: ClassVar[str]
    _stored: ClassVar[list[str]]
    _added: ClassVar[list[str]]

    def __init_subclass__(cls, kind: str = "", stored: str = "", added: str = "") -> None:
        super().__init_subclass__()
        if kind:
            cls._kind, cls._stored, cls._added = kind, stored.split(), added.split()
            _KINDS[kind] = cls

    def __init__(self) -> None:
        raise TypeError(f"a {type(self).__name__} is a result, and is not made directly")

    @classmethod
    def _of(cls: type[S], **attributes: object) -> S:
        made = cls.__new__(cls)
        vars(made).update(attributes)
        return made

    def _values(self) -> tuple[object, ...]:
        return tuple(getattr(self, name) for name in self._stored)

    def __reduce__(self) -> tuple[object, ...]:
        state = {name: vars(self)[name] for name in self._added if name in vars(self)}
        return load, (FORMAT, self._kind, self._values()), state or None

    def __copy__(self: S) -> S:
        return self

    def __deepcopy__(self: S, memo: object) -> S:
        return self

    def __setattr__(self, name: str, value: NoReturn) -> None:
        self.__delattr__(name)

    def __delattr__(self, name: str) -> None:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")


class Record(Stored):
    """A result that is no more than its stored values."""

    def __eq__(self, other: object) -> bool:
        return self._values() == other._values() if isinstance(other, type(self)) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._values())

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{n}={getattr(self, n)!r}' for n in self._stored)})"


def load(version: int, kind: str, values: tuple[object, ...]) -> Stored:
    if version > FORMAT or kind not in _KINDS:
        raise Error(f"this pickle of a {kind} comes from a later release of montes: upgrade to open it")
    cls = _KINDS[kind]
    return cls._of(**dict(zip(cls._stored, values, strict=True)))

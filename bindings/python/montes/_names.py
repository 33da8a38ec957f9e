"""The names of variables in a text. This settles what a field's are, and the library matches them."""

import re
from collections.abc import Collection, Mapping
from itertools import chain, count

_NAME = re.compile(r"[^\W\d]\w*")


def names_in(text: str) -> set[str]:
    """The words of a text, but for those that are called as functions."""
    return set(re.findall(rf"({_NAME.pattern})\b(?!\()", text))


def words_in(text: str) -> set[str]:
    """All the words of a text. One before a bracket can be a variable too, as in `y(y + 1)`."""
    return set(_NAME.findall(text))


def renamed(text: str, names: Mapping[str, str]) -> str:
    """The text with some of its names replaced."""
    return _NAME.sub(lambda found: names.get(found[0], found[0]), text) if names else text


def free_name(wanted: str | None, usual: str, taken: Collection[str | None]) -> str:
    """The wanted name if it is not taken, or else the usual one or its like."""
    choices = chain([wanted, usual], (f"{usual}{i}" for i in count(1)))
    return next(it for it in choices if it and it not in taken and it.isidentifier())

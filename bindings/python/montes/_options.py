"""Threads, limits and progress for the calls in a `with` block, and the callback that hears Ctrl-C."""

import atexit
import contextlib
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager
from contextvars import ContextVar
from typing import NamedTuple, TypeAlias

from ._integers import unsigned
from ._native import Handle, ask, call, decode, ffi, interruption, lib, load

Progress: TypeAlias = Callable[[str, int, int], object]

_LIMITS: dict[str, int] = {
    name.removeprefix("MONTES_LIMIT_").lower(): number
    for number, name in sorted(ffi.typeof("montes_limit").elements.items())
}
_relay = load("librelay.so")


class _Settings(NamedTuple):
    """The same options twice, without the callback and with it."""

    plain: Handle
    relayed: Handle
    progress: Progress | None

    @classmethod
    def of(cls, plain: Handle, progress: Progress | None) -> "_Settings":
        relayed = ask(lib.montes_options_copy, plain)
        call(lib.montes_options_set_callback, relayed, _relay.relay_progress, ffi.NULL)
        return cls(plain, relayed, progress)


_DEFAULTS = _Settings.of(ask(lib.montes_options_new), None)
_settings = ContextVar("montes.options", default=_DEFAULTS)


@contextlib.contextmanager
def _using(settings: _Settings) -> Iterator[None]:
    token = _settings.set(settings)
    try:
        yield
    finally:
        _settings.reset(token)


def _hear(stage: Handle, done: int, total: int, _data: Handle) -> int:
    """Python runs pending signal handlers on entering this, so Ctrl-C is raised here."""
    settings = _settings.get()
    if settings.progress is not None:
        # It may call the library, and must not hear of that.
        with _using(settings._replace(progress=None)):
            settings.progress(decode(stage), done, total)
    return 0


def _put_away(_kind: object, exception: BaseException, traceback: None) -> None:
    interruption.exception = exception.with_traceback(traceback)


_callback = ffi.callback("montes_progress_callback", _hear, error=1, onerror=_put_away)
_relay.relay_open(_callback)
atexit.register(_relay.relay_close)


def current() -> Handle:
    """The options for a call that is about to start."""
    settings = _settings.get()
    if settings.progress is not None:
        _relay.relay_pass_next()
    elif threading.get_ident() != threading.main_thread().ident:
        # Signal handlers run on the main thread alone.
        return settings.plain
    return settings.relayed


@contextlib.contextmanager
def _changed(
    threads: int | None, progress: Progress | None, changes: Mapping[str, int | None]
) -> Iterator[None]:
    outer = _settings.get()
    plain = ask(lib.montes_options_copy, outer.plain)
    if threads is not None:
        call(lib.montes_options_set_threads, plain, unsigned(threads, "threads"))
    for name, value in changes.items():
        if value is not None:
            call(lib.montes_options_set_limit, plain, _LIMITS[name], unsigned(value, name))
    with _using(_Settings.of(plain, outer.progress if progress is None else progress)):
        yield


def options(
    *,
    threads: int | None = None,
    progress: Progress | None = None,
    degree: int | None = None,
    poly_bytes: int | None = None,
    nesting: int | None = None,
    prime_bits: int | None = None,
    precision: int | None = None,
    result_bytes: int | None = None,
    memory_bytes: int | None = None,
    factor_effort: int | None = None,
    splitting_degree: int | None = None,
) -> AbstractContextManager[None]:
    """Changes options for the calls that this thread or task makes in a `with` block.

    `threads` is how many one call may use, or 0 for every core. `progress(stage, done, total)` is called
    as a computation starts, and then up to ten times a second; `total` is 0 if it is not known. An
    exception that it raises stops the call. The other arguments are the `limits`.
    """
    if progress is not None and not callable(progress):
        raise TypeError(f"progress must be a function, not {type(progress).__name__}")
    changes = {
        "degree": degree,
        "poly_bytes": poly_bytes,
        "nesting": nesting,
        "prime_bits": prime_bits,
        "precision": precision,
        "result_bytes": result_bytes,
        "memory_bytes": memory_bytes,
        "factor_effort": factor_effort,
        "splitting_degree": splitting_degree,
    }
    return _changed(threads, progress, changes)


def limits() -> dict[str, int]:
    """The limits in force, by the names that `options` takes."""
    plain = _settings.get().plain
    return {name: ask(lib.montes_options_limit, plain, number) for name, number in _LIMITS.items()}


def factor_effort() -> int:
    effort: int = ask(lib.montes_options_limit, _settings.get().plain, lib.MONTES_LIMIT_FACTOR_EFFORT)
    return effort


def redoing(effort: int | None = None) -> AbstractContextManager[None]:
    """Options for computing again what was unpickled. Its sizes passed the limits of whoever made it."""
    lifted = dict.fromkeys(_LIMITS.keys() - {"memory_bytes"}, (1 << 64) - 1)
    return _changed(None, None, {**lifted, "factor_effort": effort})

"""Ctrl-C, progress, limits, threads and memory."""

import contextvars
import gc
import math
import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import montes
import psutil
import pytest
from montes import Field, Poly

from common import CASES, DEDEKIND, PAPER, UNFACTORABLE, run_python


class Stop(Exception):
    pass


def stop(*_):
    raise Stop


@pytest.fixture
def ctrl_c():
    """A shell starts its background jobs with SIGINT ignored."""
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield lambda: os.kill(os.getpid(), signal.SIGINT)
    signal.signal(signal.SIGINT, previous)


@pytest.mark.parametrize("threads", [1, 2])
def test_ctrl_c_stops_a_call_that_would_not_end(ctrl_c, threads):
    field = Field(UNFACTORABLE)
    # The timer is Python code, so it can fire only because the call has released the GIL.
    timer = threading.Timer(0.5, ctrl_c)
    with montes.options(threads=threads, factor_effort=250):
        timer.start()
        with pytest.raises(KeyboardInterrupt) as caught:
            field.discriminant()
    assert "_hear" in [entry.name for entry in caught.traceback]
    assert sum(prime.e * prime.f for prime in field.decompose(2)) == 2


def test_objects_are_usable_after_ctrl_c(ctrl_c):
    d, undisturbed = (Field(PAPER).decompose(2) for _ in range(2))
    for compute in (lambda d: d.padic_factors(5000), lambda d: d.generators(), lambda d: list(d.basis())):
        with montes.options(progress=lambda *_: ctrl_c()), pytest.raises(KeyboardInterrupt):
            compute(d)
        assert compute(d) == compute(undisturbed)


def test_progress_runs_on_the_calling_thread_and_can_call_the_library():
    heard = []

    def progress(stage, done, total):
        heard.append((stage, done, total, threading.get_ident(), Field(DEDEKIND).decompose(2).index))
        if len(heard) == 3:
            raise Stop

    field = Field(UNFACTORABLE)
    with montes.options(progress=progress), montes.options(threads=2, factor_effort=250), pytest.raises(Stop):
        field.discriminant()
    assert [entry[3:] for entry in heard] == [(threading.get_ident(), 1)] * 3
    assert all(stage.islower() and (total == 0 or done <= total) for stage, done, total, *_ in heard)


def test_progress_stops_a_call_on_another_thread():
    field = Field(UNFACTORABLE)
    with ThreadPoolExecutor() as pool, montes.options(progress=stop, factor_effort=250):
        future = pool.submit(contextvars.copy_context().run, field.discriminant)
    assert isinstance(future.exception(), Stop)


@pytest.mark.parametrize(
    ("limit", "compute"),
    [
        ("degree", lambda: Poly("x^20")),
        ("poly_bytes", lambda: Poly("(x + 1)^50")),
        ("nesting", lambda: Poly("(" * 20 + "x" + ")" * 20)),
        ("prime_bits", lambda: Field([1, 0, 1]).decompose(2**61 - 1)),
        ("precision", lambda: Field([1, 0, 1]).decompose(5).padic_factors(20)),
        ("result_bytes", lambda: Field([1, 0, 1]).decompose(5).padic_factors(2000)),
        ("memory_bytes", lambda: Field([1, 0, 1]).decompose(5).padic_factors(200000)),
    ],
)
def test_each_limit_holds_inside_its_block_alone(limit, compute):
    defaults = montes.limits()
    with montes.options(**{limit: 10}):
        assert montes.limits() == {**defaults, limit: 10}
        with pytest.raises(MemoryError if limit == "memory_bytes" else montes.LimitExceededError):
            compute()
    assert compute()


def test_options_takes_every_limit_of_the_library():
    wanted = {name: i + 1 for i, name in enumerate(montes.limits())}
    with montes.options(**wanted):
        assert montes.limits() == wanted


def test_threads_share_objects_and_change_no_result():
    poly = CASES["nested-5-50"]["poly"]
    shared, alone = (Field(poly).decompose(5) for _ in range(2))

    def work(threads):
        with montes.options(threads=threads):
            return shared.padic_factors(2000), shared.generators()

    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(work, [0, 1, 2, 3] * 2)) == {(alone.padic_factors(2000), alone.generators())}


def test_handles_are_freed_without_the_cycle_collector(request):
    size = 200_000
    coefficients = [-(256**size + 1), 0, 1]

    def resident_after_work():
        d = Field(coefficients).decompose(5)
        assert len(d.generators()) == len(d) == len(d.primes)
        assert d[0].valuation(coefficients) == math.inf
        return psutil.Process().memory_info().rss

    gc.disable()
    request.addfinalizer(gc.enable)
    resident = [resident_after_work() for _ in range(200)]
    assert resident[-1] - resident[0] < 50 * size


# The last callback outlasts the wait for it, and wakes while the interpreter closes.
@pytest.mark.parametrize("progress", ["None", "lambda *_: time.sleep(0.05)", "lambda *_: time.sleep(1.6)"])
def test_python_exits_cleanly_while_a_daemon_thread_computes(progress):
    code = f"""
import threading, time, montes

def work():
    with montes.options(factor_effort=250, progress={progress}):
        montes.Field({UNFACTORABLE}).discriminant()

class SlowToClose:
    def __del__(self, sleep=time.sleep):
        sleep(0.5)

time.keep = SlowToClose()
threading.Thread(target=work, daemon=True).start()
time.sleep(0.3)
print("done")
"""
    assert run_python(code) == "done\n"

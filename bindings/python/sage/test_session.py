"""Signals under Sage's handlers, and the session of the manual."""

import doctest
import os
import re
import signal
import threading
from pathlib import Path

import montes
import montes.sage as ms
import pytest
from cysignals.alarm import AlarmInterrupt, alarm

from sage_names import HARD, S

PAGE = (Path(__file__).resolve().parents[3] / "docs/sage.md").read_text(encoding="utf-8")
x = S.polygen(S.QQ)


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize(
    ("start", "raised"),
    [
        (lambda: threading.Timer(0.5, os.kill, [os.getpid(), signal.SIGINT]).start(), KeyboardInterrupt),
        (lambda: alarm(0.5), AlarmInterrupt),
    ],
)
def test_a_signal_stops_a_call_that_would_not_end(start, raised, threads):
    assert signal.getsignal(signal.SIGINT).__module__ == "cysignals.signals"
    K = S.NumberField(x**3 - HARD, "h")
    with montes.options(threads=threads, factor_effort=250):
        start()
        with pytest.raises(KeyboardInterrupt) as caught:
            ms.maximal_order(K)
    assert caught.type is raised
    assert "_hear" in [entry.name for entry in caught.traceback]
    # Nothing stays pending, for Sage or for us.
    assert S.factor(2**64 + 1).value() == 2**64 + 1
    assert len(ms.primes_above(K, 2)) == 2


def test_the_manual():
    from sage.repl.preparse import preparse

    text = "\n".join(re.findall(r"^```sage\n(.*?)^```$", PAGE, flags=re.DOTALL | re.MULTILINE))
    text = re.sub(r"^sage: (.*)", lambda line: f">>> {preparse(line[1])}", text, flags=re.MULTILINE)
    session = doctest.DocTestParser().get_doctest(text, dict(vars(S)), "sage.md", None, 0)
    assert tuple(doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(session)) == (
        0,
        PAGE.count("\nsage: "),
    )
    assert [name for name in ms.__all__ if f"`{name}(" not in PAGE] == []

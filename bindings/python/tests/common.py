"""Inputs and helpers that several test files use."""

import json
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
CASES = {
    case["id"]: case for case in map(json.loads, (ROOT / "tests/data/hard.jsonl").read_text().splitlines())
}

# Dedekind's field of discriminant -503: 2 splits into three primes, and divides every index.
DEDEKIND = "x^3 - x^2 - 2*x - 8"
# The paper's example: index 33 at 2, and six primes with e = 2 and f = 1.
PAPER = CASES["worked-12"]["poly"]
# The first primes after 3^200 and 5^150. Nothing factors their product.
BIG_P, BIG_Q = 3**200 + 268, 5**150 + 214
UNFACTORABLE = [-BIG_P * BIG_Q, 0, 1]


def run_python(code):
    """Runs code in a process of its own, which must end cleanly, and returns what it prints."""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=600)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout

"""Prints the rows of the benchmark's table: `montes.sage` beside Sage's own calls.

Each call gets a field with empty caches. An argument chooses the rows whose name has that text.
"""

import itertools
import sys
import time

import montes.sage as ms

from sage_names import S

NAMES = (f"a{i}" for i in itertools.count())
x = S.polygen(S.QQ)
POLYNOMIALS = {
    "x^3 - x^2 - 2x - 8": (x**3 - x**2 - 2 * x - 8, 2),
    "(x + 1)^6 - 2 * 7^1001": ((x + 1) ** 6 - 2 * 7**1001, 7),
    "(x + 3)^32 + 2^65": ((x + 3) ** 32 + 2**65, 2),
}


def field(f):
    return S.NumberField(f, next(NAMES), check=False)


def timed(call, f):
    """The least processor time of a few calls, and the first one's answer."""
    runs = []
    while len(runs) < 5 and sum(run[0] for run in runs) < 1:
        K = field(f)
        start = time.process_time()
        answer = call(K)
        runs.append((time.process_time() - start, answer))
    return min(seconds for seconds, _ in runs), runs[0][1]


def calls(p):
    """The name of each call, ours, Sage's, and the part of an answer that two copies of a field share."""

    def lattice(order):
        return order.free_module()

    def index_at_p(order):
        return order.free_module().basis_matrix().determinant().valuation(p)

    def shape(primes):
        return sorted((P.ramification_index(), P.residue_class_degree()) for P in primes)

    def degrees(factors):
        return sorted(g.degree() for g, _ in factors)

    yield "maximal_order(K)", ms.maximal_order, lambda K: K.maximal_order(), lattice
    yield (
        f"maximal_order(K, [{p}])",
        lambda K: ms.maximal_order(K, [p]),
        lambda K: K.maximal_order([p], assume_maximal=None),
        index_at_p,
    )
    yield "discriminant(K)", ms.discriminant, lambda K: K.discriminant(), int
    yield f"primes_above(K, {p})", lambda K: ms.primes_above(K, p), lambda K: K.primes_above(p), shape
    yield (
        f"factor(f, {p}, 1000)",
        lambda K: ms.factor(K.polynomial(), p, 1000),
        lambda K: K.polynomial().factor_padic(p, 1000),
        degrees,
    )


def main(wanted):
    for text, (f, p) in POLYNOMIALS.items():
        for name, ours, theirs, compared in calls(p):
            if wanted in f"{text} {name}":
                (our_time, our_answer), (their_time, their_answer) = timed(ours, f), timed(theirs, f)
                assert compared(our_answer) == compared(their_answer), (text, name)
                print(f"`{text}`", f"`{name}`", our_time, their_time, sep="\t", flush=True)


if __name__ == "__main__":
    main("".join(sys.argv[1:]))

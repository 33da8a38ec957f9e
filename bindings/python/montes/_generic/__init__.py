"""Fields, elements, primes and ideals, written once for Q, for a number field and for F_q(t) as the base.

The C API has the same words on every base, after a prefix. A `GlobalField` knows its prefix, and how to read
and write its elements. The public classes add their pickles, and what only their base has.
"""

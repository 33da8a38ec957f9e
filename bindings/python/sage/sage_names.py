"""Sage's global names, which a Sage from pip has in one module for each part, and inputs that tests share."""

import importlib
from types import SimpleNamespace

PARTS = ["flint", "pari", "singular", "symbolics"]

names = {}
for part in PARTS:
    names.update(vars(importlib.import_module(f"sage.all__sagemath_{part}")))
S = SimpleNamespace(**{name: value for name, value in names.items() if not name.startswith("_")})

# The first primes after 3^200 and 5^150. Nothing factors their product.
BIG_P = 3**200 + 268
HARD = BIG_P * (5**150 + 214)

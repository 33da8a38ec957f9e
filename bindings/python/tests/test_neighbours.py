"""python-flint, which brings another FLINT into the process, and SymPy."""

from fractions import Fraction

import flint
import montes
import pytest
import sympy
from montes import Field, Poly

from common import DEDEKIND, PAPER, run_python

t, u = sympy.symbols("t u")
HUGE = 7**20001


@pytest.mark.parametrize(
    "form",
    [
        lambda: flint.fmpq_poly([-2 * HUGE, 0, 1], 2),
        lambda: Poly(flint.fmpz_poly([-2 * HUGE, 0, 1])) / flint.fmpz(2),
        lambda: [flint.fmpz(-HUGE), 0, flint.fmpq(1, 2)],
        lambda: [sympy.Integer(-HUGE), sympy.QQ(0), sympy.Rational(1, 2)],
        lambda: (t - 1) * (t + 1) / 2 - HUGE + sympy.S.Half,
        lambda: sympy.Poly(t**2 / 2 - HUGE),
        lambda: sympy.Poly(t**2 / 2 - HUGE, u, t),
    ],
)
def test_their_forms_of_one_polynomial(form):
    assert Poly(form()).coefficients == (-HUGE, 0, Fraction(1, 2))


def test_results_in_their_types():
    poly = Poly([-HUGE, 0, Fraction(1, 2)])
    assert poly.to_flint() == flint.fmpq_poly([-2 * HUGE, 0, 1], 2)
    assert poly.to_sympy(t) == poly.to_sympy("t") == sympy.Poly(t**2 / 2 - HUGE)
    assert Poly(Poly(0).to_sympy()) == Poly(Poly(0).to_flint()) == Poly(sympy.S.Zero) == 0
    assert Field(DEDEKIND).decompose(flint.fmpz(2)) == Field(DEDEKIND).decompose(sympy.Integer(2))


@pytest.mark.parametrize(
    "value",
    [
        t**2 + 0.5,
        t**2 + sympy.Float(2),
        t**2.0 + 1,
        sympy.Poly(t**2 + 2.0),
        sympy.Poly(t**2 + 3, modulus=5),
        sympy.Poly(t**2 + u, t),
        sympy.Poly(t**3 - 2, extension=sympy.sqrt(-3)),
        sympy.Poly(t**3 - 2, domain=sympy.ZZ_I),
        sympy.Poly(t**3 - 2, t, domain=sympy.QQ[u]),
        sympy.Poly(t**2 + 3, t, u, modulus=5),
        sympy.ring("t", sympy.GF(5))[1] + 1,
        sympy.GF(5)(3),
        [sympy.GF(5)(3), 1],
        sympy.Poly(1 / t + 1),
        sympy.Poly(sympy.sqrt(2) + 1, sympy.sqrt(2)),
        t**2 + sympy.sqrt(2),
        t**2 + sympy.I,
        t * u,
        1 / t,
        sympy.sin(t),
        sympy.pi,
        sympy.oo,
        flint.nmod_poly([1, 0, 1], 5),
        [flint.nmod(1, 5), 1],
        [flint.fmpz_mod_ctx(5)(1), 1],
        flint.fmpz_mod_poly_ctx(5)([1, 0, 1]),
        flint.fq_default_ctx(5, 2)(1),
        flint.fmpq_series([1, 0, 1]),
        flint.arb_poly([1, 0, 1]),
    ],
    ids=str,
)
def test_what_is_not_a_polynomial_over_q_is_refused(value):
    with pytest.raises((TypeError, montes.InvalidArgumentError)):
        Poly(value)


@pytest.mark.parametrize("p", [sympy.GF(5)(3), flint.nmod(3, 5), flint.fmpz_mod_ctx(5)(3)])
def test_a_residue_is_no_prime_number_and_no_element(p):
    for use in (Field(DEDEKIND).decompose, Field(DEDEKIND)):
        with pytest.raises(TypeError):
            use(p)


def test_answers_agree_with_python_flint():
    f = Poly(PAPER).to_flint().numer()
    field = Field(f)
    disc = field.discriminant_at([2, 3, 7])
    assert disc.value * disc.index**2 == f.discriminant()
    for p in (5, 11, 13, 2**61 - 1):
        assert f.discriminant() % p != 0
        _, factors = flint.nmod_poly(f, p).factor()
        assert field.decompose(p).shape == tuple(sorted((1, factor.degree()) for factor, _ in factors))


@pytest.mark.parametrize("modules", ["flint, montes", "montes, flint"])
@pytest.mark.parametrize("scope", ["RTLD_LOCAL", "RTLD_GLOBAL"])
def test_both_flints_work_in_one_process(modules, scope):
    code = f"""
import os, sys
from concurrent.futures import ThreadPoolExecutor
sys.setdlopenflags(os.RTLD_NOW | os.{scope})
import {modules}

def work(k):
    f = flint.fmpz_poly([1, 1, 1]) ** 2 - flint.fmpz(7) ** (2 * k + 1)
    d = montes.Field(f).decompose(7)
    a, b = (factor.to_flint().numer() for factor in d.padic_factors(3 * k))
    return d.index == 2 * k and (a * b - f).content() % 7 ** (3 * k) == 0

with ThreadPoolExecutor(2) as pool:
    print(all(pool.map(work, range(1000, 1010))))
"""
    assert run_python(code) == "True\n"

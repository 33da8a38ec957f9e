"""Explaining a decomposition, and constructing a polynomial from types."""

import json
import os
import subprocess
from xml.etree import ElementTree

import montes
import pytest
from montes import Field, Poly

from common import CASES, PAPER, ROOT

COMMAND = ROOT / os.environ.get("MONTES_RELEASE_DIR", "target/release") / "montes"


def command(*arguments):
    return subprocess.run([COMMAND, *arguments], capture_output=True, encoding="utf-8", check=True).stdout


def test_a_notebook_shows_the_picture_of_the_command(tmp_path):
    d = Field(PAPER).decompose(2)
    command("explain", PAPER, "-p", "2", "--svg", tmp_path / "tree.svg")
    picture = (tmp_path / "tree.svg").read_text(encoding="utf-8")
    assert d._repr_svg_() == d.explain()._repr_svg_() == d.explain().to_svg() == picture
    assert ElementTree.fromstring(picture).tag == "{http://www.w3.org/2000/svg}svg"


def test_text_and_json_are_those_of_the_command():
    explanation = Field(PAPER).decompose(2).explain()
    assert f"{explanation}\n" == explanation.to_text() == command("explain", PAPER, "-p", "2")
    tree = json.loads(explanation.to_json())
    assert tree == json.loads(command("explain", PAPER, "-p", "2", "--json"))
    assert (tree["index"], len(tree["primes"])) == (33, 6)


def test_long_text_is_shortened_unless_it_is_wanted_in_full():
    explanation = Field(CASES["tower-5"]["poly"]).decompose(2).explain()
    assert len(explanation.to_text(full=True)) > len(explanation.to_text())


def test_a_constructed_polynomial_has_its_types():
    types = ["1/2:1,3/1:2", "1/2:1,1/3:1", "2/1:3"]
    made = montes.construct("3", types, base_degree=2, seed=7)
    assert (made.p, made.shape) == (3, ((2, 4), (6, 2), (1, 6)))
    for poly in (made.polynomial, made.polynomial + Poly("x + 1") * 3**made.precision):
        d = Field(poly).decompose(3)
        assert (d.index, sorted(d.shape)) == (made.index, sorted(made.shape))
    q, (*lower, _) = made.eisenstein_prime, made.polynomial.coefficients
    assert ({c % q for c in lower}, lower[0] % q**2 != 0) == ({0}, True)
    assert made == montes.construct(3, ";".join(types), base_degree=2, seed=7)
    assert made != montes.construct(3, types, base_degree=2, seed=8)


def test_the_defaults_are_those_of_the_command():
    printed = json.loads(command("construct", "-p", "5", "--levels", "1/2:2,1/3:1", "--json"))
    assert montes.construct(5, "1/2:2,1/3:1").polynomial == Poly(printed["poly"])


@pytest.mark.parametrize("types", ["", [], "1/0:1", "half"])
def test_bad_types(types):
    with pytest.raises(montes.InvalidArgumentError):
        montes.construct(3, types)

"""The Python code that the manual shows, and the names that it promises."""

import doctest
import importlib.metadata
import re
import subprocess
import sys

import montes
import pytest

from common import ROOT

PAGES = {
    path.name: text
    for path in sorted(ROOT.glob("docs/*.md"))
    if "\n```pycon\n" in (text := path.read_text(encoding="utf-8"))
}


def blocks(language, page="python.md"):
    return re.findall(rf"^```{language}\n(.*?)^```$", PAGES[page], flags=re.DOTALL | re.MULTILINE)


@pytest.mark.parametrize("page", PAGES)
def test_sessions(page):
    session = doctest.DocTestParser().get_doctest("\n".join(blocks("pycon", page)), {}, page, None, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(session)
    assert (failed, attempted) == (0, PAGES[page].count("\n>>> "))


def test_the_example_of_the_package():
    assert tuple(doctest.testmod(montes)) == (0, 2)


def test_the_dask_program(tmp_path):
    [program], [output] = blocks("python"), blocks("text")
    (tmp_path / "table.py").write_text(program)
    done = subprocess.run(
        [sys.executable, "table.py"], cwd=tmp_path, capture_output=True, text=True, timeout=600
    )
    assert (done.returncode, done.stdout) == (0, output), done.stderr


def own_names(kind):
    is_ours = kind.__module__.startswith("montes")
    return {*vars(kind), *vars(kind).get("__annotations__", ())} if is_ours else set()


def test_every_public_name_is_on_a_page():
    names = set(montes.__all__)
    for value in map(vars(montes).get, montes.__all__):
        if isinstance(value, type) and not issubclass(value, Exception):
            names |= {name for part in value.__mro__ for name in own_names(part)}
    code = (piece for text in PAGES.values() for piece in re.findall(r"`+([^`]+)`+", text))
    shown = set(re.findall(r"\w+", " ".join(code)))
    assert {name for name in names - shown if not name.startswith("_")} == set()


def test_the_package_has_the_version_of_its_library():
    assert montes.__version__ == importlib.metadata.version("montes")
    assert re.match(r"3\.\d+\.\d+", montes.flint_version())

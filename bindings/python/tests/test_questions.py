"""The table of questions, as text and as SymPy's expressions."""

import sympy

from questions import Text, assert_right, every_naming


class Sympy(Text):
    def polynomial(self, text):
        return sympy.parse_expr(self.named(text).replace("^", "**"))


@every_naming
def test_text(naming):
    assert_right(Text, naming)


@every_naming
def test_sympy(naming):
    assert_right(Sympy, naming)

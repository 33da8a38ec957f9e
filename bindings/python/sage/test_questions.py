"""The table of questions, as objects of PARI and of Sage."""

import re
import sys
from pathlib import Path

import montes
import montes.sage as ms
import pytest

from sage_names import S

sys.path.append(str(Path(__file__).resolve().parents[1] / "tests"))
from questions import QUESTIONS, Text, assert_right, every_naming

FAVOURITES = ["x", "y", "t", "a", "u"]


@pytest.fixture(autouse=True)
def _favourite_names_are_in_use():
    for name in FAVOURITES:
        S.pari(f"{name} = 5")
    yield
    assert [S.pari(name) for name in FAVOURITES] == [5] * len(FAVOURITES)
    for name in FAVOURITES:
        S.pari(f"{name} = '{name}")


class Pari(Text):
    """Plain polynomials, whose variables have the priorities of the session."""

    def named(self, text):
        return re.sub("[A-Z]", lambda letter: self.variable(letter[0]), text)

    def variable(self, letter):
        # theta is a function of PARI, so only a variable that no text refers to can have that name.
        return "'" + self.naming[letter] if self.naming[letter] != "theta" else "questions_theta"

    def polynomial(self, text):
        return S.pari(self.named(text))


class PariResidues(Pari):
    """Coefficients in Mod or t_FFELT, and new variables with the same names in a fixed order."""

    def variable(self, letter):
        return f"questions_{letter}"

    def field(self):
        question = self.question
        for letter in "WABTXZ":
            S.pari(f'questions_{letter} = varhigher("{self.naming[letter]}")')
        if "modulus" in question:
            p = S.ZZ(question["q"]).radical()
            S.pari(f"questions_W = ffgen(Mod(1, {p}) * ({self.named(question['modulus'])}), questions_W)")
        if "q" in question:
            return montes.FunctionField(self.element(question["poly"]), base_variable=self.naming["T"])
        [base], name = question["over"], self.naming["A"]
        modulus = self.polynomial(base)
        S.pari(f"questions_A = Mod(questions_A, {self.named(base)})")
        return montes.RelativeField(modulus, self.polynomial(question["poly"]), base_variable=name)

    def element(self, text):
        if "q" not in self.question:
            return self.polynomial(text)
        one = "W^0" if "modulus" in self.question else f"Mod(1, {self.question['q']})"
        return S.pari(f"{self.named(one) if 'W' in one else one} * ({self.named(text)})")


class Sage(Text):
    """Sage's own fields and their elements."""

    def polynomial(self, text):
        return S.sage_eval(text, self.generators)

    def element(self, text):
        return self.named(text) if "Z" in text else self.polynomial(text)

    def parent(self):
        question, naming, self.generators = self.question, self.naming, {}
        field = S.QQ
        if "q" in question:
            k = S.GF(S.ZZ(question["q"]).radical())
            if "modulus" in question:
                modulus = S.sage_eval(question["modulus"], {"W": S.polygen(k)})
                k = S.GF(S.ZZ(question["q"]), naming["W"], modulus=modulus)
            field = S.FunctionField(k, naming["T"])
            self.generators = {"W": k.gen(), "T": field.gen()}
        for text in [*question.get("over", []), question["poly"]]:
            [letter] = set(re.findall("[A-Z]", text)) - set(self.generators)
            self.generators[letter] = S.polygen(field, "v")
            field = field.extension(self.polynomial(text), naming[letter])
            self.generators = {
                name: field(value) for name, value in self.generators.items() if name != letter
            }
            self.generators[letter] = field.gen()
        return field

    def field(self):
        question = self.question
        kind = (
            montes.FunctionField
            if "q" in question
            else montes.RelativeField
            if "over" in question
            else montes.Field
        )
        return kind(self.parent())


class SageFieldWithText(Sage):
    element = Text.named


class SageFunctions(Sage):
    """The functions of `montes.sage`, whose primes are over Q."""

    def answer(self):
        question, field = self.question, self.parent()
        match question["ask"]:
            case "genus":
                return ms.genus(field)
            case "disc":
                return (
                    ms.relative_discriminant(field).absolute_norm()
                    if "over" in question
                    else ms.discriminant(field)
                )
        below = ms.primes_above(field.base_field(), question["at"]) if "over" in question else [None]
        rows = []
        for P in below:
            e, f = (P.absolute_ramification_index(), P.residue_class_degree()) if P else (1, 1)
            for Q in ms.primes_above(field, P or question["at"]):
                values = [ms.valuation(self.element(question["element"]), Q)] if "element" in question else []
                rows.append([Q.absolute_ramification_index() / e, Q.residue_class_degree() / f, *values])
        return sorted(rows)


@every_naming
def test_pari(naming):
    S.pari('questions_theta = varlower("theta")')
    assert_right(Pari, naming)


@every_naming
def test_pari_residues(naming):
    one_storey = [it for it in QUESTIONS if len(it.get("over", [])) == ("q" not in it)]
    assert_right(PariResidues, naming, one_storey)


@every_naming
@pytest.mark.parametrize("host", [Sage, SageFieldWithText])
def test_sage(host, naming):
    assert_right(host, naming)


@every_naming
def test_the_functions_for_sage(naming):
    def is_offered(it):
        return it["ask"] == "genus" or ("q" not in it and it["ask"] != "ideal" and it["answer"] != "refused")

    assert_right(SageFunctions, naming, list(filter(is_offered, QUESTIONS)))

"""The table of questions, and how the package answers them. Sage's tests run it on their own objects."""

import json
import re
from pathlib import Path

import montes
import pytest

FOLDER = Path(__file__).resolve().parents[3] / "tests/questions"
QUESTIONS = [json.loads(line) for line in (FOLDER / "questions.jsonl").read_text().splitlines()]
NAMINGS = json.loads((FOLDER / "namings.json").read_text())

every_naming = pytest.mark.parametrize("naming", NAMINGS, ids=lambda naming: "-".join(naming.values()))


class Text:
    """Makes the arguments of a question from its texts. A subclass makes another library's objects."""

    def __init__(self, question, naming):
        self.question, self.naming = question, naming

    def named(self, text):
        return re.sub("[A-Z]", lambda letter: self.naming[letter[0]], text)

    def polynomial(self, text):
        return self.named(text)

    def element(self, text):
        return self.polynomial(text)

    def field(self):
        question = self.question
        bottom, *others = [*question.get("over", []), question["poly"]]
        if "q" in question:
            modulus = self.polynomial(question["modulus"]) if "modulus" in question else None
            field = montes.FunctionField(
                self.polynomial(bottom), question["q"], modulus=modulus, base_variable=self.naming["T"]
            )
            for text in others:
                field = field.extend(self.polynomial(text))
            return field
        field = montes.Field(self.polynomial(bottom))
        for text in others:
            # With both names of the defaults exchanged, nothing tells which one a linear polynomial is in.
            name = self.naming["A"] if text.startswith("X +") else None
            field = montes.RelativeField(field, self.polynomial(text), base_variable=name)
        return field

    def primes(self, field):
        at = self.question["at"]
        if isinstance(field, montes.FunctionField):
            return list(field.decompose(at if at == "infinity" else self.element(at)))
        decompositions = field.decompose_above(at) if "over" in self.question else [field.decompose(at)]
        return [P for d in decompositions for P in d]

    def answer(self):
        question, field = self.question, self.field()
        match question["ask"]:
            case "genus":
                return field.genus()
            case "disc" if "q" in question:
                return len(field.discriminant().numerator[0]) - 1
            case "disc":
                return field.discriminant().norm if "over" in question else int(field.discriminant())
            case "primes":
                return sorted([P.e, P.f] for P in self.primes(field))
            case "valuations":
                return sorted(
                    [P.e, P.f, P.valuation(self.element(question["element"]))] for P in self.primes(field)
                )
            case "ideal":
                ideal = field.ideal(*map(self.element, question["of"]))
                return sorted([P.p, P.e, P.f, exponent] for P, exponent in ideal.factors)
        raise AssertionError(question)


def assert_right(host, naming, questions=QUESTIONS):
    def answer(question):
        try:
            return host(question, naming).answer()
        except (montes.InvalidArgumentError, TypeError) as error:
            return "refused" if question["answer"] == "refused" else repr(error)

    assert questions
    wrong = [f"{it['id']}: {found}" for it in questions if (found := answer(it)) != it["answer"]]
    assert not wrong, "\n".join(wrong)

//! Pasted sessions: the statement that makes the field, among others that do not matter.

use montes::{ErrorKind, Options, Poly};

use crate::fraction;

#[test]
fn set_up_and_later_statements_are_passed_over() {
    for text in [
        "t = var('t'); K.<a> = NumberField(t^3 - 2)",
        "var('s t')\nt^3 - 2",
        "x, y = var('x, y')\ng = y^2 + 1\nK = NumberField(x^3 - 2, 'a')\nK.discriminant().factor()",
        "R = PolynomialRing(QQ, 't')\nt = R.gen()\nf = t^3 - 2  # the cubic\nK.<a> = NumberField(f)\nO = K.maximal_order()",
        "sage: R.<x> = QQ[]\nsage: K.<a> = NumberField(x^3 -\n....:     2,\n....: )\nsage: K.discriminant()\n-108\nsage: a^3\n2",
        "sage: f = x^3 \\\n....: - 2\nsage: f\nx^3 - 2\nsage: f.discriminant()\n-108\nsage: K.<a> = NumberField(f); K\nNumber Field in a",
        "In [1]: K.<a> = NumberField(\n   ...:     x^3 - 2)",
        "R<x> := PolynomialRing(Rationals()); K<a> := NumberField(x^3 - 2); O := Integers(K);",
        "Q := RationalField(); _<x> := PolynomialRing(Q); // the ring\nK := NumberField(x^3 - 2 : Check := false);\nn := #Basis(K);",
        "> K<a> := NumberField(x^3 -\n> 2);\n> UK, fUK := UnitGroup(K);\n> Discriminant(K);\n-108",
        "/* A cubic; pure. */ R<x> := PolynomialRing(Integers());\nK<a> := ext<Rationals() | x^3 - 2>;",
        "R<y> := PolynomialRing(Rationals()); K<a> := NumberField(R![-2,0,0,1]);",
        "P<y> := PolynomialRing(Rationals()); f := P![ -2, 0, 0, 1 ]; K := NumberField(f);",
        "R![-2,0,0,1]",
        "K := NumberField(Polynomial([-2, 0, 0, 1]));",
        "K := NumberField(Polynomial(Rationals(), [-2, 0, 0, 1]));",
        "S.<x> = ZZ[]; K.<a> = NumberField(S([-2, 0, 0, 1]))",
        "default(parisize, 10^8); t = 't; f = t^3 - 2; K = nfinit(f); B = bnfinit(K, 1); C = bnfinit(f); K.disc",
        "? f = x^3 - 2\n%1 = x^3 - 2\n? K = nfinit(f);\n? idealprimedec(K, 2)\n%3 = [[2, [0, 1, 0]~, 3, 1]]",
        "\\\\ Define the field:\nK = bnfinit(Polrev([-2, 0, 0, 1]), 1)\n\n\\\\ Class number:\nK.no\nK = bnfinit(Polrev([-2,0,0,1]))",
        "Pol([1, 0, 0, -2])",
        "julia> using Oscar\n\njulia> Qx, x = QQ[:x]\n(Univariate polynomial ring in x over QQ, x)\n\n\
         julia> K, a = number_field(x^3 - 2, :a)\n(Number field of degree 3 over QQ, a)",
        "Poly(t**3-2)",
        "from sympy import *\nt = symbols('t')\nf = Poly(t**3 - 2, t)",
    ] {
        assert_eq!(text.parse(), Ok(fraction(&[-2, 0, 0, 1], 1)), "{text:?}");
    }
}

/// The cyclotomic polynomials are GP's. Magma's generator is the root of the squarefree part.
#[test]
fn a_field_can_be_given_by_a_number() {
    for (text, numerators, denominator) in [
        ("QuadraticField(26)", &[-26, 0, 1][..], 1),
        ("d = -12; K.<s> = QuadraticField(d)", &[12, 0, 1], 1),
        ("K<s> := QuadraticField(-12 * 1000003^2);", &[3, 0, 1], 1),
        ("K, s = quadratic_field(5/3)", &[-5, 0, 3], 3),
        ("CyclotomicField(12)", &[1, 0, -1, 0, 1], 1),
        ("K<z> := CyclotomicField(3*5);", &[1, -1, 0, 1, -1, 1, 0, -1, 1], 1),
        ("bnfinit(polcyclo(1, 'y))", &[-1, 1], 1),
    ] {
        assert_eq!(text.parse(), Ok(fraction(numerators, denominator)), "{text:?}");
    }
    assert_eq!("CyclotomicField(10^30)".parse::<Poly>().unwrap_err().kind(), ErrorKind::LimitExceeded);
}

#[test]
fn the_generator_has_the_name_that_the_session_gives_it() {
    for text in [
        "K.<w> = QuadraticField(5); O = K.maximal_order()",
        "K = NumberField(x^2 - 5, 'w')",
        "K = NumberField(x^2 - 5, names=('w',))",
        "K := NumberField(x^2 - 5); w := K.1;",
    ] {
        assert_eq!(Poly::generator_name(text, &Options::default()), Ok(Some("w")), "{text:?}");
    }
}

#[test]
fn a_statement_that_could_change_the_field_is_not_passed_over() {
    for text in [
        "R.<x> = GF(5)[]; K.<a> = NumberField(x^3 - 2)",
        "Q := GF(5); R<x> := PolynomialRing(Q); K := NumberField(x^3 - 2);",
        "R := PolynomialRing(GF(5)); R![3, 0, 1]",
        "O := Integers(K); O![3, 0, 1]",
        "f = x^3 - 2; f += 1; K.<a> = NumberField(f)",
        "f = x^3 - 2; f = f.subs(x = x^2); K.<a> = NumberField(f)",
        "f = x^3 - 2; c = 1; c++; nfinit(f + 2c)",
        "f = x; for(i = 1, 3, f = f^2 + 1); nfinit(f)",
        "f = x\nfor i in range(3):\n    f = f^2 + 1\nK.<a> = NumberField(f)",
        "f := x; if false then n := 1; f := x^2 + 1; end if; K := NumberField(f);",
        "f = x^3 - 2; read(\"more.gp\"); nfinit(f)",
        "x = 5; c = x; x = polygen(QQ); K.<a> = NumberField(x^2 - c)",
        "x = 5; x = polygen(QQ); x^2 - 2",
        "f = x^4 - 1; g = x - 1; f = f // gcd(f, g); K.<a> = NumberField(f)",
        "f = x^3 # and so on\n - 2\nK.<a> = NumberField(f)",
        "sage: f = x^3 + x\nsage: - 2\nsage: K.<a> = NumberField(f)",
        "K.<a> = NumberField(x^3 - 2); L.<b> = NumberField(x^2 + 1)",
        "f = x^3 - 2; K = nfinit(f); f = x^2 + 1; L = nfinit(f)",
        "K.<a> = NumberField(x^3 - 2); L.<b> = K.galois_closure()",
        "K := NumberField(x^3 - 2); K := OptimizedRepresentation(K);",
        "K.<a> = NumberField(x^3 - 2); y^2 - a",
        "K.<a> = NumberField(x^3 - 2); L.<b> = K.extension(x^2 - a)",
        "L.<b> = K.extension(x^2 - 3)",
        "nfinit([x^2 + 4, [2]])",
        "QuadraticField(x)",
        "CyclotomicField(0)",
        "x^5 + x^4 +\n... + 1",
    ] {
        assert_eq!(text.parse::<Poly>().map_err(|error| error.kind()), Err(ErrorKind::Syntax), "{text:?}");
    }
}

#[test]
fn a_call_with_settings_alone_is_refused() {
    for text in ["NumberField(: a := 1, b := 2)", "K := ext<Rationals() | : a := 1, b := 2>;"] {
        assert_eq!(text.parse::<Poly>().unwrap_err().kind(), ErrorKind::Syntax, "{text}");
    }
}

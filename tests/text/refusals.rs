//! Text that is no polynomial, or that has two readings.

use montes::{ErrorKind, Poly};

#[test]
fn each_refusal_has_its_position_and_cause() {
    for (text, position, cause) in [
        ("", 1, "empty"),
        ("x^2 +", 6, "the end of the text"),
        ("x^2 + 0.5", 7, "decimal fraction"),
        ("x² − .5", 6, "decimal fraction"),
        ("x^2.0", 3, "decimal fraction"),
        ("x + 1e5", 5, "floating-point"),
        ("2E-5", 1, "floating-point"),
        ("0x1f + 1", 1, "decimal integers"),
        ("x^2 + y", 7, "second variable"),
        ("x^2y", 4, "second variable"),
        ("x^2 + X", 7, "second variable"),
        ("g1 = x^2; g2 + 1", 11, "second variable"),
        ("x^3 + x2", 7, "second variable"),
        ("x2 + 1", 1, "lost its `^`"),
        ("x + 2 3", 7, "expected an operator"),
        ("x 2 + 1", 3, "expected an operator"),
        ("(x+1)2", 6, "expected an operator"),
        ("x + 1,000", 6, "expected an operator"),
        ("x + 1_000", 6, "unexpected character"),
        ("xⁿ + 1", 2, "unexpected character"),
        ("x + ½", 5, "unexpected character"),
        ("x\0+1", 2, "U+0000"),
        ("x + 3!", 6, "unexpected character"),
        ("x // 2", 4, "expected a number"),
        ("x^2 + 1 //2", 9, "could be a comment"),
        ("x**2 + 7//2", 9, "round down"),
        ("sage: x^2 + 7//2", 14, "round down"),
        ("x/2//3", 4, "more tightly"),
        ("x^2 + O(3^3)", 7, "`O` looks like a function that is not read"),
        ("O(3^3) + x^2", 1, "`O` looks like a function that is not read"),
        ("x + Mod(1, 3)", 5, "`Mod` looks like a function that is not read"),
        ("x + Sqrt[2]", 5, "`Sqrt` looks like a function"),
        ("x + E(5)", 5, "`E` looks like a function"),
        ("2*Root[#1^2 - 2 &, 1]", 3, "`Root` looks like a function"),
        ("NumberField(x^2 + 1, x^2 + 2)", 1, "`NumberField` looks like a function"),
        ("K = nfinit(x^3 - 1,000)", 5, "`nfinit` looks like a function"),
        ("K.<a> = NumberField(x^2 + y)", 27, "second variable"),
        ("x^2 + 1; K = nfinit(x^3 - 2)", 21, "only one"),
        ("Fx, x = polynomial_ring(GF(5)); K, a = number_field(x^2 + 2)", 3, "expected an operator"),
        ("x^2 \\\\ + 1", 5, "backslash"),
        ("x + 12\\\r\n ", 7, "cut short"),
        ("x^-1", 2, "negative power"),
        ("x⁻¹", 2, "negative power"),
        ("x^(1/2)", 2, "not an integer"),
        ("2^x", 2, "exponent has the variable"),
        ("x^2³", 4, "two exponents"),
        ("x²^3", 3, "two exponents"),
        ("1/x", 2, "not a polynomial"),
        ("(x^2+1)/(x+1)", 8, "not a polynomial"),
        ("x/(1-1)", 2, "division by zero"),
        ("x + 0^-1", 6, "division by zero"),
        ("x^3/2x", 6, "part of the divisor"),
        ("x + 6/2(1+2)", 8, "part of the divisor"),
        ("k=3; x^2k", 9, "part of the exponent"),
        ("f(2)", 2, "argument of a function"),
        (r"x + 2\frac{1}{2}", 6, "mixed number"),
        (r"x + \frac12", 10, "expected `{`"),
        (r"\sqrt{2} x", 1, "LaTeX command"),
        ("polcyclo(5)", 1, "looks like a function"),
        ("g = x^2; g(x+1)", 10, "looks like a function"),
        ("g = x^2; g\t{x+1}", 10, "looks like a function"),
        ("%3 + 1", 1, "GP session"),
        ("x^2 = 2", 5, "equation"),
        ("x^2 = 0 + 1", 5, "equation"),
        ("x = x^2 + 1", 1, "equation"),
        ("x^2 + 1; x^3 + 2", 10, "only one"),
        ("f = x^2 + 1; g = x^3 + 2", 1, "never used"),
        ("f = x^2 + 1; f = x^3 + 2", 1, "never used"),
        ("(x + 1", 1, "never closed"),
        ("x + 1)", 6, "matches no open"),
        ("(x + 1}", 7, "matches no open"),
        ("x[1]", 2, "expected an operator"),
        ("[1, 0, 1]", 1, "--coefficients"),
        ("1, 0, 1", 2, "--coefficients"),
        ("1 0 1", 3, "--coefficients"),
        ("f = {1, 0, 1}", 7, "--coefficients"),
        ("Poly(x**2 + 1, x, modulus=5)", 1, "looks like a function"),
        ("R.<x> = GF(5)[]; x^2", 2, "unexpected character"),
    ] {
        let error = text.parse::<Poly>().expect_err(text);
        assert_eq!(error.kind(), ErrorKind::Syntax, "{text:?}");
        let message = error.message();
        assert!(
            message.starts_with(&format!("at position {position}: ")) && message.contains(cause),
            "{text:?}: {message}"
        );
    }
}

#[test]
fn two_lines_are_not_one_product() {
    for text in [
        "x^2 + 1\nx^3 + 2",
        "x^2 + 1\r\nx^3 + 2\r\n",
        "x^2 + 1\rx^3 + 2",
        "f = x^2 + 3\nx + 1",
        "     2\nx  + 1",
    ] {
        let error = text.parse::<Poly>().expect_err(text);
        assert!(error.message().starts_with("at line 2, position 1: "), "{text:?}: {error}");
    }
}

#[test]
fn a_signed_line_of_a_session_is_not_guessed() {
    for (text, cause) in [
        ("julia> g = 1 - x^2\n-x^2 + 1\njulia> f = g^2 + 3", "delete it"),
        ("    julia> g = 1 - x^2\n    -x^2 + 1\n    julia> f = g^2 + 3", "delete it"),
        ("sage: 1 - x^2\r\n−x^2 + 1", "delete it"),
        ("? (1 - x)*(1 + x)\n–x^2 + 1", "delete it"),
        ("> f := x^5 + x^4\n> - x^2 + 3;", "join the two lines"),
        ("> f := x^5 + x^4\n> + x^2 + 3;", "join the two lines"),
        ("> f := x^5 + x^4\n> – x^2 + 3;", "join the two lines"),
    ] {
        let error = text.parse::<Poly>().expect_err(text);
        assert_eq!(error.kind(), ErrorKind::Syntax, "{text:?}");
        let message = error.message();
        assert!(message.starts_with("at line 2, ") && message.contains(cause), "{text:?}: {message}");
    }
}

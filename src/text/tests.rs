//! The reader in a ring of the caller's.

use super::{Extent, Ring, evaluate, variables};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::Int;
use crate::flint::number_theory::word_inverse;
use crate::options::Options;
use crate::run::Run;

const P: u64 = 101;

/// Polynomials over `F_101` in x and y, as their value at (3, 5) and a bound on their degrees.
struct AtPoint;
type Value = (u64, [u64; 2]);

impl Ring for AtPoint {
    type Value = Value;

    fn integer(&self, n: Int) -> Result<Value> {
        Ok((n.modulo_word(P), [0, 0]))
    }

    fn variable(&self, name: &str) -> Result<Value> {
        Ok(if name == "x" { (3, [1, 0]) } else { (5, [0, 1]) })
    }

    fn negate(&self, a: Value) -> Result<Value> {
        Ok(((P - a.0) % P, a.1))
    }

    fn add(&self, a: Value, b: Value) -> Result<Value> {
        Ok(((a.0 + b.0) % P, [0, 1].map(|i| a.1[i].max(b.1[i]))))
    }

    fn multiply(&self, a: &Value, b: &Value) -> Result<Value> {
        Ok((a.0 * b.0 % P, [0, 1].map(|i| a.1[i] + b.1[i])))
    }

    fn divide(&self, a: &Value, b: &Value) -> Result<Value> {
        if b.0 == 0 {
            return Err(Error::new(ErrorKind::NotInvertible, "a pole"));
        }
        self.multiply(a, &(word_inverse(b.0, P), b.1))
    }

    fn extent(&self, a: &Value) -> Extent {
        Extent { degrees: a.1, words: 1, height: 0.0 }
    }
}

fn value(text: &str) -> Result<u64> {
    Run::call(&Options::default(), "reading", |run| Ok(evaluate(text, &["x", "y"], &AtPoint, run)?.0))
}

#[test]
fn equations_and_quotients_are_evaluated_in_the_ring() {
    for (text, expected) in [
        ("y^2 = x^3 - 10", 8),
        ("y^2 == x^3 - 10;", 8),
        ("y = x - 1", 3),
        ("x(y) = 1", 14),
        ("f = x - 1", 2),
        ("F(x, y) = 2x y", 30),
        ("C = y^2 = x", 22),
        ("k = 101 + 1; x^k", 9),
        ("(y + 1)^1000000 - 1/2*x*2 + x", 1),
        ("x^2 - 10/y", 7),
        (r"$\frac{30}{x y} + 9x^{-2}$", 3),
    ] {
        assert_eq!(value(text), Ok(expected), "{text}");
    }
}

#[test]
fn refusals_in_a_ring_have_their_kind_and_position() {
    for (text, kind, position) in [
        ("x + z", ErrorKind::UnknownVariable, 5),
        ("x/(y - 5)", ErrorKind::NotInvertible, 2),
        ("x + 1/101", ErrorKind::NotInvertible, 3),
        ("x = y = 1", ErrorKind::Syntax, 1),
        ("x^2 = y = 1", ErrorKind::Syntax, 9),
        ("y = x; y = x^2", ErrorKind::Syntax, 8),
        ("x^y", ErrorKind::Syntax, 2),
        ("1/y x", ErrorKind::Syntax, 5),
        ("Mod(1, 5)*x", ErrorKind::Syntax, 1),
        ("(x + 1)^1000001", ErrorKind::LimitExceeded, 8),
        ("(x + y)^10000", ErrorKind::LimitExceeded, 8),
    ] {
        let error = value(text).expect_err(text);
        assert_eq!(error.kind(), kind, "{text}");
        assert!(error.message().starts_with(&format!("at position {position}: ")), "{text}: {error}");
    }
}

#[test]
fn variables_are_listed_without_expanding() {
    let named =
        |text| Run::call(&Options::default(), "reading", |run| variables(text, &["x", "y"], run)).unwrap();
    assert_eq!(named("g = t + a; (g + x)^(10^15) - t"), ["t", "a", "x"]);
    assert_eq!(named("y = x^3"), ["x", "y"]);
    assert_eq!(named("f = x^3"), ["x"]);
    assert!(named("7").is_empty());
}

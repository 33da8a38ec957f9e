//! Numbers and polynomials, shortened to a width.

use super::notation::{Coefficients, Expression};
use super::record::Branch;
use crate::flint::Int;
use crate::watch::spend;

/// What stands for the terms that are left out.
const GAP: &str = " + ...";
/// Numbers with this many bits are never shortened.
const SHORT_BITS: u64 = 40;
/// The work of a term, beside that of its digits.
const TERM_WORK: u64 = 200;

/// Prints within about `width` characters. What needs no shortening is as PARI/GP reads it.
#[derive(Clone, Copy)]
pub(super) struct Formula<'a> {
    pub p: &'a Int,
    pub width: usize,
}

/// A term with its sign in front, such as ` - 3*x^2`.
type Term = String;

impl<'a> Formula<'a> {
    pub fn full(p: &'a Int) -> Self {
        Self { p, width: usize::MAX }
    }

    /// Leaves room for this many other characters.
    pub fn less(self, used: usize) -> Self {
        Self { width: self.width.saturating_sub(used), ..self }
    }

    /// A number that is not negative: in decimal, as `3*2^100`, or as `[50 digits]`.
    pub fn number(self, n: &Int) -> String {
        if n.bits() <= SHORT_BITS.max(self.width as u64) {
            return n.to_string();
        }
        match n.remove(self.p) {
            (exponent @ 1.., unit) if unit.bits() <= SHORT_BITS && n != self.p => {
                let base = if unit.bits() + self.p.bits() <= SHORT_BITS {
                    self.p.to_string()
                } else {
                    "p".to_owned()
                };
                let power = format!("{base}^{exponent}");
                if unit.is_one() { power } else { format!("{unit}*{power}") }
            }
            _ => format!("[{} digits]", decimal_digits(n)),
        }
    }

    pub fn poly(self, poly: &Expression) -> String {
        let variable = &poly.variable;
        match &poly.coefficients {
            Coefficients::Numbers(poly) => {
                let degrees = (0..poly.numerators().len()).rev().filter(|&i| !poly.numerators()[i].is_zero());
                self.sum(degrees.map(|i| {
                    let (numerator, denominator) = poly.coefficient(i);
                    let below = if denominator.is_one() {
                        String::new()
                    } else {
                        format!("/{}", self.number(&denominator))
                    };
                    term(numerator.is_negative(), &(self.number(&numerator.abs()) + &below), variable, i)
                }))
            }
            Coefficients::Polynomials(coefficients) => {
                let terms = coefficients.iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
                let inner = Self { width: self.width / 2, ..self };
                self.sum(terms.map(|(i, c)| term(false, &bracketed(inner.poly(c)), variable, i)))
            }
        }
    }

    /// A factor with its multiplicity.
    pub fn factor(self, branch: &Branch) -> String {
        match branch.multiplicity {
            1 => self.poly(&branch.factor),
            k => {
                let exponent = format!("^{k}");
                bracketed(self.less(exponent.len() + 2).poly(&branch.factor)) + &exponent
            }
        }
    }

    /// Any text, cut to the width.
    pub fn text(self, text: &str) -> String {
        match text.char_indices().nth(self.width) {
            Some((end, _)) => text[..text[..end].rfind(" + ").unwrap_or(end)].to_owned() + GAP,
            None => text.to_owned(),
        }
    }

    /// The first term, and of the others the last and the next ones while they fit.
    fn sum(self, mut terms: impl DoubleEndedIterator<Item = Term>) -> String {
        let Some(first) = terms.next() else { return "0".to_owned() };
        let mut text = first.strip_prefix(" + ").map_or_else(|| format!("-{}", &first[3..]), str::to_owned);
        let last = terms.next_back().unwrap_or_default();
        let fits = |length: usize| length + last.len() <= self.width;
        let mut room_for_gap = text.len();
        for term in terms {
            text += &term;
            if !fits(text.len()) {
                text.truncate(room_for_gap);
                return text + GAP + if fits(room_for_gap + GAP.len()) { &last } else { "" };
            }
            if fits(text.len() + GAP.len()) {
                room_for_gap = text.len();
            }
        }
        let tail = if fits(text.len()) || last.len() <= GAP.len() { &last } else { GAP };
        text + tail
    }
}

pub(super) fn fraction((numerator, denominator): (i64, i64)) -> String {
    if denominator == 1 { numerator.to_string() } else { format!("{numerator}/{denominator}") }
}

fn term(negative: bool, coefficient: &str, variable: &str, exponent: usize) -> Term {
    spend(TERM_WORK);
    let sign = if negative { " - " } else { " + " };
    let power = if exponent == 1 { variable.to_owned() } else { format!("{variable}^{exponent}") };
    match (exponent, coefficient) {
        (0, _) => format!("{sign}{coefficient}"),
        (_, "1") => format!("{sign}{power}"),
        _ => format!("{sign}{coefficient}*{power}"),
    }
}

fn bracketed(sum: String) -> String {
    if sum.contains(" + ") || sum.contains(" - ") || sum.starts_with('-') { format!("({sum})") } else { sum }
}

/// The bits tell the number of digits to within one, and a power of ten costs less than printing.
fn decimal_digits(n: &Int) -> u64 {
    let fewer = ((n.bits() - 1) as f64 * std::f64::consts::LOG10_2) as u64;
    (fewer..).find(|&digits| *n < Int::from(10).pow(digits)).unwrap_or(fewer)
}

//! The machine that evaluates a text over Q, within the limits.
//!
//! A first pass computes only what is cheap, and carries just a bound on the size of everything else,
//! so a text that breaks a limit is refused before anything large is expanded. Most texts are cheap
//! throughout and need no second pass.

use std::rc::Rc;

use super::machine::{BINDING_BYTES, Machine, STEP_MEMORY, allow_live, fill_slot};
use super::product::{power, quotient};
use super::size::{Size, allow_coefficient};
use super::source::{Source, counted, syntax};
use super::value::{Term, Value};
use crate::arith::rational_product as product;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly};
use crate::options::Limits;
use crate::run::Run;
use crate::watch::spend;

/// The first pass may write this many bytes, and some more for each byte of the text.
const ALLOWANCE: u64 = 1 << 20;
const ALLOWANCE_PER_BYTE: u64 = 8;
/// A step that writes no more bytes than this is always taken, so exponents are always known.
const TRIFLE: u64 = 512;
/// Monomials that hold no more than this are left loose in any sum.
const FEW_LOOSE_BYTES: u64 = 1 << 14;
/// Values with no more coefficients than this are short. Beside a much higher degree they are taken term by term,
/// so that a long sum of products such as `(x + 1)*x^k` takes linear time.
const SHORT: usize = 64;
/// The work of writing one byte, and that of a step which writes none.
const BYTE_WORK: u64 = 16;
const STEP_WORK: u64 = 1 << 10;

pub(super) const VARIABLE_EXPONENT: &str = "the exponent has the variable in it, so this is not a polynomial";

/// Runs `program`, which leaves one value on the machine, once or twice.
pub(super) fn evaluate(
    source: Source<'_>,
    run: &Run,
    mut program: impl FnMut(&mut Rational<'_>) -> Result<()>,
) -> Result<Poly> {
    let allowance = ALLOWANCE.saturating_add(ALLOWANCE_PER_BYTE.saturating_mul(source.0.len() as u64));
    let mut machine = Rational::new(run, Some(allowance));
    program(&mut machine)?;
    if machine.skipped {
        machine = Rational::new(run, None);
        program(&mut machine)?;
    }
    let result = machine.pop()?;
    machine.slots.clear();
    machine.admit(&result.size)?;
    let value = result.value.ok_or_else(|| Error::internal("a value was not computed"))?;
    value.into_poly(run).map(Rc::unwrap_or_clone)
}

#[derive(Clone)]
struct Operand {
    size: Size,
    /// `None` if the first pass skipped it.
    value: Option<Value>,
    /// The bytes of the monomials that the value has yet to add up.
    loose: u64,
}

impl From<Value> for Operand {
    fn from(value: Value) -> Self {
        Self { size: value.size(), value: Some(value), loose: 0 }
    }
}

impl Operand {
    fn term(&self) -> Option<&Term> {
        match &self.value {
            Some(Value::Term(term)) => Some(term),
            _ => None,
        }
    }

    /// The memory that it holds. A monomial is stored without its zeros.
    fn held(&self) -> u64 {
        self.loose + if self.size.terms == 1.0 { self.size.term_bytes() } else { self.size.bytes() }
    }

    fn length(&self) -> usize {
        self.value.as_ref().map_or(usize::MAX, Value::length)
    }

    /// A sum of monomials that are not added up.
    fn loose(value: Value) -> Self {
        let size = value.size();
        let loose = size.term_bytes() + (value.length() * size_of::<Term>()) as u64;
        Self { size, value: Some(value), loose }
    }

    /// As monomials, if it is a short polynomial that is to be added to one of a much higher degree.
    fn beside(self, degree: u64) -> Self {
        match self.value {
            Some(value) if value.has_poly() && is_sparse(value.length(), degree) => {
                Self::loose(Value::Sum(None, value.into_terms()))
            }
            _ => self,
        }
    }

    /// The bytes that it brings to the loose monomials of a sum.
    fn loose_in_sum(&self) -> u64 {
        self.term().map_or(self.loose, |_| self.held() + size_of::<Term>() as u64)
    }
}

pub(super) struct Rational<'r> {
    run: &'r Run<'r>,
    stack: Vec<Operand>,
    slots: Vec<Operand>,
    /// The bytes that the stack and the bindings hold.
    live: u64,
    /// The most bytes that were found to be available.
    reserved: u64,
    /// The bytes that the first pass may still write. `None` in the second pass.
    allowance: Option<u64>,
    skipped: bool,
}

impl Machine for Rational<'_> {
    fn limits(&self) -> &Limits {
        self.run.limits()
    }

    fn degree(&self, depth: usize) -> u64 {
        self.stack.iter().rev().nth(depth).map_or(0, |operand| operand.size.degree)
    }

    fn is_lopsided(&self) -> bool {
        matches!(&self.stack[..], [.., below, top] if below.held() > TRIFLE.max(top.held().saturating_mul(2)))
    }

    fn store(&mut self, slot: usize) -> Result<()> {
        let operand = self.pop_settled()?;
        self.live += operand.held() + BINDING_BYTES;
        if let Some(old) = fill_slot(&mut self.slots, slot, operand) {
            self.live -= old.held() + BINDING_BYTES;
        }
        Ok(())
    }

    fn load(&mut self, slot: usize) -> Result<()> {
        let operand = self.slots[slot].clone();
        self.admit(&operand.size)?;
        count(operand.term().map_or(0, |_| operand.held()));
        self.push(operand);
        Ok(())
    }

    fn variable(&mut self, _name: &str) -> Result<()> {
        self.monomial(1)
    }

    fn number(&mut self, text: &str) -> Result<()> {
        allow_coefficient(text.len() as f64 * std::f64::consts::LOG2_10, self.limits())?;
        self.make_room(STEP_MEMORY * text.len() as u64)?;
        let value = Int::from_digits(text)
            .or_else(|| Int::from_digits(&text.replace(counted(|c| !c.is_ascii_digit()), "")))
            .ok_or_else(|| Error::internal("a number has no digits"))?;
        self.constant(Term::monomial(value, 0))
    }

    fn negate(&mut self) -> Result<()> {
        let Operand { size, value, loose } = self.pop()?;
        let mut value = match value {
            Some(Value::Sum(poly, _)) if !self.affords(if poly.is_some() { size.bytes() } else { loose }) => {
                None
            }
            value => value,
        };
        value.iter_mut().for_each(Value::negate);
        self.push(Operand { size, value, loose });
        Ok(())
    }

    fn add(&mut self) -> Result<()> {
        let degree = self.degree(0).max(self.degree(1));
        let (b, a) = (self.pop()?.beside(degree), self.pop()?.beside(degree));
        let (size, loose) = (a.size.sum(&b.size), a.loose_in_sum() + b.loose_in_sum());
        self.admit(&size)?;
        let value = match a.value.zip(b.value) {
            Some((a, b)) if !(a.has_poly() && b.has_poly()) || self.affords(size.bytes()) => Some(a.sum(b)),
            _ => None,
        };
        // Monomials of equal degree must not pile up. Adding them this rarely keeps the time linear.
        let crowded = loose > size.bytes().saturating_mul(2).max(FEW_LOOSE_BYTES);
        self.push(Operand { size, value, loose });
        if crowded {
            let settled = self.pop_settled()?;
            self.push(settled);
        }
        Ok(())
    }

    fn multiply(&mut self) -> Result<()> {
        if let [.., a, b] = &self.stack[..]
            && (a.term().is_none() || b.term().is_none())
            && is_sparse(a.length().saturating_mul(b.length()), a.size.degree + b.size.degree)
        {
            return self.sparse_product();
        }
        let (b, a) = (self.pop_settled()?, self.pop_settled()?);
        let size = a.size.product(&b.size);
        if let Some((a, b)) = a.term().zip(b.term()) {
            return self.step(size, Size::term_bytes, |_| Ok(Value::Term(a.product(b))));
        }
        self.step_on(a, b, size, product)
    }

    fn divide(&mut self) -> Result<()> {
        let b = self.pop_settled()?;
        if b.size.degree == 0 {
            self.push_inverse(&b)?;
            return self.multiply();
        }
        let a = self.pop_settled()?;
        let size = a.size.quotient(&b.size);
        self.admit(&a.size)?;
        self.step_on(a, b, size, |a, b, run| {
            quotient(a, b, run)?
                .ok_or_else(|| syntax("this division leaves a remainder, so the result is not a polynomial"))
        })
    }

    fn power(&mut self) -> Result<()> {
        let top = self.pop_settled()?;
        if top.size.degree > 0 {
            return Err(syntax(VARIABLE_EXPONENT));
        }
        let (negative, exponent) = exponent_of(top.term())?;
        if let Some(base) =
            self.stack.last().filter(|base| base.term().is_none() && !negative && (1..8).contains(&exponent))
            && is_sparse(base.length().saturating_pow(exponent as u32), base.size.degree)
        {
            let base = base.clone();
            return (1..exponent).try_for_each(|_| {
                self.push(base.clone());
                self.multiply()
            });
        }
        let mut base = self.pop_settled()?;
        if exponent == 0 {
            return self.monomial(0);
        }
        if negative {
            if base.size.degree > 0 {
                return Err(syntax("a negative power of the variable is not a polynomial"));
            }
            self.push_inverse(&base)?;
            base = self.pop()?;
        }
        let size = base.size.power(exponent, self.limits())?;
        match base.value {
            Some(Value::Term(term)) => {
                self.step(size, Size::term_bytes, |_| Ok(Value::Term(term.power(exponent))))
            }
            Some(value) => self.step(size, Size::dense_bytes, |run| {
                Ok(power(&*value.into_poly(run)?, exponent, run)?.into())
            }),
            None => self.skip(size),
        }
    }
}

impl<'r> Rational<'r> {
    /// A machine for the first pass with an `allowance`, and one that computes everything with none.
    pub fn new(run: &'r Run<'r>, allowance: Option<u64>) -> Self {
        Self { run, stack: Vec::new(), slots: Vec::new(), live: 0, reserved: 0, allowance, skipped: false }
    }

    pub fn monomial(&mut self, degree: usize) -> Result<()> {
        self.constant(Term::monomial(Int::ONE, degree))
    }

    pub fn constant(&mut self, term: Term) -> Result<()> {
        let operand = Operand::from(Value::Term(term));
        self.admit(&operand.size)?;
        count(operand.held());
        self.push(operand);
        Ok(())
    }

    /// Pops an operand that is known to be a number, and to have been computed.
    pub fn pop_number(&mut self) -> Result<Term> {
        match self.pop_settled()?.value {
            Some(Value::Term(term)) => Ok(term),
            _ => Err(Error::internal("a number was not computed")),
        }
    }

    fn push_inverse(&mut self, constant: &Operand) -> Result<()> {
        match constant.term() {
            Some(term) if term.numerator.is_zero() => Err(syntax("division by zero")),
            Some(term) => self.constant(term.inverse()),
            None => self.skip(constant.size.inverse(self.limits())?),
        }
    }

    fn sparse_product(&mut self) -> Result<()> {
        let (b, a) = (self.pop()?, self.pop()?);
        let size = a.size.product(&b.size);
        self.admit(&size)?;
        match a.value.zip(b.value).filter(|_| self.affords(size.term_bytes())) {
            Some((a, b)) => self.push(Operand::loose(a.sparse_product(b))),
            None => self.skip(size)?,
        }
        Ok(())
    }

    /// A [step](Self::step) on two operands as dense polynomials.
    fn step_on(
        &mut self,
        a: Operand,
        b: Operand,
        size: Size,
        compute: fn(&Poly, &Poly, &Run) -> Result<Poly>,
    ) -> Result<()> {
        let Some((a, b)) = a.value.zip(b.value) else { return self.skip(size) };
        self.step(size, Size::dense_bytes, |run| {
            Ok(compute(&*a.into_poly(run)?, &*b.into_poly(run)?, run)?.into())
        })
    }

    /// Pushes what `compute` gives, if its `size` is allowed and this pass affords its `cost`.
    fn step(
        &mut self,
        size: Size,
        cost: fn(&Size) -> u64,
        compute: impl FnOnce(&Run) -> Result<Value>,
    ) -> Result<()> {
        self.admit(&size)?;
        if !self.affords(cost(&size)) {
            return self.skip(size);
        }
        let operand = Operand::from(compute(self.run)?);
        operand.size.check(self.limits())?;
        self.push(operand);
        Ok(())
    }

    fn skip(&mut self, size: Size) -> Result<()> {
        self.admit(&size)?;
        count(0);
        self.push(Operand { size, value: None, loose: 0 });
        Ok(())
    }

    /// Fails unless one more value of this size is allowed.
    fn admit(&mut self, size: &Size) -> Result<()> {
        size.check(self.limits())?;
        allow_live(self.live.saturating_add(size.bytes()), self.limits())?;
        self.make_room(size.bytes().saturating_mul(STEP_MEMORY))
    }

    fn make_room(&mut self, bytes: u64) -> Result<()> {
        let needed = self.live.saturating_add(bytes);
        if needed > self.reserved {
            // Asking for a little more keeps the questions to the allocator rare.
            let ample = needed.saturating_add(needed / 8).min(self.limits().memory_bytes).max(needed);
            self.run.reserve(ample)?;
            self.reserved = ample;
        }
        Ok(())
    }

    /// Whether this pass takes a step that writes `cost` bytes.
    fn affords(&mut self, cost: u64) -> bool {
        if let Some(allowance) = &mut self.allowance
            && cost > TRIFLE
        {
            let Some(rest) = allowance.checked_sub(cost) else { return false };
            *allowance = rest;
        }
        count(cost);
        true
    }

    fn push(&mut self, operand: Operand) {
        self.skipped |= operand.value.is_none();
        self.live += operand.held();
        self.stack.push(operand);
    }

    fn pop(&mut self) -> Result<Operand> {
        let operand = self.stack.pop().ok_or_else(|| Error::internal("an operand is missing"))?;
        self.live -= operand.held();
        Ok(operand)
    }

    /// Pops an operand with its monomials added up, so that its size is exact and a monomial is a term.
    fn pop_settled(&mut self) -> Result<Operand> {
        let Operand { size, value, loose } = self.pop()?;
        Ok(match value {
            Some(Value::Sum(..)) if !self.affords(size.bytes()) => {
                self.skipped = true;
                Operand { size, value: None, loose: 0 }
            }
            Some(sum @ Value::Sum(..)) => Value::from(sum.into_poly(self.run)?).into(),
            value => Operand { size, value, loose },
        })
    }
}

/// Whether so many terms are far fewer than the coefficients up to this degree.
fn is_sparse(terms: usize, degree: u64) -> bool {
    terms <= SHORT && degree > 4 * SHORT as u64
}

/// Declares the work of a step that writes so many bytes.
fn count(bytes: u64) {
    spend(bytes.saturating_mul(BYTE_WORK).saturating_add(STEP_WORK));
}

/// Whether an exponent is negative, and its magnitude. `None` is a number that was too large to compute.
pub(super) fn exponent_of(number: Option<&Term>) -> Result<(bool, u64)> {
    if number.is_some_and(|term| !term.denominator.is_one()) {
        return Err(syntax("the exponent is not an integer"));
    }
    let small = number.and_then(|term| term.numerator.small());
    small.map(|value| (value < 0, value.unsigned_abs())).ok_or_else(|| {
        Error::new(ErrorKind::LimitExceeded, "the exponent is too large: the limit on any exponent is 2^62")
    })
}

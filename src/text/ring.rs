//! The machine that evaluates a text in any ring, within the limits.
//!
//! A part of the text with no variable in it is computed in Q, since it may turn out to be an exponent.
//! Everything else is computed in the ring, so `(t + 1)^100000` over `F_2` never has a large coefficient.

use super::machine::{BINDING_BYTES, Function, Machine, STEP_MEMORY, allow_live, fill_slot};
use super::rational::{Rational, VARIABLE_EXPONENT, exponent_of};
use super::size::{allow_coefficient, allow_degree, allow_expanded};
use super::source::syntax;
use super::value::Term;
use crate::arith::power_by;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::Int;
use crate::options::Limits;
use crate::run::Run;

/// A ring in which a text can be evaluated. An error of its own keeps its kind, and gets the position.
pub(crate) trait Ring {
    type Value: Clone;

    /// The functions that [`Self::call`] takes. The reader refuses any other.
    const FUNCTIONS: &[Function] = &[];

    /// Whether `1/(2x)` is a value, so that `1/2x` has two readings.
    const HAS_QUOTIENTS: bool = false;

    fn integer(&self, n: Int) -> Result<Self::Value>;

    /// The variable with this name, which the caller of the reader has allowed.
    fn variable(&self, name: &str) -> Result<Self::Value>;

    fn negate(&self, a: Self::Value) -> Result<Self::Value>;

    fn add(&self, a: Self::Value, b: Self::Value) -> Result<Self::Value>;

    fn multiply(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value>;

    /// `a / b`, or the reason why the ring does not have it.
    fn divide(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value>;

    /// The size of `a`, from which the reader foresees that of a product or a power.
    fn extent(&self, a: &Self::Value) -> Extent;

    /// `a^exponent` for `exponent >= 1`, where the ring has a faster way than squaring.
    fn quick_power(&self, _a: &Self::Value, _exponent: u64) -> Option<Self::Value> {
        None
    }

    fn call(&self, _function: Function, _arguments: Vec<Self::Value>) -> Result<Self::Value> {
        Err(Error::internal("a ring lacks a function that it reads"))
    }
}

/// The size of a value, as a dense polynomial in up to two variables.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    /// The degrees that add up in a product.
    pub degrees: [u64; 2],
    /// The numbers in one coefficient, each of a word and `height` bits.
    pub words: u64,
    /// The bits that add up in a product: the [`height`](super::height) over Q, and 0 over a finite field.
    pub height: f64,
}

impl Extent {
    fn bytes(self) -> u64 {
        let [rows, columns] = self.degrees.map(|degree| degree as f64 + 1.0);
        (rows * columns * self.words as f64 * (8.0 + self.height / 8.0)) as u64
    }

    fn joined(self, other: Self, degree: fn(u64, u64) -> u64, height: f64) -> Self {
        let degrees = [0, 1].map(|i| degree(self.degrees[i], other.degrees[i]));
        Self { degrees, words: self.words.max(other.words), height }
    }

    fn sum(self, other: Self) -> Self {
        self.joined(other, u64::max, self.height.max(other.height))
    }

    fn product(self, other: Self) -> Self {
        self.joined(other, u64::saturating_add, self.height + other.height)
    }

    fn power(self, exponent: u64) -> Self {
        let degrees = self.degrees.map(|degree| degree.saturating_mul(exponent));
        Self { degrees, height: self.height * exponent as f64, ..self }
    }
}

#[derive(Clone)]
enum Operand<V> {
    Number(Term),
    Element(V, Extent),
}

impl<V> Operand<V> {
    fn bytes(&self) -> u64 {
        match self {
            Self::Number(term) => term.size().term_bytes(),
            Self::Element(_, extent) => extent.bytes(),
        }
    }
}

pub(super) struct InRing<'r, R: Ring> {
    ring: &'r R,
    run: &'r Run<'r>,
    /// Does the arithmetic on numbers. Its stack is empty between steps.
    numbers: Rational<'r>,
    stack: Vec<Operand<R::Value>>,
    slots: Vec<Operand<R::Value>>,
    /// The bytes that the stack and the slots hold.
    live: u64,
}

impl<'r, R: Ring> InRing<'r, R> {
    pub fn new(ring: &'r R, run: &'r Run<'r>) -> Self {
        Self { ring, run, numbers: Rational::new(run, None), stack: Vec::new(), slots: Vec::new(), live: 0 }
    }

    /// The value of the text.
    pub fn finish(mut self) -> Result<R::Value> {
        Ok(self.pop_element()?.0)
    }

    /// Fails unless one more value of this extent is allowed.
    fn admit(&self, extent: Extent) -> Result<()> {
        let (limits, bytes) = (self.run.limits(), extent.bytes());
        extent.degrees.into_iter().try_for_each(|degree| allow_degree(degree, limits))?;
        allow_expanded(bytes, limits)?;
        allow_coefficient(extent.height, limits)?;
        self.run.reserve(self.live.saturating_add(bytes.saturating_mul(STEP_MEMORY)))
    }

    fn push(&mut self, operand: Operand<R::Value>) -> Result<()> {
        self.run.checkpoint()?;
        self.live = self.live.saturating_add(operand.bytes());
        self.stack.push(operand);
        allow_live(self.live, self.run.limits())
    }

    fn push_element(&mut self, value: R::Value) -> Result<()> {
        let extent = self.ring.extent(&value);
        self.admit(extent)?;
        self.push(Operand::Element(value, extent))
    }

    fn pop(&mut self) -> Result<Operand<R::Value>> {
        let operand = self.stack.pop().ok_or_else(|| Error::internal("an operand is missing"))?;
        self.live -= operand.bytes();
        Ok(operand)
    }

    /// Pops an operand, and takes it into the ring if it is a number.
    fn pop_element(&mut self) -> Result<(R::Value, Extent)> {
        let (ring, term) = match self.pop()? {
            Operand::Element(value, extent) => return Ok((value, extent)),
            Operand::Number(term) => (self.ring, term),
        };
        let mut value = ring.integer(term.numerator)?;
        if !term.denominator.is_one() {
            value = ring.divide(&value, &ring.integer(term.denominator)?)?;
        }
        let extent = ring.extent(&value);
        Ok((value, extent))
    }

    /// Takes the `step` in Q if the top `count` operands are all numbers, and says whether they were.
    fn on_numbers(&mut self, count: usize, step: impl FnOnce(&mut Rational) -> Result<()>) -> Result<bool> {
        if (0..count).any(|depth| self.degree(depth) > 0) {
            return Ok(false);
        }
        for operand in self.stack.split_off(self.stack.len().saturating_sub(count)) {
            self.live -= operand.bytes();
            if let Operand::Number(term) = operand {
                self.numbers.constant(term)?;
            }
        }
        step(&mut self.numbers)?;
        let result = self.numbers.pop_number()?;
        self.push(Operand::Number(result)).map(|()| true)
    }

    fn product(&self, a: &R::Value, b: &R::Value) -> Result<R::Value> {
        self.run.checkpoint()?;
        self.admit(self.ring.extent(a).product(self.ring.extent(b)))?;
        self.ring.multiply(a, b)
    }

    /// Fails if the operand that is `depth` below the top is the number 0.
    fn require_divisor(&self, depth: usize) -> Result<()> {
        match self.stack.iter().rev().nth(depth) {
            Some(Operand::Number(term)) if term.numerator.is_zero() => {
                Err(Error::new(ErrorKind::NotInvertible, "division by zero"))
            }
            _ => Ok(()),
        }
    }
}

impl<R: Ring> Machine for InRing<'_, R> {
    const FUNCTIONS: &'static [Function] = R::FUNCTIONS;
    const HAS_QUOTIENTS: bool = R::HAS_QUOTIENTS;

    fn limits(&self) -> &Limits {
        self.run.limits()
    }

    fn degree(&self, depth: usize) -> u64 {
        match self.stack.iter().rev().nth(depth) {
            Some(Operand::Element(_, extent)) => extent.degrees[0].max(extent.degrees[1]).max(1),
            _ => 0,
        }
    }

    fn is_lopsided(&self) -> bool {
        matches!(&self.stack[..], [.., below, top] if below.bytes() / 2 > top.bytes())
    }

    fn number(&mut self, text: &str) -> Result<()> {
        self.on_numbers(0, |numbers| numbers.number(text)).map(drop)
    }

    fn variable(&mut self, name: &str) -> Result<()> {
        self.push_element(self.ring.variable(name)?)
    }

    fn store(&mut self, slot: usize) -> Result<()> {
        let operand = self.pop()?;
        self.live += operand.bytes() + BINDING_BYTES;
        if let Some(old) = fill_slot(&mut self.slots, slot, operand) {
            self.live -= old.bytes() + BINDING_BYTES;
        }
        Ok(())
    }

    fn load(&mut self, slot: usize) -> Result<()> {
        self.run.reserve(self.live.saturating_add(self.slots[slot].bytes()))?;
        self.push(self.slots[slot].clone())
    }

    fn negate(&mut self) -> Result<()> {
        if self.on_numbers(1, |numbers| numbers.negate())? {
            return Ok(());
        }
        let (a, extent) = self.pop_element()?;
        self.push(Operand::Element(self.ring.negate(a)?, extent))
    }

    fn add(&mut self) -> Result<()> {
        if self.on_numbers(2, |numbers| numbers.add())? {
            return Ok(());
        }
        let (b, a) = (self.pop_element()?, self.pop_element()?);
        self.admit(a.1.sum(b.1))?;
        self.push_element(self.ring.add(a.0, b.0)?)
    }

    fn multiply(&mut self) -> Result<()> {
        if self.on_numbers(2, |numbers| numbers.multiply())? {
            return Ok(());
        }
        let (b, a) = (self.pop_element()?, self.pop_element()?);
        self.admit(a.1.product(b.1))?;
        self.push_element(self.ring.multiply(&a.0, &b.0)?)
    }

    fn divide(&mut self) -> Result<()> {
        self.require_divisor(0)?;
        if self.on_numbers(2, |numbers| numbers.divide())? {
            return Ok(());
        }
        let (b, a) = (self.pop_element()?, self.pop_element()?);
        self.push_element(self.ring.divide(&a.0, &b.0)?)
    }

    fn power(&mut self) -> Result<()> {
        let Some(Operand::Number(top)) = self.stack.last() else { return Err(syntax(VARIABLE_EXPONENT)) };
        let (negative, exponent) = exponent_of(Some(top))?;
        if negative {
            self.require_divisor(1)?;
        }
        if self.on_numbers(2, |numbers| numbers.power())? {
            return Ok(());
        }
        self.pop()?;
        let (ring, mut base) = (self.ring, self.pop_element()?.0);
        if exponent == 0 {
            return self.push_element(ring.integer(Int::ONE)?);
        }
        if negative {
            base = ring.divide(&ring.integer(Int::ONE)?, &base)?;
        }
        self.admit(ring.extent(&base).power(exponent))?;
        let power = match ring.quick_power(&base, exponent) {
            Some(power) => power,
            None => power_by(&base, &exponent.into(), |a, b| self.product(a, b))?,
        };
        self.push_element(power)
    }

    fn call(&mut self, function: Function) -> Result<()> {
        let mut arguments = Vec::new();
        for _ in 0..function.arguments() {
            arguments.insert(0, self.pop_element()?.0);
        }
        self.push_element(self.ring.call(function, arguments)?)
    }
}

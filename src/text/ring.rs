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

    /// Whether this is the variable `X` of [`Self::shifted_sum`], whose degree is the first of an [`Extent`].
    fn is_shift(&self, _name: &str) -> bool {
        false
    }

    /// The sum of these values, each times a power of `X`. A ring with dense values has it, so that a long sum of
    /// terms takes linear time.
    fn shifted_sum(&self, _terms: Vec<(Self::Value, usize)>) -> Result<Self::Value> {
        Err(Error::internal("a ring lacks the sum of its terms"))
    }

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

    fn shifted(self, shift: usize) -> Self {
        Self { degrees: [self.degrees[0].saturating_add(shift as u64), self.degrees[1]], ..self }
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
    /// A power of `X`.
    Power(usize),
    Terms(Terms<V>),
}

/// Values, each times a power of `X`, that are still to be added up.
#[derive(Clone)]
struct Terms<V> {
    list: Vec<(V, usize)>,
    /// That of the sum.
    extent: Extent,
    /// What the list holds.
    bytes: u64,
}

/// The memory of an entry of [`Terms`], beside that of its coefficients.
const TERM_BYTES: u64 = 256;
/// So many terms are never added up early.
const FEW_TERMS: u64 = 64;

impl<V> Terms<V> {
    fn single(value: V, extent: Extent, shift: usize) -> Self {
        Self { list: vec![(value, shift)], extent: extent.shifted(shift), bytes: extent.bytes() + TERM_BYTES }
    }
}

impl<V> Operand<V> {
    fn bytes(&self) -> u64 {
        match self {
            Self::Number(term) => term.size().term_bytes(),
            Self::Element(_, extent) => extent.bytes(),
            Self::Power(_) => 0,
            Self::Terms(terms) => terms.bytes,
        }
    }
}

pub(super) struct InRing<'r, R: Ring> {
    ring: &'r R,
    /// A variable that stands for 1.
    unit: Option<&'r str>,
    run: &'r Run<'r>,
    /// Does the arithmetic on numbers. Its stack is empty between steps.
    numbers: Rational<'r>,
    stack: Vec<Operand<R::Value>>,
    slots: Vec<Operand<R::Value>>,
    /// The bytes that the stack and the slots hold.
    live: u64,
}

impl<'r, R: Ring> InRing<'r, R> {
    pub fn new(ring: &'r R, unit: Option<&'r str>, run: &'r Run<'r>) -> Self {
        let numbers = Rational::new(run, None);
        Self { ring, unit, run, numbers, stack: Vec::new(), slots: Vec::new(), live: 0 }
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

    /// Pops an operand as a value of the ring.
    fn pop_element(&mut self) -> Result<(R::Value, Extent)> {
        let ring = self.ring;
        let value = match self.pop()? {
            Operand::Element(value, extent) => return Ok((value, extent)),
            Operand::Number(term) if term.denominator.is_one() => ring.integer(term.numerator)?,
            Operand::Number(term) => {
                ring.divide(&ring.integer(term.numerator)?, &ring.integer(term.denominator)?)?
            }
            Operand::Power(shift) => ring.shifted_sum(vec![(ring.integer(Int::ONE)?, shift)])?,
            Operand::Terms(terms) => ring.shifted_sum(terms.list)?,
        };
        let extent = ring.extent(&value);
        Ok((value, extent))
    }

    /// Pops an operand as a value times a power of `X`.
    fn pop_term(&mut self) -> Result<(R::Value, Extent, usize)> {
        let is_single = |top: &Operand<_>| match top {
            Operand::Terms(terms) => terms.list.len() == 1,
            _ => matches!(top, Operand::Power(_)),
        };
        if !self.stack.last().is_some_and(is_single) {
            return self.pop_element().map(|(value, extent)| (value, extent, 0));
        }
        let (value, shift) = match self.pop()? {
            Operand::Terms(mut terms) => terms.list.swap_remove(0),
            Operand::Power(shift) => (self.ring.integer(Int::ONE)?, shift),
            _ => return Err(Error::internal("an operand is no term")),
        };
        let extent = self.ring.extent(&value);
        Ok((value, extent, shift))
    }

    fn pop_terms(&mut self) -> Result<Terms<R::Value>> {
        match self.stack.pop_if(|top| matches!(top, Operand::Terms(_))) {
            Some(Operand::Terms(terms)) => {
                self.live -= terms.bytes;
                Ok(terms)
            }
            _ => self.pop_term().map(|(value, extent, shift)| Terms::single(value, extent, shift)),
        }
    }

    fn push_term(&mut self, value: R::Value, shift: usize) -> Result<()> {
        if shift == 0 {
            return self.push_element(value);
        }
        let extent = self.ring.extent(&value);
        self.admit(extent.shifted(shift))?;
        self.push(Operand::Terms(Terms::single(value, extent, shift)))
    }

    fn push_power(&mut self, shift: u64) -> Result<()> {
        self.admit(Extent { degrees: [shift, 0], words: 1, height: 0.0 })?;
        self.push(Operand::Power(shift as usize))
    }

    /// Whether the operand that is `depth` below the top has powers of `X` that are kept apart.
    fn is_shifted(&self, depth: usize) -> bool {
        matches!(self.stack.iter().rev().nth(depth), Some(Operand::Power(_) | Operand::Terms(_)))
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
            Some(Operand::Element(_, extent) | Operand::Terms(Terms { extent, .. })) => {
                extent.degrees[0].max(extent.degrees[1]).max(1)
            }
            Some(Operand::Power(shift)) => *shift as u64,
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
        if self.unit == Some(name) {
            return self.push_element(self.ring.integer(Int::ONE)?);
        }
        if self.ring.is_shift(name) {
            self.push_power(1)
        } else {
            self.push_element(self.ring.variable(name)?)
        }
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
        if self.is_shifted(0) {
            let terms = self.pop_terms()?;
            let list = terms.list.into_iter().map(|(a, shift)| Ok((self.ring.negate(a)?, shift)));
            return self.push(Operand::Terms(Terms { list: list.collect::<Result<_>>()?, ..terms }));
        }
        let (a, extent) = self.pop_element()?;
        self.push(Operand::Element(self.ring.negate(a)?, extent))
    }

    fn add(&mut self) -> Result<()> {
        if self.on_numbers(2, |numbers| numbers.add())? {
            return Ok(());
        }
        if self.is_shifted(0) || self.is_shifted(1) {
            let (b, a) = (self.pop_terms()?, self.pop_terms()?);
            let (mut sum, short) = if a.list.len() >= b.list.len() { (a, b) } else { (b, a) };
            (sum.extent, sum.bytes) = (sum.extent.sum(short.extent), sum.bytes + short.bytes);
            self.admit(sum.extent)?;
            sum.list.extend(short.list);
            // Terms of equal degree must not pile up. Adding them this rarely keeps the time linear.
            if sum.bytes > 4 * sum.extent.bytes() + FEW_TERMS * TERM_BYTES {
                let value = self.ring.shifted_sum(sum.list)?;
                let extent = self.ring.extent(&value);
                sum = Terms::single(value, extent, 0);
            }
            return self.push(Operand::Terms(sum));
        }
        let (b, a) = (self.pop_element()?, self.pop_element()?);
        self.admit(a.1.sum(b.1))?;
        self.push_element(self.ring.add(a.0, b.0)?)
    }

    fn multiply(&mut self) -> Result<()> {
        if self.on_numbers(2, |numbers| numbers.multiply())? {
            return Ok(());
        }
        let (b, a) = (self.pop_term()?, self.pop_term()?);
        self.admit(a.1.product(b.1).shifted(a.2 + b.2))?;
        self.push_term(self.ring.multiply(&a.0, &b.0)?, a.2 + b.2)
    }

    fn divide(&mut self) -> Result<()> {
        self.require_divisor(0)?;
        if self.on_numbers(2, |numbers| numbers.divide())? {
            return Ok(());
        }
        let (b, extent) = self.pop_element()?;
        let (a, _, shift) = match extent.degrees[0] {
            0 => self.pop_term()?,
            _ => self.pop_element().map(|(a, extent)| (a, extent, 0))?,
        };
        self.push_term(self.ring.divide(&a, &b)?, shift)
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
        if let Some(Operand::Power(shift)) =
            self.stack.pop_if(|top| matches!(top, Operand::Power(_)) && !negative && exponent > 0)
        {
            return self.push_power(exponent.saturating_mul(shift as u64));
        }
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

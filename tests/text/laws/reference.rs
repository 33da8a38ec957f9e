//! A second reader, for plain GP syntax only: recursive descent, at one point modulo one prime.

use std::collections::HashMap;

use montes::Poly;

const PRIME: u128 = (1 << 61) - 1;
const POINT: u128 = 1_234_567_890_123_456_789;

fn power(base: u128, exponent: u128) -> u128 {
    (0..64).rev().fold(1, |r, bit| r * r % PRIME * if exponent >> bit & 1 == 1 { base } else { 1 } % PRIME)
}

fn inverse(value: u128) -> Option<u128> {
    (value != 0).then(|| power(value, PRIME - 2))
}

pub fn value_of(f: &Poly) -> Option<u128> {
    let residue = |c: &montes::Int| {
        let magnitude = c.to_limbs().iter().rev().fold(0, |r, &limb| (r << 64 | u128::from(limb)) % PRIME);
        if c.is_negative() { (PRIME - magnitude) % PRIME } else { magnitude }
    };
    let numerator = f.numerators().iter().rev().fold(0, |r, c| (r * POINT + residue(c)) % PRIME);
    Some(numerator * inverse(residue(f.denominator()))? % PRIME)
}

/// `None` if the text is not in the plain syntax. It must be one that the real reader has accepted,
/// which bounds its nesting and its exponents.
pub fn evaluate(text: &str) -> Option<u128> {
    let mut reader = Reader { rest: "", names: HashMap::new() };
    let mut value = None;
    for statement in text.split(';') {
        let (name, expression) = statement.split_once('=').unwrap_or(("", statement));
        reader.rest = name;
        let name = Some(reader.word()).filter(|name| !name.starts_with(char::is_numeric))?;
        reader.at_end()?;
        reader.rest = expression;
        value = Some(reader.sum()?);
        reader.at_end()?;
        reader.names.insert(name, value?);
    }
    value
}

struct Reader<'t> {
    rest: &'t str,
    names: HashMap<&'t str, u128>,
}

impl<'t> Reader<'t> {
    fn at_end(&self) -> Option<()> {
        self.rest.trim_matches(' ').is_empty().then_some(())
    }

    fn take(&mut self, sign: char) -> bool {
        self.rest.trim_start_matches(' ').strip_prefix(sign).inspect(|rest| self.rest = rest).is_some()
    }

    fn word(&mut self) -> &'t str {
        let text = self.rest.trim_start_matches(' ');
        let (word, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_alphanumeric).count());
        self.rest = rest;
        word
    }

    fn sum(&mut self) -> Option<u128> {
        let mut value = self.product()?;
        loop {
            value = match () {
                () if self.take('+') => (value + self.product()?) % PRIME,
                () if self.take('-') => (value + PRIME - self.product()?) % PRIME,
                () => return Some(value),
            };
        }
    }

    fn product(&mut self) -> Option<u128> {
        let mut value = self.factor()?;
        loop {
            value = match () {
                () if self.take('*') => value * self.factor()? % PRIME,
                () if self.take('/') => value * inverse(self.factor()?)? % PRIME,
                () => return Some(value),
            };
        }
    }

    fn factor(&mut self) -> Option<u128> {
        let mut negative = false;
        while self.take('-') {
            negative = !negative;
        }
        let mut value = self.atom()?;
        if self.take('^') {
            // Only 0 and 1 and -1 can have an exponent so large that its residue hides it.
            let exponent = self.factor().filter(|_| value > 1 && value < PRIME - 1)?;
            value = if exponent < PRIME / 2 {
                power(value, exponent)
            } else {
                inverse(power(value, PRIME - exponent))?
            };
        }
        Some(if negative { (PRIME - value) % PRIME } else { value })
    }

    fn atom(&mut self) -> Option<u128> {
        if self.take('(') {
            return self.sum().filter(|_| self.take(')'));
        }
        let word = self.word();
        if word.chars().next()?.is_ascii_alphabetic() {
            return Some(self.names.get(word).copied().unwrap_or(POINT));
        }
        word.chars().try_fold(0, |r, c| Some((10 * r + u128::from(c.to_digit(10)?)) % PRIME))
    }
}

//! Seeded polynomials with deep types, made without the library's own keys and lifts.

use montes::{Int, Poly};

use super::{compose, power};

pub struct Random(u64);

/// Values are in units of one over this.
const UNIT: u64 = 64 * 81 * 25;

/// Polynomials that are likely to be the keys of a type.
#[derive(Clone)]
struct Tower {
    p: u64,
    /// The keys below the top one, each with its value and its exponent in the next.
    keys: Vec<(Poly, u64, u64)>,
    top: Poly,
    cut: u64,
    ramification: u64,
}

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed.wrapping_mul(0x2545_f491_4f6c_dd1d) | 1)
    }

    pub fn below(&mut self, bound: u64) -> u64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0.wrapping_mul(0x2545_f491_4f6c_dd1d) >> 11) % bound
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len() as u64) as usize]
    }

    /// A number from `-bound` to `bound`.
    pub fn signed(&mut self, bound: u64) -> i64 {
        self.below(2 * bound + 1) as i64 - bound as i64
    }

    /// A polynomial of this many coefficients from `-bound` to `bound`.
    pub fn poly(&mut self, length: usize, bound: u64) -> Poly {
        Poly::from_coefficients((0..length).map(|_| self.signed(bound)))
    }

    /// Mostly 2 and 3.
    pub fn prime(&mut self) -> u64 {
        self.pick(&[2, 2, 2, 2, 2, 3, 3, 3, 3, 5, 7, 1009])
    }

    /// A monic squarefree polynomial of at most this degree, with towers at `p` that share lower levels.
    pub fn deep(&mut self, p: u64, degree: usize) -> Poly {
        loop {
            let mut towers = vec![Tower::new(p, self)];
            let (mut f, mut room) = (Poly::from(Int::ONE), degree);
            while room > 0 && (room == degree || self.below(3) > 0) {
                let mut tower = towers[self.below(towers.len() as u64) as usize].clone();
                if self.below(6) == 0 || tower.degree() > room {
                    tower = Tower::new(p, self);
                }
                let goal = if self.below(3) == 0 { room / 2 } else { room };
                while 2 * tower.degree() <= goal && self.below(16) > 0 {
                    towers.push(tower.clone());
                    tower.grow(goal, self);
                }
                f = &f * &tower.top;
                room = room.saturating_sub(tower.degree());
            }
            let length = f.degree().unwrap();
            let depth = self.pick(&[3, 8, 12]) * length as u64 / 2 + self.below(12);
            f = &f + &(&self.poly(length, 3) * &power(&Int::from(p).into(), depth));
            if length <= degree && super::try_field(&f).is_some() {
                return f;
            }
        }
    }

    /// A polynomial for the same field that is not monic, most often with `p` in its leading coefficient.
    pub fn non_monic(&mut self, f: &Poly, p: u64) -> Poly {
        let scale = self.pick(&[p, p, p * p, 5 * p, 7, 6]) as i64;
        let moved = compose(f, &Poly::from_coefficients([self.signed(3), self.pick(&[1, scale])]));
        let mut coefficients = moved.numerators().to_vec();
        if self.below(2) == 0 && !coefficients[0].is_zero() {
            coefficients.reverse();
        }
        Poly::from_fraction(coefficients, self.pick(&[1, -1, p as i64, 10]).into()).unwrap()
    }
}

impl Tower {
    fn new(p: u64, random: &mut Random) -> Self {
        let top = match (random.below(5), p) {
            (0, 2 | 5) => Poly::from_coefficients([1, 1, 1]),
            (0, 3 | 7) => Poly::from_coefficients([1, 0, 1]),
            _ => Poly::from_coefficients([random.signed(2), 1]),
        };
        let keys = vec![(Poly::from_coefficients([0, 1]), 0, top.degree().unwrap() as u64)];
        Self { p, keys, top, cut: 0, ramification: 1 }
    }

    fn degree(&self) -> usize {
        self.top.degree().unwrap()
    }

    /// A product of keys and a power of p with this value, or zero if none is found.
    fn monomial(&self, value: u64, random: &mut Random) -> Poly {
        for _ in 0..200 {
            let exponents: Vec<u64> = self.keys.iter().map(|(_, _, radix)| random.below(*radix)).collect();
            let used: u64 = self.keys.iter().zip(&exponents).map(|((_, value, _), k)| value * k).sum();
            if used <= value && (value - used).is_multiple_of(UNIT) {
                let unit = Poly::from(Int::from(1 + random.below(self.p - 1)));
                let start = &unit * &power(&Int::from(self.p).into(), (value - used) / UNIT);
                return self
                    .keys
                    .iter()
                    .zip(exponents)
                    .fold(start, |product, ((key, ..), k)| &product * &power(key, k));
            }
        }
        Int::ZERO.into()
    }

    /// Adds a level, or refines the top key, within this degree.
    fn grow(&mut self, degree: usize, random: &mut Random) {
        let (mut e, mut f) =
            random.pick(&[(2, 1), (2, 1), (2, 1), (2, 1), (1, 2), (3, 1), (1, 1), (1, 3), (2, 2)]);
        if self.degree() * (e * f) as usize > degree || !UNIT.is_multiple_of(self.ramification * e) {
            (e, f) = (1, 2);
        }
        let h = 1 + e * random.pick(&[0, 0, 0, 1, 1, 2, 7]);
        let value = self.cut + h * UNIT / (self.ramification * e);
        let mut next = power(&self.top, e * f);
        for j in 0..f {
            next = &next + &(&self.monomial((f - j) * e * value, random) * &power(&self.top, j * e));
        }
        let key = std::mem::replace(&mut self.top, next);
        self.keys.push((key, value, e * f));
        (self.cut, self.ramification) = (e * f * value, self.ramification * e);
    }
}

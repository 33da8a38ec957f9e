//! Polynomials of low degree over `F_(2^d)`, with each coefficient packed into bits.

use super::binary::{BinaryModulus, BinaryRing, Bits};
use super::ring::PolyRing;
use crate::flint::{Int, Processor, ZPoly};

/// The most coefficients, for each degree of the field and in all. The methods here take quadratic time, and beyond
/// this FLINT's are faster. No result depends on them.
const LONGEST_PER_DEGREE: usize = 8;
const LONGEST: usize = 512;

pub(super) struct BinaryExtension {
    bits: BinaryRing,
    modulus: Bits,
    prepared: BinaryModulus,
    degree: usize,
}

impl BinaryExtension {
    /// The ring over the field of this `modulus` for flat lists of up to `length` entries, if p is 2 and they are few enough.
    pub fn new(p: &Int, modulus: &ZPoly, length: usize, processor: Processor) -> Option<Self> {
        let degree = modulus.degree();
        let is_short = length.div_ceil(degree) <= LONGEST.min(LONGEST_PER_DEGREE * degree);
        let bits = BinaryRing::new(p, modulus.len(), processor).filter(|_| is_short)?;
        let modulus = bits.import(modulus);
        Some(Self { bits, prepared: bits.prepare(&modulus), modulus, degree })
    }

    fn times(&self, a: &Bits, b: &Bits) -> Bits {
        self.bits.reduce(self.bits.mul(a, b), &self.prepared)
    }

    fn inverse(&self, a: &Bits) -> Bits {
        self.bits.inverse_mod(a, &self.modulus).expect("a field has inverses")
    }

    /// The polynomial with these coefficients, each a sum of products of two elements.
    fn reduced(&self, sums: impl IntoIterator<Item = Bits>) -> Vec<Bits> {
        let mut a: Vec<Bits> = sums.into_iter().map(|sum| self.bits.reduce(sum, &self.prepared)).collect();
        a.truncate(a.iter().rposition(|c| self.bits.length(c) > 0).map_or(0, |top| top + 1));
        a
    }

    /// Adds `c b` to the first `sums`.
    fn add_multiple(&self, sums: &mut [Bits], c: &Bits, b: &[Bits]) {
        if self.bits.length(c) > 0 {
            sums.iter_mut().zip(b).for_each(|(sum, b)| self.bits.add_product(sum, c, b));
        }
    }

    /// The sums that are the coefficients of a product. In a square, the mixed terms cancel.
    fn product(&self, a: &[Bits], b: &[Bits]) -> Vec<Bits> {
        let mut sums = vec![Bits::default(); (a.len() + b.len()).saturating_sub(1)];
        for (i, c) in a.iter().enumerate() {
            match std::ptr::eq(a, b) {
                true => self.bits.add_product(&mut sums[2 * i], c, c),
                false => self.add_multiple(&mut sums[i..], c, b),
            }
        }
        sums
    }

    /// Long division of the polynomial with these `sums`.
    fn divide(&self, mut sums: Vec<Bits>, divisor: &[Bits]) -> (Vec<Bits>, Vec<Bits>) {
        let (leading, low) = divisor.split_last().expect("a divisor is not zero");
        let inverse = (self.bits.length(leading) > 1).then(|| self.inverse(leading));
        let mut quotient = vec![Bits::default(); sums.len().saturating_sub(low.len())];
        for (i, c) in quotient.iter_mut().enumerate().rev() {
            let top = self.bits.reduce(sums.pop().unwrap_or_default(), &self.prepared);
            *c = inverse.as_ref().map(|inverse| self.times(&top, inverse)).unwrap_or(top);
            self.add_multiple(&mut sums[i..], c, low);
        }
        (self.reduced(quotient), self.reduced(sums))
    }
}

impl PolyRing for &BinaryExtension {
    /// The last coefficient is not zero.
    type Poly = Vec<Bits>;
    /// Monic.
    type Modulus = Vec<Bits>;

    fn import(self, flat: &ZPoly) -> Vec<Bits> {
        self.reduced(flat.chunks(self.degree).map(|chunk| self.bits.import(&ZPoly::new(chunk.to_vec()))))
    }

    fn export(self, a: &Vec<Bits>) -> ZPoly {
        let mut flat = Vec::with_capacity(a.len() * self.degree);
        for (i, c) in a.iter().enumerate() {
            flat.resize(i * self.degree, Int::ZERO);
            flat.extend(self.bits.export(c).into_vec());
        }
        ZPoly::new(flat)
    }

    fn length(self, a: &Vec<Bits>) -> usize {
        a.len()
    }

    fn add(self, a: &Vec<Bits>, b: &Vec<Bits>) -> Vec<Bits> {
        let zero = &Bits::default();
        let sum = |i| self.bits.add(a.get(i).unwrap_or(zero), b.get(i).unwrap_or(zero));
        self.reduced((0..a.len().max(b.len())).map(sum))
    }

    fn sub(self, a: &Vec<Bits>, b: &Vec<Bits>) -> Vec<Bits> {
        self.add(a, b)
    }

    fn mul(self, a: &Vec<Bits>, b: &Vec<Bits>) -> Vec<Bits> {
        self.reduced(self.product(a, b))
    }

    fn prepare(self, poly: &Vec<Bits>) -> Vec<Bits> {
        self.monic(poly)
    }

    fn mul_mod(self, a: &Vec<Bits>, b: &Vec<Bits>, modulus: &Vec<Bits>) -> Vec<Bits> {
        self.divide(self.product(a, b), modulus).1
    }

    fn div_rem(self, a: &Vec<Bits>, b: &Vec<Bits>) -> (Vec<Bits>, Vec<Bits>) {
        self.divide(a.clone(), b)
    }

    fn gcd(self, a: &Vec<Bits>, b: &Vec<Bits>) -> Vec<Bits> {
        let (mut a, mut b) = (a.clone(), b.clone());
        while !b.is_empty() {
            let remainder = self.divide(a, &b).1;
            (a, b) = (b, remainder);
        }
        self.monic(&a)
    }

    fn monic(self, a: &Vec<Bits>) -> Vec<Bits> {
        a.last().map_or_else(Vec::new, |leading| self.divide(a.clone(), std::slice::from_ref(leading)).0)
    }

    fn derivative(self, a: &Vec<Bits>) -> Vec<Bits> {
        self.reduced((1..a.len()).map(|i| if i % 2 == 1 { a[i].clone() } else { Bits::default() }))
    }

    fn pth_root(self, a: &Vec<Bits>, _: usize) -> Vec<Bits> {
        // Squaring has the field's degree as its order.
        self.reduced(a.iter().step_by(2).map(|c| (1..self.degree).fold(c.clone(), |c, _| self.times(&c, &c))))
    }

    fn combine(self, a: &Vec<Bits>, start: usize, polys: &[Vec<Bits>]) -> Vec<Bits> {
        let mut sums = vec![Bits::default(); polys.iter().map(Vec::len).max().unwrap_or(0)];
        a.iter().skip(start).zip(polys).for_each(|(c, poly)| self.add_multiple(&mut sums, c, poly));
        self.reduced(sums)
    }
}

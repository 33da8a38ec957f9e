//! Entries of a matrix that are shorter than a word, so that a vector multiplies many at once.

use std::borrow::Cow;
use std::marker::PhantomData;

use super::matrices::Scalars;
use crate::arith::word::Word;
use crate::flint::{Int, Processor};

/// Entries are not this narrow unless so many of their products add up without a reduction. No result depends on it.
const FEWEST_TERMS: u64 = 32;

/// An integer that holds a residue.
pub(super) trait Entry: Copy + Default + Into<u64> {
    /// The greatest modulus, and the greatest sum.
    const BOUNDS: [u64; 2];

    fn of(residue: u64) -> Self;

    /// The sum of the `a[i] b[i]`, modulo one more than the greatest sum.
    fn dot(a: &[Self], b: &[Self]) -> u64;
}

impl Entry for u16 {
    /// The instruction takes signed factors.
    const BOUNDS: [u64; 2] = [1 << 15, u32::MAX as u64];

    #[inline(always)]
    fn of(residue: u64) -> Self {
        residue as Self
    }

    #[inline(always)]
    fn dot(a: &[Self], b: &[Self]) -> u64 {
        let products = a.iter().zip(b).map(|(&x, &y)| i32::from(x as i16) * i32::from(y as i16));
        u64::from(products.fold(0, i32::wrapping_add) as u32)
    }
}

impl Entry for u32 {
    const BOUNDS: [u64; 2] = [1 << 32, u64::MAX];

    #[inline(always)]
    fn of(residue: u64) -> Self {
        residue as Self
    }

    #[inline(always)]
    fn dot(a: &[Self], b: &[Self]) -> u64 {
        a.iter().zip(b).map(|(&x, &y)| u64::from(x) * u64::from(y)).fold(0, u64::wrapping_add)
    }
}

/// The residues modulo a word, each in an `E`.
pub(super) struct Narrow<E> {
    word: Word,
    /// How many products add up without a reduction. Modulo a power of 2, an overflow does no harm.
    terms: usize,
    processor: Processor,
    entry: PhantomData<E>,
}

impl<E: Entry> Narrow<E> {
    pub fn new(word: Word) -> Option<Self> {
        let ([modulus, sum], n) = (E::BOUNDS, word.n);
        let terms = if n.is_power_of_two() { u32::MAX.into() } else { sum / n / n };
        (n <= modulus && terms >= FEWEST_TERMS).then(|| Self {
            word,
            terms: terms as usize,
            processor: Processor::detect(),
            entry: PhantomData,
        })
    }

    #[inline(always)]
    fn subtract(&self, target: &mut E, sum: u64) {
        let difference = (*target).into().wrapping_sub(self.word.reduce_wide(sum.into()));
        *target = E::of(difference.min(difference.wrapping_add(self.word.n)));
    }
}

impl<E: Entry> Scalars for Narrow<E> {
    type Scalar = E;

    #[inline]
    fn load(&self, x: &Int) -> E {
        E::of(self.word.residue(x))
    }

    fn load_all<'a>(&self, a: &'a [Int]) -> Cow<'a, [E]> {
        a.iter().map(|x| self.load(x)).collect()
    }

    #[inline]
    fn store(x: &mut E) -> Int {
        Int::from((*x).into())
    }

    #[inline]
    fn sub_convolution(&self, target: &mut E, a: &[E], b: &[E]) {
        for (&x, &y) in a.iter().zip(b.iter().rev()) {
            self.subtract(target, x.into() * y.into());
        }
    }

    fn sub_convolutions<'a>(&self, targets: &mut [E], a: &[E], rows: impl Iterator<Item = &'a [E]> + Clone)
    where
        E: 'a,
    {
        let reversed: Vec<E> = a.iter().rev().copied().collect();
        self.processor.with_vectors(
            #[inline(always)]
            || {
                for start in (0..a.len()).step_by(self.terms) {
                    let piece = &reversed[start..a.len().min(start + self.terms)];
                    for (target, row) in targets.iter_mut().zip(rows.clone()) {
                        self.subtract(target, E::dot(piece, &row[start..]));
                    }
                }
            },
        );
    }

    #[inline]
    fn negate(&self, x: &mut E) {
        *x = E::of(self.word.reduce(self.word.n - (*x).into()));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::Random;

    /// The greatest residues make the greatest sums.
    fn agrees_with_integers<E: Entry>(n: u64) {
        let (scalars, mut random) = (Narrow::<E>::new(Word::new(n)).unwrap(), Random::new(n));
        for (length, spread) in
            [1, 31, 32, 33, 64, 257].into_iter().flat_map(|length| [(length, 1), (length, n)])
        {
            let [a, b] =
                [(); 2].map(|()| Vec::from_iter((0..length).map(|_| n - 1 - random.word() % spread)));
            let sum: u128 = a.iter().zip(b.iter().rev()).map(|(&x, &y)| u128::from(x) * u128::from(y)).sum();
            let ([a, b], mut found) =
                ([a, b].map(|it| Vec::from_iter(it.into_iter().map(E::of))), [E::of(1); 2]);
            scalars.sub_convolution(&mut found[0], &a, &b);
            scalars.sub_convolutions(&mut found[1..], &a, [&b[..]].into_iter());
            assert_eq!(
                found.map(Into::into),
                [(n + 1 - (sum % u128::from(n)) as u64) % n; 2],
                "{length} modulo {n}"
            );
        }
    }

    #[test]
    fn sums_are_right_up_to_the_greatest_modulus() {
        [2, 3, 6561, 11_579, 1 << 15].into_iter().for_each(agrees_with_integers::<u16>);
        [59_049, 3u64.pow(18), 759_250_111, 1 << 32].into_iter().for_each(agrees_with_integers::<u32>);
        assert!([11_587, 1 << 16].into_iter().all(|n| Narrow::<u16>::new(Word::new(n)).is_none()));
        assert!([3u64.pow(19), 1 << 33].into_iter().all(|n| Narrow::<u32>::new(Word::new(n)).is_none()));
    }
}

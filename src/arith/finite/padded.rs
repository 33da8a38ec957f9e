//! Lists of [lanes](super::lane) with zeros on both sides, so that a block can start anywhere in them.

use super::lane::Lane;

/// The most bytes in a polynomial on the heap. Division takes quadratic time, so longer ones are left to FLINT.
/// No result depends on it.
const MOST_BYTES: usize = 1 << 14;

/// Where the lanes are: on the heap, or in an array that needs no allocation.
pub(super) trait Store: Clone + AsRef<[Self::Lane]> + AsMut<[Self::Lane]> {
    type Lane: Lane;
    /// The most coefficients in a polynomial, for blocks of this `width`. There is room for a product of two.
    fn longest(width: usize) -> usize;
    /// At least so many zeros.
    fn zeros(count: usize) -> Self;
}

impl<L: Lane> Store for Vec<L> {
    type Lane = L;

    fn longest(_: usize) -> usize {
        MOST_BYTES / size_of::<L>()
    }

    #[inline(always)]
    fn zeros(count: usize) -> Self {
        // `vec!` would ask the allocator for zeroed memory, which is slower for short lists.
        std::iter::repeat_n(L::default(), count).collect()
    }
}

impl<L: Lane, const N: usize> Store for [L; N] {
    type Lane = L;

    fn longest(width: usize) -> usize {
        N / 2 - width
    }

    #[inline(always)]
    fn zeros(count: usize) -> Self {
        assert!(count <= N, "a polynomial is too long for its ring");
        [L::default(); N]
    }
}

/// The residues of `length` coefficients, the last not zero, with `W` or more zeros on each side.
#[derive(Clone)]
pub(super) struct Padded<S, const W: usize> {
    lanes: S,
    pub length: usize,
}

impl<L: Lane, S: Store<Lane = L>, const W: usize> Padded<S, W> {
    /// Room for `length` coefficients, to be written and then trimmed.
    #[inline(always)]
    pub fn zeros(length: usize) -> Self {
        Self { lanes: S::zeros(length + 2 * W), length }
    }

    #[inline(always)]
    pub fn collect(coefficients: impl ExactSizeIterator<Item = L>) -> Self {
        let mut result = Self::zeros(coefficients.len());
        result.terms_mut().iter_mut().zip(coefficients).for_each(|(lane, value)| *lane = value);
        result.trim();
        result
    }

    #[inline(always)]
    pub fn trim(&mut self) {
        self.length = self.terms().iter().rposition(|&lane| lane != L::default()).map_or(0, |top| top + 1);
    }

    #[inline(always)]
    pub fn terms(&self) -> &[L] {
        &self.lanes_from(0, 0)[..self.length]
    }

    #[inline(always)]
    pub fn terms_mut(&mut self) -> &mut [L] {
        &mut self.lanes.as_mut()[W..W + self.length]
    }

    /// The coefficients from degree `i - below` on, which can be negative, with the zeros after them.
    #[inline(always)]
    pub fn lanes_from(&self, i: usize, below: usize) -> &[L] {
        &self.lanes.as_ref()[W + i - below..]
    }

    /// The coefficients with the zeros after them.
    #[inline(always)]
    pub fn lanes_mut(&mut self) -> &mut [L] {
        &mut self.lanes.as_mut()[W..]
    }

    /// The coefficient of degree `i - below`.
    #[inline(always)]
    pub fn at(&self, i: usize, below: usize) -> L {
        self.lanes_from(i, below)[0]
    }

    /// The block from degree `i <= length` on.
    #[inline(always)]
    pub fn block(&self, i: usize) -> &[L; W] {
        self.lanes_from(i, 0).first_chunk().expect("a block ends within the zeros")
    }

    #[inline(always)]
    pub fn block_mut(&mut self, i: usize) -> &mut [L; W] {
        self.lanes_mut()[i..].first_chunk_mut().expect("a block ends within the zeros")
    }
}

//! Short cuts for lists whose entries fit a word. No result depends on them.

use crate::arith::Modulus;
use crate::arith::word::{SCHOOLBOOK, Word};
use crate::flint::{Int, Processor, ZPoly, as_words, work};
use crate::watch::{spend, too_long};

/// Entries below this are multiplied in vectors, and `2^12` of their products add up in a word.
const HALF_WORD: u64 = 1 << 26;
const MOST_TERMS: usize = 1 << 12;
/// Shorter lists are not worth converting.
const SHORTEST: usize = 8;

/// The lowest `rows` coefficients of a product of flat lists, if the modulus is small, and `f` is small but not 1.
pub(super) fn word_product(
    a: &[Int],
    b: &[Int],
    rows: usize,
    unramified: &ZPoly,
    modulus: &Modulus,
) -> Option<ZPoly> {
    let f = unramified.degree();
    let word = modulus.word().filter(|word| word.n <= HALF_WORD && (2..=SCHOOLBOOK).contains(&f))?;
    let (stride, end) = (2 * f - 1, rows.saturating_mul(f));
    let (a, b) = (&a[..a.len().min(end)], &b[..b.len().min(end)]);
    if a.is_empty() || b.is_empty() {
        return Some(ZPoly::ZERO);
    } else if too_long(work::of_product(4 * a.len() as u64, 4 * b.len() as u64)) {
        return None;
    }
    let [a, b] = [a, b].map(|factor| {
        let mut list = vec![0; (factor.len() - 1) / f * (f - 1) + factor.len()];
        for (place, row) in list.chunks_mut(stride).zip(factor.chunks(f)) {
            place.iter_mut().zip(row).for_each(|(entry, c)| *entry = word.residue(c));
        }
        list
    });
    let mut product = word.mul_low(&a, &b, rows.saturating_mul(stride));
    let negated: Vec<u64> = unramified[..f].iter().map(|c| word.n - word.residue(c)).collect();
    let mut flat = Vec::with_capacity(product.len().div_ceil(stride) * f);
    for row in product.chunks_mut(stride) {
        for i in (f..row.len()).rev() {
            let top = word.reduce(row[i]);
            row[i - f..i].iter_mut().zip(&negated).for_each(|(entry, c)| *entry += top * c);
        }
        flat.extend(row.iter().take(f).map(|&entry| Int::from(word.reduce(entry))));
    }
    Some(ZPoly::new(flat))
}

/// Adds the `weights[i] vectors[i]` to a sum, up to multiples of the modulus, if all entries are small.
pub(super) fn add_word_combination(
    sum: &mut Vec<Int>,
    weights: &[Int],
    vectors: &[ZPoly],
    modulus: &Modulus,
) -> bool {
    let length = vectors.iter().take(weights.len()).map(|vector| vector.len()).max().unwrap_or(0);
    let fits = |word: &Word| word.n <= HALF_WORD && weights.len() <= MOST_TERMS && length >= SHORTEST;
    let Some(word) = modulus.word().filter(fits) else { return false };
    spend((weights.len() * length) as u64);
    let mut words = vec![0u64; length];
    Processor::detect().with_vectors(
        #[inline(always)]
        || {
            for (weight, vector) in weights.iter().zip(vectors) {
                let weight = word.residue(weight) as u32;
                if weight != 0 {
                    let entries = as_words(vector, HALF_WORD).map_or_else(|| word.load(vector), Into::into);
                    for (sum, &entry) in words.iter_mut().zip(entries.iter()) {
                        *sum = sum.wrapping_add(u64::from(weight) * u64::from(entry as u32));
                    }
                }
            }
        },
    );
    sum.resize(sum.len().max(length), Int::ZERO);
    sum.iter_mut().zip(words).for_each(|(x, y)| *x = (word.residue(x) + word.reduce(y)).into());
    true
}

/// [`UnramifiedRing::add_dot_product`](super::UnramifiedRing::add_dot_product), if all entries are small.
pub(super) fn add_word_dot_product(sum: &mut [Int], a: &[Int], b: &[Int], f: usize) -> bool {
    let (Some(a), Some(b)) = (as_words(a, HALF_WORD), as_words(b, HALF_WORD)) else { return false };
    for (a, b) in a.chunks(f * MOST_TERMS).zip(b.chunks(f * MOST_TERMS)) {
        for (i, j) in (0..f.min(a.len())).flat_map(|i| (0..f.min(b.len())).map(move |j| (i, j))) {
            let products = a[i..].iter().step_by(f).zip(b[j..].iter().step_by(f));
            sum[i + j] += &products.fold(0u64, |sum, (x, y)| sum.wrapping_add(x.wrapping_mul(*y))).into();
        }
    }
    true
}

//! Products in an order, in the coordinates of its reduced basis.
//!
//! These are short, however long the basis is in powers of the root, so they are found modulo a few primes. If `c` is
//! right modulo `M`, then `a b - sum c_k w_k` is `M` times an element of the order. So it is 0 as soon as all its
//! embeddings are below `M`, which proved bounds on those of the `w_k` show.

use super::lattice::Lattice;
use crate::error::Result;
use crate::flint::number_theory::{is_word_prime, word_inverse, word_product};
use crate::flint::{Int, IntMatrix, WordMatrix, ZPoly};
use crate::run::Run;

/// The primes are below this, so that FLINT adds up 256 products in two words.
const PRIME_BOUND: u64 = 1 << 60;
/// For products of up to so many bits the primes are below that, and FLINT adds up as many in one word.
const SHORT: (u64, u64) = (20, 1 << 28);
/// So many products are made by one product of matrices.
const BATCH: usize = 256;

/// The multiplication table: row `i n + j` is `w_i w_j`.
pub(super) fn table(f: &ZPoly, order: &Lattice, run: &Run) -> Result<IntMatrix> {
    let n = order.rank();
    run.allow_result((n as u64).saturating_pow(3).saturating_mul(8))?;
    let pairs: Vec<_> = (0..n).flat_map(|i| (0..=i).map(move |j| (i, j))).collect();
    let half = products(f, order, &IntMatrix::identity(n), &pairs, run)?;
    run.allow_result(half.entries().iter().map(|x| 16 + x.bits() / 4).sum())?;
    let row = |i: usize, j: usize| &half[i.max(j) * (i.max(j) + 1) / 2 + i.min(j)];
    Ok(IntMatrix::new(n, (0..n * n).flat_map(|ij| row(ij / n, ij % n)).cloned()))
}

/// The products of the basis with the element of the order that has these coordinates, from the table if that is known.
pub(super) fn multiples(
    f: &ZPoly,
    order: &Lattice,
    element: &IntMatrix,
    table: Option<&IntMatrix>,
    run: &Run,
) -> Result<IntMatrix> {
    let n = order.rank();
    let Some(table) = table else {
        return products(f, order, element, &(0..n).map(|j| (0, j)).collect::<Vec<_>>(), run);
    };
    let mut sums = IntMatrix::zero(n, n);
    for (i, c) in element[0].iter().enumerate().filter(|(_, c)| !c.is_zero()) {
        run.checkpoint()?;
        for j in 0..n {
            sums[j].iter_mut().zip(&table[i * n + j]).for_each(|(sum, x)| sum.add_mul(c, x));
        }
    }
    Ok(sums)
}

/// The coordinates of `a^0, ..., a^(count - 1)`, from the [`multiples`] of `a`.
pub(super) fn powers(order: &Lattice, multiples: &IntMatrix, count: usize, run: &Run) -> Result<IntMatrix> {
    let n = order.rank();
    let mut power = order.coordinates(&Int::ONE.into())?.0;
    let mut powers = power.clone();
    for done in 1..count {
        run.allow_result((n * (count - done)) as u64 * (power.max_bits() / 8 + 8))?;
        power = &power * multiples;
        powers = powers.stack(power.clone());
    }
    Ok(powers)
}

/// For each pair `(i, j)`, the product of the element with the coordinates `left[i]` and of `w_j`.
fn products(
    f: &ZPoly,
    order: &Lattice,
    left: &IntMatrix,
    pairs: &[(usize, usize)],
    run: &Run,
) -> Result<IntMatrix> {
    let n = order.rank();
    // Every conjugate of a combination is below 2 to its size.
    let sizes = &order.sizes;
    let size = |rows: &IntMatrix| {
        let terms = rows.rows().flat_map(|row| row.iter().zip(sizes));
        terms.map(|(x, size)| x.bits() + size).max().unwrap_or(0) + u64::from(n.ilog2()) + 1
    };
    let product_size = size(left) + sizes.iter().max().unwrap_or(&0);
    run.reserve((pairs.len() * n) as u64 * if product_size < 56 { 32 } else { 96 + product_size / 4 })?;
    let (mut known, mut modulus) = (IntMatrix::zero(pairs.len(), n), Int::ONE);
    let bound = if product_size <= SHORT.0 { SHORT.1 } else { PRIME_BOUND };
    let mut primes = (0..bound).rev().filter(|&p| is_word_prime(p));
    while modulus.bits() <= product_size + 2 || modulus.bits() <= size(&known) + 2 {
        run.report("multiplying in an order", modulus.bits().min(product_size), product_size)?;
        let Some(p) = primes.next() else { unreachable!("memory ends before the primes do") };
        if let Some(images) = products_modulo(f, order, left, pairs, p) {
            known = images.chinese_remainder(&known, &modulus);
            modulus *= &p.into();
        }
    }
    Ok(known)
}

/// The same modulo `p`, unless that divides a denominator. A product of two polynomials is known by its values at
/// `2 n - 1` points, and its coordinates are linear in those.
fn products_modulo(
    f: &ZPoly,
    order: &Lattice,
    left: &IntMatrix,
    pairs: &[(usize, usize)],
    p: u64,
) -> Option<WordMatrix> {
    let (n, points) = (order.rank(), 2 * order.rank() - 1);
    let inverse = |x: &Int| Some(x.modulo_word(p)).filter(|&x| x != 0).map(|x| word_inverse(x, p));
    let (unscale, to_monic) = (inverse(&order.in_powers.1)?, inverse(f.leading())?);
    let numerators = WordMatrix::reduction(&order.in_powers.0, p);
    let basis =
        WordMatrix::new(n, numerators.entries().iter().map(|&x| word_product(x, unscale, p)).collect(), p);
    let inverse_basis = basis.solve(&WordMatrix::reduction(&IntMatrix::identity(n), p))?;

    // Row `k` of these is `x^k`: modulo `f`, and at the points.
    let x_to_the_n: Vec<u64> =
        f[..n].iter().map(|a| word_product((-a).modulo_word(p), to_monic, p)).collect();
    let (mut remainders, mut values) = (vec![0; n], vec![1; points]);
    remainders[0] = 1;
    for k in 0..points - 1 {
        for j in 0..n {
            let below = if j == 0 { 0 } else { remainders[k * n + j - 1] };
            remainders.push((below + word_product(remainders[k * n + n - 1], x_to_the_n[j], p)) % p);
        }
        (0..points).for_each(|t| values.push(word_product(values[k * points + t], t as u64, p)));
    }
    let right = &basis * &WordMatrix::new(points, values[..n * points].to_vec(), p);
    let left = &WordMatrix::reduction(left, p) * &right;
    let coordinates =
        WordMatrix::new(points, values, p).solve(&(&WordMatrix::new(n, remainders, p) * &inverse_basis))?;

    let mut entries = Vec::with_capacity(pairs.len() * n);
    for batch in pairs.chunks(BATCH) {
        entries.extend((&left.entrywise_products(&right, batch) * &coordinates).entries());
    }
    Some(WordMatrix::new(n, entries, p))
}

//! Lattices whose basis is a lower triangular matrix with a positive diagonal.

use crate::arith::integers::lcm;
use crate::flint::{Int, IntMatrix};
use crate::watch::spend;

/// The least positive `m`, and the integers `x`, for which the combination `x` of the rows is `m vector`.
/// The vector may lack its last entries if they are zero.
pub(crate) fn coordinates(rows: &IntMatrix, vector: &[Int]) -> (Vec<Int>, Int) {
    // The entries from `i` on are coordinates, and those before are what is left of the vector.
    let (mut entries, mut multiple) = (vector.to_vec(), Int::ONE);
    for i in (0..entries.len()).rev() {
        if entries[i].is_zero() {
            continue;
        }
        spend(8 * i as u64);
        let pivot = &rows[i][i];
        let (mut quotient, remainder) = entries[i].div_rem(pivot);
        if !remainder.is_zero() {
            let missing = pivot.div_exact(&pivot.gcd(&remainder));
            entries.iter_mut().chain([&mut multiple]).for_each(|x| *x *= &missing);
            quotient = entries[i].div_exact(pivot);
        }
        let pairs = entries[..i].iter_mut().zip(&rows[i]);
        pairs.filter(|(_, y)| !y.is_zero()).for_each(|(x, y)| x.sub_mul(&quotient, y));
        entries[i] = quotient;
    }
    entries.resize(rows.row_count(), Int::ZERO);
    (entries, multiple)
}

/// Makes the rows a triangular basis of the lattice that they span with `vector`. They already span `modulus` times each
/// unit vector, which bounds the entries.
///
/// FLINT's Hermite form makes no use of a triangle or of zeros: on a diagonal of rank 200 it takes over ten seconds.
pub(crate) fn insert(rows: &mut IntMatrix, vector: &[Int], modulus: &Int) {
    let mut vector = vector.to_vec();
    for i in (0..vector.len()).rev() {
        vector[i].reduce(modulus);
        if vector[i].is_zero() {
            continue;
        }
        spend(8 * i as u64);
        let (quotient, remainder) = vector[i].div_rem(&rows[i][i]);
        if remainder.is_zero() {
            vector[..i].iter_mut().zip(&rows[i]).for_each(|(x, y)| x.sub_mul(&quotient, y));
            continue;
        }
        let (gcd, s, t) = rows[i][i].bezout(&vector[i]);
        let (a, b) = (rows[i][i].div_exact(&gcd), vector[i].div_exact(&gcd));
        for (x, y) in vector[..i].iter_mut().zip(&mut rows[i]) {
            let (rest, pivot) = (&(&a * &*x) - &(&b * &*y), &(&s * &*y) + &(&t * &*x));
            (*x, *y) = (rest.modulo(modulus), pivot.modulo(modulus));
        }
        rows[i][i] = gcd;
    }
}

/// The quotient `left rows^-1`, as a fraction in lowest terms.
pub(crate) fn right_quotient(left: &IntMatrix, rows: &IntMatrix) -> (IntMatrix, Int) {
    let solutions: Vec<_> = left.rows().map(|vector| coordinates(rows, vector)).collect();
    over_one_denominator(rows.row_count(), solutions.iter().map(|(x, multiple)| (&x[..], multiple)))
}

/// The matrix whose rows are these fractions, padded with zeros, and its denominator.
pub(crate) fn over_one_denominator<'a>(
    columns: usize,
    fractions: impl Iterator<Item = (&'a [Int], &'a Int)> + Clone,
) -> (IntMatrix, Int) {
    let common = fractions.clone().fold(Int::ONE, |common, (_, denominator)| lcm(&common, denominator));
    let entries = fractions.flat_map(|(numerators, denominator)| {
        let scale = common.div_exact(denominator);
        (0..columns).map(move |j| numerators.get(j).map_or(Int::ZERO, |x| x * &scale))
    });
    (IntMatrix::new(columns, entries), common)
}

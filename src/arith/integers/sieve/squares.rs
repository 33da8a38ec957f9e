//! From relations to a congruence of squares, by Gaussian elimination modulo 2.

use super::Relation;
use super::base::FactorBase;
use crate::error::Result;
use crate::flint::Int;
use crate::run::Run;

/// A sum of relations: the parities of its exponents, and which relations are in it.
struct Row {
    parities: Vec<u64>,
    members: Vec<u64>,
}

fn flip(bits: &mut [u64], i: usize) {
    bits[i / 64] ^= 1 << (i % 64);
}

impl Row {
    /// The last column that is odd. Those are the sparsest, so eliminating them first fills least.
    fn last_column(&mut self) -> Option<usize> {
        while self.parities.pop_if(|word| *word == 0).is_some() {}
        self.parities.last().map(|word| 64 * (self.parities.len() - 1) + word.ilog2() as usize)
    }

    fn add(&mut self, other: &Self) {
        self.parities.iter_mut().zip(&other.parities).for_each(|(a, b)| *a ^= b);
        self.members.iter_mut().zip(&other.members).for_each(|(a, b)| *a ^= b);
    }
}

/// A proper divisor of `n`, from the first product of relations that is a square and gives one.
pub(super) fn split(n: &Int, base: &FactorBase, relations: &[Relation], run: &Run) -> Result<Option<Int>> {
    let columns = base.primes.len() + 1;
    let mut pivots: Vec<Option<Row>> = (0..columns).map(|_| None).collect();
    'relations: for (i, relation) in relations.iter().enumerate() {
        run.report("combining relations", i as u64, relations.len() as u64)?;
        let mut row = Row { parities: vec![0; columns.div_ceil(64)], members: vec![0; i / 64 + 1] };
        relation.columns.iter().for_each(|&column| flip(&mut row.parities, column as usize));
        flip(&mut row.members, i);
        while let Some(column) = row.last_column() {
            let Some(pivot) = &pivots[column] else {
                pivots[column] = Some(row);
                continue 'relations;
            };
            row.add(pivot);
        }
        let members = (0..=i).filter(|j| row.members[j / 64] >> (j % 64) & 1 == 1).map(|j| &relations[j]);
        let divisor = difference_of_roots(n, base, members).gcd(n);
        if !divisor.is_one() && &divisor != n {
            return Ok(Some(divisor));
        }
    }
    Ok(None)
}

/// `x - y`, where the relations multiply to `x^2 = y^2` modulo `n`.
fn difference_of_roots<'a>(n: &Int, base: &FactorBase, members: impl Iterator<Item = &'a Relation>) -> Int {
    let (mut x, mut y, mut odd) = (Int::ONE, Int::ONE, vec![false; base.primes.len()]);
    for relation in members {
        x = (&x * &relation.root).modulo(n);
        y *= &relation.square_part.into();
        for &column in &relation.columns {
            // The sign has the column after the last prime's.
            if let Some(odd) = odd.get_mut(column as usize)
                && std::mem::replace(odd, !*odd)
            {
                y *= &base.primes[column as usize].into();
            }
        }
        y = y.modulo(n);
    }
    &x - &y
}

//! Stainsby's MaxMin: which products of keys make a triangular basis.
//!
//! Each prime has a counter, and for each count a numerator of that degree: a product of its keys, and
//! at last its whole factor. Raising always the counter of a prime where the product is least makes
//! that least value as great as a monic polynomial's can be.
//!
//! The values come from the tree alone. Where the paths to two primes part at a key `phi`, a polynomial
//! of one's type has at the other the smaller of their two values of `phi`, in proportion to its degree.

use super::decomposition::Local;
use crate::arith::Padic;
use crate::error::{Result, check};
use crate::om::Place;

/// One digit of a prime's counter.
#[derive(Debug)]
pub(super) struct Digit {
    /// The degree of the key, which is the product of the radices below.
    pub degree: usize,
    pub radix: usize,
    pub key: Key,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Key {
    X,
    /// The factor modulo p of a prime that Dedekind's criterion settled.
    Residue,
    Step(usize),
}

impl Digit {
    /// The exponent of the key in the numerator of degree `count`.
    pub fn exponent(&self, count: usize) -> usize {
        count / self.degree % self.radix
    }
}

/// The outcome, which is a basis in product form.
#[derive(Debug)]
pub(super) struct Plan {
    /// The first elements are powers of `y`, until the degree of the factor that takes no part.
    pub idle_degree: usize,
    /// After those, the leaf whose counter is raised after each element.
    pub moves: Vec<usize>,
    /// For each element, the exponent of p in its denominator.
    pub exponents: Vec<i64>,
    /// For each leaf, the digits of its counter, the lowest first. Empty if it takes no part.
    pub digits: Vec<Vec<Digit>>,
}

impl Local {
    /// The plan for the product of the leaves to these exponents, or for the maximal order.
    pub(super) fn max_min(&self, ideal: Option<&[i64]>, zp: &Padic) -> Result<Plan> {
        let (leaves, n) = (&self.tree.leaves, self.field.degree());
        // In the maximal order a prime that meets Dedekind's criterion never gives a denominator.
        let takes_part = |leaf: &usize| ideal.is_some() || leaves[*leaf].place.is_some();
        let mut open: Vec<usize> = (0..leaves.len()).filter(takes_part).collect();
        let idle_degree = n - open.iter().map(|&leaf| self.degree(leaf)).sum::<usize>();
        let digits =
            (0..leaves.len()).map(|leaf| if takes_part(&leaf) { self.counter(leaf) } else { Vec::new() });
        let mut plan = Plan {
            idle_degree,
            moves: Vec::new(),
            exponents: vec![0; idle_degree],
            digits: digits.collect(),
        };

        let mut values: Vec<i64> = (0..leaves.len()).map(|leaf| ideal.map_or(0, |a| -a[leaf])).collect();
        let expected = self.tree.index as i64
            + values.iter().zip(leaves).map(|(v, leaf)| v * leaf.f as i64).sum::<i64>();
        let mut counts = vec![0; leaves.len()];
        let times_e = |values: &[i64], a: usize, b: usize| i128::from(values[a]) * i128::from(leaves[b].e);
        while let Some(&leaf) =
            open.iter().min_by(|&&a, &&b| times_e(&values, a, b).cmp(&times_e(&values, b, a)))
        {
            if plan.moves.len() % 64 == 63 {
                zp.run.report("choosing a basis", plan.exponents.len() as u64, n as u64)?;
            }
            plan.exponents.push(values[leaf].div_euclid(leaves[leaf].e as i64));
            plan.moves.push(leaf);
            self.raise(leaf, counts[leaf], &plan.digits[leaf], &mut values);
            counts[leaf] += 1;
            if counts[leaf] == self.degree(leaf) {
                open.retain(|&other| other != leaf);
            }
        }
        check(
            plan.exponents.iter().sum::<i64>() == expected,
            "the denominators of a basis do not add up to the index",
        )?;
        Ok(plan)
    }

    fn counter(&self, leaf: usize) -> Vec<Digit> {
        let leaf = &self.tree.leaves[leaf];
        let degree = self.tree.roots[leaf.root].degree;
        let of_place = |Place { step, side, part }| {
            let (node, side) = (&self.tree.steps[step].node, &self.tree.steps[step].sides[side]);
            Digit {
                degree: node.key.degree(),
                radix: side.e as usize * side.parts[part].degree,
                key: Key::Step(step),
            }
        };
        let mut digits: Vec<Digit> =
            self.tree.path(leaf).map(of_place).filter(|digit| digit.radix > 1).collect();
        if leaf.place.is_none() {
            digits.push(Digit { degree, radix: leaf.e as usize, key: Key::Residue });
        }
        digits.push(Digit { degree: 1, radix: degree, key: Key::X });
        digits.reverse();
        digits
    }

    /// Updates the values, each in its own prime's units, as a leaf's counter goes up from `count`.
    ///
    /// `y` is taken to have value 0. That is a lower bound, and the index check shows that it is enough.
    fn raise(&self, leaf: usize, count: usize, digits: &[Digit], values: &mut [i64]) {
        let change = |key: Key| {
            let digit = digits.iter().find(|digit| digit.key == key);
            digit.map_or(0, |digit| digit.exponent(count + 1) as i64 - digit.exponent(count) as i64)
        };
        values[leaf] += change(Key::Residue);
        // The change in degree of the keys below the current step, the whole factor among them.
        let mut deeper = if count + 1 == self.degree(leaf) { count as i64 + 1 } else { 0 };
        let mut inner = 0..0;
        for place in self.tree.path(&self.tree.leaves[leaf]) {
            let (step, own) = (&self.tree.steps[place.step], change(Key::Step(place.step)));
            let (degree, ramification) = (step.node.key.degree() as i64, step.node.level.scale.ramification);
            for (i, side) in step.sides.iter().enumerate().filter(|_| own != 0 || deeper != 0) {
                let flatter = &step.sides[i.max(place.side)];
                for other in side.parts.iter().flat_map(|part| part.leaves.clone()) {
                    let units = self.tree.leaves[other].e as i64 / ramification;
                    values[other] += own * side.h * (units / side.e);
                    if !inner.contains(&other) {
                        values[other] += deeper / degree * units / flatter.e * flatter.h;
                    }
                }
            }
            deeper += own * degree;
            let (first, last) =
                (&step.sides[0].parts[0], step.sides.iter().flat_map(|side| &side.parts).next_back());
            inner = first.leaves.start..last.unwrap_or(first).leaves.end;
        }
    }
}

//! Stainsby's MaxMin: which products of keys make a triangular basis.
//!
//! Each prime has a counter, and for each count a numerator of that degree: a product of its keys, and
//! at last its whole factor. Raising always the counter of a prime where the product is least makes
//! that least valuation as great as it can be for the leading coefficient.
//!
//! The valuations come from the tree alone. Where the paths to two primes part at a key `phi`, a polynomial
//! of one's type has at the other the smaller of their two values of `phi`, in proportion to its degree.
//!
//! A prime at infinity contributes its keys `phi` as `theta^deg(phi) phi(1 / theta)`, which are units at the
//! integral roots, and `theta` itself for its first key. Each degree of the product then costs a pole.

use super::chart::ChartData;
use super::decomposed::Local;
use super::model::Variable;
use crate::arith::Polynomial;
use crate::base::Base;
use crate::error::{Result, check};
use crate::om::Position;

/// How many elements are planned between two reports of progress.
const BETWEEN_REPORTS: usize = 64;

/// A basis of the maximal order or of a fractional ideal, in product form.
///
/// Element `i` has degree `i`. Its coordinate on the equation order's element `i` is `pi^(-exponent(i))`.
#[derive(Debug)]
pub(crate) struct BasisPlan {
    pub(super) counters: Vec<Counter>,
    /// The counter that is raised after each element.
    pub(super) moves: Vec<usize>,
    pub(super) exponents: Vec<i64>,
    /// The exponent of the least power of `pi` in the ideal. Elements matter only modulo that.
    pub(super) precision: i64,
}

#[derive(Debug)]
pub(super) struct Counter {
    /// A chart and a leaf. `None` stands for all the primes that Dedekind's criterion settled, in a basis of the
    /// maximal order: they give no denominator, and count as one unramified prime.
    pub prime: Option<(usize, usize)>,
    /// The count at which the numerator is the whole factor.
    pub degree: usize,
    /// The lowest first.
    pub wheels: Vec<Wheel>,
}

/// One place of a counter, which counts in mixed radix.
#[derive(Debug)]
pub(super) struct Wheel {
    /// The degree of the key, which is the product of the radices below.
    pub degree: usize,
    pub radix: usize,
    pub key: Key,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Key {
    /// It is taken to be a unit at the integral roots. That is a lower bound, and the check on the index shows
    /// that it is enough.
    Theta,
    /// The factor modulo `pi` of a prime that Dedekind's criterion settled.
    First,
    Step(usize),
}

impl BasisPlan {
    pub fn exponent(&self, i: usize) -> i64 {
        self.exponents[i]
    }

    /// The precision of element `i` times its denominator. If that is not positive, the element is a
    /// multiple of the equation order's own.
    pub(super) fn numerator_precision(&self, i: usize) -> i64 {
        if i == 0 { 0 } else { self.exponents[i] + self.precision }
    }
}

impl Wheel {
    /// The exponent of the key in the numerator of degree `count`.
    pub fn exponent(&self, count: usize) -> usize {
        count / self.degree % self.radix
    }
}

impl Counter {
    fn of_leaf<P: Polynomial>(charts: &[ChartData<P>], chart: usize, position: usize) -> Self {
        let (tree, is_inverted) = (&charts[chart].tree, charts[chart].variable == Variable::Inverse);
        let (leaf, first) = (&tree.leaves[position], |key| if is_inverted { Key::Theta } else { key });
        let of_step = |Position { step, side, part }| {
            let (node, side) = (&tree.steps[step].node, &tree.steps[step].sides[side]);
            let key =
                if tree.steps[step].parent.is_none() { first(Key::Step(step)) } else { Key::Step(step) };
            Wheel { degree: node.key.degree(), radix: side.segment.e as usize * side.parts[part].degree, key }
        };
        let (mut wheels, degree) =
            (tree.path(leaf).map(of_step).collect::<Vec<_>>(), tree.modulo_pi[leaf.origin].degree);
        if leaf.position.is_none() {
            wheels.push(Wheel { degree, radix: leaf.e as usize, key: first(Key::First) });
        }
        wheels.push(Wheel { degree: 1, radix: degree, key: Key::Theta });
        wheels.retain(|wheel| wheel.radix > 1);
        wheels.reverse();
        Self { prime: Some((chart, position)), degree: leaf.degree(), wheels }
    }

    /// The exponent of a key in the numerator of degree `count`.
    pub fn exponent(&self, key: Key, count: usize) -> usize {
        self.wheels.iter().find(|wheel| wheel.key == key).map_or(0, |wheel| wheel.exponent(count))
    }

    /// The valuation of the leading coefficient of the numerator of degree `count`.
    pub fn leading_valuation<P: Polynomial>(&self, count: usize, charts: &[ChartData<P>]) -> i64 {
        let Some((chart, leaf)) = self.prime else { return 0 };
        let (pole, e) = (charts[chart].pole(leaf), charts[chart].tree.leaves[leaf].e as i64);
        if pole == 0 { 0 } else { (count - self.exponent(Key::Theta, count)) as i64 * pole / e }
    }

    /// Updates the values at the leaves of its chart, each in its own units, as it goes up from `count`.
    fn raise<P: Polynomial>(&self, count: usize, leaf: usize, chart: &ChartData<P>, values: &mut [i64]) {
        let (tree, change) =
            (&chart.tree, |key| self.exponent(key, count + 1) as i64 - self.exponent(key, count) as i64);
        values[leaf] += change(Key::First);
        // The change in degree of the keys below the current step, the whole factor among them.
        let mut deeper = if count + 1 == self.degree { self.degree as i64 } else { 0 };
        let mut inner = 0..0;
        for position in tree.path(&tree.leaves[leaf]) {
            let (step, own) = (&tree.steps[position.step], change(Key::Step(position.step)));
            let (degree, ramification) = (step.node.key.degree() as i64, step.node.level.scale.ramification);
            for (i, side) in step.sides.iter().enumerate().filter(|_| own != 0 || deeper != 0) {
                let flatter = step.sides[i.max(position.side)].segment;
                for other in side.parts.iter().flat_map(|part| part.leaves.clone()) {
                    let units = tree.leaves[other].e as i64 / ramification;
                    values[other] += own * side.segment.h * (units / side.segment.e);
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

impl<P: Polynomial, B: Base<Poly = P>> Local<'_, B> {
    /// The plan for the product of the primes to the exponents `ideal`, or for the maximal order.
    pub fn basis(&self, ideal: Option<&[i64]>) -> Result<BasisPlan> {
        let (charts, model) = (&self.decomposed.charts, &self.decomposed.model);
        // The valuation of the numerator less the ideal's exponent, by chart and leaf.
        let mut values: Vec<Vec<i64>> = charts.iter().map(|chart| vec![0; chart.tree.leaves.len()]).collect();
        let mut expected = self.decomposed.index() as i64;
        if let Some(ideal) = ideal {
            self.check_exponents(ideal)?;
            for (prime, (&(chart, leaf), exponent)) in self.decomposed.primes.iter().zip(ideal).enumerate() {
                values[chart][leaf] = -exponent;
                expected -= exponent * self.decomposed.f(prime) as i64;
            }
        }
        let counters = self.counters(ideal.is_none());
        let (mut open, mut counts) = ((0..counters.len()).collect::<Vec<_>>(), vec![0; counters.len()]);
        let (mut moves, mut exponents) = (Vec::with_capacity(model.degree), Vec::with_capacity(model.degree));
        // The valuation of the numerator's leading coefficient.
        let mut leading = 0;
        loop {
            let valuation = |i: usize| {
                counters[i].prime.map_or((0, 1), |(chart, leaf)| {
                    (values[chart][leaf], charts[chart].tree.leaves[leaf].e as i64)
                })
            };
            let times_e = |a: usize, b: usize| i128::from(valuation(a).0) * i128::from(valuation(b).1);
            let Some(&least) = open.iter().min_by(|&&a, &&b| times_e(a, b).cmp(&times_e(b, a))) else {
                break;
            };
            if (moves.len() + 1) % BETWEEN_REPORTS == 0 {
                self.base.run().report("choosing a basis", moves.len() as u64, model.degree as u64)?;
            }
            let horner_leading = if moves.is_empty() { 0 } else { model.leading_valuation };
            exponents.push(valuation(least).0.div_euclid(valuation(least).1) - leading + horner_leading);
            moves.push(least);

            let (counter, count) = (&counters[least], counts[least]);
            if let Some((chart, leaf)) = counter.prime {
                counter.raise(count, leaf, &charts[chart], &mut values[chart]);
            }
            if let (true, Some(chart), Some(values)) = (self.has_poles(), charts.last(), values.last_mut()) {
                values.iter_mut().enumerate().for_each(|(leaf, value)| *value -= chart.pole(leaf));
                leading +=
                    counter.leading_valuation(count + 1, charts) - counter.leading_valuation(count, charts);
            }
            counts[least] += 1;
            if counts[least] == counter.degree {
                open.retain(|&other| other != least);
            }
        }
        check(
            exponents.iter().sum::<i64>() == expected,
            "the denominators of a basis do not add up to the index",
        )?;
        let precision = ideal.map_or(0, |ideal| self.precision_for(ideal.iter().copied()));
        Ok(BasisPlan { counters, moves, exponents, precision })
    }

    /// MaxMin breaks ties by an order in which every cluster of roots is an interval. The integral roots are
    /// one with all roots up to any size, so those at infinity come first, and they start with the largest.
    fn counters(&self, merge_regular: bool) -> Vec<Counter> {
        let (charts, mut counters) = (&self.decomposed.charts, Vec::new());
        for (position, chart) in charts.iter().enumerate().rev() {
            let leaves = &chart.tree.leaves;
            let is_merged = |leaf: &usize| {
                merge_regular && chart.variable == Variable::Theta && leaves[*leaf].position.is_none()
            };
            if let degree @ 1.. = (0..leaves.len()).filter(is_merged).map(|leaf| leaves[leaf].degree()).sum()
            {
                counters.push(Counter { prime: None, degree, wheels: Vec::new() });
            }
            let apart = (0..leaves.len()).filter(|leaf| !is_merged(leaf));
            counters.extend(apart.map(|leaf| Counter::of_leaf(charts, position, leaf)));
        }
        counters
    }
}

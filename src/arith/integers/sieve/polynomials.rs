//! Sieving the polynomials `g = A x^2 + B x + C` of one `A`, for which `(2 A x + B)^2 - k n = 4 A g`.

use super::Relation;
use super::base::FactorBase;
use crate::arith::integers::inverse_of_odd;
use crate::error::Result;
use crate::flint::Int;
use crate::flint::number_theory::word_inverse;
use crate::run::Run;

/// Primes below this are not sieved: they cost the most and tell the least.
const SKIPPED: u32 = 40;
/// The bits that a candidate may lack beside its large prime, for those primes and for rounding.
const SLACK: u64 = 10;
/// A byte of the sieve starts so that it reaches this bit where the value is a candidate.
const MARK: u8 = 0x80;

/// The relations of the `A` whose primes are at the positions `lead`, each with its large prime or 1.
pub(super) fn sieve(base: &FactorBase, lead: &[usize], run: &Run) -> Result<Vec<(Relation, u64)>> {
    let mut family = Family::new(base, lead);
    let value_bits = base.multiple.bits() / 2 + u64::from(base.length.ilog2()) - 2;
    let threshold = value_bits - u64::from(base.large_bound().ilog2()) - SLACK;
    let (mut bytes, mut relations) = (vec![0; base.length], Vec::new());
    for step in 0..1usize << (lead.len() - 1) {
        run.checkpoint()?;
        if step > 0 {
            family.advance(step);
        }
        bytes.fill(MARK - threshold as u8);
        family.add_logarithms(&mut bytes);
        for (start, chunk) in (0..).step_by(64).zip(bytes.chunks_exact(64)) {
            if chunk.iter().fold(0, |all, byte| all | byte) >= MARK {
                let candidates = (start..).zip(chunk).filter(|(_, byte)| **byte >= MARK);
                relations.extend(candidates.filter_map(|(position, _)| family.relation(position)));
            }
        }
    }
    Ok(relations)
}

/// One `A`, and one of its `B = +-B_1 +- ... + B_s`, made odd.
struct Family<'a> {
    base: &'a FactorBase,
    lead: &'a [usize],
    a: Int,
    b: Int,
    /// Each `2 B_l`, and how far adding it moves the roots back.
    terms: Vec<(Int, Vec<u32>)>,
    /// The first positions in the sieve at which each prime divides `g`.
    roots: [Vec<u32>; 2],
    /// These are 0 for the primes that are not sieved.
    logarithms: Vec<u8>,
    /// Each prime's inverse modulo 2^32, which maps its multiples to small numbers.
    inverses: Vec<u32>,
}

impl<'a> Family<'a> {
    fn new(base: &'a FactorBase, lead: &'a [usize]) -> Self {
        let a = lead.iter().fold(Int::ONE, |a, &i| &a * &base.primes[i].into());
        let (mut b, mut terms) = (Int::ZERO, Vec::new());
        for &i in lead {
            let q = u64::from(base.primes[i]);
            let others = a.div_exact(&q.into());
            let term =
                &others * &(u64::from(base.roots[i]) * word_inverse(others.modulo_word(q), q) % q).into();
            b += &term;
            terms.push((term.shift_left(1), vec![0; base.primes.len()]));
        }
        if !b.bit(0) {
            b += &a;
        }
        let mut roots = [vec![0; base.primes.len()], vec![0; base.primes.len()]];
        let mut logarithms = vec![0; base.primes.len()];
        for i in (1..base.primes.len()).filter(|i| !lead.contains(i)) {
            let (p, root) = (u64::from(base.primes[i]), u64::from(base.roots[i]));
            let inverse = word_inverse(2 * a.modulo_word(p) % p, p);
            terms.iter_mut().for_each(|(term, moves)| moves[i] = (term.modulo_word(p) * inverse % p) as u32);
            let minus_b = p - b.modulo_word(p);
            for (list, root) in roots.iter_mut().zip([root, p - root]) {
                list[i] = (((minus_b + root) * inverse + base.length as u64 / 2) % p) as u32;
            }
            if p >= SKIPPED.into() {
                logarithms[i] = ((p * p).ilog2().div_ceil(2)) as u8;
            }
        }
        let inverses = base.primes.iter().map(|&p| inverse_of_odd(u64::from(p | 1)) as u32).collect();
        Self { base, lead, a, b, terms, roots, logarithms, inverses }
    }

    /// Changes one sign in `B`, by a Gray code.
    fn advance(&mut self, step: usize) {
        let (term, moves) = &self.terms[step.trailing_zeros() as usize];
        let subtracts = step >> step.trailing_zeros() & 2 == 0;
        self.b = if subtracts { &self.b - term } else { &self.b + term };
        for list in &mut self.roots {
            for ((root, &back), &p) in list.iter_mut().zip(moves).zip(&self.base.primes) {
                let moved = (*root + if subtracts { back } else { p - back }) as i32 - p as i32;
                *root = (moved + (moved >> 31 & p as i32)) as u32;
            }
        }
    }

    fn add_logarithms(&self, bytes: &mut [u8]) {
        let roots = self.roots[0].iter().zip(&self.roots[1]);
        for ((&p, &logarithm), (&first, &second)) in self.base.primes.iter().zip(&self.logarithms).zip(roots)
        {
            if logarithm == 0 {
                continue;
            }
            let (mut low, mut high) = (first.min(second) as usize, first.max(second) as usize);
            while high < bytes.len() {
                bytes[high] = bytes[high].wrapping_add(logarithm);
                bytes[low] = bytes[low].wrapping_add(logarithm);
                (low, high) = (low + p as usize, high + p as usize);
            }
            if let Some(byte) = bytes.get_mut(low) {
                *byte = byte.wrapping_add(logarithm);
            }
        }
    }

    /// The relation at a position, with its large prime or 1.
    fn relation(&self, position: u32) -> Option<(Relation, u64)> {
        let base = self.base;
        let x = Int::from(2 * i64::from(position) - base.length as i64);
        let root = &(&self.a * &x) + &self.b;
        let mut rest = (&(&root * &root) - &base.multiple).div_exact(&self.a);
        let mut columns: Vec<_> = self.lead.iter().map(|&i| i as u32).collect();
        if rest.is_negative() {
            rest.negate();
            columns.push(base.primes.len() as u32);
        }
        let twos = rest.trailing_zeros()?;
        rest.shift_right(twos);
        columns.extend(std::iter::repeat_n(0, twos as usize));
        let lists = base.primes.iter().zip(&self.inverses).zip(self.roots[0].iter().zip(&self.roots[1]));
        // A multiple gives its quotient, which is below the length. Little else does.
        let may_divide = lists.enumerate().skip(1).filter(|(_, ((p, inverse), (first, second)))| {
            let quotient = |root: u32| (position + **p - root).wrapping_mul(**inverse);
            quotient(**first).min(quotient(**second)) < base.length as u32
        });
        for i in may_divide.map(|(i, _)| i).chain(self.lead.iter().copied()) {
            while rest.modulo_word(base.primes[i].into()) == 0 {
                rest = rest.div_exact(&base.primes[i].into());
                columns.push(i as u32);
            }
        }
        let large = rest.to_u64().filter(|&large| large <= base.large_bound())?;
        Some((Relation { root, columns, square_part: 1 }, large))
    }
}

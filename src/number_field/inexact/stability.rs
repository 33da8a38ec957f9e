//! What all lifts of an inexact polynomial share with the one that was decomposed.
//!
//! Let f be that one, primitive over `Z_p`, and `f + delta` another. A prime has its root `z`, which is `theta` or
//! `1 / theta`, whichever is integral, and there `f = F G` with its irreducible factor `F`.
//!
//! **The shape.** Each side in the tree of types is a valuation `mu` on polynomials: the least value on a
//! [disc](Disc) around the roots that belong to it. If `mu(delta) > mu(f)`, both polynomials have the same residual
//! polynomial there. So a simple factor of that is an irreducible factor of both, with the same `e` and `f`. The
//! least `mu(delta)` is the least `N_j + j mu(z)`, where `N_j` is the precision of the coefficient of `z^j`.
//!
//! **The digits.** Let `(F + D) G'` be the other lift. At the root, `D G' = delta`, and `G'` has the value of `G`.
//! So the value of `D` is at least that of `delta` less that of the cofactor. Its degree is below that of `F`, so
//! the prime's type says which power of p divides it.
//!
//! For a monic f that is known modulo `p^N`, with `d = v(disc f)`, these give `mu(f) <= d` and a loss of at most
//! `d / 2` digits. Both are usually far smaller.

use crate::arith::{Padic, div_ceil};
use crate::error::Result;
use crate::flint::ZPoly;
use crate::local::Local;
use crate::om::{Position, Tree};
use crate::watch::spend;

/// The valuation `mu` of a side, in units of `1 / ramification`.
#[derive(Clone, Copy)]
struct Disc {
    /// `mu(f)`.
    value: i64,
    /// `mu` of the side's key.
    key_value: i64,
    key_degree: i64,
    ramification: i64,
}

impl Disc {
    /// Gauss's valuation, whose residual polynomial is f modulo p.
    const UNIT: Self = Self { value: 0, key_value: 0, key_degree: 1, ramification: 1 };

    fn of_side(tree: &Tree<ZPoly>, step: usize, side: usize) -> Self {
        let (node, segment) = (&tree.steps[step].node, tree.steps[step].sides[side].segment);
        let (key_degree, ramification) =
            (node.key.degree() as i64, node.level.scale.ramification * segment.e);
        Self { value: segment.value(), key_value: segment.h, key_degree, ramification }
    }

    /// The first disc in which a leaf's factor is alone.
    fn isolating(tree: &Tree<ZPoly>, leaf: usize) -> Self {
        let leaf = tree.leaves[leaf];
        let Some(Position { step, side, .. }) = leaf.position else {
            // Dedekind's criterion has settled it: the polygon is Eisenstein's, or there is no need of one.
            let (e, key_degree) = (leaf.e as i64, leaf.f as i64);
            return if e == 1 {
                Self::UNIT
            } else {
                Self { value: e, key_value: 1, key_degree, ramification: e }
            };
        };
        // A steepest side of length 1 only shows how good the key happens to be. The next side parts it from the rest.
        let sides = &tree.steps[step].sides;
        let is_lone = side == 0 && sides.len() > 1 && sides[0].segment.end().0 == 1;
        Self::of_side(tree, step, side + usize::from(is_lone))
    }

    /// The first disc in which the roots of a leaf are seen not to lie in `Q_p`, for a leaf of degree 2 or more.
    fn leaving_the_base(tree: &Tree<ZPoly>, leaf: usize) -> Self {
        if tree.modulo_pi[tree.leaves[leaf].origin].degree > 1 {
            return Self::UNIT;
        }
        let grows = |at: &Position| {
            let side = &tree.steps[at.step].sides[at.side];
            side.segment.e > 1 || side.parts[at.part].degree > 1
        };
        match tree.path(&tree.leaves[leaf]).filter(grows).last() {
            Some(Position { step, side, .. }) => Self::of_side(tree, step, side),
            None => Self::isolating(tree, leaf),
        }
    }
}

/// The lifts of a polynomial, seen from the decomposition of one.
pub(super) struct Lifts<'a, 'r> {
    pub local: &'a Local<'a, Padic<'r>>,
    /// Each inexact coefficient's degree, and its precision in the primitive lift. There is at least one.
    pub errors: &'a [(usize, i64)],
    /// The valuation of `theta` at each prime. `None` is infinite.
    pub root_values: &'a [Option<i64>],
}

impl Lifts<'_, '_> {
    /// Whether every lift has an irreducible factor that stands where this prime's does.
    pub fn keep_factor(&self, prime: usize) -> bool {
        let (chart, leaf) = self.local.chart_of(prime);
        self.agree_on(Disc::isolating(chart.tree(), leaf), prime)
    }

    /// Whether no lift has a root in `Q_p` in place of those of this prime, whose degree is 2 or more.
    pub fn gain_no_root(&self, prime: usize) -> bool {
        let (chart, leaf) = self.local.chart_of(prime);
        self.agree_on(Disc::leaving_the_base(chart.tree(), leaf), prime)
    }

    /// Whether `mu(delta) > mu(f)` on a disc that holds this prime's root.
    fn agree_on(&self, disc: Disc, prime: usize) -> bool {
        let [value, key_value, key_degree, ramification, e] =
            [disc.value, disc.key_value, disc.key_degree, disc.ramification, self.e(prime)].map(i128::from);
        // `mu(z)` is the value of the root, unless the disc also holds 0. Then it is the radius.
        let (unit, radius) = (ramification * key_degree * e, key_value * e);
        let of_z =
            self.value_of_z(prime).map_or(radius, |v| radius.min(i128::from(v) * ramification * key_degree));
        self.errors_in_z(prime).all(|(j, precision)| precision * unit + j * of_z > value * key_degree * e)
    }

    /// The least value of `delta` at the prime, less that of the cofactor.
    fn value_of_change(&self, prime: usize) -> Result<i64> {
        let (chart, leaf) = self.local.chart_of(prime);
        let (e, of_z) = (i128::from(self.e(prime)), self.value_of_z(prime).map(i128::from));
        let term = |(j, precision)| Some(precision * e + if j == 0 { 0 } else { j * of_z? });
        let least = self.errors_in_z(prime).filter_map(term).fold(i128::from(i64::MAX / 2), i128::min);
        Ok(least as i64 - chart.complete_type(leaf)?.cofactor)
    }

    /// The digits that all lifts share of the factor that is monic in `z`, for a prime whose factor they keep.
    fn monic_digits(&self, prime: usize) -> Result<i64> {
        let (chart, leaf) = self.local.chart_of(prime);
        Ok(chart.complete_type(leaf)?.level.scale.content_of(self.value_of_change(prime)?))
    }

    /// The absolute precision of the root of a linear factor that all lifts keep.
    pub fn root_digits(&self, prime: usize) -> Result<i64> {
        Ok(self.monic_digits(prime)? - 2 * self.leading_valuation(prime))
    }

    /// The digits that all lifts share of each prime's normalised factor, if they keep them all.
    pub fn factor_digits(&self) -> Result<Vec<i64>> {
        let primes = 0..self.root_values.len();
        let own = primes.clone().map(|prime| self.monic_digits(prime)).collect::<Result<Vec<_>>>()?;
        let branches: Vec<_> = primes.clone().map(|prime| self.branch(prime)).collect();
        let whole = self.errors.iter().map(|&(_, precision)| precision).min().unwrap_or(i64::MAX);
        let digits = |prime: usize| {
            // By Hensel's lemma the product of a branch loses no digit, and a factor is what the others leave of it.
            spend(own.len() as u64);
            let shares_branch = |&other: &usize| other != prime && branches[other] == branches[prime];
            let left = primes.clone().filter(shares_branch).map(|other| own[other]).fold(whole, i64::min);
            self.normalised_digits(prime, own[prime].max(left))
        };
        primes.clone().map(digits).collect()
    }

    /// The digits of a normalised factor, from those of the factor that is monic in `z`.
    ///
    /// At infinity it is the reverse of that, over the unit in its constant term.
    fn normalised_digits(&self, prime: usize, monic: i64) -> Result<i64> {
        let mut of_unit = monic - self.leading_valuation(prime);
        let (chart, leaf) = self.local.chart_of(prime);
        if chart.is_inverted() && chart.tree().leaves[leaf].degree() > 1 {
            // `D / F` is at least as small at 0 as on the prime's disc, since `D` has the lower degree.
            let (disc, e) = (Disc::isolating(chart.tree(), leaf), self.e(prime));
            let of_f = (i128::from(disc.value) * i128::from(e) / i128::from(disc.ramification)) as i64;
            of_unit = of_unit
                .max(div_ceil(self.value_of_change(prime)? + chart.complete_type(leaf)?.cofactor - of_f, e));
        }
        Ok(monic.min(of_unit))
    }

    /// The exponent of p in the leading coefficient of the prime's primitive factor.
    fn leading_valuation(&self, prime: usize) -> i64 {
        self.root_values[prime].map_or(0, |v| (-v).max(0) * self.local.decomposed.f(prime) as i64)
    }

    /// What the primes that share an irreducible factor modulo p have in common, and no others.
    fn branch(&self, prime: usize) -> (bool, usize, usize) {
        let (chart, leaf) = self.local.chart_of(prime);
        let leaf = chart.tree().leaves[leaf];
        (chart.is_inverted(), leaf.origin, if leaf.position.is_some() { 0 } else { leaf.factor })
    }

    fn e(&self, prime: usize) -> i64 {
        self.local.decomposed.e(prime) as i64
    }

    fn value_of_z(&self, prime: usize) -> Option<i64> {
        self.root_values[prime].map(i64::abs)
    }

    /// The degree in `z` and the precision of each inexact coefficient.
    fn errors_in_z(&self, prime: usize) -> impl Iterator<Item = (i128, i128)> {
        spend(8 * self.errors.len() as u64);
        let (is_inverted, n) = (self.local.chart_of(prime).0.is_inverted(), self.local.f.degree());
        self.errors
            .iter()
            .map(move |&(j, precision)| (if is_inverted { n - j } else { j } as i128, precision.into()))
    }
}

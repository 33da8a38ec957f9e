//! The prescribed tree as numbers alone, and what follows from them: the index and the precision.
//!
//! No polygon is involved, so the results are a check on the engine.

use std::collections::HashMap;

use super::spec::{LevelSpec, TypeSpec};
use crate::error::Result;
use crate::run::{Run, within};

/// A bound on degrees and precisions whatever the limits are. It keeps every value within `i64`.
const LARGEST: u64 = 1 << 30;

/// A level of one or more types.
pub(super) struct Vertex {
    pub spec: LevelSpec,
    pub parent: usize,
    pub children: Vec<usize>,
    /// The first type that has this level, from 1, and the level's order.
    pub origin: (usize, usize),
    /// The products of `e` and of `f` up to here.
    pub ramification: i64,
    pub residue_degree: i64,
    /// The whole value of this level's key, where p has the value `ramification`.
    pub value: i64,
}

pub(super) struct Plan {
    /// A vertex comes after its parent. The first is no level: it stands below all those of order 0.
    pub vertices: Vec<Vertex>,
    /// The last level of each type.
    pub leaves: Vec<usize>,
    pub degree: usize,
}

impl Vertex {
    /// The degree of a representative.
    pub fn degree(&self) -> i64 {
        self.ramification * self.residue_degree
    }

    /// The value of a representative.
    pub fn cut(&self) -> i64 {
        (self.spec.e * self.spec.f) as i64 * self.value
    }

    /// The digits that make a polynomial a representative.
    pub fn digits(&self) -> i64 {
        self.cut() / self.ramification + 1
    }
}

impl Plan {
    pub fn new(types: &[TypeSpec], run: &Run) -> Result<Self> {
        let spec = TypeSpec::new(1).levels[0];
        let (children, origin) = (Vec::new(), (0, 0));
        let root = Vertex { spec, parent: 0, children, origin, ramification: 1, residue_degree: 1, value: 0 };
        let mut plan = Self { vertices: vec![root], leaves: Vec::new(), degree: 0 };
        let mut shared = HashMap::new();
        for (number, wanted) in (1..).zip(types) {
            run.checkpoint()?;
            wanted.validate(number)?;
            let degree = wanted.levels.iter().fold(1u64, |n, it| n.saturating_mul(it.e).saturating_mul(it.f));
            let total = degree.saturating_add(plan.degree as u64);
            within("the degree", total, run.limits().degree.min(LARGEST))?;
            let mut at = 0;
            for (order, &spec) in wanted.levels.iter().enumerate() {
                let (parent, is_last) = (at, order + 1 == wanted.levels.len());
                at = plan.vertices.len();
                if !is_last {
                    at = *shared.entry((parent, spec)).or_insert(at);
                }
                if at == plan.vertices.len() {
                    plan.add(parent, spec, (number, order), run)?;
                }
            }
            plan.leaves.push(at);
            plan.degree = total as usize;
        }
        Ok(plan)
    }

    fn add(&mut self, parent: usize, spec: LevelSpec, origin: (usize, usize), run: &Run) -> Result<()> {
        let (position, below) = (self.vertices.len(), &mut self.vertices[parent]);
        let value = i128::from(spec.h) + i128::from(spec.e) * i128::from(below.cut());
        allow_digits(value * i128::from(spec.f) / i128::from(below.ramification) + 1, run)?;
        below.children.push(position);
        let (ramification, residue_degree) =
            (below.ramification * spec.e as i64, below.residue_degree * spec.f as i64);
        let (children, value) = (Vec::new(), value as i64);
        self.vertices.push(Vertex { spec, parent, children, origin, ramification, residue_degree, value });
        Ok(())
    }

    /// The index of any polynomial that has these types, and a precision `N` such that all monic
    /// polynomials have them that agree modulo `p^N` with a product of their representatives.
    ///
    /// The index of a product is that of the factors plus the valuations of their resultants.
    /// `p^N` has a greater value than the product at every level of the tree, so adding a multiple
    /// of it changes no residual polynomial.
    pub fn index_and_precision(&self, run: &Run) -> Result<(u64, i64)> {
        let cofactors = self.cofactors();
        let (mut twice_index, mut digits) = (0, 1);
        for &leaf in &self.leaves {
            let (vertex, cofactor) = (&self.vertices[leaf], cofactors[leaf]);
            twice_index += self.twice_own_index(leaf) + i128::from(vertex.residue_degree) * cofactor;
            digits = digits.max((cofactor + i128::from(vertex.cut())) / i128::from(vertex.ramification) + 1);
        }
        allow_digits(digits, run)?;
        Ok(((twice_index / 2) as u64, digits as i64))
    }

    /// For an irreducible polynomial of degree `n`, twice the index is `n (mu - 1 + 1 / e)`, where
    /// `mu` is the sum of `(n / m_j - 1) h_j / (e_1 ... e_j)` and `m_j` is the degree of key `j`.
    fn twice_own_index(&self, leaf: usize) -> i128 {
        let n = self.vertices[leaf].degree();
        let levels = std::iter::successors(Some(&self.vertices[leaf]), |it| {
            (it.parent != 0).then(|| &self.vertices[it.parent])
        });
        let terms = levels.map(|it| {
            let weight = (n / self.vertices[it.parent].degree() - 1) * (n / it.ramification);
            i128::from(weight) * i128::from(it.spec.h)
        });
        terms.sum::<i128>() - i128::from(n - self.vertices[leaf].residue_degree)
    }

    /// For each vertex, the value at its roots of the product of all the factors that are not its own.
    ///
    /// Where a factor `g` parts from a root, at the key `phi`, it has `deg g / deg phi` times the
    /// lesser of the two values of `phi`.
    fn cofactors(&self) -> Vec<i128> {
        let mut degrees = vec![0; self.vertices.len()];
        for (i, vertex) in self.vertices.iter().enumerate().skip(1).rev() {
            if vertex.children.is_empty() {
                degrees[i] = vertex.degree();
            }
            degrees[vertex.parent] += degrees[i];
        }
        let mut cofactors = vec![0; self.vertices.len()];
        for (i, vertex) in self.vertices.iter().enumerate() {
            let slope = |child: usize| {
                (i128::from(self.vertices[child].value), i128::from(self.vertices[child].spec.e))
            };
            let mut children = vertex.children.clone();
            children.sort_by(|&a, &b| (slope(a).0 * slope(b).1).cmp(&(slope(b).0 * slope(a).1)));
            let (mut flatter, mut steeper) = (cofactors[i], i128::from(degrees[i] / vertex.degree()));
            for child in children {
                let ((h, e), width) = (slope(child), i128::from(degrees[child] / vertex.degree()));
                steeper -= width;
                cofactors[child] = e * flatter + steeper * h;
                flatter += width / e * h;
            }
        }
        cofactors
    }
}

fn allow_digits(digits: i128, run: &Run) -> Result<()> {
    let digits = u64::try_from(digits).unwrap_or(u64::MAX);
    within("the p-adic precision in digits", digits, run.limits().precision.min(LARGEST))
}

//! The engine's tree, translated to the paper's terms and numbered depth first.

use std::ops::Range;

use super::notation::{Expression, Legend, Notation};
use super::points::{Point, Points, Surveyor};
use crate::arith::{Polynomial, gcd};
use crate::base::{Base, ResidualPoly};
use crate::error::{Result, check};

use crate::local::Local;

use crate::om::{Part, Position, Step, Tree};

pub(super) struct Record {
    pub legend: Legend,
    pub polynomial: Expression,
    pub degree: usize,
    pub index: u64,
    pub rescaling: Option<Rescaling>,
    /// The factors modulo p.
    pub roots: Vec<Branch>,
    /// Depth first.
    pub nodes: Vec<Node>,
    /// `(e, f)`, in the decomposition's order.
    pub primes: Vec<(u64, u64)>,
}

/// The tree is that of `polynomial`, whose root is `p^exponent theta` and whose index is greater by `excess`.
pub(super) struct Rescaling {
    pub exponent: i64,
    pub polynomial: Option<Expression>,
    pub excess: i64,
}

/// An irreducible factor modulo p or of a residual polynomial, and what becomes of it.
pub(super) struct Branch {
    /// A residual one is in `y`, and its coefficients are in `z`.
    pub factor: Expression,
    pub degree: usize,
    pub multiplicity: usize,
    /// The side whose residual polynomial it divides.
    pub side: usize,
    pub target: Target,
}

#[derive(Clone, Copy)]
pub(super) enum Target {
    Prime(usize),
    Node(usize),
}

pub(super) struct Node {
    pub parent: Option<usize>,
    /// The order of the polygon, from 1.
    pub level: usize,
    pub key: Expression,
    pub choice: KeyChoice,
    /// The polygon has only the sides that are steeper than `-cut`. It is positive after a refinement.
    pub cut: i64,
    /// The value of p.
    pub ramification: i64,
    /// The residual polynomials are over `F_p[z] / modulus`, or else over `F_p`.
    pub modulus: Option<Expression>,
    /// The degree of that field over the base's residue field, which is what one lattice point adds to the index.
    pub weight: u64,
    pub points: Points,
    /// The steepest first.
    pub sides: Vec<Side>,
    pub branches: Vec<Branch>,
    pub index: u64,
    /// This node with all below it.
    pub subtree: Totals,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum KeyChoice {
    /// The lift of the factor that the node comes from.
    Representative,
    NewtonJump,
    /// Another representative, such as an approximate root, or one moved off a p-adic factor.
    Adjusted,
}

/// A side of slope `-h / e`.
pub(super) struct Side {
    pub start: Point,
    pub end: Point,
    pub h: i64,
    pub e: i64,
    /// `v(key(theta))` at the side's roots, where `v(p) = 1`, in lowest terms.
    pub key_valuation: (i64, i64),
    pub branches: Range<usize>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Totals {
    pub nodes: usize,
    pub primes: usize,
    pub index: u64,
}

/// Where the engine's steps and leaves are in the record.
struct Numbering {
    nodes: Vec<usize>,
    primes: Vec<usize>,
}

impl Record {
    pub fn new<B: Base>(local: &Local<B>, notation: &impl Notation<B>) -> Result<Self> {
        let (base, decomposed, degree, model) =
            (local.base, local.decomposed, local.f.degree(), local.monic_model()?);
        let (tree, steps) = (model.chart.tree(), depth_first(model.chart.tree()));
        let numbering = Numbering { nodes: inverse(&steps), primes: inverse(&model.leaves) };
        let mut roots = Vec::new();
        for part in &tree.modulo_pi {
            let factors =
                part.factors(base.residue_field())?.iter().map(|factor| notation.key(&base.lift(factor)));
            roots.extend(numbering.branches(part, factors, 0));
        }
        let mut surveyor = Surveyor::new(model.chart.source());
        let mut nodes = Vec::with_capacity(steps.len());
        for &step in &steps {
            base.run().report("explaining", nodes.len() as u64, steps.len() as u64)?;
            nodes.push(Node::new(&tree.steps[step], tree, &numbering, &mut surveyor, notation, base)?);
        }
        let (exponent, excess) = (model.exponent, model.excess_index);
        let rescaling =
            (exponent > 0).then(|| Rescaling { exponent, polynomial: notation.rescaled(exponent), excess });
        let primes =
            (0..decomposed.count()).map(|prime| (decomposed.e(prime), decomposed.f(prime))).collect();
        let (legend, polynomial, index) = (notation.legend(), notation.polynomial(), decomposed.index());
        let mut record = Self { legend, polynomial, degree, index, rescaling, roots, nodes, primes };
        for i in (0..record.nodes.len()).rev() {
            let below = record.totals(&record.nodes[i].branches);
            let index = below.index + record.nodes[i].index;
            record.nodes[i].subtree = Totals { nodes: below.nodes + 1, index, ..below };
        }
        Ok(record)
    }

    /// All that these branches lead to.
    pub fn totals<'a>(&self, branches: impl IntoIterator<Item = &'a Branch>) -> Totals {
        branches.into_iter().fold(Totals::default(), |sum, branch| match branch.target {
            Target::Prime(_) => Totals { primes: sum.primes + 1, ..sum },
            Target::Node(node) => {
                let Totals { nodes, primes, index } = self.nodes[node].subtree;
                Totals { nodes: sum.nodes + nodes, primes: sum.primes + primes, index: sum.index + index }
            }
        })
    }

    /// About the size of the polynomials in decimal.
    pub fn printed_bytes(&self) -> u64 {
        let branches = self.roots.iter().chain(self.nodes.iter().flat_map(|node| &node.branches));
        let polys = [&self.polynomial]
            .into_iter()
            .chain(self.rescaling.iter().flat_map(|it| &it.polynomial))
            .chain(self.nodes.iter().flat_map(|node| [&node.key].into_iter().chain(&node.modulus)))
            .chain(branches.map(|branch| &branch.factor));
        polys.map(Expression::printed_bytes).sum()
    }
}

impl Node {
    fn new<B: Base>(
        step: &Step<B::Poly>,
        tree: &Tree<B::Poly>,
        numbering: &Numbering,
        surveyor: &mut Surveyor<B::Poly>,
        notation: &impl Notation<B>,
        base: &B,
    ) -> Result<Self> {
        let level = &step.node.level;
        let (field, shear, ramification) = (level.field(base)?, level.cut(), level.scale.ramification);
        let (mut sides, mut branches) = (Vec::new(), Vec::new());
        for (position, side) in step.sides.iter().enumerate() {
            let first = branches.len();
            for (i, part) in side.parts.iter().enumerate() {
                let factors = side.factors(i, level, base)?;
                branches.extend(numbering.branches(part, factors.iter().map(residual), position));
            }
            let side = side.segment;
            let (start, h) = ((side.start, side.top + side.start * shear), side.h - side.e * shear);
            let common = gcd(side.h, side.e * ramification);
            sides.push(Side {
                start,
                end: (start.0 + side.degree * side.e, start.1 - side.degree * h),
                h,
                e: side.e,
                key_valuation: (side.h / common, side.e * ramification / common),
                branches: first..branches.len(),
            });
        }
        let vertices: Vec<Point> =
            [sides[0].start].into_iter().chain(sides.iter().map(|it| it.end)).collect();
        let points = surveyor.points(&step.node.key, level, &vertices, base)?;
        let listed = |vertex| points.known.binary_search(vertex).is_ok();
        check(vertices.iter().all(listed), "a polygon's vertex is not among its points")?;
        Ok(Self {
            parent: step.parent.map(|place| numbering.nodes[place.step]),
            level: level.chain().count(),
            key: notation.key(&step.node.key),
            choice: KeyChoice::of(step, tree, base)?,
            cut: step.node.cut - shear,
            ramification,
            modulus: Some(field.finite_field().modulus())
                .filter(|it| it.degree() > 1)
                .map(|it| Expression::new(it.clone(), "z")),
            weight: level.residue_degree as u64,
            points,
            sides,
            branches,
            index: step.index(),
            subtree: Totals::default(),
        })
    }

    pub fn is_refinement(&self) -> bool {
        self.cut > 0
    }

    pub fn lattice_points(&self) -> u64 {
        self.index / self.weight
    }

    /// The polygon's last point. Its abscissa is the multiplicity of the factor that the node comes from.
    pub fn end(&self) -> Point {
        self.sides[self.sides.len() - 1].end
    }
}

impl KeyChoice {
    fn of<P: Polynomial>(step: &Step<P>, tree: &Tree<P>, base: &impl Base<Poly = P>) -> Result<Self> {
        let node = &step.node;
        let (plain, may_jump) = match step.parent {
            Some(Position { step, side, part }) => {
                let parent = &tree.steps[step];
                (parent.level(side, part, 0, base)?.representative(base)?, parent.node.omega == node.omega)
            }
            None => (node.level.representative(base)?, false),
        };
        let change = base.sub(node.key.clone(), &plain);
        let is_power_of_pi = || {
            let precision = base.precision_in(change.max_bits()) + 2;
            base.remove_content(change.clone(), precision).is_some_and(|(_, unit)| unit == P::one())
        };
        // A key that is moved off a factor leaves that factor a side of its own.
        let is_moved_off = step.sides[0].segment.end().0 == 1 && change.len() == 1 && is_power_of_pi();
        Ok(match (change.is_zero(), may_jump && !is_moved_off) {
            (true, _) => Self::Representative,
            (false, true) => Self::NewtonJump,
            (false, false) => Self::Adjusted,
        })
    }
}

impl Numbering {
    fn branches(&self, part: &Part, factors: impl Iterator<Item = Expression>, side: usize) -> Vec<Branch> {
        let branch = |(i, factor): (usize, Expression)| Branch {
            factor,
            degree: part.degree,
            multiplicity: part.multiplicity,
            side,
            target: match part.child {
                Some(step) => Target::Node(self.nodes[step]),
                None => Target::Prime(self.primes[part.leaves.start + i]),
            },
        };
        factors.enumerate().map(branch).collect()
    }
}

fn residual(factor: &ResidualPoly) -> Expression {
    Expression::nested(
        (0..=factor.degree()).map(|j| Expression::new(factor.coefficient(j).into_poly(), "z")),
        "y",
    )
}

fn depth_first<P>(tree: &Tree<P>) -> Vec<usize> {
    let mut stack: Vec<usize> = tree.modulo_pi.iter().rev().filter_map(|part| part.child).collect();
    let next = || {
        let step = stack.pop()?;
        let parts = tree.steps[step].sides.iter().flat_map(|side| &side.parts);
        stack.extend(parts.rev().filter_map(|part| part.child));
        Some(step)
    };
    std::iter::from_fn(next).collect()
}

fn inverse(permutation: &[usize]) -> Vec<usize> {
    let mut inverse = vec![0; permutation.len()];
    permutation.iter().enumerate().for_each(|(i, &image)| inverse[image] = i);
    inverse
}

//! The tree of types modulo `N`, with squarefree decompositions in the place of factorizations
//! (Guàrdia and Nart). Every prime of `N` is above the degree, so all ramification is tame.

use super::algebra::{Algebra, Attempt, Stop};
use super::level::{Augmentation, Level};
use crate::arith::Padic;
use crate::error::check;
use crate::flint::{Int, ZPoly};
use crate::om::{Segment, lattice_points, lower_hull};

/// The quotients of `f` by the powers `end`, `end - 1`, ... of a key, `count` of them. At every
/// root of `f`, number `j` has a valuation of at least `(value + j h) / ramification`.
#[derive(Clone)]
pub(super) struct Quotients {
    pub key: ZPoly,
    pub end: usize,
    pub count: usize,
    pub value: u64,
    pub h: u64,
    pub ramification: u64,
}

/// A set of roots that the polygons have told apart.
pub(super) struct Leaf {
    /// The degree of the factor modulo `N` that it starts from.
    pub first_degree: usize,
    /// One entry for each level above the first.
    pub levels: Vec<Quotients>,
}

/// What the polygons of some branches show.
#[derive(Default)]
pub(super) struct Findings {
    /// The exponent of `N` in the index.
    pub index: u64,
    /// The exponent of `N` in what is left of the discriminant.
    pub ramified: u64,
    pub leaves: Vec<Leaf>,
}

impl Findings {
    fn absorb(&mut self, other: Self) {
        self.index += other.index;
        self.ramified += other.ramified;
        self.leaves.extend(other.leaves);
    }
}

/// The first `omega` coefficients of the expansion of `f` in `key` belong to the roots at which the key is
/// above the `cut`.
struct Node {
    key: ZPoly,
    cut: u64,
    omega: usize,
    /// The refinements in a row that kept all the roots together.
    streak: u32,
}

/// A side of a node's polygon, along which the key has the value `h / e`.
#[derive(Clone, Copy)]
struct Side {
    start: usize,
    end: usize,
    h: u64,
    e: u64,
}

/// The branches above the `repeated` factors of the monic `f` modulo `N`, from `f mod N^precision`.
pub(super) fn explore(
    f: &ZPoly,
    base: &Algebra,
    repeated: &[(Vec<Int>, usize)],
    precision: u64,
) -> Attempt<Findings> {
    // The ring modulo a power of `N` asks nothing of `N`.
    let ring = Padic::new(base.n, base.run).modulus(precision as i64);
    let mut all = Findings::default();
    for (psi, omega) in repeated {
        all.absorb(on_each_factor(base, psi.clone(), |psi| {
            let level = Level::first(base.extend(psi), &ring, precision);
            let node = Node { key: ZPoly::new(psi.to_vec()), cut: 0, omega: *omega, streak: 0 };
            let mut findings = Branch::explore(f, &level, node)?;
            findings.leaves.iter_mut().for_each(|leaf| leaf.first_degree = psi.len() - 1);
            Ok(findings)
        })?);
    }
    Ok(all)
}

/// Runs `work` on `psi`, and starts again on the two factors whenever it splits `psi`.
fn on_each_factor(
    base: &Algebra,
    psi: Vec<Int>,
    mut work: impl FnMut(&[Int]) -> Attempt<Findings>,
) -> Attempt<Findings> {
    let (mut findings, mut pending) = (Findings::default(), vec![psi]);
    while let Some(psi) = pending.pop() {
        match work(&psi) {
            Err(Stop::Factor(depth, factor)) if depth == base.depth + 1 => {
                pending.extend([base.div_rem(psi, &factor)?.0, factor]);
            }
            outcome => findings.absorb(outcome?),
        }
    }
    Ok(findings)
}

/// The work on the nodes of one level.
struct Branch<'a> {
    f: &'a ZPoly,
    level: &'a Level<'a>,
    /// The cut of the level's first node, from which on lifts are integral.
    floor: u64,
    pending: Vec<Node>,
    findings: Findings,
}

/// A node with the coefficients of its expansion, and their values. A value that the precision hides is
/// given as `hidden`.
struct Points {
    node: Node,
    coefficients: Vec<ZPoly>,
    values: Vec<u64>,
    hidden: u64,
}

impl Points {
    fn point(&self, s: usize) -> (i64, i64) {
        (s as i64, (self.values[s] + s as u64 * self.node.cut) as i64)
    }

    /// The vertices of the lower convex hull.
    fn vertices(&self) -> Vec<usize> {
        lower_hull((0..self.values.len()).map(|s| self.point(s)))
    }
}

impl<'a> Branch<'a> {
    fn explore(f: &'a ZPoly, level: &'a Level<'a>, node: Node) -> Attempt<Findings> {
        let mut branch =
            Self { f, level, floor: node.cut, pending: vec![node], findings: Findings::default() };
        while let Some(node) = branch.pending.pop() {
            branch.visit(node)?;
        }
        Ok(branch.findings)
    }

    fn visit(&mut self, node: Node) -> Attempt<()> {
        let level = self.level;
        let coefficients = level.expand(self.f, &node.key, node.omega + 1)?;
        check(coefficients.len() == node.omega + 1, "a key's multiplicity is too high")?;
        let hidden = level.precision * level.ramification;
        let values = coefficients.iter().map(|a| Ok(level.value(a)?.min(hidden))).collect::<Attempt<_>>()?;
        let points = Points { node, coefficients, values, hidden };
        let vertices = points.vertices();
        // A first side of width 1 holds one root for each residue whatever its slope is, so its
        // upper end need not be known. At any other vertex the value must hold above every prime.
        for &s in &vertices[usize::from(vertices[1] == 1)..] {
            if points.values[s] == hidden {
                return Err(Stop::Precision);
            }
            level.algebra.inverse(&level.residue(&points.coefficients[s], points.values[s])?)?;
        }
        for side in vertices.windows(2) {
            self.follow_side(&points, side[0], side[1])?;
        }
        Ok(())
    }

    fn follow_side(&mut self, points: &Points, start: usize, end: usize) -> Attempt<()> {
        let (level, node) = (self.level, &points.node);
        let (top, bottom) = (points.point(start), points.point(end));
        if top.1 <= bottom.1 {
            check(points.values[start] == points.hidden, "a side modulo a composite does not fall")?;
            return Err(Stop::Precision);
        }
        let Segment { degree, e, h, .. } = Segment::between(top, bottom);
        let under = lattice_points(degree, e, h, bottom.1 - points.point(node.omega).1);
        self.findings.index += level.algebra.rank as u64 * under as u64;
        let side = Side { start, end, e: e as u64, h: h as u64 + e as u64 * node.cut };

        if degree == 1 {
            self.add_leaf(points, side, 1);
            return Ok(());
        }
        for (psi, multiplicity) in level.algebra.squarefree_parts(self.residual(points, side)?)? {
            if multiplicity == 1 {
                self.add_leaf(points, side, level.algebra.degree(&psi));
            } else {
                let deeper =
                    on_each_factor(&level.algebra, psi, |psi| self.deepen(points, side, psi, multiplicity))?;
                self.findings.absorb(deeper);
            }
        }
        Ok(())
    }

    /// The monic residual polynomial of a side.
    fn residual(&self, points: &Points, side: Side) -> Attempt<Vec<Int>> {
        let mut residues = Vec::new();
        for (j, s) in (0..).zip((side.start..=side.end).step_by(side.e as usize)) {
            let on_side = points.values[side.start] - j * side.h;
            residues.extend(self.level.residue(&points.coefficients[s], on_side)?);
        }
        self.level.algebra.monic(&residues)
    }

    fn quotients(&self, points: &Points, side: Side, degree: usize) -> Quotients {
        Quotients {
            key: points.node.key.clone(),
            end: side.end,
            count: side.e as usize * degree,
            value: side.e * points.values[side.end],
            h: side.h,
            ramification: self.level.ramification * side.e,
        }
    }

    fn add_leaf(&mut self, points: &Points, side: Side, degree: usize) {
        let last = self.quotients(points, side, degree);
        self.findings.ramified += (last.ramification - 1) * (self.level.algebra.rank * degree) as u64;
        self.findings.leaves.push(Leaf { first_degree: 0, levels: vec![last] });
    }

    /// Follows a repeated factor of a residual polynomial. A refinement waits its turn.
    fn deepen(&mut self, points: &Points, side: Side, psi: &[Int], omega: usize) -> Attempt<Findings> {
        let (level, node, Side { h, e, .. }) = (self.level, &points.node, side);
        let degree = level.algebra.degree(psi);
        let key = level.next_key(&node.key, h, e, psi)?;
        if e == 1 && degree == 1 {
            let streak = if omega == node.omega { node.streak + 1 } else { 0 };
            let key = if streak > 1 { self.centre(points, key, h)? } else { key };
            self.pending.push(Node { key, cut: h, omega, streak });
            return Ok(Findings::default());
        }
        let above = Level::above(Augmentation { below: level, key: &node.key, h, e }, psi)?;
        let first = Node { key, cut: e * degree as u64 * h, omega, streak: 0 };
        let mut findings = Branch::explore(self.f, &above, first)?;
        let quotients = self.quotients(points, side, degree);
        findings.leaves.iter_mut().for_each(|leaf| leaf.levels.insert(0, quotients.clone()));
        Ok(findings)
    }

    /// Moves the key to the mean of the node's roots, which doubles its accuracy where a refinement
    /// gains one power of `N`. Any key within more than `h` of the `refined` one may replace it.
    fn centre(&self, points: &Points, refined: ZPoly, h: u64) -> Attempt<ZPoly> {
        let (level, Node { key, omega, .. }) = (self.level, &points.node);
        let divisor = points.coefficients[*omega].scale(&Int::from(*omega));
        let operands = [&points.coefficients[omega - 1], &divisor, key];
        let centred = key + &level.divide(operands, points.values[*omega], self.floor, h - self.floor)?;
        Ok(if level.value(&(&centred - &refined))? > h { centred } else { refined })
    }
}

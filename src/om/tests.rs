//! Small examples over `Z_p` that show what the words mean. The values are worked out by hand.

use std::borrow::Cow;
use std::sync::Arc;

use super::level::{Level, Twist};
use super::node::Node;
use super::points::NodeExpansion;
use super::polygon::{Segment, lattice_points, lower_hull};
use super::residual::{Goal, residual_polynomial};
use super::source::Truncated;
use super::{Shortcuts, Step, Tree};
use crate::arith::Padic;
use crate::base::{Base, ResidualPoly, Residue};
use crate::flint::{Int, Poly, ZPoly};
use crate::{Options, run::Run};

fn poly(text: &str) -> ZPoly {
    text.parse::<Poly>().unwrap().numerator().clone()
}

fn at<T>(p: u64, work: impl FnOnce(&Padic) -> T) -> T {
    let (options, p) = (Options::default(), Int::from(p));
    work(&Padic::new(&p, &Run::unwatched(&options)))
}

fn modulo_p(text: &str, zp: &Padic) -> ResidualPoly {
    zp.reduce(&poly(text))
}

/// The type of the roots `theta` with `v(theta) = 1/2` and `theta^2 / 3 = -1` modulo the prime.
fn level_of_square_root_of_minus_three(zp: &Padic) -> Arc<Level<ZPoly>> {
    Level::first(modulo_p("x", zp)).extend(poly("x"), 1, 2, modulo_p("x + 1", zp))
}

fn tree(f: &str, shortcuts: Shortcuts, zp: &Padic) -> Tree<ZPoly> {
    let poly = poly(f);
    let source = Truncated { size: poly.max_bits(), poly: Cow::Owned(poly), precision: i64::MAX, base: zp };
    Tree::grow(&source, shortcuts, zp).unwrap()
}

#[test]
fn a_polygon_is_the_lower_hull_of_its_points() {
    // (1, 4) lies on the first side and (3, 5) above the second.
    assert_eq!(lower_hull([(0, 6), (1, 4), (2, 2), (3, 5), (6, 0)].into_iter()), [0, 2, 4]);
    let side = Segment::between((2, 2), (6, 0));
    assert_eq!((side.h, side.e, side.degree, side.end()), (1, 2, 2, (6, 0)));
    assert_eq!([(4, 1), (3, 5)].map(|point| side.moves_to(point)), [Some(1), None]);
}

#[test]
fn the_index_counts_lattice_points_off_the_axes() {
    // Under (0, 6), (2, 2), (6, 0) the columns 1 to 4 hold 4, 2, 1 and 1.
    assert_eq!(lattice_points(2, 1, 2, 2) + lattice_points(2, 2, 1, 0), 8);
    // An Eisenstein polynomial has none.
    assert_eq!(lattice_points(1, 7, 1, 0), 0);
}

#[test]
fn a_level_measures_in_units_of_its_ramification() {
    at(3, |zp| {
        let level = level_of_square_root_of_minus_three(zp);
        let value =
            |a: &str, precision| level.initial_form(poly(a).into(), precision, zp).unwrap().map(|a| a.value);
        assert_eq!(["1", "x", "3", "9*x + 27"].map(|a| value(a, 10)), [0, 1, 2, 5].map(Some));
        // Modulo 9 the last one cannot be told from zero.
        assert_eq!(value("9*x + 27", 2), None);
        assert_eq!((level.cut(), level.representative(zp).unwrap()), (2, poly("x^2 + 3")));
    });
}

#[test]
fn residues_are_multiplicative_though_that_of_p_is_not_one() {
    at(3, |zp| {
        let level = level_of_square_root_of_minus_three(zp);
        let residue = |a: &str| {
            level.residue(&level.initial_form(poly(a).into(), 9, zp).unwrap().unwrap(), zp).unwrap()
        };
        // `x` has the residue 1, and so has its square, which is -3.
        assert_eq!([residue("x"), residue("-3")], [Residue::one(), Residue::one()]);
        assert_eq!(residue("3").into_poly(), poly("2"));
        // The lift with that residue and the value 3 is `2 * 3 x`, as 2 * 2 = 1.
        assert_eq!(level.lift(Residue::one(), 3, zp).unwrap().lowered_to(0, zp), poly("6*x"));
    });
    // For the slope -2/5, `l` is 3, and `3 * 4 = 2 * 5 + 2`.
    assert_eq!([4, -4].map(|value| Twist::new(2, 5).at(value)), [(2, 2), (-3, 3)]);
}

#[test]
fn a_residual_polynomial_has_the_residues_of_the_points_on_a_side() {
    at(5, |zp| {
        // The side from (0, 2) to (4, 0) passes through (2, 1). The point (1, 3) lies above it.
        let (f, node) =
            (poly("x^4 + 15*x^2 + 125*x + 50"), Node::first(modulo_p("x", zp), 4, Goal::Primes, zp));
        let points = NodeExpansion::start(&f, &node, 5, zp).unwrap().unwrap().points().unwrap().unwrap();
        let residual =
            residual_polynomial(Segment::between((0, 2), (4, 0)), &points.list, &node.level, zp).unwrap();
        assert_eq!(residual, modulo_p("x^2 + 3*x + 2", zp));
        // Its two simple factors are two primes, and (1, 1) and (2, 1) are the index.
        let step = Step::new(node, &points, zp).unwrap();
        assert_eq!((step.sides[0].parts[0].count, step.repeated_factors().count(), step.index()), (2, 0, 2));
    });
}

#[test]
fn a_polygon_needs_its_first_point() {
    at(5, |zp| {
        let node = Node::first(modulo_p("x", zp), 2, Goal::Primes, zp);
        let miss =
            |precision| NodeExpansion::start(&poly("x^2 + 125"), &node, precision, zp).unwrap().is_none();
        assert_eq!([3, 4].map(miss), [true, false]);
    });
}

#[test]
fn a_repeated_factor_refines_the_key_or_raises_the_level() {
    at(3, |zp| {
        let keys = |f: &str| -> Vec<(usize, ZPoly)> {
            let steps = tree(f, Shortcuts::all(false), zp).steps;
            steps.into_iter().map(|step| (step.node.level.chain().count(), step.node.key)).collect()
        };
        assert_eq!(keys("(x + 3)^2 + 3^5"), [(1, poly("x")), (1, poly("x + 3"))]);
        assert_eq!(keys("(x^2 + 3)^2 + 3^5"), [(1, poly("x")), (2, poly("x^2 + 3"))]);
    });
}

#[test]
fn short_cuts_save_steps_and_change_no_prime() {
    at(3, |zp| {
        // The centre -1/2 has the digit 1 in every place, and a plain refinement finds one of them.
        let f = "(x + (3^201 - 1)/2)^2 + 3^401";
        let [plain, quick] = [false, true].map(|on| tree(f, Shortcuts::all(on), zp));
        assert_eq!([(plain.index, plain.leaves[0].e), (quick.index, quick.leaves[0].e)], [(200, 2); 2]);
        assert!(plain.steps.len() >= 200 && quick.steps.len() < 20);
    });
}

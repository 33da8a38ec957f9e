//! Integral bases and discriminants, checked by linear algebra over `F_q(t)` in gp.

use montes::Options;

use crate::common::curves::at;
use crate::common::gp;
use crate::{SIZES, gp_constants, gp_function, separable_curves};

/// A lattice that holds 1 and is closed under products is an order, so its elements are integral. It is the maximal
/// one if it has the discriminant that the differents give.
const PRELUDE: &str = "
    columns(f, list) = Mat([Colrev(b % f, poldegree(f)) | b <- list]);
    products(f, B) = columns(f, B)^-1 * columns(f, concat([1], concat(vector(#B, i, B[i] * B[1 .. i]))));
    disc(f, B) = poldisc(f) / pollead(f)^(2 * #B - 2) * prod(i = 1, #B, polcoef(B[i], i - 1, x))^2;
    all(M, test) = #[c | c <- concat(Vec(M)), c != 0 && !test(c)] == 0;
    finite(f, B, D) = all(products(f, B), c -> poldegree(denominator(c, t), t) == 0) && deriv(disc(f, B) / D, t) == 0 \
        && poldegree(disc(f, B), t) == poldegree(D, t);
    infinite(f, B, d) = all(products(f, B), c -> poldegree(c, t) <= 0) && poldegree(disc(f, B), t) == -d;";

#[test]
fn a_basis_is_integral_and_closed_under_multiplication() {
    let (options, mut checks, mut larger) = (Options::default(), Vec::new(), 0);
    for field in separable_curves(60, SIZES.len() - 1) {
        let (constants, f, infinity) = (gp_constants(&field), field.polynomial(), at(&field, "infinity"));
        let (basis, disc) = (field.integral_basis(&options).unwrap(), field.discriminant(&options).unwrap());
        assert!(basis.iter().enumerate().all(|(i, element)| element.degree() == Some(i)));
        larger += usize::from(!basis[basis.len() - 1].denominator().numerators()[1..].is_empty());
        let (local, exponent) =
            (infinity.basis(&options).unwrap(), infinity.disc_valuation(&options).unwrap());
        for call in [
            format!("finite(f, {}, one * ({disc}))", gp::vector(basis.iter().map(gp_function))),
            format!("infinite(f, {}, {exponent})", gp::vector(local.iter().map(gp_function))),
        ] {
            checks.push(format!("(() -> my({constants}, f = one * ({f})); {call})()"));
        }
    }
    assert!(larger > 20, "{larger}");
    gp::assert_all(PRELUDE, &checks);
}

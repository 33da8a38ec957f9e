//! Factors and roots over the completion of a number field.

use std::mem::MaybeUninit;

use crate::capi::bases::AnyPrime;
use crate::capi::boundary::{answer, answer_pair, enter, entry, release};
use crate::capi::options::or_default;
use crate::capi::pointers::Buffer;
use crate::capi::status::{Outcome, Status};
use crate::{
    Options, Poly, RelativePadicFactor, RelativePoly, relative_padic_factorization, relative_padic_roots,
};

/// The irreducible factors of a polynomial over the completion of a number field.
pub struct RelativeFactorization(Vec<RelativePadicFactor>);

fn factor(factorization: Option<&RelativeFactorization>, i: usize) -> Outcome<&RelativePadicFactor> {
    entry(&given!(factorization).0, i, "factor")
}

/// Factors `g` over the completion of the base at `base_prime`, modulo p^precision for a precision of 1 or more.
///
/// `g` is not constant, and may have content and repeated factors. Each factor is primitive, and is monic if its
/// roots are integral. Its coefficients are elements of the base that are congruent to the true ones. For a
/// squarefree `g` the factors come in the order of `montes_relative_decompose`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_padic_factorize(
    g: Option<&RelativePoly>,
    base_prime: Option<&AnyPrime>,
    precision: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativeFactorization>>>,
) -> Status {
    answer(out, || {
        let (g, base_prime) = (given!(g), given!(base_prime).absolute()?);
        Ok(RelativeFactorization(relative_padic_factorization(
            g,
            base_prime,
            precision,
            or_default(options),
        )?))
    })
}

/// Writes the distinct roots of `g` in the completion of the base at `base_prime`, their multiplicities, and how
/// many they are. Each is an element of the base that is congruent to the true root modulo p^precision.
///
/// Both arrays have this `capacity`, which is at least the degree of `g`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_padic_roots(
    g: Option<&RelativePoly>,
    base_prime: Option<&AnyPrime>,
    precision: u64,
    options: Option<&Options>,
    capacity: usize,
    roots: *mut Box<Poly>,
    multiplicities: *mut u64,
    count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    enter(|| {
        let (g, base_prime, count) = (given!(g), given!(base_prime).absolute()?, given!(count));
        let degree = g.degree().unwrap_or(0);
        // SAFETY: the header asks for two arrays with this capacity.
        let (roots, multiplicities) = unsafe {
            (
                Buffer::new(roots, capacity, degree, "roots")?,
                Buffer::new(multiplicities, capacity, degree, "multiplicities")?,
            )
        };
        let found = relative_padic_roots(g, base_prime, precision, or_default(options))?;
        count.write(found.len());
        multiplicities.fill(found.iter().map(|(_, multiplicity)| *multiplicity))?;
        roots.fill(found.into_iter().map(|(root, _)| root))
    })
}

/// Frees a factorization over the completion of a number field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_factorization_free(factorization: Option<Box<RelativeFactorization>>) {
    release(factorization);
}

/// The number of distinct irreducible factors.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_factorization_count(
    factorization: Option<&RelativeFactorization>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(factorization).0.len()))
}

/// Factor number `i`, and how many times it divides the polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_factorization_factor(
    factorization: Option<&RelativeFactorization>,
    i: usize,
    poly: Option<&mut MaybeUninit<Box<RelativePoly>>>,
    multiplicity: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer_pair((poly, multiplicity), || {
        factor(factorization, i).map(|it| (it.poly.clone(), it.multiplicity))
    })
}

/// The ramification index and the residue degree of the extension of the completion that factor `i` defines.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_factorization_extension(
    factorization: Option<&RelativeFactorization>,
    i: usize,
    e: Option<&mut MaybeUninit<u64>>,
    f: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer_pair((e, f), || factor(factorization, i).map(|it| (it.ramification_index, it.residue_degree)))
}

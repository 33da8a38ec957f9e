//! The completion of a field at a prime.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::bases::AnyPrime;
use super::boundary::{answer, answer_pair, entry, release};
use super::options::or_default;
use super::pointers::give_text;
use super::status::Status;
use crate::{CANONICAL_RULE, Completion, CompletionPoly, Int, Options, Poly};

/// The completion of the field at `prime`, in the standard form `Q_p[t][x] / (U(t), E(x))`.
///
/// U is the prime's residue modulus, and E is Eisenstein. Both are exact, and have only the digits that it takes
/// to define the field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_completion(
    prime: Option<&AnyPrime>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Completion>>>,
) -> Status {
    answer(out, || Ok(given!(prime).absolute()?.completion(or_default(options))?))
}

/// Frees a completion.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_free(completion: Option<Box<Completion>>) {
    release(completion);
}

/// A new handle to the prime of `completion`, which has p, e and f.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_prime(
    completion: Option<&Completion>,
    out: Option<&mut MaybeUninit<Box<AnyPrime>>>,
) -> Status {
    answer(out, || Ok(given!(completion).prime().clone()))
}

/// U: monic of degree f, and irreducible modulo p. Its variable stands for t.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_unramified_polynomial(
    completion: Option<&Completion>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(completion).unramified_polynomial()))
}

/// E: monic of degree e, and Eisenstein over `Z_p[t] / U`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_eisenstein_polynomial(
    completion: Option<&Completion>,
    out: Option<&mut MaybeUninit<Box<CompletionPoly>>>,
) -> Status {
    answer(out, || Ok(given!(completion).eisenstein_polynomial()))
}

/// The image of an element of the field, modulo p^`precision`, which is 1 or more.
///
/// Its degree is below e in x and below f in t. Its coefficients are in [0, p^precision), with a power of p as their
/// denominator if the valuation is negative.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_image(
    completion: Option<&Completion>,
    element: Option<&Poly>,
    precision: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<CompletionPoly>>>,
) -> Status {
    answer(out, || Ok(given!(completion).image(given!(element), precision, or_default(options))?))
}

/// An element of the field whose image is `element` modulo p^`precision`. It is integral at all other primes.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_preimage(
    completion: Option<&Completion>,
    element: Option<&CompletionPoly>,
    precision: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(completion).preimage(given!(element), precision, or_default(options))?))
}

/// c: the exponent of p in the discriminant of the completion over Q_p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_disc_valuation(
    completion: Option<&Completion>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(completion).disc_valuation()))
}

/// The number of vertices of the ramification polygon. It has one side less.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_vertex_count(
    completion: Option<&Completion>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(completion).ramification_polygon().len()))
}

/// Vertex `i` of the ramification polygon, from the left.
///
/// That is the Newton polygon of E(pi x + pi) / pi^e from the abscissa 1 to e, where the root pi of E has valuation 1.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_vertex(
    completion: Option<&Completion>,
    i: usize,
    abscissa: Option<&mut MaybeUninit<u64>>,
    ordinate: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer_pair((abscissa, ordinate), || {
        entry(&given!(completion).ramification_polygon(), i, "vertex").copied()
    })
}

/// The residual polynomial of side `i` of the ramification polygon, from the left.
///
/// It is always that of the canonical form, so t is a root of the canonical U modulo p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_residual_polynomial(
    completion: Option<&Completion>,
    i: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<CompletionPoly>>>,
) -> Status {
    answer(out, || entry(&given!(completion).residual_polynomials(or_default(options))?, i, "side").cloned())
}

/// The number of Artin slopes, which is the exponent of p in e.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_slope_count(
    completion: Option<&Completion>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(completion).slopes().len()))
}

/// Artin slope `i` in lowest terms. They rise, and are the LMFDB's visible slopes.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_slope(
    completion: Option<&Completion>,
    i: usize,
    numerator: Option<&mut MaybeUninit<u64>>,
    denominator: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer_pair((numerator, denominator), || entry(&given!(completion).slopes(), i, "slope").copied())
}

/// Index of inseparability number `i`, from 0 up to and including the number of slopes.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_index_of_inseparability(
    completion: Option<&Completion>,
    i: usize,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || entry(&given!(completion).indices_of_inseparability(), i, "index").copied())
}

/// Herbrand's function at `numerator / denominator`, which is -1 or more, as a constant polynomial.
///
/// `denominator` may be NULL for 1.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_herbrand(
    completion: Option<&Completion>,
    numerator: Option<&Int>,
    denominator: Option<&Int>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || {
        let s =
            Poly::from_fraction(vec![given!(numerator).clone()], denominator.cloned().unwrap_or(Int::ONE))?;
        Ok(given!(completion).herbrand(&s)?)
    })
}

/// The number of corners of Herbrand's function, with (0, 0). After the last, its slope is 1/e.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_herbrand_vertex_count(
    completion: Option<&Completion>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(completion).herbrand_vertices().len()))
}

/// Corner `i` of Herbrand's function, from the left: the numbers s and phi(s), as constant polynomials.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_herbrand_vertex(
    completion: Option<&Completion>,
    i: usize,
    s: Option<&mut MaybeUninit<Box<Poly>>>,
    phi: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer_pair((s, phi), || {
        let number = |(numerator, denominator): (u64, u64)| {
            Poly::from_fraction(vec![numerator.into()], denominator.into())
        };
        let &(s, phi) = entry(&given!(completion).herbrand_vertices(), i, "corner")?;
        Ok((number(s)?, number(phi)?))
    })
}

/// Draws the ramification polygon. Free the text with `montes_string_free`.
///
/// The picture is one `svg` element with no identifiers or style sheets, so a page can hold several.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_to_svg(
    completion: Option<&Completion>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(give_text(given!(completion).to_svg())))
}

/// The same completion in its canonical form, whose U and E depend only on the field that they define.
///
/// They need not be the LMFDB's. `montes_canonical_rule` gives the version of the rule that chooses them.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_canonical(
    completion: Option<&Completion>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Completion>>>,
) -> Status {
    answer(out, || Ok(given!(completion).canonical(or_default(options))?))
}

/// The version of the rule for canonical forms. Under one version they are the same in every release.
#[unsafe(no_mangle)]
pub extern "C" fn montes_canonical_rule() -> u32 {
    CANONICAL_RULE
}

/// Whether `completion` comes from `montes_completion_canonical`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_is_canonical(
    completion: Option<&Completion>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(completion).is_canonical()))
}

/// The number of automorphisms over Q_p. It is e f if and only if the field is Galois.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_automorphisms(
    completion: Option<&Completion>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(completion).automorphisms(or_default(options))?))
}

/// Whether `a` and `b` are isomorphic as extensions of one Q_p. They can be completions of any two fields.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_is_isomorphic(
    a: Option<&Completion>,
    b: Option<&Completion>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(a).is_isomorphic(given!(b), or_default(options))?))
}

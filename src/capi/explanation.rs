//! The algorithm's work, as text, as JSON and as a picture.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::bases::AnyDecomposition;
use super::boundary::{answer, release};
use super::options::or_default;
use super::pointers::give_text;
use super::status::Status;
use crate::{Explanation, Options};

/// How `d` arose: the factors modulo p, and each node of its tree of types.
///
/// A node has its key, its Newton polygon, its residual polynomials and its share of the index.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_explain(
    d: Option<&AnyDecomposition>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Explanation>>>,
) -> Status {
    answer(out, || any!(AnyDecomposition, given!(d), |d| Ok(d.explain(or_default(options))?)))
}

/// Frees an explanation.
#[unsafe(no_mangle)]
pub extern "C" fn montes_explanation_free(explanation: Option<Box<Explanation>>) {
    release(explanation);
}

/// Writes text for people. Free it with `montes_string_free`.
///
/// Unless `full` is true, long polynomials, long runs of refinements and large trees are shortened.
#[unsafe(no_mangle)]
pub extern "C" fn montes_explanation_to_text(
    explanation: Option<&Explanation>,
    full: bool,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    let write = if full { Explanation::to_full_text } else { Explanation::to_text };
    answer(out, || Ok(give_text(write(given!(explanation), or_default(options))?)))
}

/// Writes the whole tree as the JSON object of `montes explain --json`. Free it with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_explanation_to_json(
    explanation: Option<&Explanation>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(give_text(given!(explanation).to_json(or_default(options))?)))
}

/// Draws the tree with its polygons, shortened like the text. Free it with `montes_string_free`.
///
/// The picture is one `svg` element with no identifiers or style sheets, so a page can hold several.
#[unsafe(no_mangle)]
pub extern "C" fn montes_explanation_to_svg(
    explanation: Option<&Explanation>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(give_text(given!(explanation).to_svg(or_default(options))?)))
}

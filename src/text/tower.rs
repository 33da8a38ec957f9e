//! A pasted tower of number fields, as one text for each field.

use std::collections::BTreeSet;

use super::frame::{self, Form, Frame};
use super::order::CoefficientOrder;
use super::source::counted;
use crate::error::Result;
use crate::run::Run;

/// The texts of the fields of a tower from the bottom, or none if the text is no tower.
///
/// A generator with no name is known by its polynomial's variable. If two polynomials share that, such generators
/// get the letters that the text does not use, in the order of the text.
pub(crate) fn storeys(text: &str, run: &Run) -> Result<Vec<String>> {
    let frames = frame::all(text, false)?;
    if frames.len() == 1 {
        return Ok(Vec::new());
    }
    let mut taken: BTreeSet<String> =
        frames.iter().filter_map(|frame| frame.generator).map(str::to_owned).collect();
    let mut shares_variable = false;
    for frame in &frames {
        let names = super::variables(&storey(text, frame, None), &[], run)?;
        shares_variable |= names.iter().all(|name| taken.contains(name));
        taken.extend(names);
    }
    let is_free = |name: &String| text.split(counted(|c| !c.is_alphanumeric())).all(|word| word != name);
    let mut free = ('a'..='z').map(String::from).chain((0..).map(|i| format!("a{i}"))).filter(is_free);
    let mut generators: Vec<Option<String>> =
        frames.iter().map(|frame| frame.generator.map(str::to_owned)).collect();
    let mut order: Vec<usize> =
        (0..frames.len()).filter(|&i| shares_variable && generators[i].is_none()).collect();
    order.sort_by_key(|&i| frames[i].pieces.last().map(|piece| piece.start));
    order.into_iter().for_each(|i| generators[i] = free.next());
    Ok(frames
        .iter()
        .zip(&generators)
        .map(|(frame, generator)| storey(text, frame, generator.as_deref()))
        .collect())
}

/// The statements of one field, of which the last makes it.
fn storey(text: &str, frame: &Frame, generator: Option<&str>) -> String {
    let mut pieces: Vec<&str> = frame.pieces.iter().map(|piece| &text[piece.clone()]).collect();
    let (last, variable) = (pieces.pop().unwrap_or_default(), frame.variable.unwrap_or("x"));
    let value = match frame.form {
        Form::Formula => format!("= NumberField({last})"),
        Form::Coefficients(CoefficientOrder::Ascending) => {
            format!("= NumberField(Polrev([{last}], {variable}))")
        }
        Form::Coefficients(CoefficientOrder::Descending) => {
            format!("= NumberField(Pol([{last}], {variable}))")
        }
        Form::Quadratic { is_reduced: true } => format!(":= QuadraticField({last})"),
        Form::Quadratic { is_reduced: false } => format!("= QuadraticField({last})"),
        Form::Cyclotomic => format!("= NumberField(polcyclo({last}, {variable}))"),
    };
    let target = generator.map_or(String::new(), |generator| format!("<{generator}>"));
    format!("{};\n_{target} {value}", pieces.join(";\n"))
}

//! Calls that make a field, a root or a polynomial object.

use super::statement::words;
use super::{is_word, quoted_word, trim};
use crate::text::order::CoefficientOrder::{self, Ascending, Descending};
use crate::text::source::counted;

/// The functions that make a number field from a polynomial. Their further arguments only name or tune it.
pub(super) const FIELDS: [&str; 4] = ["NumberField", "number_field", "nfinit", "bnfinit"];
/// No call that is read has more arguments.
const MOST_ARGUMENTS: usize = 64;

/// What the text of a polynomial holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::text) enum Form {
    Formula,
    Coefficients(CoefficientOrder),
    /// The `d` of `x^2 - d`. Magma takes its squarefree part.
    Quadratic {
        is_reduced: bool,
    },
    /// The order of the roots of unity.
    Cyclotomic,
}

/// `function(first, others)`, where the function can be a method, as `K.extension` is.
pub(super) struct Call<'t> {
    pub function: &'t str,
    pub first: &'t str,
    others: Vec<&'t str>,
}

/// A call that makes a field.
pub(super) struct Maker<'t> {
    /// The field that it extends, if it names one.
    pub base: Option<&'t str>,
    /// One polynomial, or those of a tower, from the top.
    pub polynomials: Vec<&'t str>,
    pub form: Form,
    /// The names that its arguments give to the generators.
    pub names: Vec<&'t str>,
}

/// A polynomial in a wrapper.
pub(super) struct Wrapped<'t> {
    pub inside: &'t str,
    pub form: Form,
    pub variable: Option<&'t str>,
    /// The `R` of `R![-2, 0, 1]` or `R([-2, 0, 1])`.
    pub ring: Option<&'t str>,
}

impl<'t> Call<'t> {
    /// The call, if it is the whole text.
    pub fn of(text: &'t str) -> Option<Self> {
        let text = text.strip_suffix([')', ']'])?;
        let open = text.rfind(outside_brackets(")]", "([", "(["))?;
        let mut arguments = arguments(&text[open + 1..])?;
        Some(Self { function: trim(&text[..open]), first: arguments.remove(0), others: arguments })
    }

    /// Whether each further argument is a flag of one digit, a name, a list of names, or `key = value`.
    pub fn has_only_settings(&self) -> bool {
        self.others.iter().all(|argument| {
            (argument.len() == 1 && is_number(argument))
                || names_in(argument).is_some()
                || argument.split_once('=').is_some_and(|(key, _)| is_word(trim(key.trim_end_matches(':'))))
        })
    }

    fn names(&self) -> Vec<&'t str> {
        let value = |argument: &&'t str| match argument.split_once('=') {
            Some((key, value)) => names_in(trim(value)).filter(|_| matches!(trim(key), "name" | "names")),
            None => names_in(argument),
        };
        self.others
            .iter()
            .find_map(value)
            .map_or(Vec::new(), |names| words(names).take(MOST_ARGUMENTS).collect())
    }

    /// The first name that the further arguments give.
    pub fn name(&self) -> Option<&'t str> {
        self.names().first().copied()
    }
}

impl<'t> Maker<'t> {
    pub fn of(value: &'t str, is_magma: bool) -> Option<Self> {
        let (mut base, mut form) = (None, Form::Formula);
        let mut call = match value.strip_prefix("ext").map(trim).and_then(|rest| rest.strip_prefix('<')) {
            Some(rest) => {
                let (below, above) = rest.strip_suffix('>')?.split_once('|')?;
                return Some(Self {
                    base: Some(trim(below)),
                    polynomials: arguments(above)?,
                    form,
                    names: Vec::new(),
                });
            }
            None => Call::of(value)?,
        };
        match call.function {
            "QuadraticField" | "quadratic_field" => form = Form::Quadratic { is_reduced: is_magma },
            "CyclotomicField" | "cyclotomic_field" => form = Form::Cyclotomic,
            "rnfinit" if !call.others.is_empty() => {
                base = Some(std::mem::replace(&mut call.first, call.others.remove(0)))
            }
            function if FIELDS.contains(&function) => {}
            method => base = Some(method.strip_suffix(".extension")?),
        }
        // In GP a list is a polynomial with a basis or a bound.
        let list = in_square_brackets(call.first)
            .filter(|_| form == Form::Formula && !call.function.ends_with("nfinit"));
        let polynomials = list.map_or(Some(vec![call.first]), arguments)?;
        call.has_only_settings().then(|| Self { base, polynomials, form, names: call.names() })
    }
}

impl<'t> Wrapped<'t> {
    /// Takes off a wrapper. `polcyclo` is one only `in_field`, since no other function of polynomials is read.
    pub fn of(text: &'t str, in_field: bool) -> Option<Self> {
        let wrapped = |inside, form, variable, ring| Some(Self { inside, form, variable, ring });
        if let Some((ring, list)) = text.split_once('!') {
            return wrapped(
                in_square_brackets(trim(list))?,
                Form::Coefficients(Ascending),
                None,
                Some(trim(ring)),
            );
        }
        let call = Call::of(text)?;
        let variable = call.others.first().map(|name| name.trim_matches('\'')).filter(|name| is_word(name));
        let is_rational = |setting: &&str| {
            let domain = setting.strip_prefix("domain=");
            domain.is_some_and(|domain| matches!(quoted_word(domain).unwrap_or(domain), "ZZ" | "QQ"))
        };
        match (call.function, in_square_brackets(call.first)) {
            ("Root", _) if call.others.iter().all(|it| is_number(it)) => {
                wrapped(pure_function(call.first)?, Form::Formula, None, None)
            }
            ("Polynomial", None)
                if matches!(call.first, "Rationals()" | "Integers()") && call.others.len() == 1 =>
            {
                wrapped(in_square_brackets(call.others[0])?, Form::Coefficients(Ascending), None, None)
            }
            _ if !call.others[usize::from(variable.is_some())..].iter().all(is_rational) => None,
            ("Poly", None) => wrapped(call.first, Form::Formula, variable, None),
            ("polcyclo" | "CyclotomicPolynomial" | "cyclotomic_polynomial", _) if in_field => {
                wrapped(call.first, Form::Cyclotomic, variable, None)
            }
            ("Poly" | "Pol", list) => wrapped(list?, Form::Coefficients(Descending), variable, None),
            ("Polrev" | "Polynomial", list) => wrapped(list?, Form::Coefficients(Ascending), variable, None),
            (ring, list) => wrapped(
                list.filter(|_| call.others.is_empty())?,
                Form::Coefficients(Ascending),
                None,
                Some(ring),
            ),
        }
    }
}

/// The body of Mathematica's `-2 + #1^3 &`.
pub(super) fn pure_function(text: &str) -> Option<&str> {
    text.strip_suffix('&')
}

/// The arguments between the brackets of a call, at least one. Magma's settings follow a colon, and Julia's a semicolon.
fn arguments(text: &str) -> Option<Vec<&str>> {
    let colon = text.find(outside_brackets("([", ")]", ":")).filter(|&at| text[at + 1..].contains(":="));
    let all = text[..colon.unwrap_or(text.len())].split(outside_brackets("([", ")]", ",;"));
    let mut arguments: Vec<&str> = all.take(MOST_ARGUMENTS + 1).map(trim).collect();
    let has_several = arguments.len() > 1;
    arguments.pop_if(|last| last.is_empty() && has_several);
    (arguments.len() < MOST_ARGUMENTS).then_some(arguments)
}

fn in_square_brackets(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('[')?.strip_suffix(']')?;
    inside.find(outside_brackets("[", "]", "]")).is_none().then_some(inside)
}

/// A test for the `wanted` characters that lie outside all brackets. It must see each character once, in turn.
fn outside_brackets(enter: &str, leave: &str, wanted: &str) -> impl FnMut(char) -> bool {
    let (mut depth, is_wanted) = (0usize, counted(move |c| wanted.contains(c)));
    move |c| {
        let found = is_wanted(c) && depth == 0;
        depth = (depth + usize::from(enter.contains(c))).saturating_sub(usize::from(leave.contains(c)));
        found
    }
}

fn is_number(argument: &str) -> bool {
    !argument.is_empty() && argument.chars().all(counted(|c| c.is_ascii_digit()))
}

/// The argument, if it is names in quotes: `'a'`, `:a`, `('a',)` or `["a", "b"]`.
fn names_in(argument: &str) -> Option<&str> {
    argument.trim_start_matches(['(', '[']).starts_with(['\'', '"', ':']).then_some(argument)
}

//! `montes completion`.

use montes::{CANONICAL_RULE, CompletionPoly, Field, Int, Poly};
use serde_json::Value;

use super::prelude::*;
use crate::answer::plain;
use crate::base::Rational;
use crate::picture::SvgArg;

/// Describe the completion at each prime ideal above p: its standard form and its invariants
///
/// With no prime, it takes those of the polynomial's discriminant.
#[derive(Args, Deserialize)]
pub struct Completion {
    #[command(flatten)]
    at: PrimesArg,
    /// Give the canonical polynomials, which are equal if and only if the fields are isomorphic
    #[arg(long)]
    canonical: bool,
    /// Leave out the automorphisms and the residual polynomials, which take a search
    #[arg(long, conflicts_with = "canonical")]
    quick: bool,
    /// Also give the image of POLY's root modulo p^N; the default for other elements is 20
    #[arg(long, value_name = "N", value_parser = whole_number)]
    precision: Option<u64>,
    /// Also give the image of this element: an expression in POLY's variable
    #[arg(long, value_name = "G", allow_hyphen_values = true)]
    element: Option<String>,
    /// Also give an element whose image is this polynomial in x and t
    #[arg(long, value_name = "B", allow_hyphen_values = true)]
    preimage: Option<String>,
    /// Also say whether each is isomorphic to a completion of this field, and to which
    #[arg(long, value_name = "POLY", allow_hyphen_values = true)]
    compare: Option<String>,
    #[command(flatten)]
    svg: SvgArg,
}

#[derive(Serialize)]
struct Completions {
    p: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    canonical_rule: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    precision: Option<u64>,
    completions: Vec<Entry>,
    #[serde(skip_serializing_if = "Option::is_none")]
    svg: Option<String>,
}

#[derive(Serialize)]
struct Entry {
    #[serde(flatten)]
    shape: Shape,
    c: u64,
    unramified: String,
    eisenstein: String,
    ramification_polygon: Vec<(u64, u64)>,
    slopes: Vec<String>,
    herbrand: Vec<[String; 2]>,
    indices_of_inseparability: Vec<u64>,
    #[serde(flatten)]
    searched: Option<Searched>,
    #[serde(skip_serializing_if = "Option::is_none")]
    theta: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    image: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    preimage: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    isomorphic_to: Option<Vec<usize>>,
}

/// What `--quick` leaves out.
#[derive(Serialize)]
struct Searched {
    residual_polynomials: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    residual_modulus: Option<String>,
    automorphisms: u64,
}

/// What the flags ask of every completion.
struct Inputs<'a> {
    rational: &'a Rational<'a>,
    element: Option<Poly>,
    preimage: Option<CompletionPoly>,
    other: Option<Field>,
}

fn fraction((numerator, denominator): (u64, u64)) -> String {
    if denominator == 1 { numerator.to_string() } else { format!("{numerator}/{denominator}") }
}

fn search(it: &montes::Completion, options: &Options) -> montes::Result<Searched> {
    let modulus = || it.canonical(options)?.unramified_polynomial().to_text("t", options);
    Ok(Searched {
        residual_polynomials: strings(it.residual_polynomials(options)?),
        residual_modulus: (it.prime().ramification_index() > 1).then(modulus).transpose()?,
        automorphisms: it.automorphisms(options)?,
    })
}

impl Completion {
    fn at(&self, p: &Int, inputs: &Inputs, reply: &Reply, options: &Options) -> Result<Completions> {
        let completions_of = |field: &Field| field.decompose(p, options)?.completions(options);
        let mut completions = completions_of(inputs.rational.field()?)?;
        if self.canonical {
            completions =
                completions.iter().map(|it| it.canonical(options)).collect::<montes::Result<_>>()?;
        }
        let others = inputs.other.as_ref().map(completions_of).transpose().blame("compare")?;
        let (precision, variable) =
            (self.precision.unwrap_or(DEFAULT_PRECISION), inputs.rational.variable()?);
        let entry = |it: &montes::Completion| {
            let image = |element: &Poly| it.image(element, precision, options)?.to_text(options);
            let preimage = |element| it.preimage(element, precision, options)?.to_text(variable, options);
            let isomorphic = |others: &Vec<_>| {
                let number = |(i, other)| Ok(it.is_isomorphic(other, options)?.then_some(i));
                (1..).zip(others).map(number).filter_map(Result::transpose).collect::<Result<_>>()
            };
            Ok(Entry {
                shape: shape!(it.prime()),
                c: it.disc_valuation(),
                unramified: it.unramified_polynomial().to_text("t", options)?,
                eisenstein: it.eisenstein_polynomial().to_text(options)?,
                ramification_polygon: it.ramification_polygon(),
                slopes: it.slopes().into_iter().map(fraction).collect(),
                herbrand: it.herbrand_vertices().into_iter().map(|(s, phi)| [s, phi].map(fraction)).collect(),
                indices_of_inseparability: it.indices_of_inseparability(),
                searched: (!self.quick).then(|| search(it, options)).transpose()?,
                theta: self.precision.map(|_| image(&Poly::from_coefficients([0, 1]))).transpose()?,
                image: inputs.element.as_ref().map(image).transpose()?,
                preimage: inputs.preimage.as_ref().map(preimage).transpose()?,
                isomorphic_to: others.as_ref().map(isomorphic).transpose()?,
            })
        };
        Ok(Completions {
            p: p.to_string(),
            canonical_rule: self.canonical.then_some(CANONICAL_RULE),
            precision: self
                .precision
                .or((self.element.is_some() || self.preimage.is_some()).then_some(precision)),
            completions: completions.iter().map(entry).collect::<Result<_>>()?,
            svg: self.svg.deliver(reply, || Ok(montes::Completion::all_to_svg(&completions)))?,
        })
    }
}

impl Command for Completion {
    const BASES: &[Kind] = &[Kind::Rational];

    fn picture(&self) -> Option<&SvgArg> {
        Some(&self.svg)
    }

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        let rational = base.rational()?;
        let other = self.compare.as_ref().map(|text| Field::new(&Poly::parse(text, options)?, options));
        let preimage = self.preimage.as_ref().map(|text| CompletionPoly::parse(text, options));
        let inputs = Inputs {
            rational,
            element: self.element.as_ref().map(|text| rational.element(text, "element")).transpose()?,
            preimage: preimage.transpose().blame("preimage")?,
            other: other.transpose().blame("compare")?,
        };
        self.at.each(base, reply, "primes", |at, reply| {
            let At::Rational(_, p) = at else { return Err(base.not_served()) };
            self.at(&p, &inputs, &reply, options).and_then(|completions| reply.send(completions))
        })
    }
}

impl Answer for Completions {
    const NAMES_PRIME: bool = true;

    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        match (&self.svg, &self.p, self.precision) {
            (Some(svg), ..) => return write!(out, "{svg}"),
            (_, p, Some(precision)) => writeln!(out, "p = {p}, elements modulo {p}^{precision}")?,
            (_, p, None) => writeln!(out, "p = {p}")?,
        }
        for (number, entry) in (1..).zip(&self.completions) {
            writeln!(out, "prime {number}: e = {}, f = {}, c = {}", entry.shape.e, entry.shape.f, entry.c)?;
            let fields = serde_json::to_value(entry)?;
            for (name, value) in fields.as_object().into_iter().flatten().filter(|(name, _)| name.len() > 1) {
                writeln!(out, "  {:<25}  {}", name.replace('_', " "), listed(value))?;
            }
        }
        Ok(())
    }
}

/// A value with no quotes, and with the pairs of a list in round brackets.
fn listed(value: &Value) -> String {
    let item = |item: &Value| if item.is_array() { format!("({})", listed(item)) } else { listed(item) };
    match value.as_array() {
        Some(items) if items.is_empty() => "none".to_owned(),
        Some(items) => items.iter().map(item).collect::<Vec<_>>().join(", "),
        None => plain(value).into_owned(),
    }
}

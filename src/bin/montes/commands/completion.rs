//! `montes completion`.

use std::rc::Rc;

use montes::{CANONICAL_RULE, CompletionPoly, Field, Int, LocalField, Poly, RelativeDecomposition};
use serde::Serializer;
use serde_json::Value;

use super::prelude::*;
use crate::answer::{fraction, plain};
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
struct Completions<const NAMES_PRIME: bool = true> {
    /// Over a number field it stands above the primes of the base.
    #[serde(skip_serializing_if = "Option::is_none")]
    p: Option<String>,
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
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "shared")]
    isomorphic_to: Option<Rc<[usize]>>,
}

fn shared<S: Serializer>(
    numbers: &Option<Rc<[usize]>>,
    serializer: S,
) -> std::result::Result<S::Ok, S::Error> {
    numbers.as_deref().serialize(serializer)
}

/// One completion of another field, and the numbers of all that are isomorphic to it.
type Class = (LocalField, Rc<[usize]>);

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
}

fn search(it: &LocalField, options: &Options) -> montes::Result<Searched> {
    let modulus = || it.canonical(options)?.unramified_polynomial().to_text("t", options);
    Ok(Searched {
        residual_polynomials: strings(it.residual_polynomials(options)?),
        residual_modulus: (it.ramification_index() > 1).then(modulus).transpose()?,
        automorphisms: it.automorphisms(options)?,
    })
}

/// The completions of a field at p, by their classes.
fn classes(field: &Field, p: &Int, options: &Options) -> montes::Result<Vec<Class>> {
    let mut classes: Vec<(LocalField, Vec<usize>)> = Vec::new();
    for (number, completion) in (1..).zip(field.decompose(p, options)?.completions(options)?) {
        match class_of(completion.local_field(), &classes, options)? {
            Some(class) => classes[class].1.push(number),
            None => classes.push((completion.local_field().clone(), vec![number])),
        }
    }
    Ok(classes.into_iter().map(|(field, numbers)| (field, numbers.into())).collect())
}

fn class_of<T>(
    field: &LocalField,
    classes: &[(LocalField, T)],
    options: &Options,
) -> montes::Result<Option<usize>> {
    for (class, (other, _)) in classes.iter().enumerate() {
        if field.is_isomorphic(other, options)? {
            return Ok(Some(class));
        }
    }
    Ok(None)
}

impl Completion {
    /// All that needs no map from the number field.
    fn entry(&self, it: &LocalField, others: Option<&[Class]>, options: &Options) -> Result<Entry> {
        let isomorphic = |others: &[Class]| {
            class_of(it, others, options)
                .map(|class| class.map_or_else(Rc::default, |class| others[class].1.clone()))
        };
        Ok(Entry {
            shape: shape!(it),
            c: it.disc_valuation(),
            unramified: it.unramified_polynomial().to_text("t", options)?,
            eisenstein: it.eisenstein_polynomial().to_text(options)?,
            ramification_polygon: it.ramification_polygon(),
            slopes: it.slopes().into_iter().map(fraction).collect(),
            herbrand: it.herbrand_vertices().into_iter().map(|(s, phi)| [s, phi].map(fraction)).collect(),
            indices_of_inseparability: it.indices_of_inseparability(),
            searched: (!self.quick).then(|| search(it, options)).transpose()?,
            theta: None,
            image: None,
            preimage: None,
            isomorphic_to: others.map(isomorphic).transpose()?,
        })
    }

    fn at(
        &self,
        p: &Int,
        inputs: &Inputs,
        others: Option<&[Class]>,
        reply: &Reply,
        options: &Options,
    ) -> Result<Completions> {
        let mut completions = inputs.rational.field()?.decompose(p, options)?.completions(options)?;
        if self.canonical {
            completions =
                completions.iter().map(|it| it.canonical(options)).collect::<montes::Result<_>>()?;
        }
        let precision = self.precision.unwrap_or(DEFAULT_PRECISION);
        let entry = |it: &montes::Completion| -> Result<Entry> {
            let image = |element: &Poly| it.image(element, precision, options)?.to_text(options);
            let preimage =
                |element| inputs.rational.print_as_read(&it.preimage(element, precision, options)?);
            Ok(Entry {
                theta: self.precision.map(|_| image(&Poly::from_coefficients([0, 1]))).transpose()?,
                image: inputs.element.as_ref().map(image).transpose()?,
                preimage: inputs.preimage.as_ref().map(preimage).transpose()?,
                ..self.entry(it.local_field(), others, options)?
            })
        };
        // The answer is held until it is whole, so it counts as one result.
        let (mut entries, mut bytes) = (Vec::new(), 0);
        for completion in &completions {
            let entry = entry(completion)?;
            bytes += [&entry.theta, &entry.image, &entry.preimage]
                .into_iter()
                .flatten()
                .map(String::len)
                .sum::<usize>();
            Failure::unless_held(bytes as u64, options)?;
            entries.push(entry);
        }
        Ok(Completions {
            p: Some(p.to_string()),
            canonical_rule: self.canonical.then_some(CANONICAL_RULE),
            precision: self
                .precision
                .or((self.element.is_some() || self.preimage.is_some()).then_some(precision)),
            completions: entries,
            svg: self.svg.deliver(reply, || Ok(montes::Completion::all_to_svg(&completions)))?,
        })
    }

    /// The completions above one prime of the base, as extensions of `Q_p`.
    fn above(
        &self,
        d: &RelativeDecomposition,
        others: Option<&[Class]>,
        options: &Options,
    ) -> Result<Completions<false>> {
        let entry = |prime: &montes::RelativePrime| {
            let field = prime.local_field(options)?;
            self.entry(&if self.canonical { field.canonical(options)? } else { field }, others, options)
        };
        let completions = d.primes().iter().map(entry).collect::<Result<_>>()?;
        Ok(Completions {
            p: None,
            canonical_rule: self.canonical.then_some(CANONICAL_RULE),
            precision: None,
            completions,
            svg: None,
        })
    }
}

impl Command for Completion {
    const BASES: &[Kind] = &[Kind::Rational, Kind::Relative];

    fn picture(&self) -> Option<&SvgArg> {
        Some(&self.svg)
    }

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        base.only_over_q("precision", self.precision.is_some())?;
        base.only_over_q("element", self.element.is_some())?;
        base.only_over_q("preimage", self.preimage.is_some())?;
        base.only_over_q("svg", self.svg.is_given())?;
        let other = self.compare.as_ref().map(|text| Field::parse(text, options));
        let other = other.transpose().blame("compare")?;
        let others =
            |p: &Int| other.as_ref().map(|field| classes(field, p, options)).transpose().blame("compare");
        let Base::Rational(rational) = base else {
            return self.at.each(base, reply, "primes", |at, reply| {
                let At::Relative(over, p) = at else { return Err(base.not_served()) };
                let others = others(&p)?;
                reply.send(over.decomposed(&p, |d| self.above(d, others.as_deref(), options))?)
            });
        };
        let preimage = self.preimage.as_ref().map(|text| CompletionPoly::parse(text, options));
        let inputs = Inputs {
            rational,
            element: self.element.as_ref().map(|text| rational.element(text, "element")).transpose()?,
            preimage: preimage.transpose().blame("preimage")?,
        };
        self.at.each(base, reply, "primes", |at, reply| {
            let At::Rational(_, p) = at else { return Err(base.not_served()) };
            self.at(&p, &inputs, others(&p)?.as_deref(), &reply, options)
                .and_then(|completions| reply.send(completions))
        })
    }
}

impl<const NAMES_PRIME: bool> Answer for Completions<NAMES_PRIME> {
    const NAMES_PRIME: bool = NAMES_PRIME;

    fn stands_alone(&self) -> bool {
        self.svg.is_some()
    }

    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        match (&self.svg, &self.p, self.precision) {
            (Some(svg), ..) => return write!(out, "{svg}"),
            (_, None, _) => {}
            (_, Some(p), Some(precision)) => writeln!(out, "p = {p}, elements modulo {p}^{precision}")?,
            (_, Some(p), None) => writeln!(out, "p = {p}")?,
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

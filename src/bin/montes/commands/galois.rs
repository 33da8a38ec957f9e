//! `montes galois`.

use montes::{GaloisGroup, LocalField};
use serde_json::Value;

use super::prelude::*;
use crate::answer::{fraction, plain};

/// Find the Galois group over the p-adic numbers, with its ramification groups and slopes
///
/// With no prime, it takes all that ramify, and adds the Galois root discriminant.
#[derive(Args, Deserialize)]
pub struct Galois {
    #[command(flatten)]
    at: PrimesArg,
    /// Also give the splitting field, and the roots in it
    #[arg(long)]
    field: bool,
    /// Give those roots modulo p^N
    #[arg(long, value_name = "N", value_parser = whole_number, default_value_t = DEFAULT_PRECISION)]
    precision: u64,
    /// Also give the fixed field of these permutations, such as '[2,1,3,4], [1,2,4,3]'
    #[arg(long, value_name = "LISTS")]
    fixed: Option<String>,
}

/// The images of 1 to n.
type Permutation = Vec<usize>;

#[derive(Serialize)]
struct Group {
    p: String,
    order: u64,
    e: u64,
    f: u64,
    tame_degree: u64,
    slopes: Vec<String>,
    mean_slope: String,
    generators: Vec<Permutation>,
    inertia: Vec<Permutation>,
    frobenius: Permutation,
    ramification_groups: Vec<Level>,
    root_primes: Vec<usize>,
    #[serde(flatten)]
    splitting: Option<Splitting>,
    #[serde(skip_serializing_if = "Option::is_none")]
    fixed_field: Option<Form>,
}

/// A wild ramification group, at the last index that it has in the lower numbering.
#[derive(Serialize)]
struct Level {
    i: u64,
    slope: String,
    generators: Vec<Permutation>,
}

#[derive(Serialize)]
struct Splitting {
    field: Form,
    precision: u64,
    roots: Vec<String>,
}

#[derive(Serialize)]
struct Form {
    #[serde(flatten)]
    shape: Shape,
    c: u64,
    unramified: String,
    eisenstein: String,
}

#[derive(Serialize)]
struct RootDiscriminant {
    /// A number, or text if it is too large for one.
    root_discriminant: Value,
    unfactored: Vec<String>,
    proved: bool,
}

fn from_one(images: &[usize]) -> Permutation {
    images.iter().map(|i| i + 1).collect()
}

fn form(field: &LocalField, options: &Options) -> Result<Form> {
    Ok(Form {
        shape: shape!(field),
        c: field.disc_valuation(),
        unramified: field.unramified_polynomial().to_text("t", options)?,
        eisenstein: field.eisenstein_polynomial().to_text(options)?,
    })
}

impl Galois {
    /// The permutations of `--fixed`, from 0. The brackets around all of them are optional.
    fn subgroup(&self) -> Result<Option<Vec<Permutation>>> {
        let read = |text: &String| {
            let lists = serde_json::from_str::<Vec<Permutation>>(text)
                .or_else(|_| serde_json::from_str(&format!("[{text}]")));
            let lists = lists.ok().and_then(|lists| {
                lists.iter().map(|list| list.iter().map(|i| i.checked_sub(1)).collect()).collect()
            });
            lists.ok_or_else(|| {
                Failure::invalid("`fixed` takes lists of the images of 1 to n, such as '[2,1,3], [1,3,2]'")
            })
        };
        self.fixed.as_ref().map(read).transpose()
    }

    fn describe(&self, group: &GaloisGroup, options: &Options) -> Result<Group> {
        let generators = |i: i64| group.ramification_group(i).into_iter().map(from_one).collect();
        let slopes: Vec<String> = group.slopes().into_iter().map(fraction).collect();
        let mut breaks: Vec<_> = group.lower_breaks().into_iter().zip(slopes.clone()).collect();
        breaks.dedup();
        let splitting = || -> Result<Splitting> {
            let roots = group.roots(self.precision, options)?;
            let roots = roots.iter().map(|root| root.to_text(options)).collect::<montes::Result<_>>()?;
            Ok(Splitting { field: form(&group.field(options)?, options)?, precision: self.precision, roots })
        };
        let fixed = |subgroup: Vec<Permutation>| {
            form(&group.fixed_field(&subgroup, options).blame("fixed")?, options)
        };
        Ok(Group {
            p: group.decomposition().p().to_string(),
            order: group.order(),
            e: group.ramification_index(),
            f: group.residue_degree(),
            tame_degree: group.tame_degree(),
            slopes,
            mean_slope: fraction(group.mean_slope()),
            generators: generators(-1),
            inertia: generators(0),
            frobenius: from_one(group.frobenius()),
            ramification_groups: breaks
                .into_iter()
                .map(|(i, slope)| Level { i, slope, generators: generators(i as i64) })
                .collect(),
            root_primes: from_one(group.root_primes()),
            splitting: self.field.then(splitting).transpose()?,
            fixed_field: self.subgroup()?.map(fixed).transpose()?,
        })
    }
}

impl Command for Galois {
    const BASES: &[Kind] = &[Kind::Rational];

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        if self.subgroup()?.is_some() && self.at.are_several(base)? {
            return Err(Failure::invalid(
                "`fixed` takes one prime: each has a numbering of the roots of its own",
            ));
        }
        let field = base.rational()?.field()?;
        if self.at.p.is_some() {
            return self.at.each(base, reply, "primes", |at, reply| {
                let At::Rational(_, p) = at else { return Err(base.not_served()) };
                reply.send(self.describe(&field.decompose(&p, options)?.galois_group(options)?, options)?)
            });
        }
        let closure = field.discriminant(options)?.galois_closure(options)?;
        let groups =
            closure.groups().iter().map(|group| self.describe(group, options)).collect::<Result<Vec<_>>>()?;
        let mut list = reply.list("primes");
        groups.into_iter().try_for_each(|group| list.at(group.p.clone()).send(group))?;
        let (value, exponent) =
            (closure.root_discriminant(), closure.log_root_discriminant() / std::f64::consts::LN_10);
        let as_text = || format!("{:.9}e{}", 10f64.powf(exponent.fract()), exponent.trunc()).into();
        list.finish(Some(RootDiscriminant {
            root_discriminant: if value.is_finite() { value.into() } else { as_text() },
            unfactored: strings(closure.discriminant().unfactored()),
            proved: closure.discriminant().is_proved(),
        }))
    }
}

/// Permutations as products of cycles, which GAP reads.
fn cycles(permutations: &[Permutation]) -> String {
    let product = |images: &Permutation| {
        let (mut text, mut is_seen) = (String::new(), vec![false; images.len() + 1]);
        for start in 1..=images.len() {
            let orbit = std::iter::successors(Some(start), |&i| Some(images[i - 1]));
            let cycle = strings(orbit.take_while(|&i| !std::mem::replace(&mut is_seen[i], true)));
            if cycle.len() > 1 {
                text += &format!("({})", cycle.join(","));
            }
        }
        text
    };
    let text = permutations.iter().map(product).collect::<Vec<_>>().join(", ");
    if text.is_empty() { "()".to_owned() } else { text }
}

impl Answer for Group {
    const NAMES_PRIME: bool = true;

    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        let Self { p, order, e, f, tame_degree, .. } = self;
        writeln!(out, "p = {p}: order {order}, e = {e}, f = {f}, tame degree {tame_degree}")?;
        let mut line = |name: &str, value: &str| writeln!(out, "  {name:<16}  {value}");
        line("slopes", &if self.slopes.is_empty() { "none".to_owned() } else { self.slopes.join(", ") })?;
        line("mean slope", &self.mean_slope)?;
        line("generators", &cycles(&self.generators))?;
        line("frobenius", &cycles(std::slice::from_ref(&self.frobenius)))?;
        line("inertia", &cycles(&self.inertia))?;
        for Level { i, slope, generators } in &self.ramification_groups {
            line(&format!("G_{i}, slope {slope}"), &cycles(generators))?;
        }
        if let Some(Splitting { field, precision, roots }) = &self.splitting {
            line("unramified", &field.unramified)?;
            line("eisenstein", &field.eisenstein)?;
            for (number, root) in (1..).zip(roots) {
                line(&format!("root {number}"), &format!("{root} + O({p}^{precision})"))?;
            }
        }
        let Some(Form { shape: Shape { e, f }, c, unramified, eisenstein }) = &self.fixed_field else {
            return Ok(());
        };
        line("fixed field", &format!("e = {e}, f = {f}, c = {c}: {eisenstein} over {unramified}"))
    }
}

impl Answer for RootDiscriminant {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        let value = match self.root_discriminant.as_f64() {
            Some(value) if value < 1e9 => format!("{value:.6}"),
            Some(value) => format!("{value:.9e}"),
            None => plain(&self.root_discriminant).into_owned(),
        };
        writeln!(out, "Galois root discriminant {} {value}", if self.proved { "=" } else { ">=" })?;
        self.unfactored
            .iter()
            .try_for_each(|number| writeln!(out, "unfactored, so its primes are left out: {number}"))
    }
}

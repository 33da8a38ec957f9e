//! What the commands do with `--over`: the polynomial then has its coefficients in a number field.

use std::io::{self, Write};

use clap::Args;
use montes::{
    Explanation, Field, Ideal, Int, Options, Poly, Prime, RelativeDecomposition, RelativeField, RelativePoly,
};
use serde_json::{Value, json};

use super::strings;
use crate::failure::{Failure, Result};
use crate::input::{self, PolyArg};
use crate::primes::Primes;
use crate::request::Request;
use crate::settings::Context;
use crate::table::{self, entries, plain};

#[derive(Args)]
pub struct OverArg {
    /// POLY is over the number field of this polynomial, such as 'a^2 + 1', and may have its variable in coefficients
    #[arg(long, value_name = "BASE", allow_hyphen_values = true)]
    over: Option<String>,
}

/// A polynomial over a base, with the names that the user gave their variables.
pub struct Over<'a> {
    base: Field,
    g: RelativePoly,
    variable: String,
    base_variable: String,
    context: &'a Context,
}

impl OverArg {
    pub fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self { over: request.optional_text("over")? })
    }

    pub fn is_given(&self) -> bool {
        self.over.is_some()
    }

    /// `None` if no base is given. `others` are the command's flags that do not go with one, and whether each is given.
    pub fn read<'a>(
        &self,
        poly: &PolyArg,
        others: &[(&str, bool)],
        context: &'a Context,
    ) -> Result<Option<Over<'a>>> {
        let (Some(text), options) = (&self.over, &context.options) else { return Ok(None) };
        if let Some((name, _)) = others.iter().find(|(_, is_given)| *is_given) {
            return Err(Failure::invalid(format!("`{name}` does not go with `over`")));
        }
        if context.coefficients.is_some() {
            return Err(Failure::invalid("a polynomial over a base is text, and not a list of coefficients"));
        }
        let in_base = |error| Failure::from(error).within("over");
        let (base, base_variable) = Poly::parse_with_variable(text, options).map_err(in_base)?;
        let (base, base_variable) =
            (Field::new(&base, options).map_err(in_base)?, base_variable.unwrap_or("a"));
        let (g, variable) =
            RelativePoly::parse_with_variable(&poly.text(context)?, &base, base_variable, options)
                .map_err(|error| Failure::from(error).within("polynomial"))?;
        if variable.is_none() && base_variable == "x" {
            return Err(Failure::invalid(
                "the base needs a variable of its own: write it in a, as in --over 'a^2 + 1'",
            ));
        }
        let (variable, base_variable) =
            (variable.unwrap_or_else(|| "x".to_owned()), base_variable.to_owned());
        Ok(Some(Over { base, g, variable, base_variable, context }))
    }
}

impl Over<'_> {
    fn options(&self) -> &Options {
        &self.context.options
    }

    fn field(&self) -> Result<RelativeField> {
        Ok(RelativeField::new(&self.base, &self.g, self.options())?)
    }

    fn print(&self, poly: &RelativePoly) -> Value {
        poly.display_in(&self.variable, &self.base_variable).to_string().into()
    }

    fn print_element(&self, element: &Poly) -> Value {
        element.display_in(&self.base_variable).to_string().into()
    }

    /// The answer at p: each prime of the base above it, with the fields of what `describe` gives for that prime.
    fn at_each_prime(&self, p: &Int, describe: impl Fn(&Prime) -> Result<Value>) -> Result<Value> {
        self.at_primes(&self.base.decompose(p, self.options())?.primes(), describe)
    }

    /// The same for one or more of those primes.
    fn at_primes(&self, primes: &[Prime], describe: impl Fn(&Prime) -> Result<Value>) -> Result<Value> {
        let row = |prime: &Prime| {
            let mut row = self.base_prime(prime)?;
            if let Value::Object(fields) = describe(prime)? {
                fields.into_iter().for_each(|(name, value)| row[name] = value);
            }
            Ok(row)
        };
        let mut answer = json!({"p": primes[0].p().to_string(), "degree": self.g.degree()});
        answer["base_primes"] = primes.iter().map(row).collect::<Result<_>>()?;
        Ok(answer)
    }

    fn base_prime(&self, prime: &Prime) -> Result<Value> {
        let generator = self.print_element(&prime.generator(self.options())?);
        Ok(json!({"e": prime.ramification_index(), "f": prime.residue_degree(), "generator": generator}))
    }

    /// The same for what `describe` gives for each prime's decomposition.
    fn at_each_decomposition(
        &self,
        field: &RelativeField,
        p: &Int,
        describe: impl Fn(&RelativeDecomposition) -> Result<Value>,
    ) -> Result<Value> {
        self.at_each_prime(p, |prime| describe(&field.decompose(prime, self.options())?))
    }

    /// `p` is one prime number, or a list or range of them.
    pub fn decompose(&self, p: &str, generators: bool) -> Result<Value> {
        let (field, options) = (self.field()?, self.options());
        let describe = |d: &RelativeDecomposition| {
            let (disc_valuation, mut primes) = (d.disc_valuation(options)?, shapes(d));
            for (row, prime) in primes.iter_mut().zip(d.primes()) {
                row["different"] = prime.different_exponent(options)?.into();
            }
            if generators {
                primes
                    .iter_mut()
                    .zip(d.generators(options)?)
                    .for_each(|(row, it)| row["generator"] = self.print(&it));
            }
            Ok(json!({"index": d.index(), "disc_valuation": disc_valuation, "primes": primes}))
        };
        let at = |p: &Int| self.at_each_decomposition(&field, p, describe);
        if !Primes::are_meant(p) {
            return at(&input::prime(p, self.context)?);
        }
        Ok(
            json!({"decompositions": input::primes(p, self.context)?.iter().map(at).collect::<Result<Value>>()?}),
        )
    }

    pub fn factor(&self, p: &Int, precision: u64) -> Result<Value> {
        let mut answer = self.at_each_prime(p, |prime| {
            let factors = montes::relative_padic_factorization(&self.g, prime, precision, self.options())?;
            let rows = factors.iter().map(|it| {
                let (e, f) = (it.ramification_index, it.residue_degree);
                json!({"poly": self.print(&it.poly), "e": e, "f": f, "multiplicity": it.multiplicity})
            });
            Ok(json!({"factors": rows.collect::<Value>()}))
        })?;
        answer["precision"] = precision.into();
        Ok(answer)
    }

    pub fn roots(&self, p: &Int, precision: u64) -> Result<Value> {
        self.at_each_prime(p, |prime| {
            let roots = montes::relative_padic_roots(&self.g, prime, precision, self.options())?;
            let rows = roots.iter().map(|(root, multiplicity)| {
                json!({"root": self.print_element(root), "precision": precision, "multiplicity": multiplicity})
            });
            Ok(json!({"roots": rows.collect::<Value>()}))
        })
    }

    pub fn valuation(&self, p: &Int, element: &str) -> Result<Value> {
        let element =
            RelativePoly::parse(element, &self.base, &self.variable, &self.base_variable, self.options())
                .map_err(|error| Failure::from(error).within("element"))?;
        self.at_each_decomposition(&self.field()?, p, |d| {
            Ok(json!({"valuations": d.valuations(&element, self.options())?, "primes": shapes(d)}))
        })
    }

    /// What `present` gives for each prime of the base above p, or for the `chosen` one. With `is_single` there may be
    /// only one.
    pub fn explain(
        &self,
        p: &Int,
        chosen: Option<u64>,
        is_single: bool,
        present: impl Fn(&Explanation) -> Result<Value>,
    ) -> Result<Value> {
        let (field, options) = (self.field()?, self.options());
        let below = self.base.decompose(p, options)?;
        let primes = match chosen {
            Some(position) => vec![below.prime(position as usize)?],
            None if is_single && below.count() > 1 => {
                let count = below.count();
                return Err(Failure::invalid(format!(
                    "the base has {count} primes above p: choose one with --base-prime"
                )));
            }
            None => below.primes(),
        };
        self.at_primes(&primes, |prime| {
            Ok(json!({"explanation": present(&field.decompose(prime, options)?.explain(options)?)?}))
        })
    }

    /// A basis at each prime of the base above p.
    pub fn local_basis(&self, p: &Int) -> Result<Value> {
        self.at_each_decomposition(&self.field()?, p, |d| {
            Ok(json!({"basis": d.basis(self.options())?.iter().map(|it| self.print(it)).collect::<Value>()}))
        })
    }

    /// The discriminant of the order that is maximal above `primes`, or everywhere, and its pseudo-basis if asked.
    pub fn order(&self, primes: Option<&[Int]>, with_basis: bool) -> Result<Value> {
        let (field, options) = (self.field()?, self.options());
        let disc = match primes {
            Some(primes) => field.discriminant_at(primes, options)?,
            None => field.discriminant(options)?,
        };
        let pair = |(a, b): (Poly, Poly)| json!([self.print_element(&a), self.print_element(&b)]);
        let mut answer = if with_basis {
            let (elements, ideals): (Vec<_>, Vec<Ideal>) = disc.pseudo_basis(options)?.into_iter().unzip();
            let ideals = ideals.iter().map(|ideal| Ok(pair(ideal.two_elements(options)?)));
            let basis: Value = elements.iter().map(|element| self.print(element)).collect();
            json!({"basis": basis, "ideals": ideals.collect::<Result<Value>>()?})
        } else {
            let factors = disc.factored().factors().iter().map(|(prime, exponent)| {
                let mut row = self.base_prime(prime)?;
                (row["p"], row["exponent"]) = (prime.p().to_string().into(), (*exponent).into());
                Ok(row)
            });
            let factors = factors.collect::<Result<Value>>()?;
            json!({"disc": pair(disc.two_elements(options)?), "norm": disc.norm().to_string(), "factors": factors})
        };
        (answer["unfactored"], answer["proved"]) = (strings(disc.unfactored()), disc.is_proved().into());
        Ok(answer)
    }
}

fn shapes(d: &RelativeDecomposition) -> Vec<Value> {
    d.primes()
        .iter()
        .map(|prime| json!({"e": prime.ramification_index(), "f": prime.residue_degree()}))
        .collect()
}

/// Names each prime of the base in an answer at one prime number or several, and has `show` write the rest. An answer
/// that is not over a base goes to `show` as it is.
pub fn show_each(
    answer: &Value,
    out: &mut dyn Write,
    show: &dyn Fn(&Value, &mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let answers = match (answer.get("decompositions"), answer.get("base_primes")) {
        (Some(list), _) => entries(list),
        (_, Some(_)) => std::slice::from_ref(answer),
        _ => return show(answer, out),
    };
    let rows = answers
        .iter()
        .flat_map(|answer| entries(&answer["base_primes"]).iter().map(move |row| (&answer["p"], row)));
    for (position, (p, row)) in rows.enumerate() {
        let gap = if position == 0 { "" } else { "\n" };
        writeln!(
            out,
            "{gap}P = ({}, {}), with e = {} and f = {}",
            plain(p),
            plain(&row["generator"]),
            row["e"],
            row["f"]
        )?;
        show(row, out)?;
    }
    Ok(())
}

pub fn show_decomposition(row: &Value, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "v_P(index) = {}, v_P(disc L/K) = {}", row["index"], row["disc_valuation"])?;
    table::write(out, "prime", entries(&row["primes"]))
}

/// Writes what [`Over::order`] gives, but for its assumption.
pub fn show_order(answer: &Value, out: &mut dyn Write) -> io::Result<()> {
    let ideal = |pair: &Value| format!("({}, {})", plain(&pair[0]), plain(&pair[1]));
    if let Some(disc) = answer.get("disc") {
        writeln!(out, "disc = {}, of norm {}", ideal(disc), plain(&answer["norm"]))?;
    }
    for factor in entries(&answer["factors"]) {
        writeln!(
            out,
            "factor ({}, {})^{}",
            plain(&factor["p"]),
            plain(&factor["generator"]),
            factor["exponent"]
        )?;
    }
    for (element, pair) in entries(&answer["basis"]).iter().zip(entries(&answer["ideals"])) {
        writeln!(out, "{} * ({})", ideal(pair), plain(element))?;
    }
    Ok(())
}

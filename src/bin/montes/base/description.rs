//! What an answer says about its base, where the user may not know it.

use std::io::{self, Write};

use montes::{Field, FunctionField, ModulusOrigin};
use serde::Serialize;
use serde_json::{Map, Value};

use crate::answer::{Answer, plain};

#[derive(Default, Serialize)]
pub struct Description {
    #[serde(skip_serializing_if = "Option::is_none")]
    q: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    modulus: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    modulus_origin: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    absolute: Option<Absolute>,
}

/// A tower as one extension of the bottom field.
#[derive(Serialize)]
struct Absolute {
    poly: String,
    variable: String,
    /// The user's, from the bottom, as polynomials in that variable.
    generators: Map<String, Value>,
}

impl Absolute {
    fn of<T>(
        poly: impl FnOnce() -> T,
        variable: &str,
        generators: Vec<(String, T)>,
        print: impl Fn(T) -> String,
    ) -> Option<Self> {
        (generators.len() > 1).then(|| Self {
            poly: print(poly()),
            variable: variable.to_owned(),
            generators: generators.into_iter().map(|(name, image)| (name, print(image).into())).collect(),
        })
    }
}

impl Description {
    pub fn of_field(field: &Field) -> Self {
        let (variable, poly) = (field.variable(), || field.polynomial());
        let absolute =
            Absolute::of(poly, variable, field.generators(), |it| it.display_in(variable).to_string());
        Self { absolute, ..Self::default() }
    }

    pub fn of_curve(field: &FunctionField) -> Self {
        let modulus_origin = match field.modulus_origin() {
            ModulusOrigin::PrimeField => None,
            ModulusOrigin::Given => Some("given"),
            ModulusOrigin::Conway => Some("conway"),
            _ => Some("chosen"),
        };
        Self {
            q: Some(field.q().to_string()),
            modulus: modulus_origin.map(|_| field.modulus().display_in(field.generator()).to_string()),
            modulus_origin,
            absolute: Absolute::of(
                || field.polynomial(),
                field.variable(),
                field.generators(),
                |it| it.to_string(),
            ),
        }
    }
}

impl Answer for Description {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        if let (Some(q), Some(modulus), Some(origin @ ("conway" | "chosen"))) =
            (&self.q, &self.modulus, self.modulus_origin)
        {
            let doubt = if origin == "conway" { "" } else { " is not known" };
            writeln!(out, "over F_{q}, where {modulus} = 0 (Conway's polynomial{doubt})")?;
        }
        let Some(Absolute { poly, generators, .. }) = &self.absolute else { return Ok(()) };
        writeln!(out, "the tower is {poly} = 0, with")?;
        generators.iter().try_for_each(|(name, image)| writeln!(out, "  {name} = {}", plain(image)))
    }
}

//! `montes places`.

use montes::Place;

use super::prelude::*;

/// List the places of one degree of a curve over a finite field, by names that read back
#[derive(Args, Deserialize)]
pub struct Places {
    /// Their degree over F_Q
    #[arg(long, value_name = "R", value_parser = whole_number, default_value_t = 1)]
    degree: u64,
    /// Also find the gaps at each: the orders that no function has as its only pole there
    #[arg(long)]
    gaps: bool,
}

#[derive(Serialize)]
struct List {
    places: Vec<Named>,
}

/// A place in an answer.
#[derive(Serialize)]
pub struct Named {
    name: String,
    degree: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    gaps: Option<Vec<u64>>,
}

impl Named {
    pub fn new(place: &Place, with_gaps: bool, options: &Options) -> Result<Self> {
        let gaps = with_gaps.then(|| place.gaps(options)).transpose()?;
        Ok(Self { name: place.name(options)?, degree: place.degree(), gaps })
    }
}

impl Command for Places {
    const BASES: &[Kind] = &[Kind::Curve];

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        let places = base.curve()?.extension()?.places(self.degree, options)?;
        let places = places.iter().map(|place| Named::new(place, self.gaps, options));
        reply.send(List { places: places.collect::<Result<_>>()? })
    }
}

impl Answer for List {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        if self.places.is_empty() {
            return writeln!(out, "no place has this degree");
        }
        table(out, "place", &self.places)
    }
}

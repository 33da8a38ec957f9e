//! `montes points`.

use montes::Int;

use super::prelude::*;

/// Count the places of degree 1 of a curve over a small finite field: the points of its smooth model
#[derive(Args, Deserialize)]
pub struct Points {
    /// Count over the field with Q^R elements
    #[arg(short, value_name = "R", value_parser = whole_number, default_value_t = 1)]
    r: u64,
}

#[derive(Serialize)]
struct Count {
    points: u64,
    r: u64,
    #[serde(skip)]
    q: Int,
}

impl Command for Points {
    const BASES: &[Kind] = &[Kind::Curve];

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        let field = base.curve()?.field()?;
        reply.send(Count { points: field.count_points(self.r, options)?, r: self.r, q: field.q() })
    }
}

impl Answer for Count {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        let power = if self.r > 1 { format!("^{}", self.r) } else { String::new() };
        writeln!(out, "{} over the field with {}{power} elements", self.points, self.q)
    }
}

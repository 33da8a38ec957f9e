//! `montes riemann-roch`.

use serde_json::Number;

use super::divisor::number;
use super::prelude::*;

/// Find the Riemann-Roch space L(D) of the functions f with div(f) + D >= 0, on a curve over a finite field
#[derive(Args, Deserialize)]
pub struct RiemannRoch {
    /// A sum such as '3*[1/t, 1/x] - 2*[t + 1] + div(x/t) + canonical', where [f, g] is the common zeros of f and g
    #[arg(long, value_name = "D", allow_hyphen_values = true)]
    divisor: String,
    /// Leave out the basis
    #[arg(long)]
    dimension_only: bool,
    /// In place of the basis, give a few functions b with degrees d, for which it is the t^j b with 0 <= j <= -d
    #[arg(long, conflicts_with = "dimension_only")]
    compact: bool,
}

#[derive(Serialize)]
struct Space {
    degree: Number,
    dimension: Number,
    #[serde(skip_serializing_if = "Option::is_none")]
    basis: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    compact_basis: Option<Vec<Generator>>,
}

#[derive(Serialize)]
struct Generator {
    function: String,
    degree: i64,
}

impl Command for RiemannRoch {
    const BASES: &[Kind] = &[Kind::Curve];

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        let (curve, field) = (base.curve()?, base.curve()?.extension()?);
        field.genus(options)?;
        let space = field.riemann_roch_space(&self.divisor, options).blame("divisor")?;
        let basis = || space.basis(options)?.iter().map(|f| curve.print(f)).collect::<Result<_>>();
        let generator = |(f, degree)| Ok(Generator { function: curve.print(&f)?, degree });
        let compact = || space.compact_basis(options)?.into_iter().map(generator).collect::<Result<_>>();
        reply.send(Space {
            degree: number(&space.degree())?,
            dimension: number(&space.dimension(options)?)?,
            basis: (!self.dimension_only && !self.compact).then(basis).transpose()?,
            compact_basis: self.compact.then(compact).transpose()?,
        })
    }
}

impl Answer for Space {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "degree {}, dimension {}", self.degree, self.dimension)?;
        self.basis.iter().flatten().try_for_each(|f| writeln!(out, "{f}"))?;
        table(out, "b", self.compact_basis.iter().flatten())
    }
}

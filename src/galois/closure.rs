//! The Galois groups at all ramified primes, and the root discriminant of the Galois closure.

use super::group::GaloisGroup;
use crate::Discriminant;
use crate::error::Result;
use crate::flint::Int;
use crate::options::Options;
use crate::run::Run;

/// The ramification of the Galois closure of a number field. It takes no global Galois group.
#[derive(Clone, Debug)]
pub struct GaloisClosure {
    discriminant: Discriminant,
    groups: Vec<GaloisGroup>,
}

impl Discriminant {
    /// The Galois group at each ramified prime among the [factors](Self::factors). Those are all that ramify if the
    /// discriminant [is proved](Self::is_proved).
    ///
    /// # Errors
    /// Those of [`Decomposition::galois_group`](crate::Decomposition::galois_group).
    pub fn galois_closure(&self, options: &Options) -> Result<GaloisClosure> {
        Run::call(options, "building the splitting field", |run| {
            let group = |(p, _): &(Int, u64)| self.field().decompose_prime(p, run)?.galois_group_in(run);
            let mut groups = self.factors().iter().map(group).collect::<Result<Vec<_>>>()?;
            groups.retain(|group| group.ramification_index() > 1);
            Ok(GaloisClosure { discriminant: self.clone(), groups })
        })
    }
}

impl GaloisClosure {
    /// The field's own discriminant, which says whether every ramified prime was found.
    pub fn discriminant(&self) -> &Discriminant {
        &self.discriminant
    }

    /// The groups at the ramified primes, by rising p.
    pub fn groups(&self) -> &[GaloisGroup] {
        &self.groups
    }

    /// The Galois root discriminant: the product of each p to its [mean slope](GaloisGroup::mean_slope). If the
    /// discriminant is not proved, the primes that were not found are left out, so that this is a lower bound. It is
    /// infinite if no `f64` holds it.
    pub fn root_discriminant(&self) -> f64 {
        self.powers().map(|(top, shift, slope)| top.powf(slope) * (shift * slope).exp2()).product()
    }

    /// Its natural logarithm.
    pub fn log_root_discriminant(&self) -> f64 {
        self.powers()
            .fold(0.0, |sum, (top, shift, slope)| sum + slope * (top.ln() + shift * std::f64::consts::LN_2))
    }

    /// For each prime: its first bits, the number of the others, and the mean slope.
    fn powers(&self) -> impl Iterator<Item = (f64, f64, f64)> {
        self.groups.iter().map(|group| {
            let (mut top, (numerator, denominator)) = (group.decomposition().p().clone(), group.mean_slope());
            let shift = top.bits().saturating_sub(64);
            top.shift_right(shift);
            (top.to_u64().unwrap_or(u64::MAX) as f64, shift as f64, numerator as f64 / denominator as f64)
        })
    }
}

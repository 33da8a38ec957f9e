//! Which short cuts are taken.

/// In lower degree an expansion of f costs less than rescaling.
const WORTH_RESCALING: usize = 32;

/// The library takes all of them. Tests turn them off, and compare.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shortcuts {
    /// Dedekind's criterion settles a repeated factor modulo `pi` with no polygon.
    pub dedekind: bool,
    /// A step starts at the precision that its parent's polygon suggests, and not at the least possible.
    pub precision_guess: bool,
    /// Newton's method leaps over a long run of refinements.
    pub newton_jump: bool,
    /// When a cluster splits, the keys of its parts are cut down to the precision that they need.
    pub key_truncation: bool,
    /// Approximate roots are keys, and stand in for f at the lower levels of a tower.
    pub approximate_roots: bool,
    /// An approximate root may replace even a branch's first key. Without this, that key is the lift of the
    /// factor modulo `pi`, or that plus a power of `pi` which is above every slope but one.
    pub free_first_key: bool,
    /// Each branch works on its own factor of f, found by Hensel lifting.
    pub separate_branches: bool,
    /// From this degree of f on, a cluster with a linear key hands its children a rescaled polynomial.
    pub rescaling_from: usize,
}

impl Shortcuts {
    pub const ALL: Self = Self::all(true);

    pub const fn all(on: bool) -> Self {
        Self {
            dedekind: on,
            precision_guess: on,
            newton_jump: on,
            key_truncation: on,
            approximate_roots: on,
            free_first_key: on,
            separate_branches: on,
            rescaling_from: if on { WORTH_RESCALING } else { usize::MAX },
        }
    }

    /// No short cut, each one alone, and all but each one.
    #[cfg(test)]
    pub fn variations() -> Vec<Self> {
        let switches: [fn(&mut Self) -> &mut bool; 6] = [
            |it| &mut it.dedekind,
            |it| &mut it.precision_guess,
            |it| &mut it.newton_jump,
            |it| &mut it.key_truncation,
            |it| &mut it.approximate_roots,
            |it| &mut it.separate_branches,
        ];
        let flipped = |on: bool| {
            switches.map(|switch| {
                let mut shortcuts = Self::all(on);
                *switch(&mut shortcuts) = !on;
                shortcuts
            })
        };
        let rescaling = [false, true].map(|on| Self { rescaling_from: 0, ..Self::all(on) });
        [Self::all(false)].into_iter().chain(flipped(false)).chain(flipped(true)).chain(rescaling).collect()
    }
}

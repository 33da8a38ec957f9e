//! The complex roots of a field's polynomial, to any precision and always in one order.

use crate::error::{Result, check};
use crate::flint::{Ball, Int, ZPoly};
use crate::run::Run;

/// The roots are sorted when they have this many bits or more.
const SORTED_AT: i64 = 192;

/// One root for each infinite place: the real ones rising, and then those above the real axis, by their imaginary
/// parts, and by their real parts where those agree.
#[derive(Clone)]
pub(super) struct Roots {
    pub balls: Vec<Ball>,
    /// The bits that evaluating the polynomial near a root loses, as far as is known.
    lost: u64,
}

impl Roots {
    /// The roots of the squarefree `f`, with `bits` right bits or more.
    pub fn new(f: &ZPoly, bits: i64, run: &Run) -> Result<Self> {
        if let Some(roots) = Self::about_mean(f, bits, run)? {
            return Ok(roots);
        }
        let mut isolated = 16;
        loop {
            run.report("finding the complex roots", 0, 0)?;
            run.reserve(f.len() as u64 * (isolated + f.max_bits() + 1024))?;
            let mut roots = Self { balls: f.isolated_roots(isolated), lost: 32 };
            if roots.refine(f, bits.max(SORTED_AT), run)? {
                let real = roots.real_count();
                Ball::sort(&mut roots.balls[real..]);
                return Ok(roots);
            }
            isolated = 2 * isolated.max(roots.accuracy().max(0) as u64);
        }
    }

    /// The roots, if they lie in one cluster far from 0. FLINT would close in on that by a fraction of a bit at each
    /// step, so it is moved to 0 first.
    fn about_mean(f: &ZPoly, bits: i64, run: &Run) -> Result<Option<Self>> {
        let n = f.degree();
        let mean = (-&f[n - 1]).div_rem(&(f.leading() * &Int::from(n))).0;
        // The constant term is then about the `n`-th power of the mean.
        if n < 2 || mean.bits() < 8 || f[0].bits() < n as u64 * (mean.bits() - 2) {
            return Ok(None);
        }
        let moved = f.clone().shifted(&mean);
        if 2 * moved.max_bits() > f.max_bits() {
            return Ok(None);
        }
        let (mut roots, centre) = (Self::new(&moved, bits, run)?, Ball::exact(&mean));
        for root in &mut roots.balls {
            let is_exact = root.log_error() == Ball::default().log_error();
            let below = if is_exact { 0 } else { (-root.log_error()).max(0) as u64 };
            *root = root.plus(&centre, 2 * f.max_bits() + below + 64);
        }
        Ok(roots.refine(f, bits.max(SORTED_AT), run)?.then_some(roots))
    }

    /// The same roots with `bits` right bits or more.
    pub fn refined(&self, f: &ZPoly, bits: i64, run: &Run) -> Result<Self> {
        let mut roots = self.clone();
        check(roots.refine(f, bits, run)?, "the roots of a polynomial do not converge")?;
        Ok(roots)
    }

    pub fn real_count(&self) -> usize {
        self.balls.iter().take_while(|root| root.is_real()).count()
    }

    /// The least number of right bits of a root.
    pub fn accuracy(&self) -> i64 {
        self.balls.iter().map(Ball::accuracy).min().unwrap_or(0)
    }

    /// Says whether the balls were small enough for Weierstrass's iteration to reach `bits`.
    fn refine(&mut self, f: &ZPoly, bits: i64, run: &Run) -> Result<bool> {
        loop {
            let known = self.accuracy();
            if known >= bits {
                return Ok(true);
            }
            let aim = (2 * known.max(16)).min(bits + 8) as u64;
            run.reserve(f.len() as u64 * (aim + self.lost + 1024))?;
            let lost = self.lost;
            for i in 0..self.balls.len() {
                self.improve(f, i, aim);
            }
            if self.accuracy() <= known && self.lost == lost {
                return Ok(false);
            }
        }
    }

    /// For any `m`, root `i` is `m - f(m) / g(m)`, where `g` is `f` without that root's factor. Balls for the other
    /// roots give one for `g(m)`, so the new ball is proved, and its error is about a product of two old ones.
    fn improve(&mut self, f: &ZPoly, i: usize, aim: u64) {
        let (old, bits) = (&self.balls[i], aim + 32);
        if old.accuracy() >= aim as i64 {
            return;
        }
        let m = old.midpoint();
        let mut factors = vec![Ball::exact(f.leading())];
        for (j, root) in self.balls.iter().enumerate() {
            factors.extend((j != i).then(|| m.minus(root, bits)));
            factors.extend((!root.is_real()).then(|| m.minus(&root.conjugate(), bits)));
        }
        // A product turns a rectangle and so widens it. In a tree, each factor goes through few products.
        while factors.len() > 1 {
            let odd = factors.split_off(factors.len() & !1);
            factors = factors.chunks(2).map(|pair| pair[0].times(&pair[1], bits)).chain(odd).collect();
        }
        let value = m.value_of(f, bits + self.lost);
        let excess = value.log_error() - factors[0].log_size() - (old.log_size() - aim as i64 - 8);
        self.lost += excess.clamp(0, (bits + self.lost) as i64) as u64;
        let new = m.minus(&value.over(&factors[0], bits), bits);
        if new.log_error() < old.log_error() {
            self.balls[i] = if old.is_real() { new.real_part() } else { new };
        }
    }
}

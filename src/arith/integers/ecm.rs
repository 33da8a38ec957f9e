//! Lenstra's elliptic curve method, on Montgomery curves with Suyama's parameters.

use super::residues::Residues;
use super::{batch_size, primes, product};
use crate::error::{Error, Result};
use crate::flint::Int;
use crate::run::Run;

/// The size in bits of the primes aimed at, the bound of stage 1, and the number of curves.
const SCHEDULE: [(u64, u64, u64); 12] = [
    (26, 100, 4),
    (34, 250, 7),
    (42, 700, 12),
    (50, 2_000, 25),
    (58, 5_000, 45),
    (66, 11_000, 85),
    (75, 25_000, 150),
    (83, 50_000, 300),
    (91, 110_000, 450),
    (100, 250_000, 800),
    (116, 1_000_000, 1_900),
    (u64::MAX, 3_000_000, 0),
];
/// The bound of stage 2 over that of stage 1.
const STAGE_TWO: u64 = 80;
/// The multiplications of a curve over the bound of stage 1.
const PRODUCTS: u64 = 24;
/// The giant steps that share one inversion and one gcd.
const GIANTS: u64 = 32;
/// From this bound on, a curve takes long enough for threads to pay.
const THREADED_BOUND: u64 = 5_000;

/// Tries the curves from number `*next` on, until one gives a proper divisor or all the curves so
/// far would cost more than `products` multiplications. The divisor is that of the first such curve.
pub(super) fn search(ring: &impl Residues, next: &mut u64, products: u64, run: &Run) -> Result<Option<Int>> {
    let (mut first, mut left) = (1, products);
    for (bits, bound, curves) in SCHEDULE {
        // Some prime has at most half the bits, so a larger bound would be wasted.
        let is_last = bits >= ring.modulus().bits() / 2;
        let affordable = left / (PRODUCTS * bound);
        let end = first + if is_last { affordable } else { affordable.min(curves) };
        if *next < end {
            let size = if bound >= THREADED_BOUND { u64::MAX } else { 0 };
            let found = run.with_threads(size, || search_with_bound(ring, bound, next, end, run))?;
            if found.is_some() {
                return Ok(found);
            }
        }
        if is_last || affordable < curves {
            break;
        }
        (first, left) = (end, left - curves * PRODUCTS * bound);
    }
    Ok(None)
}

fn search_with_bound(
    ring: &impl Residues,
    bound: u64,
    next: &mut u64,
    end: u64,
    run: &Run,
) -> Result<Option<Int>> {
    let scalar = smooth_scalar(bound, run)?;
    let batch = batch_size(run) as u64;
    while *next < end {
        run.report("factoring", *next, 0)?;
        let curves = (*next..end.min(*next + batch)).collect();
        for divisor in run.map(curves, |number| try_curve(ring, number, bound, &scalar, run))? {
            *next += 1;
            if divisor.is_some() {
                return Ok(divisor);
            }
        }
    }
    Ok(None)
}

/// The least common multiple of the integers up to `bound`.
fn smooth_scalar(bound: u64, run: &Run) -> Result<Int> {
    run.checkpoint()?;
    let powers = primes().take_while(|&p| p <= bound).map(|p| (Int::from(p), u64::from(bound.ilog(p))));
    Ok(product(&powers.collect::<Vec<_>>()))
}

fn try_curve(ring: &impl Residues, number: u64, bound: u64, scalar: &Int, run: &Run) -> Result<Option<Int>> {
    let both_stages = || {
        let (curve, start) = Curve::new(ring, number + 5, run)?;
        curve.stage_two(&curve.multiple(&start, scalar)?, bound)
    };
    match both_stages() {
        Ok(()) => Ok(None),
        Err(Stop::Failed(error)) => Err(error),
        Err(Stop::Divisor(divisor)) if &divisor != ring.modulus() => Ok(Some(divisor)),
        // Every prime was found at once. A lower bound can tell them apart.
        Err(Stop::Divisor(_)) if bound >= 16 => {
            try_curve(ring, number, bound / 2, &smooth_scalar(bound / 2, run)?, run)
        }
        Err(Stop::Divisor(_)) => Ok(None),
    }
}

/// Why the work on a curve ends early.
enum Stop {
    /// A divisor above 1 of the modulus.
    Divisor(Int),
    Failed(Error),
}

type Attempt<T> = std::result::Result<T, Stop>;

/// The projective coordinates `(X, Z)` of a point, up to its sign.
type Point<R> = (<R as Residues>::Element, <R as Residues>::Element);

/// The curve `B y^2 = x^3 + A x^2 + x`.
struct Curve<'a, R: Residues> {
    ring: &'a R,
    run: &'a Run<'a>,
    one: R::Element,
    /// `(A + 2) / 4`.
    a24: R::Element,
}

impl<'a, R: Residues> Curve<'a, R> {
    /// The curve of parameter `sigma >= 6`, whose order 12 divides, and the abscissa of a point.
    fn new(ring: &'a R, sigma: u64, run: &'a Run) -> Attempt<(Self, R::Element)> {
        let sigma = Int::from(sigma);
        let (u, v) = (&sigma.pow(2) - &Int::from(5), sigma.shift_left(2));
        let numerator = &(&v - &u).pow(3) * &(&(&u * &Int::from(3)) + &v);
        let fractions = [(numerator, (&u.pow(3) * &v).shift_left(4)), (u.pow(3), v.pow(3))];
        let one = ring.element(&Int::ONE);
        let curve = Self { ring, run, a24: one.clone(), one };
        let values = curve.abscissas(&fractions.map(|(x, z)| (ring.element(&x), ring.element(&z))))?;
        Ok((Self { a24: values[0].clone(), ..curve }, values[1].clone()))
    }

    fn checkpoint(&self) -> Attempt<()> {
        self.run.checkpoint().map_err(Stop::Failed)
    }

    /// Every `X / Z`, with one inversion.
    fn abscissas(&self, points: &[Point<R>]) -> Attempt<Vec<R::Element>> {
        let ring = self.ring;
        let (mut values, mut all) = (Vec::with_capacity(points.len()), self.one.clone());
        for (x, z) in points {
            values.push(ring.mul(x, &all));
            all = ring.mul(&all, z);
        }
        let inverse = ring.value(&all).inverse_mod(ring.modulus());
        let mut inverse = ring.element(&inverse.ok_or_else(|| Stop::Divisor(ring.gcd(&all)))?);
        for (value, (_, z)) in values.iter_mut().zip(points).rev() {
            *value = ring.mul(value, &inverse);
            inverse = ring.mul(&inverse, z);
        }
        Ok(values)
    }

    #[inline]
    fn double(&self, (x, z): &Point<R>) -> Point<R> {
        let ring = self.ring;
        let (sum, difference) = (ring.add(x, z), ring.sub(x, z));
        let (sum, difference) = (ring.mul(&sum, &sum), ring.mul(&difference, &difference));
        let cross = ring.sub(&sum, &difference);
        (ring.mul(&sum, &difference), ring.mul(&cross, &ring.add(&difference, &ring.mul(&self.a24, &cross))))
    }

    /// The sum of two points has these coordinates times the `Z` and the `X` of their difference.
    #[inline]
    fn unscaled_sum(&self, p: &Point<R>, q: &Point<R>) -> Point<R> {
        let ring = self.ring;
        let first = ring.mul(&ring.sub(&p.0, &p.1), &ring.add(&q.0, &q.1));
        let second = ring.mul(&ring.add(&p.0, &p.1), &ring.sub(&q.0, &q.1));
        let (sum, difference) = (ring.add(&first, &second), ring.sub(&first, &second));
        (ring.mul(&sum, &sum), ring.mul(&difference, &difference))
    }

    fn sum(&self, p: &Point<R>, q: &Point<R>, difference: &Point<R>) -> Point<R> {
        let (x, z) = self.unscaled_sum(p, q);
        (self.ring.mul(&x, &difference.1), self.ring.mul(&z, &difference.0))
    }

    /// Montgomery's ladder: `k P` and `(k + 1) P` for `k >= 1` and the point of abscissa `x`.
    fn ladder(&self, x: &R::Element, k: &Int) -> Attempt<[Point<R>; 2]> {
        let start = (x.clone(), self.one.clone());
        let mut pair = [start.clone(), self.double(&start)];
        let stride = if self.ring.modulus().bits() > 1024 { 1 } else { 256 };
        for i in (0..k.bits() - 1).rev() {
            if i & (stride - 1) == 0 {
                self.checkpoint()?;
            }
            let bit = usize::from(k.bit(i));
            let (sum_x, sum_z) = self.unscaled_sum(&pair[0], &pair[1]);
            pair[bit] = self.double(&pair[bit]);
            pair[1 - bit] = (sum_x, self.ring.mul(&sum_z, x));
        }
        Ok(pair)
    }

    /// The abscissa of `k P`.
    fn multiple(&self, x: &R::Element, k: &Int) -> Attempt<R::Element> {
        Ok(self.abscissas(&self.ladder(x, k)?[..1])?.swap_remove(0))
    }

    /// Finds the primes modulo which the point has a prime order between the two bounds: that
    /// order is `m D +- j`, so `m D P` and `j P` have the same abscissa.
    fn stage_two(&self, x: &R::Element, bound: u64) -> Attempt<()> {
        let (ring, wheel) = (self.ring, [2, 3, 5, 7, 11]);
        let wheel = &wheel[..if bound < 3_000 { 4 } else { 5 }];
        let stride: u64 = wheel.iter().product();
        let start = (x.clone(), self.one.clone());
        let (twice, mut pair, mut babies) = (self.double(&start), [start.clone(), start], Vec::new());
        for j in (1..stride / 2).step_by(2) {
            self.checkpoint()?;
            let point = self.advance(&mut pair, &twice);
            if wheel.iter().all(|p| j % p != 0) {
                babies.push(point);
            }
        }
        let babies = self.abscissas(&babies)?;

        let giant = self.multiple(x, &stride.into())?;
        let first = (bound / stride).max(1);
        let mut pair = self.ladder(&giant, &first.into())?;
        let mut giants = vec![pair[0].clone()];
        let (giant, mut left) = ((giant, self.one.clone()), STAGE_TWO * bound / stride);
        while left > 0 {
            giants.extend((0..left.min(GIANTS)).map(|_| self.advance(&mut pair, &giant)));
            let mut all = self.one.clone();
            for x in self.abscissas(&giants)? {
                self.checkpoint()?;
                all = babies.iter().fold(all, |all, baby| ring.mul(&all, &ring.sub(&x, baby)));
            }
            let divisor = ring.gcd(&all);
            if !divisor.is_one() {
                return Err(Stop::Divisor(divisor));
            }
            giants.clear();
            left = left.saturating_sub(GIANTS);
        }
        Ok(())
    }

    /// Moves two neighbours in a progression one `step` on, and returns the later of the old ones.
    fn advance(&self, pair: &mut [Point<R>; 2], step: &Point<R>) -> Point<R> {
        let next = self.sum(&pair[1], step, &pair[0]);
        pair[0] = std::mem::replace(&mut pair[1], next);
        pair[0].clone()
    }
}

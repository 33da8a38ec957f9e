//! An extension of a number field as a simple extension of Q, by a primitive element `z = theta + k a`.
//!
//! Everything comes from traces, whose numbers stay as small as the conjugates allow. Those of the powers of `z` give
//! its polynomial `R` by Newton's identities. For `c` in the base, the sum of the `Tr(c z^i) / Z^(i+1)` is `V(Z) / R(Z)`
//! for a polynomial `V`, and then `c = V(z) / R'(z)`.

use super::field::RelativeField;
use super::ring::{Exact, PolyRing, common_denominator};
use crate::Field;
use crate::arith::{Domain, Polynomial};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::options::Options;
use crate::run::{Run, within};

/// The field of `z` over Q.
pub(super) struct Absolute {
    pub field: Field,
    /// `z - theta`, which is an element of the base.
    pub shift: Poly,
    /// The traces down to the base of `z^i`, for `i` up to the degree over Q.
    traces: Vec<Poly>,
    /// The traces down to Q of the powers of `a`, as constants.
    base_traces: Vec<Poly>,
}

impl Absolute {
    /// It takes the first `k` of 0, 1, -1, 2, ... for which `z` generates the field.
    pub fn new(field: &RelativeField, options: &Options) -> Result<Self> {
        Run::call(options, "finding a primitive element", |run| {
            let (ring, degree) = (field.ring(run), field.degree() * field.base().degree());
            within("the degree over Q", degree as u64, run.limits().degree)?;
            run.allow_result((degree as u64).pow(2).saturating_mul(field.base().degree() as u64) / 8)?;
            let rational = |c: &Int| Poly::fraction(ZPoly::constant(c.clone()), ring.base.leading().clone());
            let base_traces = ring.power_sums(&ring.base.iter().map(rational).collect::<Vec<_>>())?;
            let (monic, root) = (field.monic(run)?, ring.reduced(&[ZPoly::x().into()])?.term(0));
            let sums = ring.power_sums(monic)?;
            // Two embeddings agree on `z` for at most one `k`.
            for k in (0..=degree.pow(2) as i64).map(|i| if i % 2 == 1 { (i + 1) / 2 } else { -i / 2 }) {
                let shift = root.first().map_or_else(Poly::default, |a| a * &Int::from(k).into());
                let traces = ring.shifted_power_sums(monic, sums.clone(), &shift, degree)?;
                let over_q: Vec<Poly> = traces.iter().map(|c| trace(c, &base_traces)).collect();
                match Field::new(&joined(&ring.of_power_sums(&over_q)?), options) {
                    Ok(field) => return Ok(Self { field, shift, traces, base_traces }),
                    Err(error) if error.kind() == ErrorKind::NotSquarefree => {}
                    Err(error) => return Err(error),
                }
            }
            Err(Error::internal("no element generates the field"))
        })
    }

    #[expect(dead_code)]
    /// Some elements of the base as polynomials in `z`.
    pub fn images(&self, elements: &[Poly], ring: PolyRing, options: &Options) -> Result<Vec<Poly>> {
        let r = self.field.primitive();
        let (degree, mut inverse) = (r.degree(), None);
        let mut image = |c: &Poly| {
            if c.numerators().len() <= 1 {
                return Ok(c.clone());
            }
            let series = self.traces[..degree]
                .iter()
                .rev()
                .map(|it| Ok(trace(&ring.times(c, it)?, &self.base_traces)));
            let product = &joined(&series.collect::<Result<Vec<_>>>()?) * &self.field.polynomial();
            let v = product.numerators().iter().skip(degree).cloned().collect();
            let inverse = match &inverse {
                Some(inverse) => inverse,
                None => inverse.insert(self.field.inverse(&r.derivative().into(), options)?),
            };
            self.field.multiply(&Poly::fraction(v, product.denominator().clone()), inverse, options)
        };
        elements.iter().map(&mut image).collect()
    }

    /// A polynomial in `z` as one in `theta` over the base, by Horner's rule.
    pub fn preimage(&self, element: &Poly, field: &RelativeField, run: &Run) -> Result<Exact> {
        let (ring, mut value) = (field.ring(run), Exact::default());
        for c in element.numerators().iter().rev() {
            let product = ring.sum(ring.scale(&value, &self.shift)?, &value.times_x(1));
            value = ring.div_rem(ring.sum(product, &Exact::constant(c.clone().into())), field.monic(run)?)?.1;
        }
        ring.scale(&value, &Poly::fraction(ZPoly::one(), element.denominator().clone()))
    }
}

impl PolyRing<'_> {
    /// The sum of the products of two lists, as far as both go.
    fn dot<'a>(self, a: &[Poly], b: impl IntoIterator<Item = &'a Poly>) -> Result<Poly> {
        let mut terms = a.iter().zip(b).filter(|(a, b)| !a.is_zero() && !b.is_zero());
        terms.try_fold(Poly::default(), |sum, (a, b)| Ok(&sum + &self.times(a, b)?))
    }

    /// The sums of the powers of the roots of a monic polynomial, for the exponents below its degree.
    fn power_sums(self, monic: &[Poly]) -> Result<Vec<Poly>> {
        let n = monic.len() - 1;
        let mut sums = vec![Poly::from(Int::from(n))];
        for i in 1..n {
            let own = &monic[n - i] * &Int::from(i).into();
            sums.push(-&(&own + &self.dot(&monic[n - i + 1..n], &sums[1..])?));
        }
        Ok(sums)
    }

    /// The monic polynomial whose roots have these sums of powers, for the exponents up to its degree.
    fn of_power_sums(self, sums: &[Poly]) -> Result<Vec<Poly>> {
        let mut from_top = vec![Exact::unit()];
        for i in 1..sums.len() {
            let sum = self.dot(&from_top, sums[1..=i].iter().rev())?;
            from_top.push(&sum * &Poly::fraction(ZPoly::one(), -&Int::from(i)));
        }
        from_top.reverse();
        Ok(from_top)
    }

    /// The traces of `(theta + shift)^i` for `i` up to `last`, from the [sums](Self::power_sums) of `theta`.
    fn shifted_power_sums(
        self,
        monic: &[Poly],
        mut row: Vec<Poly>,
        shift: &Poly,
        last: usize,
    ) -> Result<Vec<Poly>> {
        // Entry `j` of row `i` is the trace of `(theta + shift)^i theta^j`.
        let mut traces = vec![row[0].clone()];
        for i in 0..last {
            self.run.report("finding a primitive element", i as u64, last as u64)?;
            row.push(-&self.dot(monic, &row)?);
            let next = row.windows(2).map(|pair| Ok(&pair[1] + &self.times(&pair[0], shift)?));
            row = next.collect::<Result<_>>()?;
            traces.push(row[0].clone());
        }
        Ok(traces)
    }
}

/// The trace down to Q of an element of the base, from those of the powers of its root.
fn trace(c: &Poly, base_traces: &[Poly]) -> Poly {
    let terms = c.numerators().iter().zip(base_traces).filter(|(c, sum)| !c.is_zero() && !sum.is_zero());
    let sum = terms.fold(Poly::default(), |total, (c, sum)| &total + &(sum * &c.clone().into()));
    Poly::fraction(sum.numerator().clone(), sum.denominator() * c.denominator())
}

/// The polynomial over Q with these constants as its coefficients.
fn joined(constants: &[Poly]) -> Poly {
    let common = common_denominator(constants);
    let numerator = |c: &Poly| c.numerator().coefficient(0) * &common.div_exact(c.denominator());
    Poly::fraction(constants.iter().map(numerator).collect(), common)
}

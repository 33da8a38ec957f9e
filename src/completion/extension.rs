//! Factoring over a local field, and the extension that each factor defines.

use std::fmt;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::{Arc, OnceLock};

use super::elements::Flat;
use super::field::LocalField;
use super::poly::CompletionPoly;
use super::relative_ring::{coordinates, local_field};
use crate::arith::standard::{Powers, StandardForm, StandardPoly, StandardRing, first_powers};
use crate::arith::{Dense, Padic, Polynomial, Quotient};
use crate::base::{Base, Embedding, Scaled, StandardBase};
use crate::cache::{Approximation, get_or_try};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::local::{Decomposed, Local, checked_precision, roots};
use crate::om::Shortcuts;
use crate::options::Options;
use crate::run::Run;

const STAGE: &str = "mapping elements";

/// At how many primes of 60 bits a polynomial must have a repeated factor before it is refused.
const WITNESSES: usize = 3;

/// An irreducible factor of a polynomial over a [`LocalField`], with the extension that one of its roots generates.
///
/// The polynomial is exact, so the factor, the root and the images of elements are right to any precision.
#[derive(Clone)]
pub struct LocalExtension(Arc<Data>);

struct Data {
    factored: Arc<Factored>,
    prime: usize,
    field: OnceLock<LocalField>,
    /// The images of the factor's variable, and of the base's `x` and `t`.
    images: Approximation<Vec<ZPoly>>,
}

struct Factored {
    base: LocalField,
    /// Primitive, with exact coefficients.
    poly: Dense<Poly>,
    decomposed: Decomposed<StandardPoly>,
}

impl LocalField {
    /// One extension for each irreducible factor of a squarefree polynomial, whose coefficients start with the constant.
    /// They are sorted by residue degree and then by ramification index, so those of the roots in this field come first.
    ///
    /// # Errors
    /// [`ErrorKind::ConstantPolynomial`], [`ErrorKind::NotSquarefree`], a limit, or cancelling.
    pub fn extensions(&self, poly: &[CompletionPoly], options: &Options) -> Result<Vec<LocalExtension>> {
        self.call(options, "decomposing", |zp| {
            let embedding = Flat(zp.p);
            let base = &self.tables(zp)?.base(&embedding, zp);
            let poly = self.primitive(poly, base)?;
            let decomposed = Decomposed::new(base, &poly, Shortcuts::ALL)?;
            let factored = Arc::new(Factored { base: self.clone(), poly, decomposed });
            let extension = |prime| {
                let (factored, field, images) = (factored.clone(), OnceLock::new(), Approximation::default());
                LocalExtension(Arc::new(Data { factored, prime, field, images }))
            };
            Ok((0..factored.decomposed.count()).map(extension).collect())
        })
    }

    /// The roots in this field of a squarefree polynomial, modulo `p^precision`. Two that agree so far are both listed.
    ///
    /// # Errors
    /// Those of [`Self::extensions`], and [`ErrorKind::InvalidArgument`] for precision 0.
    pub fn roots(
        &self,
        poly: &[CompletionPoly],
        precision: u64,
        options: &Options,
    ) -> Result<Vec<CompletionPoly>> {
        let digits = checked_precision(precision, options.limits())?;
        self.call(options, "finding roots", |zp| {
            let embedding = Flat(zp.p);
            let base = &self.tables(zp)?.base(&embedding, zp);
            let found = roots(base, &self.primitive(poly, base)?, digits * base.e)?;
            self.allow_elements(found.len(), digits, zp)?;
            let export = |root| {
                let Scaled { poly, shift } = base.with_power_of_p(root, digits * base.e);
                self.export(Scaled { poly: poly.into_vec().pop().unwrap_or_default(), shift }, digits, zp)
            };
            Ok(found.into_iter().map(export).collect())
        })
    }

    /// A multiple of a squarefree polynomial that has content 0.
    fn primitive(&self, poly: &[CompletionPoly], base: &StandardBase) -> Result<Dense<Poly>> {
        let (zp, form) = (base.zp, self.form());
        let mut poly: Dense<Poly> = poly.iter().map(|c| self.exact(c, zp)).collect::<Result<_>>()?;
        if poly.len() < 2 {
            let message = "the polynomial is constant: x and t are elements of the field, so its variable needs another name";
            return Err(Error::new(ErrorKind::ConstantPolynomial, message));
        }
        require_squarefree(&poly, form, zp.run)?;
        if let Some(content) = base.content(&poly)?.filter(|&content| content != 0) {
            // `x^r / p^j` has the opposite valuation.
            let j = form.digits_for(content);
            let power = ZPoly::one().times_x((j * base.e - content) as usize * form.f());
            let [above, below] = [-j, j].map(|exponent| zp.power(exponent.max(0)));
            let scaled = |c: &Poly| {
                let numerator = form.exact_product(c.numerator(), &power, zp.run)?.scale(&above);
                Ok(Poly::fraction(numerator, c.denominator() * &below))
            };
            poly = poly.iter().map(scaled).collect::<Result<_>>()?;
        }
        Ok(poly)
    }
}

/// A repeated factor stays one modulo any other prime, where Euclid's algorithm is cheap. Pseudo-remainders need no
/// inverses, and one that is constant shows that there is no such factor. The primes depend on the polynomial.
fn require_squarefree(poly: &Dense<Poly>, form: &StandardForm, run: &Run) -> Result<()> {
    let mut hasher = DefaultHasher::new();
    (&poly[..], form.eisenstein(), form.unramified()).hash(&mut hasher);
    let is_good =
        |q: &Int| q.is_probable_prime() && poly.iter().all(|c| !c.denominator().modulo(q).is_zero());
    for q in ((1 << 59) + (hasher.finish() >> 6)..).map(Int::from).filter(is_good).take(WITNESSES) {
        let zq = &Padic::new(&q, run);
        zq.allow(poly.len() * form.eisenstein().len() / 8, 1)?;
        let ring = StandardRing::new(form, 1, zq)?;
        let mut a =
            poly.iter().map(|c| Ok(Flat(&q).image(c, 1, zq)?.poly)).collect::<Result<StandardPoly>>()?;
        let mut b: StandardPoly = a.iter().enumerate().skip(1).map(|(i, c)| c.scale(&i.into())).collect();
        while b.len() > 1 {
            while a.len() >= b.len() {
                run.checkpoint()?;
                let (mut rest, shift) = (a.into_vec(), b.degree());
                let (top, start) = (rest.pop().unwrap_or_default(), rest.len() - shift);
                let entry = |(i, c): (usize, &ZPoly)| {
                    let other = i.checked_sub(start).map_or(Ok(ZPoly::ZERO), |j| ring.mul(&top, &b[j]))?;
                    Ok(ring.modulus().canonical(&ring.mul(c, &b[shift])? - &other))
                };
                a = rest.iter().enumerate().map(entry).collect::<Result<_>>()?;
            }
            (a, b) = (b, a);
        }
        if b.len() == 1 {
            return Ok(());
        }
    }
    Err(Error::new(ErrorKind::NotSquarefree, "the polynomial has a repeated factor"))
}

impl LocalExtension {
    /// The field that it extends.
    pub fn base(&self) -> &LocalField {
        &self.0.factored.base
    }

    /// `e` over the base.
    pub fn ramification_index(&self) -> u64 {
        self.0.factored.decomposed.e(self.0.prime)
    }

    /// `f` over the base.
    pub fn residue_degree(&self) -> u64 {
        self.0.factored.decomposed.f(self.0.prime)
    }

    /// The coefficients of the factor modulo `p^precision`, from the constant on. It is primitive, and its leading
    /// coefficient is exactly a power of a uniformizer: of `x`, or of p if the base is unramified. So it is monic if
    /// its roots are integral.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] for precision 0, a limit, or cancelling.
    pub fn factor(&self, precision: u64, options: &Options) -> Result<Vec<CompletionPoly>> {
        let digits = checked_precision(precision, options.limits())?;
        self.call(options, "lifting factors", |local| {
            let (base, degree) = (local.base, self.ramification_index() * self.residue_degree());
            self.base().allow_elements(degree as usize + 1, digits, base.zp)?;
            let factor = local.factor(self.0.prime, digits * base.e)?;
            Ok(factor.iter().map(|c| CompletionPoly::from_flat(c, base.form().f(), &Int::ONE)).collect())
        })
    }

    /// The extension, in a standard form over `Q_p`. For a linear factor it is the base itself.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn field(&self, options: &Options) -> Result<LocalField> {
        self.call(options, "finding the standard form", |local| self.field_in(local).cloned())
    }

    /// The root of the factor that generates the [field](Self::field), modulo `p^precision`.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] for precision 0, a limit, or cancelling.
    pub fn root(&self, precision: u64, options: &Options) -> Result<CompletionPoly> {
        let digits = checked_precision(precision, options.limits())?;
        self.call(options, STAGE, |local| {
            let (field, zp, prime) = (self.field_in(local)?, local.base.zp, self.0.prime);
            field.allow_elements(1, digits, zp)?;
            if !local.chart_of(prime).0.is_inverted() {
                return Ok(field.export(self.images(digits, local)?[0].clone().into(), digits, zp));
            }
            // The factor's variable is the inverse of the root, and the leading coefficient is its norm.
            let (form, factor) = (local.base.form(), local.factor(prime, 1)?);
            let leading = &factor[factor.degree()];
            let pole = form.valuation(leading, (leading.max_bits() as i64 + 1) * local.base.e, zp)
                / self.residue_degree() as i64;
            let lost = field.form().digits_for(pole);
            let images = self.images(digits + 2 * lost, local)?;
            let ring = StandardRing::new(field.form(), digits + 2 * lost, zp)?;
            let poly = ring.scaled_quotient(&ZPoly::one(), &images[0], pole)?;
            Ok(field.export(Scaled { poly, shift: -lost }, digits, zp))
        })
    }

    /// The image of an element of the base in the [field](Self::field), modulo `p^precision`. The images at all
    /// precisions belong to one embedding, under which the [root](Self::root) is one of the factor.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] for precision 0, a limit, or cancelling.
    pub fn image(
        &self,
        element: &CompletionPoly,
        precision: u64,
        options: &Options,
    ) -> Result<CompletionPoly> {
        let digits = checked_precision(precision, options.limits())?;
        self.call(options, STAGE, |local| {
            let (field, zp, own) = (self.field_in(local)?, local.base.zp, local.base.form());
            let element = self.base().exact(element, zp)?;
            let known = digits + element.denominator().remove(zp.p).0 as i64;
            field.allow_elements(1, known, zp)?;
            let Scaled { mut poly, shift } = Flat(zp.p).image(&element, digits, zp)?;
            if !self.is_trivial() {
                let (images, ring) =
                    (self.images(known, local)?, &StandardRing::new(field.form(), known, zp)?);
                let scalars = first_powers(&images[2], own.f(), ring)?;
                poly = Powers::new(&images[1], &scalars, own.e(), ring)?.evaluate(&poly, ring)?;
            }
            Ok(field.export(Scaled { poly, shift }, digits, zp))
        })
    }

    fn is_trivial(&self) -> bool {
        self.ramification_index() * self.residue_degree() == 1
    }

    fn call<T>(
        &self,
        options: &Options,
        stage: &'static str,
        work: impl FnOnce(&Local<StandardBase>) -> Result<T>,
    ) -> Result<T> {
        let Factored { base, poly, decomposed } = &*self.0.factored;
        base.call(options, stage, |zp| work(&decomposed.local(&base.tables(zp)?.base(&Flat(zp.p), zp), poly)))
    }

    fn field_in(&self, local: &Local<StandardBase>) -> Result<&LocalField> {
        if self.is_trivial() {
            Ok(self.base())
        } else {
            get_or_try(&self.0.field, || local_field(local, self.0.prime))
        }
    }

    /// For a linear factor there is only the first image.
    fn images(&self, digits: i64, local: &Local<StandardBase>) -> Result<Arc<Vec<ZPoly>>> {
        self.0.images.get_or_try(digits, || {
            let (field, zp, prime) = (self.field_in(local)?, local.base.zp, self.0.prime);
            if self.is_trivial() {
                let (chart, leaf) = local.chart_of(prime);
                return Ok(vec![-&chart.factor(leaf, digits * local.base.e)?[0]]);
            }
            let wide = digits + 2 * field.form().digits_for(field.polygon().different());
            let coordinates = coordinates(local, prime, wide.max(2), true)?;
            let ring = &StandardRing::new(field.form(), wide, zp)?;
            // The field's `E` is the true polynomial without its last digits.
            coordinates.values(ring.pi_power(1)?, field.polygon(), digits, ring)
        })
    }
}

impl fmt::Debug for LocalExtension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut debug = f.debug_struct("LocalExtension");
        debug
            .field("base", self.base())
            .field("e", &self.ramification_index())
            .field("f", &self.residue_degree())
            .finish()
    }
}

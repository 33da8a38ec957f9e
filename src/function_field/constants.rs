//! The finite field `F_q` that a function field is given over.

use crate::arith::Padic;
use crate::arith::finite::FiniteField;
use crate::arith::fqt::Fqt;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::number_theory::{conway_polynomial, is_word_prime};
use crate::flint::{Int, Poly, ZPoly};
use crate::global::require_name;
use crate::run::{Run, within};

/// The name of the generator of `F_q` over `F_p`, unless the caller has another.
const GENERATOR: &str = "a";

/// Where the modulus of `F_q = F_p[a] / modulus` comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ModulusOrigin {
    /// `q` is prime, and no modulus is needed.
    PrimeField,
    /// The caller gave it.
    Given,
    /// It is Conway's polynomial.
    Conway,
    /// Conway's polynomial is not in FLINT's table, so it is another, the same on every run.
    Chosen,
}

/// `F_p[a] / modulus`.
#[derive(Clone, Debug)]
pub(super) struct Constants {
    pub p: Int,
    pub field: FiniteField,
    /// The field's own, unless the caller gave a linear one.
    pub modulus: ZPoly,
    pub origin: ModulusOrigin,
    /// The name of `a`.
    pub generator: String,
}

impl Constants {
    pub fn new(q: &Int, modulus: Option<&Poly>, run: &Run) -> Result<Self> {
        within("the size of q in bits", q.bits(), run.limits().prime_bits)?;
        let (p, degree) = prime_power(q, run)?;
        let origin = ModulusOrigin::PrimeField;
        let prime = Self {
            p,
            field: FiniteField::prime(),
            modulus: ZPoly::x(),
            origin,
            generator: GENERATOR.to_owned(),
        };
        let (modulus, origin) = match modulus {
            Some(modulus) => (prime.with_ring(run, |fp| checked(modulus, degree, fp))?, ModulusOrigin::Given),
            None if degree == 1 => return Ok(prime),
            None => match prime.p.to_u64().and_then(|p| conway_polynomial(p, degree)) {
                Some(words) => (words.into_iter().map(Int::from).collect(), ModulusOrigin::Conway),
                None => (prime.with_ring(run, |fp| fp.some_irreducible(degree))?, ModulusOrigin::Chosen),
            },
        };
        Ok(Self { field: FiniteField::new(modulus.clone()), modulus, origin, ..prime })
    }

    /// With the caller's name for the generator, if there is one.
    pub fn named(self, generator: Option<&str>) -> Result<Self> {
        let Some(name) = generator else { return Ok(self) };
        require_name(name).map(|()| Self { generator: name.to_owned(), ..self })
    }

    pub fn q(&self) -> Int {
        self.p.pow(self.field.degree() as u64)
    }

    /// Does `work` in `F_q[t]`.
    pub fn with_ring<T>(&self, run: &Run, work: impl FnOnce(Fqt) -> T) -> T {
        work(Fqt::new(&self.field, &Padic::new(&self.p, run)))
    }
}

impl PartialEq for Constants {
    fn eq(&self, other: &Self) -> bool {
        (&self.p, &self.modulus, &self.generator) == (&other.p, &other.modulus, &other.generator)
    }
}

impl Eq for Constants {}

/// A list of rational numbers modulo p.
pub(super) fn residues(list: &Poly, ring: Fqt) -> Result<ZPoly> {
    let p = ring.zp.p;
    let inverse = list.denominator().modulo(p).inverse_mod(p).ok_or_else(|| {
        Error::new(ErrorKind::NotInvertible, "the characteristic divides the denominator of a coefficient")
    })?;
    Ok(list.numerator().map(|c| (&c.modulo(p) * &inverse).modulo(p)))
}

/// The monic multiple of the caller's modulus, which must be irreducible of this degree.
fn checked(modulus: &Poly, degree: usize, fp: Fqt) -> Result<ZPoly> {
    let modulus = residues(modulus, fp)?;
    if modulus.degree() != degree {
        let message = format!("q is p^{degree}, but the modulus has degree {} modulo p", modulus.degree());
        return Err(Error::new(ErrorKind::InvalidArgument, message));
    }
    let modulus = fp.monic(&modulus);
    if !fp.is_irreducible(&modulus)? {
        return Err(Error::new(
            ErrorKind::Reducible,
            "the modulus is reducible, so it defines no finite field",
        ));
    }
    Ok(modulus)
}

/// The prime and the exponent.
fn prime_power(q: &Int, run: &Run) -> Result<(Int, usize)> {
    let (mut base, mut exponent) = (q.clone(), 1);
    let mut roots = (2..q.bits()).filter(|&k| is_word_prime(k)).peekable();
    while base > Int::ONE {
        if base.is_probable_prime() {
            return Ok((base, exponent));
        }
        let root = loop {
            run.checkpoint()?;
            let Some(&k) = roots.peek() else { break Int::ONE };
            if let (root, true) = base.root(k) {
                exponent *= k as usize;
                break root;
            }
            roots.next();
        };
        base = root;
    }
    let name = if q.bits() <= 256 { q.to_string() } else { format!("the number of {} bits", q.bits()) };
    Err(Error::new(
        ErrorKind::NotPrimePower,
        format!("{name} is not a power of a prime, so no field has that size"),
    ))
}

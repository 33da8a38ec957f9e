//! The field, or product of fields, of a squarefree polynomial.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::squarefree::repeated_part;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::global::{Memory, Storey, require_name, root_name};
use crate::options::Options;
use crate::run::{Run, within};

/// `Q[x] / f` for a squarefree `f`: a number field, or the product of several if `f` is reducible.
///
/// Its elements are [`Poly`]s, read at the root `theta` of `f`. Two fields are equal if their
/// polynomials are multiples of each other, whatever their [variables](Self::variable) are called.
#[derive(Clone)]
pub struct Field(Arc<Shared>);

struct Shared {
    primitive: Arc<ZPoly>,
    memory: Memory,
    /// The names that the caller has given, each with its value. They are the root's, the usual one first, or else
    /// the generators of a tower from the bottom.
    names: Vec<(String, Poly)>,
    /// For a tower, our name for the root, and the top step.
    tower: Option<Arc<(String, Storey<Field>)>>,
}

impl Field {
    /// The field of `f`, which need not be monic, integral or irreducible.
    ///
    /// # Errors
    /// [`ErrorKind::ConstantPolynomial`], [`ErrorKind::NotSquarefree`], or a limit.
    pub fn new(f: &Poly, options: &Options) -> Result<Self> {
        Run::call(options, "checking the polynomial", |run| {
            let primitive = shared_primitive_multiple(f, run)?;
            if let Some(repeated) = repeated_part(&primitive, run)? {
                let degree = repeated.degree();
                let gcd = match degree as u64 * (repeated.max_bits() + 20) {
                    ..400 => format!("is {}", Poly::from(repeated)),
                    _ => format!("has degree {degree}"),
                };
                let message = format!(
                    "the polynomial is not squarefree: it has a repeated factor, and gcd(f, f') {gcd}"
                );
                return Err(Error::new(ErrorKind::NotSquarefree, message));
            }
            Ok(Self::of_squarefree(primitive))
        })
    }

    /// For a primitive squarefree polynomial with a positive leading coefficient.
    pub(super) fn of_squarefree(primitive: impl Into<Arc<ZPoly>>) -> Self {
        Self(Arc::new(Shared {
            primitive: primitive.into(),
            memory: Memory::default(),
            names: Vec::new(),
            tower: None,
        }))
    }

    /// [`Self::parse`] for a text that is no tower.
    pub(crate) fn parse_simple(text: &str, options: &Options) -> Result<Self> {
        let (f, variable) = Poly::parse_with_variable(text, options)?;
        let generator = Poly::generator_name(text, options)?;
        // A field that is given by a number shows no variable, and the reader's own is not the caller's.
        let is_shown = |name: &&str| text.split(|c: char| !c.is_alphabetic()).any(|word| word == *name);
        let variable = variable.filter(|name| generator.is_none() || *name != "x" || is_shown(name));
        let mut names = Vec::from_iter(generator.into_iter().chain(variable));
        names.dedup();
        Ok(Self::new(&f, options)?
            .named(names.into_iter().map(|name| (name.to_owned(), ZPoly::x().into())).collect()))
    }

    /// The same field, with this name for its root and no other.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] unless the name is a word of letters and digits.
    pub fn with_variable(&self, variable: &str) -> Result<Self> {
        require_name(variable).map(|()| self.named(vec![(variable.to_owned(), ZPoly::x().into())]))
    }

    /// The caller's name for the root, or `x` if it was given none. That of a tower's root is `z0`, or a
    /// later one that is no generator's.
    pub fn variable(&self) -> &str {
        let given = self.names().first().map(|(name, _)| name);
        self.0.tower.as_ref().map(|tower| &tower.0).or(given).map_or("x", String::as_str)
    }

    /// The caller's generators from the bottom, each with its name. A field that is no
    /// [tower](crate::RelativeField::absolute) has only its root.
    pub fn generators(&self) -> Vec<(String, Poly)> {
        match self.storey() {
            Some(_) => self.names().to_vec(),
            None => vec![(self.variable().to_owned(), ZPoly::x().into())],
        }
    }

    pub(crate) fn storey(&self) -> Option<&Storey<Self>> {
        self.0.tower.as_ref().map(|tower| &tower.1)
    }

    /// The same field as the top of a tower.
    pub(crate) fn on_storey(&self, storey: Storey<Self>, generators: Vec<(String, Poly)>) -> Self {
        let root = root_name(|name| generators.iter().any(|(known, _)| known == name));
        self.with_tower(generators, Some(Arc::new((root, storey))))
    }

    fn with_tower(&self, names: Vec<(String, Poly)>, tower: Option<Arc<(String, Storey<Self>)>>) -> Self {
        Self(Arc::new(Shared {
            primitive: self.0.primitive.clone(),
            memory: Memory::default(),
            names,
            tower,
        }))
    }

    pub(crate) fn names(&self) -> &[(String, Poly)] {
        &self.0.names
    }

    pub(crate) fn named(&self, names: Vec<(String, Poly)>) -> Self {
        self.with_tower(names, None)
    }

    /// The same field with a memory of its own.
    pub(super) fn twin(&self) -> Self {
        self.with_tower(self.names().to_vec(), self.0.tower.clone())
    }

    /// The degree over Q.
    pub fn degree(&self) -> usize {
        self.primitive().degree()
    }

    /// The multiple of the polynomial that has coprime integer coefficients, the leading one positive.
    pub fn polynomial(&self) -> Poly {
        self.primitive().clone().into()
    }

    pub(crate) fn primitive(&self) -> &ZPoly {
        &self.0.primitive
    }

    pub(crate) fn memory(&self) -> &Memory {
        &self.0.memory
    }
}

impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        self.0.primitive == other.0.primitive
    }
}

impl Eq for Field {}

impl Hash for Field {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.primitive().hash(state);
    }
}

impl fmt::Debug for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Field").field(self.primitive()).finish()
    }
}

/// The primitive multiple of a polynomial that is not constant and is within the limits.
pub(super) fn primitive_multiple(f: &Poly, run: &Run) -> Result<ZPoly> {
    shared_primitive_multiple(f, run).map(Arc::unwrap_or_clone)
}

/// The same, without a copy if `f` is monic.
fn shared_primitive_multiple(f: &Poly, run: &Run) -> Result<Arc<ZPoly>> {
    let f = f.shared_numerator();
    require_size(f.degree(), f.iter(), run)?;
    Ok(if f.is_monic() { f.clone() } else { Arc::new(f.primitive_part()) })
}

/// Fails unless a polynomial of this degree, which these numbers make up, is not constant and is within the limits.
pub(crate) fn require_size<'a>(
    degree: usize,
    numbers: impl Iterator<Item = &'a Int>,
    run: &Run,
) -> Result<()> {
    if degree == 0 {
        return Err(Error::new(
            ErrorKind::ConstantPolynomial,
            "the polynomial is constant: its degree must be 1 or more",
        ));
    }
    within("the degree", degree as u64, run.limits().degree)?;
    let bytes = numbers.map(|c| c.bits() / 8 + 8).sum();
    within("the size of the polynomial in bytes", bytes, run.limits().poly_bytes)?;
    run.reserve(bytes)
}

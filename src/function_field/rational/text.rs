//! Reading a plane curve over Q.

use crate::arith::Polynomial;
use crate::arith::fqt::Bivariate;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, ZPoly};
use crate::function_field::reading::{BASE, VARIABLE};
use crate::run::Run;
use crate::text::{self, Extent, Ring};
use crate::watch::spend;

/// The curve as a polynomial in `x` over `Z[t]`, without content. As over `F_q`, a factor in the base's variable
/// alone is dropped if the caller has said which that is.
pub(super) fn read_curve(text: &str, base: Option<&str>, run: &Run) -> Result<Bivariate> {
    let likely: Vec<&str> = base.into_iter().chain([VARIABLE, "y", BASE]).collect();
    let mut names = text::variables(text, &likely, run)?;
    names.sort();
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    text::in_affine_chart(text, &names, [base.unwrap_or(BASE), ""], run, |names, unit| {
        read_affine(text, names, unit, base, run)
    })
}

/// The same in these `names`, where the variable `unit` stands for 1, with the total degree that it had.
fn read_affine(
    text: &str,
    names: &[&str],
    unit: Option<&str>,
    base: Option<&str>,
    run: &Run,
) -> Result<(Bivariate, usize)> {
    let read = |base: &str| {
        if names.iter().filter(|name| **name != base).count() > 1 {
            let message = format!(
                "the polynomial has the variables {}: a curve over Q has one beside `{base}`, that of the base; \
                 or three, if it is homogeneous",
                names.join(", ")
            );
            return Err(Error::new(ErrorKind::UnknownVariable, message));
        }
        text::evaluate_in_chart(text, names, unit, &Quotients { base }, run)
    };
    let (value, knows_base) = match (base, names) {
        // Only the base's variable can be in a denominator.
        (None, &[first, second]) if first != BASE && second != BASE => match read(first) {
            Err(error) if error.kind() == ErrorKind::Syntax => (read(second).map_err(|_| error)?, false),
            result => (result?, false),
        },
        _ => (read(base.unwrap_or(BASE))?, true),
    };
    if value.numerator.degree() == 0 {
        let message = "the polynomial is constant in all but the base's variable";
        return Err(Error::new(ErrorKind::ConstantPolynomial, message));
    }
    let content = value.numerator.iter().fold(ZPoly::ZERO, |common, c| common.gcd(c));
    if !knows_base && content.gcd(&value.denominator).degree() < content.degree() {
        let message = "the curve is reducible: it has a factor in one variable alone";
        return Err(Error::new(ErrorKind::Reducible, message));
    }
    let terms = value.numerator.iter().enumerate().filter(|(_, c)| !c.is_zero());
    // A line such as `t = unit` looks like a factor in `t` alone, and is dropped.
    let lost = content.iter().skip_while(|c| c.is_zero()).count() - 1;
    let total = terms.map(|(i, c)| i + c.degree()).max().unwrap_or(0) - lost;
    Ok((value.numerator.iter().map(|c| exact_quotient(c, &content)).collect::<Result<_>>()?, total))
}

fn exact_quotient(a: &ZPoly, divisor: &ZPoly) -> Result<ZPoly> {
    a.checked_div(divisor).ok_or_else(|| Error::internal("a gcd is no divisor"))
}

/// A polynomial in `x` over `Z[t]`, divided by one in `t`. It need not be in lowest terms.
#[derive(Clone)]
struct Quotient {
    numerator: Bivariate,
    denominator: ZPoly,
}

impl From<Bivariate> for Quotient {
    fn from(numerator: Bivariate) -> Self {
        Self { numerator, denominator: ZPoly::one() }
    }
}

/// `Q(t)[x]`, with the name of `t`.
struct Quotients<'a> {
    base: &'a str,
}

fn scaled(a: Bivariate, factor: &ZPoly) -> Bivariate {
    if factor.is_one() { a } else { a.map(|c| &c * factor) }
}

impl Ring for Quotients<'_> {
    type Value = Quotient;

    const HAS_QUOTIENTS: bool = true;

    fn integer(&self, n: Int) -> Result<Quotient> {
        Ok(Bivariate::constant(ZPoly::constant(n)).into())
    }

    fn variable(&self, name: &str) -> Result<Quotient> {
        Ok(if name == self.base { Bivariate::constant(ZPoly::x()) } else { Bivariate::x() }.into())
    }

    fn negate(&self, a: Quotient) -> Result<Quotient> {
        Ok(Quotient { numerator: a.numerator.map(|c| -&c), ..a })
    }

    fn add(&self, a: Quotient, b: Quotient) -> Result<Quotient> {
        let common = a.denominator.gcd(&b.denominator);
        let (for_a, for_b) =
            (exact_quotient(&b.denominator, &common)?, exact_quotient(&a.denominator, &common)?);
        let (mut sum, other) = (scaled(a.numerator, &for_a).into_vec(), scaled(b.numerator, &for_b));
        sum.resize(sum.len().max(other.len()), ZPoly::ZERO);
        sum.iter_mut().zip(other.iter()).for_each(|(x, y)| *x += y);
        Ok(Quotient { numerator: Bivariate::new(sum), denominator: &a.denominator * &for_a })
    }

    fn multiply(&self, a: &Quotient, b: &Quotient) -> Result<Quotient> {
        let mut product = vec![ZPoly::ZERO; a.numerator.len() + b.numerator.len()];
        for (i, x) in a.numerator.iter().enumerate().filter(|(_, x)| !x.is_zero()) {
            spend(b.numerator.len() as u64);
            for (sum, y) in product[i..].iter_mut().zip(b.numerator.iter()).filter(|(_, y)| !y.is_zero()) {
                *sum += &(x * y);
            }
        }
        Ok(Quotient { numerator: Bivariate::new(product), denominator: &a.denominator * &b.denominator })
    }

    fn divide(&self, a: &Quotient, b: &Quotient) -> Result<Quotient> {
        match &b.numerator[..] {
            [] => Err(Error::new(ErrorKind::NotInvertible, "division by zero")),
            [below] => Ok(Quotient {
                numerator: scaled(a.numerator.clone(), &b.denominator),
                denominator: &a.denominator * below,
            }),
            _ => Err(Error::new(
                ErrorKind::Syntax,
                "a curve can have only the base's variable in a denominator",
            )),
        }
    }

    fn extent(&self, a: &Quotient) -> Extent {
        let polys = || a.numerator.iter().chain([&a.denominator]);
        let in_t = polys().map(ZPoly::degree).max().unwrap_or(0);
        let entries: usize = polys().map(|c| c.iter().filter(|entry| !entry.is_zero()).count()).sum();
        spend(polys().map(|c| c.len() as u64 + 1).sum());
        // A monomial has no height, and each power of a sum can be higher by the number of its terms.
        let bits = polys().map(ZPoly::max_bits).max().filter(|&bits| bits > 1).unwrap_or(0);
        let height = bits as f64 + (entries.max(2) as f64 - 1.0).log2();
        Extent { degrees: [a.numerator.degree() as u64, in_t as u64], words: 1, height }
    }
}

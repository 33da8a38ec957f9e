//! The trace form of an order, its codifferent and its different, from the multiplication table.
//!
//! An element `g` of the codifferent is kept as the linear form `x -> Tr(g x)`, by its values on the basis. Those are
//! any integers: they are its coordinates in the dual basis. So the rows of the trace form span the order in them.

use super::lattice::Fraction;
use crate::arith::Random;
use crate::arith::lattice::right_quotient;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::number_theory::is_word_prime;
use crate::flint::{Int, IntMatrix, WordMatrix};
use crate::run::Run;

/// Above a prime this many times the degree, a random element of the codifferent nearly always generates it.
const LARGE: u64 = 16;
/// So many random elements are tried for the large primes.
const TRIES: usize = 24;

/// The values of a linear form, which is a column, on the products `w_i w_j`.
fn on_products(table: &IntMatrix, form: &IntMatrix) -> IntMatrix {
    IntMatrix::new(form.row_count(), (table * form).entries().iter().cloned())
}

pub(super) fn trace_form(table: &IntMatrix) -> IntMatrix {
    let n = table.column_count();
    let trace = |i, _| (0..n).fold(Int::ZERO, |sum, j| &sum + &table[i * n + j][j]);
    on_products(table, &IntMatrix::from_fn(n, 1, trace))
}

pub(super) struct Different {
    /// The multiplication by an element that spans the codifferent with 1, over the codifferent's denominator.
    pub generator: IntMatrix,
    /// The different in Hermite form.
    pub basis: IntMatrix,
}

impl Different {
    /// If the codifferent is `O + g O`, the different is the set of the `x` in `O` with `g x` in `O`. For any other `g`
    /// of the codifferent, that set has an index below the discriminant.
    pub fn new(table: &IntMatrix, trace_form: &IntMatrix, (dual, d): &Fraction, run: &Run) -> Result<Self> {
        let (n, mut random) = (table.column_count(), Random::new(0));
        run.reserve(8 * (table.entries().len() as u64 + (n * n) as u64 * (d.bits() + table.max_bits())))?;
        let (mut form, mut modulus) = (IntMatrix::zero(n, 1), Int::ONE);
        for p in (2..LARGE * n as u64).filter(|&p| is_word_prime(p) && d.modulo_word(p) == 0) {
            form =
                local_generator(table, trace_form, p, &mut random, run)?.chinese_remainder(&form, &modulus);
            modulus *= &p.into();
        }
        let discriminant = trace_form.determinant().abs();
        for _ in 0..TRIES {
            run.report("computing the different", 0, 0)?;
            form = form.map(|x| x + &(&modulus * &(random.word() % (LARGE * n as u64)).into()));
            let generator = &on_products(table, &form) * dual;
            let conditions = generator.transpose().hermite_form(Some(d));
            let index = (0..n).fold(Int::ONE, |index, i| &index * &d.div_exact(&conditions[i][i]));
            if index == discriminant {
                let solutions = right_quotient(&IntMatrix::identity(n).map(|x| x * d), &conditions).0;
                return Ok(Self { generator, basis: solutions.transpose().hermite_form(Some(d)) });
            }
        }
        Err(not_invertible())
    }
}

/// A linear form that spans the codifferent with 1 modulo `p`.
///
/// It must be a generator at each ramified prime above `p`, which a random one seldom is if those are many. So this
/// climbs: it adds multiples of products of random elements, which lie in all but a few of the primes and change nothing
/// at those, and keeps each step that does not lower the dimension of the span.
fn local_generator(
    table: &IntMatrix,
    trace_form: &IntMatrix,
    p: u64,
    random: &mut Random,
    run: &Run,
) -> Result<WordMatrix> {
    let n = table.column_count();
    let (table, order) = (WordMatrix::reduction(table, p), WordMatrix::reduction(trace_form, p));
    let column = |random: &mut Random| WordMatrix::new(1, (0..n).map(|_| random.word() % p).collect(), p);
    let multiples = |form: &WordMatrix| WordMatrix::new(n, (&table * form).entries().to_vec(), p);
    let span = |form: &WordMatrix| {
        WordMatrix::new(n, [multiples(form).entries(), order.entries()].concat(), p).rank()
    };
    let (mut form, mut dimension, mut idle) = (WordMatrix::new(1, vec![0; n], p), order.rank(), 0);
    while dimension < n {
        run.checkpoint()?;
        if idle > 256 + 16 * n as u64 {
            return Err(not_invertible());
        }
        let mut step = column(random);
        for _ in 0..(idle % (u64::from(n.ilog2()) + 1)) * (p - 1).min(idle / 8) {
            step = &multiples(&step) * &column(random);
        }
        let sum = WordMatrix::new(
            1,
            form.entries().iter().zip(step.entries()).map(|(x, y)| (x + y) % p).collect(),
            p,
        );
        let reached = span(&sum);
        idle = if reached > dimension { 0 } else { idle + 1 };
        if reached >= dimension {
            (form, dimension) = (sum, reached);
        }
    }
    Ok(form)
}

fn not_invertible() -> Error {
    Error::new(
        ErrorKind::NotInvertible,
        "the order is not maximal, and its codifferent was not found to be invertible",
    )
}

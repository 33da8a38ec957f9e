//! Lists and ranges of primes, such as `2,3,5` and `2..1000`.

use montes::{Field, Int, Options, Poly};

use crate::failure::{Blame, Failure, Result};

/// A range gives at most so many primes to a command that holds them all at once.
const MOST_HELD: usize = 1 << 20;

/// A set of primes, as intervals that rise and do not meet. The ends belong to an interval.
pub struct Primes(Vec<(Int, Int)>);

impl Primes {
    /// Whether the text is a list or a range, and not one number.
    pub fn are_meant(text: &str) -> bool {
        in_brackets(text).is_some() || text.contains(',') || text.contains("..")
    }

    /// Reads `2,3`, `[2, 3]` or `2,10..20`. A number that stands alone must be prime.
    pub fn read(text: &str, options: &Options) -> Result<Self> {
        let (rationals, mut intervals) = (rationals(options)?, Vec::new());
        for (i, entry) in (1..).zip(entries(text)) {
            let number = |text| Int::parse(text, options).blame(format_args!("prime {i} of the list"));
            if i > 1 && entry.len() == 3 && entry.starts_with('0') {
                return Err(Failure::invalid(format!(
                    "`,{entry}` looks like grouped digits: leave out the comma"
                )));
            }
            intervals.push(match entry.split_once("..") {
                Some((low, high)) => range(low, high, number)?,
                None => {
                    let p = number(entry)?;
                    rationals.decompose(&p, options)?;
                    (p.clone(), p)
                }
            });
        }
        intervals.sort_unstable();
        intervals.dedup_by(|next, (_, high)| {
            let meets = next.0 <= *high;
            if meets && next.1 > *high {
                std::mem::swap(high, &mut next.1);
            }
            meets
        });
        Ok(Self(intervals))
    }

    /// The set of some primes that rise.
    pub fn of(primes: Vec<Int>) -> Self {
        Self(primes.into_iter().map(|p| (p.clone(), p)).collect())
    }

    pub fn intervals(&self) -> &[(Int, Int)] {
        &self.0
    }

    /// Visits the primes as they are found, in rising order.
    pub fn try_for_each(&self, options: &Options, mut visit: impl FnMut(Int) -> Result<()>) -> Result<()> {
        let rationals = rationals(options)?;
        let mut all = self.0.iter().flat_map(|(low, high)| rationals.decompose_range(low, high, options));
        all.try_for_each(|decomposition| visit(decomposition?.p().clone()))
    }
}

/// Reads a number that is meant as a prime. The library tests that it is one.
pub fn one(text: &str, options: &Options) -> Result<Int> {
    Int::parse(text, options).map_err(|error| match Primes::are_meant(text) {
        true => Failure::invalid("p: expected one prime here, not a list or a range"),
        false => Failure::from(error).within("p"),
    })
}

/// Reads a list of primes and ranges, if there is one, for a command that holds them all at once.
pub fn held(text: Option<&str>, options: &Options) -> Result<Option<Vec<Int>>> {
    let (Some(text), mut primes) = (text, Vec::new()) else { return Ok(None) };
    Primes::read(text, options)?.try_for_each(options, |p| {
        if primes.len() == MOST_HELD {
            return Err(Failure::invalid(format!("the list has more than {MOST_HELD} primes")));
        }
        primes.push(p);
        Ok(())
    })?;
    Ok(Some(primes))
}

/// The entries of a list with commas, which can be in brackets. A comma inside further round ones is an entry's own.
pub fn entries(text: &str) -> impl Iterator<Item = &str> {
    let (list, mut depth) = (in_brackets(text).or_else(|| in_round_brackets(text)).unwrap_or(text), 0);
    let ends_entry = move |c: char| {
        depth += i64::from(c == '(') - i64::from(c == ')');
        c == ',' && depth == 0
    };
    list.split(ends_entry).filter(|_| !list.trim().is_empty())
}

/// The field Q, in which decomposing only tests or finds primes.
fn rationals(options: &Options) -> Result<Field> {
    Ok(Field::new(&Poly::from_coefficients([0, 1]), options)?)
}

/// What is inside the square brackets around all of the text.
fn in_brackets(text: &str) -> Option<&str> {
    text.trim().strip_prefix('[')?.strip_suffix(']').filter(|inside| !inside.contains(']'))
}

/// The same for round ones, as an ideal is printed. `(x + 1)/(x - 1)` has none.
fn in_round_brackets(text: &str) -> Option<&str> {
    let inside = text.trim().strip_prefix('(')?.strip_suffix(')')?;
    let deeper = |depth: u64, c| (depth + u64::from(c == '(')).checked_sub(u64::from(c == ')'));
    inside.chars().try_fold(0, deeper).map(|_| inside)
}

fn range<'t>(low: &'t str, high: &'t str, number: impl Fn(&'t str) -> Result<Int>) -> Result<(Int, Int)> {
    if low.trim().is_empty() || high.trim().is_empty() || high.starts_with('.') || high.contains("..") {
        return Err(Failure::invalid("a range of primes has two ends and two dots, as in 2..1000"));
    }
    let ends = (number(low)?, number(high)?);
    if ends.0 > ends.1 {
        let (low, high) = (low.trim(), high.trim());
        return Err(Failure::invalid(format!("the range {low:.40}..{high:.40} ends before it starts")));
    }
    Ok(ends)
}

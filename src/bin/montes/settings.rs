//! The flags that every command takes.

use std::time::Duration;

use clap::Args;
use montes::{CoefficientOrder, Limits, Options};

/// A coefficient takes about 2.4 bytes as text for each byte in memory.
const TEXT_PER_POLY_BYTE: u64 = 3;
const ALWAYS_READ: u64 = 1 << 20;

/// The p-adic digits of an answer, unless `--precision` is given.
pub const DEFAULT_PRECISION: u64 = 20;
/// The help of `--known-to`.
pub const KNOWN_TO: &str =
    "Take every coefficient as known only modulo p^M; for some alone, write O(p^k) in POLY";

#[derive(Args, Clone)]
#[command(next_help_heading = "General options")]
pub struct Settings {
    /// Print JSON
    #[arg(long, global = true)]
    pub json: bool,
    /// Read POLY as a list of coefficients: `ascending` (the constant first) or `descending`
    #[arg(long, global = true, value_name = "ORDER", value_parser = order)]
    pub coefficients: Option<CoefficientOrder>,
    /// The number of threads, or 0 for every core
    #[arg(short = 'j', long, global = true, value_name = "N", default_value_t = 0)]
    pub threads: usize,
    /// Give up after this many seconds; in a batch, on each line
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// The size in bits of the prime factors to look for in a discriminant
    #[arg(long, global = true, value_name = "BITS", default_value_t = Limits::default().factor_effort)]
    pub factor_effort: u64,
    #[command(flatten)]
    sizes: Sizes,
}

#[derive(Args, Clone)]
#[command(next_help_heading = "Limits (BYTES can end in K, M or G)")]
struct Sizes {
    /// The degree of a polynomial
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().degree)]
    max_degree: u64,
    /// The size of an expanded polynomial
    #[arg(long, global = true, value_name = "BYTES", value_parser = bytes, default_value_t = Limits::default().poly_bytes)]
    max_poly_bytes: u64,
    /// The depth of brackets and exponents
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().nesting)]
    max_nesting: u64,
    /// The size of a prime
    #[arg(long, global = true, value_name = "BITS", default_value_t = Limits::default().prime_bits)]
    max_prime_bits: u64,
    /// The p-adic precision that is asked for or needed
    #[arg(long, global = true, value_name = "DIGITS", default_value_t = Limits::default().precision)]
    max_precision: u64,
    /// The degree of a splitting field over the p-adic numbers
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().splitting_degree)]
    max_splitting_degree: u64,
    /// The size of a result
    #[arg(long, global = true, value_name = "BYTES", value_parser = bytes, default_value_t = Limits::default().result_bytes)]
    max_result_bytes: u64,
    /// The working memory; in a batch, of each line
    #[arg(long, global = true, value_name = "BYTES", value_parser = bytes, default_value_t = Limits::default().memory_bytes)]
    max_memory_bytes: u64,
}

/// What a command needs beside its own arguments.
pub struct Context {
    pub options: Options,
    pub coefficients: Option<CoefficientOrder>,
    pub most_text: u64,
    pub json: bool,
    pub in_batch: bool,
}

impl Settings {
    pub fn options(&self) -> Options {
        let mut limits = Limits::default();
        limits.degree = self.sizes.max_degree;
        limits.poly_bytes = self.sizes.max_poly_bytes;
        limits.nesting = self.sizes.max_nesting;
        limits.prime_bits = self.sizes.max_prime_bits;
        limits.precision = self.sizes.max_precision;
        limits.splitting_degree = self.sizes.max_splitting_degree;
        limits.result_bytes = self.sizes.max_result_bytes;
        limits.memory_bytes = self.sizes.max_memory_bytes;
        limits.factor_effort = self.factor_effort;
        Options::default().with_threads(self.threads).with_limits(limits)
    }

    pub fn context(&self, options: Options, in_batch: bool) -> Context {
        let (coefficients, json) = (self.coefficients, self.json || in_batch);
        Context { options, coefficients, most_text: self.most_text(), json, in_batch }
    }

    /// The most bytes that a file, or a line of a batch, may have.
    pub fn most_text(&self) -> u64 {
        self.sizes.max_poly_bytes.saturating_mul(TEXT_PER_POLY_BYTE).max(ALWAYS_READ)
    }
}

pub fn order(text: &str) -> Result<CoefficientOrder, String> {
    match text {
        "ascending" => Ok(CoefficientOrder::Ascending),
        "descending" => Ok(CoefficientOrder::Descending),
        _ => Err("expected `ascending` (the constant first) or `descending`".to_owned()),
    }
}

/// Data frames write a column of integers that has gaps as `10.0`.
pub fn whole_number(text: &str) -> Result<u64, String> {
    text.strip_suffix(".0")
        .unwrap_or(text)
        .parse()
        .map_err(|_| "expected a whole number from 0 to 2^64 - 1".to_owned())
}

pub fn seconds(text: &str) -> Result<Duration, String> {
    let positive = text.parse().ok().filter(|&seconds: &f64| seconds > 0.0);
    positive
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or_else(|| "expected a positive number of seconds".to_owned())
}

fn bytes(text: &str) -> Result<u64, String> {
    let unit = [(['K', 'k'], 10), (['M', 'm'], 20), (['G', 'g'], 30)];
    let (digits, shift) = unit
        .iter()
        .find_map(|&(letter, shift)| Some((text.strip_suffix(letter)?, shift)))
        .unwrap_or((text, 0));
    let value = digits.parse::<u64>().ok().and_then(|count| count.checked_mul(1 << shift));
    value.ok_or_else(|| "expected a number of bytes, such as 1000000, 512M or 2G".to_owned())
}

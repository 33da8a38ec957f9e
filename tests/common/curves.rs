//! Curves over finite fields: known ones, seeded ones, and a real Singular. `SINGULAR` names that program.

use std::io::Write;
use std::process::{Command, Stdio};

use montes::{FunctionField, Options, PlaceDecomposition, Result};
use serde_json::Value;

use super::random::Random;
use super::{int, poly};

pub struct CurveCase {
    pub id: String,
    pub q: String,
    pub modulus: Option<String>,
    pub poly: String,
    pub degree: u64,
    pub genus: u64,
    pub constant_degree: u64,
    /// Each has `at`, `ef` and `disc_valuation`.
    pub places: Vec<Value>,
}

impl CurveCase {
    pub fn field(&self) -> FunctionField {
        let modulus = self.modulus.as_deref().map(poly);
        FunctionField::parse(&self.poly, &int(&self.q), modulus.as_ref(), None, &Options::default()).unwrap()
    }
}

/// Reads the lines of `curves.jsonl`.
pub fn known(lines: Vec<Value>) -> Vec<CurveCase> {
    let case = |line: Value| {
        let (text, number) = (|key| line[key].as_str().map(str::to_owned), |key| line[key].as_u64().unwrap());
        CurveCase {
            id: text("id").unwrap(),
            q: line["q"].to_string(),
            modulus: text("modulus"),
            poly: text("poly").unwrap(),
            degree: number("degree"),
            genus: number("genus"),
            constant_degree: number("constant_degree"),
            places: line["places"].as_array().cloned().unwrap_or_default(),
        }
    };
    lines.into_iter().map(case).collect()
}

pub fn try_curve(text: &str, q: &str) -> Result<FunctionField> {
    FunctionField::parse(text, &int(q), None, None, &Options::default())
}

/// The field of a seeded polynomial, unless that is constant or has a repeated factor.
pub fn seeded_curve(text: &str, q: &str) -> Option<FunctionField> {
    super::unless(&super::NO_FIELD, try_curve(text, q))
}

pub fn curve(text: &str, q: &str) -> FunctionField {
    try_curve(text, q).unwrap_or_else(|error| panic!("{text} over F_{q}: {error}"))
}

/// The decomposition at a polynomial in `t`, or at `infinity`.
pub fn at(field: &FunctionField, place: &str) -> PlaceDecomposition {
    let options = Options::default();
    let place = field.parse_function(if place == "infinity" { "1/t" } else { place }, &options).unwrap();
    field.decompose(&place, &options).unwrap_or_else(|error| panic!("{field:?} at {place}: {error}"))
}

impl Random {
    /// A sum of terms in `x` and `t` of at most this total degree, of which about one in `sparsity` is there.
    /// The coefficients have `a` in them if `extension` is set.
    pub fn plane_curve(&mut self, degree: u64, sparsity: u64, extension: bool) -> String {
        let mut terms = vec![format!("x^{degree}")];
        for (i, j) in (0..degree).flat_map(|i| (0..=degree - i).map(move |j| (i, j))) {
            if self.below(sparsity) == 0 {
                let unit = if extension { format!("a^{}*", self.below(8)) } else { String::new() };
                terms.push(format!("{}*{unit}x^{i}*t^{j}", self.below(1 << 20)));
            }
        }
        terms.join(" + ")
    }

    /// A curve that tends to have deep singularities, and a leading coefficient in `t` half of the time.
    pub fn singular_curve(&mut self, extension: bool) -> String {
        let degree = 1 + self.below(2);
        let [key, noise, more] = [degree, degree, 2].map(|degree| self.plane_curve(degree, 2, extension));
        let (place, k) = (self.pick(&["t", "(t + 1)", "(t^2 + t + 1)"]), 2 + self.below(2));
        let leading = self.pick(&["1", "1", "t^2", "(t + 1)^3"]);
        let (near, nearer) = (1 + self.below(4), 2 + self.below(5));
        format!("{leading}*({key})^{k} + {place}^{near}*({noise}) + {place}^{nearer}*({more})")
    }
}

/// The declaration of the ring of `x` and `t` over this field's `F_q`, and of `F` in it as `f`.
pub fn singular_ring(field: &FunctionField) -> String {
    let (p, f) = (field.p(), field.polynomial());
    if field.q() == *p {
        return format!("ring r = {p}, (x, t), dp; poly f = {f};");
    }
    format!("ring r = ({p}, a), (x, t), dp; minpoly = {}; poly f = {f};", field.modulus().display_in("a"))
}

/// The lines that a script prints, before it ends or has had so many seconds.
pub fn singular(script: &str, seconds: f64) -> Vec<String> {
    let program = std::env::var("SINGULAR").unwrap_or_else(|_| "Singular".to_owned());
    let mut child = Command::new("timeout")
        .args([
            "--signal=KILL",
            &seconds.to_string(),
            &program,
            "--quiet",
            "--no-rc",
            "--no-warn",
            "--random=1",
        ])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut input = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || writeln!(input, "{script}\nquit;"));
        child.wait_with_output().unwrap()
    });
    assert!(output.status.code() != Some(127), "cannot run {program} (`make test` installs it)");
    String::from_utf8_lossy(&output.stdout).lines().map(str::to_owned).collect()
}

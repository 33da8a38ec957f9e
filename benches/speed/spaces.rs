//! Riemann-Roch spaces beside Sage and Singular, and how spaces and series grow.
//!
//! Sage runs in the Python that `SAGE_PYTHON` names. Without that its column is empty.

use std::process::Command;

use montes::{Divisor, FunctionField, Options};

use crate::common::curves::{curve, singular};
use crate::common::random::Random;
use crate::page::{Output, Table};
use crate::timing::{duration, geometric_mean, rounded, seconds};

/// The most seconds that a peer gets for one curve.
const LIMIT: u64 = 10;

/// Each is monic in `x`, as Singular needs, and has the smooth points `(0, 0)` and `(1, 0)`.
fn curves() -> Vec<(&'static str, u64, String)> {
    let given = [
        ("hyperelliptic", 101, "x^2 - t*(t - 1)*(t^5 + t + 3)"),
        ("hyperelliptic", 32003, "x^2 - t*(t - 1)*(t^19 + 5*t^7 + 2)"),
        ("Kummer, singular", 7, "x^3 - t*(t - 1)*(t + 1)^2*(t^2 + 1)^2"),
        ("Artin-Schreier", 2, "x^2 + x + t^9 + t^3"),
        ("Artin-Schreier", 5, "x^5 - x - t^4 + t"),
        ("wild and singular", 3, "x^3 - (t + 1)^2*x - (t + 1)^4*t*(t - 1)*(t^2 + 1)"),
    ];
    let plane =
        [(4, 7), (4, 32003), (5, 101), (7, 101)].map(|(degree, q)| ("dense plane", q, plane_curve(degree)));
    given.map(|(name, q, text)| (name, q, text.to_owned())).into_iter().chain(plane).collect()
}

/// A dense curve of this degree through the two points.
fn plane_curve(degree: u64) -> String {
    let mut random = Random::new(degree);
    let rest: String = (0..degree - 1).map(|j| format!(" + {}*t^{j}", 1 + random.below(6))).collect();
    format!("x*({}) + t*(t - 1)*({rest})", random.plane_curve(degree - 1, 1, false))
}

/// `2 g (0, 0) - (1, 0)`, whose space has the dimension `g`, from the equation on.
fn divisor(text: &str, q: u64) -> Divisor {
    let (field, options) = (curve(text, &q.to_string()), Options::default());
    let genus = field.genus(&options).unwrap();
    field.parse_divisor(&format!("{}*[t, x] - [t - 1, x]", 2 * genus), &options).unwrap()
}

/// The seconds of a peer that has printed `result DIMENSION SECONDS`, or the limit if it has not. The dimension is
/// checked.
fn outcome(lines: &[String], genus: u64) -> f64 {
    let Some((dimension, time)) = lines.last().and_then(|line| line.strip_prefix("result ")?.split_once(' '))
    else {
        assert!(lines.is_empty(), "a peer failed: {lines:?}");
        return LIMIT as f64;
    };
    assert_eq!(dimension.parse(), Ok(genus));
    time.parse::<f64>().unwrap() / 1e6
}

/// `None` if it reports an error, as it does where p is at most the degree. It needs the variables `x` and `y`.
fn in_singular(field: &FunctionField, genus: u64) -> Option<f64> {
    let script = format!(
        "system(\"--ticks-per-sec\", 1000000); LIB \"hess.lib\"; ring r = {}, (x, y), dp; poly f = {};
        list P = list(ideal(x, y), 1), {}; list Q = list(ideal(x - 1, y), 1), -1; list none = list(ideal(1), 1), 0;
        int start = timer; def L = RiemannRochHess(f, list(list(P, Q), list(none)), \"free\");
        print(\"result \" + string(size(L[1])) + \" \" + string(timer - start));",
        field.p(),
        field.polynomial().to_string().replace('x', "y").replace('t', "x"),
        2 * genus,
    );
    let lines = singular(&script, LIMIT as f64 + 1.0);
    (!lines.iter().any(|line| line.trim_start().starts_with('?'))).then(|| outcome(&lines, genus))
}

/// The same work on a small curve comes first, so that no import is timed.
fn in_sage(python: &str, field: &FunctionField, genus: u64) -> f64 {
    let script = format!(
        "import signal, time, passagemath_singular, passagemath_modules
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.function_field.constructor import FunctionField
def space(f, genus):
    K = FunctionField(GF({}), 't'); t = K.gen(); F = K.extension(f(t, K['x'].gen()), 'x'); O = F.maximal_order()
    P, Q = (O.ideal(t - c, F.gen()).divisor() for c in (0, 1))
    return len((P * (2 * genus) - Q).basis_function_space())
space(lambda t, x: x**2 + x + t**3 - t, 1)
signal.alarm({LIMIT}); start = time.process_time()
print('result', space(lambda t, x: {}, {genus}), 1e6 * (time.process_time() - start))",
        field.p(),
        field.polynomial().to_string().replace('^', "**"),
    );
    let output = Command::new(python).args(["-c", &script]).output().unwrap();
    let (lines, errors) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    assert!(errors.is_empty() || errors.contains("AlarmInterrupt"), "Sage failed: {errors}");
    outcome(&lines.lines().map(str::to_owned).collect::<Vec<_>>(), genus)
}

pub fn beside_peers(filter: &str) -> Output {
    let mut table =
        Table::new(&["Curve", "q", "Degree", "Genus", "Time", "Ratio to Sage", "Ratio to `hess.lib`"]);
    let (options, python) = (Options::default(), std::env::var("SAGE_PYTHON").ok());
    let (mut to_sage, mut to_singular) = (Vec::new(), Vec::new());
    for (name, q, text) in curves().into_iter().filter(|(name, ..)| name.contains(filter)) {
        let field = curve(&text, &q.to_string());
        let genus = field.genus(&options).unwrap();
        let ours = seconds(|| assert_eq!(divisor(&text, q).basis(&options).unwrap().len() as u64, genus));
        let ratio = |theirs: f64, ratios: &mut Vec<f64>| {
            ratios.push(theirs / ours);
            format!("{}{}", if theirs == LIMIT as f64 { "> " } else { "" }, rounded(theirs / ours))
        };
        let sage = python.as_ref().map(|python| ratio(in_sage(python, &field, genus), &mut to_sage));
        let sizes = [q, field.degree() as u64, genus].map(|it| it.to_string());
        let hess =
            in_singular(&field, genus).map_or("fails".to_owned(), |theirs| ratio(theirs, &mut to_singular));
        let times = [duration(ours), sage.unwrap_or_default(), hess];
        table.row([name.to_owned()].into_iter().chain(sizes).chain(times));
    }
    let mean =
        |it: Vec<f64>| if it.is_empty() { String::new() } else { rounded(geometric_mean(it.into_iter())) };
    table.row(
        ["geometric mean", "", "", "", ""]
            .map(str::to_owned)
            .into_iter()
            .chain([mean(to_sage), mean(to_singular)]),
    );
    table.into()
}

pub fn growth(filter: &str) -> Output {
    let mut table =
        Table::new(&["Curve", "Degree", "Genus", "Compact basis", "Basis", "1,000 terms", "100,000 terms"]);
    let options = Options::default();
    let hyperelliptic = |g: u64| ("hyperelliptic", format!("x^2 - t*(t - 1)*(t^{} + 5*t + 2)", 2 * g - 1));
    let tall = |m: u64| ("degree 11", format!("x^11 + t*x - t*(t - 1)*(t^{m} + 5*t + 2)"));
    let plane = |degree: u64| ("dense plane", plane_curve(degree));
    let all = [[10, 100, 1000].map(hyperelliptic), [1, 19, 199].map(tall), [6, 16, 32].map(plane)];
    for (name, text) in all.into_iter().flatten().filter(|(name, _)| name.contains(filter)) {
        let field = curve(&text, "32003");
        let compact = seconds(|| divisor(&text, 32003).compact_basis(&options).unwrap());
        let basis = seconds(|| divisor(&text, 32003).basis(&options).unwrap());
        let (place, f) = (
            field.parse_place("[t, x]", &options).unwrap(),
            field.parse_function("t + x", &options).unwrap(),
        );
        let series =
            [1000, 100_000].map(|terms| seconds(|| place.series(&f, None, terms, &options).unwrap()));
        let sizes = [name.to_owned(), field.degree().to_string(), field.genus(&options).unwrap().to_string()];
        table.row(sizes.into_iter().chain([compact, basis, series[0], series[1]].map(duration)));
    }
    table.into()
}

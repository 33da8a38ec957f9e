//! Factoring the ideal of an element over a number field, against PARI's `rnfinit` and `rnfidealfactor`.

use montes::{Options, RelativeField, RelativeIdeal};

use crate::common::gp::{self, vector};
use crate::common::relative::{base, over};
use crate::page::{Output, Table};
use crate::timing::{duration, geometric_mean, gp_prelude, rounded, seconds};

/// The most seconds that PARI gets for one case.
const PATIENCE: u32 = 8;

/// One is ramified at 2, two have the class numbers 2 and 3, and one has 2 in its index.
const BASES: [&str; 4] = ["a^2 + 1", "a^2 + 5", "a^2 + 23", "a^3 - a^2 - 2*a - 8"];

/// Each name, with what gp makes of the base's `T`.
const FAMILIES: [(&str, &str); 9] = [
    ("x^2 - a - 2", "x^2 - a - 2"),
    ("x^4 - a - 2", "x^4 - a - 2"),
    ("x^8 - a - 2", "x^8 - a - 2"),
    ("x^16 - a - 2", "x^16 - a - 2"),
    ("x^3 + a*x + 3", "x^3 + a*x + 3"),
    ("x^6 + a*x + 3", "x^6 + a*x + 3"),
    ("(x^2 + a)^3 + 4*x + 32", "(x^2 + a)^3 + 4*x + 32"),
    ("the 13th roots of unity", "polcyclo(13)"),
    ("the ray class field modulo 8", "liftall(bnrclassfield(bnrinit(bnfinit(T, 1), 8), , 1))"),
];
const ELEMENT: &str = "(x + a)/2";

/// Our seconds, and PARI's unless it did not finish. Both start from the base and the polynomial.
fn measure(base_text: &str, family: &str) -> (f64, Option<f64>) {
    let prelude = format!(
        "{}\na = varlower(\"a\"); T = {base_text}; nf = nfinit(T); g = liftall(Mod(1, T) * ({family}));",
        gp_prelude()
    );
    let (options, base) = (&Options::default(), base(base_text));
    let (g, element) = (over(&base, &gp::evaluate(&prelude, &["g".to_owned()])[0]), [over(&base, ELEMENT)]);
    let work =
        || RelativeIdeal::from_generators(&RelativeField::new(&base, &g, options)?, &element, &[], options);
    let ideal = work().unwrap();
    let ours = vector(ideal.factors().iter().map(|(it, k)| format!("[{}, {}, {k}]", it.p(), it.degree())));
    let race = format!(
        "iferr(alarm({PATIENCE}, my(work = () -> rnfidealfactor(rnfinit(nf, g), Mod(Mod(1, T)*{ELEMENT}, g)), F = work()); \
         if (vecsort(vector(#F~, i, [F[i, 1].p, F[i, 1].f, F[i, 2]])) == vecsort({ours}), seconds(work), \"differs\")), \
         error, oo, errname(error) == \"e_ALARM\")"
    );
    let answer = gp::evaluate(&prelude, &[race]).remove(0);
    assert_ne!(answer, "differs", "{family} over {base_text}");
    (seconds(work), answer.replace(' ', "").parse().ok())
}

pub fn run(filter: &str) -> Output {
    let (mut table, mut ratios) =
        (Table::new(&["Polynomial", "libmontes", "PARI", "Times as fast"]), Vec::new());
    for (name, family) in FAMILIES.into_iter().filter(|(name, _)| name.contains(filter)) {
        let times = BASES.map(|base| measure(base, family));
        let more = if times.iter().any(|(_, pari)| pari.is_none()) { "over " } else { "" };
        let times = times.map(|(ours, pari)| (ours, pari.unwrap_or(PATIENCE.into())));
        ratios.extend(times.map(|(ours, pari)| pari / ours));
        let (ours, pari) =
            (geometric_mean(times.iter().map(|it| it.0)), geometric_mean(times.iter().map(|it| it.1)));
        let name = if name == family { format!("`{name}`") } else { name.to_owned() };
        table.row([
            name,
            duration(ours),
            format!("{more}{}", duration(pari)),
            format!("{more}{}", rounded(pari / ours)),
        ]);
    }
    let mut output = Output::from(table);
    if let Some(least) = ratios.iter().copied().reduce(f64::min) {
        let (count, mean) = (ratios.len(), rounded(geometric_mean(ratios.into_iter())));
        output.text += &format!(
            "\nOn all {count} cases it is {mean} times as fast in geometric mean. The least ratio is {}.\n",
            rounded(least)
        );
    }
    output
}

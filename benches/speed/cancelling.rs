//! The wait for a cancellation, on the hard cases and on inputs that are near the default limits.

use std::ops::ControlFlow;

use montes::{Field, Ideal, Int, Options, Poly, TypeSpec, construct, padic_factorization};

use crate::common::random::Random;
use crate::common::{cases, int, poly, swinnerton_dyer};
use crate::families::case;
use crate::page::{Output, Table};
use crate::stopwatch::Stopwatch;
use crate::timing::{duration, rounded, seconds};

/// The seconds after which a call is cancelled, unless later calls need its result.
const BRIEF: f64 = 4.0;
const PATIENT: f64 = 40.0;
/// The largest prime that the default limits allow.
const LARGEST_PRIME: &str = "2^8192 - 2439";

type Row = (&'static str, fn(&mut Stopwatch));

const ROWS: [Row; 18] = [
    ("`tower-8`", |watch| hard_case(watch, "tower-8")),
    ("`branches-13`", |watch| hard_case(watch, "branches-13")),
    ("Degree 4, coefficients of 14 MB", |watch| everything(watch, "(x^2 + x + 1)^2 - 7^40000001", "7")),
    ("Degree 10^6, one ramified prime", |watch| everything(watch, "x^1000000 + 2^999*x + 2^7", "2")),
    ("Degree 10^6, dense", |watch| dense(watch, 1_000_000, "2^61 - 1")),
    ("Degree 3,000, p of 8,192 bits", |watch| dense(watch, 3_000, LARGEST_PRIME)),
    ("65,536 primes", |watch| everything(watch, "x^65536 - 1 - 65537*x", "65537")),
    ("8,192 primes in one branch", |watch| everything(watch, "x^8192 - 65537^8192 + 65537^8200*x", "65537")),
    ("Degree 1,000, not monic", |watch| everything(watch, "6^1000*x^1000 + 35*x^3 + 7*x + 5^999", "3")),
    ("Residue degree 3,600, in two storeys", large_residue_field),
    ("Precision 10^8", high_precision),
    ("Repeated factors of degree 2 10^5 or 8 MB", repeated_factors),
    ("Ideals and elements of 100 MB", large_numbers),
    ("Irreducibility with 128 to 1,000 local factors", irreducibility),
    ("Factoring integers", factoring),
    ("Reading: powers and fractions", reading_arithmetic),
    ("Reading: texts of 30 to 200 MB", reading_long_texts),
    ("Printing", printing),
];

pub fn run(filter: &str) -> Output {
    let mut table = Table::new(&["Input", "Calls", "Cancelled", "Time", "Longest gap", "Longest return"]);
    for (name, calls) in ROWS.iter().filter(|(name, _)| name.contains(filter)) {
        let mut watch = Stopwatch::default();
        calls(&mut watch);
        let last = if watch.cancelled > 0 { duration(watch.longest_return) } else { String::new() };
        let counts = [watch.calls, watch.cancelled].map(|count| count.to_string());
        table.row([name.to_string()].into_iter().chain(counts).chain([
            duration(watch.seconds),
            duration(watch.longest_gap),
            last,
        ]));
    }
    table.into()
}

/// What a callback that never cancels costs.
pub fn overhead(filter: &str) -> Output {
    let mut table = Table::new(&["Work", "No callback", "Callback", "Ratio"]);
    let watched = Options::default().with_callback(|_| ControlFlow::Continue(()));
    let mut row = |name: &str, work: &dyn Fn(&Options)| {
        if name.contains(filter) {
            let [plain, slowed] = [&Options::default(), &watched].map(|options| seconds(|| work(options)));
            table.row([name.to_owned(), duration(plain), duration(slowed), rounded(slowed / plain)]);
        }
    };
    for id in ["worked-12", "refine-1e69-1000", "branches-13", "tower-8"] {
        let hard = case(id);
        row(&format!("Decomposing `{id}`"), &|o| drop(hard.decompose(o)));
    }
    let (n, square, f) = (int("3^20000000"), Random::new(3).poly(50_000, 1000), poly("x^2 - 2"));
    let square = &square * &square;
    row("Factoring `x^2 - 2` to 10^7 digits at 7", &|o| {
        drop(padic_factorization(&f, &7.into(), 10_000_000, o).unwrap())
    });
    row("Reading `3^20000000/5^900000`", &|o| drop(Poly::parse("3^20000000/5^900000", o).unwrap()));
    row("Printing `3^20000000`", &|o| drop(n.to_text(o).unwrap()));
    row("Refusing a square of degree 10^5", &|o| drop(Field::new(&square, o).unwrap_err()));
    table.into()
}

fn field(text: &str) -> Field {
    Field::new(&poly(text), &Options::default()).unwrap()
}

fn hard_case(watch: &mut Stopwatch, id: &str) {
    let case = cases::hard_case(id);
    everything(watch, &case.poly, &case.local[0].p);
}

fn everything(watch: &mut Stopwatch, f: &str, p: &str) {
    let f = watch.call(PATIENT, |o| Poly::parse(f, o)).unwrap();
    on_polynomial(watch, &f, &int(p));
}

fn dense(watch: &mut Stopwatch, degree: usize, p: &str) {
    on_polynomial(watch, &Random::new(1).poly(degree + 1, 1 << 40), &int(p));
}

/// Every kind of call, as far as the ones before it end.
fn on_polynomial(watch: &mut Stopwatch, f: &Poly, p: &Int) -> Option<()> {
    let field = watch.call(PATIENT, |o| Field::new(f, o))?;
    let a = Random::new(2).poly(field.degree(), 1 << 40);
    watch.call(BRIEF, |o| field.discriminant(o));
    watch.call(BRIEF, |o| field.is_irreducible(o));
    watch.call(BRIEF, |o| field.multiply(&a, &a, o));
    watch.call(BRIEF, |o| field.norm(&a, o));
    watch.call(BRIEF, |o| Ideal::from_generators(&field, &[p.clone().into(), a.clone()], &[], o));
    let d = watch.call(4.0 * PATIENT, |o| field.decompose(p, o))?;
    let (prime, count) = (&d.primes()[0], d.count());
    watch.call(BRIEF, |o| d.explain(o)?.to_json(o));
    watch.call(BRIEF, |o| d.explain(o)?.to_svg(o));
    watch.call(BRIEF, |o| d.disc_valuation(o));
    watch.call(BRIEF, |o| d.padic_factors(2000, o));
    watch.call(BRIEF, |o| d.valuations(&a, o));
    watch.call(BRIEF, |o| prime.lift(&prime.reduce(&a, o)?, o));
    let residues: Vec<Poly> =
        [a.clone()].into_iter().chain((1..count).map(|i| Int::from(i).into())).collect();
    watch.call(BRIEF, |o| d.chinese_remainder(&residues, &vec![5; count], o));
    watch.call(BRIEF, |o| Ideal::from_prime(prime).power(-3)?.two_elements(o));
    if let Some(basis) = watch.call(BRIEF, |o| d.basis(o)) {
        watch.call(BRIEF, |o| basis.element(basis.count() - 1, o));
        watch.call(PATIENT, |o| basis.hermite_form(o));
    }
    let generator = watch.call(PATIENT, |o| d.generators(o))?.swap_remove(0);
    watch.call(BRIEF, |o| prime.valuation(&generator, o));
    watch.call(BRIEF, |o| field.is_integral(&generator, o)).map(drop)
}

fn large_residue_field(watch: &mut Stopwatch) {
    let (p, types) = (Int::from(2), [TypeSpec::new(60).with_level(1, 1, 60).with_level(1, 2, 1)]);
    let built = watch.call(4.0 * PATIENT, |o| construct(&p, &types, 1, o)).unwrap();
    on_polynomial(watch, built.polynomial(), &p);
}

fn high_precision(watch: &mut Stopwatch) {
    for (f, p) in [("x^2 - 2", "7"), ("5^70*x^3 - 17*x + 8", "2")] {
        watch.call(PATIENT, |o| padic_factorization(&poly(f), &int(p), 99_999_000, o));
    }
}

fn repeated_factors(watch: &mut Stopwatch) {
    let g = Random::new(3).poly(200_000, 1000);
    for f in [&(&g * &g) * &poly("x^3 + 5"), poly("(x - 3^10000000)^2 * (5^900000*x + 1)")] {
        watch.call(PATIENT, |o| Field::new(&f, o));
        watch.call(BRIEF, |o| padic_factorization(&f, &5.into(), 10, o));
    }
}

fn large_numbers(watch: &mut Stopwatch) {
    let field = field("3*x^3 - 2*x + 7");
    let primes = [5, 11].map(|p| field.decompose(&p.into(), &Options::default()).unwrap().primes().remove(0));
    let power = |i: usize, exponent| Ideal::from_prime(&primes[i]).power(exponent).unwrap();
    let ideal = power(0, 90_000_000).product(&power(1, -2_000_000)).unwrap();
    watch.call(PATIENT, |o| power(0, 300_000_000).norm(o));
    watch.call(PATIENT, |o| ideal.norm(o));
    watch.call(PATIENT, |o| ideal.two_elements(o));
    watch.call(PATIENT, |o| ideal.basis(o)?.elements(o));
    let a = poly("3^80000000*x^2 + 5^50000000*x + 7^40000000");
    watch.call(PATIENT, |o| field.multiply(&a, &a, o));
    watch.call(PATIENT, |o| field.norm(&a, o));
    let a = poly("5^50000000*(x + 1)");
    watch.call(PATIENT, |o| primes[0].valuation(&a, o));
    let denominator = Int::from_limbs(false, &vec![0x1234_5678_9abc_def1; 30_000_000]);
    let residue = Poly::from_fraction(vec![Int::ONE], denominator).unwrap();
    let above = field.decompose(&int(LARGEST_PRIME), &Options::default()).unwrap();
    watch.call(PATIENT, |o| above.primes()[0].lift(&residue, o));
}

fn irreducibility(watch: &mut Stopwatch) {
    let lines: Vec<String> = (1..=1000).map(|i| format!("(x - {i})")).collect();
    let pair = &swinnerton_dyer(8, 0) * &swinnerton_dyer(8, 1);
    for f in [swinnerton_dyer(10, 0), pair, poly(&lines.join("*"))] {
        let field = Field::new(&f, &Options::default()).unwrap();
        watch.call(PATIENT, |o| field.is_irreducible(o));
    }
}

fn factoring(watch: &mut Stopwatch) {
    let hard = [
        "(2^127 - 1)*(2^107 - 1)",
        "(2^4253 - 1)*(2^3217 - 1)",
        LARGEST_PRIME,
        "(3^2000000 + 2)^5",
        "3^30000000 + 2",
    ];
    for n in hard {
        let field = field(&format!("x^3 - ({n})"));
        watch.call(4.0 * BRIEF, |o| field.integral_basis(o)?.elements(o));
    }
    let factors: Vec<String> = (1..=24).map(|i| format!("(x^2 - 3^100*{i} - 1)")).collect();
    let field = field(&factors.join("*"));
    watch.call(BRIEF, |o| field.discriminant(o));
}

fn reading_arithmetic(watch: &mut Stopwatch) {
    let texts = [
        "3^80000000/5^900000",
        "(x + 1)^40000",
        "(x^2 + 3^9000000*x + 1)^4",
        "(3^40000000*x + 5^20000000)^2/(3^40000000*x + 5^20000000)",
        "(x^1000000 - 1)/(x - 1)",
        "((x^500000 - 1)/(x - 1))^2 * 3^1000/7^500",
    ];
    for text in texts {
        watch.call(PATIENT, |o| Poly::parse(text, o));
    }
}

fn reading_long_texts(watch: &mut Stopwatch) {
    let bindings: String = (0..4_000_000).map(|i| format!("a{} = a{i} + 1; ", i + 1)).collect();
    let terms: String = (0..1_000_000).map(|i| format!("{i:7<150}*x^{i} + ")).collect();
    let products: String = (0..1_000_000).map(|i| format!("(x^{i} + 1)*(x + 3)/7 + ")).collect();
    let texts = [
        "7".repeat(39_000_000),
        " ".repeat(200_000_000) + "x",
        format!("a ={}x; a", " ".repeat(200_000_000)),
        "\n".repeat(200_000_000) + "x +* 1",
        format!("a0 = x; {bindings} a4000000"),
        terms + "1",
        products + "1",
        "1 + ".repeat(50_000_000) + "x",
    ];
    for text in texts {
        watch.call(4.0 * BRIEF, |o| Poly::parse(&text, o));
    }
    for entries in [format!("{}, ", "7".repeat(190)).repeat(999_999), "\"1\",".repeat(50_000_000)] {
        let list = format!("[{entries}1]");
        watch.call(4.0 * BRIEF, |o| Poly::parse_coefficients(&list, montes::CoefficientOrder::Ascending, o));
    }
}

fn printing(watch: &mut Stopwatch) {
    for f in ["3^80000000*x + 1/5^900000", "(x + 1)^40000", "(x^1000000 - 1)/(x - 1) * 3^600/7^100"].map(poly)
    {
        watch.call(PATIENT, |o| f.to_text("x", o));
    }
}

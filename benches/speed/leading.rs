//! A prime that divides the leading coefficient, beside the reversed polynomial, whose root is the inverse.

use montes::{Decomposition, Field, Int, Options, Poly};

use crate::common::{decompose, poly, shape};
use crate::inputs::{self, made_by_gp};
use crate::page::{Output, Table};
use crate::timing::{duration, rounded, seconds};

const P: u64 = 11;
const DIGITS: u64 = 5;

/// What is asked after decomposing.
type Work = fn(&Decomposition, &Options);

const WORKS: [(&str, Work); 5] = [
    ("Decompose", |_, _| ()),
    ("Factors", |d, options| drop(d.padic_factors(DIGITS, options).unwrap())),
    ("Valuations", |d, options| drop(d.valuations(&poly("x + 1"), options).unwrap())),
    ("Generators", |d, options| drop(d.generators(options).unwrap())),
    ("Basis", |d, options| drop(d.basis(options).unwrap().elements(options).unwrap())),
];

pub fn run(filter: &str) -> Output {
    let mut table = Table::new(&[&["Polynomial, at 11"], &WORKS.map(|(name, _)| name)[..]].concat());
    let made = ["11^500*x^100 + (x+1)^99 + 11", "11^500*x^300 + (x+1)^299 + 11", "isogenous(curve11, 31)"];
    let made =
        made.iter().filter(|text| text.contains(filter)).map(|text| (text.to_string(), made_by_gp(text)));
    let other = inputs::published_elsewhere("modular-113").into_iter().map(|input| (input.name, input.f));
    for (name, f) in made.chain(other.filter(|(name, _)| name.contains(filter))) {
        let (p, options) = (Int::from(P), Options::default());
        let reversed = Poly::from_coefficients(f.numerators().iter().rev().cloned());
        let [ours, theirs] = [&f, &reversed].map(|f| decompose(f, &p));
        assert_eq!((shape(&ours), ours.index()), (shape(&theirs), theirs.index()), "{name}");
        let cell = |(_, work): (&str, Work)| {
            let once = |f| work(&Field::new(f, &options).unwrap().decompose(&p, &options).unwrap(), &options);
            let [time, usual] = [&f, &reversed].map(|f| seconds(|| once(f)));
            format!("{} ({})", duration(time), rounded(time / usual))
        };
        table.row([format!("`{name}`")].into_iter().chain(WORKS.map(cell)));
    }
    table.into()
}

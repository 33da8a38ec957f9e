//! Discriminants in high degree against `nfdisc`: at given primes, from the primes that ramify, and whole.

use montes::{Field, Int, Options};

use crate::inputs::made_by_gp;
use crate::page::{Output, Table};
use crate::peer::{Peer, patience};
use crate::timing::{duration, seconds};

type Work = fn(&Field, &[Int], &Options) -> Int;

const AT: (&str, Work) =
    ("--primes", |field, primes, o| field.discriminant_at(primes, o).unwrap().value().clone());
const RAMIFIED: (&str, Work) =
    ("--ramified", |field, primes, o| field.discriminant_ramified(primes, o).unwrap().value().clone());

const ROWS: [(&str, (&str, Work), u64); 7] = [
    ("polsubcyclo(1009, 48)", AT, 2),
    ("polsubcyclo(283, 94)", AT, 2),
    ("hecke(389, 2)", AT, 2),
    ("iterate(x^2 + 1, 6)", AT, 2),
    ("polsubcyclo(283, 94)", RAMIFIED, 283),
    ("polclass(-9239)", RAMIFIED, 9239),
    ("polclass(-100103, 1)", RAMIFIED, 100_103),
];

/// Cyclotomic fields, their subfields, and a field with a huge index.
const WHOLE: [&str; 9] = [
    "polcyclo(97)",
    "polcyclo(243)",
    "polcyclo(385)",
    "polcyclo(251)",
    "polsubcyclo(181, 90)",
    "polsubcyclo(283, 94)",
    "polsubcyclo(257, 128)",
    "polsubcyclo(601, 200)",
    "joined(apply(p -> x^2 - p, primes(7)))",
];

pub fn whole(filter: &str) -> Output {
    let mut table = Table::new(&["Polynomial", "Degree", "libmontes", "`nfdisc(T)`", "Ratio"]);
    for name in WHOLE.into_iter().filter(|name| name.contains(filter)) {
        let (f, options) = (made_by_gp(name), &Options::default());
        let once = || Field::new(&f, options).unwrap().discriminant(options).unwrap();
        let (ours, check) = (seconds(once), format!("r == {}", once().value()));
        let theirs = Peer::time(&format!("T = {f}"), "nfdisc(T)", &check, (20.0 * ours).max(2.0));
        let head = [format!("`{name}`"), f.degree().unwrap().to_string()];
        table.row(head.into_iter().chain([duration(ours), theirs.duration(), theirs.ratio(ours)]));
    }
    table.into()
}

pub fn run(filter: &str) -> Output {
    let mut table =
        Table::new(&["Polynomial", "Degree", "`disc`", "libmontes", "`nfdisc([T, [p]])`", "Ratio"]);
    for (name, (flag, work), p) in ROWS.into_iter().filter(|(name, ..)| name.contains(filter)) {
        let (f, options) = (made_by_gp(name), Options::default());
        let once = || work(&Field::new(&f, &options).unwrap(), &[p.into()], &options);
        let ours = seconds(once);
        // The two orders can differ at the other primes.
        let check = format!("my(d = {}); valuation(r, {p}) == valuation(d, {p}) && issquare(r / d)", once());
        let theirs = Peer::time(
            &format!("T = {f}"),
            &format!("nfdisc([T, [{p}]])"),
            &format!("(() -> {check})()"),
            patience(ours).max(2.0),
        );
        let head = [format!("`{name}`"), f.degree().unwrap().to_string(), format!("`{flag} {p}`")];
        table.row(head.into_iter().chain([duration(ours), theirs.duration(), theirs.ratio(ours)]));
    }
    table.into()
}

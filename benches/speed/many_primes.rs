//! The splitting of every prime of a range, against `factormod`.

use std::process::{Command, Stdio};

use montes::{Field, Options};

use crate::common::poly;
use crate::common::random::Random;
use crate::inputs::made_by_gp;
use crate::page::{Output, Table};
use crate::peer::Peer;
use crate::timing::{duration, seconds};

const BOUND: u64 = 300_000;

pub fn run(filter: &str) -> Output {
    let mut table =
        Table::new(&["Polynomial of degree 23", "`factormod`", "API", "Ratio", "Command", "Ratio"]);
    let random = &poly("x^23") + &Random::new(1).poly(23, 100);
    let inputs = [
        ("Random, with coefficients up to 100", random),
        ("`polclass(-647, 1)`", made_by_gp("polclass(-647, 1)")),
    ];
    for (name, f) in inputs.iter().filter(|(name, _)| name.contains(filter)) {
        let options = Options::default();
        // The number of prime ideals above the primes that do not divide the polynomial's discriminant.
        let count = || {
            let field = Field::new(f, &options).unwrap();
            let all = field.decompose_range(&2.into(), &BOUND.into(), &options).map(Result::unwrap);
            let regular = all.filter(|d| d.index() == 0 && d.disc_valuation(&options).unwrap() == 0);
            regular.map(|d| d.count()).sum::<usize>()
        };
        let api = seconds(count);
        let setup = format!(
            "T = {f}; D = poldisc(T); P = primes([2, {BOUND}]);
            work() = my(s = 0); foreach (P, p, s += #factormod(T, p, 1)~); s"
        );
        let check = format!("r - vecsum([#factormod(T, p, 1)~ | p <- P, D % p == 0]) == {}", count());
        let theirs = Peer::time(&setup, "work()", &check, 60.0);
        let command = option_env!("CARGO_BIN_EXE_montes").map(|program| {
            let mut command = Command::new(program);
            command.args(["decompose", &f.to_string(), "-p", &format!("2..{BOUND}"), "--json", "-j", "1"]);
            let time = seconds(|| assert!(command.stdout(Stdio::null()).status().unwrap().success()));
            [duration(time), theirs.ratio(time)]
        });
        let cells = [name.to_string(), theirs.duration(), duration(api), theirs.ratio(api)];
        table.row(cells.into_iter().chain(command.unwrap_or_default()));
    }
    table.into()
}

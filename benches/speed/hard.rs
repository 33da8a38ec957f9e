//! Large cases, against PARI and against the cost of one multiplication.

use std::time::Instant;

use montes::{Decomposition, Field, Int, Options, Poly};

use crate::common::random::Random;
use crate::common::{cases, gp, int, poly, shape};
use crate::families::{Hard, VARIANTS, case};
use crate::page::{Output, Table};
use crate::timing::{duration, gp_prelude, rounded, seconds};

/// PARI is stopped once it is this many times slower, and has had over a second.
const DECISIVE: f64 = 600.0;
/// Cases of at least this index are the large ones.
const LARGE_INDEX: u64 = 20_000;

impl Hard {
    pub fn decompose(&self, options: &Options) -> Decomposition {
        let d = Field::new(&self.f, options).and_then(|field| field.decompose(&self.p, options)).unwrap();
        assert_eq!(d.index(), self.index, "the index is wrong");
        d
    }

    fn seconds(&self) -> f64 {
        seconds(|| self.decompose(&Options::default()))
    }

    pub fn bits(&self) -> u64 {
        self.f.numerators().iter().map(Int::bits).max().unwrap()
    }

    /// M: one product of two dense polynomials with half of the degree and half of the bits.
    pub fn multiplication(&self) -> f64 {
        let (mut random, bits) = (Random::new(3), self.bits().div_ceil(2));
        let mut coefficient = || {
            let mut limbs: Vec<u64> =
                (0..bits.div_ceil(64)).map(|_| random.below(1 << 32) << 32 | random.below(1 << 32)).collect();
            *limbs.last_mut().unwrap() >>= bits.next_multiple_of(64) - bits;
            Int::from_limbs(false, &limbs)
        };
        let [a, b] = [(); 2]
            .map(|()| Poly::from_coefficients((0..=self.f.degree().unwrap() / 2).map(|_| coefficient())));
        seconds(|| &a * &b)
    }

    /// The columns degree, time, M and time over M, and the time.
    fn measure(&self) -> ([String; 4], f64) {
        let (time, unit) = (self.seconds(), self.multiplication());
        ([self.f.degree().unwrap().to_string(), duration(time), duration(unit), rounded(time / unit)], time)
    }
}

/// The columns for PARI's time and its ratio to ours.
fn pari(text: &str, hard: &Hard, ours: f64) -> [String; 2] {
    let most: f64 =
        std::env::var("MONTES_BENCH_LIMIT").map_or(60.0, |limit| limit.parse().expect("a number of seconds"));
    let limit = (DECISIVE * ours).max(2.0).min(most).ceil();
    if limit == 0.0 {
        return ["not run".to_owned(), String::new()];
    }
    let (p, ef) = (&hard.p, shape(&hard.decompose(&Options::default())));
    let script = format!(
        "{}\nT = eval(\"{text}\"); start = cpu_clock(); r = iferr(alarm({limit}); ZpX_primedec(T, {p}), E, E); alarm(0);
        t = (cpu_clock() - start) / 1e6;
        if (type(r) != \"t_ERROR\" && t < 0.3, t = seconds(() -> ZpX_primedec(T, {p})));
        print(if (type(r) == \"t_ERROR\", errname(r), shape(r) == {ef:?})); printf(\"%.9f\\n\", t);",
        gp_prelude()
    );
    let answer = gp::run(&script);
    let time: f64 = answer[1].parse().unwrap();
    match &answer[0][..] {
        "1" => [duration(time), rounded(time / ours)],
        "e_ALARM" => [format!("time-out at {}", duration(time)), format!("over {}", rounded(time / ours))],
        "e_STACK" => {
            [format!("4 GB stack full at {}", duration(time)), format!("over {}", rounded(time / ours))]
        }
        other => panic!("PARI disagrees: {other}"),
    }
}

pub fn cases(filter: &str) -> Output {
    let mut table = Table::new(&["Case", "Degree", "libmontes", "M", "Time in M", "`ZpX_primedec`", "Ratio"]);
    for case in cases::hard().into_iter().filter(|case| case.id.contains(filter)) {
        let hard = Hard { f: poly(&case.poly), p: int(&case.local[0].p), index: case.local[0].index };
        assert_eq!(shape(&hard.decompose(&Options::default())), case.local[0].ef);
        let (columns, time) = hard.measure();
        table.row([format!("`{}`", case.id)].into_iter().chain(columns).chain(pari(&case.poly, &hard, time)));
    }
    table.into()
}

pub fn variants(filter: &str) -> Output {
    let mut table = Table::new(&["Variant", "Degree", "libmontes", "M", "Time in M"]);
    for (name, build) in VARIANTS.iter().filter(|(name, _)| name.contains(filter)) {
        table.row([format!("`{name}`")].into_iter().chain(build().measure().0));
    }
    table.into()
}

pub fn generators(filter: &str) -> Output {
    let mut table = Table::new(&["Case", "Decomposition", "All generators", "Ratio"]);
    let large = |case: &cases::Case| {
        case.local[0].index >= LARGE_INDEX || case.degree >= 150 || case.id.ends_with("1e69-1000")
    };
    for id in cases::hard().into_iter().filter(large).map(|case| case.id).filter(|id| id.contains(filter)) {
        let (hard, options) = (case(&id), Options::default());
        // A decomposition keeps what it has lifted, so each run needs a new one.
        let once = |d: Decomposition| {
            let start = Instant::now();
            d.generators(&options).unwrap();
            start.elapsed().as_secs_f64()
        };
        let (alone, time) =
            (hard.seconds(), once(hard.decompose(&options)).min(once(hard.decompose(&options))));
        table.row([format!("`{id}`"), duration(alone), duration(time), rounded(time / alone)]);
    }
    table.into()
}

pub fn threads(filter: &str) -> Output {
    let mut table =
        Table::new(&["Case", "One thread", "Two threads", "Ratio", "Ratio for two separate runs at once"]);
    for id in ["tower-8", "branches-13"].into_iter().filter(|id| id.contains(filter)) {
        let (hard, two) = (case(id), Options::default().with_threads(2));
        // Two runs that share nothing show what the machine's two cores can give.
        let alone = || drop(hard.decompose(&Options::default()));
        let both = || {
            std::thread::scope(|scope| {
                scope.spawn(alone);
                alone();
            })
        };
        // A shared machine drifts within seconds, so the three take turns.
        let rounds = (0..3).map(|_| [seconds(alone), seconds(|| hard.decompose(&two)), seconds(both)]);
        let [serial, parallel, pair] = rounds.reduce(|a, b| [0, 1, 2].map(|i| a[i].min(b[i]))).unwrap();
        let ratios = [rounded(serial / parallel), rounded(2.0 * serial / pair)];
        table.row([format!("`{id}`"), duration(serial), duration(parallel)].into_iter().chain(ratios));
    }
    table.into()
}

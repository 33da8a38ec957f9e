//! Large cases, against PARI and against the cost of one multiplication.

use std::time::Instant;

use montes::{Decomposition, Field, Int, Options, Poly};

use crate::common::random::Random;
use crate::common::{cases, int, poly, shape};
use crate::families::{Hard, VARIANTS, case};
use crate::page::{Output, Table};
use crate::peer::Peer;
use crate::timing::{duration, rounded, seconds};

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

    /// The columns degree, time, M and time over M.
    fn measure(&self) -> [String; 4] {
        let (time, unit) = (self.seconds(), self.multiplication());
        [self.f.degree().unwrap().to_string(), duration(time), duration(unit), rounded(time / unit)]
    }
}

/// The hard cases whose name has this text.
fn chosen(filter: &str) -> impl Iterator<Item = (String, Hard, Vec<[u64; 2]>)> {
    cases::hard().into_iter().filter(move |case| case.id.contains(filter)).map(|case| {
        let local = &case.local[0];
        let hard = Hard { f: poly(&case.poly), p: int(&local.p), index: local.index };
        assert_eq!(shape(&hard.decompose(&Options::default())), local.ef);
        (format!("`{}`", case.id), hard, local.ef.clone())
    })
}

pub fn cases(filter: &str) -> Output {
    let mut table = Table::new(&["Case", "Degree", "libmontes", "M", "Time in M"]);
    chosen(filter).for_each(|(name, hard, _)| table.row([name].into_iter().chain(hard.measure())));
    table.into()
}

pub fn beside_pari(filter: &str) -> Output {
    let most: f64 =
        std::env::var("MONTES_BENCH_LIMIT").map_or(60.0, |limit| limit.parse().expect("a number of seconds"));
    let mut table = Table::new(&["Case", "`ZpX_primedec`", "Ratio"]);
    for (name, hard, ef) in chosen(filter) {
        let (ours, call) = (hard.seconds(), format!("ZpX_primedec(T, {})", hard.p));
        let limit = (DECISIVE * ours).max(2.0).min(most);
        let theirs = Peer::time(&format!("T = {}", hard.f), &call, &format!("shape(r) == {ef:?}"), limit);
        table.row([name, theirs.duration(), theirs.ratio(ours)]);
    }
    table.into()
}

pub fn variants(filter: &str) -> Output {
    let mut table = Table::new(&["Variant", "Degree", "libmontes", "M", "Time in M"]);
    for (name, build) in VARIANTS.iter().filter(|(name, _)| name.contains(filter)) {
        table.row([format!("`{name}`")].into_iter().chain(build().measure()));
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

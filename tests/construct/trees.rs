//! Seeded sets of types, and what the engine must find in a polynomial that has them.

use std::fmt;

use montes::{Construction, Decomposition, ErrorKind, Int, Limits, Options, Poly, TypeSpec, construct};

use crate::common::random::Random;
use crate::common::{decompose, int, shape};

const PRIMES: [&str; 12] = ["2", "2", "2", "2", "3", "3", "3", "5", "7", "101", "2^61-1", "10^30+57"];

/// `[h, e, f, variant]` for each level, from level 0.
type Levels = Vec<[u64; 4]>;

pub struct Tree {
    pub p: Int,
    pub types: Vec<Levels>,
    pub seed: u64,
    pub built: Construction,
}

fn degree(levels: &[[u64; 4]]) -> u64 {
    levels.iter().map(|[_, e, f, _]| e * f).product()
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

fn spec(levels: &Levels) -> TypeSpec {
    let base = TypeSpec::new(levels[0][2]).with_variant(levels[0][3]);
    levels[1..].iter().fold(base, |spec, &[h, e, f, variant]| spec.with_level(h, e, f).with_variant(variant))
}

/// Adds levels up to `order`, and keeps room for the later ones to multiply the degree too.
fn grow(levels: &mut Levels, order: usize, room: u64, random: &mut Random) {
    while levels.len() <= order {
        let spare = (room / degree(levels)) >> (order - levels.len());
        let plain = [(1, 1), (2, 1), (2, 1), (1, 2), (3, 1), (1, 3), (2, 2), (4, 1), (5, 1), (3, 2), (7, 1)];
        let (e, f) = random.pick(&plain);
        let (e, f) = if e * f <= spare { (e, f) } else { random.pick(&plain[..4]) };
        let (e, f) = if e * f * degree(levels) <= room { (e, f) } else { (1, 1) };
        let steepest = random.pick(&[2, 4, 4, 12, 60]);
        let h = (1 + random.below(steepest)..).find(|&h| gcd(h, e) == 1).unwrap();
        levels.push([h, e, f, random.below(5) / 4]);
    }
}

fn draw_types(most_degree: u64, random: &mut Random) -> Vec<Levels> {
    let (mut types, mut room) = (Vec::<Levels>::new(), most_degree);
    for left in (1..=random.pick(&[1, 1, 1, 2, 2, 3, 4, 7])).rev() {
        let mut levels = vec![[0, 1, random.pick(&[1, 1, 1, 2, 3]), random.below(3)]];
        if !types.is_empty() && random.below(5) > 0 {
            levels = types[random.below(types.len() as u64) as usize].clone();
            levels.truncate(
                1 + random.below(levels.len() as u64).max(random.below(levels.len() as u64)) as usize,
            );
        }
        if degree(&levels) <= room {
            let order = random.pick(&[0, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 6]);
            grow(&mut levels, order, room / left.min(2), random);
            room -= degree(&levels);
            types.push(levels);
        }
    }
    types
}

impl Tree {
    /// Draws until the degree is in the range, the coefficients have no more than about these `bits`,
    /// and the residue fields are large enough for the types.
    pub fn draw(seed: u64, degrees: std::ops::RangeInclusive<u64>, bits: u64) -> Self {
        let mut random = Random::new(seed);
        let p = int(random.pick(&PRIMES[..if *degrees.start() > 1 { 10 } else { 12 }]));
        let mut limits = Limits::default();
        limits.precision = (bits / (p.bits() - 1)).max(12);
        let options = Options::default().with_limits(limits);
        loop {
            let types = draw_types(*degrees.end(), &mut random);
            if !degrees.contains(&types.iter().map(|levels| degree(levels)).sum()) {
                continue;
            }
            match construct(&p, &types.iter().map(spec).collect::<Vec<_>>(), seed, &options) {
                Ok(built) => return Self { p, types, seed, built },
                Err(error) if error.kind() == ErrorKind::LimitExceeded => {}
                Err(error) => assert!(
                    error.kind() == ErrorKind::InvalidArgument && error.message().contains("has only"),
                    "{types:?} at {p}: {error}"
                ),
            }
        }
    }

    /// Decomposes `f`, and compares it with the types.
    pub fn check(&self, f: &Poly) -> Decomposition {
        let decomposition = decompose(f, &self.p);
        let mut pairs: Vec<_> = self.built.primes().iter().map(|&(e, f)| [e, f]).collect();
        pairs.sort_unstable();
        assert_eq!((shape(&decomposition), decomposition.index()), (pairs, self.built.index()), "{self}");

        let mut expected: Vec<_> = self.types.iter().map(invariants).collect();
        let mut found = Vec::new();
        for prime in decomposition.primes() {
            let levels = prime.levels(&Options::default()).unwrap();
            let numbers =
                levels.iter().map(|it| (it.ramification_index(), it.residue_degree(), it.key_valuation()));
            found.push(numbers.filter(|(e, f, _)| e * f > 1).collect::<Vec<_>>());
        }
        expected.sort();
        found.sort();
        assert_eq!(found, expected, "{self}");
        decomposition
    }
}

/// `e`, `f` and the key's valuation at each level that raises the degree. No choice of keys changes these.
fn invariants(levels: &Levels) -> Vec<(u64, u64, (u64, u64))> {
    let (mut cut, mut ramification, mut invariants) = (0, 1, Vec::new());
    for &[h, e, f, _] in levels {
        let value = h + e * cut;
        (cut, ramification) = (e * f * value, e * ramification);
        let common = gcd(value, ramification);
        invariants.extend((e * f > 1).then_some((e, f, (value / common, ramification / common))));
    }
    invariants
}

/// The command that builds the polynomial.
impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "montes construct -p {} --seed {}", self.p, self.seed)?;
        self.types.iter().try_for_each(|levels| write!(f, " --levels {}", spec(levels)))
    }
}

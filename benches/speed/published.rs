//! The polynomials that people publish, each at the primes that are asked of it, against `ZpX_primedec`.

use montes::{Field, Options};

use crate::common::shape;
use crate::inputs::{self, Input};
use crate::page::{Output, Table};
use crate::peer::{Peer, patience};
use crate::timing::{NOTICEABLE, duration, geometric_mean, rounded, seconds};

/// From this degree on, the times at 2 are also summed up apart.
const LARGE_DEGREE: usize = 30;

struct Pair {
    name: String,
    is_large_at_two: bool,
    ours: f64,
    theirs: Peer,
}

impl Pair {
    fn ratio(&self) -> f64 {
        self.theirs.seconds / self.ours
    }
}

fn race(inputs: &[Input], table: &mut Table) -> Vec<Pair> {
    let (mut pairs, options) = (Vec::new(), Options::default());
    for Input { name, f, primes } in inputs {
        // PARI's call needs a monic polynomial, and making one is not counted.
        let setup = format!("T = {f}; T /= content(T); if (pollead(T) != 1, T = poltomonic(T))");
        let degree = f.degree().unwrap();
        for p in primes {
            let work = || Field::new(f, &options).unwrap().decompose(p, &options).unwrap();
            let (ours, check) = (seconds(work), format!("shape(r) == {:?}", shape(&work())));
            let theirs = Peer::time(&setup, &format!("ZpX_primedec(T, {p})"), &check, patience(ours));
            let head = [format!("`{name}`"), degree.to_string(), p.to_string()];
            table.row(head.into_iter().chain([duration(ours), theirs.duration(), theirs.ratio(ours)]));
            let is_large_at_two = p.to_u64() == Some(2) && degree >= LARGE_DEGREE;
            pairs.push(Pair { name: format!("`{name}` at {p}"), is_large_at_two, ours, theirs });
        }
    }
    pairs
}

pub fn run(filter: &str) -> Output {
    let mut details = Table::new(&["Polynomial", "Degree", "p", "libmontes", "`ZpX_primedec`", "Ratio"]);
    let sources =
        [("Made by gp", inputs::published(filter)), ("From the cases", inputs::published_elsewhere(filter))];
    let sources = sources.map(|(source, inputs)| (source, race(&inputs, &mut details)));
    let mut table =
        Table::new(&["Polynomials", "Pairs", "PARI stopped", "Mean ratio", "Slower", "Least ratio", "On"]);
    for (source, pairs) in &sources {
        for (which, all) in [("", true), (", at 2 from degree 30", false)] {
            let pairs: Vec<_> = pairs.iter().filter(|pair| all || pair.is_large_at_two).collect();
            let noticeable = pairs.iter().filter(|pair| pair.theirs.seconds > NOTICEABLE);
            let Some(least) = noticeable.clone().min_by(|a, b| a.ratio().total_cmp(&b.ratio())) else {
                continue;
            };
            table.row([
                format!("{source}{which}"),
                pairs.len().to_string(),
                pairs.iter().filter(|pair| pair.theirs.is_cut).count().to_string(),
                format!("**{}**", rounded(geometric_mean(pairs.iter().map(|pair| pair.ratio())))),
                noticeable.filter(|pair| pair.ratio() < 1.0).count().to_string(),
                least.theirs.ratio(least.ours),
                least.name.clone(),
            ]);
        }
    }
    Output { details: details.to_string(), ..table.into() }
}

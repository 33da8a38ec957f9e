//! Extensions of a number field, against PARI's `rnfdisc` at one prime and against our own engine over Q.

use montes::{Field, Options, RelativeField};

use crate::common::relative::{self, ABSOLUTE, Case, base, over, summaries};
use crate::common::{gp, int, poly};
use crate::page::{Output, Table};
use crate::timing::{duration, geometric_mean, gp_prelude, rounded, seconds};

/// The most seconds that PARI gets for one case.
const PATIENCE: u32 = 8;

/// The seconds of each.
struct Times {
    ours: f64,
    over_q: f64,
    /// `None` if it did not finish.
    pari: Option<f64>,
}

fn measure(case: &Case) -> Times {
    let (options, p, base) = (&Options::default(), int(&case.p), base(&case.base));
    let g = over(&base, &case.poly);
    let work = || RelativeField::new(&base, &g, options)?.decompose_above(&p, options);
    assert_eq!(summaries(&work().unwrap()), case.expected, "{}", case.id);

    let prelude = format!("{}\n{ABSOLUTE}\nT = {}; g = {g}; nf = nfinit(T);", gp_prelude(), case.base);
    let race = format!("iferr(alarm({PATIENCE}, seconds(() -> rnfdisc(nf, [g, [{p}]]))), error, oo)");
    let answers = gp::evaluate(&prelude, &["absolute(T, g)[1]".to_owned(), race]);
    let f = poly(&answers[0]);
    Times {
        ours: seconds(work),
        over_q: seconds(|| Field::new(&f, options)?.decompose(&p, options)),
        pari: answers[1].replace(' ', "").parse().ok(),
    }
}

pub fn run(filter: &str) -> Output {
    let mut table =
        Table::new(&["Case", "Degrees", "libmontes", "PARI", "Times as fast", "Over Q", "Times as long"]);
    let (mut small, mut ratios) = (Vec::new(), Vec::new());
    for case in relative::cases(crate::common::cases::lines("relative.jsonl"))
        .iter()
        .filter(|case| case.id.contains(filter))
    {
        let times @ Times { ours, over_q, pari } = measure(case);
        let ratio = pari.unwrap_or(PATIENCE.into()) / ours;
        ratios.push((ratio, case.id.clone()));
        if case.id.starts_with("relative-") {
            small.push(times);
            continue;
        }
        let (base, more) = (base(&case.base), if pari.is_none() { "over " } else { "" });
        table.row([
            format!("`{}` at {}", case.id, case.p),
            format!("{} over {}", over(&base, &case.poly).degree().unwrap(), base.degree()),
            duration(ours),
            format!("{more}{}", duration(ratio * ours)),
            format!("{more}{}", rounded(ratio)),
            duration(over_q),
            rounded(ours / over_q),
        ]);
    }
    if !small.is_empty() {
        let mean = |time: fn(&Times) -> f64| geometric_mean(small.iter().map(time));
        let (ours, over_q, pari) =
            (mean(|it| it.ours), mean(|it| it.over_q), mean(|it| it.pari.unwrap_or(PATIENCE.into())));
        let name = format!("{} small cases, geometric mean", small.len());
        table.row([
            name,
            String::new(),
            duration(ours),
            duration(pari),
            rounded(pari / ours),
            duration(over_q),
            rounded(ours / over_q),
        ]);
    }
    let mut output = Output::from(table);
    if let Some((least, id)) = ratios.iter().min_by(|a, b| a.0.total_cmp(&b.0)) {
        let (count, mean) = (ratios.len(), rounded(geometric_mean(ratios.iter().map(|it| it.0))));
        output.text += &format!(
            "\nOn all {count} cases it is {mean} times as fast in geometric mean. The least ratio is {}, on `{id}`.\n",
            rounded(*least)
        );
    }
    output
}

//! Times the library beside PARI/GP, checks that the answers agree, and writes `docs/performance.md`.
//!
//! Arguments choose among the [`SECTIONS`], and `SECTION=TEXT` only the rows whose name has that text.
//! Only a run of whole sections writes the page.
//! `MONTES_BENCH_LIMIT` is the most seconds that PARI gets for one hard case; 0 leaves PARI out of them.

#[path = "../../tests/common/mod.rs"]
mod common;

mod cancelling;
mod everyday;
mod families;
mod growth;
mod hard;
mod page;
mod plot;
mod stopwatch;
mod timing;

type Section = fn(&str) -> page::Output;

const SECTIONS: [(&str, Section); 8] = [
    ("everyday", everyday::run),
    ("hard", hard::cases),
    ("variants", hard::variants),
    ("generators", hard::generators),
    ("threads", hard::threads),
    ("growth", growth::run),
    ("cancelling", cancelling::run),
    ("callback", cancelling::overhead),
];

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    if let [flag, job @ ..] = &arguments[..]
        && flag == growth::CHILD
    {
        return growth::child(job);
    }
    let all = SECTIONS.map(|(name, _)| name.to_owned());
    for argument in if arguments.is_empty() { &all[..] } else { &arguments[..] } {
        let (name, filter) =
            argument.split_once('=').map_or((&argument[..], None), |(name, text)| (name, Some(text)));
        let (_, run) = SECTIONS.iter().find(|(known, _)| *known == name).expect("the name of a section");
        let output = run(filter.unwrap_or(""));
        println!("{}", output.text);
        if filter.is_none() {
            page::write(name, &output);
        }
    }
}

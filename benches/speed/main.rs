//! Times the library beside PARI/GP, checks that the answers agree, and writes the tables of the manual.
//!
//! Arguments choose among the sections, and `SECTION=TEXT` only the rows whose name has that text. Only a run
//! of a whole section writes its table, and it changes no other. With no argument, the [`USUAL`] ones run.

#[path = "../../tests/common/mod.rs"]
mod common;

mod cancelling;
mod completions;
mod curves;
mod discriminants;
mod everyday;
mod exponents;
mod families;
mod galois;
mod growth;
mod hard;
mod ideals;
mod in_gp;
mod inputs;
mod leading;
mod many_primes;
mod page;
mod peer;
mod plot;
mod published;
mod relative;
mod sage;
mod spaces;
mod stopwatch;
mod timing;
mod twins;

type Section = fn(&str) -> page::Output;

/// The sections that take a minute or two at most.
const USUAL: &[(&str, Section)] = &[
    ("everyday", everyday::made_by_gp),
    ("everyday-cases", everyday::from_cases),
    ("published", published::run),
    ("leading", leading::run),
    ("many-primes", many_primes::run),
    ("discriminants", discriminants::run),
    ("whole-discriminants", discriminants::whole),
    ("twins", twins::run),
    ("relative", relative::run),
    ("relative-ideals", ideals::run),
    ("genus", curves::genus),
    ("genus-growth", curves::growth),
    ("spaces", spaces::beside_peers),
    ("space-growth", spaces::growth),
    ("hard", hard::cases),
    ("variants", hard::variants),
    ("generators", hard::generators),
    ("threads", hard::threads),
    ("growth", growth::run),
    ("completions", completions::beside_factors),
    ("completion-growth", completions::growth),
    ("galois", galois::beside_canonical_forms),
    ("galois-growth", galois::growth),
    ("callback", cancelling::overhead),
];

/// The sections that run only when they are named.
const SLOW: &[(&str, Section)] = &[
    ("hard-pari", hard::beside_pari),
    ("cancelling", cancelling::run),
    ("exponents", exponents::run),
    ("sage", sage::run),
    ("nfinit", in_gp::nfinit),
    ("nfinit-large", in_gp::large_nfinit),
    ("whole-job", in_gp::whole_job),
];

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    match &arguments[..] {
        [flag, job @ ..] if flag == growth::CHILD => return growth::child(job),
        [flag, job @ ..] if flag == curves::CHILD => return curves::child(job),
        _ => {}
    }
    let usual: Vec<String> = USUAL.iter().map(|(name, _)| name.to_string()).collect();
    for argument in if arguments.is_empty() { &usual } else { &arguments } {
        let (name, filter) =
            argument.split_once('=').map_or((&argument[..], None), |(name, text)| (name, Some(text)));
        let (_, run) =
            USUAL.iter().chain(SLOW).find(|(known, _)| *known == name).expect("the name of a section");
        let output = run(filter.unwrap_or(""));
        println!("{}", output.text);
        if filter.is_none() {
            page::write(name, &output);
        }
    }
}

//! What a user of gp sees: the plugin's functions beside PARI's own.
//!
//! The plugin is compiled for the `gp` on the path, so it is timed there. `MONTES_GP` can name an installed one.

use std::process::Command;

use crate::common::gp;
use crate::inputs::made_by_gp;
use crate::page::{Output, Table};
use crate::peer::Peer;
use crate::timing::{duration, geometric_mean, gp_prelude, rounded};

const FIELDS: [&str; 8] = [
    "polclass(-1031)",
    "joined([x^3 - 2, x^4 - x - 1, x^3 - x - 1])",
    "joined([x^3 - 2, x^4 - x - 1, x^5 - x - 1])",
    "polsubcyclo(61, 30)",
    "polsubcyclo(281, 40)",
    "polsubcyclo(1009, 48)",
    "polcyclo(105)",
    "polcyclo(165)",
];

const LARGE_FIELDS: [&str; 3] =
    ["polclass(-4391)", "joined([x^4 - x - 1, x^5 - 2, x^5 - x - 1])", "polsubcyclo(283, 94)"];

/// PARI gets this many seconds, or ten times ours.
const PATIENCE: f64 = 30.0;

/// The fields of the whole job, each with its primes.
const JOBS: [(&str, &str); 3] =
    [("polclass(-1151)", "[13]"), ("polclass(-1151)", "[2, 3, 5, 7]"), ("polclass(-4391)", "[13]")];

/// The job gives, for each prime, its valuations and residues of the elements, and then the factors of the root.
/// `summary` keeps of that what does not depend on any choice.
const JOB: &str = "
    setrand(1); A = vector(300, i, Pol(vector(poldegree(T), k, random([-9, 9]))));
    ours_at(p) = my(P = montes_primedec(T, p), V = montes_valuations(T, A, p)); \
        vector(#P, k, [P[k][3 .. 4], [v[k] | v <- V], montes_nfmodpr(T, A, P[k])]);
    ours() = montes_forget(); [concat(apply(ours_at, L)), montes_idealfactor(T, x)];
    theirs_at(nf, B, P) = my(m = nfmodprinit(nf, P)); \
        [P[3 .. 4], [nfeltval(nf, b, P) | b <- B], [nfmodpr(nf, b, m) | b <- B]];
    theirs() = my(nf = nfinit(T, 4), B = [nfalgtobasis(nf, a) | a <- A]); \
        [[theirs_at(nf, B, P) | p <- L; P <- idealprimedec(nf, p)], idealfactor(nf, x)];
    sorted(v) = vecsort(v, cmp);
    summary(r) = [sorted([[s[1], s[2], [lift(trace(a)) | a <- s[3]]] | s <- r[1]]), \
        sorted([[f[1][1], f[1][3], f[1][4], f[2]] | f <- Vec(r[2]~)])];";

/// The path of the plugin's script.
fn plugin() -> String {
    std::env::var("MONTES_GP").unwrap_or_else(|_| {
        let prefix = format!("{}/pari", env!("CARGO_TARGET_TMPDIR"));
        let mut make = Command::new("make");
        make.args(["-s", "install-pari", &format!("PREFIX={prefix}")])
            .current_dir(env!("CARGO_MANIFEST_DIR"));
        assert!(make.status().unwrap().success(), "the plugin was not installed");
        format!("{prefix}/share/montes/montes.gp")
    })
}

/// The seconds of `call` with the plugin, and the value of `summary` for its result `r`.
fn with_plugin(plugin: &str, setup: &str, call: &str, summary: &str) -> (f64, String) {
    let work = format!("printf(\"%.9f\\n\", seconds(() -> r = {call})); print({summary})");
    let lines = gp::run_in("gp", &format!("{}\nread({plugin:?});\n{setup};\n{work}", gp_prelude()));
    (lines[0].parse().unwrap(), lines[1].clone())
}

pub fn nfinit(filter: &str) -> Output {
    nfinit_of(&FIELDS, filter)
}

pub fn large_nfinit(filter: &str) -> Output {
    nfinit_of(&LARGE_FIELDS, filter)
}

fn nfinit_of(fields: &[&str], filter: &str) -> Output {
    let (plugin, programs) = (plugin(), ["gp".to_owned(), gp::program()]);
    let version =
        |program: &String| gp::run_in(program, "print(strjoin(version()[1 .. 2], \".\"))").remove(0);
    let [old, new] = programs.each_ref().map(|program| format!("`nfinit`, {}", version(program)));
    let mut table = Table::new(&["Polynomial", "Degree", "`montes_nfinit`", &old, "Ratio", &new, "Ratio"]);
    let mut rows = Vec::new();
    for name in fields.iter().filter(|name| name.contains(filter)) {
        let f = made_by_gp(name);
        let (ours, expected) = with_plugin(&plugin, &format!("T = {f}"), "montes_nfinit(T)", "r[2 .. 4]");
        let check = format!("r[2 .. 4] == {expected}");
        let time = |program: &String| {
            Peer::time_in(program, &format!("T = {f}"), "nfinit(T)", &check, PATIENCE.max(10.0 * ours))
        };
        let peers = programs.each_ref().map(time);
        let head = [format!("`{name}`"), f.degree().unwrap().to_string(), duration(ours)];
        table.row(head.into_iter().chain(peers.iter().flat_map(|peer| [peer.duration(), peer.ratio(ours)])));
        rows.push((ours, peers));
    }
    let mean = |k: usize| {
        let over = if rows.iter().any(|(_, peers)| peers[k].is_cut) { "over " } else { "" };
        format!("{over}{}", rounded(geometric_mean(rows.iter().map(|(ours, peers)| peers[k].seconds / ours))))
    };
    table.row(["Mean", "", "", "", &mean(0), "", &mean(1)].map(String::from));
    table.into()
}

pub fn whole_job(filter: &str) -> Output {
    let (plugin, mut table) =
        (plugin(), Table::new(&["Polynomial", "Degree", "Primes", "The plugin", "PARI", "Ratio"]));
    for (name, primes) in JOBS.into_iter().filter(|(name, _)| name.contains(filter)) {
        let f = made_by_gp(name);
        let setup = format!("T = {f}; L = {primes};{JOB}");
        let (ours, expected) = with_plugin(&plugin, &setup, "ours()", "summary(r)");
        let theirs =
            Peer::time(&setup, "theirs()", &format!("summary(r) == {expected}"), PATIENCE.max(10.0 * ours));
        let degree = f.degree().unwrap().to_string();
        let head = [format!("`{name}`"), degree, primes.to_owned()];
        table.row(head.into_iter().chain([duration(ours), theirs.duration(), theirs.ratio(ours)]));
    }
    table.into()
}

//! Groups against PARI's global splitting fields, and against tables by GAP's names.

use std::io::Write;
use std::process::{Command, Stdio};

use montes::{Field, GaloisGroup, Options};

use crate::common::cases::{Set, on_both_sets};
use crate::common::{gp, poly};
use crate::{REFERENCE, elements, fraction, group_of};

/// GAP's name and order of each transitive group. `GAP` names the program, by default `gap`.
fn identified(groups: &[GaloisGroup]) -> Vec<String> {
    let line = |group: &GaloisGroup| {
        let generators = group.generators().into_iter().map(|images| format!("PermList({images:?} + 1)"));
        format!("name(Group({}, ()), {});\n", gp::vector(generators), group.degree())
    };
    let script = "name := function(g, n) Print(n, \"T\", TransitiveIdentification(g), \" \", Size(g), \"\\n\"); end;;\n";
    let script = format!(
        "LoadPackage(\"transgrp\");;\n{script}{}QUIT;\n",
        groups.iter().map(line).collect::<String>()
    );
    let mut child = Command::new(std::env::var("GAP").unwrap_or_else(|_| "gap".to_owned()))
        .args(["-q", "-A", "-T"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("cannot run GAP (`make test` installs it)");
    let mut input = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || input.write_all(script.as_bytes()));
        child.wait_with_output().unwrap()
    });
    String::from_utf8(output.stdout).unwrap().lines().map(str::to_owned).collect()
}

fn tables_agree(set: Set) {
    let lines = set.lines("galois.jsonl");
    let group =
        |line: &serde_json::Value| group_of(line["poly"].as_str().unwrap(), line["p"].as_str().unwrap());
    let groups: Vec<GaloisGroup> = lines.iter().map(group).collect();
    let names = identified(&groups);
    assert_eq!(names.len(), lines.len(), "{names:?}");
    for ((line, group), name) in lines.iter().zip(&groups).zip(names) {
        assert_eq!(name, format!("{} {}", line["group"].as_str().unwrap(), line["order"]), "{line}");
        assert_eq!(line["order"], group.order(), "{line}");
        if line.get("e").is_some() {
            let slopes: Vec<String> = group.slopes().into_iter().map(fraction).collect();
            assert!(line["e"] == group.ramification_index() && line["f"] == group.residue_degree(), "{line}");
            assert_eq!(line["slopes"], serde_json::json!(slopes), "{line}");
            assert_eq!(line["mean_slope"], fraction(group.mean_slope()), "{line}");
        }
    }
}

on_both_sets!(tables_agree);

#[test]
fn the_filtration_is_that_of_the_global_splitting_field() {
    let cases = [
        ("x^4 - 2", "2"),
        ("x^4 - 5", "2"),
        ("x^4 + 2*x + 2", "2"),
        ("x^4 + 4*x^2 + 4*x + 2", "2"),
        ("x^4 - 2*x^3 + 2*x^2 + 2", "2"),
        ("x^8 - 2", "2"),
        ("x^8 - 3", "2"),
        ("x^16 + 1", "2"),
        ("x^6 - 2", "2"),
        ("x^6 - 6", "3"),
        ("x^6 + 3*x^3 + 3", "3"),
        ("x^3 - 3*x + 1", "3"),
        ("x^5 - 2", "5"),
        ("x^5 - 5", "5"),
        ("x^5 - 7", "7"),
        ("x^6 - 14", "7"),
        ("x^8 + 9", "3"),
        ("x^4 - 10", "5"),
        ("(x^2 + 1) * (x^2 - 2) * (x^2 - 10)", "2"),
        ("(x^3 - 3) * (x^3 - 2)", "3"),
        ("(x^3 - 3*x + 1) * (x^3 - 21*x - 35)", "3"),
        ("(x^3 - 7) * (x^3 - 14) * (x^2 + 1)", "7"),
        ("(x^2 - 3) * (x^4 - 6)", "3"),
        ("(x^3 - 2) * (x^2 - 2)", "2"),
        ("(x^2 - 2) * (x^3 + x + 1) * (x - 1)", "2"),
        ("x^2 + 1", "5"),
    ];
    let check = |(text, p): (&str, &str)| {
        let group = group_of(text, p);
        let orders = (-1..).map(|i| elements(&group.ramification_group(i), group.degree()).len());
        let (orders, slope) =
            (gp::vector(orders.take_while(|&order| order > 1)), fraction(group.mean_slope()));
        format!("filtration({text}, {p}) == [{orders}, {slope}]")
    };
    gp::assert_all(REFERENCE, &cases.map(check));
}

#[test]
fn the_root_discriminant_is_that_of_the_global_splitting_field() {
    let options = Options::default();
    let check = |text: &str| {
        let discriminant = Field::new(&poly(text), &options).unwrap().discriminant(&options).unwrap();
        let closure = discriminant.galois_closure(&options).unwrap();
        let (value, logarithm) = (closure.root_discriminant(), closure.log_root_discriminant());
        format!(
            "my(g = nfsplitting({text}), r = abs(nfdisc(g))^(1. / poldegree(g))); abs({value} / r - 1) + abs({logarithm} - log(r)) < 1e-12"
        )
    };
    gp::assert_all(
        "",
        &["x - 1", "x^4 - 2", "x^4 - x - 1", "x^5 - 12", "(x^2 + 5) * (x^3 - 10)", "x^2 - 2^89 + 1"]
            .map(check),
    );
}

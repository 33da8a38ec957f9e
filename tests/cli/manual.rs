//! The commands that the manual shows, run as they stand.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::{MONTES, finish, spawn};

/// The text of each block of this language.
fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    page.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n'))
        .collect()
}

/// What a shell command prints, with its errors after its output, and whether it succeeds.
fn shell(command: &str, folder: &Path) -> (String, bool) {
    let path =
        format!("{}:{}", Path::new(MONTES).parent().unwrap().display(), std::env::var("PATH").unwrap());
    let outcome =
        finish(spawn(Command::new("sh").args(["-ec", command]).env("PATH", path).current_dir(folder)), b"");
    (outcome.out + &outcome.err, outcome.status == Some(0))
}

/// Whether `shown` is `printed`, where three dots at the end of a line stand for any text.
fn matches(shown: &str, mut printed: &str) -> bool {
    let pieces: Vec<&str> = shown.split("...\n").collect();
    let (first, last) = (pieces[0], pieces[pieces.len() - 1]);
    if pieces.len() == 1 || !printed.starts_with(first) || !printed.ends_with(last) {
        return shown == printed;
    }
    pieces.iter().all(|piece| printed.split_once(piece).map(|(_, rest)| printed = rest).is_some())
}

#[test]
fn sessions_print_what_they_show() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("manual");
    let mut commands = 0;
    for name in [
        "README",
        "docs/tasks",
        "docs/command",
        "docs/input",
        "docs/inexact",
        "docs/discriminant",
        "docs/explain",
        "docs/construct",
        "docs/completions",
        "docs/galois",
        "docs/function-fields",
        "docs/divisors",
        "docs/orders",
        "docs/relative",
        "docs/ideals",
        "docs/towers",
    ] {
        let _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(&folder).unwrap();
        let page = fs::read_to_string(root.join(format!("{name}.md"))).unwrap();
        for block in blocks(&page, "console") {
            for exchange in block.strip_prefix("$ ").unwrap().split("\n$ ") {
                let (command, shown) = exchange.split_once('\n').unwrap_or((exchange, ""));
                let shown = if shown.is_empty() { String::new() } else { format!("{}\n", shown.trim_end()) };
                // Showing a file is how a page gives it.
                if let Some(file) = command.strip_prefix("cat ") {
                    fs::write(folder.join(file), &shown).unwrap();
                }
                let (printed, _) = shell(command, &folder);
                assert!(matches(&shown, &printed), "{name}.md: `{command}` prints\n{printed}");
                commands += 1;
            }
        }
        for block in blocks(&page, "sh")
            .into_iter()
            .filter(|block| !block.contains("make ") && !block.contains("cargo "))
        {
            let (printed, succeeded) = shell(block, &folder);
            assert!(succeeded, "{name}.md: `{block}` fails with\n{printed}");
        }
    }
    assert!(commands >= 4, "the pages show no commands");
}

#[test]
fn man_pages_and_completions_know_the_commands() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("man");
    fs::create_dir_all(&folder).unwrap();
    assert!(shell("montes man .", &folder).1);
    assert!(shell("montes man", &folder).0.contains(r"montes\-decompose(1)"));
    assert!(fs::read_to_string(folder.join("montes-batch.1")).unwrap().contains(r"\-\-resume"));
    let complete = r#"montes shell-completions bash > script; bash -c '. ./script
        COMP_WORDS=(montes batch --gen) COMP_CWORD=2; _montes montes --gen batch; echo "${COMPREPLY[@]}"'"#;
    assert_eq!(shell(complete, &folder), ("--generators\n".to_owned(), true));
}

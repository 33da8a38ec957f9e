//! The tables of `docs/performance.md`, each between two comments that name its section.

use std::fmt;
use std::path::Path;

use crate::common::gp;
use crate::plot::{self, Panel};

pub struct Output {
    pub text: String,
    pub panels: Vec<Panel>,
}

pub struct Table(String);

impl Table {
    pub fn new(head: &[&str]) -> Self {
        Self(format!("| {} |\n|---{}|\n", head.join(" | "), "|--:".repeat(head.len() - 1)))
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = String>) {
        let row = format!("| {} |\n", cells.into_iter().collect::<Vec<_>>().join(" | "));
        eprint!("{row}");
        self.0 += &row;
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl From<Table> for Output {
    fn from(table: Table) -> Self {
        Self { text: table.0, panels: Vec::new() }
    }
}

fn machine() -> String {
    let cpus = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = cpus.lines().find_map(|line| line.strip_prefix("model name")).unwrap_or("unknown");
    format!(
        "Measured on {} ({} cores) with FLINT {} (`fft_small` {}) and PARI/GP {}.\n",
        model.trim_start_matches([':', ' ', '\t']),
        std::thread::available_parallelism().map_or(1, usize::from),
        montes::flint_version(),
        if montes::has_fft_small() { "on" } else { "off" },
        gp::evaluate("", &["strjoin(version()[1 .. 3], \".\")".to_owned()])[0],
    )
}

/// Puts a section's output in its place, and its plot beside the page.
pub fn write(section: &str, output: &Output) {
    // A table that is only its head means that the inputs are absent. The page keeps what it has.
    if output.text.lines().count() <= 2 {
        return;
    }
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs");
    let mut page = std::fs::read_to_string(docs.join("performance.md")).unwrap();
    for (name, text) in [(section, &output.text), ("machine", &machine())] {
        let (open, close) = (format!("<!-- {name} -->\n"), format!("<!-- /{name} -->"));
        let range = page.find(&open).expect("the section's comment") + open.len()..page.find(&close).unwrap();
        page.replace_range(range, text);
    }
    std::fs::write(docs.join("performance.md"), page).unwrap();
    if !output.panels.is_empty() {
        std::fs::write(docs.join(format!("img/{section}.svg")), plot::svg(&output.panels)).unwrap();
    }
}

//! The tables in the manual, each between two comments that name its section.
//!
//! A table goes to the page of `docs/` that has its comments, or else to the end of the page of long tables.

use std::fmt;
use std::fs;
use std::path::Path;

use crate::common::gp;
use crate::plot::{self, Panel};

const LONG_TABLES: &str = "measurements.md";

pub struct Output {
    pub text: String,
    /// The rows that `text` sums up, if any. They are the table `SECTION-details`.
    pub details: String,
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
        Self { text: table.0, details: String::new(), panels: Vec::new() }
    }
}

/// The line under each table, since tables are measured at different times.
fn machine() -> String {
    let cpus = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = cpus.lines().find_map(|line| line.strip_prefix("model name")).unwrap_or("unknown");
    format!(
        "\n*{}, {} cores; FLINT {} with `fft_small` {}; PARI/GP {}.*\n",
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
    place(&docs, section, &output.text);
    if !output.details.is_empty() {
        place(&docs, &format!("{section}-details"), &output.details);
    }
    if !output.panels.is_empty() {
        fs::write(docs.join(format!("img/{section}.svg")), plot::svg(&output.panels)).unwrap();
    }
}

fn place(docs: &Path, name: &str, table: &str) {
    let (open, close) = (format!("<!-- {name} -->\n"), format!("<!-- /{name} -->"));
    let mut paths = fs::read_dir(docs).unwrap().map(|entry| entry.unwrap().path());
    let path = paths.find(|path| fs::read_to_string(path).is_ok_and(|page| page.contains(&open)));
    let path = path.unwrap_or_else(|| docs.join(LONG_TABLES));
    let mut page = fs::read_to_string(&path).unwrap();
    if !page.contains(&open) {
        page += &format!("\n## {name}\n\n{open}{close}\n");
    }
    let range = page.find(&open).unwrap() + open.len()..page.find(&close).expect("the closing comment");
    page.replace_range(range, &(table.to_owned() + &machine()));
    fs::write(path, page).unwrap();
}

//! The record as text for people.

use super::formula::{Formula, fraction};
use super::notation::Legend;
use super::outline::{self, Block, Room, Row, Subject};
use super::points::Point;
use super::record::{KeyChoice, Node, Record, Rescaling, Target};
use super::wording::{self, count};
use crate::error::Result;
use crate::run::Run;

/// Branches deeper than this are indented no further.
const DEEPEST: usize = 8;

#[derive(Clone, Copy)]
pub(super) struct Style {
    room: Room,
    /// Of a polynomial or a list.
    width: usize,
}

pub(super) const SHORT: Style = Style { room: Room { blocks: 32, columns: 16, rows: 12, run: 5 }, width: 80 };
pub(super) const FULL: Style = Style {
    room: Room { blocks: usize::MAX, columns: usize::MAX, rows: usize::MAX, run: usize::MAX },
    width: usize::MAX,
};

struct Report<'a> {
    record: &'a Record,
    formula: Formula<'a>,
    indent: usize,
    text: String,
}

pub(super) fn write(record: &Record, style: Style, run: &Run) -> Result<String> {
    let formula = Formula { p: &record.legend.p, width: style.width };
    let mut report = Report { record, formula, indent: 0, text: String::new() };
    report.heading();
    let blocks = outline::blocks(record, style.room);
    let mut children = vec![0; blocks.len()];
    blocks.iter().filter_map(|block| block.parent).for_each(|(parent, _)| children[parent] += 1);
    let mut depths = Vec::with_capacity(blocks.len());
    for block in &blocks {
        run.checkpoint()?;
        let depth =
            |(parent, _): (usize, usize)| depths[parent] + usize::from(parent > 0 && children[parent] > 1);
        depths.push(block.parent.map_or(0, depth));
        report.text.push('\n');
        report.indent = 4 * DEEPEST.min(depths[depths.len() - 1]);
        report.block(block);
    }
    report.text.push('\n');
    report.indent = 0;
    report.conclusion();
    Ok(report.text)
}

impl Report<'_> {
    fn line(&mut self, line: &str) {
        self.text.extend([&" ".repeat(self.indent), line, "\n"]);
    }

    fn entry(&mut self, label: &str, value: &str) {
        self.line(&format!("  {label:<8}{value}"));
    }

    /// The items that fit, and the last.
    fn list(&self, mut items: impl DoubleEndedIterator<Item = String>, separator: &str) -> String {
        let (last, mut text) = (items.next_back().unwrap_or_default(), String::new());
        for item in items {
            if text.len() + item.len() + separator.len() + last.len() > self.formula.width {
                return format!("{text}...{separator}{last}");
            }
            text.extend([&item, separator]);
        }
        text + &last
    }

    fn heading(&mut self) {
        let (record, formula) = (self.record, self.formula);
        self.line(&format!("f = {}", formula.poly(&record.polynomial)));
        self.line(&wording::summary(record, Formula { width: formula.width.saturating_mul(3), ..formula }));
        record.legend.note.iter().for_each(|note| self.line(note));
        if let Some(Rescaling { exponent, polynomial, .. }) = &record.rescaling {
            let Legend { symbol: p, variable: x, .. } = &record.legend;
            self.text.push('\n');
            self.line(&format!(
                "{p} divides the leading coefficient, so f is rescaled. From here on {x} stands for {p}^{exponent} theta{}",
                if polynomial.is_some() { ", a root of" } else { "." }
            ));
            polynomial.iter().for_each(|g| self.line(&format!("g = {}", formula.poly(g))));
        }
    }

    fn block(&mut self, block: &Block) {
        let record = self.record;
        match &block.subject {
            Subject::Root => {
                self.line(&wording::root_title(record));
                for row in &block.rows {
                    let is_settled =
                        row.branch.multiplicity > 1 && matches!(row.branch.target, Target::Prime(_));
                    let reason = if is_settled { ", by Dedekind's criterion" } else { "" };
                    self.line(&format!("  {}{reason}", self.row(row)));
                }
            }
            Subject::Node(node) => self.node(*node, &block.rows),
            Subject::Run(nodes, totals) => {
                let [title, slopes] = wording::run(record, nodes);
                self.line(&title);
                let events = wording::run_events(record, nodes, *totals);
                self.line(&format!("  {}", [vec![slopes], events].concat().join(", ")));
                self.entry("index", &totals.index.to_string());
            }
        }
        if let Some((factors, totals)) = block.rest {
            self.line(&format!(
                "  and {}: {}",
                count(factors, "more factor"),
                wording::totals(self.record, totals)
            ));
        }
    }

    fn node(&mut self, position: usize, rows: &[Row]) {
        let (node, formula) = (&self.record.nodes[position], self.formula);
        let origin = node.parent.map_or(String::new(), |parent| format!(" from node {}", parent + 1));
        let (comma, cut) = match node.cut {
            0 if node.parent.is_some() => (",", String::new()),
            0 => ("", String::new()),
            cut => ("", format!(", cutting slope {}", -cut)),
        };
        self.line(&format!("{}{comma}{origin}{cut}", wording::title(self.record, position)));
        self.entry("key", &formula.poly(&node.key));
        match node.choice {
            KeyChoice::Representative => {}
            KeyChoice::NewtonJump => self.entry("", "by a Newton jump, which passes over plain refinements"),
            KeyChoice::Adjusted => self.entry("", "chosen in place of the plain lift, to save work"),
        }
        if let Some(field) = wording::field(node, formula) {
            self.entry("field", &field);
        }
        self.polygon(node);
        for rows in rows.chunk_by(|a, b| a.branch.side == b.branch.side) {
            let side = &node.sides[rows[0].branch.side];
            let (slope, value) = (wording::slope(side), fraction(side.key_valuation));
            let (start, end) = (point(side.start), point(side.end));
            self.line(&format!("  slope {slope} from {start} to {end}, where v(key) = {value}"));
            for row in rows {
                self.line(&format!("    {}", self.row(row)));
            }
        }
    }

    fn polygon(&mut self, node: &Node) {
        let points = self.list(node.points.known.iter().copied().map(point), " ");
        self.entry("points", &points);
        match node.points.ceiling {
            _ if node.points.known.len() as i64 > node.end().0 => {}
            Some(ceiling) => self.entry("", &format!("any other is at height {ceiling} or more")),
            None => self.entry("", "only the vertices: the others are on or above the polygon"),
        }
        let lattice = count(node.lattice_points(), "lattice point");
        let weight = if node.weight > 1 { format!(" of weight {}", node.weight) } else { String::new() };
        self.entry("index", &format!("{}, from {lattice}{weight}", node.index));
    }

    fn row(&self, row: &Row) -> String {
        let target = match (row.branch.target, row.hidden) {
            (Target::Prime(prime), _) => wording::prime(self.record, prime),
            (Target::Node(node), None) => format!("node {}", node + 1),
            (Target::Node(_), Some(totals)) => format!("not shown: {}", wording::totals(self.record, totals)),
        };
        format!("{}  ->  {target}", self.formula.less(16).factor(row.branch))
    }

    fn conclusion(&mut self) {
        let record = self.record;
        let power = |(i, &(e, _)): (usize, &(u64, u64))| match e {
            1 => format!("P{}", i + 1),
            _ => format!("P{}^{e}", i + 1),
        };
        self.line(&format!(
            "({}) = {}",
            record.legend.symbol,
            self.list(record.primes.iter().enumerate().map(power), " ")
        ));
        let mut sum = self.list(record.nodes.iter().map(|node| node.index.to_string()), " + ");
        if let Some(rescaling) = record.rescaling.as_ref().filter(|it| it.excess != 0) {
            let sign = if rescaling.excess > 0 { '-' } else { '+' };
            sum += &format!(" {sign} {} (for the rescaling)", rescaling.excess.abs());
        }
        let working = if sum.contains(' ') { sum + " = " } else { String::new() };
        self.line(&format!("index = {working}{}", record.index));
    }
}

fn point((s, u): Point) -> String {
    format!("({s}, {u})")
}

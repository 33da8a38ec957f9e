//! The tree as a picture: a card for each block, the first child below its parent and the others to the right.

use super::formula::Formula;
use super::notation::Legend;
use super::outline::{self, Block, Room, Row, Subject};
use super::plot;
use super::record::{KeyChoice, Node, Record, Target};
use super::svg::{BLUE, CHARACTER, Canvas, FAINT, GREEN, GREY, INK, ORANGE, Pen, fill, stroke};
use super::wording::{self, count};
use crate::error::Result;
use crate::run::Run;

const ROOM: Room = Room { blocks: 20, columns: 4, rows: 8, run: 4 };
const CARD: f64 = 288.0;
const PADDING: f64 = 12.0;
const MARGIN: f64 = 16.0;
const LINE: f64 = 18.0;
/// Between a card and the next one below it.
const DROP: f64 = 26.0;
/// The heading and the legend need this much.
const NARROWEST: f64 = 2.0 * CARD + 3.0 * MARGIN;
/// The characters in a line of a card.
const LETTERS: usize = ((CARD - 2.0 * PADDING) / CHARACTER) as usize;

/// The contents of a card, which grows downwards.
struct Card<'a> {
    record: &'a Record,
    formula: Formula<'a>,
    canvas: Canvas,
    height: f64,
}

pub(super) fn draw(record: &Record, run: &Run) -> Result<String> {
    let blocks = outline::blocks(record, ROOM);
    let opens_column = |i: usize| blocks[i].parent.is_some_and(|(parent, _)| parent + 1 < i);
    let columns = 1 + (0..blocks.len()).filter(|&i| opens_column(i)).count();
    let span = columns as f64 * (CARD + MARGIN) - MARGIN;
    let width = NARROWEST.max(span + 2.0 * MARGIN);
    let (mut canvas, formula) = (Canvas::default(), Formula { p: &record.legend.p, width: LETTERS });
    let first = heading(&mut canvas, record, Formula { width: (width / CHARACTER) as usize - 4, ..formula });

    // The middle of each card's lower edge.
    let mut feet: Vec<(f64, f64)> = Vec::new();
    let mut left = (width - span) / 2.0;
    for (i, block) in blocks.iter().enumerate() {
        run.checkpoint()?;
        left += if opens_column(i) { CARD + MARGIN } else { 0.0 };
        let (middle, mut top) = (left + CARD / 2.0, first);
        if let Some((x, y)) = block.parent.map(|(parent, _)| feet[parent]) {
            // Later columns hang from higher cards, so a line to them passes above all that is between.
            let bend = y + DROP * 0.4;
            top = y + DROP;
            let tip = [(middle - 4.0, top - 7.0), (middle, top), (middle + 4.0, top - 7.0)];
            canvas.lines([[(x, y), (x, bend), (middle, bend), (middle, top - 4.0)]], &stroke(GREY, 1.2));
            canvas.lines([tip], &fill(GREY));
        }
        let card = Card::new(block, record, formula);
        let dashes =
            if matches!(block.subject, Subject::Run(..)) { r#" stroke-dasharray="5 3""# } else { "" };
        let style = format!(r##"rx="6" fill="#fbfcfd" stroke="#9aa5b1"{dashes}"##);
        canvas.rectangle((left, top), (CARD, card.height), &style);
        canvas.place((left, top), &card.canvas);
        feet.push((middle, top + card.height));
    }
    let mut bottom = feet.iter().fold(0.0, |lowest: f64, foot| lowest.max(foot.1)) + MARGIN;
    if blocks.len() > 1 {
        legend(&mut canvas, (width - NARROWEST) / 2.0 + MARGIN, bottom + 10.0);
        bottom += 10.0 + MARGIN;
    }
    Ok(canvas.document((width, bottom), &format!("Tree of types for {}", wording::summary(record, formula))))
}

/// Gives the height at which the cards start.
fn heading(canvas: &mut Canvas, record: &Record, formula: Formula) -> f64 {
    let mut lines = vec![format!("f = {}", formula.less(4).poly(&record.polynomial))];
    lines.extend(record.legend.note.iter().map(|note| formula.text(note)));
    if let Some(it) = &record.rescaling {
        let (k, excess, Legend { symbol: p, variable: x, .. }) = (it.exponent, it.excess, &record.legend);
        lines.push(format!(
            "Rescaled: {x} stands for {p}^{k} θ, a root of g. The index of g is greater by {excess}."
        ));
        lines.extend(it.polynomial.iter().map(|g| format!("g = {}", formula.less(4).poly(g))));
    }
    let mut y = MARGIN + 12.0;
    canvas.text((MARGIN, y), Pen::new(INK).size(15.0).bold(), &wording::summary(record, formula.less(20)));
    for line in &lines {
        y += LINE + 3.0;
        canvas.text((MARGIN, y), Pen::new(INK), line);
    }
    y + MARGIN
}

fn legend(canvas: &mut Canvas, left: f64, y: f64) {
    let (pen, middle) = (Pen::new(GREY).size(11.0), y - 4.0);
    let [point, side, lattice, cut] = [0.0, 130.0, 218.0, 480.0].map(|x| left + x);
    canvas.circles([(point + 8.0, middle)], 4.2, &stroke(INK, 1.2));
    canvas.lines([[(side, middle), (side + 14.0, middle)]], &stroke(BLUE, 2.0));
    canvas.circles([(lattice + 10.0, middle)], 2.8, &fill(ORANGE));
    canvas
        .lines([[(cut, middle), (cut + 14.0, middle)]], &(stroke(GREY, 1.0) + r#" stroke-dasharray="4 3""#));
    let labels = ["value of a term", "polygon", "lattice point that counts for the index", "cutting slope"];
    for (x, label) in [point, side, lattice, cut].into_iter().zip(labels) {
        canvas.text((x + 20.0, y), pen, label);
    }
}

impl<'a> Card<'a> {
    fn new(block: &Block, record: &'a Record, formula: Formula<'a>) -> Self {
        let mut card = Self { record, formula, canvas: Canvas::default(), height: 2.0 };
        let index = |share: u64| format!("index +{share}");
        match &block.subject {
            Subject::Root => {
                card.pair((Pen::new(INK).bold(), &wording::root_title(record)), (Pen::new(INK), ""));
                block.rows.iter().for_each(|row| card.row("", row));
            }
            Subject::Node(position) => {
                let (node, title) = (&record.nodes[*position], wording::title(record, *position));
                card.pair((Pen::new(INK).bold(), &title), (Pen::new(ORANGE).bold(), &index(node.index)));
                card.node(node, &block.rows);
            }
            Subject::Run(nodes, totals) => {
                let [title, slopes] = wording::run(record, nodes);
                card.pair((Pen::new(INK).bold(), &title), (Pen::new(ORANGE).bold(), &index(totals.index)));
                card.line(GREY, &slopes);
                wording::run_events(record, nodes, *totals).iter().for_each(|event| card.line(GREY, event));
            }
        }
        if let Some((factors, totals)) = block.rest {
            let more = format!("and {}", count(factors, "more factor"));
            card.pair((Pen::new(GREY), &more), (Pen::new(GREY), &wording::totals(record, totals)));
        }
        card.height += 10.0;
        card
    }

    fn line(&mut self, colour: &'static str, text: &str) {
        self.height += LINE;
        self.canvas.text((PADDING, self.height), Pen::new(colour), text);
    }

    /// Texts at the left and at the right, on one line if they fit.
    fn pair(&mut self, left: (Pen, &str), right: (Pen, &str)) {
        self.height += LINE;
        self.canvas.text((PADDING, self.height), left.0, left.1);
        self.finish_line(left.1.len(), right);
    }

    fn finish_line(&mut self, used: usize, (pen, text): (Pen, &str)) {
        if !text.is_empty() {
            self.height += if used + text.chars().count() > LETTERS { LINE } else { 0.0 };
            self.canvas.text((CARD - PADDING, self.height), pen.right(), text);
        }
    }

    fn node(&mut self, node: &Node, rows: &[Row]) {
        self.line(INK, &format!("φ = {}", self.formula.less(4).poly(&node.key)));
        if node.choice == KeyChoice::NewtonJump {
            self.line(GREY, "by a Newton jump");
        }
        let plot = plot::draw(node, CARD);
        self.canvas.place((0.0, self.height + 8.0), &plot.canvas);
        self.height += plot.height + 4.0;
        if plot.is_sheared {
            self.line(GREY, &format!("sheared: heights are u + {}s", node.cut));
        }
        if let Some(field) = wording::field(node, self.formula.less(5)) {
            self.line(GREY, &format!("{} of weight {}", count(node.lattice_points(), "point"), node.weight));
            self.line(GREY, &format!("over {field}"));
        }
        let rule = [(PADDING, self.height + 7.0), (CARD - PADDING, self.height + 7.0)];
        self.canvas.lines([rule], &stroke(FAINT, 0.6));
        self.height += 6.0;
        let slopes: Vec<String> =
            rows.iter().map(|row| wording::slope(&node.sides[row.branch.side])).collect();
        let width = slopes.iter().map(String::len).max().unwrap_or(0) + 1;
        for (slope, row) in slopes.iter().zip(rows) {
            self.row(&format!("{slope:width$}"), row);
        }
    }

    /// A factor after its padded slope, and what it leads to.
    fn row(&mut self, slope: &str, row: &Row) {
        let factor = self.formula.less(slope.len()).factor(row.branch);
        self.height += LINE;
        if !slope.is_empty() {
            self.canvas.text((PADDING, self.height), Pen::new(BLUE), slope.trim_end());
        }
        self.canvas.text((PADDING + CHARACTER * slope.len() as f64, self.height), Pen::new(INK), &factor);
        let (pen, target) = match (row.branch.target, row.hidden) {
            (Target::Prime(prime), _) => (Pen::new(GREEN).bold(), wording::prime(self.record, prime)),
            (Target::Node(node), None) => (Pen::new(GREY), format!("→ node {}", node + 1)),
            (Target::Node(_), Some(totals)) => (Pen::new(GREY), wording::totals(self.record, totals)),
        };
        self.finish_line(slope.len() + factor.len(), (pen, &target));
    }
}

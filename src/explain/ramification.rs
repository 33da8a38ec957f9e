//! The ramification polygons of completions, as a picture.

use super::svg::{BLUE, CHARACTER, Canvas, FAINT, GREY, INK, Pen, Spot, fill, stroke};
use crate::Completion;
use crate::arith::gcd;

/// The size of the panel of one polygon, and how many stand side by side.
const PANEL: Spot = (400.0, 250.0);
const COLUMNS: usize = 2;
/// The room in a panel to the left of the axes, to their right, above them and below.
const MARGINS: [f64; 4] = [60.0, 30.0, 48.0, 36.0];
/// The height of a label, and a little more.
const LABEL: f64 = 12.0;

impl Completion {
    /// A picture of the [ramification polygon](Self::ramification_polygon) with its slopes. It is one `svg` element
    /// with no identifiers or style sheets, so a page can hold several.
    pub fn to_svg(&self) -> String {
        Self::all_to_svg(std::slice::from_ref(self))
    }

    /// One picture with the polygon of each completion.
    pub fn all_to_svg(completions: &[Self]) -> String {
        let mut canvas = Canvas::default();
        for (i, completion) in completions.iter().enumerate() {
            canvas
                .place(((i % COLUMNS) as f64 * PANEL.0, (i / COLUMNS) as f64 * PANEL.1), &panel(completion));
        }
        let (columns, rows) =
            (completions.len().clamp(1, COLUMNS), completions.len().div_ceil(COLUMNS).max(1));
        canvas.document((columns as f64 * PANEL.0, rows as f64 * PANEL.1), "Ramification polygons")
    }
}

fn panel(completion: &Completion) -> Canvas {
    let (prime, vertices, mut canvas) =
        (completion.prime(), completion.ramification_polygon(), Canvas::default());
    let (e, f, c) = (prime.ramification_index(), prime.residue_degree(), completion.disc_valuation());
    let p = if prime.p().bits() <= 32 { prime.p().to_string() } else { "p".to_owned() };
    let title = format!("Prime {} above {p}: e = {e}, f = {f}, c = {c}", prime.position() + 1);
    canvas.text((16.0, 24.0), Pen::new(INK).bold(), &title);

    let [left, right, top, bottom] = MARGINS;
    let (origin, corner) = ((left, PANEL.1 - bottom), (PANEL.0 - right, top));
    let unit = ((corner.0 - origin.0) / e as f64, (corner.1 - origin.1) / vertices[0].1.max(1) as f64);
    let spot = |&(i, r): &(u64, u64)| (origin.0 + unit.0 * i as f64, origin.1 + unit.1 * r as f64);
    let spots: Vec<Spot> = vertices.iter().map(spot).collect();
    canvas.lines([[(origin.0, top - 6.0), origin, (corner.0 + 10.0, origin.1)]], &stroke(GREY, 1.0));
    canvas.lines(spots.iter().map(|&(x, y)| [(origin.0, y), (x, y), (x, origin.1)]), &stroke(FAINT, 1.0));
    canvas.lines([&spots], &stroke(BLUE, 2.0));
    canvas.circles(spots.iter().copied(), 3.5, &fill(BLUE));

    // From the right, where the vertices are furthest apart, and as long as there is room.
    let (pen, mut free) = (Pen::new(GREY).size(10.0), (f64::INFINITY, f64::INFINITY));
    for (&(i, r), &(x, y)) in vertices.iter().zip(&spots).rev() {
        let half = CHARACTER * i.to_string().len() as f64 / 2.0;
        if x + half < free.0 {
            canvas.text((x, origin.1 + 16.0), pen.centre(), &i.to_string());
            free.0 = x - half;
        }
        if y < free.1 {
            canvas.text((origin.0 - 8.0, y + 3.5), pen.right(), &r.to_string());
            free.1 = y - LABEL;
        }
    }
    for (side, ends) in
        vertices.windows(2).zip(spots.windows(2)).filter(|(_, ends)| ends[1].1 - ends[0].1 > LABEL)
    {
        let (drop, width) = (side[0].1 - side[1].1, side[1].0 - side[0].0);
        let common = gcd(drop as i64, width as i64) as u64;
        let denominator = if width == common { String::new() } else { format!("/{}", width / common) };
        let middle = ((ends[0].0 + ends[1].0) / 2.0 + 8.0, (ends[0].1 + ends[1].1) / 2.0 - 2.0);
        canvas.text(middle, Pen::new(BLUE).size(11.0), &format!("-{}{denominator}", drop / common));
    }
    canvas
}

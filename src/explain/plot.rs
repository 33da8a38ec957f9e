//! One Newton polygon, with the lattice points that count towards the index.

use std::ops::RangeInclusive;

use super::points::Point;
use super::record::Node;
use super::svg::{BLUE, Canvas, FAINT, GREY, INK, ORANGE, Pen, Spot, fill, stroke};
use super::wording;

/// The greatest height of the lattice, and the greatest distance between its lines.
const HEIGHT: f64 = 126.0;
const WIDEST_GAP: Spot = (64.0, 22.0);
/// Lattice lines closer than this run together.
const CLOSEST_GAP: f64 = 4.5;
const ABOVE: f64 = 10.0;
const BELOW: f64 = 22.0;
/// The size of a label's text, and the width of one of its characters.
const LABEL: Spot = (6.4, 10.0);

/// The map from points to pixels. It draws `(s, u)` at the height `u + shear s`.
struct Frame<'a> {
    node: &'a Node,
    shear: i64,
    heights: RangeInclusive<i64>,
    origin: Spot,
    gap: Spot,
}

pub(super) struct Plot {
    pub canvas: Canvas,
    pub height: f64,
    /// Whether the cutting slope is drawn level, as it is where the true picture would be too steep.
    pub is_sheared: bool,
}

pub(super) fn draw(node: &Node, width: f64) -> Plot {
    let (frame, mut canvas) = (Frame::new(node, width), Canvas::default());
    let vertices: Vec<Point> = node.sides.iter().map(|side| side.start).chain([node.end()]).collect();
    let polygon: Vec<Spot> = vertices.iter().map(|&vertex| frame.spot(vertex)).collect();
    let foot = frame.spot((0, frame.cutting_line(0)));
    canvas.lines([[&polygon[..], &[foot]].concat()], &fill("#fdebd7"));
    frame.axes(&mut canvas, &vertices);
    let dashed = stroke(GREY, 1.0) + r#" stroke-dasharray="4 3""#;
    canvas.lines([[foot, polygon[polygon.len() - 1]]], &dashed);
    let mut line = polygon.clone();
    line.dedup_by(|b, a| (b.0 - a.0) + (b.1 - a.1) < 0.5);
    canvas.lines([line], &stroke(BLUE, 2.0));
    frame.lattice(&mut canvas);

    let shown = node.points.known.iter().filter(|&&point| frame.heights.contains(&frame.height(point)));
    let mut spots: Vec<Spot> = shown.map(|&point| frame.spot(point)).collect();
    spots.dedup_by(|b, a| (b.0 - a.0).abs().max((b.1 - a.1).abs()) < CLOSEST_GAP);
    let radius = if frame.gap.0 < 2.0 * CLOSEST_GAP { 2.0 } else { 4.2 };
    canvas.circles(spots.iter().copied(), radius, &stroke(INK, radius / 3.4));
    frame.slopes(&mut canvas, spots, width);
    Plot { canvas, height: frame.origin.1 + BELOW, is_sheared: frame.shear > 0 }
}

impl<'a> Frame<'a> {
    fn new(node: &'a Node, width: f64) -> Self {
        let (top, end) = (node.sides[0].start.1, node.end());
        let shear = if (top - end.1) as f64 * CLOSEST_GAP > HEIGHT { node.cut } else { 0 };
        let bottom = end.1 + shear * end.0;
        let heights = node.points.known.iter().map(|(s, u)| u + shear * s);
        let top = heights.filter(|&height| height <= top + 2 + (top - bottom) / 4).max().unwrap_or(top);
        let left = 20.0 + LABEL.0 * top.to_string().len() as f64;
        let rows = (top - bottom) as f64;
        let gap = (WIDEST_GAP.0.min((width - left - 18.0) / end.0 as f64), WIDEST_GAP.1.min(HEIGHT / rows));
        let spare = width - left - 18.0 - gap.0 * end.0 as f64;
        Self { node, shear, heights: bottom..=top, origin: (left + spare / 2.0, ABOVE + gap.1 * rows), gap }
    }

    fn height(&self, (s, u): Point) -> i64 {
        u + self.shear * s
    }

    fn spot(&self, point: Point) -> Spot {
        let rise = (self.height(point) - self.heights.start()) as f64;
        (self.origin.0 + self.gap.0 * point.0 as f64, self.origin.1 - self.gap.1 * rise)
    }

    /// The ordinate of the line that has the cutting slope and passes through the polygon's end.
    fn cutting_line(&self, s: i64) -> i64 {
        let end = self.node.end();
        end.1 + (end.0 - s) * self.node.cut
    }

    /// The ordinates that count: above the cutting line, and on or below the polygon.
    fn counted(&self, s: i64) -> RangeInclusive<i64> {
        let side = &self.node.sides[self.node.sides.partition_point(|side| side.end.0 < s)];
        self.cutting_line(s) + 1..=side.end.1 + (side.end.0 - s) * side.h / side.e
    }

    /// Dots where they can be told apart, and otherwise the columns or the rows that they merge into.
    fn lattice(&self, canvas: &mut Canvas) {
        let length = self.node.end().0;
        let columns = (1..length).map(|s| (s, self.counted(s))).filter(|(_, column)| !column.is_empty());
        match (self.gap.0 >= CLOSEST_GAP, self.gap.1 >= CLOSEST_GAP) {
            (true, true) => {
                let radius = (self.gap.0.min(self.gap.1) * 0.36).min(2.8);
                let all =
                    (1..=length).flat_map(|s| self.heights.clone().map(move |h| (s, h - self.shear * s)));
                let others = all.filter(|(s, u)| !self.counted(*s).contains(u));
                canvas.lines(others.map(|point| [self.spot(point); 2]), &stroke(FAINT, radius.min(1.8)));
                let dots = columns.flat_map(|(s, column)| column.map(move |u| self.spot((s, u))));
                canvas.circles(dots, radius, &fill(ORANGE));
            }
            (true, false) => {
                let bars = columns.map(|(s, it)| [self.spot((s, *it.start())), self.spot((s, *it.end()))]);
                canvas.lines(bars, &stroke(ORANGE, (self.gap.0 / 2.0).min(4.0)));
            }
            (false, true) => {
                let ends: Vec<Point> = columns.map(|(s, column)| (s, *column.end())).collect();
                let bars = self.heights.clone().skip(1).filter_map(|height| {
                    let &(s, _) = ends.iter().rfind(|&&end| self.height(end) >= height)?;
                    Some([1, s].map(|s| self.spot((s, height - self.shear * s))))
                });
                canvas.lines(bars, &stroke(ORANGE, (self.gap.1 / 2.0).min(4.0)));
            }
            (false, false) if self.node.index == 0 => {}
            (false, false) => {
                let corners = self.node.sides.iter().map(|side| side.start);
                let corners = corners.chain([self.node.end(), (0, self.cutting_line(0))]);
                let mut region: Vec<Spot> = corners.map(|corner| self.spot(corner)).collect();
                region.dedup_by(|b, a| (b.0 - a.0).abs() + (b.1 - a.1).abs() < 0.5);
                canvas.lines([region], &(fill(ORANGE) + r#" fill-opacity="0.6""#));
            }
        }
    }

    /// The axes, with the coordinates of as many vertices as there is room for.
    fn axes(&self, canvas: &mut Canvas, vertices: &[Point]) {
        let (pen, (left, bottom)) = (Pen::new(GREY).size(LABEL.1), self.origin);
        let right = self.spot(self.node.end()).0;
        canvas.lines([[(left, ABOVE - 4.0), self.origin, (right + 6.0, bottom)]], &stroke(FAINT, 1.0));
        let (mut xs, mut ys): (Vec<f64>, Vec<f64>) = (Vec::new(), Vec::new());
        let widest = LABEL.0 * self.node.end().0.to_string().len() as f64 + 4.0;
        for &vertex in [self.node.end()].iter().chain(vertices) {
            let (x, y) = self.spot(vertex);
            if xs.iter().all(|other| (other - x).abs() >= widest) {
                canvas.text((x, bottom + 16.0), pen.centre(), &vertex.0.to_string());
                xs.push(x);
            }
            if ys.iter().all(|other| (other - y).abs() > LABEL.1) {
                canvas.text((left - 8.0, y + 3.5), pen.right(), &self.height(vertex).to_string());
                ys.push(y);
            }
        }
    }

    /// Writes each slope above its side, unless points or other slopes are in the way.
    fn slopes(&self, canvas: &mut Canvas, mut obstacles: Vec<Spot>, width: f64) {
        for side in &self.node.sides {
            let (label, start, end) = (wording::slope(side), self.spot(side.start), self.spot(side.end));
            if (end.0 - start.0).hypot(end.1 - start.1) < 2.0 * LABEL.1 {
                continue;
            }
            let length = (LABEL.0 + 1.0) * label.len() as f64;
            let along = |t: f64| (start.0 + t * (end.0 - start.0), start.1 + t * (end.1 - start.1));
            let places = [0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2].map(along);
            let mut places =
                [5.0, 9.0].into_iter().flat_map(|away| places.map(|(x, y)| (x + away, y - away)));
            let is_free = |&(x, y): &Spot| {
                let is_near = |it: &Spot| {
                    (x - 7.0..x + length + 5.0).contains(&it.0)
                        && (y - LABEL.1 - 4.0..y + 6.0).contains(&it.1)
                };
                x + length < width - 4.0 && y > LABEL.1 - 2.0 && !obstacles.iter().any(is_near)
            };
            if let Some((x, y)) = places.find(is_free) {
                canvas.text((x, y), Pen::new(BLUE).size(LABEL.1 + 1.0), &label);
                let letters = (0..=label.len()).map(|i| x + (LABEL.0 + 1.0) * i as f64);
                obstacles.extend(letters.flat_map(|x| [(x, y), (x, y - LABEL.1 / 2.0)]));
            }
        }
    }
}

//! Plots with logarithmic axes, as SVG.

const SIDE: f64 = 290.0;
const MARGIN: f64 = 60.0;
const CELL: f64 = SIDE + 1.5 * MARGIN;
const COLOURS: [&str; 5] = ["#0b62a4", "#c0530b", "#2b8a3e", "#7b3fa0", "#555555"];

pub struct Series {
    pub name: String,
    pub points: Vec<(f64, f64)>,
    pub joined: bool,
}

pub struct Panel {
    pub title: String,
    pub x: &'static str,
    pub y: &'static str,
    pub series: Vec<Series>,
    /// Whether both axes have one range, and the line of equal values is drawn.
    pub diagonal: bool,
}

/// The exponents of the powers of ten around some values.
#[derive(Clone, Copy)]
struct Axis(i32, i32);

impl Axis {
    fn around(values: impl Iterator<Item = f64>) -> Self {
        values.map(f64::log10).fold(Self(i32::MAX, i32::MIN), |Self(low, high), value| {
            Self(low.min(value.floor() as i32), high.max(value.ceil() as i32))
        })
    }

    fn position(self, exponent: f64) -> f64 {
        SIDE * (exponent - f64::from(self.0)) / f64::from(self.1 - self.0)
    }
}

fn text(x: f64, y: f64, attributes: &str, content: &str) -> String {
    format!("<text x='{x:.0}' y='{y:.0}' {attributes}>{content}</text>\n")
}

impl Panel {
    fn draw(&self) -> String {
        let points = || self.series.iter().flat_map(|series| &series.points);
        let (mut x, mut y) = (Axis::around(points().map(|p| p.0)), Axis::around(points().map(|p| p.1)));
        let mut out = text(SIDE / 2.0, -10.0, "text-anchor='middle' font-weight='bold'", &self.title);
        if self.diagonal {
            x = Axis(x.0.min(y.0), x.1.max(y.1));
            y = x;
            out += &format!("<path d='M0 {SIDE}L{SIDE} 0' stroke='#555' stroke-dasharray='4'/>\n");
        }
        for exponent in x.0..=x.1 {
            let at = x.position(exponent.into());
            out += &format!("<path d='M{at:.0} 0v{SIDE}' stroke='#ddd'/>");
            out += &text(at, SIDE + 16.0, "text-anchor='middle'", &format!("1e{exponent}"));
        }
        for exponent in y.0..=y.1 {
            let at = SIDE - y.position(exponent.into());
            out += &format!("<path d='M0 {at:.0}h{SIDE}' stroke='#ddd'/>");
            out += &text(-5.0, at + 4.0, "text-anchor='end'", &format!("1e{exponent}"));
        }
        out += &text(SIDE / 2.0, SIDE + 34.0, "text-anchor='middle'", self.x);
        out += &text(-SIDE / 2.0, -42.0, "text-anchor='middle' transform='rotate(-90)'", self.y);
        for (i, (series, colour)) in self.series.iter().zip(COLOURS).enumerate() {
            let at = |p: &(f64, f64)| {
                format!("{:.0} {:.0}", x.position(p.0.log10()), SIDE - y.position(p.1.log10()))
            };
            let places: Vec<String> = series.points.iter().map(at).collect();
            let (width, opacity) = if series.joined { (6, 1.0) } else { (2, 0.6) };
            out += &format!(
                "<path d='M{}h0.1' stroke='{colour}' stroke-width='{width}' stroke-linecap='round' opacity='{opacity}'/>\n",
                places.join("h0.1M")
            );
            if series.joined {
                out += &format!("<path d='M{}' stroke='{colour}' fill='none'/>\n", places.join("L"));
                out += &text(8.0, 16.0 + 15.0 * i as f64, &format!("fill='{colour}'"), &series.name);
            }
        }
        out
    }
}

/// The panels, two to a row.
pub fn svg(panels: &[Panel]) -> String {
    let (width, height) = (2.0 * CELL, panels.len().div_ceil(2) as f64 * CELL);
    let mut out = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {width} {height}' width='{width}' font-family='sans-serif' \
         font-size='12'>\n<rect width='{width}' height='{height}' fill='white'/>\n"
    );
    for (i, panel) in panels.iter().enumerate() {
        let (left, top) = ((i % 2) as f64 * CELL + MARGIN, (i / 2) as f64 * CELL + MARGIN / 1.5);
        out += &format!("<g transform='translate({left} {top})'>\n{}</g>\n", panel.draw());
    }
    out + "</svg>\n"
}

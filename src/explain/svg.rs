//! Writing SVG. Only presentation attributes are used, since a style sheet would leak into a notebook.

pub(super) const INK: &str = "#1f2933";
pub(super) const GREY: &str = "#5f6b7a";
pub(super) const FAINT: &str = "#c3cad4";
pub(super) const BLUE: &str = "#1c5fb8";
pub(super) const ORANGE: &str = "#e8710a";
pub(super) const GREEN: &str = "#17693c";

const FONT_SIZE: f64 = 12.0;
/// A little more than the mean width of a character in a formula, in the widest of the fonts.
pub(super) const CHARACTER: f64 = 7.0;

/// Pixels to the right and down.
pub(super) type Spot = (f64, f64);

/// How a text is set.
#[derive(Clone, Copy)]
pub(super) struct Pen {
    colour: &'static str,
    anchor: &'static str,
    size: f64,
    bold: bool,
}

impl Pen {
    pub fn new(colour: &'static str) -> Self {
        Self { colour, anchor: "start", size: FONT_SIZE, bold: false }
    }

    pub fn right(self) -> Self {
        Self { anchor: "end", ..self }
    }

    pub fn centre(self) -> Self {
        Self { anchor: "middle", ..self }
    }

    pub fn size(self, size: f64) -> Self {
        Self { size, ..self }
    }

    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }
}

/// A list of elements.
#[derive(Default)]
pub(super) struct Canvas(String);

impl Canvas {
    /// Sets a formula: what follows `^` is raised, and what follows `_` is lowered.
    pub fn text(&mut self, (x, y): Spot, pen: Pen, text: &str) {
        let Pen { colour, anchor, size, bold } = pen;
        let optional = [
            (anchor != "start").then(|| format!(r#" text-anchor="{anchor}""#)),
            (size != FONT_SIZE).then(|| format!(r#" font-size="{size}""#)),
            bold.then(|| r#" font-weight="bold""#.to_owned()),
        ];
        let (optional, text): (String, _) = (optional.into_iter().flatten().collect(), typeset(text));
        self.0 += &format!("<text x=\"{x:.1}\" y=\"{y:.1}\" fill=\"{colour}\"{optional}>{text}</text>\n");
    }

    pub fn circles(&mut self, centres: impl IntoIterator<Item = Spot>, radius: f64, style: &str) {
        let circle = |(x, y): Spot| format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}"/>"#);
        self.0 += &format!("<g {style}>{}</g>\n", centres.into_iter().map(circle).collect::<String>());
    }

    /// One path made of several broken lines.
    pub fn lines<L: AsRef<[Spot]>>(&mut self, lines: impl IntoIterator<Item = L>, style: &str) {
        let mut path = String::new();
        for line in lines {
            for (i, (x, y)) in line.as_ref().iter().enumerate() {
                path += &format!("{}{x:.1} {y:.1}", if i == 0 { 'M' } else { 'L' });
            }
        }
        if !path.is_empty() {
            self.0 += &format!("<path d=\"{path}\" {style}/>\n");
        }
    }

    pub fn rectangle(&mut self, (x, y): Spot, (width, height): Spot, style: &str) {
        self.0 += &format!(
            "<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" {style}/>\n"
        );
    }

    pub fn place(&mut self, (x, y): Spot, part: &Self) {
        self.0 += &format!("<g transform=\"translate({x:.1} {y:.1})\">\n{}</g>\n", part.0);
    }

    pub fn document(self, (width, height): Spot, title: &str) -> String {
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}\" height=\"{height:.0}\" \
             viewBox=\"0 0 {width:.0} {height:.0}\" role=\"img\" font-size=\"{FONT_SIZE}\" \
             font-family=\"Helvetica, Arial, DejaVu Sans, sans-serif\">\n<title>{}</title>\n\
             <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{}</svg>\n",
            escape(title),
            self.0
        )
    }
}

pub(super) fn stroke(colour: &str, width: f64) -> String {
    format!(r#"fill="none" stroke="{colour}" stroke-width="{width:.1}" stroke-linecap="round""#)
}

pub(super) fn fill(colour: &str) -> String {
    format!(r#"fill="{colour}""#)
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn typeset(text: &str) -> String {
    let products = ["x", "y", "z"].iter().fold(escape(text), |text, v| text.replace(&format!("*{v}"), v));
    let text = products.replace('*', "·").replace("...", "…").replace('-', "−");
    let mut pieces = text.split_inclusive(['^', '_']);
    let mut markup = pieces.next().unwrap_or_default().to_owned();
    // Not every renderer has `baseline-shift`, so the text after a script moves back by itself.
    for piece in pieces {
        let drop = if markup.pop() == Some('^') { -4 } else { 3 };
        let length = piece.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(piece.len());
        let (script, rest) = piece.split_at(length);
        let (rest, mark) = rest.split_at(rest.trim_end_matches(['^', '_']).len());
        markup += &format!(r#"<tspan dy="{drop}" font-size="9">{script}</tspan>"#);
        if !rest.is_empty() {
            // Some renderers drop a space at the start of a span.
            let space = if rest.starts_with(' ') { 3 } else { 0 };
            markup += &format!(r#"<tspan dx="{space}" dy="{}">{}</tspan>"#, -drop, rest.trim_start());
        }
        markup += mark;
    }
    markup
}

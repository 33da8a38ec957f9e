//! Turns bytes into an expression in a mix of spellings, and computes its value with no reader.

use montes::{Int, Poly};

/// How tightly a text holds together: a sum, a product, a power or an atom.
type Grip = u8;
const SUM: Grip = 0;
const PRODUCT: Grip = 1;
const POWER: Grip = 2;
const ATOM: Grip = 3;

struct Writer<'d> {
    choices: std::slice::Iter<'d, u8>,
    variable: &'static str,
    binding: Option<Poly>,
}

pub fn write(choices: &[u8]) -> (String, Poly) {
    let mut writer = Writer { choices: choices.iter(), variable: "", binding: None };
    writer.variable = writer.pick(&["x", "X", "t", "$.1", "θ", r"\alpha ", "x_{1}", "y_2"]);
    let mut text = String::new();
    for _ in 0..writer.choose(3) {
        let (body, value) = writer.expression(2, SUM);
        text += &format!("g{}{body}{}", writer.pick(&["=", " := "]), writer.pick(&[";", " ;\r\n"]));
        writer.binding = Some(value);
    }
    let (body, value) = writer.expression(4, SUM);
    (text + &body + writer.pick(&["", ";", "\n", " + 0 = 0"]), value)
}

impl Writer<'_> {
    fn choose(&mut self, count: usize) -> usize {
        usize::from(self.choices.next().copied().unwrap_or(0)) % count
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.choose(items.len())]
    }

    fn expression(&mut self, depth: u8, least: Grip) -> (String, Poly) {
        let (text, value, grip) = if depth == 0 { self.atom() } else { self.operation(depth - 1) };
        if grip >= least {
            return (text, value);
        }
        let (open, close) = self.pick(&[("(", ")"), (r"\left(", r"\right)"), ("{", "}"), ("( ", "\n)")]);
        (format!("{open}{text}{close}"), value)
    }

    fn atom(&mut self) -> (String, Poly, Grip) {
        match (self.choose(4), self.binding.clone()) {
            (0, _) => (self.variable.to_owned(), Poly::from_coefficients([0, 1]), ATOM),
            (1, Some(value)) => ("g".to_owned(), value, ATOM),
            (2, _) => {
                let value = Int::from_limbs(false, &[self.choose(256) as u64, self.choose(256) as u64]);
                let digits = value.to_string();
                let (head, tail) = digits.split_at(digits.len() / 2);
                let head = if head.is_empty() { "0" } else { head };
                (format!("{head}{}{tail}", self.pick(&["", "\\\n", "\\\r\n  "])), value.into(), ATOM)
            }
            _ => {
                let value = self.choose(256);
                (value.to_string(), Int::from(value).into(), ATOM)
            }
        }
    }

    fn operation(&mut self, depth: u8) -> (String, Poly, Grip) {
        match self.choose(8) {
            0 => self.atom(),
            1 => {
                let ((a, x), (b, y)) = (self.expression(depth, SUM), self.expression(depth, SUM));
                (format!("{a}{}{b}", self.pick(&["+", " + ", "\u{a0}+\n", " \\\n+"])), &x + &y, SUM)
            }
            2 => {
                let ((a, x), (b, y)) = (self.expression(depth, SUM), self.expression(depth, PRODUCT));
                (format!("{a}{}{b}", self.pick(&["-", " − ", " –\n"])), &x - &y, SUM)
            }
            3 => {
                let ((a, x), (b, y)) = (self.expression(depth, PRODUCT), self.expression(depth, PRODUCT));
                (format!("{a}{}{b}", self.pick(&["*", "·", r" \cdot ", r"\times "])), &x * &y, PRODUCT)
            }
            4 => {
                let (a, x) = self.expression(depth, PRODUCT);
                (format!("-{a}"), -&x, PRODUCT)
            }
            5 => {
                let (factor, (a, x)) = (1 + self.choose(99), self.expression(depth, SUM));
                let gap = self.pick(&["", " ", r"\,"]);
                (format!("{factor}{gap}({a})"), &Poly::from(Int::from(factor)) * &x, SUM)
            }
            6 => self.quotient(depth),
            _ => {
                let ((a, x), exponent) = (self.expression(depth, ATOM), self.choose(4));
                let raised = match self.choose(4) {
                    0 => format!("^{exponent}"),
                    1 => format!("**{exponent}"),
                    2 => format!("^{{{exponent}}}"),
                    _ => ["⁰", "¹", "²", "³"][exponent].to_owned(),
                };
                (a + &raised, (0..exponent).fold(Int::ONE.into(), |power, _| &power * &x), POWER)
            }
        }
    }

    fn quotient(&mut self, depth: u8) -> (String, Poly, Grip) {
        let ((a, x), (b, y)) = (self.expression(depth, PRODUCT), self.expression(depth / 2, POWER));
        let Some(degree) = y.degree() else { return (a, x, PRODUCT) };
        if degree > 0 {
            return (format!("{a}*{b}/{b}"), x, PRODUCT);
        }
        let (numerator, denominator) = y.coefficient(0);
        let value = &x * &Poly::from_fraction(vec![denominator], numerator).unwrap();
        (
            if self.choose(2) == 0 { format!("{a}/{b}") } else { format!(r"\frac{{{a}}}{{{b}}}") },
            value,
            PRODUCT,
        )
    }
}

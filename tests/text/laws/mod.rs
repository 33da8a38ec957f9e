//! What must hold for any bytes. The fuzz target and the seeded test both run [`check`].

pub mod reference;
mod writer;

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use montes::{CoefficientOrder, ErrorKind, Field, Int, Limits, Options, PadicPoly, Poly, Result};

const DEGREE: u64 = 3000;
const POLY_BYTES: u64 = 2 << 20;

pub fn check(data: &[u8]) {
    let text = String::from_utf8_lossy(data);
    as_polynomial(&text);
    as_list(&text);
    in_other_rings(&text);
    as_choices(data);
}

/// Small limits, and an end to a text that asks for much work within them.
fn options() -> Options {
    let mut limits = Limits::default();
    (limits.degree, limits.poly_bytes, limits.nesting) = (DEGREE, POLY_BYTES, 50);
    let checkpoints = AtomicU32::new(0);
    Options::default().with_limits(limits).with_callback(move |_| {
        if checkpoints.fetch_add(1, Relaxed) < 200 {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    })
}

/// A refusal is a syntax error with a position, or a limit.
fn accepted<T>(text: &str, result: Result<T>) -> Option<T> {
    let refused = |error: &montes::Error| match error.kind() {
        ErrorKind::Syntax => assert!(error.message().contains("position "), "{text:?}: {error}"),
        kind => assert!(matches!(kind, ErrorKind::LimitExceeded | ErrorKind::Cancelled), "{text:?}: {error}"),
    };
    result.inspect_err(refused).ok()
}

fn bytes(f: &Poly) -> u64 {
    f.numerators().iter().map(|c| 8 + c.bits() / 8).sum()
}

fn as_polynomial(text: &str) {
    let integer = accepted(text, Int::parse(text, &options()));
    let Some((f, variable)) = accepted(text, Poly::parse_with_variable(text, &options())) else { return };
    assert!(f.degree().unwrap_or(0) as u64 <= DEGREE && bytes(&f) <= POLY_BYTES, "{text:?} passes a limit");
    assert!(variable.is_some() || f.degree().unwrap_or(0) == 0, "{text:?} has no variable");
    assert!(integer.is_none_or(|integer| Poly::from(integer) == f), "{text:?} is another integer");
    if let Some(value) = reference::evaluate(text) {
        assert_eq!(reference::value_of(&f).unwrap_or(value), value, "{text:?} is misread as {f}");
    }
    if bytes(&f) + f.denominator().bits() < 2000 {
        assert_eq!(f.to_string().parse::<Poly>().as_ref(), Ok(&f), "{text:?}");
        let variable = variable.unwrap_or("x");
        let printed = f.display_in(variable).to_string();
        assert_eq!(Poly::parse_in(&printed, variable, &Options::default()), Ok(f), "{text:?}");
    }
}

/// A polynomial has the same value when it is a part of an element or of an inexact polynomial.
fn in_other_rings(text: &str) {
    let exact = Options::default();
    let field = Field::new(&Poly::from_coefficients([-2, 0, 0, 1]), &exact).unwrap();
    let is_refusal =
        |error: &montes::Error| assert_ne!(error.kind(), ErrorKind::Internal, "{text:?}: {error}");
    let element = |text: &str| field.parse_quotient(text, None, &options()).inspect_err(is_refusal);
    let inexact = |text: &str| PadicPoly::parse(text, &3.into(), &options()).inspect_err(is_refusal);
    let _ = (element(text), inexact(text), Field::parse(text, &options()).inspect_err(is_refusal));
    // The text can end in a comment, which must not take what follows.
    let bracketed = format!("({text}\n)");
    let Ok((f, Some(x))) = Poly::parse_with_variable(&bracketed, &options()).inspect_err(is_refusal) else {
        return;
    };
    // A text that closes the bracket can be a session, whose later statements are passed over.
    if Poly::parse(&format!("{bracketed} + 1"), &options()).as_ref() == Ok(&f) {
        return;
    }
    if let Ok((numerator, denominator)) = element(&format!("{bracketed} + 0/({x} + 5)")) {
        let one = Poly::from(Int::ONE);
        assert_eq!(
            field.multiply(&f, &denominator, &exact),
            field.multiply(&numerator, &one, &exact),
            "{text:?}"
        );
    }
    if let Ok(blurred) = inexact(&format!("{bracketed} + O(3^5)")) {
        assert_eq!((blurred.center(), blurred.precisions()[0]), (&f, Some(5)), "{text:?}");
    }
}

/// The two orders give mirror images.
fn as_list(text: &str) {
    let read = |order| accepted(text, Poly::parse_coefficients(text, order, &options()));
    let Some((up, down)) = read(CoefficientOrder::Ascending).zip(read(CoefficientOrder::Descending)) else {
        return;
    };
    let core = |f: &Poly| f.numerators().iter().skip_while(|c| c.is_zero()).cloned().collect::<Vec<_>>();
    assert!(
        core(&up).iter().eq(core(&down).iter().rev()) && up.denominator() == down.denominator(),
        "{text:?}"
    );
}

/// The bytes choose an expression and its spelling, and the reader must find its value.
fn as_choices(data: &[u8]) {
    let (text, value) = writer::write(data);
    assert_eq!(text.parse::<Poly>(), Ok(value), "{text:?}");
}

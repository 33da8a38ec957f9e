//! Text that is read, and text that is printed.

use montes::{CoefficientOrder, Int, Options, Poly};

use crate::fraction;

#[test]
fn every_system_is_read() {
    let expected = fraction(&[14, -4, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 2], 2);
    for text in [
        "x^12 + 1/2*x^3 - 2*x + 7",
        "%12 = x^12 + x^3/2 - 2*x + 7",
        "X**12 + X**3/2 - 2*X + 7",
        "Poly(t**12 + 1/2*t**3 - 2*t + 7, t, domain='QQ')",
        "$.1^12 + 1/2*$.1^3 - 2*$.1 + 7",
        "R<y> := PolynomialRing(Rationals());\nf := y^12 + 1/2*y^3 - 2*y + 7;",
        "R.<z> = QQ[]\ng = z^3\nf = g^4 + g/2 - 2*z + 7",
        "x = polygen(QQ); x^12 + x^3/2 - 2*x + 7",
        "Out[3]= 7 - 2 x + x^3/2 + x^12",
        "7 - 2x + 1/2 x^3 + x^12 == 0",
        "7 - 2x + (1/2)x^3 + x^12 = 0",
        r"\( x^{12} + \frac{1}{2} x^{3} - 2 x + 7 \)",
        r"$f(x) = x^{12} + \dfrac{x^3}{2} - 2 \cdot x + 7$",
        r"\[ \alpha^{12} + \tfrac{1}{2}\,\alpha\left(\alpha^2 - 4\right) + 7 \]",
        "x_{1}^{12} + x_{1}^3/2 \\\\\n - 2 x_{1} + 7 \\\\\n",
        "θ¹² + θ³/2 − 2·θ\u{a0}+\u{202f}7",
        "𝑥¹² + 2⁻¹𝑥³ – 2×𝑥\u{200b} + 7",
        "\u{feff}\r\nf = x^12 +\r\n  x^3/2\r\n  - 2*x + 7;\r\n\r\n",
        "x^1\\\n2 + x^3/2 - 2 \\\r\n x + 7",
        "x1^12 + x1^3/2 - 2x1 + 7",
        "e^12 + e^3/2 - 2e+7",
        "k=3; a=x^k; a=a^4+a/2; a-2*x+7",
    ] {
        assert_eq!(text.parse::<Poly>(), Ok(expected.clone()), "{text:?}");
    }
}

/// Each value is the one that PARI/GP gives, with `*` written out where it is left out.
#[test]
fn operators_bind_as_in_gp() {
    for (text, numerators, denominator) in [
        ("2^3^2", &[512][..], 1),
        ("-x^2", &[0, 0, -1], 1),
        ("-2^2", &[-4], 1),
        ("(-2)^3", &[-8], 1),
        ("2^-1^2*x", &[0, 1], 2),
        ("(-2/3)^-3", &[-27], 8),
        ("x^1/2", &[0, 1], 2),
        ("x^(4/2)", &[0, 0, 1], 1),
        ("1/2/3*x", &[0, 1], 6),
        ("1/-2*x", &[0, -1], 2),
        ("1/2x", &[0, 1], 2),
        ("-1/2^2(x+1)", &[-1, -1], 4),
        ("2^3x", &[0, 8], 1),
        ("1-2-3", &[-4], 1),
        ("x+-1", &[-1, 1], 1),
        ("x(x+1)(x-1)", &[0, -1, 0, 1], 1),
        ("(x^5-1)/(2*x-2)", &[1, 1, 1, 1, 1], 2),
        ("x^3/x", &[0, 0, 1], 1),
        ("x/(x+2-x)", &[0, 1], 2),
        ("0^0 + 0*x^5 + 007", &[8], 1),
        ("x-x", &[], 1),
        ("x=x+1; x^2", &[1, 2, 1], 1),
        ("a=x; x=5; a+x", &[5, 1], 1),
    ] {
        assert_eq!(text.parse::<Poly>(), Ok(fraction(numerators, denominator)), "{text:?}");
    }
}

#[test]
fn the_variable_is_reported_and_can_be_required() {
    let options = Options::default();
    assert_eq!(Poly::parse_with_variable("g=t+1; g^2", &options).unwrap().1, Some("t"));
    assert_eq!(Poly::parse_with_variable("5", &options).unwrap().1, None);
    assert_eq!(Poly::parse_in("0", "t", &options), Ok(fraction(&[], 1)));
    assert_eq!(Poly::parse_in("x2/3", "x2", &options), Ok(fraction(&[0, 1], 3)));
    for other in ["x+1", "Poly(x+1, x)", "f(x) = 1"] {
        assert!(Poly::parse_in(other, "t", &options).is_err(), "{other}");
    }
}

#[test]
fn integers_are_expressions() {
    assert_eq!("10^69+9".parse::<Int>().unwrap().to_string(), format!("1{}9", "0".repeat(68)));
    assert_eq!(" −6/3\n".parse::<Int>(), Ok(Int::from(-2)));
    assert_eq!("18446744073709551616".parse::<Int>(), Ok(Int::from_limbs(false, &[0, 1])));
    for text in ["", "x", "x-x", "7/2", "2.0", "1e9", "1 009", "1,009", "0x11"] {
        assert_eq!(text.parse::<Int>().unwrap_err().kind(), montes::ErrorKind::Syntax, "{text:?}");
    }
}

#[test]
fn lists_are_read_in_the_order_given() {
    let read = |text, order| Poly::parse_coefficients(text, order, &Options::default());
    for text in [
        "[8, -2/3, 0, 1]",
        "{8,-2/3,0,1}",
        "(2^3), -(2/3), 0, (2-1)",
        r#"["8", "-2/3", 0, "1"]"#,
        "v = (8,\r\n  −2/3,\r\n  0, 1);\r\n",
        "8 -2/3\t0 1",
        "\u{feff}8\n-2/3\n\n0\n1\n",
    ] {
        assert_eq!(read(text, CoefficientOrder::Ascending), Ok(fraction(&[24, -2, 0, 3], 3)), "{text:?}");
        assert_eq!(read(text, CoefficientOrder::Descending), Ok(fraction(&[3, 0, -2, 24], 3)), "{text:?}");
    }
    for text in [
        "",
        "[]",
        "[1,,2]",
        "[1,2",
        "[1,2)",
        "1 - 2",
        "1, 2\n-3, 4",
        "1, (2)\n-3",
        "1, 2 3",
        "[1,x]",
        "[1.5]",
        "1 (2) 3",
        r#""1,234", 5"#,
        r#"1 "" 2"#,
        "[[1,2]]",
    ] {
        assert_eq!(
            read(text, CoefficientOrder::Ascending).unwrap_err().kind(),
            montes::ErrorKind::Syntax,
            "{text:?}"
        );
    }
}

#[test]
fn polynomials_print_as_in_gp() {
    assert_eq!(fraction(&[], 1).to_string(), "0");
    assert_eq!(fraction(&[-1], 1).to_string(), "-1");
    assert_eq!(fraction(&[1, 1, 0, -1], 1).to_string(), "-x^3 + x + 1");
    assert_eq!(fraction(&[-3, -4, 8, 2], 4).display_in("t").to_string(), "1/2*t^3 + 2*t^2 - t - 3/4");
}

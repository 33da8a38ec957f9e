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
        "_a^12 + 1//2*_a^3 - 2*_a + 7",
        "_$^12 + (_$^3 - 4*_$)//2 + 7",
        "7 - 2 #1 + #1^3/2 + #1^12 &",
        "Root[7 - 2 #1 + #1^3/2 + #1^12 &, 1]",
        "Out[2]= Root[7 - 2*# + #^3/2 + #^12 & , 11, 0]",
        "Number Field in a with defining polynomial x^12 + 1/2*x^3 - 2*x + 7",
        "Number field with defining polynomial x^12 + 1//2*x^3 - 2*x + 7\n  over rational field",
        "k=3; a=x^k; a=a^4+a/2; a-2*x+7",
    ] {
        assert_eq!(text.parse::<Poly>(), Ok(expected.clone()), "{text:?}");
    }
}

#[test]
fn a_field_is_read_as_the_lmfdb_offers_it_with_any_prompt() {
    for lines in [
        &["x = polygen(QQ); K.<a> = NumberField(x^3 - 2)"][..],
        &["K = bnfinit(y^3 - 2, 1)"],
        &["K<a> := NumberField(x^3 - 2);"],
        &["R<x> := PolynomialRing(Rationals()); K<a> := NumberField(x^3 - 2);"],
        &["Qx, x = polynomial_ring(QQ); K, a = number_field(x^3 - 2)"],
        &["using Oscar", "Qx, t = QQ[\"t\"]", "K, a = number_field(t^3 - 2, \"a\", cached = false)"],
        &["R.<x> = QQ[]", "g = x^2", "f = g*x -\n  2", "K = NumberField(f, names=('a',))"],
        &["f = (x - 1)*(x^2 + x + 1); nfinit(f - (3 - 2));"],
        &["x := Indeterminate(Rationals, \"x\");;", "f := x^3 - 2;"],
        &["gp := x^3; gp - 2"],
    ] {
        for prompt in
            ["", "sage: ", "gp: ", "? ", "(09:41) gp > ", "magma: ", "> ", "oscar: ", "julia> ", "In[1]:= "]
        {
            for (comment, line_break) in [("", "\n"), ("# Define the number field:\r\n", "\r\n")] {
                let text =
                    lines.iter().fold(comment.to_owned(), |text, line| text + prompt + line + line_break);
                assert_eq!(text.parse(), Ok(fraction(&[-2, 0, 0, 1], 1)), "{text:?}");
            }
        }
    }
}

#[test]
fn a_signed_line_of_a_session_is_read_if_it_has_one_meaning() {
    for text in [
        "> f := x^3\n  - 2;",
        "sage: f = (x^3\n- 2)",
        "sage: f = x^3 \\\n- 2",
        "sage: f = x^3 +\n-2",
        "? x^3 - 3\n+ 1",
        "> g := x^3;\n> -2 + g;",
        "Out[1]= x^3\n- 2",
    ] {
        assert_eq!(text.parse(), Ok(fraction(&[-2, 0, 0, 1], 1)), "{text:?}");
    }
}

#[test]
fn the_algebraic_side_of_a_sieve_s_file_is_read() {
    for text in [
        "n: 1000003\nskew: 1.5e3\nc0: -7\nc1: 0\nc2: 12\nc4: 60\nY0: -11\nY1: 1\n# MurphyE = 1.2e-9, c3: 5\n",
        "\u{feff}# 60*x^4+12*x^2-7\r\n\r\ntype: snfs\r\nc4:60 # leading\r\n  C2 :\t12\r\nc0: \u{2212}7\r\nm: 11",
        "R0: -11\nR1: 1\nA0: -7\nA1: 0\nA2: 12\nA3: 0\nA4: 60\nskew 1.50, size 1.2e-09, alpha -2.1, rroots = 2\n",
        "N 1000003\r\nSKEW 1.50\r\nR0 -11\r\nR1 1\r\nA0 -7\r\nA2  12\r\nA4 60\r\n",
        "Sat Mar  3 12:00:01 2012  A0: -7\nSat Mar  3 12:00:01 2012  A2: 12\nSat Mar  3 12:00:01 2012  A4:  60",
        "n: 1000003\npoly0: -11,1\npoly1: -7, 0, 12, 0, 60\nskew: 1.0",
    ] {
        assert_eq!(text.parse(), Ok(fraction(&[-7, 0, 12, 0, 60], 1)), "{text:?}");
    }
    for (text, cause) in [
        ("c0: 1\nc1: 2\nc0: 3", "line 3, position 1: this coefficient is given twice"),
        ("c1: 6", "the whole file"),
        ("A0: 1\nA1: 2\nA0: 3", "line 3, position 1: this coefficient is given twice"),
        ("A0: 1\nA1: 2\nA2: 1.2E+30", "line 3, position 1: expected an integer"),
        ("c0: 1\nc1 2\nc2: 3", "line 2, position 1: expected `key: value`"),
        ("c0: 1\nc1:\nc2: 3", "line 2, position 4: expected a number"),
        ("c0: 1,000\nc1: 1", "line 1, position 6: expected an operator"),
        ("c0: 1.2E+30\nc1: 1", "not exact"),
        ("c0: 1\nc99999999999999999999: 1", "the degree"),
        ("poly0: 1,0,1\npoly1: 2,0,0,1", "exactly one side"),
    ] {
        let error = text.parse::<Poly>().expect_err(text);
        assert!(error.message().contains(cause), "{text:?}: {error}");
    }
}

#[test]
fn flint_s_text_starts_with_its_length() {
    let list = |text, order| Poly::parse_coefficients(text, order, &Options::default());
    for (text, expected) in
        [("3  -11 0 1", fraction(&[-11, 0, 1], 1)), ("2  -1/2 -3\n", fraction(&[-1, -6], 2))]
    {
        assert_eq!(text.parse(), Ok(expected.clone()));
        assert_eq!(list(text, CoefficientOrder::Ascending), Ok(expected));
        assert!(list(text, CoefficientOrder::Descending).unwrap_err().message().contains("FLINT"));
    }
    // A polynomial modulo 7, and what could be columns of one width.
    for text in ["3 7  3 0 1", "2  0 -1"] {
        assert!(list(text, CoefficientOrder::Ascending).unwrap_err().message().contains("FLINT"));
    }
    assert_eq!(list("1  0 -2", CoefficientOrder::Descending), Ok(fraction(&[-2, 0, 1], 1)));
    assert_eq!(list("2  0  1", CoefficientOrder::Ascending), Ok(fraction(&[2, 0, 1], 1)));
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
    for text in
        ["K.<a> = NumberField(t^3 - 2)", "K<a> := NumberField(t^3 - 2);", "K, a = number_field(t^3 - 2)"]
    {
        assert_eq!(Poly::parse_with_variable(text, &options).unwrap().1, Some("t"));
        assert_eq!(Poly::generator_name(text, &options), Ok(Some("a")));
    }
    assert_eq!(Poly::generator_name("K = nfinit(t^3 - 2)", &options), Ok(None));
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

//! Texts that take the second pass or the split products, checked by their value at a point.

use std::fmt::Write;

use montes::{Field, Int, Options, PadicPoly, Poly, RelativePoly};

use crate::hard_cases;
use crate::laws::reference;

fn read_and_check(text: &str) -> Poly {
    let f: Poly = text.parse().unwrap_or_else(|error| panic!("{text:.60}: {error}"));
    assert_eq!(reference::value_of(&f).unwrap(), reference::evaluate(text).unwrap(), "{text:.60}");
    f
}

#[test]
fn hard_cases_expand() {
    for (id, text, degree) in hard_cases() {
        assert_eq!(read_and_check(&text).degree(), Some(degree), "{id}");
    }
}

#[test]
fn large_steps_of_every_kind_are_exact() {
    let roots: Vec<String> = (1..=600).map(|i| format!("(x-{i}*7^30)")).collect();
    for text in [
        "a=(x^2+x+1)^9*3^2000000+x; b=(x+2)^30*5^2000000-1; a*b",
        "a=(x+1)^25*7^1500000+x^3; a^2",
        "a=(x+1)^90*7^700000+x^3; a*((x-2)^9*3^1000000+1)",
        "(x^500000+10^1000)*(x^400000-x+1/3)",
        "a=(x/3+5)^3000; b=-a*(x^2+1); b/(x^2+1)/7^100000+a",
        "a=(x+2)^5000; x/(a+2-a)",
        "(x^100003-1)/(x-1)",
        "(2*x^7/3-x^4+5*x^3-7*x^2)^400",
        &roots.join("*"),
        "a=x^900-x^900+2; (x/2+1)^2*x^300-(x^400+1/3)^3*a/5+(x+1)*(x-1)+(x^500+x)*0+x^a",
    ] {
        read_and_check(text);
    }
}

#[test]
fn a_pasted_polynomial_of_100_000_terms_is_read_back() {
    let numerators: Vec<Int> =
        (0..100_000u64).map(|i| Int::from_limbs(i % 3 == 0, &[i * i, i + 1, 7])).collect();
    let f = Poly::from_fraction(numerators, Int::from(720_720)).unwrap();
    assert!(f.to_string().parse::<Poly>().unwrap() == f);
    let mut ascending = String::from("0");
    (0..100_000).for_each(|i| write!(ascending, "+{i}*x^{i}-x").unwrap());
    read_and_check(&ascending);
}

/// The reader reports its progress once for each fixed amount of work, so the reports measure that.
#[test]
fn the_work_on_a_long_sum_of_products_is_linear() {
    let base = Field::new(&"a^2 + 1".parse().unwrap(), &Options::default()).unwrap();
    let over_q = |text: &str, options: &Options| Poly::parse(text, options).unwrap().degree();
    let inexact =
        |text: &str, options: &Options| PadicPoly::parse(text, &2.into(), options).unwrap().center().degree();
    let over_base =
        |text: &str, options: &Options| RelativePoly::parse(text, &base, "x", "a", options).unwrap().degree();
    for (term, read) in [
        ("(x + 3)*x^k", &over_q as &dyn Fn(&str, &Options) -> Option<usize>),
        ("(x^k + 1)*(x - k)/2", &over_q),
        ("(2 + O(2^20))*x^k*x", &inexact),
        ("(a + k)*x^k*x/3", &over_base),
    ] {
        let [few, many] = [1000, 8000].map(|count| {
            let terms: Vec<String> = (1..count).map(|k| term.replace('k', &k.to_string())).collect();
            let (options, reports) = crate::cancelling::cancelling_at(u64::MAX);
            assert_eq!(read(&terms.join(" + "), &options), Some(count), "{term}");
            reports.load(std::sync::atomic::Ordering::Relaxed)
        });
        assert!(many < 16 * few, "{term}: {few} and {many}");
    }
}

//! The hard cases in other clothes, and families that grow.

use montes::{Int, Poly};

use crate::common::random::Random;
use crate::common::{cases, compose, gp, int, poly, power};

/// A polynomial, a prime, and the index that a law or the cases give.
pub struct Hard {
    pub f: Poly,
    pub p: Int,
    pub index: u64,
}

pub fn case(id: &str) -> Hard {
    let case = cases::hard_case(id);
    Hard { f: poly(&case.poly), p: int(&case.local[0].p), index: case.local[0].index }
}

/// A case with `inner` for x. Its derivative must be a unit at the roots, and then each root of `inner`
/// brings the same index. This goes through the text, in which the case is short.
fn substituted(id: &str, inner: &str) -> Hard {
    let case = cases::hard_case(id);
    let (f, copies) =
        (poly(&case.poly.replace('x', &format!("({inner})"))), poly(inner).degree().unwrap() as u64);
    Hard { f, p: int(&case.local[0].p), index: copies * case.local[0].index }
}

/// A case plus a random polynomial times `p^depth`, which is too deep to change the types.
fn noisy(id: &str, depth: u64) -> Hard {
    let Hard { f, p, index } = case(id);
    let noise = &Random::new(1).poly(f.degree().unwrap(), 1 << 40) * &power(&p.clone().into(), depth);
    Hard { f: &f + &noise, p, index }
}

/// A polynomial of small degree, whose index is what its discriminant leaves over the field's.
/// The field's is that of `model`, which gp can still do.
fn like(text: &str, model: &str, p: u64) -> Hard {
    let index = format!("(valuation(poldisc({text}), {p}) - valuation(nfdisc([{model}, [{p}]]), {p})) / 2");
    Hard { f: poly(text), p: p.into(), index: gp::evaluate("", &[index])[0].parse().unwrap() }
}

fn product(factors: &[Poly]) -> Poly {
    match factors {
        [only] => only.clone(),
        _ => &product(&factors[..factors.len() / 2]) * &product(&factors[factors.len() / 2..]),
    }
}

/// The product of `(x - i)^2 - p^5` for `i < count`, plus `p^20`, at 10007. Each factor has index 2.
pub fn many_branches(count: u64) -> Hard {
    let factors: Vec<Poly> = (0..count).map(|i| poly(&format!("(x - {i})^2 - 10007^5"))).collect();
    Hard { f: &product(&factors) + &poly("10007^20"), p: 10007.into(), index: 2 * count }
}

/// The polynomial with these roots, moved by so little that it still splits into linear factors.
fn with_roots(roots: &[Int], p: u64, distance: impl Fn(usize, usize) -> u64) -> Hard {
    let sums: Vec<u64> = (0..roots.len())
        .map(|i| (0..roots.len()).filter(|&j| j != i).map(|j| distance(i, j)).sum())
        .collect();
    let nudge = power(&Int::from(p).into(), 2 * sums.iter().max().unwrap() + 1);
    Hard {
        f: &product(&roots.iter().map(|root| Poly::from_coefficients([-root, Int::ONE])).collect::<Vec<_>>())
            + &nudge,
        p: p.into(),
        index: sums.iter().sum::<u64>() / 2,
    }
}

fn valuation(n: usize, p: u64) -> u64 {
    (1..).take_while(|&k| (n as u64).is_multiple_of(p.pow(k))).count() as u64
}

/// The roots `1 + p^depth i` for `i < count`.
pub fn close_roots(count: usize, p: u64, depth: u64) -> Hard {
    let step = int(&format!("{p}^{depth}"));
    let roots: Vec<Int> = (0..count).map(|i| &(&step * &i.into()) + &Int::ONE).collect();
    with_roots(&roots, p, |i, j| depth + valuation(i.abs_diff(j), p))
}

/// The roots `1 + p + ... + p^i` for `i < count`, which part from the rest one at a time.
fn staircase(count: usize, p: u64) -> Hard {
    let roots: Vec<Int> = (0..count).map(|i| int(&format!("({p}^{} - 1) / {}", i + 1, p - 1))).collect();
    with_roots(&roots, p, |i, j| i.min(j) as u64 + 1)
}

/// `(x^2 + x + 1)^2 - 7^(2 k + 1)`, of index `2 k`.
pub fn refinement(k: u64) -> Hard {
    Hard { f: poly(&format!("(x^2 + x + 1)^2 - 7^{}", 2 * k + 1)), p: 7.into(), index: 2 * k }
}

/// `g^k + 2^(2 k + 1)` for `g = x^2 + x + 1`, in a dense generator. Its one side has slope `2 + 1 / k`.
pub fn one_side(k: u64) -> Hard {
    let f = compose(&poly(&format!("x^{k} + 2^{}", 2 * k + 1)), &poly("x^2 + 7*x + 3"));
    Hard { f, p: 2.into(), index: 2 * k * (k - 1) }
}

pub type Variant = (&'static str, fn() -> Hard);

pub const VARIANTS: [Variant; 17] = [
    ("tower-7, x -> x + 12345", || substituted("tower-7", "x + 12345")),
    ("tower-7, x -> x^2 + x", || substituted("tower-7", "x^2 + x")),
    ("tower-7 + noise 2^5000", || noisy("tower-7", 5000)),
    ("tower-8, x -> x + 1", || substituted("tower-8", "x + 1")),
    ("tower-8 + noise 2^24000", || noisy("tower-8", 24000)),
    ("ramified-5-8, x -> x + 7", || substituted("ramified-5-8", "x + 7")),
    ("ramified-5-8, x -> x^2 + x", || substituted("ramified-5-8", "x^2 + x")),
    ("ramified-5-8 + noise 5^900", || noisy("ramified-5-8", 900)),
    ("branches-13, x -> x + 1000", || substituted("branches-13", "x + 1000")),
    ("branches-13 + noise 13^400", || noisy("branches-13", 400)),
    ("order 2: ((x^2+x+1)^2 - 7)^2 - 7^100001 x", || {
        like("((x^2+x+1)^2 - 7)^2 - 7^100001*x", "((x^2+x+1)^2 - 7)^2 - 7^21*x", 7)
    }),
    ("wild: (x^2+x+2)^4 + 2^400001", || like("(x^2+x+2)^4 + 2^400001", "(x^2+x+2)^4 + 2^41", 2)),
    ("wild: (x^2+2)^3 (x^3+3x+1) + 3^200002", || {
        like("(x^2+2)^3*(x^3+3*x+1) + 3^200002", "(x^2+2)^3*(x^3+3*x+1) + 3^40", 3)
    }),
    ("512 roots 1 + 2^20 i", || close_roots(512, 2, 20)),
    ("300 roots 1 + 3 i", || close_roots(300, 3, 1)),
    ("400 roots 1 + 1009^10 i", || close_roots(400, 1009, 10)),
    ("100 roots 1 + 3 + ... + 3^i", || staircase(100, 3)),
];

//! Inexact coefficients: known values, and the law that no lift contradicts a claim.

use montes::{
    ErrorKind, Int, Options, PadicFactor, PadicPoly, PadicSlope, Poly, Result, padic_factorization,
};

use crate::common::random::Random;
use crate::common::{decompose, gp, poly, power};

/// More digits than any case here is known to.
const AMPLE: u64 = 1000;

fn read(text: &str, p: u64) -> PadicPoly {
    PadicPoly::parse(text, &p.into(), &Options::default()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn with_precisions(f: &Poly, p: u64, precisions: &[Option<i64>]) -> PadicPoly {
    PadicPoly::new(f, &p.into(), precisions, &Options::default()).unwrap()
}

/// `None` if the answer is undetermined.
fn determined<T>(result: Result<T>) -> Option<T> {
    result.inspect_err(|error| assert_eq!(error.kind(), ErrorKind::Undetermined, "{error}")).ok()
}

fn digits(f: &PadicPoly) -> Option<Vec<u64>> {
    let factors = determined(f.factorization(AMPLE, &Options::default()))?;
    Some(factors.iter().map(|factor| factor.precision).collect())
}

/// `p^k`, for any `k`.
fn power_of(p: u64, k: i64) -> Poly {
    poly(&format!("{p}^({k})"))
}

/// Whether `a - b` is a multiple of `p^k`, where no other prime is in their denominators.
fn agree(a: &Poly, b: &Poly, p: u64, k: i64) -> bool {
    (&(a - b) * &power_of(p, -k)).denominator().is_one()
}

/// One of the polynomials that `f` could be. Most coefficients move as far as they can, or not at all.
fn lift(f: &PadicPoly, p: u64, random: &mut Random) -> Poly {
    (0..).zip(f.precisions()).fold(f.center().clone(), |sum, (i, precision)| {
        let Some(precision) = *precision else { return sum };
        let multiple = Poly::from(Int::from(random.signed(p * p) * random.below(2) as i64));
        &sum + &(&(&multiple * &power_of(p, precision)) * &power(&poly("x"), i))
    })
}

/// Whether each claim can be given a truth of its own that it fits, with none left over.
fn pair_off<A, B>(claims: &[A], truths: &[B], fits: impl Fn(&A, &B) -> bool) -> bool {
    fn place(claim: usize, fits: &[Vec<bool>], owners: &mut [Option<usize>], seen: &mut [bool]) -> bool {
        (0..owners.len()).any(|truth| {
            let is_open = fits[claim][truth] && !std::mem::replace(&mut seen[truth], true);
            let is_free = is_open && owners[truth].is_none_or(|owner| place(owner, fits, owners, seen));
            is_free && owners[truth].replace(claim) != Some(claim)
        })
    }
    let fits: Vec<Vec<bool>> = claims.iter().map(|a| truths.iter().map(|b| fits(a, b)).collect()).collect();
    let mut owners = vec![None; truths.len()];
    claims.len() == truths.len()
        && (0..claims.len()).all(|claim| place(claim, &fits, &mut owners, &mut vec![false; truths.len()]))
}

fn repeated<T: Clone>(items: Vec<T>, count: impl Fn(&T) -> u64) -> Vec<T> {
    items.into_iter().flat_map(|item| vec![item.clone(); count(&item) as usize]).collect()
}

fn at_most(a: (i64, u64), b: (i64, u64)) -> bool {
    a == b || a == (-1, 0) || b == (1, 0) || (a.1 > 0 && b.1 > 0 && a.0 * b.1 as i64 <= b.0 * a.1 as i64)
}

/// Checks all that is claimed for `f` on some lifts, and says whether its factors and its roots are determined.
fn check_claims(f: &PadicPoly, p: u64, random: &mut Random) -> [bool; 2] {
    let options = Options::default();
    let factors = determined(f.factorization(AMPLE, &options)).map(|all| repeated(all, |g| g.multiplicity));
    let roots = determined(f.roots(AMPLE, &options)).map(|all| repeated(all, |root| root.multiplicity));
    let slopes = repeated(f.slopes(&options).unwrap(), |slope| slope.count);
    assert!(factors.is_none() || roots.is_some(), "{f:?}");
    for _ in 0..4 {
        let g = lift(f, p, random);
        if g.degree() != Some(f.precisions().len() - 1) {
            assert!(roots.is_none(), "{f:?} could be {g}");
            continue;
        }
        let exact = with_precisions(&g, p, &[]);
        if let Some(factors) = &factors {
            let most = factors.iter().map(|factor| factor.precision).max().unwrap();
            let truths =
                repeated(padic_factorization(&g, &p.into(), most, &options).unwrap(), |g| g.multiplicity);
            let form = |g: &PadicFactor| {
                (g.ramification_index, g.residue_degree, g.poly.numerators().last().cloned())
            };
            let fits = |a: &PadicFactor, b: &PadicFactor| {
                a.precision > 0 && form(a) == form(b) && agree(&a.poly, &b.poly, p, a.precision as i64)
            };
            assert!(pair_off(factors, &truths, fits), "{f:?} could be {g}: {factors:?}");
        }
        if let Some(roots) = &roots {
            let most = roots.iter().map(|root| root.precision).fold(1, i64::max);
            let truths = repeated(exact.roots(most as u64, &options).unwrap(), |root| root.multiplicity);
            let holds = pair_off(roots, &truths, |a, b| agree(&a.value, &b.value, p, a.precision));
            assert!(holds, "{f:?} could be {g}: {roots:?}");
        }
        for (claim, truth) in
            slopes.iter().zip(repeated(exact.slopes(&options).unwrap(), |slope| slope.count))
        {
            let truth = truth.valuation().unwrap();
            assert!(at_most(claim.at_least, truth) && at_most(truth, claim.at_most), "{f:?} could be {g}");
        }
    }
    [factors.is_some(), roots.is_some()]
}

/// A polynomial with towers, close roots in `Q_p`, and in two rounds of three a leading coefficient that is not 1.
fn sample(round: usize, p: u64, random: &mut Random) -> Poly {
    let mut f = random.deep(p, 2 + round % 9);
    for _ in 0..random.below(3) {
        let root = &random.poly(1, 4) * &power_of(p, random.below(5) as i64);
        f = &f * &(&poly("x") - &root);
    }
    if round.is_multiple_of(3) { f } else { random.non_monic(&f, p) }
}

/// `MONTES_ROUNDS` asks for a longer search.
#[test]
fn no_lift_contradicts_a_claim() {
    let rounds = std::env::var("MONTES_ROUNDS").map_or(150, |rounds| rounds.parse().unwrap());
    let (mut random, mut with_factors, mut with_roots_alone) = (Random::new(151), 0, 0);
    for round in 0..rounds {
        let p = random.prime();
        let f = sample(round, p, &mut random);
        let length = f.numerators().len();
        let is_enough = |precisions: &[Option<i64>]| digits(&with_precisions(&f, p, precisions)).is_some();
        // Claims are boldest at the least precision that gives any.
        let least =
            (-1..300).collect::<Vec<_>>().partition_point(|&n| !is_enough(&vec![Some(n); length])) as i64 - 1;
        let mut tight = vec![Some(least); length];
        for _ in 0..3 * length {
            let (mut lower, i) = (tight.clone(), random.below(length as u64) as usize);
            lower[i] = lower[i].map(|n| n - 1 - random.below(1 + least.unsigned_abs() / 2) as i64);
            if is_enough(&lower) {
                tight = lower;
            }
        }
        let scattered =
            (0..length).map(|_| (random.below(3) > 0).then(|| least + random.signed(4))).collect();
        let uniform =
            [least, least + 1 + random.below(20) as i64, least - 1, least / 2].map(|n| vec![Some(n); length]);
        for precisions in uniform.into_iter().chain([tight, scattered]) {
            let [factors, roots] = check_claims(&with_precisions(&f, p, &precisions), p, &mut random);
            with_factors += usize::from(factors);
            with_roots_alone += usize::from(roots && !factors);
        }
    }
    assert!(
        with_factors > 2 * rounds && with_roots_alone > rounds / 10,
        "{with_factors}, {with_roots_alone}"
    );
}

#[test]
fn more_digits_than_the_discriminant_has_always_do_and_lose_half_of_those_at_most() {
    let mut random = Random::new(152);
    for round in 0..300 {
        let p = random.prime();
        let f = random.deep(p, 1 + round % 16);
        let above = decompose(&f, &p.into());
        let d = above.disc_valuation(&Options::default()).unwrap() + 2 * above.index();
        let known = (d + 1 + random.below(2) * random.below(30)).min(AMPLE);
        let found = digits(&with_precisions(&f, p, &[]).known_to(known as i64).unwrap());
        assert!(known <= d || found.unwrap().iter().all(|&digits| digits >= known - d / 2), "{f} at {p}");
    }
}

#[test]
fn known_precisions() {
    for (text, p, expected) in [
        // Each cubic has the valuation 7 at the other's roots.
        ("(x^3+x-1)*(x^3+135/7*x-135/7)*(1+O(2^250))", 2, Some(&[243, 243][..])),
        ("(x-1)^2+O(3^3)", 3, None),
        ("(x-1)^2-27+O(3^3)", 3, None),
        ("(x-1)^2-27+O(3^4)", 3, Some(&[4])),
        ("(x-1)^2-9+O(3^3)", 3, Some(&[2, 2])),
        // Eisenstein's criterion needs two digits of the constant and one of the others, whatever the discriminant.
        ("x^16 + O(2)*x^3 + 2 + O(2^2)", 2, Some(&[1])),
        ("x^16 + O(2)*x^3 + O(2)", 2, None),
        // The root near 0 is alone in its disc, though its valuation is not known.
        ("x^2 + 5*x + O(5^3)", 5, Some(&[2, 2])),
        ("x^2 + 5*x + O(5^2)", 5, None),
        ("x^2*(x^2 + 1)*(1 + O(5^4))", 5, Some(&[AMPLE, 4, 4])),
        ("x^3*(3 + O(3^2))", 3, Some(&[AMPLE])),
        ("(9*x - 1)*(1 + O(3^5))", 3, Some(&[5])),
        ("(9 + O(3^5))*x - 1", 3, Some(&[3])),
        ("(27*x^2 - 1)*(1 + O(3^5))", 3, Some(&[5])),
        ("O(3^5)*x^2 + x - 1", 3, None),
        ("Mod(1, 27)*x^2 + Mod(1, 27)", 3, Some(&[3])),
    ] {
        assert_eq!(digits(&read(text, p)).as_deref(), expected, "{text}");
    }
}

#[test]
fn precisions_are_read_as_gp_reads_them() {
    let texts = [
        "(x-1)^2+O(3^3)",
        "(x^3/9+6*x-1)*(1+O(3^7))",
        "(2 + 3 + 2*3^2 + O(3^4))*x^2 + O(3^2)*x + (3^-1 + 1 + O(3))",
        "(x+3+O(3^4))*(9*x^2+O(3^3)*x+1/3+O(3^0))",
        "(x^2+1)/(9+O(3^5)) - x*O(3^-2)",
        "(x^5-1)/(x-1)*(3+O(3^6))^-2",
    ];
    let check = |text| {
        let f = read(text, 3);
        let precisions =
            gp::vector(f.precisions().iter().map(|n| n.map_or("oo".to_owned(), |n| n.to_string())));
        format!("[padicprec(c, 3) | c <- Vecrev({text})] == {precisions} && {text} == {}", f.center())
    };
    gp::assert_all("", &texts.map(check));
    for (text, kind) in [
        ("x + O(2^5)", ErrorKind::InvalidArgument),
        ("x + O(x^5)", ErrorKind::InvalidArgument),
        ("x + O(0)", ErrorKind::InvalidArgument),
        ("x/(9 + O(3^2))", ErrorKind::NotInvertible),
        ("(x^2 + O(3))/x", ErrorKind::Syntax),
        ("x^(1 + O(3))", ErrorKind::Syntax),
        ("x + O(3^10^10)", ErrorKind::LimitExceeded),
        ("x + O(3^1000)^(2^40)", ErrorKind::LimitExceeded),
    ] {
        assert_eq!(
            PadicPoly::parse(text, &3.into(), &Options::default()).unwrap_err().kind(),
            kind,
            "{text}"
        );
    }
}

#[test]
fn exact_roots_and_slopes_agree_with_gp() {
    let (mut random, options, mut checks) = (Random::new(153), Options::default(), Vec::new());
    for round in 0..100 {
        let p = random.prime();
        let f = with_precisions(&sample(round, p, &mut random), p, &[]);
        let roots = gp::vector(f.roots(12, &options).unwrap().iter().map(|root| root.value.to_string()));
        checks.push(format!(
            "vecsort([truncate(r + O({p}^12)) | r <- polrootspadic({}, {p}, 400)]) == vecsort({roots})",
            f.center()
        ));
        let shown = |slope: &PadicSlope| match slope.valuation().unwrap() {
            (_, 0) => "oo".to_owned(),
            (h, e) => format!("{h}/{e}"),
        };
        let slopes =
            gp::vector(repeated(f.slopes(&options).unwrap(), |slope| slope.count).iter().rev().map(shown));
        checks.push(format!("newtonpoly({}, {p}) == {slopes}", f.center()));
    }
    gp::assert_all("", &checks);
}

#[test]
fn slopes_and_roots_are_known_where_factors_are_not() {
    let options = Options::default();
    let bounds = |f: PadicPoly| -> Vec<_> {
        f.slopes(&options).unwrap().iter().map(|slope| (slope.count, slope.at_least, slope.at_most)).collect()
    };
    let f = read("(x - 1)^2 * (x^2 - 8) * (x - 2^9) * (x - 2^10)", 2).known_to(9).unwrap();
    assert_eq!(bounds(f), [(2, (0, 1), (0, 1)), (2, (3, 2), (3, 2)), (2, (3, 1), (1, 0))]);
    let f = read("1 + 2*x + 2^4*x^2 + 2^30*x^3", 2).known_to(10).unwrap();
    assert_eq!(bounds(f), [(1, (-1, 0), (-6, 1)), (1, (-3, 1), (-3, 1)), (1, (-1, 1), (-1, 1))]);
    assert_eq!(bounds(read("x^2 + O(5)*x + 5^6", 5)), [(2, (1, 1), (5, 1))]);

    let f = read("(x^2 + 1)^2 * (3*x - 1)", 3).known_to(5).unwrap();
    let [root] = &f.roots(20, &options).unwrap()[..] else { panic!("one root is expected") };
    assert_eq!((digits(&f), &root.value, root.precision), (None, &poly("1/3"), 3));
}

#[test]
fn the_multiplicity_of_the_root_zero_is_that_of_every_lift() {
    let roots = |f: &PadicPoly| determined(f.roots(AMPLE, &Options::default()));
    for text in ["x^2 + O(2^5)*x", "x^4 + x^3 + O(2^5)*x^2"] {
        let f = read(text, 2);
        assert!(digits(&f).is_none() && roots(&f).is_none(), "{text}");
    }
    let found = roots(&read("x^3 + (2 + O(2^5))*x^2", 2)).unwrap();
    assert_eq!(found.iter().map(|root| root.multiplicity).collect::<Vec<_>>(), [2, 1]);
}

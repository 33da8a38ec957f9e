//! Elements and ideals of an extension, against gp on the field over Q, and by their laws.

use montes::{
    ErrorKind, Field, Ideal, Int, Limits, Options, PartialRelativeIdeal, Poly, RelativeField, RelativeIdeal,
    RelativePoly,
};

use crate::common::gp::{self, vector};
use crate::common::random::Random;
use crate::common::relative::{ABSOLUTE, extension};
use crate::common::{int, poly};

/// Bases that ramify, have 2 in their index, have the class numbers 2 and 3, or have no integral root, with
/// polynomials that have an index, a leading coefficient, a content or denominators.
const FIELDS: [(&str, &str); 8] = [
    ("a^2 + 1", "x^2 - 16*a"),
    ("a^2 + 5", "x^3 - 9*a - 18"),
    ("a^2 + 23", "x^3 - x - 1"),
    ("a^3 - a^2 - 2*a - 8", "x^2 + 4*x - 12*a"),
    ("a^2 + 5", "(1 + a)*x^2 + 2*x + 4*a"),
    ("2*a^2 + a + 3", "x^2 + x/3 - a"),
    ("a^2 + 4", "6*x^3 + 2*a*x + 12"),
    ("a^2 - 10", "3*x - a"),
];

/// `N` is the field over Q, and `up` and `ideal` take elements and generators there.
fn prelude() -> String {
    format!(
        "{ABSOLUTE}
        setup(T, g) = {{
            my([F, r, s] = absolute(T, g), [G, t] = polredbest(F, 1));
            N = nfinit(G); roots = [subst(lift(r), x, t), subst(lift(s), x, t)]; 1; }}
        up(b) = lift(substvec(b, [a, x], roots));
        ideal(B) = my(I = 0); for (i = 1, #B, I = idealadd(N, I, up(B[i]))); I;
        shape(I) = my(F = idealfactor(N, I)); vecsort(vector(#F~, i, [F[i, 1].p, F[i, 1].e, F[i, 1].f, F[i, 2]]));
        lattice(B) = my(M = matconcat([nfalgtobasis(N, up(b)) | b <- B]), d = denominator(M)); mathnf(d * M) / d;"
    )
}

fn in_a(element: &Poly) -> String {
    format!("({})", element.display_in("a"))
}

fn setup(field: &RelativeField) -> String {
    format!("setup({}, {})", in_a(&field.base().polynomial()), field.polynomial())
}

/// An element that is not zero, with small primes in its norm and in its denominator.
fn draw(field: &RelativeField, random: &mut Random) -> RelativePoly {
    let scale = poly(random.pick(&["1", "1", "2", "6", "1/2", "3/4", "5/3"]));
    let length = 1 + random.below(field.degree() as u64);
    let element =
        RelativePoly::from_coefficients((0..length).map(|_| &random.poly(field.base().degree(), 2) * &scale));
    if element.is_zero() { draw(field, random) } else { element }
}

fn generated(field: &RelativeField, generators: &[RelativePoly]) -> RelativeIdeal {
    RelativeIdeal::from_generators(field, generators, &[], &Options::default()).unwrap()
}

fn check_ideals(count: u64) {
    let (options, mut checks) = (&Options::default(), Vec::new());
    for (seed, (base, g)) in FIELDS.into_iter().enumerate() {
        let (field, mut random) = (extension(base, g), Random::new(seed as u64 + count));
        checks.push(setup(&field));
        for round in 0..count {
            let common = draw(&field, &mut random);
            let multiple = |_| field.multiply(&common, &draw(&field, &mut random), options).unwrap();
            let generators =
                if round % 2 == 0 { vec![common.clone()] } else { (0..2).map(multiple).collect() };
            let (ideal, theirs) = (generated(&field, &generators), format!("ideal({})", vector(&generators)));
            let shape = ideal.factors().iter().map(|(prime, exponent)| {
                let e = prime.ramification_index() * prime.decomposition().base_prime().ramification_index();
                format!("[{}, {e}, {}, {exponent}]", prime.p(), prime.degree())
            });
            checks.push(format!("shape({theirs}) == vecsort({})", vector(shape)));
            checks.push(format!("idealnorm(N, {theirs}) == {}", ideal.norm(options).unwrap()));

            let (least, other) = ideal.two_elements(options).unwrap();
            checks.push(format!("my(I = {theirs}); I == ideal([{least}, {other}]) && I[1, 1] == {least}"));
            assert_eq!(ideal.contraction().two_elements(options).unwrap().0, least);

            let mut spanning = Vec::new();
            for (i, (element, below)) in ideal.pseudo_basis(options).unwrap().into_iter().enumerate() {
                assert_eq!(element.degree(), Some(i));
                let basis = below.basis(options).unwrap().elements(options).unwrap();
                spanning.extend(basis.iter().map(|c| format!("{}*({element})", in_a(c))));
            }
            checks.push(format!("lattice({}) == {theirs}", vector(spanning)));

            let half = field.divide(&other, &poly("2").into(), options).unwrap();
            for element in [other, half, common, draw(&field, &mut random)] {
                let inside = u8::from(ideal.contains(&element, options).unwrap());
                checks.push(format!("my(I = {theirs}); (idealadd(N, I, up({element})) == I) == {inside}"));
            }
        }
    }
    gp::assert_all(&prelude(), &checks);
}

#[test]
fn ideals_are_those_of_gp_over_q() {
    check_ideals(4);
}

#[test]
#[ignore = "slow"]
fn many_ideals_are_those_of_gp_over_q() {
    check_ideals(60);
}

#[test]
fn arithmetic_is_that_of_gp() {
    let (options, mut checks) = (&Options::default(), Vec::new());
    for (seed, (base, g)) in FIELDS.into_iter().enumerate() {
        let (field, mut random) = (extension(base, g), Random::new(seed as u64));
        checks.push(setup(&field));
        for _ in 0..3 {
            let (u, v) = (draw(&field, &mut random), draw(&field, &mut random));
            let ours = [
                field.add(&u, &v, options),
                field.subtract(&u, &v, options),
                field.multiply(&u, &v, options),
                field.divide(&u, &v, options),
                field.power(&u, -3, options),
                field.parse_element(&format!("1/({u}) + Mod({v}, {g})^2"), options),
                field.norm(&u, options).map(RelativePoly::from),
                field.trace(&u, options).map(RelativePoly::from),
            ];
            checks.push(format!(
                "my(o = Mod(1, {base}), g = o*({g}), u = Mod(o*({u}), g / pollead(g)), v = Mod(o*({v}), u.mod)); \
                 liftall([u + v, u - v, u*v, u/v, u^-3, 1/u + v^2, norm(u), trace(u)]) == {}",
                vector(ours.map(Result::unwrap))
            ));
            let is_integral = u8::from(field.is_integral(&u, options).unwrap());
            checks.push(format!("(denominator(nfalgtobasis(N, up({u}))) == 1) == {is_integral}"));
        }
    }
    gp::assert_all(&prelude(), &checks);
}

#[test]
fn norms_extensions_and_congruences_keep_their_laws() {
    let options = &Options::default();
    for (seed, (base, g)) in FIELDS.into_iter().enumerate() {
        let (field, mut random) = (extension(base, g), Random::new(100 + seed as u64));
        let below = |a: Poly| Ideal::from_generators(field.base(), &[a], &[], options).unwrap();
        let (u, c) = (draw(&field, &mut random), poly("(3*x + 6)/2"));
        assert_eq!(
            generated(&field, std::slice::from_ref(&u)).relative_norm(),
            Ok(below(field.norm(&u, options).unwrap()))
        );
        let extended = field.extend(&below(c.clone()), options).unwrap();
        assert_eq!((&extended, extended.contraction()), (&generated(&field, &[c.clone().into()]), below(c)));
        let different = field.different(&[], options).unwrap();
        assert_eq!(&different.relative_norm().unwrap(), field.discriminant(options).unwrap().factored());

        let above =
            |p: i64| field.decompose_above(&p.into(), options).unwrap().into_iter().flat_map(|d| d.primes());
        let primes: Vec<_> = above(2).take(1).chain(above(3).last()).chain(above(5)).collect();
        let values: Vec<_> = primes.iter().map(|prime| (prime.clone(), random.signed(2))).collect();
        let element = field.element_with_valuations(&values, options).unwrap();
        for prime in above(2).chain(above(3)).chain(above(5)) {
            let expected = values.iter().find(|(it, _)| *it == prime).map_or(0, |(_, v)| *v);
            assert_eq!(prime.valuation(&element, options), Ok(Some(expected)), "{field:?}");
            assert_eq!(prime.valuation(&prime.uniformizer(options).unwrap(), options), Ok(Some(1)));
        }
        let wanted: Vec<_> =
            primes.iter().map(|it| (it.clone(), random.below(4), draw(&field, &mut random))).collect();
        let (solution, mut poles) =
            (field.chinese_remainder(&wanted, options).unwrap(), RelativeIdeal::one(&field));
        for (prime, exponent, residue) in &wanted {
            let error =
                prime.valuation(&field.subtract(&solution, residue, options).unwrap(), options).unwrap();
            assert!(error.is_none_or(|v| v >= *exponent as i64), "{field:?}");
            poles = poles.product(&RelativeIdeal::from_prime(prime).power(-50).unwrap()).unwrap();
        }
        assert_eq!(poles.contains(&solution, options), Ok(true), "{field:?}");
    }
}

/// The discriminant of an abelian extension is the product of the conductors of its characters.
#[test]
fn the_different_of_a_ray_class_field_has_the_product_of_the_conductors_as_its_norm() {
    let prelude = "a = varlower(\"a\");
        ray(T, m) = {
            my(K = bnfinit(T, 1), R = bnrinit(K, m), D = 1);
            forvec(c = [[0, d - 1] | d <- R.cyc], D = idealmul(K, D, bnrconductorofchar(R, c)[1]));
            my([n, b] = idealtwoelt(K, D));
            strjoin([liftall(bnrclassfield(R, , 1)), n, lift(nfbasistoalg(K, b))], \";\"); }";
    let cases = [("a^2 + 1", 6), ("a^2 + 5", 3), ("a^2 + 23", 3), ("a^2 - 10", 4), ("a^2 + 2", 5)];
    let (options, lines) =
        (&Options::default(), gp::evaluate(prelude, &cases.map(|(t, m)| format!("ray({t}, {m})"))));
    for ((base, _), line) in cases.iter().zip(lines) {
        let [g, first, second] = line.split(';').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let field = extension(base, g);
        let conductors = Ideal::from_generators(field.base(), &[poly(first), poly(second)], &[], options);
        assert_eq!(field.different(&[], options).unwrap().relative_norm(), conductors, "{g} over {base}");
    }
}

#[test]
fn a_part_that_resists_factoring_gives_the_answers_that_its_primes_would() {
    let mut limits = Limits::default();
    limits.factor_effort = 1;
    let options = &Options::default().with_limits(limits);
    // Both are 1 modulo 8, so they split completely.
    let primes = [int("10^20 + 129"), int("10^21 + 193")];
    let n = Poly::from(&primes[0] * &primes[1]);
    let [informed, field] = [(); 2].map(|()| extension("a^2 + 1", "x^2 - a"));
    let above = primes.each_ref().map(|p| informed.decompose_above(p, options).unwrap()[0].prime(0).unwrap());
    let element =
        |a, b| informed.element_with_valuations(&[(above[0].clone(), a), (above[1].clone(), b)], options);
    let read = |text: &str| field.parse_element(text, options).unwrap();
    let lists = [
        vec![read(&format!("{n}*(1 + x)"))],
        vec![read(&format!("6/{n}"))],
        vec![(&n * &n).into(), element(1, 2).unwrap()],
        vec![n.clone().into(), element(-1, -1).unwrap()],
    ];
    let members =
        [element(1, 2), element(2, 1), element(-1, -1), element(-2, 0), Ok(read(&format!("2*{n}^2")))];
    for generators in lists {
        let partial = PartialRelativeIdeal::from_generators(&field, &generators, &[], options).unwrap();
        let whole = RelativeIdeal::from_generators(&informed, &generators, &primes, options).unwrap();
        let refusal = RelativeIdeal::from_generators(&field, &generators, &[], options).unwrap_err();
        assert_eq!((refusal.kind(), partial.unfactored().len()), (ErrorKind::FactoringFailed, 1));
        assert_eq!((partial.norm(options), partial.is_prime(options)), (whole.norm(options), Ok(false)));
        above.iter().for_each(|prime| assert_eq!(partial.valuation(prime, options), whole.valuation(prime)));
        for member in members.iter().flatten().chain(&generators) {
            assert_eq!(
                partial.contains(member, options),
                whole.contains(member, options),
                "{member} in {generators:?}"
            );
        }
    }
    // Two elements of different primes share the primes of their norms, and generate no ideal above them.
    let coprime = [n.into(), element(0, 0).unwrap(), element(1, 1).unwrap()];
    assert_eq!(generated(&field, &coprime), RelativeIdeal::one(&field));
}

#[test]
fn a_text_is_matched_to_a_field_by_name() {
    let options = &Options::default();
    let over = |base: &str, g: &str| RelativeField::parse(g, &Field::parse(base, options)?, options);
    for (base, g, names) in [
        ("K.<w> = NumberField(x^2 - x - 1)", "x^2 + w + 5", ["x", "w"]),
        ("K.<w> = NumberField(y^2 - y - 1)", "x^2 + y + 5", ["x", "w"]),
        ("Number Field in w with defining polynomial x^2 - x - 1", "x^2 + w + 5", ["x", "w"]),
        ("x^2 - x - 1", "a^2 + x + 5", ["a", "x"]),
    ] {
        let field = over(base, g).unwrap();
        assert_eq!([field.variable(), field.base_variable()], names);
        assert_eq!(field.discriminant(options).unwrap().norm(), &Int::from(464));
    }
    // Above 2, 1 + i has valuation 2, and 1 + sqrt(i) has 1.
    let field = extension("a^2 + 1", "x^2 - a");
    for (field, [root, i]) in [(field.with_variables("a", "x").unwrap(), ["a", "x"]), (field, ["x", "a"])] {
        let prime = field.decompose_above(&2.into(), options).unwrap()[0].prime(0).unwrap();
        let value = |text: &str| {
            let (numerator, denominator) =
                field.parse_quotient(text, options).map_err(|error| error.kind())?;
            Ok(prime.quotient_valuation(&numerator, &denominator, options).unwrap())
        };
        assert_eq!(value(&format!("{i} + 1")), Ok(Some(2)));
        assert_eq!(value(&format!("2/(1 + {root})")), Ok(Some(3)));
        assert_eq!(value(&format!("Mod({i} + 1, {i}^2 + 1)/{root}")), Ok(Some(2)));
        assert_eq!(value("y + 1"), Err(ErrorKind::UnknownVariable));
        assert_eq!(value(&format!("1/({root}^2 - {i})")), Err(ErrorKind::NotInvertible));
        assert_eq!(value(&format!("Mod({root}, {root}^2 + 1)")), Err(ErrorKind::FieldMismatch));
    }
}

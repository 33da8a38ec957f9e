//! Every command on every base, with each dimension of its input as a parameter. The test of the memory budget and
//! the benchmark of growth both raise that parameter tenfold at a time.

/// One command, with one dimension of its input left open.
pub struct Family {
    /// The command, with the flags that choose its work.
    pub usage: String,
    pub base: &'static str,
    pub dimension: &'static str,
    /// The size to start from.
    pub first: u64,
    words: Vec<&'static str>,
}

/// A dimension, its first size, the polynomial, the flags of the base, and the flags of the prime. In them `{n}` is the
/// size, and `{p}` a prime that is about `2^n`.
type Input = (&'static str, u64, &'static str, &'static str, &'static str);

/// A command and its own flags, and whether it takes the input's prime.
type Usage = (&'static str, &'static str, bool);

const OVER_Q: (&[Input], &[Usage]) = (
    &[
        ("degree", 20, "x^{n}-12", "", "-p 2"),
        ("degree, unramified", 20, "x^{n}+x+1", "", "-p 5"),
        ("coefficients", 100, "(x^2+x+1)^2-7^{n}", "", "-p 7"),
        ("p", 5, "(x^2+1)^2+{p}^3*x", "", "-p {p}"),
        ("primes above p", 6, "x^{n}-1", "", "-p 2400001"),
    ],
    &[
        ("decompose", "--generators", true),
        ("factor", "", true),
        ("roots", "", true),
        ("slopes", "", true),
        ("valuation", "--element x-1", true),
        ("ideal", "--of 6,x-3", false),
        ("completion", "", true),
        ("completion", "--canonical", true),
        ("galois", "--max-splitting-degree 1000", true),
        ("basis", "", true),
        ("explain", "", true),
        ("basis", "--hnf --factor-effort 30", false),
        ("basis", "--reduced --primes 2,3", false),
        ("reduce", "--primes 2,3", false),
        ("order", "--of 2*x --primes 3", false),
        ("disc", "--factor-effort 30", false),
        ("irreducible", "", false),
    ],
);

const OVER_A_NUMBER_FIELD: (&[Input], &[Usage]) = (
    &[
        ("degree", 10, "x^{n}-a", "--over a^2+1", "-p 2"),
        ("degree of the base", 30, "x^2-a", "--over a^{n}-2", "-p 2"),
        ("residue degree of the base", 10, "x^2-a", "--over a^{n}-3", "-p 5"),
        ("coefficients", 100, "(x^2+a)^2-3^{n}", "--over a^2+1", "-p 3"),
        ("p", 5, "(x^2+a)^2+{p}^3*x", "--over a^2+1", "-p {p}"),
        ("primes above p", 6, "x^{n}-1", "--over a^2+1", "-p 2400001"),
    ],
    &[
        ("decompose", "--generators", true),
        ("factor", "", true),
        ("roots", "", true),
        ("valuation", "--element x-a", true),
        ("ideal", "--of 6,x-3", false),
        ("completion", "--quick", true),
        ("basis", "", true),
        ("explain", "", true),
        ("basis", "--factor-effort 30", false),
        ("disc", "--factor-effort 30", false),
    ],
);

const CURVES: (&[Input], &[Usage]) = (
    &[
        ("degree in x", 11, "x^{n}+t*x+t^3+1", "-q 101", "--at infinity"),
        ("degree in t", 30, "x^3-t^{n}*(t+1)", "-q 101", "--at t"),
        ("both degrees", 5, "x^{n}+t^{n}+1", "-q 101", "--at t+1"),
        ("p", 5, "x^3-t^4-t^5", "-q {p}", "--at t"),
        ("q", 2, "x^2-t^3+t", "-q 3^{n}", "--at t"),
    ],
    &[
        ("decompose", "--generators", true),
        ("factor", "", true),
        ("valuation", "--element x-1", true),
        ("basis", "", true),
        ("explain", "", true),
        ("basis", "", false),
        ("disc", "", false),
        ("genus", "", false),
        ("points", "", false),
        ("riemann-roch", "--divisor 3*[1/t]-[t,x]", false),
    ],
);

/// Dimensions that only some commands have: the base, the dimension, its first size, and the whole command.
const OTHERS: &[(&str, &str, u64, &str)] = &[
    ("Q", "precision", 100, "factor x^6+x+6 -p 2 --precision {n}"),
    ("Q", "precision", 100, "roots x^4+7 -p 2 --precision {n}"),
    ("Q", "precision", 100, "completion x^4+9 -p 3 --precision {n}"),
    ("Q", "precision", 100, "galois x^4-2 -p 2 --field --precision {n}"),
    ("Q", "element", 100, "valuation x^3-x^2-2*x-8 -p 2 --element (x-1)^{n}"),
    ("Q", "element", 100, "ideal x^3-x^2-2*x-8 --of (x-1)^{n} --hnf"),
    ("Q", "primes compared", 6, "completion x^{n}-1 -p 2400001 --compare x^{n}-1"),
    ("Q", "list of primes", 100, "decompose x^3-2 -p 2..{n}"),
    ("Q", "degree", 10, "construct -p 2 --levels 1/{n}:1"),
    ("number field", "precision", 100, "factor x^4+7 --over a^2+a+1 -p 2 --precision {n}"),
    ("number field", "precision", 100, "roots x^4-2 --over a^4-2 -p 2 --precision {n}"),
    ("number field", "element", 100, "valuation x^2-a --over a^2+1 -p 2 --element (x-1)^{n}"),
    ("number field", "element", 100, "ideal x^2-a --over a^2+1 --of (x-1)^{n} --hnf"),
    ("number field", "list of primes", 100, "decompose x^3-a --over a^2+1 -p 2..{n}"),
    ("tower", "degree", 10, "decompose x^{n}-b --over a^2+1 --over b^2-a -p 2"),
    ("tower", "degree of a step", 3, "decompose x^2-b --over a^2+1 --over b^{n}-a-1 -p 2"),
    ("tower of curves", "degree of a step", 2, "genus z^{n}-t^3-2*t-5 --over y^2-t^5-t-3 -q 31"),
    ("curve", "precision", 100, "factor x^3-t^2-1 -q 101 --at t --precision {n}"),
    ("curve", "element", 40, "valuation x^3-t^2-1 -q 101 --at t --element (x-1)^{n}"),
    ("curve", "multiplicity", 20, "riemann-roch x^3+x-t^4-t -q 101 --divisor {n}*[t,x]"),
    (
        "curve",
        "digits of a multiplicity",
        2,
        "divisor x^3+x-t^4-t -q 101 --divisor 10^{n}*[t,x] --along [1/t]",
    ),
    ("curve", "terms", 100, "series x^3+x-t^4-t -q 101 --place [t,x] --element x --terms {n}"),
    ("curve", "p", 5, "places x^3+x-t^4-t -q {p}"),
    ("curve", "p", 5, "l-polynomial x^2-t^3-t-1 -q {p}"),
    ("Q", "both degrees", 5, "genus x^{n}+y^{n}+(x-y)^2"),
];

/// The flags that give a command other work.
const CHOICES: [&str; 4] = ["--generators", "--canonical", "--hnf", "--reduced"];

/// For each size, the least number that makes a prime when it is added to that power of 2.
const PRIME_OFFSETS: [(u64, u64); 3] = [(5, 5), (50, 55), (500, 55)];

pub fn families() -> Vec<Family> {
    let mut families = Vec::new();
    for (base, (inputs, usages)) in [("Q", OVER_Q), ("number field", OVER_A_NUMBER_FIELD), ("curve", CURVES)]
    {
        for &(dimension, first, poly, over, prime) in inputs {
            for &(command, flags, is_local) in usages {
                let parts = [command, poly, over, if is_local { prime } else { "" }, flags];
                let words = parts.iter().flat_map(|part| part.split_whitespace()).collect();
                let own = flags.split(' ').next().filter(|flag| CHOICES.contains(flag));
                let usage = [command, own.unwrap_or(if command == "basis" && is_local { "-p" } else { "" })];
                let usage = usage.join(" ").trim_end().to_owned();
                families.push(Family { usage, base, dimension, first, words });
            }
        }
    }
    for &(base, dimension, first, line) in OTHERS {
        let words: Vec<_> = line.split_whitespace().collect();
        families.push(Family { usage: words[0].to_owned(), base, dimension, first, words });
    }
    families
}

impl Family {
    /// The arguments of the command at this size, unless it needs a prime that is larger than those at hand.
    pub fn arguments(&self, size: u64) -> Option<Vec<String>> {
        let prime =
            PRIME_OFFSETS.iter().find(|(bits, _)| *bits == size).map(|(bits, k)| format!("(2^{bits}+{k})"));
        let fill = |word: &&str| match word.contains("{p}") {
            true => Some(word.replace("{p}", prime.as_ref()?)),
            false => Some(word.replace("{n}", &size.to_string())),
        };
        self.words.iter().map(fill).collect()
    }
}

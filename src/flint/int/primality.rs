//! The Baillie-PSW test, one product at a time.
#![deny(unsafe_code)]

use super::Int;

/// For an `n` above a word.
#[cold]
pub(super) fn is_probable_prime(n: &Int) -> bool {
    n.bit(0) && passes_strong_test(n) && passes_lucas_test(n)
}

/// The strong test to base 2, for an odd `n > 1`.
fn passes_strong_test(n: &Int) -> bool {
    let last = n - &Int::ONE;
    let twos = last.trailing_zeros().unwrap_or(0);
    let mut power = Int::ONE;
    for i in (1..last.bits()).rev() {
        power = (&power * &power).shift_left(last.bit(i).into()).modulo(n);
        if (i == twos && power.is_one()) || (i <= twos && power == last) {
            return true;
        }
    }
    false
}

/// The extra strong Lucas test, with `Q = 1` and the least `P` for which `P^2 - 4` is no residue.
fn passes_lucas_test(n: &Int) -> bool {
    if n.root(2).1 {
        return false;
    }
    let mut symbols = (3u64..).map(|p| (Int::from(p), Int::from(p * p - 4).jacobi(n)));
    let Some((p, -1)) = symbols.find(|(_, symbol)| *symbol != 1) else {
        return false;
    };
    let (two, order) = (Int::from(2), n + &Int::ONE);
    let twos = order.trailing_zeros().unwrap_or(0);
    let product_less = |a: &Int, b: &Int, c: &Int| (&(a * b) - c).modulo(n);
    // V_k and V_(k+1), where k is the leading bits of the order.
    let (mut v, mut next) = (two.clone(), p.clone());
    for i in (2.min(twos)..order.bits()).rev() {
        let mixed = product_less(&v, &next, &p);
        let double = |v: &Int| product_less(v, v, &two);
        (v, next) = if order.bit(i) { (mixed, double(&next)) } else { (double(&v), mixed) };
        // U_k = 0 exactly when 2 V_(k+1) = P V_k.
        let is_unit =
            i == twos && (v == two || v == n - &two) && product_less(&p, &v, &next.shift_left(1)).is_zero();
        if is_unit || ((2..=twos).contains(&i) && v.is_zero()) {
            return true;
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_two_tests_together_agree_with_flint() {
        let (mut fool_strong, mut fool_lucas) = (Vec::new(), Vec::new());
        for word in (101u64..12_000).step_by(2) {
            let n = Int::from(word);
            let verdicts = (passes_strong_test(&n), passes_lucas_test(&n));
            assert_eq!(verdicts == (true, true), n.is_probable_prime(), "{n}");
            match verdicts {
                (true, false) => fool_strong.push(word),
                (false, true) => fool_lucas.push(word),
                _ => {}
            }
        }
        assert_eq!(fool_strong, [2047, 3277, 4033, 4681, 8321]);
        assert_eq!(fool_lucas, [989, 3239, 5777, 10877]);
    }
}

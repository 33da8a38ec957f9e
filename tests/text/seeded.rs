//! A short run of the fuzz target's laws, on its seeds and on seeded mutations of them.

use std::fs;

use crate::laws;

const PIECES: [&str; 24] = [
    "x", "(", ")", "^", "^-", "*", "/", "+", "-", " ", "0", "1", "7", "999", "=", ";", ",", "\n", "\\\n",
    "²", "a=", "a", r"\frac{", "}{",
];

/// SplitMix64.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        (mixed ^ mixed >> 31) as usize % bound
    }
}

#[test]
fn the_laws_hold_on_mutated_seeds() {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/fuzz/seeds/reader")).unwrap();
    let mut seeds: Vec<Vec<u8>> = folder.map(|entry| fs::read(entry.unwrap().path()).unwrap()).collect();
    seeds.sort();
    seeds.iter().for_each(|seed| laws::check(seed));
    let mut random = Random(1);
    for _ in 0..10_000 {
        let mut data = seeds[random.below(seeds.len())].clone();
        for _ in 0..=random.below(3) {
            let start = random.below(data.len() + 1);
            let end = data.len().min(start + random.below(4));
            let byte = [random.below(256) as u8];
            let piece =
                PIECES.get(random.below(PIECES.len() + 4)).map_or(&byte[..], |piece| piece.as_bytes());
            data.splice(start..end, piece.iter().copied());
        }
        laws::check(&data);
    }
}

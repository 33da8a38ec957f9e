//! The reader and the printer.

#[test]
fn hard_cases_have_their_degree() {
    for line in include_str!("../data/hard.jsonl").lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let f: montes::Poly = case["poly"].as_str().unwrap().parse().unwrap();
        assert_eq!(f.degree().map(|degree| degree as u64), case["degree"].as_u64());
        assert!(f.to_string().parse::<montes::Poly>().unwrap() == f, "{}", case["id"]);
    }
}

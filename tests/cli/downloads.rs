//! Files that other programs write: the LMFDB's downloads, and the polynomials of the number field sieve.

use serde_json::Value;

use crate::run;

fn discs(answers: Vec<Value>) -> Vec<String> {
    let shown =
        |it: &Value| format!("{} {}", it["id"], it.get("disc").unwrap_or(&it["kind"])).replace('"', "");
    answers.iter().map(shown).collect()
}

fn batch(text: &str) -> crate::Outcome {
    run(&["batch", "--command", "disc"], text)
}

/// A download with this mark of a comment, and these brackets around its data and its rows.
fn download(comment: &str, equals: &str, [open, close]: [&str; 2], [left, right]: [&str; 2]) -> String {
    format!(
        "{comment} Number fields, sorted by degree.\n{comment}    [Label, Polynomial, Discriminant, Class group]\n\n\
         columns {equals} [\"label\", \"coeffs\", \"disc\", \"class_group\"];\ndata {equals} {open}\n\
         {left}\"2.0.23.1\", [6, -1, 1], -23, [3]{right},\n{left}\"3.1.108.1\", [-2, 0, 0, 1], -108, []{right}\n{close}\n\n\
         def create_record(row):\n    out = [row[0], x^2 + 1]\n\n{comment} Label (label) --\n"
    )
}

const FIELDS: [&str; 2] = ["2.0.23.1 -23", "3.1.108.1 -108"];

#[test]
fn the_lmfdb_s_downloads_are_read_in_each_language() {
    let sage = download("#", "=", ["[", "]"], ["[", "]"]);
    for text in [
        sage.clone(),
        sage.replace('\n', "\r\n"),
        sage.replace("[\n[", "[[").replace(",\n[", ", ["),
        sage.replace(", -23", ",\n  -23"),
        download(r"\\", "=", ["{[", "]};"], ["[", "]"]),
        download(r"\\", "=", ["[\\", "];"], ["[", "]"]).replace(",\n", ",\\\n"),
        download("//", ":=", ["[*", "*];"], ["[* ", " *]"]),
        "# Each entry has the form:\n#    [Label, Polynomial, Class group]\n\n\"2.0.23.1\"\t[6, -1, 1]\t[3]\n\
         \"3.1.108.1\"\t\"[-2, 0, 0, 1]\"\t\n\n#Label (label) --\n"
            .to_owned(),
    ] {
        assert_eq!(discs(batch(&text).lines()), FIELDS, "{text}");
        assert_eq!(discs(batch(&text.repeat(2)).lines()), FIELDS.repeat(2), "{text}");
    }
}

#[test]
fn a_damaged_download_loses_only_the_rows_at_fault() {
    let sage = download("#", "=", ["[", "]"], ["[", "]"]);
    for damaged in [sage.replace("[3]],", "[3],"), sage.replace("-23, ", "")] {
        assert_eq!(discs(batch(&damaged).with_errors(1).lines()), ["1 invalid_argument", FIELDS[1]]);
    }
    let cut = sage.split_once("0, 1]").unwrap().0;
    assert_eq!(discs(batch(cut).with_errors(1).lines()), [FIELDS[0], "2 invalid_argument"]);
}

/// The polynomials are `x^2 + 6 x + 2` and `x^3 - 2`.
#[test]
fn a_file_of_the_number_field_sieve_is_one_polynomial() {
    for text in [
        "n: 91\nskew: 1.5\nc0: 2\nc1: 6\nc2: 1\nY0: -11\nY1: 1\n# MurphyE = 1e-9\nlpb0: 20\n\nn: 91\nc0: -2\nc3: 1\n",
        "# two sides\npoly0: -11,1\npoly1: 2,6,1\npoly0: -5,1\npoly1: -2,0,0,1\n",
        "R0: -11\nR1: 1\nA0: 2\nA1: 6\nA2: 1\nskew 1.5, size 1e-9\nR0: -5\nR1: 1\nA0: -2\nA3: 1\n",
        "N 91\nSKEW 1.5\nR0 -11\nR1 1\nA0 2\nA1 6\nA2 1\nN 91\nA0 -2\nA3 1\n",
    ] {
        assert_eq!(discs(batch(text).lines()), ["1 28", "2 -108"], "{text}");
    }
    assert_eq!(discs(batch("c0: 2\nc1 6\nc2: 1\n").with_errors(1).lines()), ["1 syntax"]);
}

#[test]
fn a_quoted_cell_can_end_in_a_line_break() {
    for text in [
        "id,poly\nu,\"x^2 + 1\n\"\nv,x^2 - 2\n",
        "id,poly,note\r\nu,x^2 + 1,\"see\r\n\r\n\"\r\nv,x^2 - 2,\r\n",
    ] {
        assert_eq!(discs(batch(text).lines()), ["u -4", "v 8"], "{text}");
    }
}

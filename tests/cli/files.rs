//! Files as editors and other systems save them.

use std::fs;

use crate::{answer, run, scratch};

/// The text in each encoding that is read, with each kind of line break.
fn encodings(text: &str) -> Vec<Vec<u8>> {
    let mut files = Vec::new();
    for line_break in ["\n", "\r\n", "\r"] {
        for mark in ["", "\u{feff}"] {
            let text = mark.to_owned() + &text.replace('\n', line_break);
            files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
            files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
            files.push(text.into_bytes());
        }
    }
    files
}

#[test]
fn a_polynomial_is_read_in_every_encoding() {
    let (path, expected) = (scratch("encoded.txt"), answer(&["decompose", "x^2-12", "-p", "2"]));
    for bytes in encodings("\nf = 𝑥²\n\n − 1\\\n2;\n\n") {
        fs::write(&path, &bytes).unwrap();
        assert_eq!(answer(&["decompose", "--file", &path, "-p", "2"]), expected);
        assert_eq!(run(&["decompose", "-", "-p", "2", "--json"], bytes).lines()[0], expected);
    }
}

#[test]
fn a_batch_is_read_in_every_encoding() {
    let line = r#"{"id": "é上𝑥", "command": "decompose", "poly": "x² + 4", "p": 2}"#;
    for bytes in encodings(&format!("{line}\n\n \t\n\u{feff}{line}")) {
        let answers = run(&["batch"], bytes).lines();
        assert_eq!(answers.len(), 2);
        assert!(answers.iter().all(|answer| answer["id"] == "é上𝑥" && answer["index"] == 1), "{answers:?}");
    }
}

#[test]
fn other_encodings_are_refused() {
    for (bytes, cause) in [
        (&b"1 +\nx\xb2"[..], "line 2: the byte 0xB2 is not UTF-8"),
        (b"\xff\xfe\0\0x\0\0\0", "not UTF-8 or UTF-16"),
        (b"\xff\xfex\0+\x001", "U+FFFD"),
        (b"\x1f\x8b\x08", "zcat"),
        (b"", "empty"),
    ] {
        run(&["decompose", "-", "-p", "2"], bytes).fails(2, cause);
    }
}

#[test]
fn text_has_a_limit() {
    let long = " ".repeat(2 << 20) + "x\n";
    run(&["decompose", "-", "-p", "2", "--max-poly-bytes", "1K"], &long).fails(2, "longer than the limit");
    let answers =
        run(&["batch", "--max-poly-bytes", "1K"], long + &crate::requests(1)).with_errors(1).lines();
    assert!(answers[0]["kind"] == "limit_exceeded" && answers[1]["index"] == 0, "{answers:?}");
}

//! `montes batch --command` on lists, tables and arrays. The fields are those of `x^2 + 1`, `x^2 - x - 1` and
//! `x^3 - 2`, whose discriminants are -4, 5 and -108.

use std::io::{BufRead, BufReader, Write};

use serde_json::{Value, json};

use crate::{answer, finish, peak_kilobytes, run, start};

/// The id of each answer, with its discriminant or `error`.
#[track_caller]
fn discriminants(input: impl AsRef<[u8]>, flags: &[&str]) -> String {
    let outcome = run(&[&["batch", "--command", "disc"], flags].concat(), input);
    assert_eq!(outcome.status, Some(0), "{}", outcome.err);
    let pair = |line| {
        let answer: Value = serde_json::from_str(line).unwrap();
        format!("{}:{}", answer["id"], answer["disc"].as_str().unwrap_or("error")).replace('"', "")
    };
    outcome.out.lines().map(pair).collect::<Vec<_>>().join(" ")
}

#[test]
fn rows_with_no_id_are_numbered() {
    for input in [
        "x^2+1\nx^2-x-1\nx^3-2",
        "# Fields, with their poly\n\nx^2+1  # Gauss, 1832\n\\\\ GP\nx^2-x-1; // golden\n// Magma\nx^3-2 \\\\ pure\n",
        "# label, poly\nx^2+1\nx^2-x-1\nx^3-2",
        "Polynomial\r\n\"x^2+1\"\r\n\"\"\r\nx^2-x-1,\r\n'x^3-2",
        "coeffs\n[1, 0, 1]\n\"[-1,-1,1]\"\n{-2,0,0,1}",
        "degree,poly\n2,x^2+1\n2,x^2-x-1\n3,x^3-2",
        r#"["x^2+1", "x^2-x-1", "x^3-2"]"#,
        "[\n  \"x^2+1\",\n  {\n    \"poly\": \"x^2-x-1\"\n  }\n]\n[{\"coeffs\": [-2.0, 0, 0, 1]},]",
        "```json\n// Three fields\n[\"x^2+1\", // Gauss\n\"x^2-x-1\", \"x^3-2\"]\n```",
        "```\n#1^2 + 1 & # Gauss\nRoot[-1 - # + #^2 &, 1]\n1//2*x^3 - 1 // pure\n```",
        "[2*x^2 + 2, x^2 - x - 1, x^3 - 2]",
        "{\"poly\": \"x^2+1\", \"ramps\": [2]}\n{\"Poly\": \"x^2-x-1\", \"prime\": 5}\n\"x^3-2\"",
        "{\n \"poly\": \"x^2+1\"\n}\n{\n \"poly\": \"x^2-x-1\"\n}\n{\"poly\": \"x^3-2\"}",
    ] {
        assert_eq!(discriminants(input, &[]), "1:-4 2:5 3:-108", "{input}");
    }
    for input in [
        "[1,0,1]\n[1,-1,-1]\n1 0 0 -2",
        "[\"1\",\"0\",\"1\"]\n1,-1,-1\n1,0,0,-2",
        "[[1,0,1],\n[1,-1,-1],[1,0,0,-2]]",
    ] {
        assert_eq!(discriminants(input, &["--coefficients", "descending"]), "1:-4 2:5 3:-108", "{input}");
    }
    for input in ["", "[]", " [\n] ", "# nothing", "id,poly\n"] {
        assert_eq!(discriminants(input, &[]), "", "{input}");
    }
}

#[test]
fn tables_are_read_as_spreadsheets_save_them() {
    for input in [
        &b"label,poly\na,x^2+1\n007,x^2-x-1\n"[..],
        b"\xef\xbb\xbf\"ID\";\"POLY\"\r\n\"a\";\"x^2+1\"\r\n;\r\n\"007\";\"x^2-x-1\"\r\n",
        b"\tPolynomial \t Label\n\tx^2+1\ta\n1\t x^2-x-1 \t007\t\t\n",
        b"sep=;\nMy fields;;\n;;\nid;poly;note\na;x^2+1;caf\xe9\n# a comment; or two\n007;x^2-x-1\n",
        b"Sheet1\nid,note,poly\na,\"two\nlines, \"\"quoted\"\"\",x^2+1\nid,note,poly\n=\"007\",,'x^2-x-1\n",
        b"label,coeffs,degree\na,\"[1.0, 0.0, 1.0]\",2\n007,[-1,-1,1],2\n",
        b"label, coefficients\na, \"1, 0, 1\"\n007,-1 -1 1\n",
        b"| label | poly |\n|---|--:|\n| a | x^2+1 |\n| 007 | x^2-x-1 |\n",
        b"# id\tpoly\na\tx^2+1\n007\tx^2-x-1\n",
        b"#,id,poly\n#1,a,x^2+1\n#2,\"=HYPERLINK(\"\"page\"\",\"\"007\"\")\",x^2-x-1\n",
    ] {
        assert_eq!(discriminants(input, &[]), "a:-4 007:5", "{}", String::from_utf8_lossy(input));
    }
    let utf16: Vec<u8> =
        "\u{feff}id\tpoly\r\né\tx²+1\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(discriminants(utf16, &[]), "é:-4");
}

#[test]
fn a_bad_row_costs_only_its_own_line() {
    for (input, expected) in [
        (&b"x^2+\nx^2+1\n(x+1)^2\n\xff\nx^3-2"[..], "1:error 2:-4 3:error 4:error 5:-108"),
        (b"id,poly\na,\nb,x^2+1,000\nc\nd,x^2+1", "a:error b:error c:error d:-4"),
        (b"id,poly\na,\"x^2+1\nb,x^3-2\nc,\"x^2+1\"\nd,\"x", "a:error b:-108 c:-4 d:error"),
        (b"id,poly,\na,x^2+1,000\nb,x^2+1,", "a:error b:-4"),
        (
            b"id,coeffs\na,1 0 -2\nb,\"[1.2E+11,0,1]\"\nc,\"[1.000,0,1]\"\nd,1 0 1",
            "a:error b:error c:error d:-4",
        ),
        (b"[\"x^2+\", null, {\"poly\": x}, 7, \"x^3-2\"]", "1:error 2:error 3:error 4:error 5:-108"),
        (b"[\n\"x^2+1,\n{\"poly\": \"x\",\n{\"poly\": [1},\n\"x^3-2\"\n]", "1:error 2:error 3:error 4:-108"),
        (b"[{\"poly\": \"x^2+1\"},", "1:-4 2:error"),
        (b"[x^2+1, x^3-2", "1:-4 2:error"),
    ] {
        assert_eq!(discriminants(input, &[]), expected, "{}", String::from_utf8_lossy(input));
    }
    run(&["batch", "--command", "disc"], "name,f\na,x^2+1").fails(2, "`poly` or `coeffs`");
    run(&["batch", "--command", "disc", "--hnf"], "x").fails(2, "disc has no flag --hnf");
    run(&["batch", "-p", "2"], "x").fails(2, "--command");
}

#[test]
fn flags_give_what_the_columns_do_not() {
    let table = "id,label,poly,P,generators\n1,a,x^2+1,,\n2,b,x^2+1,5.0,FALSE\n";
    let answers = run(&["batch", "--command", "decompose", "-p2", "--generators"], table).lines();
    for (found, (id, label, flags)) in
        answers.iter().zip([("1", "a", &["-p2", "--generators"][..]), ("2", "b", &["-p5"])])
    {
        let mut expected = answer(&[&["decompose", "x^2+1"], flags].concat());
        (expected["id"], expected["label"]) = (id.into(), label.into());
        assert_eq!(*found, expected);
    }
    assert_eq!(answers.len(), 2);
}

#[test]
fn requests_can_be_an_array() {
    let requests = json!([{"id": {"a": 1}, "command": "disc", "poly": "x^2+1"}, {"command": "irreducible", "poly": "x"}]);
    let answers = run(&["batch"], format!("{requests:#}")).lines();
    assert!(answers[0]["id"]["a"] == 1 && answers[0]["disc"] == "-4" && answers[1]["irreducible"] == true);
}

/// Each input has 60 MB, and the array has no line break.
#[test]
#[cfg(target_os = "linux")]
fn memory_does_not_grow_with_a_table() {
    let note = "a".repeat(20_000);
    for (head, row, tail) in [
        ("note,poly\n", format!("{note},x^2+1\n"), ""),
        ("[", format!(r#"{{"note": "{note}", "poly": "x^2+1"}},"#), "]"),
        ("", format!("x^2+1 # {note}\n"), ""),
    ] {
        let mut child = start(&["batch", "--command", "disc", "-j", "2"]);
        let (mut stdin, stdout) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
        let feeder = std::thread::spawn(move || {
            stdin.write_all(head.as_bytes()).unwrap();
            (0..3000).for_each(|_| stdin.write_all(row.as_bytes()).unwrap());
            stdin
        });
        assert_eq!(
            stdout.lines().take(3000).filter(|line| line.as_ref().unwrap().contains("-4")).count(),
            3000
        );
        let peak = peak_kilobytes(&child);
        child.stdin = feeder.join().ok();
        finish(child, tail.as_bytes()).success();
        assert!(peak < 30_000, "{peak} kB");
    }
}

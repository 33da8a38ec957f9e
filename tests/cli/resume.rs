//! `montes batch --output --resume`.

use std::fs;
use std::io::Write;
use std::time::Duration;

use crate::{assert_answers_requests, requests, run, scratch, start};

#[test]
fn a_killed_run_is_continued() {
    let (path, input) = (scratch("killed.jsonl"), requests(3000));
    let arguments = ["batch", "--output", &path, "--resume"];
    for lines in [700, 2000] {
        let mut child = start(&arguments);
        child.stdin.as_mut().unwrap().write_all(requests(lines).as_bytes()).unwrap();
        while fs::read_to_string(&path).map_or(0, |text| text.lines().count()) < lines - 500 {
            assert!(child.try_wait().unwrap().is_none());
            std::thread::sleep(Duration::from_millis(1));
        }
        run(&arguments, &input).fails(1, "another run");
        child.kill().unwrap();
        child.wait().unwrap();
    }
    run(&arguments, &input).success();
    assert_answers_requests(&fs::read_to_string(&path).unwrap(), 3000);
}

#[test]
fn an_output_cut_anywhere_is_completed() {
    let (path, input) = (scratch("torn.jsonl"), format!("{}\nbad line\n{}", requests(1), requests(2)));
    run(&["batch", "-o", &path], &input).with_errors(1).success();
    let whole = fs::read(&path).unwrap();
    for cut in (0..=whole.len())
        .filter(|&cut| cut % 7 == 0 || whole[cut - 1..].iter().take(2).any(|&byte| byte == b'\n'))
    {
        let zeros = vec![0; if cut < whole.len() { cut % 3 } else { 0 }];
        fs::write(&path, [&whole[..cut], &zeros].concat()).unwrap();
        assert_eq!(run(&["batch", "-o", &path, "--resume"], &input).status, Some(0));
        assert_eq!(fs::read(&path).unwrap(), whole, "{cut}");
    }
}

/// The stamp is FNV-1a, computed apart from the program. Every later release must accept this file.
#[test]
fn stored_answers_are_kept_and_not_computed_again() {
    let (path, stored) =
        (scratch("stored.jsonl"), "{\"id\":0,\"stamp\":\"1:8d0c07cd737609da\",\"index\":0,\"mine\":true}\n");
    fs::write(&path, stored).unwrap();
    run(&["batch", "-o", &path, "--resume"], requests(2).replace('\n', "\r\n")).success();
    let output = fs::read_to_string(&path).unwrap();
    assert!(output.starts_with(stored));
    assert_answers_requests(&output, 2);
}

#[test]
fn a_file_that_does_not_belong_is_left_alone() {
    let path = scratch("foreign.jsonl");
    run(&["batch", "-o", &path], requests(3)).success();
    let answers = fs::read_to_string(&path).unwrap();
    for (content, input, flags, cause) in [
        (answers.as_str(), requests(3), &[][..], "add --resume"),
        (&answers, requests(2), &["--resume"], "line 3 has no request"),
        (&answers, requests(3).replace("4^1", "4^7"), &["--resume"], "line 2 answers another"),
        (&answers, requests(3), &["--resume", "--coefficients", "ascending"], "line 1 answers another"),
        (&answers.replacen("}]}", "", 1), requests(3), &["--resume"], "line 1 is damaged"),
        (&requests(3), requests(3), &["--resume"], "line 1 answers another"),
        ("notes with no line break", requests(3), &["--resume"], "line 1 answers another"),
    ] {
        fs::write(&path, content).unwrap();
        run(&[&["batch", "-o", &path], flags].concat(), input).fails(2, cause);
        assert_eq!(fs::read_to_string(&path).unwrap(), content);
    }
}

/// Each input is beside the output that the first release to read its form wrote for it.
#[test]
fn stored_outputs_of_every_form_are_continued() {
    let table = ["--command", "decompose", "-p", "2,3", "--generators"];
    for (name, flags) in
        [("requests.jsonl", &[][..]), ("table.csv", &table), ("list.txt", &table), ("array.json", &table)]
    {
        let input = format!("{}/tests/cli/stored/{name}", env!("CARGO_MANIFEST_DIR"));
        let (path, stored) = (scratch("release.jsonl"), fs::read_to_string(format!("{input}.out")).unwrap());
        let arguments = [&["batch", &input, "-o", &path, "--resume"], flags].concat();
        for kept in [&stored[..], &stored[..stored.len() - 9]] {
            fs::write(&path, kept).unwrap();
            run(&arguments, "").success();
            assert_eq!(fs::read_to_string(&path).unwrap(), stored, "{name}");
        }
    }
}

#[test]
fn a_table_is_continued_only_with_the_same_question() {
    let (path, table) = (scratch("table.jsonl"), "label,poly\na,x^2+1\nb,x^2+2\n");
    let batch = |flags: &[&str], input| {
        run(&[&["batch", "-o", &path, "--resume", "--command"], flags].concat(), input)
    };
    batch(&["decompose", "-p", "2"], table).success();
    batch(&["decompose", "-p", "3"], table).fails(2, "line 1 answers another");
    batch(&["factor", "-p", "2"], table).fails(2, "line 1 answers another");
    batch(&["decompose", "-p", "2", "-j", "1"], "Label;Note;Poly\na;new;x^2+1\nb;;x^2+2\nc;;x^2+3").success();
    assert_eq!(fs::read_to_string(&path).unwrap().lines().count(), 3);
}

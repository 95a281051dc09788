//! `arden match`

use crate::harness::{DIV3, Folder, arden};

#[test]
fn the_first_word_may_be_empty() {
    let output = arden(&["match", "-e", r#"regex("a*")"#, ""]).ok();
    assert_eq!(output, "accept\t\n");
}

#[test]
fn judges_words() {
    assert_eq!(arden(&["match", "div3.dfa", "110", ""]).ok(), "accept\t110\naccept\t\n");
    assert_eq!(
        arden(&["match", "div3.dfa", "1x", "0"]).no(),
        "reject\t1x\tunexpected 'x' at byte 1: expected '0' or '1'\naccept\t0\n"
    );
}

#[test]
fn judges_lines() {
    let run = Folder::new().feed(&["match", "div3.dfa"], b"11\r\n\n\xff\n0");
    let verdicts: Vec<_> = run.no().lines().map(|line| line[..6].to_owned()).collect();
    assert_eq!(verdicts, ["accept", "accept", "reject", "accept"]);
}

#[test]
fn says_what_is_wrong_first_with_a_line_that_is_not_utf8() {
    let reasons = |expression, lines| -> Vec<String> {
        let run = Folder::new().feed(&["match", "-e", expression], lines);
        run.no().lines().map(|line| line.rsplit('\t').next().unwrap().to_owned()).collect()
    };
    assert_eq!(
        reasons(r#"regex("a*")"#, b"aa\xff\nab\xff"),
        [
            "invalid UTF-8 at byte 2",
            "unexpected 'b' at byte 1: expected 'a' or the end of the input"
        ]
    );
    assert_eq!(
        reasons(r#"regex(r"(?-u)\xFF{2}")"#, b"\xff\xfe"),
        ["unexpected 0xFE at byte 1: expected 0xFF"]
    );
}

#[test]
fn an_expression_leaves_every_argument_a_word() {
    assert_eq!(
        arden(&["match", "-e", r#"regex("-?a")"#, "--", "a", "-a"]).ok(),
        "accept\ta\naccept\t-a\n"
    );
}

#[test]
fn standard_input_serves_once() {
    assert_eq!(Folder::new().feed(&["match", "-", "11"], DIV3.as_bytes()).ok(), "accept\t11\n");
    Folder::new().feed(&["match", "-"], DIV3.as_bytes()).fails_with(&["standard input"]);
}

#[test]
fn shows_the_reason_if_the_failed_condition_has_one() {
    let rule = r#"len(2..=200_000) & regex("a*")"#;
    let run = Folder::new().feed(&["match", "-e", rule], b"a\nab\nb\xffaa\naa");
    let reasons: Vec<_> =
        run.no().lines().map(|line| line.split('\t').nth(2).map(str::to_owned)).collect();
    assert_eq!(
        Vec::from_iter(reasons.iter().map(Option::as_deref)),
        [
            Some("must have at least 2 characters"),
            Some("unexpected 'b' at byte 1: expected 'a'"),
            Some("invalid UTF-8 at byte 1"),
            None
        ]
    );
}

#[test]
fn a_word_may_be_a_list_of_events() {
    let item = "dfa F { alphabet Open = 'o', Close = 'c'; start A; accept A; \
                A { Open => B } B { Close => A } }";
    let words = ["[Open, Close]", "[]", "oc", "[Close]", "[Shut]"];
    let run = Folder::new().with("f.dfa", item).run(&[&["match", "f.dfa"], &words[..]].concat());
    let verdicts: Vec<_> = run.stdout.lines().map(|line| &line[..6]).collect();
    assert_eq!(verdicts, ["accept", "accept", "accept", "reject", "reject"]);
}

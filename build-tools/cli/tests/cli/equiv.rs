//! `arden equiv`

use crate::harness::{Folder, arden};

#[test]
fn against_a_regex() {
    assert_eq!(arden(&["equiv", "div3.dfa", "--regex", "^(0|11|10(1|00)*01)*$"]).ok(), "equal\n");
    assert_eq!(
        arden(&["equiv", "div3.dfa", "--regex", "(0|11)*"]).no(),
        "different: `Div3` in div3.dfa accepts \"1001\", but the regex does not\n"
    );
}

#[test]
fn a_regex_may_hold_anything() {
    for (expr, regex) in [(r##""a\"#""##, "a\"#"), (r#""-\r""#, "-\r"), ("\"\"", "")] {
        assert_eq!(arden(&["equiv", "-e", expr, "--regex", regex]).ok(), "equal\n", "{regex}");
    }
    arden(&["equiv", "div3.dfa", "--regex", "0(?!1)"]).fails_with(&["lookaround", "!starts_with"]);
}

#[test]
fn against_a_file() {
    let folder =
        Folder::new().with("two.dfa", r#"lang Div3 = "0".star(); lang Zeros = regex("0*");"#);
    assert!(
        folder.run(&["equiv", "two.dfa", "div3.dfa", "--name", "Zeros"]).no().contains("\"11\"")
    );
    assert!(
        folder.run(&["equiv", "div3.dfa", "two.dfa"]).no().contains("`Div3` in two.dfa does not")
    );
    folder.run(&["equiv", "two.dfa", "two.dfa", "--name", "Div3", "--other-name", "Zeros"]).ok();
    folder
        .run(&["equiv", "-e", "'0'.star()", "two.dfa"])
        .fails_with(&["--other-name", "Div3, Zeros"]);
    folder.run(&["equiv", "div3.dfa"]).fails_with(&["--regex"]);
}

#[test]
fn characters_compare_with_bytes_as_utf8() {
    assert_eq!(arden(&["equiv", "-e", r#"b"\xc3\xa9""#, "--regex", "é"]).ok(), "equal\n");
    assert!(arden(&["equiv", "-e", r#"b"\xe9""#, "--regex", "é"]).no().contains(r#"b"\xe9""#));
}

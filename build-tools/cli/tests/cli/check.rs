//! `arden check`

use crate::harness::{DIV3, Folder};

#[test]
fn searches_directories() {
    let folder =
        Folder::new().with("a/b/two.dfa", "lang A = 'a'; lang B = 'b';").with("a/one.DFA", DIV3);
    let listed = folder.with("a/notes.txt", "?").run(&["check", "a"]).ok().replace('\\', "/");
    assert_eq!(listed, "a/b/two.dfa: 2 items proven\na/one.DFA: 1 item proven\n");
}

#[test]
fn a_failed_assertion_is_a_no() {
    let run = Folder::new()
        .with("a.dfa", format!("{DIV3}assert Div3 <= regex(\"0*\");"))
        .run(&["check", "a.dfa"]);
    assert_eq!(run.code, 1);
    insta::assert_snapshot!(run.stderr, @r#"
    error: assertion failed: `Div3` accepts "11", but the right side does not
     --> a.dfa:9:8
      |
    9 | assert Div3 <= regex("0*");
      |        ^^^^^^^^^^^^^^^^^^^
    "#);
}

#[test]
fn every_file_is_checked_after_an_error() {
    let folder = Folder::new().with("a.dfa", "dfa A {}").with("b.dfa", "lang B = C;");
    let run = folder.run(&["check", "a.dfa", "missing.dfa", "b.dfa", "div3.dfa"]);
    assert_eq!((run.code, &*run.stdout), (2, "div3.dfa: 1 item proven\n"));
    for part in ["no start state", "cannot read missing.dfa", "unknown item `C`", "3 of 4"] {
        assert!(run.stderr.contains(part), "{run:#?}");
    }
}

#[test]
fn warnings_pass_unless_denied() {
    let folder = Folder::new().with("a.dfa", "lang A = 'a' & 'b';");
    let run = folder.run(&["check", "a.dfa"]);
    assert!(run.code == 0 && run.stderr.starts_with("warning: `A` accepts nothing"), "{run:#?}");
    folder.run(&["check", "a.dfa", "--deny-warnings"]).no();
}

#[test]
fn a_directory_without_automata_does_not_pass() {
    Folder::new().with("docs/readme.txt", "").run(&["check", "docs"]).fails_with(&["docs has no"]);
}

//! `arden regex` and `arden compare`

use crate::harness::{Folder, arden};

#[test]
fn prints_one_line() {
    assert_eq!(arden(&["regex", "div3.dfa"]).ok(), "^(0|1(01*0)*1)*$\n");
    assert_eq!(arden(&["regex", "div3.dfa", "--bare"]).ok(), "(0|1(01*0)*1)*\n");
    assert_eq!(arden(&["regex", "-e", r#""a\n" | "bc""#]).ok(), "^(a\\n|bc)$\n");
}

#[test]
fn the_order_shows_without_simplifying() {
    let regex =
        |order| arden(&["regex", "div3.dfa", "--bare", "--no-simplify", "--order", order]).ok();
    assert_eq!(regex("r2,r1"), "(0|1(01*0)*1)*\n");
    assert_eq!(regex("r1, r2"), "(0|11|10(00|1)*01)*\n");
}

#[test]
fn a_bad_order_is_refused() {
    arden(&["regex", "div3.dfa", "--order", "r2,r7"]).fails_with(&["`r7`", "r0, r1, r2"]);
    arden(&["regex", "div3.dfa", "--order", "r2,r2"]).fails_with(&["`r2` twice"]);
    arden(&["regex", "div3.dfa", "--order", "r2", "--method", "weight"])
        .fails_with(&["`weight` chooses"]);
}

#[test]
fn flags_win_over_attributes() {
    let folder = Folder::new()
        .with("a.dfa", format!("#[dfa(method = \"eliminate\")] {}", crate::harness::DIV3));
    assert_eq!(
        folder.run(&["regex", "a.dfa"]).ok(),
        arden(&["regex", "div3.dfa", "--method", "eliminate"]).ok()
    );
    assert_eq!(folder.run(&["regex", "a.dfa", "--method", "best"]).ok(), "^(0|1(01*0)*1)*$\n");
}

#[test]
fn an_order_that_backtracks_gets_a_warning() {
    let nfa = "nfa A { start p; accept p; p { 'a' => p, \"aa\" => p } }";
    let folder = Folder::new().with("a.dfa", nfa);
    let run = folder.run(&["regex", "a.dfa", "--no-simplify", "--order", "p"]);
    assert_eq!((run.code, &*run.stdout), (0, "^(aa|a)*$\n"));
    assert!(run.stderr.contains("exponential"), "{run:?}");
    assert_eq!(folder.run(&["regex", "a.dfa", "--method", "weight"]).ok(), "^a*$\n");
}

#[test]
fn limits_are_named() {
    arden(&["regex", "div3.dfa", "--max-regex-len", "5"])
        .fails_with(&["max_regex_len", "regex = false"]);
    arden(&["regex", "-e", r#"regex("a{9}")"#, "--max-states", "5"]).fails_with(&["max_states"]);
}

#[test]
fn compare_lists_every_method() {
    insta::assert_snapshot!(arden(&["compare", "div3.dfa"]).ok(), @r"
    method      length  regex
    closure         35  (0|11)*(10(0(10*1)*0|1)*01(0|11)*)?
    brzozowski      14  (0|1(01*0)*1)*
    arden           14  (0|1(01*0)*1)*
    reverse         14  (0|1(01*0)*1)*
    eliminate       35  (0|11)*(10(0(10*1)*0|1)*01(0|11)*)?
    weight          14  (0|1(01*0)*1)*
    bridge          14  (0|1(01*0)*1)*
    cycles          14  (0|1(01*0)*1)*
    exhaustive      14  (0|1(01*0)*1)*
    best            14  (0|1(01*0)*1)*
    ");
}

#[test]
fn compare_goes_on_after_a_refusal() {
    let table = arden(&["compare", "-e", r#""abcdefghij""#]).ok();
    assert!(table.contains("exhaustive       -  (11 states have too many orders"), "{table}");
    assert!(table.ends_with("best            10  abcdefghij\n"), "{table}");
}

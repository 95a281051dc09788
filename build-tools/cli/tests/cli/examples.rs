//! `arden examples`

use crate::harness::arden;

#[test]
fn shortest_first() {
    assert_eq!(arden(&["examples", "div3.dfa", "-n", "4"]).ok(), "\"\"\n\"0\"\n\"00\"\n\"11\"\n");
    assert_eq!(arden(&["examples", "-e", r#""a\n" | "b""#]).ok(), "\"b\"\n\"a\\n\"\n");
}

#[test]
fn rejected_words_keep_to_the_alphabet() {
    assert_eq!(
        arden(&["examples", "div3.dfa", "--rejected", "-n", "3"]).ok(),
        "\"1\"\n\"01\"\n\"10\"\n"
    );
    assert_eq!(arden(&["examples", "-e", r#"regex("(?s).*")"#, "--rejected"]).ok(), "");
}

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

#[test]
fn a_named_alphabet_gives_lists_of_events() {
    let door = "dfa Door { alphabet Open = 'o', Close = 'c'; start a; accept a; a { Open => b } b { Close => a } }";
    let folder = crate::harness::Folder::new().with("door.dfa", door);
    assert_eq!(folder.run(&["examples", "door.dfa", "-n", "2"]).ok(), "[]\n[Open, Close]\n");
    assert!(
        folder
            .run(&["equiv", "door.dfa", "--regex", "(oc)?"])
            .no()
            .contains("[Open, Close, Open, Close]")
    );
}

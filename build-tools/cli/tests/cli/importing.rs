//! Other tools' files, as every command takes them.

use crate::harness::{DIV3, Folder};

const TABLE: &str = "state,0,1\n->*r0,r0,r1\nr1,r2,r0\nr2,r1,r2\n";
const UNMARKED: &str = r#"digraph {
    "{a,b}" -> n1 [label=x]
    n1 -> n2 [label=y]
    n1 [label="mid way"]
}"#;
const COMMAS: &str = r#"<structure><type>fa</type>
<state id="0" name="q0"><initial/><final/></state>
<transition><from>0</from><to>0</to><read>a,b</read></transition>
</structure>"#;

#[test]
fn the_format_comes_from_the_flag_the_extension_or_the_text() {
    let folder = Folder::new().with("A.CSV", TABLE).with("a.txt", TABLE).with("a.dot", TABLE);
    assert_eq!(folder.run(&["equiv", "A.CSV", "div3.dfa"]).ok(), "equal\n");
    assert_eq!(folder.run(&["equiv", "div3.dfa", "a.txt"]).ok(), "equal\n");
    assert_eq!(
        folder.feed(&["equiv", "-", "div3.dfa", "--from", "csv"], TABLE.as_bytes()).ok(),
        "equal\n"
    );
    folder.run(&["regex", "a.dot"]).fails_with(&["expected `digraph`"]);
    assert_eq!(folder.run(&["regex", "a.dot", "--from", "csv"]).ok(), "^(0|1(01*0)*1)*$\n");
}

#[test]
fn errors_point_into_the_file_as_it_was_written() {
    let folder = Folder::new().with("a.jff", COMMAS).with("b.dot", UNMARKED);
    insta::assert_snapshot!(folder.run(&["regex", "a.jff"]).error(), @r#"
    error: the label `a,b` can be read in more than one way
     --> a.jff:3:43
      |
    3 | <transition><from>0</from><to>0</to><read>a,b</read></transition>
      |                                           ^^^
      |
      = help: say how to read the labels with `--labels literal|list|regex|textbook|events`:
                literal   the 3 characters `a,b` in a row
                list      `a` or `b`
                regex     a regex as in programming languages, where `|` means "or"
                textbook  a regex as in textbooks, where `+` means "or"
                events    the event `a` or the event `b`
    "#);
    assert_eq!(folder.run(&["regex", "a.jff", "--labels", "list"]).ok(), "^[ab]*$\n");
    folder.run(&["regex", "b.dot"]).fails_with(&["b.dot", "--start", "--accept", "`mid way`"]);
    let limited = ["regex", "a.jff", "--labels", "literal", "--max-states", "2"];
    folder.run(&limited).fails_with(&["a.jff", "--max-states"]);
}

#[test]
fn flags_take_states_as_the_file_names_them() {
    let folder = Folder::new().with("a.dot", UNMARKED);
    let marked = ["regex", "a.dot", "--start", "{a,b}", "--accept", "mid way,n2"];
    for order in ["mid way,{a,b}", "n1,a_b"] {
        assert_eq!(folder.run(&[&marked[..], &["--order", order]].concat()).ok(), "^xy?$\n");
    }
    folder.run(&["regex", "div3.dfa", "--start", "r1"]).fails_with(&["for imported files"]);
}

#[test]
fn with_two_files_flags_supply_only_what_is_missing() {
    let folder = Folder::new()
        .with("a.csv", TABLE.replace("->*", "").replace('r', "s"))
        .with("b.csv", TABLE);
    for other in ["b.csv", "div3.dfa"] {
        assert_eq!(
            folder.run(&["equiv", "a.csv", other, "--start", "s0", "--accept", "s0"]).ok(),
            "equal\n"
        );
    }
}

#[test]
fn the_characters_of_events_are_told() {
    let folder = Folder::new().with("a.csv", "state,open,close\n->*shut,ajar,\najar,,shut");
    let run = folder.run(&["regex", "a.csv", "--labels", "events"]);
    assert_eq!(run.stdout, "^(oc)*$\n");
    assert_eq!(run.stderr, "note: the events are close = 'c', open = 'o'\n");
}

#[test]
fn a_search_passes_over_other_graphs_and_tables() {
    let folder = Folder::new()
        .with("all/a.csv", TABLE)
        .with("all/b.JFF", COMMAS.replace("a,b", "a"))
        .with("all/c.dfa", DIV3)
        .with("all/d.gv", "digraph { p [root=true, peripheries=2]; p -> p [label=a] }")
        .with("all/crates.dot", "digraph { cli -> compiler }")
        .with("all/words.csv", "word,accepted\n110,yes\n10,no\n");
    assert_eq!(folder.run(&["check", "all"]).ok().lines().count(), 4);
    assert_eq!(folder.run(&["check", "all", "--from", "jff"]).ok().lines().count(), 1);
    let broken = folder.with("all/e.csv", TABLE.replace(",r2\n", ",r3\n")).run(&["check", "all"]);
    assert!(broken.code == 2 && broken.stderr.contains("`r3` has no row"), "{broken:?}");
}

#[test]
fn dfa_files_as_people_save_them() {
    let marked = format!("\u{FEFF}{}", DIV3.replace('\n', "\r\n"));
    let utf_16: Vec<_> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let commented = [b"/// Caf\xE9.\n// \xE9\n", DIV3.as_bytes()].concat();
    for bytes in [marked.into_bytes(), utf_16, commented] {
        assert_eq!(
            Folder::new().with("A.DFA", bytes).run(&["equiv", "A.DFA", "div3.dfa"]).ok(),
            "equal\n"
        );
    }
    let folder = Folder::new().with("a.dfa", b"lang A = '\xE9';");
    folder.run(&["regex", "a.dfa"]).fails_with(&["a.dfa:1:11", "not UTF-8", "--encoding"]);
    assert_eq!(folder.run(&["regex", "a.dfa", "--encoding", "latin1"]).ok(), "^é$\n");
}

#[test]
fn a_slip_in_a_name_is_a_warning_with_the_near_name() {
    let folder = Folder::new()
        .with("a.csv", "from,symbol,to\n->q0,a,Q1\nq1,b,*q2\n")
        .with("b.csv", "from,symbol,to\n->q0,a,Q1\nq0,b,q1\nq1,b,*q2\n");
    let run = folder.run(&["check", "a.csv", "--deny-warnings"]);
    assert_eq!(run.code, 1);
    for words in ["accepts nothing", "`q1` cannot be reached", "a.csv:3:1", "`q1` and `Q1`"] {
        assert!(run.stderr.contains(words), "{}", run.stderr);
    }
    assert!(folder.run(&["regex", "b.csv"]).stderr.contains("did you mean `q1`?"));
    assert_eq!(folder.run(&["check", "a.csv"]).code, 0);
}

#[test]
fn a_flag_names_the_sign_for_epsilon() {
    let folder = Folder::new().with("a.csv", "from,symbol,to\n->p,∈,q\nq,-,r\nr,a,*s\n");
    folder.run(&["regex", "a.csv"]).fails_with(&["--epsilon SIGN"]);
    assert_eq!(folder.run(&["regex", "a.csv", "--epsilon", "∈", "--epsilon", "-"]).ok(), "^a$\n");
}

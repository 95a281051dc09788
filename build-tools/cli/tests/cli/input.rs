//! What every command shares: finding the item, and ending well.

use std::io::Read;

use crate::harness::{DIV3, Folder, arden};

#[test]
fn reads_standard_input() {
    assert_eq!(Folder::new().feed(&["regex", "-"], DIV3.as_bytes()).ok(), "^(0|1(01*0)*1)*$\n");
}

#[test]
fn picks_an_item_by_name() {
    let folder = Folder::new().with("a.dfa", "let x = 'x'; lang First = x; lang Second = x + x;");
    assert_eq!(folder.run(&["regex", "a.dfa", "--name", "Second"]).ok(), "^xx$\n");
    folder.run(&["regex", "a.dfa"]).fails_with(&["2 items", "--name", "First, Second"]);
    folder.run(&["regex", "a.dfa", "--name", "Secnd"]).fails_with(&["did you mean `Second`?"]);
    folder.with("b.dfa", "// nothing").run(&["regex", "b.dfa"]).fails_with(&["no item"]);
}

#[test]
fn errors_show_the_place() {
    let folder = Folder::new().with("a.dfa", DIV3.replace("'1' => r2", "'1' => rr2"));
    insta::assert_snapshot!(folder.run(&["regex", "a.dfa"]).error(), @r"
    error: unknown state `rr2`
     --> a.dfa:7:28
      |
    7 |     r2 { '0' => r1, '1' => rr2 }
      |                            ^^^
      |
      = help: did you mean `r2`?
    ");
}

#[test]
fn bad_arguments_exit_with_two() {
    arden(&["regex"]).fails_with(&["FILE"]);
    arden(&["regex", "nowhere.dfa"]).fails_with(&["cannot read nowhere.dfa"]);
    arden(&["regex", "div3.dfa", "-e", "'a'"]).fails_with(&["only one of them"]);
    arden(&["regex", "div3.dfa", "--method", "wieght"]).fails_with(&["weight"]);
    arden(&["regex", "div3.dfa", "--dialect", "javascript"]).fails_with(&["is `ecmascript`"]);
}

#[test]
fn a_bare_digit_is_not_taken_for_a_byte() {
    let folder = Folder::new().with("a.dfa", "dfa A { start a; accept a; a { 1 => a } }");
    folder.run(&["regex", "a.dfa"]).fails_with(&["`'1'` for text, or `0x01` for bytes"]);
    arden(&["regex", "-e", "0..=9"]).fails_with(&["`'0'..='9'`", "`0x00..=0x09`"]);
    assert_eq!(arden(&["equiv", "-e", "0..=10", "--regex", r"^[\x00-\n]$"]).ok(), "equal\n");
}

#[test]
fn habits_from_rust_get_the_way_out() {
    arden(&["regex", "-e", "'a' && 'b'"]).fails_with(&["one `&` goes between"]);
    for call in ["arden::dfa!", "dfa!"] {
        let folder = Folder::new().with("a.dfa", format!("{call} {{ lang A = 'a'; }}"));
        folder.run(&["regex", "a.dfa"]).fails_with(&["write the items alone"]);
    }
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let folder = Folder::new();
    let mut child = folder.command(&["examples", "div3.dfa", "-n", "50000"]).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 3]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}

#[test]
fn a_closed_pipe_does_not_turn_a_no_into_a_yes() {
    let folder = Folder::new().with("false.dfa", "assert 'a' == 'b';");
    for args in [
        &["check", "div3.dfa", "false.dfa"][..],
        &["equiv", "div3.dfa", "--regex", "0"],
        &["generate", "div3.dfa", "--out", "out", "--check"],
        &["match", "div3.dfa", "0", "1"],
    ] {
        let (_, closed) = std::io::pipe().unwrap();
        let status = folder.command(args).stdout(closed).output().unwrap().status;
        assert_eq!(status.code(), Some(1), "{args:?}");
    }
}

#[test]
fn every_command_has_examples_and_completions() {
    let (help, completions) = (arden(&["--help"]).ok(), arden(&["completions", "bash"]).ok());
    let lines = help.lines().skip_while(|&line| line != "Commands:").skip(1);
    let listed = lines.take_while(|line| !line.is_empty()).filter(|line| !line.starts_with("   "));
    let commands: Vec<_> = listed.filter_map(|line| line.split_whitespace().next()).collect();
    assert!(commands.contains(&"regex"), "{help}");
    for command in commands.into_iter().filter(|&command| command != "help") {
        assert!(
            arden(&[command, "--help"]).ok().contains(&format!("Examples:\n  arden {command} ")),
            "{command}"
        );
        assert!(completions.contains(&format!("arden,{command})")), "{command}");
    }
}

//! `arden explain`

use std::io::Read;

use arden_automata::Method;

use crate::harness::{Folder, arden};

/// `b` and `d` are bridge states, and `x` and `y` are parallel parts between them.
const CHAIN: &str = "dfa Chain { start a; accept e;
    a { 'a' => b } b { 'x' => x, 'y' => y } x { '1' => d } y { '2' => d }
    d { 'd' => d, 'e' => e } e {} }";

fn explain(source: &str, flags: &[&str]) -> String {
    Folder::new().with("a.dfa", source).run(&[&["explain", "a.dfa"], flags].concat()).ok()
}

/// Asserts that `parts` come in this order, however they are wrapped and aligned.
#[track_caller]
fn assert_tells(text: &str, parts: &[&str]) {
    let flat = text.split_whitespace().collect::<Vec<_>>().join(" ");
    let mut rest = flat.as_str();
    for part in parts {
        rest =
            rest.split_once(part).unwrap_or_else(|| panic!("{part:?} is not next in:\n{text}")).1;
    }
}

/// A DFA that counts `a`s in a ring of `states`.
fn ring(states: usize) -> String {
    let rows = (0..states).map(|state| format!("{state} {{ 'a' => {} }}", (state + 1) % states));
    format!("dfa Ring {{ start 0; accept 0; {} }}", rows.collect::<String>())
}

#[test]
fn elimination_shows_weights_choices_and_edges() {
    insta::assert_snapshot!(arden(&["explain", "div3.dfa", "--method", "weight"]).ok());
}

#[test]
fn every_method_ends_with_the_regex_that_it_prints() {
    for method in Method::ALL.iter().map(|method| method.name()) {
        let regex = arden(&["regex", "div3.dfa", "--bare", "--method", method]).ok();
        let text = arden(&["explain", "div3.dfa", "--method", method]).ok();
        assert_tells(&text, &["1. The automaton", "3. ", ". The regex", regex.trim()]);
    }
}

#[test]
fn the_search_shows_its_rivals_its_winner_and_its_rewrite() {
    let text = arden(&["explain", "div3.dfa"]).ok();
    assert_tells(&text, &["Compare the starting points", "14 wins", "best order", "The regex"]);
    let text = arden(&["explain", "-e", r#"regex("(a|b)*abb")"#]).ok();
    assert_tells(&text, &["no state is removed", "before 9 (a|b)*abb", "after 8 [ab]*abb"]);
    let text = arden(&["explain", "-e", r#""""#]).ok();
    assert_tells(&text, &["The regex is empty"]);
}

#[test]
fn a_given_order_is_followed() {
    let text = arden(&["explain", "div3.dfa", "--order", "r1"]).ok();
    assert_tells(&text, &["r1 is next in the order given", "r0 → r2 1 0 10", "r0 was declared"]);
}

#[test]
fn bridges_and_chops_are_named() {
    let parts = [
        "The bridge states are b and d.",
        "Chop vertically",
        "b d x and y",
        "Chop horizontally",
        "1 b d x 2 b d y",
        "Remove x",
        "Remove y",
    ];
    assert_tells(&explain(CHAIN, &["--method", "bridge"]), &parts);
}

#[test]
fn circles_are_named_before_each_choice() {
    let text = arden(&["explain", "div3.dfa", "--method", "cycles"]).ok();
    assert_tells(&text, &["within {r0, r1, r2}", "Remove r2", "within {r0, r1}", "within {r0}"]);
    assert!(!text.contains("bridge"), "{text}");
}

#[test]
fn equations_are_solved_by_the_lemma() {
    let text = arden(&["explain", "div3.dfa", "--method", "brzozowski"]).ok();
    assert_tells(&text, &["⟨r0⟩ = 0 ⟨r0⟩ | 1 ⟨r1⟩ | ε", "Here A is 1, so: ⟨r2⟩ = 1*0 ⟨r1⟩"]);
    let text = arden(&["explain", "div3.dfa", "--method", "arden", "--dialect", "textbook"]).ok();
    assert_tells(&text, &["⟨r1⟩ = ⟨r0⟩ 1 + ⟨r2⟩ 0", "⟨r0⟩ = ⟨r0⟩ (0+1(01*0)*1) + ε"]);
    let text = explain(CHAIN, &["--method", "reverse"]);
    assert_tells(&text, &["S0 {e} S1 {d}", "L = ⟨S0⟩"]);
}

#[test]
fn the_closure_has_a_table_for_each_state() {
    let text = explain(&ring(2), &["--method", "closure"]);
    assert_tells(&text, &["0 ε a 1 a ε", "pass through 0", "pass through 1", "is R(0, 0)."]);
}

#[test]
fn a_grammar_has_item_sets_and_an_nfa_subsets() {
    let text = explain("grammar G { S -> 'a' S | 'b' S | 'a' A; A -> 'b' B; B -> 'b'; }", &[]);
    let first = "I0 S → • a S; S → • b S; S → • a A";
    assert_tells(&text, &[first, "B → b •", "5 sets, and the minimal DFA has 4 states"]);
    let text = explain("grammar G { S -> S 'b' | 'a'; }", &[]);
    assert_tells(&text, &["left-linear", "S → S • b"]);
    let text = explain("nfa N { start p; accept q; p { 'a' => p, 'a' => q } q {} }", &[]);
    assert_tells(&text, &["D0 {p} a → D1 start D1 {p, q} a → D1 accepts"]);
}

#[test]
fn the_empty_language_and_odd_names_are_told_by_every_method() {
    let source = "dfa A { start start; accept; start { 'a' => end } end {} }";
    for method in Method::ALL {
        assert_tells(&explain(source, &["--method", method.name()]), &["The regex"]);
    }
    assert_tells(&explain(source, &["--method", "weight"]), &["start′", "they are left out"]);
}

#[test]
fn the_page_is_self_contained_and_labels_stay_text() {
    let source = r#"nfa A { start p; accept q; p { "<script>&" => q } q {} }"#;
    let folder = Folder::new().with("a.dfa", source);
    assert_eq!(
        folder.run(&["explain", "a.dfa", "--method", "weight", "--html", "a.html"]).ok(),
        ""
    );
    let page = std::fs::read_to_string(folder.path("a.html")).unwrap();
    assert_eq!([page.matches("<section").count(), page.matches("<svg").count()], [8, 8]);
    assert!(page.contains("&lt;script&gt;"));
    for outside in ["<script", "src=", "<link", "url(", "@import"] {
        assert!(!page.contains(outside), "{outside}");
    }
    assert_eq!(folder.run(&["explain", "a.dfa", "--method", "weight", "--html", "-"]).ok(), page);
}

#[test]
fn only_a_large_diagram_has_close_ups() {
    let slides = |source: &str| {
        let folder = Folder::new().with("a.dfa", source);
        folder.run(&["explain", "a.dfa", "--method", "weight", "--html", "-"]).ok()
    };
    assert!(!slides(&ring(3)).contains("<figcaption>"));
    let chain = slides(r#"lang L = "abcdefghijklmnopqrstuvwxyz";"#);
    let part = |step: usize| {
        let slide = chain.split("<section").nth(step).unwrap();
        slide.split_once("<figcaption>").map(|(_, part)| part.matches("data-node").count())
    };
    // The automaton, its fresh ends, the choice of a state, and its removal.
    assert_eq!([1, 2, 3, 4].map(part), [None, Some(4), Some(3), Some(2)]);
}

#[test]
fn the_page_never_replaces_the_input() {
    arden(&["explain", "div3.dfa", "--html", "./div3.dfa"]).fails_with(&["names the input file"]);
}

#[test]
fn what_is_too_large_to_follow_is_refused_with_the_way_out() {
    let run = |source: &str, method| {
        let folder = Folder::new().with("a.dfa", source);
        let run = folder.run(&["explain", "a.dfa", "--method", method, "--html", "a.html"]);
        assert!(!folder.path("a.html").exists());
        run
    };
    run(&ring(51), "best").fails_with(&["51 states", "at most 50", "arden regex"]);
    run(&ring(13), "closure").fails_with(&["13 states", "at most 12"]);
    run(r#"lang L = regex("[ab]{9}a[ab]*");"#, "reverse").fails_with(&["reversal"]);
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let folder = Folder::new().with("a.dfa", ring(12));
    let mut child = folder.command(&["explain", "a.dfa", "--method", "closure"]).spawn().unwrap();
    drop(child.stdout.take());
    let mut stderr = String::new();
    child.stderr.take().unwrap().read_to_string(&mut stderr).unwrap();
    assert_eq!((child.wait().unwrap().code(), stderr.as_str()), (Some(0), ""));
}

//! What other programs need of the files that are written for them.

use std::collections::BTreeSet;

use arden_automata::{Automaton, Label, SymbolSet, Unit};
use arden_formats::{Machine, Target};

/// A path with these labels, from the start to the accepting state.
fn path(labels: impl IntoIterator<Item = Label>) -> Machine {
    let mut automaton = Automaton::new(Unit::Char);
    let mut last = automaton.add_state("q0");
    automaton.set_start(last);
    for label in labels {
        let next = automaton.add_state(format!("q{}", last + 1));
        automaton.add_edge(std::mem::replace(&mut last, next), label, next);
    }
    automaton.set_accepting(last);
    Machine::new("Path", automaton)
}

fn range(low: char, high: char) -> Label {
    SymbolSet::range(low, high).into()
}

/// Runs a file as JFLAP 7 does when it steps with closure: on UTF-16, with any `[` opening a range,
/// and with no closure after a range.
fn jflap_accepts(file: &str, word: &str) -> bool {
    let field = |line: &str, open: &str, close: char| {
        line.split_once(open).map_or("", |(_, rest)| rest.split(close).next().unwrap()).to_owned()
    };
    let edges = file.lines().filter(|line| line.contains("<transition>"));
    let edges: Vec<_> =
        edges.map(|line| ["<from>", "<read>", "<to>"].map(|tag| field(line, tag, '<'))).collect();
    let marked = |mark| field(file.lines().find(|line| line.contains(mark)).unwrap(), "id=\"", '"');
    let word: Vec<_> = word.encode_utf16().collect();
    let (mut open, mut seen) = (vec![(marked("<initial/>"), 0, true)], BTreeSet::new());
    while let Some((state, at, is_closed)) = open.pop() {
        seen.insert((state.clone(), at));
        for [_, label, to] in edges.iter().filter(|[from, ..]| *from == state) {
            let label: Vec<_> = label.encode_utf16().collect();
            if let Some(bracket) = label.iter().position(|&unit| unit == u16::from(b'[')) {
                let range = label[bracket + 1]..=label[bracket + 3];
                open.extend(
                    word.get(at).filter(|u| range.contains(u)).map(|_| (to.clone(), at + 1, false)),
                );
            } else if word[at..].starts_with(&label) && (is_closed || !label.is_empty()) {
                open.push((to.clone(), at + label.len(), true));
            }
        }
    }
    seen.contains(&(marked("<final/>"), word.len()))
}

#[test]
fn jflap_runs_brackets_ranges_and_emoji() {
    let cases = [
        (vec![range('Z', '\\')], "[", "]"),
        (vec!["([".into()], "([", "("),
        (vec![range('a', 'z'), Label::EPSILON, Label::EPSILON], "m", "M"),
        (vec![range('λ', 'λ'), Label::EPSILON, "x".into()], "λx", "x"),
        (vec![range('😀', '🙏')], "🙂", "🚀"),
    ];
    for (labels, accepted, rejected) in cases {
        let file = path(labels).write(Target::Jflap).unwrap();
        assert!(jflap_accepts(&file, accepted) && !jflap_accepts(&file, rejected), "{file}");
    }
    let error = path([range(' ', char::MAX)]).write(Target::Jflap).unwrap_err();
    assert!(error.message.contains("beyond U+FFFF"), "{error}");
}

#[test]
fn mermaid_takes_500_edges_with_the_start_arrow() {
    let warning = |count| {
        let chart = path(vec![range('a', 'a'); count]).write(Target::Mermaid).unwrap();
        Target::Mermaid.warning(&chart)
    };
    assert_eq!(warning(499), None);
    assert!(warning(500).unwrap().message.contains("501 edges"));
}

//! What the tests, fuzzers and benchmarks share.

pub mod backtracker;
pub mod corpus;
pub mod fuzz;
pub mod patterns;
pub mod probes;
pub mod rules;
pub mod split;
pub mod subject;

use arden_automata::{Automaton, Label, Symbol};
use arden_compiler::files::Source;
use arden_compiler::{Definition, Level, Overrides};

/// The last item of `text`, in `.dfa` syntax.
///
/// # Panics
///
/// If the text has an error.
pub fn definition(text: &str) -> Definition {
    let source = Source::new("test.dfa", text);
    let mut module = source.check(Overrides::default());
    let fine = module.diagnostics.iter().all(|diagnostic| diagnostic.level() == Level::Warning);
    assert!(fine, "{}", source.render(&module.diagnostics, false));
    module.definitions.pop().expect("the text has an item")
}

/// The item of one `lang` expression.
///
/// # Panics
///
/// If the expression has an error.
pub fn lang(expr: &str) -> Definition {
    definition(&format!("lang Expr = {expr};"))
}

/// Whether some path of `automaton` spells `word`. It shares no code with the engine.
pub fn interpret(automaton: &Automaton, word: &[Symbol]) -> bool {
    let states = automaton.states();
    let mut seen = vec![vec![false; states.len()]; word.len() + 1];
    let mut stack: Vec<_> =
        (0..states.len()).filter(|&s| states[s].start).map(|s| (0, s)).collect();
    while let Some((at, state)) = stack.pop() {
        if std::mem::replace(&mut seen[at][state], true) {
            continue;
        }
        for edge in automaton.edges().iter().filter(|edge| edge.from == state) {
            let read = match &edge.label {
                Label::Symbols(set) => {
                    word.get(at).filter(|&&symbol| set.contains(symbol)).map(|_| 1)
                }
                Label::Word(label) => word[at..].starts_with(label).then_some(label.len()),
            };
            stack.extend(read.map(|read| (at + read, edge.to)));
        }
    }
    states.iter().zip(&seen[word.len()]).any(|(state, &seen)| seen && state.accepting)
}

/// Every word over `alphabet` of up to `length` characters, shortest first.
pub fn words(alphabet: &str, length: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut done = 0;
    while words[done].chars().count() < length && !alphabet.is_empty() {
        let stem = words[done].clone();
        words.extend(alphabet.chars().map(|symbol| format!("{stem}{symbol}")));
        done += 1;
    }
    words
}

/// The Rust examples of the manual run as doctests.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../../README.md")]
    mod readme {}
    #[doc = include_str!("../../docs/build.md")]
    mod build {}
    #[doc = include_str!("../../docs/constraints.md")]
    mod constraints {}
    #[doc = include_str!("../../docs/patterns.md")]
    mod patterns {}
    #[doc = include_str!("../../docs/dialects.md")]
    mod dialects {}
    #[doc = include_str!("../../docs/items.md")]
    mod items {}
    #[doc = include_str!("../../docs/language.md")]
    mod language {}
    #[doc = include_str!("../../docs/matching.md")]
    mod matching {}
    #[doc = include_str!("../../docs/tutorial.md")]
    mod tutorial {}
    #[doc = include_str!("../../docs/valid.md")]
    mod valid {}
}

//! From a random item to its regexes, against the `regex` crate.

use arden_automata::{Dialect, Effort, Method, Symbol, Unit};
use arden_compiler::files::Source;
use arden_compiler::{Definition, Level};
use regex::bytes::Regex;

use super::choices::Choices;
use super::rules::Author;
use super::{LIMITS, unless_refused};
use crate::{interpret, probes, words};

/// Makes an item and its options of `data`. The item must mean what a plain interpreter says, and
/// so must its regex in the `regex` crate.
pub fn pipeline(data: &[u8]) -> bool {
    let choices = &mut Choices(data);
    let method = if choices.one_in(2) { choices.pick(Method::ALL) } else { Method::Best };
    let effort = choices.pick(&[Effort::Fast, Effort::Default]);
    let (unambiguous, simplify) = (choices.one_in(3), !choices.one_in(8));
    let kind = choices.below(5);
    let unit = if kind < 3 { choices.unit() } else { Unit::Char };
    let symbols = &choices.symbols(unit, 4);
    let mut author = Author { choices, unit, symbols };
    let expr = (kind >= 3).then(|| author.expression(4));
    let text = match (&expr, kind) {
        (Some(expr), _) => format!("lang A = {expr};"),
        (_, 0) => author.machine("dfa"),
        (_, 1) => author.machine("nfa"),
        _ => author.grammar(),
    };
    let context =
        format!("{method:?} {effort:?} unambiguous={unambiguous} simplify={simplify}\n{text}");

    let mut module = Source::new("fuzz.dfa", text).check(LIMITS);
    for error in module.diagnostics.iter().filter(|diagnostic| diagnostic.level() > Level::Warning)
    {
        assert!(error.message().contains("`max_states`"), "{}\n{context}", error.message());
    }
    let Some(item) = module.definitions.pop() else { return false };
    for word in words(&String::from_iter(symbols), 4) {
        let (chars, symbols): (Vec<_>, Vec<_>) = word.chars().map(|c| (c, Symbol::from(c))).unzip();
        let expected = expr
            .as_ref()
            .map_or_else(|| interpret(&item.automaton, &symbols), |expr| expr.has(&chars));
        assert_eq!(item.minimal().accepts(symbols), expected, "{word:?} in {context}");
    }
    let conversion = item.conversion().method(method).effort(effort);
    let converted = conversion.unambiguous(unambiguous).simplify(simplify).run();
    unless_refused(converted, &context)
        .is_some_and(|converted| agrees(&item, &converted.regex, &context))
}

/// Proves `regex` in every dialect, and runs it in the `regex` crate, unless that dialect refuses.
pub(super) fn agrees(item: &Definition, regex: &arden_automata::Regex, context: &str) -> bool {
    let prove = |dialect| regex.prove(dialect, item.written(), item.options.limits);
    for &dialect in Dialect::ALL {
        unless_refused(prove(dialect), &format!("{dialect:?} {regex} {context}"));
    }
    let Ok(proven) = prove(Dialect::Rust) else { return false };
    let probes = probes::words(item.minimal(), 20);
    for text in [proven.anchored, format!("^{}$", proven.embeddable)] {
        let regex = Regex::new(&text).unwrap_or_else(|error| panic!("{error}\n{context}"));
        for (word, expected) in &probes {
            assert_eq!(regex.is_match(word), *expected, "{text} on {word:?} for {context}");
        }
    }
    true
}

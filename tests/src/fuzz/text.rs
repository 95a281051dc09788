//! The readers, on any text.

use std::path::Path;

use arden_automata::{Dialect, Effort, Error, Limits, Pattern, Unit};
use arden_compiler::files::{CratePath, Format, Import, Labels, Source};
use arden_compiler::{Definition, Module};
use arden_formats::Target;
use regex::bytes::Regex;

use super::pipeline::agrees;
use super::{BUG, LIMITS, unless_refused};
use crate::probes;

/// Takes `data` as a `.dfa` file, all the way to Rust.
pub fn syntax(data: &[u8]) -> bool {
    let Some((source, mut module)) = read(data, Format::Dfa, None) else { return false };
    module.definitions.iter_mut().for_each(|item| item.options.effort = Effort::Fast);
    let output = module.compile();
    let shown = source.render(&output.diagnostics, false);
    assert!(!shown.contains(BUG), "{shown}");
    let rust = output.to_standalone(&CratePath::default(), "fuzz");
    // Only what passes through from the input can be at fault.
    assert!(
        rust.is_ok() || ["#", "pub"].iter().any(|mark| source.text().contains(mark)),
        "{rust:?}"
    );
    rust.is_ok() && !output.items.is_empty()
}

/// Imports `data`. Each notation that can say the result must read back as the same language.
pub fn import(format: Format, data: &[u8]) -> bool {
    let labels = Labels::ALL.get(data.len() % (2 * Labels::ALL.len())).copied();
    let Some((source, mut module)) = read(data, format, labels) else { return false };
    Format::sniff(source.text()).is_automaton(source.text());
    arden_formats::unsupported(source.text());
    source.render(&module.diagnostics, false);
    let Some(item) = module.definitions.first_mut() else { return false };
    for (target, format) in [
        (Target::Dfa, Format::Dfa),
        (Target::Grammar, Format::Dfa),
        (Target::Dot, Format::Dot),
        (Target::Jflap, Format::Jflap),
        (Target::Csv, Format::Csv),
        (Target::Mermaid, Format::Mermaid),
    ] {
        item.to_machine().write(target).iter().for_each(|text| reads_back(item, text, format));
    }
    item.options.regex = false;
    module.compile().to_standalone(&CratePath::default(), "fuzz").expect("names are made valid");
    true
}

fn reads_back(item: &Definition, text: &str, format: Format) {
    let (source, module) = read(text.as_bytes(), format, None).expect("it is UTF-8");
    let shown = source.render(&module.diagnostics, false);
    match module.definitions.first().map(Definition::minimal) {
        // Without a label, nothing says that an automaton reads bytes.
        Some(again) if again.symbols().is_empty() => {
            assert!(item.minimal().symbols().is_empty(), "{text}");
            assert_eq!(again.is_empty(), item.minimal().is_empty(), "{text}");
        }
        Some(again) => assert!(again == item.minimal(), "another language:\n{text}"),
        None => {
            assert!(shown.contains("max_states") || shown.contains("max-states"), "{shown}\n{text}")
        }
    }
}

/// Takes `data` as a regex, which must mean what it does to the `regex` crate, before and after
/// conversion.
pub fn regex(data: &[u8]) -> bool {
    let Ok(text) = str::from_utf8(data) else { return false };
    let source = Source::expression(format!("regex({text:?})"));
    let module = source.check(LIMITS);
    source.render(&module.diagnostics, false);
    let Some(item) = module.definitions.first() else { return false };
    // It may be too large for the crate, end in a comment, or have lookaround.
    let Ok(theirs) = Regex::new(&format!("^(?:{text})$")) else { return false };
    for (word, expected) in probes::words(item.minimal(), 20) {
        assert_eq!(theirs.is_match(&word), expected, "{text:?} on {word:?}");
    }
    assert!(item.minimal().unit() == Unit::Byte || !theirs.is_match(b"\xFF"), "{text:?}");
    let converted = unless_refused(item.conversion().effort(Effort::Fast).run(), text);
    converted.is_some_and(|converted| agrees(item, &converted.regex, text))
}

/// Takes the first two bytes as dialects, and the rest as a pattern in the first. Its translation to
/// the second must read back as the same language.
pub fn pattern(data: &[u8]) -> bool {
    let [from, to, text @ ..] = data else { return false };
    let [from, to] = [from, to].map(|&byte| Dialect::ALL[usize::from(byte) % Dialect::ALL.len()]);
    let Ok(text) = str::from_utf8(text) else { return false };
    let pattern = match Pattern::parse(text, from) {
        Ok(pattern) if pattern.unit() == Unit::Char => pattern,
        Err(Error::Syntax { span, .. }) if text.get(span.clone()).is_none() => {
            panic!("{text:?}: {span:?}")
        }
        _ => return false,
    };
    assert!(pattern.warnings().iter().all(|warning| text.get(warning.span.clone()).is_some()));
    let limits = LIMITS.apply(Limits::default());
    let Some(proven) = unless_refused(pattern.translate(to, limits), text) else { return false };
    let dfa = |pattern: &Pattern| pattern.lang(limits)?.dfa(limits).cloned();
    let again = Pattern::parse(&proven.search, to).expect("arden reads what it prints");
    let (Ok(ours), Ok(theirs)) = (dfa(&pattern), dfa(&again)) else { return false };
    assert!(ours == theirs, "{text:?} in {from:?} became {:?} in {to:?}", proven.search);
    true
}

fn read(data: &[u8], format: Format, labels: Option<Labels>) -> Option<(Source, Module)> {
    let import = Import { format: Some(format), labels, ..Import::default() };
    let source = Source::read(Path::new("fuzz"), data, &import).ok()?;
    let module = source.check(LIMITS);
    Some((source, module))
}

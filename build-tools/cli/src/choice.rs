//! Flags whose value is one of a few names.

use arden_automata::Dialect;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

/// Parses one of `all` by its name, and lists the names in `--help`.
pub(crate) fn choice<T: Copy + Send + Sync>(
    all: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.iter().map(|&value| name(value))).map(move |text| {
        *all.iter().find(|&&value| name(value) == text).expect("clap let only these names pass")
    })
}

/// Like [`choice`], except that clap would answer `javascript` by suggesting `java`.
pub(crate) fn dialect() -> impl TypedValueParser<Value = Dialect> {
    let names = Dialect::ALL.iter().map(|dialect| PossibleValue::new(dialect.name()));
    let aliases = ["javascript", "js"].map(|name| PossibleValue::new(name).hide(true));
    PossibleValuesParser::new(names.chain(aliases)).try_map(|text| {
        let found = Dialect::ALL.iter().copied().find(|dialect| dialect.name() == text);
        found.ok_or("JavaScript's dialect is `ecmascript`")
    })
}

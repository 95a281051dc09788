//! Comparing two languages, for `arden equiv` and the studio.

use arden_automata::{Dialect, Difference, Lang, Limits, Pattern, Result, Unit};

/// A shortest word that only one of the two accepts. Characters compare with bytes as their UTF-8.
pub fn difference(left: &Lang, right: &Lang, limits: Limits) -> Result<Option<Difference>> {
    if left.unit() != right.unit() {
        return difference(&left.to_bytes(limits)?, &right.to_bytes(limits)?, limits);
    }
    left.dfa(limits)?.difference(right.dfa(limits)?, limits)
}

/// `pattern` as the dialect's engine applies it to input in `unit`.
pub fn for_input(pattern: Pattern, dialect: Dialect, unit: Unit) -> Result<Pattern> {
    // Only `regex::bytes` searches through bytes for a pattern of characters.
    if unit == Unit::Byte && dialect == Dialect::Rust { pattern.to_bytes() } else { Ok(pattern) }
}

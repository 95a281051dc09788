//! Symbols, ranges and words in quotes, with Rust's escapes: `','`, `'!'-'/'`, `b'\xFF'`, `"a b"`.

use arden_automata::{Label, Symbol, SymbolSet, Unit};

use super::Choice;
use super::list::DASHES;

/// The meaning of `item`, if all of it is one of these.
pub(super) fn choice(item: &str) -> Option<Choice> {
    let (unit, word, rest) = literal(item)?;
    if rest.is_empty() {
        return Some(Choice::Plain((!word.is_empty()).then_some(unit), Label::Word(word)));
    }
    let end = DASHES.iter().find_map(|dash| rest.trim_start().strip_prefix(dash))?;
    let (other, high) = symbol(end.trim_start())?;
    match *word {
        [low] if other == unit && low <= high => {
            Some(Choice::Plain(Some(unit), SymbolSet::range(low, high).into()))
        }
        _ => None,
    }
}

/// The symbol that all of `text` is.
pub(in crate::read) fn symbol(text: &str) -> Option<(Unit, Symbol)> {
    match literal(text)? {
        (unit, word, "") if word.len() == 1 => Some((unit, word[0])),
        _ => None,
    }
}

/// The literal that `text` begins with, and what follows it.
fn literal(text: &str) -> Option<(Unit, Vec<Symbol>, &str)> {
    let (unit, text) = text.strip_prefix('b').map_or((Unit::Char, text), |rest| (Unit::Byte, rest));
    let mut chars = text.chars();
    let quote = chars.next().filter(|&c| c == '\'' || c == '"')?;
    let mut word = Vec::new();
    loop {
        word.push(match chars.next()? {
            c if c == quote => return Some((unit, word, chars.as_str())),
            '\\' => escape(&mut chars, unit)?,
            c if unit == Unit::Char || c.is_ascii() => c.into(),
            _ => return None,
        });
    }
}

fn escape(chars: &mut std::str::Chars<'_>, unit: Unit) -> Option<Symbol> {
    let hex = |digits: String| Symbol::from_str_radix(&digits, 16).ok();
    match chars.next()? {
        'n' => Some('\n'.into()),
        'r' => Some('\r'.into()),
        't' => Some('\t'.into()),
        '0' => Some(0),
        c @ ('\\' | '\'' | '"') => Some(c.into()),
        'x' => hex(chars.take(2).collect()),
        'u' if unit == Unit::Char && chars.next()? == '{' => {
            char::from_u32(hex(chars.take_while(|&c| c != '}').collect())?).map(Symbol::from)
        }
        _ => None,
    }
}

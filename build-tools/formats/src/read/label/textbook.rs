//! Regexes as textbooks write them: `(a + b)*abb + ε`.

use super::{is_epsilon, resembles_epsilon};
use crate::error::quote;
use crate::{Error, Result};

/// The same regex in the `regex` crate's syntax, whose parser then bounds its nesting.
///
/// Spaces mean nothing, and a backslash makes the next character a symbol.
pub(super) fn translate(label: &str) -> Result<String> {
    let fault = |what: String| {
        Error::new(format!("the label {} is not a textbook regex: {what}", quote(label))).help(
            "or write `+` for a union, `*` to repeat, `ε` for the empty word, and `\\` before an \
             operator that is meant as a symbol",
        )
    };
    let symbol = |c: char| format!("\\x{{{:X}}}", u32::from(c));
    let (mut regex, mut depth, mut has_operand) = (String::new(), 0_usize, false);
    let mut chars = label.chars();
    while let Some(c) = chars.next() {
        // What it becomes, whether it needs an operand before it, and whether it ends one.
        let (text, needs, gives) = match c {
            '+' | '|' | '∪' | ',' | '\n' => ("|".into(), true, false),
            _ if c.is_whitespace() => continue,
            '·' | '∘' | '⋅' | '•' => (String::new(), true, false),
            '*' | '∗' => ("{0,}".into(), true, true),
            '⁺' => ("{1,}".into(), true, true),
            '?' => ("{0,1}".into(), true, true),
            '^' => match chars.next() {
                Some('*') => ("{0,}".into(), true, true),
                Some('+') => ("{1,}".into(), true, true),
                _ => return Err(fault("`^` needs `*` or `+` after it".into())),
            },
            '(' => {
                depth += 1;
                ("(?:".into(), false, false)
            }
            ')' => {
                depth = depth
                    .checked_sub(1)
                    .ok_or_else(|| fault("a `)` has no matching `(`".into()))?;
                (")".into(), true, true)
            }
            '∅' | 'Ø' | 'φ' | 'ϕ' | 'Φ' => ("[a&&b]".into(), false, true),
            _ if is_epsilon(c) => ("(?:)".into(), false, true),
            '\\' => {
                (symbol(chars.next().ok_or_else(|| fault("it ends in `\\`".into()))?), false, true)
            }
            '!' | '.' | '[' | ']' | '{' | '}' | 'Σ' => {
                return Err(fault(format!("books differ on what `{c}` means")));
            }
            _ if resembles_epsilon(c) => return Err(fault(format!("`{c}` only looks like ε"))),
            _ => (symbol(c), false, true),
        };
        if needs && !has_operand {
            return Err(fault(format!("there is no operand before {}", quote(&c.to_string()))));
        }
        regex += &text;
        has_operand = gives;
    }
    match (depth, has_operand) {
        (0, true) => Ok(regex),
        (0, false) => Err(fault("there is no operand after its last operator".into())),
        _ => Err(fault("a `(` is never closed".into())),
    }
}

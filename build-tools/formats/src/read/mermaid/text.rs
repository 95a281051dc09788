//! The text that Mermaid shows for a label.

use crate::read::{entities, split};

/// Tags that only change how text looks.
const TAGS: [&str; 9] = ["b", "i", "em", "strong", "sub", "sup", "code", "tt", "u"];

/// `source` without markup, and with characters for its entity codes.
pub(super) fn shown(source: &str) -> String {
    let source = source.trim();
    let source = split::inside(source, &[('`', '`')]).unwrap_or(source);
    // Mathematics is between pairs of dollars.
    let maths = source.strip_prefix("$$").and_then(|text| text.strip_suffix("$$"));
    let mut rest = maths.filter(|text| !text.is_empty()).unwrap_or(source);
    let mut text = String::new();
    while let Some(c) = rest.chars().next() {
        let (replacement, length) = markup(rest).unwrap_or_else(|| (c.into(), c.len_utf8()));
        text += &replacement;
        rest = &rest[length..];
    }
    text
}

/// The length of the entity code, such as `#59;` or `&lt;`, that `text` begins with.
pub(super) fn entity_length(text: &str) -> Option<usize> {
    let after = text.strip_prefix("&#").or_else(|| text.strip_prefix(['#', '&']))?;
    let name = after.bytes().take(12).take_while(u8::is_ascii_alphanumeric).count();
    (name > 0 && after[name..].starts_with(';')).then(|| text.len() - after.len() + name + 1)
}

/// What the tag or the entity code at the start of `text` shows, and its length.
fn markup(text: &str) -> Option<(String, usize)> {
    if let Some(after) = text.strip_prefix('<') {
        let length = after.bytes().take(10).position(|byte| byte == b'>')?;
        let name = after[..length].trim_matches(['/', ' ']).to_ascii_lowercase();
        let shown = if name == "br" { Some("\n") } else { TAGS.contains(&&*name).then_some("") };
        return Some((shown?.to_owned(), length + 2));
    }
    let code = &text[..entity_length(text)?];
    let reference = match code.strip_prefix('#') {
        Some(name) if name.starts_with(|c: char| c.is_ascii_digit()) => format!("&#{name}"),
        Some(name) => format!("&{name}"),
        None => code.to_owned(),
    };
    Some((entities::decode(&reference).0.into_owned(), code.len()))
}

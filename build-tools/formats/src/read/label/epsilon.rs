//! The ways to write ε: the usual ones, signs that only look like it, and a file's own.

use std::borrow::Cow;

use arden_automata::{Hint, Setting};

use super::{Labels, Reader, SEPARATORS, only_char};
use crate::read::split;

/// ε and λ, and the letters that people type for them.
pub(super) fn is_epsilon(c: char) -> bool {
    "εϵɛ𝜀𝜖єԑλΛ𝜆".contains(c)
}

/// Signs that people pick for ε or λ by their looks, but that have a meaning of their own.
pub(super) fn resembles_epsilon(c: char) -> bool {
    "∈∊⋴϶ƐℇℰЄԐᵋꜫꞓ𝛆𝛜𝜺𝝐𝝴𝞊𝞮𝟄ƛɅᴧ𝛌𝝀𝝺𝞴".contains(c)
}

/// Whether `text` is ε, as a letter or spelled out.
pub(crate) fn names_epsilon(text: &str) -> bool {
    let word = split::inside(text, &[('<', '>'), ('$', '$')]).unwrap_or(text);
    // LaTeX writes `\epsilon`, and FAdo `@epsilon`.
    let word = word.strip_prefix(['\\', '@']).unwrap_or(word);
    let names = ["eps", "epsilon", "varepsilon", "lambda"];
    only_char(word).is_some_and(is_epsilon)
        || names.iter().any(|name| name.eq_ignore_ascii_case(word))
}

/// Offers to take `sign` for ε.
pub(in crate::read) fn offer(sign: &str) -> Hint {
    let hint = Hint::new(Setting::Epsilon, "if it stands for ε, say so");
    Hint { subject: Some(sign.into()), ..hint }
}

/// The offer for a label that has a sign like ε in it, or is blank.
pub(in crate::read) fn offer_for(label: &str) -> Option<Hint> {
    let sign = label.matches(resembles_epsilon).next();
    sign.or(Some(label).filter(|label| label.trim().is_empty())).map(offer)
}

impl Reader {
    /// `label` with `ε` in place of the file's own `signs` for it.
    ///
    /// A sign counts as a whole label, as an item of a list, and anywhere in a textbook regex. In
    /// quotes it stays a symbol.
    pub(in crate::read) fn with_epsilon<'a>(
        self,
        label: &'a str,
        signs: &[String],
    ) -> Cow<'a, str> {
        let is_sign = |text: &str| signs.iter().any(|sign| sign == text);
        if is_sign(label) || is_sign(label.trim()) {
            return "ε".into();
        }
        match self.labels {
            _ if signs.is_empty() => label.into(),
            Some(Labels::Textbook) => in_textbook(label, signs).into(),
            _ if !self.splits_lists() => label.into(),
            _ => {
                let braced = split::inside(label.trim(), &[('{', '}')])
                    .filter(|_| self.labels == Some(Labels::List));
                let items = split::items(braced.unwrap_or(label), SEPARATORS);
                if !items.iter().any(|item| is_sign(item)) {
                    return label.into();
                }
                let items = items.into_iter().map(|item| if is_sign(item) { "ε" } else { item });
                items.collect::<Vec<_>>().join(", ").into()
            }
        }
    }
}

fn in_textbook(label: &str, signs: &[String]) -> String {
    let (mut text, mut chars) = (String::new(), label.chars());
    loop {
        let mut signs = signs.iter().filter(|sign| !sign.trim().is_empty());
        if let Some(rest) = signs.find_map(|sign| chars.as_str().strip_prefix(sign)) {
            text.push('ε');
            chars = rest.chars();
            continue;
        }
        let Some(c) = chars.next() else { return text };
        text.push(c);
        // A backslash makes the next character a symbol.
        text.extend((c == '\\').then(|| chars.next()).flatten());
    }
}

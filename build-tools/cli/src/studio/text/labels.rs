//! Between a pattern in the text, `'a' | '0'..='9'`, and its caption on an arrow, `a, 0-9`.
//!
//! This goes token by token and not through sets of symbols, so `_` and classes stay as written.

use arden_automata::{Regex, Unit};
use proc_macro2::TokenTree;
use syn::Lit;

use super::tokens::{count_comments, extent, is_punct, lex, literal, name};
use crate::studio::api::Problem;

const MAX_CAPTION: usize = 1_000;

/// What the labels of one machine depend on.
pub(in crate::studio) struct Labels {
    events: Vec<String>,
    reads_bytes: bool,
}

impl Labels {
    pub(super) fn new<'a>(
        alphabet: &'a [TokenTree],
        labels: impl Iterator<Item = &'a TokenTree>,
    ) -> Self {
        let events = alphabet.windows(2).filter(|pair| is_punct(&pair[1], '='));
        let reads_bytes = alphabet.iter().chain(labels).find_map(|token| match literal(token)? {
            Lit::Str(text) if text.value().is_empty() => None,
            literal => Some(matches!(literal, Lit::Byte(_) | Lit::ByteStr(_) | Lit::Int(_))),
        });
        Self {
            events: events.filter_map(|pair| name(&pair[0])).collect(),
            reads_bytes: reads_bytes.unwrap_or(false),
        }
    }

    /// The caption of `pattern`, whose tokens are in `text`.
    pub(in crate::studio) fn caption(&self, text: &str, pattern: &[TokenTree]) -> String {
        let choices = pattern.split(|token| is_punct(token, '|')).filter(|own| !own.is_empty());
        let captions = choices.map(|tokens| {
            self.short(tokens).unwrap_or_else(|| text[extent(tokens)].replace('\n', " "))
        });
        captions.collect::<Vec<_>>().join(", ")
    }

    /// The caption of one choice, if that differs from its text.
    fn short(&self, tokens: &[TokenTree]) -> Option<String> {
        let symbol = |token| match literal(token)? {
            Lit::Char(c) => Some(c.value()),
            Lit::Byte(byte) if byte.value().is_ascii() => Some(byte.value().into()),
            _ => None,
        };
        match tokens {
            [TokenTree::Ident(ident)] if ident == "_" && !self.is_event("other") => {
                Some("other".into())
            }
            [token] => match literal(token)? {
                Lit::Str(word) if word.value().is_empty() => Some("ε".into()),
                // A bare digit would be read back as that character.
                Lit::Int(byte) => Some(format!("0x{:02X}", byte.base10_parse::<u8>().ok()?)),
                _ => symbol(token).filter(|&c| self.is_plain(c)).map(String::from),
            },
            [TokenTree::Ident(ident), TokenTree::Group(group)] if ident == "class" => {
                let Lit::Str(class) = literal(&group.stream().into_iter().next()?)? else {
                    return None;
                };
                Some(class.value()).filter(|class| is_class(class) && !class.contains('\n'))
            }
            [low, _, _, equals, high] if is_punct(equals, '=') => {
                let ends = [symbol(low)?, symbol(high)?];
                let [low, high] = ends;
                ends.iter().all(|end| end.is_alphanumeric()).then(|| format!("{low}-{high}"))
            }
            _ => None,
        }
    }

    /// The pattern that a typed caption stands for.
    pub(super) fn pattern(&self, caption: &str) -> Result<String, Problem> {
        if caption.len() > MAX_CAPTION {
            return Err(Problem::new("this label is too long").help("write it in the text"));
        }
        // A comma may be inside quotes or a class, so pieces join up until they make sense.
        let (mut choices, mut pending) = (Vec::new(), Vec::new());
        for piece in caption.split(',') {
            pending.push(piece);
            if let Some(choice) = self.choice(pending.join(",").trim()) {
                choices.push(choice);
                pending.clear();
            }
        }
        match pending.first().map(|piece| piece.trim()) {
            None => Ok(choices.join(" | ")),
            Some("") => Err(Problem::new("a symbol is missing")
                .help("write `eps` for ε, `','` for a comma, and `' '` for a space")),
            Some(piece) if self.events.is_empty() => {
                Err(Problem::new(format!("`{piece}` is not one symbol")).help(
                    "put commas between symbols, as in `a, b, 0-9`, or a word in quotes, as in `\"ab\"`",
                ))
            }
            Some(piece) => Err(Problem::new(format!("`{piece}` is no event"))
                .help(format!("the events are {}", self.events.join(", ")))),
        }
    }

    fn choice(&self, typed: &str) -> Option<String> {
        let quote = |c: char| match self.reads_bytes && c.is_ascii() {
            true => format!("b{c:?}"),
            false => format!("{c:?}"),
        };
        Some(match (typed, &typed.chars().collect::<Vec<_>>()[..]) {
            _ if self.is_event(typed) => typed.to_owned(),
            ("ε" | "λ" | "eps", _) => r#""""#.to_owned(),
            ("other" | "_", _) => "_".to_owned(),
            (_, &[c]) if self.is_plain(c) => quote(c),
            (_, &[low, '-', high]) if low.is_alphanumeric() && high.is_alphanumeric() => {
                format!("{}..={}", quote(low), quote(high))
            }
            _ if is_class(typed) && typed.contains('"') => format!("class({typed:?})"),
            _ if is_class(typed) => format!(r#"class(r"{typed}")"#),
            _ => is_pattern(typed).then(|| typed.to_owned())?,
        })
    }

    fn is_event(&self, name: &str) -> bool {
        self.events.iter().any(|event| event == name)
    }

    /// Whether `c` can stand for itself, without quotes.
    fn is_plain(&self, c: char) -> bool {
        let is_seen = !c.is_whitespace() && c.escape_debug().len() == 1;
        is_seen && !",_[ελ".contains(c) && !self.is_event(&c.to_string())
    }
}

/// Whether `typed` looks like `[a-c]` or `\d`, and is all of one.
fn is_class(typed: &str) -> bool {
    let is_escape = typed.len() > 1 && typed.starts_with('\\') && !typed.contains(',');
    is_escape || typed.starts_with('[') && Regex::parse_class(typed, Unit::Char).is_ok()
}

/// Whether `typed` is in the syntax of the text already. A bare number is not: `01` may be a word.
fn is_pattern(typed: &str) -> bool {
    let belongs = |token: &TokenTree| match token {
        TokenTree::Punct(punct) => ".=|".contains(punct.as_char()),
        TokenTree::Ident(ident) => ident == "class",
        TokenTree::Literal(_) | TokenTree::Group(_) => true,
    };
    (typed.contains(['\'', '"']) || typed.contains("0x") || typed.contains(".."))
        && lex(typed).is_some_and(|tokens| tokens.iter().all(belongs))
        && count_comments(typed) == 0
}

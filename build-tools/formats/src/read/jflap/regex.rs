//! JFLAP's regular expressions: `+` is a union, `*` repeats, and `!` is the empty word.
//!
//! The expression becomes the label of one arrow, in the textbook's notation.

use arden_automata::{Hint, HintValue, Setting};

use super::{only, typed_text};
use crate::error::quote;
use crate::read::drawing::{Caption, Drawing, State};
use crate::read::xml::Document;
use crate::read::{Labels, Options};
use crate::{Error, Result};

/// Signs that JFLAP takes for symbols, and its users mostly for operators.
const DOUBTFUL: &str = "|∪,?[]{}^\\Σ·∘⋅•∗⁺φϕΦ";

pub(super) fn read(document: &Document<'_>, options: &Options) -> Result<Drawing> {
    let root = document.root();
    let expression = only(document, root, "expression")?.filter(|e| !e.text.trim().is_empty());
    let expression = expression.ok_or_else(|| {
        Error::at(&root.tag, "the regular expression is empty").help("write `!` for the empty word")
    })?;
    let (text, span) = (typed_text(expression), expression.span.clone());
    let is_doubtful = |c: char| DOUBTFUL.contains(c) || c.is_whitespace();
    // People type `U` for `∪`. Beside other capitals it is more likely a letter.
    let has_typed_union = text.contains('U') && text.chars().all(|c| c == 'U' || !c.is_uppercase());
    let doubt = text.chars().find(|&c| is_doubtful(c) || c == 'U' && has_typed_union);
    // An option given for many files resolves an ambiguity, but does not override an expression
    // that is clearly in JFLAP's syntax.
    let chosen = options.labels.filter(|_| doubt.is_some() || !options.are_defaults);
    let (label, labels) = match (chosen, doubt) {
        (Some(Labels::Regex), _) => (text.to_owned(), Labels::Regex),
        (Some(Labels::Textbook), _) => {
            let union = if has_typed_union { "∪" } else { "U" };
            (text.replace('!', "ε").replace('U', union), Labels::Textbook)
        }
        (Some(Labels::Literal), _) | (_, None) => {
            let sign = |c: char| match c {
                '!' => "ε".to_owned(),
                // JFLAP writes this for the empty set when it converts an automaton.
                'ø' => "∅".to_owned(),
                _ if is_doubtful(c) || c == '.' => format!("\\{c}"),
                _ => c.to_string(),
            };
            // With brackets around it, a lone `*` is reported as an error instead of being read as
            // a symbol.
            let label: String = text.chars().map(sign).collect();
            (if label.len() == 1 { format!("({label})") } else { label }, Labels::Textbook)
        }
        (_, Some(sign)) => {
            let sign = quote(&sign.to_string());
            let message = format!("JFLAP treats {sign} as a symbol, which may not be intended");
            return Err(Error::at(&span, message).hint(readings(text)));
        }
    };
    let mut drawing =
        Drawing { labels: Some(labels), has_fixed_labels: true, ..Drawing::default() };
    drawing.states.push(State { name: "begin".into(), start: true, ..State::default() });
    drawing.states.push(State { name: "end".into(), accepting: true, ..State::default() });
    drawing.add_arrow(0, Caption::new(&label, span), 1)?;
    Ok(drawing)
}

fn readings(text: &str) -> Hint {
    let readings = [
        (Labels::Literal, "as in JFLAP, only `+`, `*`, `!` and brackets are operators"),
        (Labels::Textbook, "`|`, `∪` and `U` are unions too, and spaces are ignored"),
        (Labels::Regex, "it is a regex as in programming languages, where `+` means repetition"),
    ];
    let value = |(labels, meaning): (Labels, &str)| HintValue {
        name: labels.name().to_owned(),
        meaning: Some(meaning.to_owned()),
    };
    Hint {
        subject: Some(text.to_owned()),
        values: readings.map(value).into(),
        ..Hint::new(Setting::Labels, "say how to read the expression")
    }
}

//! What each way of reading labels would make of one label, for a user who has to choose.

use arden_automata::{Hint, HintValue, Label, Setting, Unit};

use super::{Choice, Labels, Reader};
use crate::error::quote;

/// The most choices of a label that a description lists.
const MAX_SHOWN: usize = 6;

impl Reader {
    /// The ways in which `text` can be read, each with what it would mean.
    pub(in crate::read) fn readings(self, text: &str) -> Hint {
        let reading = |&labels: &Labels| {
            let choices = Self { labels: Some(labels), ..self }.read(text).ok()?;
            let mut parts: Vec<_> =
                choices.iter().take(MAX_SHOWN).map(|choice| describe(choice, labels)).collect();
            parts.extend((choices.len() > MAX_SHOWN).then(|| "…".to_owned()));
            Some(HintValue { name: labels.name().into(), meaning: Some(parts.join(" or ")) })
        };
        Hint {
            subject: Some(text.into()),
            values: Labels::ALL.iter().filter_map(reading).collect(),
            ..Hint::new(Setting::Labels, "say how to read the labels")
        }
    }
}

fn describe(choice: &Choice, labels: Labels) -> String {
    let char_of = |&symbol| char::from_u32(symbol).unwrap_or(char::REPLACEMENT_CHARACTER);
    match choice {
        Choice::Event(name) => format!("the event {}", quote(name)),
        Choice::Plain(_, Label::Word(word)) => {
            let text = quote(&word.iter().map(char_of).collect::<String>());
            match word.len() {
                0 => "ε, which reads nothing".into(),
                1 => text,
                count => format!("the {count} characters {text} in a row"),
            }
        }
        Choice::Plain(unit, Label::Symbols(set)) => match set.as_single() {
            Some(symbol) => quote(&char_of(&symbol).to_string()),
            None => format!("one character of {}", quote(&set.pattern(unit.unwrap_or(Unit::Char)))),
        },
        Choice::Machine(_) if labels == Labels::Textbook => {
            "a regex as in textbooks, where `+` means \"or\"".into()
        }
        Choice::Machine(_) => "a regex as in programs, where `|` means \"or\"".into(),
    }
}

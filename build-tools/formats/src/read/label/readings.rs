//! What each way of reading labels would make of one label, for a user who has to choose.

use arden_automata::{Hint, HintValue, Label, Setting};

use super::{Choice, Labels, Reader};
use crate::error::quote;

/// The most choices of a label that a description lists.
const MAX_SHOWN: usize = 6;

impl Reader {
    /// The ways in which `text` can be read, each with what it would mean.
    pub(in crate::read) fn readings(self, text: &str) -> Hint {
        let reading = |&labels: &Labels| {
            let choices = Self { labels: Some(labels), ..self }.read(text).ok()?;
            let meaning = any_of(choices.iter().map(|choice| describe(choice, labels)));
            Some(HintValue { name: labels.name().into(), meaning: Some(meaning) })
        };
        Hint {
            subject: Some(text.into()),
            values: Labels::ALL.iter().filter_map(reading).collect(),
            ..Hint::new(Setting::Labels, "say how to read the labels")
        }
    }

    /// Only the modes that read `text` literally, for a user who wants to override a warning.
    pub(in crate::read) fn readings_as_written(self, text: &str, action: &'static str) -> Hint {
        let mut hint = Hint { action, ..self.readings(text) };
        let kept = [Labels::Literal, Labels::Events].map(Labels::name);
        hint.values.retain(|value| kept.contains(&&*value.name));
        hint
    }
}

fn any_of(mut parts: impl Iterator<Item = String>) -> String {
    let shown: Vec<_> = parts.by_ref().take(MAX_SHOWN).collect();
    shown.join(" or ") + if parts.next().is_some() { " or …" } else { "" }
}

fn describe(choice: &Choice, labels: Labels) -> String {
    let char_of = |symbol| char::from_u32(symbol).unwrap_or(char::REPLACEMENT_CHARACTER);
    match choice {
        Choice::Event(name) => format!("the event {}", quote(name)),
        Choice::Plain(_, Label::Word(word)) => {
            let text = quote(&word.iter().copied().map(char_of).collect::<String>());
            match word.len() {
                0 => "ε, which reads nothing".into(),
                1 => text,
                count => format!("the {count} characters {text} in a row"),
            }
        }
        Choice::Plain(_, Label::Symbols(set)) => {
            let symbol = |symbol| quote(&char_of(symbol).to_string());
            let ranges = set.ranges().iter().map(|&(low, high)| match high - low {
                0 => symbol(low),
                1 => format!("{} or {}", symbol(low), symbol(high)),
                _ => format!("one of {} to {}", symbol(low), symbol(high)),
            });
            if set.is_empty() { "no word at all".into() } else { any_of(ranges) }
        }
        Choice::Machine(_) if labels == Labels::Textbook => {
            "a regex as in textbooks, where `+` means \"or\"".into()
        }
        Choice::Machine(_) => "a regex as in programming languages, where `|` means \"or\"".into(),
    }
}

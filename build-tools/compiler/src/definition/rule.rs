//! An item's language as the conditions that its author joined with `&` and `-`.

use std::cell::Cell;
use std::rc::Rc;

use arden_automata::{Condition, Lang, Lengths, Limits, Result, Symbol, Test, Unit};

use crate::Diagnostic;
use crate::diagnostic::Site;

/// A language, and the conditions that it is made of.
#[derive(Clone)]
pub(crate) struct Rule {
    pub unit: Unit,
    /// The error says that the conditions together are past the limits.
    pub whole: Result<Lang, Diagnostic>,
    /// In the author's order.
    pub conditions: Vec<Condition>,
    /// For each condition, what to tell someone whose input fails it.
    pub messages: Vec<Option<Rc<Message>>>,
}

pub(crate) struct Message {
    pub text: String,
    /// Where the author wrote it. `None` for that of a `len` or an `int`.
    pub site: Option<Site>,
    pub progress: Cell<Progress>,
}

/// How much is known about whether a message can be shown.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Progress {
    Written,
    /// An expression names its `let`.
    Named,
    /// It belongs to a condition of some item.
    InCondition,
    /// Some input makes that item show it.
    Shown,
}

impl Message {
    pub(crate) fn new(text: String, site: Option<Site>) -> Rc<Self> {
        Rc::new(Self { text, site, progress: Cell::new(Progress::Written) })
    }

    pub(crate) fn advance(&self, progress: Progress) {
        self.progress.update(|known| known.max(progress));
    }
}

impl From<Lang> for Rule {
    fn from(lang: Lang) -> Self {
        Self::new(lang.unit(), Ok(lang.clone()), vec![Condition::In(lang)])
    }
}

impl Rule {
    pub(crate) fn new(
        unit: Unit,
        whole: Result<Lang, Diagnostic>,
        conditions: Vec<Condition>,
    ) -> Self {
        Self { unit, whole, messages: vec![None; conditions.len()], conditions }
    }

    /// `len(…)`. Each bound is a condition of its own, with its own message.
    pub(crate) fn of_length(lengths: Lengths, whole: Lang) -> Self {
        let (Lengths { min, max }, unit) = (lengths, whole.unit());
        let noun = if unit == Unit::Byte { "byte" } else { "character" };
        let message = |how, count| {
            let plural = if count == 1 { "" } else { "s" };
            Some(Message::new(format!("must have {how} {count} {noun}{plural}"), None))
        };
        let bounds = match max {
            Some(max) if max == min => vec![(lengths, message("exactly", min))],
            _ => {
                let lower =
                    (min > 0).then(|| (Lengths { min, max: None }, message("at least", min)));
                let upper =
                    max.map(|max| (Lengths { min: 0, max: Some(max) }, message("at most", max)));
                lower.into_iter().chain(upper).collect()
            }
        };
        let (conditions, messages) =
            bounds.into_iter().map(|(bound, message)| (Condition::Length(bound), message)).unzip();
        Self { unit, whole: Ok(whole), conditions, messages }
    }

    /// `int(…)`
    pub(crate) fn of_integers(min: Option<i128>, max: Option<i128>, lang: Lang) -> Self {
        let text = match (min, max) {
            (Some(min), Some(max)) if min == max => format!("must be {min}"),
            (Some(min), Some(max)) => format!("must be an integer from {min} to {max}"),
            (Some(min), None) => format!("must be an integer of at least {min}"),
            (None, Some(max)) => format!("must be an integer of at most {max}"),
            (None, None) => "must be an integer".to_owned(),
        };
        Self { messages: vec![Some(Message::new(text, None))], ..lang.into() }
    }

    /// Gives `message` to each condition whose author gave it none.
    pub(crate) fn set_message(&mut self, message: &Rc<Message>) {
        for own in &mut self.messages {
            if own.as_ref().is_none_or(|own| own.site.is_none()) {
                *own = Some(message.clone());
            }
        }
    }

    pub(crate) fn accepts(&self, word: &[Symbol], limits: Limits) -> Result<bool> {
        if let Ok(whole) = &self.whole {
            return Ok(whole.dfa(limits)?.accepts(word.iter().copied()));
        }
        for condition in &self.conditions {
            let holds = match condition.test(limits)? {
                Test::Length(lengths) => lengths.contains(word.len()),
                Test::Automaton(dfa) => dfa.accepts(word.iter().copied()),
            };
            if !holds {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

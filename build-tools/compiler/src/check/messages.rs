//! Finding rejection messages that can never be shown, whatever the input.

use std::rc::Rc;

use arden_automata::{Condition, Lang, Limits, Result};

use crate::definition::{Message, Progress, Rule};
use crate::diagnostic::{Diagnostic, Level};

/// The conditions before a message are followed while their DFA has at most this many states.
const MAX_STATES: usize = 2_000;

/// Notes which messages of an item can be shown: those whose condition can be the first to fail.
pub(super) fn note_shown(rule: &Rule, limits: Limits) {
    let is_written =
        |message: &Option<Rc<Message>>| message.as_ref().is_some_and(|one| one.site.is_some());
    let count = rule.messages.iter().rposition(is_written).map_or(0, |last| last + 1);
    let limits = limits.with_max_states(limits.max_states.min(MAX_STATES));
    let mut so_far = Ok(Lang::anything(rule.unit));
    for (condition, message) in rule.conditions.iter().zip(&rule.messages).take(count) {
        let next = so_far.clone().and_then(|lang| narrow(&lang, condition, limits));
        if let Some(message) = message {
            let rejects_nothing = matches!((&so_far, &next), (Ok(before), Ok(after))
                if before.dfa(limits).is_ok_and(|before| after.dfa(limits) == Ok(before)));
            message.advance(if rejects_nothing { Progress::InCondition } else { Progress::Shown });
        }
        so_far = next;
    }
}

fn narrow(lang: &Lang, condition: &Condition, limits: Limits) -> Result<Lang> {
    match condition {
        Condition::Length(lengths) => {
            lang.intersection(&[Lang::of_lengths(lang.unit(), *lengths)], limits)
        }
        Condition::In(other) => lang.intersection(std::slice::from_ref(other), limits),
        Condition::NotIn(other) => lang.minus(other, limits),
    }
}

/// The warning for a message that is never shown, after every item has been checked. If other files
/// `may_use` this file, an unused message may be meant for them.
pub(super) fn never_shown(message: &Message, may_use: bool) -> Option<Diagnostic> {
    let help = match message.progress.get() {
        Progress::Shown => return None,
        Progress::Written if may_use => return None,
        Progress::InCondition => {
            "any input that fails this condition fails an earlier condition first: move this one \
             earlier, or remove it"
        }
        Progress::Written | Progress::Named => {
            "a message is shown only if its item is joined to a `lang` with `&`, and the item's \
             parts have no messages of their own; for `!x`, put the `!` inside the `let`"
        }
    };
    let warning = Diagnostic::error(message.site.as_ref()?, "this message can never be shown");
    Some(warning.help(help).at_level(Level::Warning))
}

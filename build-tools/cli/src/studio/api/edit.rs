//! A change to the drawing, made in the text.

use arden_compiler::Overrides;
use arden_compiler::files::outline::Outline;
use serde::Deserialize;
use serde_json::json;

use super::{Reply, Subject};
use crate::studio::text::{Draft, count_comments};

#[derive(Deserialize)]
pub(super) struct Question {
    #[serde(flatten)]
    subject: Subject,
    edit: Edit,
}

#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "camelCase")]
enum Edit {
    AddState,
    RemoveState {
        state: String,
    },
    Rename {
        state: String,
        name: String,
    },
    Start {
        state: String,
        on: bool,
    },
    Accept {
        state: String,
        on: bool,
    },
    SetEdge {
        from: String,
        to: String,
        label: String,
    },
    RemoveEdge {
        from: String,
        to: String,
    },
    AllowOverlap,
    /// Adds the automaton of a `lang` or a `grammar` as an item that can be drawn on.
    Copy,
}

pub(super) fn edit(Question { subject, edit }: Question, limits: Overrides) -> Reply {
    let mut draft = Draft { text: subject.text.clone(), item: subject.item.clone() };
    let mut state = None;
    match edit {
        Edit::AddState => state = Some(draft.add_state()?),
        Edit::RemoveState { state } => draft.remove_state(&state)?,
        Edit::Rename { state: old, name } => state = Some(draft.rename(&old, &name)?),
        Edit::Start { state, on } => draft.set_start(&state, on)?,
        Edit::Accept { state, on } => draft.mark("accept", &state, on)?,
        Edit::SetEdge { from, to, label } => draft.set_edge(&from, &to, &label)?,
        Edit::RemoveEdge { from, to } => draft.remove_edge(&from, &to)?,
        Edit::AllowOverlap => draft.make_nfa()?,
        Edit::Copy => draft = copy(&subject, limits)?,
    }
    let loses_comment = count_comments(&draft.text) < count_comments(&subject.text);
    Ok(json!({
        "text": draft.text,
        "item": draft.item,
        "state": state,
        "losesComment": loses_comment,
    }))
}

fn copy(subject: &Subject, limits: Overrides) -> Reply<Draft> {
    let mut machine = subject.definition(limits)?.to_machine();
    let taken = Outline::all(&subject.text);
    machine.name += "Copy";
    while taken.iter().any(|item| item.name == machine.name) {
        machine.name += "2";
    }
    let text = format!("{}\n\n{}", subject.text.trim_end(), machine.to_dfa());
    let item = Outline::all(&text).pop().map_or(machine.name, |item| item.name);
    Ok(Draft { text, item })
}

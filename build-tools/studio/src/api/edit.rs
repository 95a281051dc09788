//! A change to the drawing, made in the text.

use arden_automata::Unit;
use arden_compiler::Overrides;
use arden_formats::Machine;
use serde::Deserialize;
use serde_json::json;

use super::equiv::TypedRegex;
use super::{ItemText, Reply};
use crate::text::{Draft, count_comments};

#[derive(Deserialize)]
pub(super) struct EditRequest {
    #[serde(flatten)]
    subject: ItemText,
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
    /// Adds the automaton of a regex as an item, or fills the item with it if that has no state.
    FromRegex(TypedRegex),
}

pub(super) fn edit(EditRequest { subject, edit }: EditRequest, limits: Overrides) -> Reply {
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
        Edit::Copy => {
            let mut machine = subject.definition(limits)?.to_machine();
            machine.name += "Copy";
            draft.add_item(machine);
        }
        Edit::FromRegex(regex) => {
            let unit = subject.definition(limits).map_or(Unit::Char, |item| item.lang().unit());
            let machine = Machine::new("FromRegex", regex.automaton(unit, limits)?);
            if !draft.fill_if_blank(&machine) {
                draft.add_item(machine);
            }
        }
    }
    let loses_comment = count_comments(&draft.text) < count_comments(&subject.text);
    Ok(json!({
        "text": draft.text,
        "item": draft.item,
        "state": state,
        "losesComment": loses_comment,
    }))
}

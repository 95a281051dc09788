//! Other tools' files as definitions, and definitions for the writers of such files.

use std::collections::HashMap;

use arden_automata::{Lang, StateId};
use arden_formats::{Error, Imported, Machine};
use proc_macro2::{Span, TokenStream};

use crate::definition::{EventNames, ImportedNames};
use crate::diagnostic::Site;
use crate::syntax::{Attrs, Head, Name};
use crate::{Definition, Diagnostic, Event, Kind, Options};

/// The item for an imported automaton. Its states and events keep their names, however odd.
pub(super) fn define(imported: Imported, options: Options) -> Result<Definition, Diagnostic> {
    let Imported { machine, aliases, .. } = imported;
    let names = ImportedNames {
        states: machine.state_identifiers(),
        events: machine.event_identifiers().into_values().collect(),
        aliases,
        positions: machine.positions.iter().map(|(&state, at)| (state, [at.x, at.y])).collect(),
    };
    let Machine { name, automaton, alphabet, events, .. } = machine;
    let refused = |error| Diagnostic::engine(Span::call_site(), &error);
    let written = automaton.to_nfa().determinize(options.limits).map_err(refused)?;

    let doc = format!(" The language of the imported automaton `{name}`.");
    let attrs = Attrs { docs: quote::quote!(#[doc = #doc]), ..Attrs::default() };
    let kind = if automaton.is_deterministic() { Kind::Dfa } else { Kind::Nfa };
    let name = Name { text: name, span: Span::call_site() };
    let event = |(symbol, name)| Event { name, symbol, docs: TokenStream::new() };
    let events: Vec<_> = events.into_iter().map(event).collect();
    Ok(Definition {
        event_names: EventNames::new(&events, automaton.unit()),
        head: Head::new(attrs, quote::quote!(pub), Some(kind), name),
        events,
        state_docs: vec![TokenStream::new(); automaton.states().len()],
        imported: Some(names),
        rule: Lang::proven(&written).map_err(refused)?.into(),
        grammar: None,
        automaton,
        alphabet,
        options,
        written,
    })
}

impl From<Error> for Diagnostic {
    fn from(error: Error) -> Self {
        let mut diagnostic = Self::error(Site::of_bytes(error.span.unwrap_or(0..0)), error.message);
        diagnostic.0.hints = error.hints;
        diagnostic.maybe_help(error.help)
    }
}

impl Definition {
    /// The item as the writers of other formats take it.
    pub fn to_machine(&self) -> Machine {
        let mut machine = Machine::new(self.name(), self.automaton.clone());
        machine.alphabet = self.alphabet.clone();
        machine.events =
            self.events.iter().map(|event| (event.symbol, event.name.clone())).collect();
        machine
    }

    /// Where an imported file has drawn its states, as x and y.
    pub fn positions(&self) -> &[(StateId, [f64; 2])] {
        self.imported.as_ref().map_or(&[], |imported| &imported.positions)
    }

    /// The states by name. One of an imported file also goes by its id there, and by its identifier.
    pub fn states_by_name(&self) -> HashMap<&str, StateId> {
        let others = self.imported.iter().flat_map(|imported| {
            let aliases = imported.aliases.iter().map(|(alias, state)| (alias.as_str(), *state));
            imported.states.iter().map(String::as_str).zip(0..).chain(aliases)
        });
        let names = self.automaton.states().iter().map(|state| state.name.as_str());
        // If two keys are equal, the later entry wins.
        others.chain(names.zip(0..)).collect()
    }
}

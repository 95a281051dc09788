//! Checked definitions: what the syntax means.

mod event_names;
mod rule;

use std::path::PathBuf;

use arden_automata::{Automaton, Dfa, Grammar, Lang, Symbol, SymbolSet, Unit, Word};
pub(crate) use event_names::EventNames;
use proc_macro2::TokenStream;
pub(crate) use rule::{Message, Progress, Rule};

use crate::syntax::{Head, Kind};
use crate::{Diagnostic, Options};

/// The items of one macro call or file.
pub struct Module {
    /// The items that become types, in order. A `let` is not among them.
    pub definitions: Vec<Definition>,
    /// What is wrong, in order. With any error, definitions may be missing.
    pub diagnostics: Vec<Diagnostic>,
    /// The items that errors kept from being defined.
    pub(crate) broken: Vec<Head>,
    /// The files that `use` read, at any depth.
    pub used: Vec<PathBuf>,
}

/// An item that passed its checks.
///
/// A `lang` may have conditions that together are past `max_states`. It then has a matcher and
/// constraints, but no automaton: see [`require_automaton`](Self::require_automaton).
pub struct Definition {
    /// The automaton as written. A grammar has the NFA of its rules, and a `lang` its minimal DFA.
    pub automaton: Automaton,
    /// Its alphabet, which is every symbol unless one was declared.
    pub alphabet: SymbolSet,
    /// The named alphabet, if there is one.
    pub events: Vec<Event>,
    /// The rules, if it is a grammar.
    pub grammar: Option<Grammar>,
    /// Its options, which a caller may change before converting.
    pub options: Options,
    pub(crate) head: Head,
    /// Its own events, or those of the items that it is made of.
    pub(crate) event_names: EventNames,
    /// What proofs compare with: the determinised automaton, not minimised. For a `lang` it is the
    /// minimal DFA, and each minimisation on the way to it was compared with what came before.
    pub(crate) written: Dfa,
    /// If it has a whole language, the DFA of that is known already.
    pub(crate) rule: Rule,
    pub(crate) state_docs: Vec<TokenStream>,
    pub(crate) imported: Option<ImportedNames>,
}

/// Identifiers and other details for an imported automaton, whose states and events may be named by
/// any text.
#[cfg_attr(not(feature = "files"), expect(dead_code, reason = "only files are imported"))]
pub(crate) struct ImportedNames {
    /// An identifier or a number for each state.
    pub states: Vec<String>,
    /// An identifier for each event.
    pub events: Vec<String>,
    /// The ids that its file gives the states.
    pub aliases: Vec<(String, arden_automata::StateId)>,
    /// Where its file has drawn the states.
    pub positions: Vec<(arden_automata::StateId, [f64; 2])>,
}

/// A symbol of a named alphabet.
#[derive(Clone, Debug)]
pub struct Event {
    /// Its name.
    pub name: String,
    /// The character or byte that stands for it.
    pub symbol: Symbol,
    pub(crate) docs: TokenStream,
}

impl Definition {
    /// The item's name.
    pub fn name(&self) -> &str {
        &self.head.name.text
    }

    /// A word as its author would write it: by the names of its events, or else as a literal.
    pub fn spell(&self, word: &Word) -> String {
        self.event_names.spell(word)
    }

    /// The input that a list of events such as `[Open, Close]` stands for. Returns `None` if `text`
    /// is not such a list, or if it could be input itself.
    pub fn read_events(&self, text: &[u8]) -> Option<Vec<u8>> {
        if self.alphabet.contains('[') {
            return None;
        }
        let symbols = self.event_names.read(text)?;
        match self.automaton.unit() {
            Unit::Char => {
                symbols.into_iter().map(char::from_u32).collect::<Option<String>>().map(Vec::from)
            }
            Unit::Byte => symbols.into_iter().map(|symbol| u8::try_from(symbol).ok()).collect(),
        }
    }

    /// The item's keyword.
    pub fn kind(&self) -> Kind {
        self.head.kind.unwrap_or(Kind::Lang)
    }

    /// Its language.
    ///
    /// # Panics
    ///
    /// Panics if the item has no [automaton](Self::require_automaton), as do `written` and
    /// `minimal`.
    pub fn lang(&self) -> &Lang {
        self.rule.whole.as_ref().expect("the caller required an automaton")
    }

    /// The automaton as written, determinised. This is what proofs compare with.
    pub fn written(&self) -> &Dfa {
        assert!(self.rule.whole.is_ok(), "the caller required an automaton");
        &self.written
    }

    /// The minimal DFA of its language.
    pub fn minimal(&self) -> &Dfa {
        self.lang().dfa(self.options.limits).expect("checking made the DFA")
    }
}

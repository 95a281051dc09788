//! Writing an automaton in each notation.

pub(crate) mod caption;
mod csv;
mod dfa;
mod dot;
mod grammar;
mod jflap;
mod mermaid;
mod tikz;
pub(crate) mod xml;

use std::borrow::Cow;
use std::collections::BTreeMap;

use arden_automata::{Edge, Label};

use crate::diagram::Layout;
use crate::read::label::names_epsilon;
use crate::{Machine, Result, names};

/// A notation to write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// A `dfa` or `nfa` item.
    Dfa,
    /// A graph for Graphviz.
    Dot,
    /// A Mermaid flowchart.
    Mermaid,
    /// A picture.
    Svg,
    /// A TikZ picture, for LaTeX.
    Tikz,
    /// A file for JFLAP.
    Jflap,
    /// A table.
    Csv,
    /// A right-linear `grammar` item.
    Grammar,
}

impl Target {
    /// Every notation.
    pub const ALL: &[Self] = &[
        Self::Dfa,
        Self::Dot,
        Self::Mermaid,
        Self::Svg,
        Self::Tikz,
        Self::Jflap,
        Self::Csv,
        Self::Grammar,
    ];

    /// What `--to` calls it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Dfa => "dfa",
            Self::Dot => "dot",
            Self::Mermaid => "mermaid",
            Self::Svg => "svg",
            Self::Tikz => "tikz",
            Self::Jflap => "jff",
            Self::Csv => "csv",
            Self::Grammar => "grammar",
        }
    }

    /// Why the program that reads this notation may refuse `text`, which [`Machine::write`] gave.
    pub fn warning(self, text: &str) -> Option<crate::Error> {
        match self {
            Self::Mermaid => mermaid::warning(text),
            Self::Tikz => tikz::warning(text),
            _ => None,
        }
    }
}

/// The most ranges on all edges together. A file with more could not be read back.
const MAX_RANGES: usize = 4_000_000;

impl Machine {
    /// The text of a file in the notation `target`.
    ///
    /// # Errors
    ///
    /// If the automaton is too large to write or draw, or has a symbol that JFLAP cannot read.
    pub fn write(&self, target: Target) -> Result<String> {
        let ranges = self.automaton.edges().iter().map(|edge| match &edge.label {
            Label::Symbols(set) => set.ranges().len(),
            Label::Word(_) => 1,
        });
        if ranges.sum::<usize>() > MAX_RANGES {
            let message = format!("its labels have more than {MAX_RANGES} ranges to write out");
            return Err(crate::Error::new(message).help("use fewer states, or smaller classes"));
        }
        match target {
            Target::Dfa => Ok(self.to_dfa()),
            Target::Dot => Ok(dot::write(&self.with_legible_events())),
            Target::Mermaid => {
                Ok(mermaid::write(&self.with_legible_events().with_accepting_state()))
            }
            Target::Tikz => tikz::write(self),
            Target::Svg => self.to_svg(),
            Target::Jflap => jflap::write(&self.with_accepting_state()),
            Target::Csv => Ok(csv::write(&self.with_legible_events().with_accepting_state())),
            Target::Grammar => Ok(grammar::write(self)),
        }
    }

    fn to_svg(&self) -> Result<String> {
        let (diagram, legend) = self.diagram_with_legend();
        let figure = Layout::new([&diagram])?.draw(&diagram)?;
        Ok(legend.iter().fold(figure, |figure, legend| figure.with_legend(legend)).document())
    }

    /// A file without an accepting state looks unfinished, and is not read. So an automaton that
    /// has none gets one that nothing leads to.
    fn with_accepting_state(&self) -> Cow<'_, Self> {
        if self.automaton.states().iter().any(|state| state.accepting) {
            return Cow::Borrowed(self);
        }
        let mut machine = self.clone();
        let state = machine.automaton.add_state(self.fresh_name("never"));
        machine.automaton.set_accepting(state);
        Cow::Owned(machine)
    }

    /// Where labels name events, a word would be taken for one, and an event called `eps` for ε. So
    /// an automaton with either is written with its symbols.
    fn with_legible_events(&self) -> Cow<'_, Self> {
        let is_word = |edge: &Edge| matches!(&edge.label, Label::Word(word) if !word.is_empty());
        let is_legible = !self.automaton.edges().iter().any(is_word)
            && !self.event_identifiers().values().any(|name| names_epsilon(name));
        if is_legible {
            Cow::Borrowed(self)
        } else {
            Cow::Owned(Self { events: BTreeMap::new(), ..self.clone() })
        }
    }

    /// `preferred`, or a similar name if a state already has that one.
    fn fresh_name(&self, preferred: &str) -> String {
        let taken = self.automaton.states().iter().map(|state| state.name.as_str());
        names::distinct(taken.chain([preferred]), str::to_owned).pop().unwrap_or_default()
    }
}

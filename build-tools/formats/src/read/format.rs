//! The kinds of file, and telling them apart.

use std::path::Path;

use super::{dot, json, mermaid, table};

/// A file format that arden can read automata from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// arden's own syntax: `.dfa`.
    Dfa,
    /// JFLAP, versions 4 to 7: `.jff`.
    Jflap,
    /// Graphviz: `.dot` or `.gv`.
    Dot,
    /// A table: `.csv`.
    Csv,
    /// A table: `.tsv`. As with `.csv`, the delimiter is detected from the text.
    Tsv,
    /// An automaton's states, alphabet, transitions, start and accepting states in JSON: `.json`.
    Json,
    /// A Mermaid state diagram or flowchart: `.mmd` or `.mermaid`, or a code block in Markdown.
    Mermaid,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] =
        &[Self::Dfa, Self::Jflap, Self::Dot, Self::Csv, Self::Tsv, Self::Json, Self::Mermaid];

    /// The format's name for `--from`, which is also a file extension.
    pub fn name(self) -> &'static str {
        match self {
            Self::Dfa => "dfa",
            Self::Jflap => "jff",
            Self::Dot => "dot",
            Self::Csv => "csv",
            Self::Tsv => "tsv",
            Self::Json => "json",
            Self::Mermaid => "mermaid",
        }
    }

    /// The format that the extension of `path` names, in any letter case.
    #[doc(hidden)]
    pub fn of_path(path: &Path) -> Option<Self> {
        match path.extension()?.to_ascii_lowercase().to_str()? {
            "gv" => Some(Self::Dot),
            "mmd" => Some(Self::Mermaid),
            extension => Self::ALL.iter().copied().find(|format| format.name() == extension),
        }
    }

    /// The format that `text` looks like.
    #[doc(hidden)]
    pub fn sniff(text: &str) -> Self {
        let word = dot::first_word(text).to_ascii_lowercase();
        let is_item = ["pub", "dfa", "nfa", "grammar", "lang", "let", "assert"].contains(&&*word);
        let has_syntax = text.contains('{') && text.contains(';') || text.contains(" = ");
        // Prose may begin with `DFA` too, but an item's keyword is in lower case.
        if (!is_item || word != dot::first_word(text)) && mermaid::is_mermaid(text) {
            Self::Mermaid
        } else if json::is_json(text) {
            Self::Json
        } else if text.trim_start().starts_with('<') && text.contains("</") {
            Self::Jflap
        } else if ["digraph", "graph", "strict"].contains(&&*word) && text.contains('{') {
            Self::Dot
        } else if is_item && (has_syntax || word == "assert") || !table::is_table(text) {
            Self::Dfa
        } else {
            Self::Csv
        }
    }

    /// Whether `text` is meant as an automaton, even if it has errors. Most graphs and tables are
    /// about something else.
    #[doc(hidden)]
    pub fn is_automaton(self, text: &str) -> bool {
        match self {
            Self::Dfa | Self::Jflap | Self::Json => true,
            Self::Mermaid => mermaid::is_automaton(text),
            Self::Dot => dot::is_automaton(text),
            Self::Csv | Self::Tsv => table::is_automaton(text),
        }
    }
}

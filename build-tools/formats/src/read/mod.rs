//! Reading other tools' files.
//!
//! Each reader gives a [`Drawing`], whose labels are still text. What they mean, and which states
//! start and accept, is then settled in one place for all.

mod assemble;
mod document;
mod dot;
mod drawing;
mod entities;
mod events;
mod format;
mod jflap;
mod json;
pub(crate) mod label;
mod marks;
mod mermaid;
mod split;
pub(crate) mod table;
mod text;
mod unsupported;
mod xml;

use arden_automata::{Limits, StateId};
use drawing::Drawing;
pub use format::Format;
pub use label::Labels;
pub use text::Text;
pub use unsupported::unsupported;

use crate::{Error, Machine, Result, names};

/// Settings that supply what a file does not specify.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Its format, in place of the guess.
    pub format: Option<Format>,
    /// Its encoding, such as `windows-1251`, if it is not Unicode.
    pub encoding: Option<String>,
    /// How to read its labels. Without this, one that has two readings is an error.
    pub labels: Option<Labels>,
    /// The signs that it uses for ε, such as `~`, beside the usual ones.
    pub epsilon: Vec<String>,
    /// The start states. Each entry is a name, or else names with commas between them.
    pub start: Option<Vec<String>>,
    /// The accepting states, likewise. There may be none.
    pub accept: Option<Vec<String>>,
    /// The name of its item, in place of one made from the file's.
    pub item: Option<String>,
    /// Whether `format`, `start` and `accept` yield to what the file says, as they should when they
    /// are given once for several files.
    pub are_defaults: bool,
}

/// The automaton of a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Imported {
    /// Its states have the names that the file shows, made distinct.
    pub machine: Machine,
    /// The ids that the file gives its states, where those are not their names.
    pub aliases: Vec<(String, StateId)>,
    /// Where each state that the file shows is written, or `0..0` if that is not known. The states
    /// inside a label's regex come after these.
    pub spans: Vec<std::ops::Range<usize>>,
    /// The labels that were read, but probably not as they were meant.
    pub warnings: Vec<Error>,
}

/// Reads the automaton in `text`, and names it after `stem`, the file's name without its extension.
///
/// # Errors
///
/// Returns an error if the file is malformed or ambiguous, describes another kind of machine, or
/// exceeds `limits`. [`Format::Dfa`] is also an error, since the compiler reads that format.
pub fn import(
    text: &Text,
    format: Format,
    stem: &str,
    options: &Options,
    limits: Limits,
) -> Result<Imported> {
    let name = match &options.item {
        None => names::item(stem),
        Some(name) if names::is_item(name) => name.clone(),
        Some(name) => {
            let error = Error::new(format!("`{name}` is not a valid name for an item"));
            return Err(error.help(format!("use an identifier, such as `{}`", names::item(name))));
        }
    };
    let read = |format| {
        let drawing = draw(text.as_str(), format, options)?;
        assemble::assemble(name.clone(), drawing, text, options, limits)
    };
    let imported = read(format);
    if format == Format::Mermaid
        && options.format != Some(format)
        && mermaid::is_document(text.as_str())
        && let Ok(table) = read(Format::Csv)
    {
        return document::reconcile(imported, table, limits);
    }
    // Any XML is first taken for JFLAP, and any other text for a table, so a failure may mean an
    // unsupported format.
    let may_be_other = matches!(format, Format::Jflap | Format::Csv | Format::Tsv);
    imported.map_err(|error| {
        may_be_other.then(|| unsupported(text.as_str())).flatten().unwrap_or(error)
    })
}

fn draw(text: &str, format: Format, options: &Options) -> Result<Drawing> {
    if text.trim().is_empty() {
        return Err(Error::new("the file is empty"));
    }
    match format {
        Format::Jflap => jflap::read(text, options),
        Format::Dot => dot::read(text),
        Format::Csv | Format::Tsv => table::read(text),
        Format::Json => json::read(text, options),
        Format::Mermaid => mermaid::read(text, options),
        Format::Dfa => Err(Error::new("`.dfa` syntax is compiled, not imported")),
    }
}

//! A Markdown document that has both a diagram and a table, mostly of the same automaton.

use arden_automata::{Hint, HintValue, Limits, Setting};

use super::{Format, Imported};
use crate::{Error, Result};

/// The table's automaton, if the diagram has the same language. Otherwise the user must choose.
pub(super) fn reconcile(
    diagram: Result<Imported>,
    table: Imported,
    limits: Limits,
) -> Result<Imported> {
    let value = |format: Format, meaning: &str| HintValue {
        name: format.name().to_owned(),
        meaning: Some(meaning.to_owned()),
    };
    let hint = Hint {
        values: vec![value(Format::Mermaid, "the diagram"), value(Format::Csv, "the table")],
        ..Hint::new(Setting::Format, "choose what to read")
    };
    let diagram = diagram.map_err(|error| error.hint(hint.clone()))?;
    let [drawn, listed] = [&diagram, &table].map(|imported| &imported.machine.automaton);
    let differ = || {
        let [drawn, listed] = [drawn, listed].map(|it| it.to_nfa().determinize(limits));
        drawn?.difference(&listed?, limits)
    };
    if drawn.unit() == listed.unit() && matches!(differ(), Ok(None)) {
        return Ok(table);
    }
    Err(Error::new("the document has a table and a diagram, which may describe different automata")
        .hint(hint))
}

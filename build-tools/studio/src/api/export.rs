//! The drawing as a file for another tool.

use arden_compiler::Overrides;
use arden_formats::Target;
use arden_formats::diagram::Point;
use serde::Deserialize;
use serde_json::json;

use super::places::Places;
use super::{ItemText, Problem, Reply, named};

#[derive(Deserialize)]
pub(super) struct ExportRequest {
    #[serde(flatten)]
    subject: ItemText,
    format: String,
    places: Places,
}

pub(super) fn export(
    ExportRequest { subject, format, places }: &ExportRequest,
    limits: Overrides,
) -> Reply {
    let mut machine = subject.definition(limits)?.to_machine();
    let states = machine.automaton.states().iter().enumerate();
    let placed = states.filter_map(|(id, state)| Some((id, *places.get(&state.name)?)));
    machine.positions = placed.map(|(id, [x, y])| (id, Point::new(x, y))).collect();
    let text = machine.write(named(Target::ALL, Target::name, format)?);
    let text = text.map_err(|error| Problem { help: error.help, ..Problem::new(error.message) })?;
    Ok(json!({ "text": text }))
}

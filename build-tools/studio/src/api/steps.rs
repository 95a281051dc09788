//! The pages of a conversion: all of a method's, or those of the user's own order.

use arden_automata::steps::Step;
use arden_automata::{Method, StateId};
use arden_compiler::{Definition, Overrides};
use arden_explain::{Page, Slide};
use serde::Deserialize;
use serde_json::{Value, json};

use super::convert::{Plan, record, recording};
use super::places::{self, Places};
use super::{Problem, Reply};

#[derive(Deserialize)]
pub(super) struct StepsRequest {
    #[serde(flatten)]
    plan: Plan,
    places: Places,
    /// The states that the user has removed.
    #[serde(default)]
    order: Vec<String>,
}

pub(super) fn all(StepsRequest { plan, places, .. }: &StepsRequest, limits: Overrides) -> Reply {
    let (definition, dialect) = (plan.definition(limits)?, plan.dialect()?);
    let conversion = recording(&definition, definition.conversion().simplify(plan.simplify))?;
    let converted = conversion.prover(definition.written()).convert(dialect);
    let (converted, proven) = converted.map_err(|error| definition.diagnose(&error))?;
    Ok(slides(&arden_explain::pages(&definition, &converted, dialect, proven), places).into())
}

/// The page after the user's removals, the states that are left, and the regex once none is.
pub(super) fn by_hand(
    StepsRequest { plan, places, order }: &StepsRequest,
    limits: Overrides,
) -> Reply {
    let (mut definition, dialect) = (plan.definition(limits)?, plan.dialect()?);
    definition.options.method = Method::Eliminate;
    definition.options.unambiguous = false;
    let states = definition.automaton.states();
    let id = |name: &String| {
        let found = states.iter().position(|state| state.name == *name);
        found.ok_or_else(|| Problem::new(format!("there is no state `{name}`")))
    };
    let own = order.iter().map(id).collect::<Reply<Vec<_>>>()?;
    let whole = [own, order_by_weight(&definition)].concat();
    let conversion = definition.conversion().order(&whole).simplify(plan.simplify);
    let converted = record(&definition, conversion)?;

    // The first step adds the fresh start and end, and each other removes a state.
    let (done, to_come) = converted.steps.split_at((1 + order.len()).min(converted.steps.len()));
    let (left, result) = match to_come.first() {
        Some(Step::Eliminated { weights, .. }) => (&weights[..], None),
        _ => (&[][..], Some(definition.prove(&converted.regex, dialect)?.bare)),
    };
    Ok(json!({
        "slide": slides(&arden_explain::steps(&definition, done, dialect), places).pop(),
        "left": left.iter().map(|&(id, weight)| (&states[id].name, weight)).collect::<Vec<_>>(),
        "result": result.map(|bare| json!({ "bare": bare, "length": converted.regex.length() })),
    }))
}

/// Every state, lightest first. The engine finishes each conversion, and the declared order could
/// blow up in the part that is never shown.
fn order_by_weight(definition: &Definition) -> Vec<StateId> {
    let conversion = definition.conversion().method(Method::Weight).simplify(false);
    let removed = record(definition, conversion).map(|converted| converted.steps);
    let removed = removed.unwrap_or_default().into_iter().filter_map(|step| match step {
        Step::Eliminated { state, .. } => Some(state),
        _ => None,
    });
    removed.chain(0..definition.automaton.states().len()).collect()
}

fn slides(pages: &[Page], places: &Places) -> Vec<Value> {
    let keep =
        |diagrams: &[&_]| places::keep(places, places::room_for_labels(places, diagrams), diagrams);
    let to_json = |Slide { title, body, svg, states }| json!({ "title": title, "body": body, "svg": svg, "states": states });
    arden_explain::slides(pages, keep).into_iter().map(to_json).collect()
}

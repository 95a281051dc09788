//! The JSON output. Within a format version, fields are only ever added.

use std::collections::{BTreeMap, HashMap};

use arden_automata::{Dialect, Error, Form, Unit};
use arden_compiler::files::{Report, Source};
use arden_compiler::{Definition, Diagnostic};
use serde::Serialize;
use serde_json::Value;

use crate::outcome::{Failure, Outcome};
use crate::tuning::warn_of_risk;

#[derive(Serialize)]
struct JsonFile<'a> {
    format: u32,
    generator: &'a str,
    source: &'a str,
    items: BTreeMap<&'a str, JsonItem<'a>>,
}

#[derive(Serialize)]
struct JsonItem<'a> {
    unit: &'a str,
    /// The character that stands for each event of a named alphabet.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    events: BTreeMap<&'a str, char>,
    regex: BTreeMap<&'a str, String>,
    /// For each dialect that is missing from `regex`, why it cannot express the item.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    refused: BTreeMap<&'a str, String>,
    /// The worst-case matching cost of each regex that is not safe on all input.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    risk: BTreeMap<&'a str, String>,
    /// The item in each form of constraints that it has.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    constraints: BTreeMap<&'a str, Value>,
}

/// The JSON for one source. If `chosen` is empty, each item gets a regex in every engine's dialect
/// that can express it.
pub(super) fn file(
    source: &Source,
    definitions: &[Definition],
    chosen: &[Dialect],
    origin: &str,
) -> Outcome<String> {
    let (mut items, mut diagnostics) = (BTreeMap::new(), Vec::new());
    for definition in definitions {
        if items.contains_key(definition.name()) {
            return Err(Failure::new(
                format_args!("{} has two items named `{}`", source.name(), definition.name()),
                "JSON has no `cfg` to choose between them, so rename one of them",
            ));
        }
        match item(definition, chosen) {
            Ok(item) => _ = items.insert(definition.name(), item),
            Err(diagnostic) => diagnostics.push(diagnostic),
        }
    }
    if !diagnostics.is_empty() {
        return Err(Report(source.render(&diagnostics, true)).into());
    }
    let file = JsonFile { format: 1, generator: "arden generate", source: origin, items };
    Ok(serde_json::to_string_pretty(&file).expect("every key is a string") + "\n")
}

fn item<'a>(definition: &'a Definition, chosen: &[Dialect]) -> Result<JsonItem<'a>, Diagnostic> {
    let events = definition.events.iter();
    let mut item = JsonItem {
        unit: match definition.automaton.unit() {
            Unit::Char => "char",
            Unit::Byte => "byte",
        },
        events: events.filter_map(|e| Some((&*e.name, char::from_u32(e.symbol)?))).collect(),
        regex: BTreeMap::new(),
        refused: BTreeMap::new(),
        risk: BTreeMap::new(),
        constraints: constraints(definition).map_err(|error| definition.diagnose(&error))?,
    };
    let options = &definition.options;
    if !options.regex {
        return Ok(item);
    }

    definition.require_automaton()?;
    let mut prover = definition.prover();
    // An item that has no regex at all is an error, whichever dialects are wanted.
    prover.check().map_err(|error| definition.diagnose(&error))?;
    let needed = if chosen.is_empty() { &options.dialects } else { chosen };
    for &dialect in Dialect::ALL {
        let is_needed = needed.contains(&dialect);
        if !is_needed && (!chosen.is_empty() || dialect == Dialect::Textbook) {
            continue;
        }
        match prover.prove(dialect) {
            Ok(proven) => {
                item.regex.insert(dialect.name(), proven.anchored);
                item.risk.extend(proven.risk.map(|risk| (dialect.name(), risk.to_string())));
                proven
                    .risk
                    .filter(|_| is_needed)
                    .inspect(|&risk| warn_of_risk(risk, definition, dialect));
            }
            Err(error @ (Error::Unsupported { .. } | Error::RegexTooLong { .. })) if !is_needed => {
                item.refused.insert(dialect.name(), error.to_string());
            }
            Err(error) => return Err(definition.diagnose(&error)),
        }
    }
    Ok(item)
}

/// A form that the item cannot have is left out, unless the item asks for it.
fn constraints(definition: &Definition) -> Result<BTreeMap<&'static str, Value>, Error> {
    let (mut forms, mut by_dialect) = (BTreeMap::new(), HashMap::new());
    for &form in Form::ALL {
        let dialect = form.dialect(None)?;
        let constraints =
            by_dialect.entry(dialect).or_insert_with(|| definition.constraints(dialect));
        let value = match constraints.clone().and_then(|found| definition.write(&found, form, None))
        {
            Ok(text) if form == Form::Schema => text.parse().expect("a schema is JSON"),
            Ok(text) => Value::String(text),
            Err(error @ Error::Unproven { .. }) => return Err(error),
            Err(error) if definition.options.constraints.contains(&form) => return Err(error),
            Err(_) => continue,
        };
        forms.insert(form.name(), value);
    }
    Ok(forms)
}

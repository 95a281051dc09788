//! Importing a file that the user opened in the page, and asking for any setting that it needs.

use arden_compiler::files::{Format, Hint, Import, Labels, Setting, Source};
use arden_compiler::{Diagnostic, Level, Overrides};
use serde::Deserialize;
use serde_json::json;

use super::{Problem, Reply, named};
use crate::Document;
use crate::problem::Query;

#[derive(Deserialize)]
pub(super) struct ImportRequest {
    /// The file's name, which determines the format and the item's name. No file is opened.
    name: String,
    bytes: Vec<u8>,
    /// Whether to open the diagram or the table of a document that has both.
    format: Option<String>,
    /// Which diagram of a document to open.
    item: Option<String>,
    labels: Option<String>,
    #[serde(default)]
    epsilon: Vec<String>,
    start: Option<States>,
    accept: Option<States>,
    encoding: Option<String>,
}

/// Names with commas between them, or a list, in which a name may have a comma of its own.
#[derive(Deserialize)]
#[serde(untagged)]
enum States {
    Text(String),
    List(Vec<String>),
}

pub(super) fn import(request: ImportRequest, limits: Overrides) -> Reply {
    let ImportRequest { name, bytes, format, item, labels, epsilon, start, accept, encoding } =
        request;
    let format = format.map(|format| named(Format::ALL, Format::name, &format)).transpose()?;
    let labels = labels.map(|labels| named(Labels::ALL, Labels::name, &labels)).transpose()?;
    let [start, accept] = [start, accept].map(|states| match states? {
        States::Text(text) => Some(vec![text]),
        States::List(names) => Some(names),
    });
    let import =
        Import { format, item, labels, epsilon, start, accept, encoding, ..Import::default() };
    let read = |import: &Import| Source::read(name.as_ref(), &bytes[..], import);
    let source = read(&import)?;
    let diagnostics = match Document::new(&source, limits) {
        Ok(document) => return Ok(json!(document)),
        Err(diagnostics) => diagnostics,
    };
    let error = diagnostics.first().expect("a file that does not open has an error");

    // A way of reading applies to every label, so it is not offered if it fails on another label.
    let reads_all_labels = |name: &str| {
        let labels = named(Labels::ALL, Labels::name, name).ok();
        read(&Import { labels, ..import.clone() }).is_ok_and(|source| {
            let diagnostics = source.check(limits).diagnostics;
            let errors = diagnostics.iter().filter(|d| d.level() > Level::Warning);
            errors.flat_map(Diagnostic::hints).all(|hint| hint.setting != Setting::Labels)
        })
    };
    let query = error.hints().iter().find_map(|hint| {
        let mut query = query(hint)?;
        if hint.setting == Setting::Labels {
            query.choices.retain(|(name, _)| reads_all_labels(name));
            let offer = error.hints().iter().find(|hint| hint.setting == Setting::Epsilon);
            query.epsilon = offer.and_then(|offer| offer.subject.clone());
            if query.choices.is_empty() && query.epsilon.is_none() {
                return None;
            }
        }
        Some(Box::new(query))
    });
    Err(if query.is_some() { Problem { query, ..error.into() } } else { located(&source, error) })
}

/// The question to ask the user for `hint`, or `None` if its setting is not asked for separately.
fn query(hint: &Hint) -> Option<Query> {
    let setting = match hint.setting {
        Setting::Format => "format",
        Setting::Name => "item",
        Setting::Labels => "labels",
        Setting::Start => "start",
        Setting::Accept => "accept",
        Setting::Encoding => "encoding",
        Setting::Epsilon | Setting::MaxStates | Setting::MaxRegexLen => {
            return None;
        }
    };
    let choices = hint.values.iter().map(|value| (value.name.clone(), value.meaning.clone()));
    Some(Query {
        setting,
        subject: hint.subject.clone(),
        choices: choices.collect(),
        epsilon: None,
    })
}

/// The page does not show the file, so the message says which line it is about.
fn located(source: &Source, error: &Diagnostic) -> Problem {
    let (mut problem, place) = (Problem::from(error), source.locate(error));
    if place != (0..0) {
        let line = source.text()[..place.start].matches('\n').count() + 1;
        problem.message += &format!(" (line {line})");
    }
    // The help of an error with hints is worded to follow them, as in "or save the file as UTF-8".
    problem.help = problem.help.map(|help| help.trim_start_matches("or ").to_owned());
    problem
}

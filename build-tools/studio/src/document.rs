//! Converting a file to what the page opens.

use std::collections::BTreeMap;
use std::path::Path;

use arden_compiler::files::{Format, Source};
use arden_compiler::{Definition, Diagnostic, Level, Overrides};
use arden_formats::diagram::MAX_NODES;
use serde::Serialize;

/// The maximum length of the text, in bytes. The page sends all of it with each request.
const MAX_TEXT: usize = 1 << 20;

/// How far apart two states must be for a short label to fit between them.
const MIN_DISTANCE: f64 = 100.0;
/// A drawing that would have to grow by more than this has states on top of each other.
const MAX_GROWTH: f64 = 4.0;

/// A file that has been converted for the page to open.
#[derive(Clone, Serialize)]
pub struct Document {
    /// The key under which the browser stores this file's draft.
    key: String,
    /// What its downloads are called.
    name: String,
    /// In `.dfa` syntax.
    text: String,
    /// Where the file has drawn its states, by `item/state`.
    places: BTreeMap<String, [f64; 2]>,
    /// What the importer found suspicious. The text no longer shows it.
    warnings: Vec<String>,
}

impl Document {
    /// Converts `source`. A `.dfa` text is kept unchanged even if it has errors, but any other
    /// format must import successfully.
    pub fn new(source: &Source, limits: Overrides) -> Result<Self, Vec<Diagnostic>> {
        let (text, places, warnings) = if source.format() == Format::Dfa {
            check_decoding(source)?;
            (source.text().to_owned(), BTreeMap::new(), Vec::new())
        } else {
            let module = source.check(limits);
            let Some(definition) = module.definitions.first() else {
                return Err(module.diagnostics);
            };
            let warnings = module.diagnostics.iter().map(|warning| warning.message().to_owned());
            (definition.to_machine().to_dfa(), places(definition), warnings.collect())
        };
        if text.len() > MAX_TEXT {
            let message = format!(
                "{} is too large for the studio, which takes {} MiB of `.dfa` text",
                source.name(),
                MAX_TEXT >> 20,
            );
            let help = "the other commands take larger files";
            return Err(vec![Diagnostic::in_text(Level::Error, 0..0, &message, Some(help))]);
        }
        let path = Path::new(source.name());
        let name = path.file_stem().unwrap_or_default().to_string_lossy().replace(['<', '>'], "");
        let key = std::path::absolute(path).unwrap_or_else(|_| path.into()).display().to_string();
        Ok(Self { key, name, text, places, warnings })
    }
}

/// The file's positions, spread evenly if its states stand closer than ours can.
///
/// A program that writes JFLAP files may put all states in one spot. Such positions are dropped.
fn places(definition: &Definition) -> BTreeMap<String, [f64; 2]> {
    let positions = definition.positions();
    let is_sane = positions.iter().flat_map(|(_, point)| point).all(|n| n.abs() < 1e4);
    if !is_sane || positions.len() > MAX_NODES {
        return BTreeMap::new();
    }
    let distances = positions.iter().enumerate().flat_map(|(index, (_, a))| {
        positions[..index].iter().map(move |(_, b)| (a[0] - b[0]).hypot(a[1] - b[1]))
    });
    let growth = MIN_DISTANCE / distances.fold(MIN_DISTANCE, f64::min);
    let names = definition.to_machine().state_identifiers();
    let place = |&(state, point): &(usize, [f64; 2])| {
        let key = format!("{}/{}", definition.name(), names[state]).replace("r#", "");
        (key, point.map(|n| (n * growth).round()))
    };
    positions.iter().filter(|_| growth <= MAX_GROWTH).map(place).collect()
}

/// Fails if the file's encoding had to be guessed. The page gets only the text, so a wrong guess
/// would go unnoticed.
///
/// This shows as an error that the file has, but its decoded text does not have.
fn check_decoding(source: &Source) -> Result<(), Vec<Diagnostic>> {
    let one_state = Overrides { max_states: Some(1), ..Overrides::default() };
    let [own, plain] = [source.alone(), Source::new(source.name(), source.text())]
        .map(|source| source.check(one_state).diagnostics);
    if own.iter().map(Diagnostic::message).eq(plain.iter().map(Diagnostic::message)) {
        return Ok(());
    }
    Err(own)
}

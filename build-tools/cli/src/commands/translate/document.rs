//! Translating the patterns of a JSON document in place. Every other byte stays as it is.

use std::collections::HashMap;
use std::io::Read;
use std::path::Path;

use arden_automata::{Dialect, Error, Limits, Pattern};
use arden_compiler::files::Report;
use arden_formats::Text;

use super::schema_walk::{Contents, Found, walk};
use crate::input::is_stdin;
use crate::outcome::{Failure, Outcome, tell};
use crate::pattern::help_for;

/// The largest document, in bytes.
const MAX_SIZE: u64 = 256 << 20;

/// The document at `path` with its patterns in the dialect `to`, or an error that lists every
/// pattern that cannot be translated.
pub(super) fn translate(
    path: &Path,
    from: Dialect,
    to: Dialect,
    limits: Limits,
) -> Outcome<String> {
    let name = if is_stdin(path) { "<stdin>".into() } else { path.display().to_string() };
    let text = read(path, &name)?;
    let text = text.as_str();
    let Contents { patterns, references } = walk(text).map_err(|error| {
        let help = "arden reads plain JSON: convert a YAML file first, and remove any comments";
        Failure::new(format_args!("cannot read {name} as JSON: {error}"), help)
    })?;

    let (mut translations, mut keys) = (HashMap::new(), HashMap::new());
    let (mut document, mut copied, mut changed, mut faults) = (String::new(), 0, 0, Vec::new());
    for found in &patterns {
        let translation = translations
            .entry(&found.value)
            .or_insert_with(|| translate_pattern(found, from, to, limits));
        let pattern = match translation {
            Ok(pattern) => pattern.clone(),
            Err(error) => {
                faults.push(format!("{}: {error}\n    help: {}", found.pointer, help_for(error)));
                continue;
            }
        };
        if found.is_key {
            let object = found.pointer.rsplit_once('/').map(|(object, _)| object);
            if let Some(other) = keys.insert((object, pattern.clone()), &found.pointer) {
                faults.push(format!("{}: it would become the same key as {other}", found.pointer));
            }
            if pattern != found.value {
                faults.extend(
                    references.iter().filter(|reference| leads_through(reference, found)).map(
                        |reference| {
                            format!(
                                "{}: {} refers to this key by name",
                                found.pointer, reference.pointer
                            )
                        },
                    ),
                );
            }
        }
        if pattern != found.value {
            document += &text[copied..found.literal.start];
            document += &serde_json::Value::from(pattern).to_string();
            (copied, changed) = (found.literal.end, changed + 1);
        }
    }
    if !faults.is_empty() {
        let list = faults.join("\n  ");
        return Err(Report::error(format_args!(
            "cannot translate every pattern of {name}:\n  {list}"
        ))
        .into());
    }
    tell(format_args!("note: {changed} of {} patterns needed translating", patterns.len()));
    Ok(document + &text[copied..])
}

/// The pattern unchanged if it means the same to the other engine, and otherwise its translation.
fn translate_pattern(
    found: &Found,
    from: Dialect,
    to: Dialect,
    limits: Limits,
) -> Result<String, Error> {
    let pattern = Pattern::parse(&found.value, from)?;
    for warning in pattern.warnings() {
        tell(format_args!("warning: {}: {}", found.pointer, warning.message));
    }
    if pattern.means_the_same_in(to, limits) {
        return Ok(found.value.clone());
    }
    let proven = pattern.translate(to, limits)?;
    proven.risk.inspect(|risk| tell(format_args!("warning: {}: {risk}", found.pointer)));
    Ok(proven.search)
}

/// Whether a `$ref` points at the value of `key`, or into it.
fn leads_through(reference: &Found, key: &Found) -> bool {
    let fragment = reference.value.split_once('#').map_or("", |(_, fragment)| fragment);
    let fragment = percent_encoding::percent_decode_str(fragment).decode_utf8_lossy();
    // A reference may start from a subschema that has an `$id`, so only the last steps must agree.
    let steps = key.pointer.rfind("/patternProperties/").map_or("", |at| &key.pointer[at..]);
    format!("{fragment}/").contains(&format!("{steps}/"))
}

fn read(path: &Path, name: &str) -> Outcome<Text> {
    let mut bytes = Vec::new();
    let mut read_all = |reader: &mut dyn Read| reader.take(MAX_SIZE + 1).read_to_end(&mut bytes);
    let size = match is_stdin(path) {
        true => read_all(&mut std::io::stdin()),
        false => std::fs::File::open(path).and_then(|mut file| read_all(&mut file)),
    };
    if size.map_err(|error| Report::io("read", path, &error))? as u64 > MAX_SIZE {
        let message = format_args!("{name} is larger than the limit of {} MiB", MAX_SIZE >> 20);
        return Err(Failure::new(message, "split it into several files"));
    }
    let text = Text::decode(&bytes, None)
        .ok()
        .filter(|text| text.encoding_error(0..text.as_str().len()).is_none());
    text.ok_or_else(|| Failure::new(format_args!("{name} is not Unicode text"), "save it as UTF-8"))
}

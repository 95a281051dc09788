//! Finding the patterns of a JSON Schema or OpenAPI document, each with its place in the text.

use std::fmt;
use std::ops::Range;

use serde::de::{self, Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

/// As deep as `serde_json` itself reads.
const MAX_DEPTH: usize = 128;

/// Keywords whose value is data, or maps names of the author's own to text. A `pattern` inside such
/// a value is not a regex.
const DATA: [&str; 9] = [
    "availableScopes",
    "const",
    "default",
    "discriminator",
    "enum",
    "example",
    "examples",
    "links",
    "scopes",
];

/// Keywords whose value maps names of the author's own to schemas, or to what holds schemas.
const MAPS: [&str; 19] = [
    "$defs",
    "callbacks",
    "channels",
    "content",
    "definitions",
    "dependencies",
    "dependentSchemas",
    "encoding",
    "headers",
    "messages",
    "parameters",
    "pathItems",
    "paths",
    "patternProperties",
    "properties",
    "requestBodies",
    "responses",
    "schemas",
    "webhooks",
];

/// A string of the document.
pub(super) struct Found {
    /// Its JSON pointer. For a key, that of the value.
    pub pointer: String,
    pub value: String,
    /// The bytes of its literal, with the quotes.
    pub literal: Range<usize>,
    /// Whether it is a key of `patternProperties`.
    pub is_key: bool,
}

#[derive(Default)]
pub(super) struct Contents {
    /// In the order of the text.
    pub patterns: Vec<Found>,
    pub references: Vec<Found>,
}

pub(super) fn walk(text: &str) -> serde_json::Result<Contents> {
    let mut walker = Walker { text, contents: Contents::default() };
    walker.value(serde_json::from_str(text)?, "", None, 0)?;
    Ok(walker.contents)
}

struct Walker<'a> {
    text: &'a str,
    contents: Contents,
}

impl<'a> Walker<'a> {
    /// `map` is the keyword of [`MAPS`] whose value this is.
    fn value(
        &mut self,
        value: &'a RawValue,
        pointer: &str,
        map: Option<&str>,
        depth: usize,
    ) -> serde_json::Result<()> {
        if depth > MAX_DEPTH {
            return Err(de::Error::custom(format_args!(
                "it is nested more than {MAX_DEPTH} levels deep"
            )));
        }
        if value.get().starts_with('[') {
            let items: Vec<&RawValue> = serde_json::from_str(value.get())?;
            for (index, item) in items.into_iter().enumerate() {
                self.value(item, &format!("{pointer}/{index}"), None, depth + 1)?;
            }
        } else if value.get().starts_with('{') {
            for (raw_key, value) in serde_json::from_str::<Members<'a>>(value.get())?.0 {
                let key: String = serde_json::from_str(raw_key.get())?;
                let pointer = format!("{pointer}/{}", key.replace('~', "~0").replace('/', "~1"));
                let is_string = value.get().starts_with('"');
                match (map, key.as_str()) {
                    (Some("patternProperties"), _) => {
                        self.contents.patterns.push(self.found(raw_key, &pointer, true)?);
                        self.value(value, &pointer, None, depth + 1)?;
                    }
                    (Some(_), _) => self.value(value, &pointer, None, depth + 1)?,
                    (None, "pattern") if is_string => {
                        self.contents.patterns.push(self.found(value, &pointer, false)?);
                    }
                    (None, "$ref") if is_string => {
                        self.contents.references.push(self.found(value, &pointer, false)?);
                    }
                    // Nothing says what an extension of OpenAPI holds.
                    (None, key) if DATA.contains(&key) || key.starts_with("x-") => {}
                    (None, key) => {
                        self.value(value, &pointer, MAPS.contains(&key).then_some(key), depth + 1)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn found(&self, string: &RawValue, pointer: &str, is_key: bool) -> serde_json::Result<Found> {
        // A raw value is a slice of the text that it was read from.
        let start = string.get().as_ptr().addr() - self.text.as_ptr().addr();
        let (literal, value) =
            (start..start + string.get().len(), serde_json::from_str(string.get())?);
        Ok(Found { pointer: pointer.to_owned(), value, literal, is_key })
    }
}

/// An object's keys and values as they are written, in order.
struct Members<'a>(Vec<(&'a RawValue, &'a RawValue)>);

impl<'de> Deserialize<'de> for Members<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Members(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Members<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}

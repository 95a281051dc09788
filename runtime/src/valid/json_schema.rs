//! The JSON Schema of a language, which schemars and utoipa both show.

use alloc::string::String;
use alloc::vec::Vec;

use serde_json::{Map, Value, json};

use crate::Language;

/// The keywords of the schema, with their values.
pub(super) fn keywords<L: Language>() -> Map<String, Value> {
    let mut schema = Map::new();
    schema.insert("type".into(), "string".into());
    if !L::__DESCRIPTION_V1.is_empty() {
        schema.insert("description".into(), L::__DESCRIPTION_V1.into());
    }
    let (min, max) = L::__LENGTHS_V1;
    if min > 0 {
        schema.insert("minLength".into(), min.into());
    }
    if let Some(max) = max {
        schema.insert("maxLength".into(), max.into());
    }
    // A schema has room for one `pattern` and one `not`.
    let mut others = Vec::new();
    for &(must_match, text) in L::__PATTERNS_V1 {
        let (keyword, value) = match must_match {
            true => ("pattern", text.into()),
            false => ("not", json!({ "pattern": text })),
        };
        if schema.contains_key(keyword) {
            others.push(json!({ keyword: value }));
        } else {
            schema.insert(keyword.into(), value);
        }
    }
    if !others.is_empty() {
        schema.insert("allOf".into(), others.into());
    }
    schema
}

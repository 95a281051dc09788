//! The JSON Schema of a checked string.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

use super::{Valid, ValidRef};
use crate::Language;

/// A `string` with the ECMAScript regex as its `pattern`. Where one regex is missing or much longer,
/// it has length bounds and several patterns. The item's doc comment is its `description`.
///
/// If the item has neither, as with bytes beyond ASCII, using its schema fails the build:
///
/// ```compile_fail,E0080
/// arden::dfa! {
///     lang Magic = b"\x89PNG";
/// }
///
/// schemars::schema_for!(arden::Valid<Magic>);
/// ```
impl<L: Language> JsonSchema for Valid<L> {
    /// Items of different modules may share a name, and must not share a definition.
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        L::NAME.into()
    }

    fn schema_id() -> Cow<'static, str> {
        core::any::type_name::<Self>().into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        let mut schema = json_schema!({ "type": "string" });
        if !L::__DESCRIPTION_V1.is_empty() {
            schema.insert("description".into(), L::__DESCRIPTION_V1.into());
        }
        let (min, max) = L::__LENGTHS_V1;
        for (keyword, length) in
            [("minLength", Some(min).filter(|&min| min > 0)), ("maxLength", max)]
        {
            length.and_then(|length| schema.insert(keyword.into(), length.into()));
        }
        // A schema has room for one `pattern` and one `not`.
        let mut others = Vec::new();
        for &(must_match, text) in L::__PATTERNS_V1 {
            let (keyword, value) = match must_match {
                true => ("pattern", text.into()),
                false => ("not", json_schema!({ "pattern": text }).to_value()),
            };
            if schema.get(keyword).is_some() {
                others.push(json_schema!({ keyword: value }));
            } else {
                schema.insert(keyword.into(), value);
            }
        }
        if !others.is_empty() {
            schema.insert("allOf".into(), others.into());
        }
        schema
    }
}

/// The same as that of [`Valid`].
impl<L: Language> JsonSchema for ValidRef<'_, L> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        Valid::<L>::schema_name()
    }

    fn schema_id() -> Cow<'static, str> {
        Valid::<L>::schema_id()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        Valid::<L>::json_schema(generator)
    }
}

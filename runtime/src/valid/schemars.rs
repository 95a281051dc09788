//! The JSON Schema of a checked string.

use alloc::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator};

use super::{Valid, ValidRef, json_schema};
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
        json_schema::keywords::<L>().into()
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

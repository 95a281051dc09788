//! The JSON Schema of a checked string.

use alloc::borrow::Cow;

use schemars::{JsonSchema, Schema, SchemaGenerator};

use super::{Valid, ValidRef, json_schema};
use crate::Language;

/// The schema is a `string` whose `pattern` is the item's ECMAScript regex. If there is no single
/// regex, or it would be much longer, the schema has length bounds and several patterns instead.
/// The item's doc comment becomes the `description`.
///
/// If the language can be written in neither way, for example because it has non-ASCII bytes, using
/// its schema is a compile error:
///
/// ```compile_fail,E0080
/// arden::dfa! {
///     lang Magic = b"\x89PNG";
/// }
///
/// schemars::schema_for!(arden::Valid<Magic>);
/// ```
impl<L: Language> JsonSchema for Valid<L> {
    /// The schema is inlined, because items in different modules may share a name, and must not
    /// share a definition.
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

/// The schema is the same as that of [`Valid`].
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

//! The OpenAPI schema of a checked string.

use alloc::borrow::Cow;
use alloc::vec::Vec;

// utoipa's derives call this for every generic type, and it gives `PartialSchema` too.
use utoipa::__dev::ComposeSchema;
use utoipa::ToSchema;
use utoipa::openapi::{Object, RefOr, Schema, Type};

use super::{Valid, ValidRef, json_schema};
use crate::Language;

fn schema<L: Language>() -> RefOr<Schema> {
    let mut object = Object::with_type(Type::String);
    for (keyword, value) in json_schema::keywords::<L>() {
        let length = value.as_u64().and_then(|length| length.try_into().ok());
        match keyword.as_str() {
            "type" => {}
            "description" => object.description = value.as_str().map(Into::into),
            "pattern" => object.pattern = value.as_str().map(Into::into),
            "minLength" => object.min_length = length,
            "maxLength" => object.max_length = length,
            // `Object` has no field for `not` or `allOf`, but writes its extensions as they are.
            _ => _ = object.extensions.get_or_insert_default().insert(keyword, value),
        }
    }
    Schema::Object(object).into()
}

impl<L: Language> ComposeSchema for Valid<L> {
    fn compose(_: Vec<RefOr<Schema>>) -> RefOr<Schema> {
        schema::<L>()
    }
}

impl<L: Language> ComposeSchema for ValidRef<'_, L> {
    fn compose(_: Vec<RefOr<Schema>>) -> RefOr<Schema> {
        schema::<L>()
    }
}

/// The schema is a `string` with the language's length bounds and patterns. The item's doc comment
/// becomes the `description`.
impl<L: Language> ToSchema for Valid<L> {
    /// Returns the item's name. The derives cannot see `L` behind a type alias, so with the default
    /// name, `Valid`, all such aliases would share one schema.
    fn name() -> Cow<'static, str> {
        L::NAME.into()
    }
}

/// The schema is the same as that of [`Valid`].
impl<L: Language> ToSchema for ValidRef<'_, L> {
    fn name() -> Cow<'static, str> {
        Valid::<L>::name()
    }
}

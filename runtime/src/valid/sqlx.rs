//! A checked string as a text column, which is checked again as it is read.

use alloc::format;
use alloc::string::String;

use sqlx::encode::IsNull;
use sqlx::error::BoxDynError;
#[cfg(feature = "sqlx-postgres")]
use sqlx::postgres::{PgHasArrayType, PgTypeInfo};
use sqlx::{Database, Decode, Encode, Type};

use super::{Valid, ValidRef};
use crate::{Language, Rejection};

/// The error names the language and what is wrong, but does not repeat the stored text.
fn invalid<L: Language>(rejection: Rejection) -> BoxDynError {
    format!("invalid {}: {rejection}", L::NAME).into()
}

/// Gives a checked string the SQL types of a `String`.
macro_rules! typed_as_string {
    ($checked:ty) => {
        impl<L, DB: Database> Type<DB> for $checked
        where
            String: Type<DB>,
        {
            fn type_info() -> DB::TypeInfo {
                String::type_info()
            }

            fn compatible(column: &DB::TypeInfo) -> bool {
                String::compatible(column)
            }
        }

        #[cfg(feature = "sqlx-postgres")]
        impl<L> PgHasArrayType for $checked {
            fn array_type_info() -> PgTypeInfo {
                String::array_type_info()
            }

            fn array_compatible(column: &PgTypeInfo) -> bool {
                String::array_compatible(column)
            }
        }
    };
}

typed_as_string!(Valid<L>);
typed_as_string!(ValidRef<'_, L>);

impl<'q, L, DB: Database> Encode<'q, DB> for Valid<L>
where
    String: Encode<'q, DB>,
{
    fn encode(self, buffer: &mut DB::ArgumentBuffer<'q>) -> Result<IsNull, BoxDynError> {
        self.into_string().encode(buffer)
    }

    fn encode_by_ref(&self, buffer: &mut DB::ArgumentBuffer<'q>) -> Result<IsNull, BoxDynError> {
        self.as_string().encode_by_ref(buffer)
    }

    fn produces(&self) -> Option<DB::TypeInfo> {
        self.as_string().produces()
    }

    fn size_hint(&self) -> usize {
        self.as_string().size_hint()
    }
}

impl<'q, 'a, L, DB: Database> Encode<'q, DB> for ValidRef<'a, L>
where
    &'a str: Encode<'q, DB>,
{
    fn encode(self, buffer: &mut DB::ArgumentBuffer<'q>) -> Result<IsNull, BoxDynError> {
        self.as_str().encode(buffer)
    }

    fn encode_by_ref(&self, buffer: &mut DB::ArgumentBuffer<'q>) -> Result<IsNull, BoxDynError> {
        self.as_str().encode_by_ref(buffer)
    }

    fn produces(&self) -> Option<DB::TypeInfo> {
        self.as_str().produces()
    }

    fn size_hint(&self) -> usize {
        self.as_str().size_hint()
    }
}

/// Decoding fails if the stored text is not in the language.
impl<'r, L: Language, DB: Database> Decode<'r, DB> for Valid<L>
where
    String: Decode<'r, DB>,
{
    fn decode(value: DB::ValueRef<'r>) -> Result<Self, BoxDynError> {
        Self::new(String::decode(value)?).map_err(invalid::<L>)
    }
}

/// Borrows from the row. Decoding fails if the stored text is not in the language.
impl<'r, L: Language, DB: Database> Decode<'r, DB> for ValidRef<'r, L>
where
    &'r str: Decode<'r, DB>,
{
    fn decode(value: DB::ValueRef<'r>) -> Result<Self, BoxDynError> {
        Self::new(<&str>::decode(value)?).map_err(invalid::<L>)
    }
}

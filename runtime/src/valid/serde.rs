//! Checking a string as it is deserialised.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

#[cfg(feature = "serde")]
use super::Valid;
use super::ValidRef;
use crate::{Language, Rejection};

/// The error names the language and what is wrong, but does not repeat the input.
fn invalid<L: Language, E: de::Error>(rejection: Rejection) -> E {
    E::custom(format_args!("invalid {}: {rejection}", L::NAME))
}

impl<L> Serialize for ValidRef<'_, L> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self)
    }
}

/// Borrows from the input, as `&str` does, so it fails on a JSON string that contains an escape.
impl<'a, 'de: 'a, L: Language> Deserialize<'de> for ValidRef<'a, L> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::new(<&str>::deserialize(deserializer)?).map_err(invalid::<L, _>)
    }
}

#[cfg(feature = "serde")]
impl<L> Serialize for Valid<L> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self)
    }
}

#[cfg(feature = "serde")]
impl<'de, L: Language> Deserialize<'de> for Valid<L> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::new(alloc::string::String::deserialize(deserializer)?).map_err(invalid::<L, _>)
    }
}

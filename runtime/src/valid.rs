//! Strings that have been checked.

use alloc::string::String;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::ops::Deref;
use core::str::FromStr;

use crate::{Language, Rejection};

/// A string that is known to be in the language `L`.
///
/// Every way to make one checks it, and nothing can change it afterwards. Otherwise it behaves as
/// its `str` does.
///
/// ```
/// use arden::Valid;
///
/// arden::dfa! {
///     pub lang Slug = regex("[a-z]+(-[a-z]+)*") & !starts_with("admin");
/// }
///
/// let slug: Valid<Slug> = "hello-world".parse()?;
/// assert!(slug.starts_with("hello"));
///
/// let rejection = Valid::<Slug>::try_from("hello--world").unwrap_err();
/// assert_eq!(rejection.to_string(), "unexpected '-' at byte 6: expected 'a'..='z'");
/// # Ok::<(), arden::Rejection>(())
/// ```
///
/// It needs the feature `alloc`, which `std` turns on. With `serde` it is checked as it is
/// deserialised, and with `schemars` its schema has the regex as a `pattern`.
pub struct Valid<L> {
    text: String,
    language: PhantomData<fn() -> L>,
}

impl<L> Valid<L> {
    /// The string.
    #[must_use]
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The string, without a copy.
    #[must_use]
    pub fn into_string(self) -> String {
        self.text
    }
}

impl<L: Language> TryFrom<String> for Valid<L> {
    type Error = Rejection;

    fn try_from(text: String) -> Result<Self, Rejection> {
        L::check(&text).map(|()| Self { text, language: PhantomData })
    }
}

impl<L: Language> TryFrom<&str> for Valid<L> {
    type Error = Rejection;

    fn try_from(text: &str) -> Result<Self, Rejection> {
        L::check(text).map(|()| Self { text: text.into(), language: PhantomData })
    }
}

impl<L: Language> FromStr for Valid<L> {
    type Err = Rejection;

    fn from_str(text: &str) -> Result<Self, Rejection> {
        text.try_into()
    }
}

impl<L> From<Valid<L>> for String {
    fn from(valid: Valid<L>) -> Self {
        valid.text
    }
}

impl<L> Deref for Valid<L> {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

impl<L> AsRef<str> for Valid<L> {
    fn as_ref(&self) -> &str {
        &self.text
    }
}

impl<L> Borrow<str> for Valid<L> {
    fn borrow(&self) -> &str {
        &self.text
    }
}

impl<L> fmt::Display for Valid<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.text, f)
    }
}

// Deriving the rest would ask the same of `L`, and so of all generic code.

impl<L> fmt::Debug for Valid<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.text, f)
    }
}

impl<L> Clone for Valid<L> {
    fn clone(&self) -> Self {
        Self { text: self.text.clone(), language: PhantomData }
    }
}

impl<L> PartialEq for Valid<L> {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl<L> Eq for Valid<L> {}

impl<L> PartialEq<str> for Valid<L> {
    fn eq(&self, other: &str) -> bool {
        self.text == other
    }
}

impl<L> PartialEq<&str> for Valid<L> {
    fn eq(&self, other: &&str) -> bool {
        self.text == *other
    }
}

impl<L> PartialOrd for Valid<L> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<L> Ord for Valid<L> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.text.cmp(&other.text)
    }
}

impl<L> Hash for Valid<L> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.text.hash(state);
    }
}

#[cfg(feature = "serde")]
impl<L> serde::Serialize for Valid<L> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.text)
    }
}

/// The error names the language and the first wrong character, but does not repeat the input.
#[cfg(feature = "serde")]
impl<'de, L: Language> serde::Deserialize<'de> for Valid<L> {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::try_from(String::deserialize(deserializer)?).map_err(|rejection| {
            serde::de::Error::custom(format_args!("invalid {}: {rejection}", L::NAME))
        })
    }
}

/// A `string` with the ECMAScript regex as its `pattern`. Where one regex is missing or much longer,
/// it has length bounds and several patterns.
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
#[cfg(feature = "schemars")]
impl<L: Language> schemars::JsonSchema for Valid<L> {
    /// Items of different modules may share a name, and must not share a definition.
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> alloc::borrow::Cow<'static, str> {
        L::NAME.into()
    }

    fn schema_id() -> alloc::borrow::Cow<'static, str> {
        core::any::type_name::<Self>().into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        let mut schema = schemars::json_schema!({ "type": "string" });
        let (min, max) = L::__LENGTHS_V1;
        for (keyword, length) in
            [("minLength", Some(min).filter(|&min| min > 0)), ("maxLength", max)]
        {
            length.and_then(|length| schema.insert(keyword.into(), length.into()));
        }
        // A schema has room for one `pattern` and one `not`.
        let mut others = alloc::vec::Vec::new();
        for &(must_match, text) in L::__PATTERNS_V1 {
            let (keyword, value) = match must_match {
                true => ("pattern", text.into()),
                false => ("not", schemars::json_schema!({ "pattern": text }).to_value()),
            };
            if schema.get(keyword).is_some() {
                others.push(schemars::json_schema!({ keyword: value }));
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

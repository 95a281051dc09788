//! A checked `String`.

use alloc::string::String;
use core::marker::PhantomData;
use core::str::FromStr;

use super::ValidRef;
use crate::{Language, Rejection};

/// A string that is known to be in the language `L`.
///
/// Every constructor checks the string, and it cannot be changed afterwards. In other respects it
/// behaves like a `str`.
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
/// This type needs the feature `alloc`, which `std` turns on. With the feature `serde`, the string
/// is checked as it is deserialised. With `schemars`, its JSON Schema describes the language.
/// [`ValidRef`] is the borrowed counterpart.
pub struct Valid<L> {
    text: String,
    language: PhantomData<fn() -> L>,
}

impl<L: Language> Valid<L> {
    /// Checks that `text` is in the language, and wraps it.
    ///
    /// # Errors
    ///
    /// Returns a [`Rejection`] if `text` is not in the language.
    pub fn new(text: impl Into<String>) -> Result<Self, Rejection> {
        text.into().try_into()
    }
}

impl<L> Valid<L> {
    /// Returns the string as a slice.
    #[must_use]
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// sqlx can encode a `&String` that it borrows briefly, but not always such a `&str`.
    #[cfg(feature = "sqlx")]
    pub(super) fn as_string(&self) -> &String {
        &self.text
    }

    /// Converts this value into its `String`, without copying.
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

impl<L> From<ValidRef<'_, L>> for Valid<L> {
    fn from(valid: ValidRef<'_, L>) -> Self {
        Self { text: valid.as_str().into(), language: PhantomData }
    }
}

impl<'a, L> From<&'a Valid<L>> for ValidRef<'a, L> {
    fn from(valid: &'a Valid<L>) -> Self {
        Self::checked(&valid.text)
    }
}

impl<L> Clone for Valid<L> {
    fn clone(&self) -> Self {
        Self { text: self.text.clone(), language: PhantomData }
    }
}

behave_as_str!(Valid<L>);

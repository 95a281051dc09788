//! A checked `&str`.

use core::marker::PhantomData;

use crate::{Language, Rejection};

/// A `&str` that is known to be in the language `L`.
///
/// It is `Copy`, and needs no allocator. [`valid!`](crate::valid!) makes one from a literal, and
/// checks that at compile time. `Valid` is the form that owns its text, and `From` converts each to
/// the other.
///
/// ```
/// use arden::ValidRef;
///
/// arden::dfa! {
///     pub lang Slug = regex("[a-z]+(-[a-z]+)*");
/// }
///
/// let path = "/posts/hello-world";
/// let slug = ValidRef::<Slug>::new(&path[7..])?;
/// assert_eq!(slug, "hello-world");
/// # Ok::<(), arden::Rejection>(())
/// ```
pub struct ValidRef<'a, L> {
    text: &'a str,
    language: PhantomData<fn() -> L>,
}

impl<'a, L> ValidRef<'a, L> {
    /// Wraps a text that has been checked.
    pub(super) const fn checked(text: &'a str) -> Self {
        Self { text, language: PhantomData }
    }

    /// The string, for as long as it was borrowed.
    #[must_use]
    pub const fn as_str(&self) -> &'a str {
        self.text
    }
}

impl<'a, L: Language> ValidRef<'a, L> {
    /// Checks `text`.
    ///
    /// # Errors
    ///
    /// If `text` is not in the language.
    pub fn new(text: &'a str) -> Result<Self, Rejection> {
        L::check(text).map(|()| Self::checked(text))
    }
}

impl<'a, L: Language> TryFrom<&'a str> for ValidRef<'a, L> {
    type Error = Rejection;

    fn try_from(text: &'a str) -> Result<Self, Rejection> {
        Self::new(text)
    }
}

impl<'a, L> From<ValidRef<'a, L>> for &'a str {
    fn from(valid: ValidRef<'a, L>) -> Self {
        valid.text
    }
}

impl<L> Clone for ValidRef<'_, L> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<L> Copy for ValidRef<'_, L> {}

behave_as_str!(ValidRef<'_, L>);

/// A literal that is in `L`. A failed `const` would be shown on the whole of `valid!`, and only by
/// `cargo build`, but a failed bound is shown on the argument.
#[diagnostic::on_unimplemented(
    message = "this text is not in the language `{L}`",
    label = "`{L}` rejects this",
    note = "`{L}::check` says why, at run time"
)]
pub trait Literal<L, const IS_MATCH: bool>: Copy {}

#[diagnostic::do_not_recommend]
impl<L> Literal<L, true> for &'static str {}

/// What `valid!` calls, with its literal twice.
pub const fn from_literal<L, const IS_MATCH: bool>(
    _: impl Literal<L, IS_MATCH>,
    text: &'static str,
) -> ValidRef<'static, L> {
    ValidRef::checked(text)
}

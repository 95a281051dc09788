//! A checked `&str`.

use core::marker::PhantomData;

use crate::{Language, Rejection};

/// A `&str` that is known to be in the language `L`.
///
/// It is `Copy`, and needs no allocator. [`valid!`](crate::valid!) creates a `ValidRef` from a
/// literal, which it checks at compile time. `Valid` is the owned counterpart, and `From` converts
/// in both directions.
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

    /// Returns the string, with the lifetime of the original borrow.
    #[must_use]
    pub const fn as_str(&self) -> &'a str {
        self.text
    }
}

impl<'a, L: Language> ValidRef<'a, L> {
    /// Checks that `text` is in the language, and wraps it.
    ///
    /// # Errors
    ///
    /// Returns a [`Rejection`] if `text` is not in the language.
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

/// Marks a literal that is in the language `L`.
///
/// The check is a trait bound because rustc reports a failed bound on the argument. It would report
/// a failed `const` on the whole of `valid!`, and only in `cargo build`.
#[diagnostic::on_unimplemented(
    message = "this text is not in the language `{L}`",
    label = "`{L}` rejects this",
    note = "`{L}::check` says why, at run time"
)]
pub trait Literal<L, const IS_MATCH: bool>: Copy {}

#[diagnostic::do_not_recommend]
impl<L> Literal<L, true> for &'static str {}

/// Implements `valid!`, which passes its literal as both arguments.
pub const fn from_literal<L, const IS_MATCH: bool>(
    _: impl Literal<L, IS_MATCH>,
    text: &'static str,
) -> ValidRef<'static, L> {
    ValidRef::checked(text)
}

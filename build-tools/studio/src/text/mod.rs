//! Editing `.dfa` text in place.
//!
//! The text is never written anew from the drawing. Each change touches only its own tokens, so
//! comments, attributes, other items and the author's layout all stay.

mod comments;
mod draft;
mod labels;
mod splice;

pub(super) use comments::count_comments;
pub(super) use draft::Draft;
pub(super) use labels::caption;

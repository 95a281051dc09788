//! Editing `.dfa` text in place.
//!
//! The text is never written anew from the drawing. Each change touches only its own tokens, so
//! comments, attributes, other items and the author's layout all stay.

mod draft;
mod labels;
mod outline;
mod splice;
mod tokens;

pub(super) use draft::Draft;
pub(super) use outline::{Body, Outline};
pub(super) use tokens::count_comments;

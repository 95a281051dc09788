//! A file that the user opened in the page.

use arden_compiler::Overrides;
use arden_compiler::files::{Import, Labels, Source};
use serde::Deserialize;
use serde_json::json;

use super::{Reply, named};
use crate::studio::Document;

#[derive(Deserialize)]
pub(super) struct Question {
    /// It tells the format and names the item. No file of this name is opened.
    name: String,
    bytes: Vec<u8>,
    labels: Option<String>,
    start: Option<String>,
    accept: Option<String>,
    encoding: Option<String>,
}

pub(super) fn import(question: Question, limits: Overrides) -> Reply {
    let Question { name, bytes, labels, start, accept, encoding } = question;
    let labels = labels.map(|labels| named(Labels::ALL, Labels::name, &labels)).transpose()?;
    let [start, accept] = [start, accept].map(|states| Some(vec![states?]));
    let import = Import { labels, start, accept, encoding, ..Import::default() };
    Ok(json!(Document::new(&Source::read(name.as_ref(), &bytes[..], &import)?, limits)?))
}

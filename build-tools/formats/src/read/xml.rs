//! XML as a flat list of elements.
//!
//! `roxmltree` would build this, but it recurses, and so overflows the stack on deep nesting. Nothing
//! here expands an entity of the file's own, or opens another file.

use xmlparser::{ElementEnd, StrSpan, TextPos, Token, Tokenizer};

use super::entities;
use crate::error::{Span, quote};
use crate::{Error, Result};

/// The elements, in the order of their start tags. The first is the root.
pub(super) struct Document<'a>(Vec<Element<'a>>);

pub(super) struct Element<'a> {
    pub name: &'a str,
    /// Its start tag, up to the end of the name.
    pub tag: Span,
    /// The text directly in it.
    pub text: String,
    /// Where that text is, or else its tag.
    pub span: Span,
    attributes: Vec<(&'a str, String)>,
    children: Vec<usize>,
}

impl<'a> Document<'a> {
    pub(super) fn parse(text: &'a str) -> Result<Self> {
        let (mut elements, mut open) = (Vec::<Element<'a>>::new(), Vec::<usize>::new());
        // Blank lines above the declaration are not XML, but are harmless.
        let skipped = text.len() - text.trim_start().len();
        let place = |part: StrSpan<'_>| part.start() + skipped..part.end() + skipped;
        let decode = |part: StrSpan<'_>| match entities::decode(part.as_str()) {
            (text, None) => Ok(text.into_owned()),
            (_, Some(name)) => {
                let message = format!("unknown entity {}", quote(&format!("&{name};")));
                Err(Error::at(&place(part), message).help("write the character itself"))
            }
        };
        for token in Tokenizer::from(&text[skipped..]) {
            let token = token.map_err(|error| malformed(text, skipped, &error))?;
            let (next, current) = (elements.len(), open.last().map(|&at| &mut elements[at]));
            match (token, current) {
                (Token::ElementStart { local, span, .. }, parent) => {
                    parent.into_iter().for_each(|parent| parent.children.push(next));
                    open.push(next);
                    elements.push(Element::new(local.as_str(), place(span)));
                }
                (Token::Attribute { local, value, .. }, Some(element)) => {
                    element.attributes.push((local.as_str(), decode(value)?));
                }
                (Token::ElementEnd { end: ElementEnd::Close(_, name), span }, Some(element))
                    if name.as_str() != element.name =>
                {
                    let message = format!("expected {}", quote(&format!("</{}>", element.name)));
                    return Err(Error::at(&place(span), message));
                }
                (Token::ElementEnd { end: ElementEnd::Close(..) | ElementEnd::Empty, .. }, _) => {
                    open.pop();
                }
                (Token::Text { text }, Some(element)) => {
                    element.append(&decode(text)?, place(text))
                }
                (Token::Cdata { text, .. }, Some(element)) => element.append(&text, place(text)),
                _ => {}
            }
        }
        match open.last() {
            Some(&at) => Err(Error::at(&elements[at].tag, "this element is never closed")
                .help("the file may have been cut short")),
            None if elements.is_empty() => Err(Error::new("the file has no XML element")),
            None => Ok(Self(elements)),
        }
    }

    pub(super) fn root(&self) -> &Element<'a> {
        &self.0[0]
    }

    /// The elements called `name` directly in `parent`.
    pub(super) fn children<'s>(
        &'s self,
        parent: &'s Element<'a>,
        name: &'s str,
    ) -> impl Iterator<Item = &'s Element<'a>> {
        parent.children.iter().map(|&at| &self.0[at]).filter(move |child| child.name == name)
    }
}

impl<'a> Element<'a> {
    fn new(name: &'a str, tag: Span) -> Self {
        let (text, attributes, children) = Default::default();
        Self { name, span: tag.clone(), tag, text, attributes, children }
    }

    fn append(&mut self, text: &str, span: Span) {
        self.span = if self.text.is_empty() { span } else { self.span.start..span.end };
        self.text += text;
    }

    pub(super) fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| *key == name).map(|(_, value)| value.trim())
    }
}

fn malformed(text: &str, skipped: usize, error: &xmlparser::Error) -> Error {
    let TextPos { row, col } = error.pos();
    let lines = text[skipped..].split_inclusive('\n').take(row as usize - 1);
    let line = skipped + lines.map(str::len).sum::<usize>();
    let column = text[line..].char_indices().nth(col as usize - 1);
    let span = column.map_or(text.len()..text.len(), |(at, c)| line + at..line + at + c.len_utf8());
    let cause = error.to_string();
    let cause = cause.split(" at ").next().unwrap_or_default();
    Error::at(&span, format!("this is not well-formed XML: {cause}"))
}

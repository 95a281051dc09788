//! Counting comments, to tell the user when an edit removes one.

use proc_macro2::{TokenStream, TokenTree};

/// How many `//` and `/*` stand outside literals.
pub(crate) fn count_comments(text: &str) -> usize {
    let mut bytes = text.as_bytes().to_vec();
    let mut pending: Vec<_> = text.parse::<TokenStream>().unwrap_or_default().into_iter().collect();
    while let Some(token) = pending.pop() {
        let range = token.span().byte_range();
        match token {
            TokenTree::Group(group) => pending.extend(group.stream()),
            // A doc comment is lexed as an attribute with a string in it.
            TokenTree::Literal(_) if bytes[range.start] != b'/' => bytes[range].fill(b' '),
            _ => {}
        }
    }
    bytes.windows(2).filter(|pair| matches!(pair, [b'/', b'/' | b'*'])).count()
}

//! Small questions about tokens.

use std::ops::Range;

use proc_macro2::{TokenStream, TokenTree};
use syn::Lit;

/// The tokens of `text`, unless it has a stray character or an unclosed bracket.
pub(super) fn lex(text: &str) -> Option<Vec<TokenTree>> {
    Some(text.parse::<TokenStream>().ok()?.into_iter().collect())
}

/// The bytes from the first token to the last, of which there is at least one.
pub(super) fn extent(tokens: &[TokenTree]) -> Range<usize> {
    tokens[0].span().byte_range().start..tokens[tokens.len() - 1].span().byte_range().end
}

pub(super) fn is_punct(token: &TokenTree, c: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == c)
}

pub(super) fn literal(token: &TokenTree) -> Option<Lit> {
    if let TokenTree::Literal(literal) = token { Some(Lit::new(literal.clone())) } else { None }
}

/// The name that an identifier or an integer gives a state.
pub(super) fn name(token: &TokenTree) -> Option<String> {
    match (token, literal(token)) {
        (TokenTree::Ident(ident), _) if ident != "_" => {
            Some(ident.to_string().trim_start_matches("r#").to_owned())
        }
        (_, Some(Lit::Int(int))) => Some(int.base10_parse::<u64>().ok()?.to_string()),
        _ => None,
    }
}

/// How many `//` and `/*` stand outside literals.
pub(in crate::studio) fn count_comments(text: &str) -> usize {
    let (mut bytes, mut pending) = (text.as_bytes().to_vec(), lex(text).unwrap_or_default());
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

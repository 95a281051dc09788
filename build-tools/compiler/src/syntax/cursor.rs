//! A position in a list of tokens.
//!
//! It opens one group at a time, so nothing recurses on input that is nested too deeply, and
//! parsing can go on after an error.

use arden_automata::{Unit, Word};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::Lit;

use super::Result;
use crate::diagnostic::{Diagnostic, Site};

/// The deepest nesting of brackets.
pub(super) const MAX_NESTING: usize = 100;

/// An identifier, or a state's number.
#[derive(Clone, Debug)]
pub struct Name {
    /// Without any `r#`.
    pub text: String,
    pub(crate) span: Span,
}

/// A string or byte string literal.
#[derive(Clone, Debug)]
pub struct Text {
    pub(crate) word: Word,
    pub(crate) span: Span,
    /// Where the value starts in the token, if no escape makes the two differ.
    pub(crate) offset: Option<usize>,
}

impl Text {
    /// What is between the quotes, with its escapes resolved.
    pub fn value(&self) -> String {
        String::from_utf8_lossy(&self.word.to_bytes()).into_owned()
    }
}

pub(super) struct Cursor {
    tokens: Vec<TokenTree>,
    pub at: usize,
    /// What an error at the end points to.
    close: Option<Span>,
}

impl Cursor {
    /// A cursor over a whole input, unless its brackets nest too deeply.
    pub(super) fn root(tokens: TokenStream) -> Result<Self> {
        let mut open = vec![tokens.clone().into_iter()];
        while let Some(level) = open.last_mut() {
            match level.next() {
                Some(TokenTree::Group(group)) if open.len() > MAX_NESTING => {
                    return Err(too_deep(group.span_open()));
                }
                Some(TokenTree::Group(group)) => open.push(group.stream().into_iter()),
                Some(_) => {}
                None => drop(open.pop()),
            }
        }
        Ok(Self::new(tokens, None))
    }

    fn new(stream: TokenStream, close: Option<Span>) -> Self {
        let mut tokens = Vec::new();
        flatten(stream, &mut tokens);
        Self { tokens, at: 0, close }
    }

    pub(super) fn is_done(&self) -> bool {
        self.at == self.tokens.len()
    }

    pub(super) fn peek(&self, ahead: usize) -> Option<&TokenTree> {
        self.tokens.get(self.at + ahead)
    }

    /// The tokens from `start` up to here.
    pub(super) fn tokens_since(&self, start: usize) -> TokenStream {
        self.tokens[start..self.at].iter().cloned().collect()
    }

    /// The place from `start` up to here, which is at least one token.
    pub(super) fn since(&self, start: usize) -> Site {
        Site {
            first: self.tokens[start].span(),
            last: self.tokens[self.at - 1].span(),
            within: None,
        }
    }

    pub(super) fn span(&self) -> Span {
        let end = || {
            self.close.or(self.tokens.last().map(TokenTree::span)).unwrap_or_else(Span::call_site)
        };
        self.peek(0).map_or_else(end, TokenTree::span)
    }

    pub(super) fn expected(&self, what: &str) -> Diagnostic {
        let (span, found) = match self.peek(0) {
            None => (self.span(), "nothing more".to_owned()),
            Some(TokenTree::Group(group)) => {
                let open = match group.delimiter() {
                    Delimiter::Brace => "`{`",
                    Delimiter::Bracket => "`[`",
                    _ => "`(`",
                };
                (group.span_open(), open.to_owned())
            }
            Some(token) => (token.span(), format!("`{:.40}`", token.to_string())),
        };
        Diagnostic::error(span, format!("expected {what}, found {found}"))
    }

    pub(super) fn finish(&self, what: &str) -> Result<()> {
        if self.is_done() { Ok(()) } else { Err(self.expected(what)) }
    }

    /// Whether this operator is next.
    pub(super) fn sees(&self, operator: &str) -> bool {
        let is =
            |(ahead, c)| matches!(self.peek(ahead), Some(TokenTree::Punct(p)) if p.as_char() == c);
        operator.chars().enumerate().all(is)
    }

    pub(super) fn eat(&mut self, operator: &str) -> bool {
        let found = self.sees(operator);
        self.at += if found { operator.len() } else { 0 };
        found
    }

    pub(super) fn expect(&mut self, operator: &str) -> Result<()> {
        if self.eat(operator) { Ok(()) } else { Err(self.expected(&format!("`{operator}`"))) }
    }

    pub(super) fn sees_keyword(&self, keyword: &str) -> bool {
        matches!(self.peek(0), Some(TokenTree::Ident(ident)) if ident == keyword)
    }

    pub(super) fn eat_keyword(&mut self, keyword: &str) -> bool {
        let found = self.sees_keyword(keyword);
        self.at += usize::from(found);
        found
    }

    pub(super) fn sees_group(&self, ahead: usize, delimiter: Delimiter) -> bool {
        matches!(self.peek(ahead), Some(TokenTree::Group(group)) if group.delimiter() == delimiter)
    }

    /// Steps over a group, and returns a cursor inside it.
    pub(super) fn group(&mut self, delimiter: Delimiter, what: &str) -> Result<Self> {
        match self.peek(0) {
            Some(TokenTree::Group(group)) if group.delimiter() == delimiter => {
                let inside = Self::new(group.stream(), Some(group.span_close()));
                self.at += 1;
                Ok(inside)
            }
            _ => Err(self.expected(what)),
        }
    }

    /// Reads all that stands between the parentheses that are next.
    pub(super) fn parenthesized<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let mut inside = self.group(Delimiter::Parenthesis, "`(`")?;
        let value = read(&mut inside)?;
        inside.eat(",");
        inside.finish("`)`")?;
        Ok(value)
    }

    /// Reads a list with commas, up to a `;` or the end.
    pub(super) fn list<T>(
        &mut self,
        mut read: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut list = Vec::new();
        while !self.is_done() && !self.sees(";") {
            list.push(read(self)?);
            if !self.eat(",") {
                break;
            }
        }
        Ok(list)
    }

    pub(super) fn name(&mut self, what: &str) -> Result<Name> {
        match self.peek(0) {
            Some(TokenTree::Ident(ident)) if ident != "_" => {
                let text = ident.to_string();
                let name =
                    Name { text: text.trim_start_matches("r#").to_owned(), span: ident.span() };
                self.at += 1;
                Ok(name)
            }
            _ => Err(self.expected(what)),
        }
    }

    /// Steps over the next literal, if `pick` wants it.
    pub(super) fn literal<T>(&mut self, pick: impl FnOnce(Lit) -> Option<T>) -> Option<T> {
        let Some(TokenTree::Literal(literal)) = self.peek(0) else { return None };
        // `syn` takes quadratic time on a number's digits.
        let text = literal.to_string();
        if text.len() > 200 && text.starts_with(|c: char| c.is_ascii_digit()) {
            return None;
        }
        let value = pick(Lit::new(literal.clone()))?;
        self.at += 1;
        Some(value)
    }

    pub(super) fn number<N: std::str::FromStr>(&mut self, what: &str) -> Result<N> {
        let span = self.span();
        let digits = self.literal(|lit| {
            if let Lit::Int(int) = lit { Some(int.base10_digits().to_owned()) } else { None }
        });
        let digits = digits.ok_or_else(|| self.expected(what))?;
        digits
            .parse()
            .map_err(|_| Diagnostic::error(span, format!("`{digits}` is out of range for {what}")))
    }

    pub(super) fn text(&mut self) -> Option<Text> {
        self.literal(|lit| match &lit {
            Lit::Str(string) if lit.suffix().is_empty() => {
                let (token, value) = (string.token().to_string(), string.value());
                let offset = token
                    .find('"')
                    .map(|quote| quote + 1)
                    .filter(|&at| token.starts_with('r') || token.len() == at + value.len() + 1);
                Some(Text {
                    word: Word::from_bytes(Unit::Char, value.as_bytes())?,
                    span: lit.span(),
                    offset,
                })
            }
            Lit::ByteStr(bytes) if lit.suffix().is_empty() => Some(Text {
                word: Word::from_bytes(Unit::Byte, &bytes.value())?,
                span: lit.span(),
                offset: None,
            }),
            _ => None,
        })
    }

    pub(super) fn string(&mut self, what: &str) -> Result<Text> {
        let error = self.expected(what);
        self.text().filter(|text| text.word.unit() == Unit::Char).ok_or(error)
    }

    /// After an error, skips past the `;` or the braces that end the statement begun at `start`.
    pub(super) fn recover(&mut self, start: usize) {
        self.at = start;
        while !self.is_done() {
            let ends = self.sees(";") || self.sees_group(0, Delimiter::Brace);
            self.at += 1;
            if ends {
                return;
            }
        }
    }
}

pub(super) fn too_deep(span: Span) -> Diagnostic {
    Diagnostic::error(span, format!("this is nested more than {MAX_NESTING} levels deep"))
        .help("name inner parts with `let`")
}

/// Opens the invisible groups that `macro_rules!` puts around its fragments.
fn flatten(stream: TokenStream, tokens: &mut Vec<TokenTree>) {
    for token in stream {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                let start = tokens.len();
                flatten(group.stream(), tokens);
                // An `$expr` with operators must keep its precedence.
                let is_operator = |(at, token): (usize, &TokenTree)| matches!(token, TokenTree::Punct(p) if "+-&|".contains(p.as_char()) || (at, p.as_char()) == (0, '!'));
                if tokens[start..].iter().enumerate().any(is_operator) {
                    let mut visible =
                        Group::new(Delimiter::Parenthesis, tokens.drain(start..).collect());
                    visible.set_span(group.span());
                    tokens.push(visible.into());
                }
            }
            token => tokens.push(token),
        }
    }
}

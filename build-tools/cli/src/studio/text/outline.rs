//! Where the parts of an item stand in its text.
//!
//! This reads only the shape. What the text means, and what is wrong with it, the compiler says.

use std::collections::BTreeMap;
use std::ops::Range;

use proc_macro2::{Delimiter, Group, TokenTree};

use super::labels::Labels;
use super::tokens::{extent, is_punct, lex, name};

pub(in crate::studio) struct Outline {
    pub name: String,
    pub kind: &'static str,
    pub keyword: Range<usize>,
    /// That of a `dfa` or an `nfa`, if it is well-formed.
    pub body: Option<Body>,
}

pub(in crate::studio) struct Body {
    /// Between the braces.
    pub inside: Range<usize>,
    pub labels: Labels,
    /// The `start` and `accept` statements.
    pub marks: Vec<List>,
    pub rows: Vec<List>,
}

/// A statement with its states, or a state's row with its arms.
pub(in crate::studio) struct List {
    /// All of it, with its doc comments.
    pub range: Range<usize>,
    /// The keyword, or the state.
    pub name: Name,
    /// Where the entries go.
    pub inside: Range<usize>,
    pub entries: Vec<Entry>,
}

/// A state in a statement, or an arm.
pub(in crate::studio) struct Entry {
    pub range: Range<usize>,
    /// Only an arm has any.
    pub label: Vec<TokenTree>,
    pub state: Name,
    pub comma: Option<Range<usize>>,
}

pub(in crate::studio) struct Name {
    pub text: String,
    pub range: Range<usize>,
}

impl Outline {
    /// The items that become types.
    pub(in crate::studio) fn all(text: &str) -> Vec<Self> {
        let item = |tokens: &[TokenTree]| {
            let [TokenTree::Ident(keyword), item @ TokenTree::Ident(_), next] = tokens else {
                return None;
            };
            let kind =
                ["dfa", "nfa", "grammar", "lang"].into_iter().find(|kind| keyword == kind)?;
            let body = braces(next).filter(|_| matches!(kind, "dfa" | "nfa")).and_then(Body::new);
            Some(Self { name: name(item)?, kind, keyword: keyword.span().byte_range(), body })
        };
        lex(text).unwrap_or_default().windows(3).filter_map(item).collect()
    }
}

impl Body {
    fn new(group: &Group) -> Option<Self> {
        let tokens: Vec<_> = group.stream().into_iter().collect();
        let (mut marks, mut rows, mut alphabet) = (Vec::new(), Vec::<List>::new(), &[][..]);
        let mut rest = &tokens[..];
        while !rest.is_empty() {
            let docs = 2 * rest.chunks_exact(2).take_while(|pair| is_punct(&pair[0], '#')).count();
            let name = Name::new(rest.get(docs)?)?;
            let ends = |token: &TokenTree| is_punct(token, ';');
            let length;
            if let Some(row) = rest.get(docs + 1).and_then(braces) {
                let has_stop = rest.get(docs + 2).is_some_and(|t| ends(t) || is_punct(t, ','));
                length = docs + 2 + usize::from(has_stop);
                let entries = entries(&row.stream().into_iter().collect::<Vec<_>>(), true)?;
                rows.push(List {
                    range: extent(&rest[..length]),
                    name,
                    inside: inside(row),
                    entries,
                });
            } else {
                length = 1 + rest.iter().position(ends)?;
                let (range, list) = (extent(&rest[..length]), rest.get(docs + 1..length - 1)?);
                let inside = name.range.end..range.end - 1;
                match name.text.as_str() {
                    "alphabet" => alphabet = list,
                    "start" | "accept" => {
                        marks.push(List { range, name, inside, entries: entries(list, false)? });
                    }
                    _ => return None,
                }
            }
            rest = &rest[length..];
        }
        let arms = rows.iter().flat_map(|row| &row.entries);
        let labels = Labels::new(alphabet, arms.flat_map(|arm| &arm.label));
        let body = Self { inside: inside(group), labels, marks, rows };
        // Two rows of one name cannot be told apart in a drawing.
        (body.indices().len() == body.rows.len()).then_some(body)
    }

    /// Whether a `keyword` statement names `state`.
    pub(in crate::studio) fn is_marked(&self, keyword: &str, state: &str) -> bool {
        let lists = self.marks.iter().filter(|list| list.name.text == keyword);
        lists.flat_map(|list| &list.entries).any(|entry| entry.state.text == state)
    }

    /// The arms from each row to each other, by their indices. Arms to no row are left out.
    pub(in crate::studio) fn edges(&self) -> Vec<(usize, usize, Vec<&Entry>)> {
        let (indices, mut edges) = (self.indices(), BTreeMap::<_, Vec<_>>::new());
        for (from, row) in self.rows.iter().enumerate() {
            for arm in &row.entries {
                if let Some(&to) = indices.get(arm.state.text.as_str()) {
                    edges.entry((from, to)).or_default().push(arm);
                }
            }
        }
        edges.into_iter().map(|((from, to), arms)| (from, to, arms)).collect()
    }

    fn indices(&self) -> BTreeMap<&str, usize> {
        self.rows.iter().map(|row| row.name.text.as_str()).zip(0..).collect()
    }
}

impl Name {
    fn new(token: &TokenTree) -> Option<Self> {
        Some(Self { text: name(token)?, range: token.span().byte_range() })
    }
}

fn entries(tokens: &[TokenTree], are_arms: bool) -> Option<Vec<Entry>> {
    let entry = |tokens: &[TokenTree]| {
        let comma = tokens.last().filter(|last| is_punct(last, ','));
        let tokens = &tokens[..tokens.len() - usize::from(comma.is_some())];
        let (label, state) = match tokens {
            [state] if !are_arms => (&[][..], state),
            [label @ .., a, b, state] if are_arms && is_punct(a, '=') && is_punct(b, '>') => {
                // A second arrow means a forgotten comma, and so a second arm.
                let is_one = !label.is_empty() && !label.iter().any(|t| is_punct(t, '>'));
                (is_one.then_some(label)?, state)
            }
            _ => return None,
        };
        let comma = comma.map(|comma| comma.span().byte_range());
        Some(Entry { range: extent(tokens), label: label.into(), state: Name::new(state)?, comma })
    };
    tokens.split_inclusive(|token| is_punct(token, ',')).map(entry).collect()
}

fn braces(token: &TokenTree) -> Option<&Group> {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => Some(group),
        _ => None,
    }
}

fn inside(group: &Group) -> Range<usize> {
    let whole = group.span().byte_range();
    whole.start + 1..whole.end - 1
}

//! DOT's grammar, with defaults applied as Graphviz applies them.
//!
//! The DOT parsers on crates.io keep no places for messages, and recurse without a bound.

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use super::attributes::{Attributes, Setting, Value};
use super::lex::{Kind, Lexer, Token};
use crate::error::{Span, quote};
use crate::read::drawing::check_edges;
use crate::{Error, Result};

/// The deepest nesting of subgraphs.
const MAX_DEPTH: usize = 64;
/// The most attributes that count in one statement. There are fewer kinds than this.
const MAX_SETTINGS: usize = 64;

#[derive(Default)]
pub(super) struct Graph {
    pub is_strict: bool,
    pub attributes: BTreeMap<String, Value>,
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
}

pub(super) struct Node {
    pub id: String,
    pub span: Span,
    pub attributes: Attributes,
    /// Whether it first appears in a subgraph that is named as a legend.
    pub is_legend: bool,
}

pub(super) struct Edge {
    pub from: usize,
    pub to: usize,
    /// Its `->`.
    pub span: Span,
    pub attributes: Rc<Attributes>,
}

/// The defaults in force. They reach only what is first mentioned after them.
#[derive(Clone, Default)]
struct Scope {
    node: Attributes,
    edge: Attributes,
    depth: usize,
    is_legend: bool,
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    token: Token<'a>,
    graph: Graph,
    ids: HashMap<String, usize>,
    /// Each mention of a node, in order. A subgraph's nodes are a run of these.
    mentions: Vec<usize>,
}

pub(super) fn parse(text: &str) -> Result<Graph> {
    let mut lexer = Lexer::new(text);
    let (token, (graph, ids, mentions)) = (lexer.next()?, Default::default());
    let mut parser = Parser { lexer, token, graph, ids, mentions };
    parser.graph.is_strict = parser.eat("strict")?;
    if parser.sees("graph") {
        return Err(Error::at(&parser.token.span, "this graph is undirected, and so no automaton")
            .help("write `digraph`, and `->` for its edges"));
    }
    parser.expect("digraph")?;
    if !parser.sees("{") {
        parser.value("`{`")?;
    }
    parser.block(Scope::default())?;
    parser.eat(";")?;
    if parser.token.kind != Kind::End {
        return Err(parser.expected("the end of the file").help("a file holds one graph"));
    }
    Ok(parser.graph)
}

impl<'a> Parser<'a> {
    fn advance(&mut self) -> Result<Token<'a>> {
        Ok(std::mem::replace(&mut self.token, self.lexer.next()?))
    }

    /// Whether this sign or keyword is next.
    fn sees(&self, text: &str) -> bool {
        matches!(self.token.kind, Kind::Sign | Kind::Word)
            && self.token.text.eq_ignore_ascii_case(text)
    }

    fn eat(&mut self, text: &str) -> Result<bool> {
        if self.sees(text) { self.advance().map(|_| true) } else { Ok(false) }
    }

    fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text)? { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    fn expected(&self, what: &str) -> Error {
        let found = match self.token.kind {
            Kind::End => "the end of the file".to_owned(),
            _ => quote(self.token.text),
        };
        Error::at(&self.token.span, format!("expected {what}, found {found}"))
    }

    fn value(&mut self, what: &str) -> Result<Value> {
        if matches!(self.token.kind, Kind::Sign | Kind::End) {
            return Err(self.expected(what));
        }
        let Token { kind, text, mut span } = self.advance()?;
        let mut text = if kind == Kind::Quoted { unquote(text) } else { text.to_owned() };
        while kind == Kind::Quoted && self.eat("+")? {
            if self.token.kind != Kind::Quoted {
                return Err(self.expected("a string in quotes"));
            }
            let more = self.advance()?;
            text += &unquote(more.text);
            span.end = more.span.end;
        }
        Ok(Value { text, is_html: kind == Kind::Html, span })
    }

    fn block(&mut self, mut scope: Scope) -> Result<()> {
        let open = self.token.span.clone();
        self.expect("{")?;
        if scope.depth > MAX_DEPTH {
            return Err(Error::at(&open, format!("subgraphs nest more than {MAX_DEPTH} deep")));
        }
        while !self.eat("}")? {
            if self.token.kind == Kind::End {
                return Err(Error::at(&open, "this `{` is never closed"));
            }
            if !self.eat(";")? && !self.eat(",")? {
                self.statement(&mut scope)?;
            }
        }
        Ok(())
    }

    fn statement(&mut self, scope: &mut Scope) -> Result<()> {
        if self.eat("node")? {
            scope.node.apply(&self.settings()?);
        } else if self.eat("edge")? {
            scope.edge.apply(&self.settings()?);
        } else if self.eat("graph")? {
            let pairs = self.pairs()?;
            self.graph.attributes.extend(pairs.into_iter().filter(|_| scope.depth == 0));
        } else if self.sees("{") || self.sees("subgraph") {
            let first = self.operand(scope)?;
            if !self.edges(first, scope)? {
                // Graphviz ignores attributes that follow a subgraph.
                self.pairs()?;
            }
        } else {
            let id = self.value("a statement")?;
            if self.eat("=")? {
                let value = self.value("a value")?;
                self.graph.attributes.extend((scope.depth == 0).then_some((id.text, value)));
                return Ok(());
            }
            let first = self.nodes(id, scope)?;
            if !self.edges(first.clone(), scope)? {
                let settings = self.settings()?;
                for &node in &self.mentions[first] {
                    self.graph.nodes[node].attributes.apply(&settings);
                }
            }
        }
        Ok(())
    }

    /// One side of an edge, as a run of `mentions`.
    fn operand(&mut self, scope: &Scope) -> Result<Span> {
        if !self.sees("{") && !self.sees("subgraph") {
            let id = self.value("a node")?;
            return self.nodes(id, scope);
        }
        let mut inner = Scope { depth: scope.depth + 1, ..scope.clone() };
        if self.eat("subgraph")? && !self.sees("{") {
            inner.is_legend |= self.value("`{`")?.text.to_ascii_lowercase().contains("legend");
        }
        let start = self.mentions.len();
        self.block(inner)?;
        Ok(start..self.mentions.len())
    }

    /// `a:port, b, c`, given the first name.
    fn nodes(&mut self, mut id: Value, scope: &Scope) -> Result<Span> {
        let start = self.mentions.len();
        loop {
            let next = self.graph.nodes.len();
            let node = *self.ids.entry(id.text.clone()).or_insert(next);
            if node == next {
                let (attributes, is_legend) = (scope.node.clone(), scope.is_legend);
                self.graph.nodes.push(Node { id: id.text, span: id.span, attributes, is_legend });
            }
            self.mentions.push(node);
            while self.eat(":")? {
                self.value("a port")?;
            }
            if !self.eat(",")? {
                return Ok(start..self.mentions.len());
            }
            id = self.value("a node")?;
        }
    }

    /// The rest of a chain of edges, if there is one.
    fn edges(&mut self, mut tails: Span, scope: &Scope) -> Result<bool> {
        if self.sees("--") {
            return Err(self.expected("`->`"));
        }
        let mut links = Vec::new();
        while self.sees("->") {
            let arrow = self.advance()?.span;
            let heads = self.operand(scope)?;
            links.push((std::mem::replace(&mut tails, heads.clone()), arrow, heads));
        }
        if links.is_empty() {
            return Ok(false);
        }
        let mut attributes = scope.edge.clone();
        attributes.apply(&self.settings()?);
        let attributes = Rc::new(attributes);
        for (tails, span, heads) in links {
            let count = tails.len().saturating_mul(heads.len());
            check_edges(count.saturating_add(self.graph.edges.len()), &span)?;
            for &from in &self.mentions[tails] {
                let edge =
                    |&to| Edge { from, to, span: span.clone(), attributes: attributes.clone() };
                self.graph.edges.extend(self.mentions[heads.clone()].iter().map(edge));
            }
        }
        Ok(true)
    }

    fn settings(&mut self) -> Result<Vec<Setting>> {
        let span = self.token.span.clone();
        let pairs = self.pairs()?;
        let settings: Vec<_> =
            pairs.iter().filter_map(|(key, value)| Setting::new(key, value)).collect();
        if settings.len() > MAX_SETTINGS {
            return Err(Error::at(&span, "this list sets the same attributes over and over"));
        }
        Ok(settings)
    }

    /// Any number of `[key=value, …]`.
    fn pairs(&mut self) -> Result<Vec<(String, Value)>> {
        let mut pairs = Vec::new();
        while self.eat("[")? {
            while !self.eat("]")? {
                let key = self.value("an attribute or `]`")?;
                if !self.eat("=")? {
                    return Err(self
                        .expected("`=`")
                        .help("put a value in double quotes if it has commas or spaces"));
                }
                pairs.push((key.text, self.value("a value")?));
                let _ = self.eat(",")? || self.eat(";")?;
            }
        }
        Ok(pairs)
    }
}

/// Removes the escapes of the file's syntax, `\"` and a continued line. A label has more.
fn unquote(text: &str) -> String {
    let (mut value, mut chars) = (String::new(), text.chars());
    while let Some(c) = chars.next() {
        match (c == '\\').then(|| chars.next()).flatten() {
            None => value.push(c),
            Some('\n') => {}
            Some('"') => value.push('"'),
            Some(other) => value.extend([c, other]),
        }
    }
    value
}

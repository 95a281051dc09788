//! DOT's grammar, with defaults applied as Graphviz applies them.
//!
//! The DOT parsers on crates.io keep no places for messages, and recurse without a bound.

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use super::attributes::{Attributes, Setting, Value};
use super::legend;
use super::lex::{Lexer, Token, TokenKind};
use crate::error::{Span, quote};
use crate::read::drawing::check_edges;
use crate::{Error, Result};

/// The deepest nesting of subgraphs.
const MAX_DEPTH: usize = 64;
/// The most attributes that count in one statement. There are fewer kinds than this.
const MAX_SETTINGS: usize = 64;

#[derive(Default)]
pub(super) struct DotGraph {
    pub name: String,
    pub is_strict: bool,
    pub attributes: BTreeMap<String, Value>,
    pub nodes: Vec<DotNode>,
    pub edges: Vec<DotEdge>,
}

pub(super) struct DotNode {
    pub id: String,
    pub span: Span,
    pub attributes: Attributes,
    /// Whether it is in a subgraph whose name or label is that of a legend.
    pub is_under_legend_title: bool,
}

pub(super) struct DotEdge {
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
    /// The subgraph that this is the body of.
    subgraph: Option<usize>,
}

/// What a subgraph keeps from one of its bodies to the next, since its name may open it again.
#[derive(Default)]
struct Subgraph {
    /// The defaults that it sets itself, for nodes and for edges.
    defaults: [Vec<Setting>; 2],
    /// Its nodes, as a run of `mentions` for each body that has any.
    runs: Vec<Span>,
    /// The total length of `runs`.
    size: usize,
    is_legend: bool,
}

/// One side of an edge.
#[derive(Clone)]
enum Operand {
    /// A run of `mentions`.
    Nodes(Span),
    Subgraph(usize),
}

struct Parser<'a> {
    lexer: Lexer<'a>,
    token: Token<'a>,
    graph: DotGraph,
    ids: HashMap<String, usize>,
    /// Each mention of a node, in order. A subgraph's nodes are a run of these.
    mentions: Vec<usize>,
    subgraphs: Vec<Subgraph>,
    /// Each named subgraph, by its parent and its name.
    named: HashMap<(Option<usize>, String), usize>,
}

pub(super) fn parse(text: &str) -> Result<DotGraph> {
    let mut lexer = Lexer::new(text);
    let (token, (graph, ids, mentions, subgraphs, named)) = (lexer.next()?, Default::default());
    let mut parser = Parser { lexer, token, graph, ids, mentions, subgraphs, named };
    parser.graph.is_strict = parser.eat("strict")?;
    if parser.sees("graph") {
        return Err(Error::at(
            &parser.token.span,
            "this graph is undirected, so it is not an automaton",
        )
        .help("write `digraph`, and `->` for its edges"));
    }
    parser.expect("digraph")?;
    if !parser.sees("{") {
        parser.graph.name = parser.value("`{`")?.text;
    }
    parser.block(Scope::default())?;
    parser.eat(";")?;
    if parser.token.kind != TokenKind::End {
        return Err(parser.expected("the end of the file").help("a file holds one graph"));
    }
    let legends = parser.subgraphs.into_iter().filter(|subgraph| subgraph.is_legend);
    for mention in legends.flat_map(|legend| legend.runs).flatten() {
        parser.graph.nodes[parser.mentions[mention]].is_under_legend_title = true;
    }
    Ok(parser.graph)
}

impl<'a> Parser<'a> {
    fn advance(&mut self) -> Result<Token<'a>> {
        Ok(std::mem::replace(&mut self.token, self.lexer.next()?))
    }

    /// Whether this sign or keyword is next.
    fn sees(&self, text: &str) -> bool {
        matches!(self.token.kind, TokenKind::Sign | TokenKind::Word)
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
            TokenKind::End => "the end of the file".to_owned(),
            _ => quote(self.token.text),
        };
        Error::at(&self.token.span, format!("expected {what}, found {found}"))
    }

    fn value(&mut self, what: &str) -> Result<Value> {
        if matches!(self.token.kind, TokenKind::Sign | TokenKind::End) {
            return Err(self.expected(what));
        }
        let Token { kind, text, mut span } = self.advance()?;
        let mut text = if kind == TokenKind::Quoted { unquote(text) } else { text.to_owned() };
        while kind == TokenKind::Quoted && self.eat("+")? {
            if self.token.kind != TokenKind::Quoted {
                return Err(self.expected("a string in quotes"));
            }
            let more = self.advance()?;
            text += &unquote(more.text);
            span.end = more.span.end;
        }
        Ok(Value { text, is_html: kind == TokenKind::Html, span })
    }

    fn block(&mut self, mut scope: Scope) -> Result<()> {
        let open = self.token.span.clone();
        self.expect("{")?;
        if scope.depth > MAX_DEPTH {
            return Err(Error::at(
                &open,
                format!("subgraphs are nested more than {MAX_DEPTH} levels deep"),
            ));
        }
        while !self.eat("}")? {
            if self.token.kind == TokenKind::End {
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
            scope.node.apply(&self.defaults(scope.subgraph, 0)?);
        } else if self.eat("edge")? {
            scope.edge.apply(&self.defaults(scope.subgraph, 1)?);
        } else if self.eat("graph")? {
            self.pairs()?.into_iter().for_each(|(key, value)| self.set(scope, key, value));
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
                self.set(scope, id.text, value);
                return Ok(());
            }
            let first = self.nodes(id, scope)?;
            if !self.edges(Operand::Nodes(first.clone()), scope)? {
                let settings = self.settings()?;
                for &node in &self.mentions[first] {
                    self.graph.nodes[node].attributes.apply(&settings);
                }
            }
        }
        Ok(())
    }

    /// Sets an attribute of the graph, or of the subgraph that `scope` is in.
    fn set(&mut self, scope: &Scope, key: String, value: Value) {
        match scope.subgraph {
            None => drop(self.graph.attributes.insert(key, value)),
            Some(at) => {
                self.subgraphs[at].is_legend |=
                    key == "label" && legend::is_title(value.caption().as_str());
            }
        }
    }

    /// The settings after `node` or `edge`, which `subgraph` keeps at the index `kind`.
    fn defaults(&mut self, subgraph: Option<usize>, kind: usize) -> Result<Vec<Setting>> {
        let settings = self.settings()?;
        if let Some(kept) = subgraph.map(|at| &mut self.subgraphs[at].defaults[kind]) {
            for setting in &settings {
                kept.retain(|old| !setting.overrides(old));
                kept.push(setting.clone());
            }
        }
        Ok(settings)
    }

    fn operand(&mut self, scope: &Scope) -> Result<Operand> {
        if !self.sees("{") && !self.sees("subgraph") {
            let id = self.value("a node")?;
            return self.nodes(id, scope).map(Operand::Nodes);
        }
        let (mut at, mut is_legend) = (self.subgraphs.len(), false);
        if self.eat("subgraph")? && !self.sees("{") {
            let name = self.value("`{`")?.text;
            is_legend = legend::is_title(&name);
            at = *self.named.entry((scope.subgraph, name)).or_insert(at);
        }
        if at == self.subgraphs.len() {
            self.subgraphs.push(Subgraph { is_legend, ..Subgraph::default() });
        }
        let mut inner = Scope { depth: scope.depth + 1, subgraph: Some(at), ..scope.clone() };
        let [for_nodes, for_edges] = &self.subgraphs[at].defaults;
        inner.node.apply(for_nodes);
        inner.edge.apply(for_edges);
        let start = self.mentions.len();
        self.block(inner)?;
        let (run, subgraph) = (start..self.mentions.len(), &mut self.subgraphs[at]);
        subgraph.size += run.len();
        subgraph.runs.extend(Some(run).filter(|run| !run.is_empty()));
        Ok(Operand::Subgraph(at))
    }

    /// `a:port, b, c`, given the first name.
    fn nodes(&mut self, mut id: Value, scope: &Scope) -> Result<Span> {
        let start = self.mentions.len();
        loop {
            let next = self.graph.nodes.len();
            let node = *self.ids.entry(id.text.clone()).or_insert(next);
            if node == next {
                self.graph.nodes.push(DotNode {
                    id: id.text,
                    span: id.span,
                    attributes: scope.node.clone(),
                    is_under_legend_title: false,
                });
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
    fn edges(&mut self, mut tails: Operand, scope: &Scope) -> Result<bool> {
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
            let ((tails, from_count), (heads, to_count)) = (self.runs(&tails), self.runs(&heads));
            let count = from_count.saturating_mul(to_count);
            check_edges(count.saturating_add(self.graph.edges.len()), &span)?;
            if count == 0 {
                continue;
            }
            let [tails, heads] = [tails, heads].map(|runs| {
                runs.iter().flat_map(|run| &self.mentions[run.clone()]).copied().collect::<Vec<_>>()
            });
            for from in tails {
                let edge =
                    |&to| DotEdge { from, to, span: span.clone(), attributes: attributes.clone() };
                self.graph.edges.extend(heads.iter().map(edge));
            }
        }
        Ok(true)
    }

    /// The runs of `mentions` that `operand` stands for, and their total length.
    fn runs<'s>(&'s self, operand: &'s Operand) -> (&'s [Span], usize) {
        match operand {
            Operand::Nodes(run) => (std::slice::from_ref(run), run.len()),
            Operand::Subgraph(at) => (&self.subgraphs[*at].runs, self.subgraphs[*at].size),
        }
    }

    fn settings(&mut self) -> Result<Vec<Setting>> {
        let span = self.token.span.clone();
        let pairs = self.pairs()?;
        let settings: Vec<_> =
            pairs.iter().filter_map(|(key, value)| Setting::new(key, value)).collect();
        if settings.len() > MAX_SETTINGS {
            return Err(Error::at(&span, "this list sets the same attributes too many times"));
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

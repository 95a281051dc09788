//! What a text says: its items, its problems, and the graph of one item.

use std::collections::BTreeMap;
use std::ops::Range;

use arden_compiler::files::Source;
use arden_compiler::outline::{Arm, Body, Outline};
use arden_compiler::{Diagnostic, Kind, Level, Overrides};
use arden_formats::diagram::{Diagram, MAX_NODES};
use serde_json::{Value, json};

use super::{ItemText, Reply};
use crate::text::caption;

pub(super) fn check(subject: &ItemText, limits: Overrides) -> Reply {
    let source = Source::new("the text", &subject.text);
    let mut module = source.check(limits);
    // The studio works on an item's one automaton.
    let too_large = module.definitions.iter().filter_map(|item| item.require_automaton().err());
    module.diagnostics.extend(too_large);
    module.definitions.retain(|item| item.whole().is_ok());
    module.diagnostics.sort_by_key(|diagnostic| source.locate(diagnostic).start);
    let text = CheckedText::new(&source, &module.diagnostics);

    let items = Outline::all(&subject.text);
    let item = items.iter().find(|item| item.name == subject.item).or(items.first());
    let definition =
        item.and_then(|item| module.definitions.iter().find(|other| other.name() == item.name));
    // A `dfa` or `nfa` is drawn from its syntax, so that its errors can be fixed in the drawing.
    let body = item.and_then(|item| item.body.as_ref());
    let (states, graph) = match (body, definition) {
        (Some(body), _) => (body.rows.len(), Some(text.graph(body))),
        (None, Some(definition)) => {
            let states = definition.automaton.states().len();
            (
                states,
                (states <= MAX_NODES)
                    .then(|| read_only_graph(&Diagram::from(&definition.to_machine()))),
            )
        }
        (None, None) => (0, None),
    };
    Ok(json!({
        "items": items.iter().map(|item| &item.name).collect::<Vec<_>>(),
        "item": item.map(|item| &item.name),
        "kind": item.map(|item| keyword(item.kind)),
        "isEditable": body.is_some(),
        "isValid": definition.is_some(),
        "states": states,
        "graph": graph.filter(|_| states <= MAX_NODES),
        "problems": module.diagnostics.iter().map(|d| text.problem(d)).collect::<Vec<_>>(),
    }))
}

/// The graph of an item that has no rows.
fn read_only_graph(diagram: &Diagram) -> Value {
    let nodes = (diagram.nodes.iter()).map(
        |n| json!({ "name": n.name, "start": n.start, "accepting": n.accepting, "spans": [] }),
    );
    let edges = (diagram.edges.iter())
        .map(|e| json!({ "from": e.from, "to": e.to, "label": e.label, "spans": [] }));
    json!({ "nodes": nodes.collect::<Vec<_>>(), "edges": edges.collect::<Vec<_>>() })
}

struct CheckedText<'a> {
    source: &'a Source,
    faults: Vec<(Range<usize>, Level)>,
    /// For each byte, its offset as JavaScript counts: in UTF-16.
    offsets: Vec<usize>,
}

impl<'a> CheckedText<'a> {
    fn new(source: &'a Source, diagnostics: &[Diagnostic]) -> Self {
        let (mut offsets, mut offset) = (Vec::new(), 0);
        for c in source.text().chars() {
            offsets.extend(std::iter::repeat_n(offset, c.len_utf8()));
            offset += c.len_utf16();
        }
        offsets.push(offset);
        let faults = diagnostics.iter().map(|d| (source.locate(d), d.level())).collect();
        Self { source, faults, offsets }
    }

    fn span(&self, range: &Range<usize>) -> [usize; 2] {
        [self.offsets[range.start], self.offsets[range.end]]
    }

    fn problem(&self, diagnostic: &Diagnostic) -> Value {
        json!({
            "level": class(diagnostic.level()),
            "message": diagnostic.message(),
            "help": diagnostic.advice(),
            "span": self.span(&self.source.locate(diagnostic)),
        })
    }

    /// The level of the most serious diagnostic within `range`.
    fn fault(&self, range: &Range<usize>) -> Option<Level> {
        let within = self.faults.iter().filter(|(place, _)| range.contains(&place.start));
        within.map(|&(_, level)| level).max()
    }

    fn graph(&self, body: &Body) -> Value {
        let nodes = body.rows.iter().map(|row| {
            json!({
                "name": row.name.text,
                "start": body.is_marked("start", &row.name.text),
                "accepting": body.is_marked("accept", &row.name.text),
                "fault": self.fault(&row.name.range()).map(class),
                "spans": [self.span(&row.range())],
            })
        });
        let edges = edges(body).into_iter().map(|((from, to), arms)| {
            let captions = arms.iter().map(|arm| caption(body, arm, self.source.text()));
            json!({
                "from": from,
                "to": to,
                "label": captions.collect::<Vec<_>>().join(", "),
                "fault": arms.iter().filter_map(|arm| self.fault(&arm.range())).max().map(class),
                "spans": arms.iter().map(|arm| self.span(&arm.range())).collect::<Vec<_>>(),
            })
        });
        json!({ "nodes": nodes.collect::<Vec<_>>(), "edges": edges.collect::<Vec<_>>() })
    }
}

/// The arms from each row to each other, by the rows' indices. Arms to no row are left out.
fn edges(body: &Body) -> BTreeMap<(usize, usize), Vec<&Arm>> {
    let indices: BTreeMap<_, _> = body.rows.iter().map(|row| &row.name.text).zip(0..).collect();
    let mut edges = BTreeMap::<_, Vec<_>>::new();
    for (from, row) in body.rows.iter().enumerate() {
        for arm in &row.arms {
            if let Some(&to) = indices.get(&arm.target.text) {
                edges.entry((from, to)).or_default().push(arm);
            }
        }
    }
    edges
}

fn keyword(kind: Kind) -> &'static str {
    match kind {
        Kind::Dfa => "dfa",
        Kind::Nfa => "nfa",
        Kind::Grammar => "grammar",
        Kind::Lang => "lang",
    }
}

fn class(level: Level) -> &'static str {
    if level == Level::Warning { "warning" } else { "error" }
}

//! The automaton that the steps are about: how its parts are named, and how it is drawn.

use arden_automata::steps::Vertex;
use arden_automata::{Automaton, Dialect, Regex, StateId};
use arden_compiler::Definition;
use arden_formats::Machine;
use arden_formats::diagram::{Diagram, Edge, Node};

use crate::page::{Page, Series, Text, text};

/// Beyond this many characters, an expression in a step is cut short.
const MAX_SHOWN: usize = 240;

#[derive(Clone)]
pub(crate) struct Scene {
    pub machine: Machine,
    pub series: Series,
    is_textbook: bool,
}

/// An edge to draw, with its label and its CSS class.
pub(crate) type Stroke = (Vertex, String, Vertex, Option<&'static str>);

impl Scene {
    pub(crate) fn new(definition: &Definition, dialect: Dialect) -> Self {
        let is_textbook = dialect == Dialect::Textbook;
        Self { machine: definition.to_machine(), series: Series::Written, is_textbook }
    }

    /// Another automaton over the same alphabet.
    pub(crate) fn with(&self, series: Series, automaton: Automaton) -> Self {
        let mut scene = Self { series, ..self.clone() };
        scene.machine.automaton = automaton;
        scene
    }

    pub(crate) fn automaton(&self) -> &Automaton {
        &self.machine.automaton
    }

    pub(crate) fn name(&self, vertex: Vertex) -> String {
        let states = self.automaton().states();
        let mut name = match vertex {
            Vertex::State(state) => {
                // An imported name may contain control characters, which a terminal would
                // interpret.
                return states[state].name.replace(char::is_control, "\u{FFFD}");
            }
            Vertex::Start => "start".to_owned(),
            Vertex::End => "end".to_owned(),
        };
        while states.iter().any(|state| state.name == name) {
            name.push('′');
        }
        name
    }

    pub(crate) fn vertex(&self, vertex: Vertex) -> Text {
        Text::state(self.name(vertex))
    }

    pub(crate) fn state(&self, state: StateId) -> Text {
        self.vertex(Vertex::State(state))
    }

    /// "a, b and c".
    pub(crate) fn states(&self, states: &[StateId]) -> Text {
        Text::list(states.iter().map(|&state| self.state(state)))
    }

    /// "{a, b, c}".
    pub(crate) fn set(&self, states: &[StateId]) -> Text {
        text!["{", Text::join(states.iter().map(|&state| self.state(state)), ", "), "}"]
    }

    pub(crate) fn spell(&self, regex: &Regex) -> String {
        self.sketch(regex).0
    }

    pub(crate) fn regex(&self, regex: &Regex) -> Text {
        Text::code(self.spell(regex))
    }

    /// `regex` as it stands beside an unknown, where ε is left out.
    pub(crate) fn factor(&self, regex: &Regex) -> Option<Text> {
        match self.sketch(regex) {
            (text, _) if text == "ε" => None,
            (text, true) => Some(Text::code(format!("({text})"))),
            (text, false) => Some(Text::code(text)),
        }
    }

    /// The sign of union, with its spaces.
    pub(crate) fn or(&self) -> &'static str {
        if self.is_textbook { " + " } else { " | " }
    }

    fn sketch(&self, regex: &Regex) -> (String, bool) {
        let textbook = self.is_textbook.then(|| regex.textbook_sketch()).flatten();
        let sketch = textbook.unwrap_or_else(|| regex.sketch());
        let text = match sketch.text.char_indices().nth(MAX_SHOWN) {
            Some((end, _)) => format!("{}… ({} in all)", &sketch.text[..end], regex.length()),
            None => sketch.text,
        };
        (text, sketch.is_union)
    }

    /// The automaton itself.
    pub(crate) fn diagram(&self) -> Diagram {
        Diagram::from(&self.machine)
    }

    /// A page with the picture of the automaton itself.
    pub(crate) fn page(&self, title: impl Into<Text>) -> Page {
        Page::new(title).showing(self.series, self.diagram())
    }

    /// A picture of `strokes`, between a fresh start and end. `class` styles the other states.
    pub(crate) fn graph(
        &self,
        strokes: Vec<Stroke>,
        class: impl Fn(StateId) -> Option<String>,
    ) -> Diagram {
        let is_used = |&vertex: &Vertex| strokes.iter().any(|s| s.0 == vertex || s.2 == vertex);
        let states = (0..self.automaton().states().len()).map(Vertex::State).filter(is_used);
        let vertices: Vec<_> =
            [Vertex::Start].into_iter().chain(states).chain([Vertex::End]).collect();
        let nodes = vertices.iter().map(|&vertex| Node {
            name: self.name(vertex),
            start: vertex == Vertex::Start,
            accepting: vertex == Vertex::End,
            class: match vertex {
                Vertex::State(state) => class(state),
                _ => Some("fresh".to_owned()),
            },
        });
        let index =
            |vertex| vertices.iter().position(|&other| other == vertex).expect("it is used");
        let edges = strokes.iter().map(|(from, label, to, class)| Edge {
            class: class.map(str::to_owned),
            ..Edge::new(index(*from), label, index(*to))
        });
        Diagram { nodes: nodes.collect(), edges: edges.collect() }
    }

    /// Adds a row for each state, with its marks, its `extra` columns and its moves.
    pub(crate) fn tabulate(&self, page: &mut Page, extra: Option<(&str, Vec<Text>)>) {
        let diagram = self.diagram();
        let rows = diagram.nodes.iter().enumerate().map(|(state, node)| {
            let marks = [(node.start, "start"), (node.accepting, "accepts")];
            let marks = marks.into_iter().filter(|&(has, _)| has).map(|(_, mark)| mark.into());
            let moves = diagram.edges.iter().filter(|edge| edge.from == state);
            let moves =
                moves.map(|edge| text![Text::code(&edge.label), " → ", self.state(edge.to)]);
            let extra = extra.as_ref().map(|(_, cells)| cells[state].clone());
            let rest = [Text::join(moves.map(Text::unbroken), "; "), Text::join(marks, ", ")];
            [self.state(state)].into_iter().chain(extra).chain(rest).collect()
        });
        let head = ["state"].into_iter().chain(extra.as_ref().map(|&(title, _)| title));
        page.table(head.chain(["moves", ""]), rows);
    }
}

/// `automaton` with its states called `prefix` and a number.
pub(crate) fn renamed(automaton: &Automaton, prefix: &str) -> Automaton {
    let mut renamed = Automaton::new(automaton.unit());
    for (id, state) in automaton.states().iter().enumerate() {
        renamed.add_state(format!("{prefix}{id}"));
        if state.start {
            renamed.set_start(id);
        }
        if state.accepting {
            renamed.set_accepting(id);
        }
    }
    for edge in automaton.edges() {
        renamed.add_edge(edge.from, edge.label.clone(), edge.to);
    }
    renamed
}

//! The nodes and edges of a diagram, and which of the nodes are states.

use std::collections::{HashMap, HashSet};

use super::scanner::Scanner;
use super::sigma;
use crate::error::{Span, quote};
use crate::read::Labels;
use crate::read::drawing::{Caption, Drawing, State, check_edges};
use crate::read::label::names_epsilon;
use crate::{Error, Result};

const ENTRY_WORDS: [&str; 10] = [
    "start", "init", "initial", "begin", "entry", "inicio", "início", "inicial", "début", "inizio",
];
const EXIT_WORDS: [&str; 7] =
    ["accept", "accepts", "accepted", "accepting", "final", "end", "exit"];
/// Names of states where a run ends without accepting.
const FAILURE_WORDS: [&str; 6] = ["reject", "rejected", "dead", "trap", "sink", "qreject"];

#[derive(Default)]
pub(super) struct Chart {
    pub nodes: Vec<Node>,
    /// The ids of subgraphs.
    pub groups: HashSet<String>,
    /// Whether what is read now belongs to a legend.
    pub is_in_legend: bool,
    pub is_state_diagram: bool,
    ids: HashMap<String, usize>,
    edges: Vec<Edge>,
    /// The ids of nodes, each with a class that it has.
    classes: Vec<(String, String)>,
    /// The classes, and the ids of nodes, whose style makes them invisible.
    hidden_classes: HashSet<String>,
    hidden_ids: HashSet<String>,
}

pub(super) struct Node {
    pub id: String,
    /// Where it is first named.
    pub span: Span,
    pub text: Option<String>,
    pub shape: Shape,
    is_legend: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Circle,
    DoubleCircle,
    /// A dot that shows no text.
    Point,
    /// `[*]` before an arrow.
    Entry,
    /// `[*]` after an arrow, or a framed dot.
    Exit,
    Other,
}

struct Edge {
    from: usize,
    to: usize,
    label: Caption,
    has_head: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    State(usize),
    /// Its arrows lead to start states.
    Entry,
    /// Its arrows come from accepting states.
    Exit,
    /// A title, a note or a legend.
    Remark,
}

/// What the edges at a node are like.
#[derive(Clone, Copy, Default)]
struct Traffic {
    is_entered: bool,
    is_left: bool,
    /// Whether any has a label, and whether any has one that is more than a caption of a mark.
    has_label: bool,
    reads: bool,
}

impl Shape {
    /// The shape in `@{ shape: … }`.
    pub(super) fn named(name: &str) -> Self {
        match name {
            "circle" | "circ" => Self::Circle,
            "dbl-circ" | "double-circle" | "doublecircle" => Self::DoubleCircle,
            "sm-circ" | "small-circle" | "start" | "f-circ" | "filled-circle" | "junction" => {
                Self::Point
            }
            "fr-circ" | "framed-circle" | "stop" => Self::Exit,
            _ => Self::Other,
        }
    }
}

impl Node {
    fn shown(&self) -> &str {
        self.text.as_deref().unwrap_or(&self.id).trim()
    }
}

impl Chart {
    /// The node `id`, which is added if it is new.
    pub(super) fn node(&mut self, id: &str, span: Span) -> usize {
        *self.ids.entry(id.to_owned()).or_insert_with(|| {
            let (id, is_legend) = (id.to_owned(), self.is_in_legend);
            self.nodes.push(Node { id, span, text: None, shape: Shape::Other, is_legend });
            self.nodes.len() - 1
        })
    }

    pub(super) fn add_edge(
        &mut self,
        from: usize,
        label: Caption,
        to: usize,
        has_head: bool,
    ) -> Result<()> {
        check_edges(self.edges.len() + 1, &label.span)?;
        self.edges.push(Edge { from, to, label, has_head });
        Ok(())
    }

    /// Reads the `:::class` after the node `at`, if there is one.
    pub(super) fn read_class(&mut self, scanner: &mut Scanner<'_>, at: usize) {
        if scanner.eat(":::") {
            self.classes.push((self.nodes[at].id.clone(), scanner.take_id().0.to_owned()));
        }
    }

    /// Reads a statement that is only about looks, and returns whether one was next.
    pub(super) fn read_styling(&mut self, scanner: &mut Scanner<'_>) -> bool {
        let keywords = ["classDef", "class", "style", "linkStyle", "direction", "click", "title"];
        let Some(keyword) = keywords.into_iter().find(|keyword| scanner.eat_keyword(keyword))
        else {
            if scanner.eat("accDescr {") || scanner.eat("accDescr{") {
                return scanner.until("}").is_some();
            }
            let is_text = scanner.eat("accTitle") || scanner.eat("accDescr");
            return is_text && !scanner.take_line().0.is_empty();
        };
        let statement = scanner.take_statement().replace(", ", ",").replace(": ", ":");
        let (names, value) = statement.split_once([' ', '\t']).unwrap_or((&statement, ""));
        let names = names.split(',').map(str::to_owned);
        let styles = ["display:none", "visibility:hidden", "opacity:0"];
        let hides = value.split(',').any(|style| styles.contains(&style.trim()));
        match keyword {
            "class" => {
                let class: String = value.trim().chars().take(100).collect();
                self.classes.extend(names.map(|id| (id, class.clone())));
            }
            "classDef" if hides => self.hidden_classes.extend(names),
            "style" if hides => self.hidden_ids.extend(names),
            _ => {}
        }
        true
    }

    /// The automaton that the chart shows. Its `comments` may say how to read the labels.
    pub(super) fn into_drawing(mut self, comments: &[(&str, Span)]) -> Result<Drawing> {
        let hidden = self.classes.iter().filter(|(_, class)| self.hidden_classes.contains(class));
        self.hidden_ids.extend(hidden.map(|(id, _)| id.clone()));
        self.edges.retain(|edge| edge.has_head || edge.label.text.is_some());
        self.edges
            .retain(|edge| !self.nodes[edge.from].is_legend || !self.nodes[edge.to].is_legend);
        let marks = if self.is_state_diagram {
            ["write `[*] --> p`", "write `q --> [*]`"]
        } else {
            ["write `start[ ] --> p`", "draw them as `q(((q)))`"]
        };
        let mut drawing = Drawing { has_lists: true, marks, ..Drawing::default() };
        let roles = self.add_states(&mut drawing);
        for edge in &self.edges {
            self.add_arrow(edge, &roles, &mut drawing)?;
        }
        self.mark_by_class(&roles, &mut drawing)?;
        read_declarations(comments, &mut drawing)?;
        if self.is_ardens() {
            drawing.labels.get_or_insert(Labels::List);
            let legend = self.ids.get("legend").map(|&at| self.nodes[at].shown());
            legend.into_iter().try_for_each(|legend| sigma::expand(legend, &mut drawing))?;
        }
        Ok(drawing)
    }

    /// Whether arden wrote it, which shows in a start such as `i0[" "] --> s0`.
    fn is_ardens(&self) -> bool {
        self.edges.iter().any(|edge| {
            let (from, to) = (&self.nodes[edge.from], &self.nodes[edge.to]);
            let number = from.id.strip_prefix('i').filter(|number| number.parse::<u32>().is_ok());
            number.is_some() && number == to.id.strip_prefix('s') && from.shown().is_empty()
        })
    }

    /// Adds the nodes that are states, and returns the role of each node.
    fn add_states(&self, drawing: &mut Drawing) -> Vec<Role> {
        let mut traffic = vec![Traffic::default(); self.nodes.len()];
        for Edge { from, to, label, .. } in &self.edges {
            (traffic[*from].is_left, traffic[*to].is_entered) = (true, true);
            for (end, words) in [(*from, &ENTRY_WORDS[..]), (*to, &EXIT_WORDS[..])] {
                traffic[end].has_label |= label.text.is_some();
                traffic[end].reads |= !is_caption(label, words);
            }
        }
        let mut states = Vec::new();
        let roles = self.nodes.iter().zip(traffic).map(|(node, traffic)| {
            self.dummy_role(node, traffic).unwrap_or_else(|| {
                states.push(node);
                Role::State(states.len() - 1)
            })
        });
        let roles = roles.collect();
        // The texts name the states, if they tell them apart. In a state diagram they are mostly
        // descriptions.
        let is_name = |text: &str| !text.is_empty() && text.len() <= 100 && !text.contains('\n');
        let mut seen = HashSet::new();
        let are_names = !self.is_state_diagram
            && states.iter().all(|node| is_name(node.shown()) && seen.insert(node.shown()));
        drawing.states.extend(states.into_iter().map(|node| State {
            name: if are_names { node.shown() } else { &node.id }.to_owned(),
            id: Some(node.id.clone()),
            accepting: node.shape == Shape::DoubleCircle,
            ..State::default()
        }));
        roles
    }

    /// What `node` is, unless it is a state.
    fn dummy_role(&self, node: &Node, traffic: Traffic) -> Option<Role> {
        let is_round = matches!(node.shape, Shape::Circle | Shape::DoubleCircle);
        let is_unseen = node.shape == Shape::Point
            || self.hidden_ids.contains(&node.id)
            || node.shown().is_empty() && !is_round;
        // `start` or `ε` is a caption beside what cannot be seen, but a symbol beside a state.
        let is_dummy = |words: &[&str]| {
            let is_named = node.shown().is_empty()
                || is_word(node.shown(), words)
                || is_word(&node.id, words) && !is_round;
            is_unseen && !traffic.reads || is_named && !traffic.has_label
        };
        match (node.shape, traffic.is_entered, traffic.is_left) {
            (Shape::Entry, ..) => Some(Role::Entry),
            (Shape::Exit, _, false) => Some(Role::Exit),
            _ if self.is_state_diagram => None,
            (_, false, false) if node.is_legend || !is_round => Some(Role::Remark),
            (Shape::DoubleCircle, false, _) => None,
            (_, false, true) => is_dummy(&ENTRY_WORDS).then_some(Role::Entry),
            (_, true, false) => is_dummy(&EXIT_WORDS).then_some(Role::Exit),
            _ => None,
        }
    }

    fn add_arrow(&self, edge: &Edge, roles: &[Role], drawing: &mut Drawing) -> Result<()> {
        let Edge { from, to, label, has_head } = edge;
        let fault = |message: String| Error::at(&label.span, message);
        if !has_head {
            return Err(fault("this link has no direction".into()).help("end it with `-->`"));
        }
        if let Some(end) =
            [*from, *to].into_iter().find(|&end| self.groups.contains(&self.nodes[end].id))
        {
            let message = format!("{} is a subgraph, not a state", quote(&self.nodes[end].id));
            return Err(fault(message).help("link the states in it"));
        }
        let stray_label = |kind: &str| {
            fault(format!("{} labels an arrow that only marks {kind}", quote(label.as_str())))
                .help("remove the label. If it is to be read, draw a state in place of `[*]`")
        };
        match (roles[*from], roles[*to]) {
            (Role::State(from), Role::State(to)) => drawing.add_arrow(from, label.clone(), to)?,
            (Role::Entry, _) if !is_caption(label, &ENTRY_WORDS) => {
                return Err(stray_label("a start"));
            }
            (_, Role::Exit) if !is_caption(label, &EXIT_WORDS) => {
                return Err(stray_label("an accepting state"));
            }
            (Role::Entry, Role::State(to)) => drawing.states[to].start = true,
            (Role::State(state), Role::Exit) => {
                let name = &drawing.states[state].name;
                if name.rsplit('_').next().is_some_and(|last| is_word(last, &FAILURE_WORDS)) {
                    let message = format!("this arrow would make {} accept", quote(name));
                    return Err(fault(message).help("remove it, or rename the state"));
                }
                drawing.states[state].accepting = true;
            }
            _ => return Err(fault("this arrow meets no state".into()).help("draw a state between")),
        }
        Ok(())
    }

    /// A state diagram has no double circle, so people style a class such as `accepting`.
    fn mark_by_class(&self, roles: &[Role], drawing: &mut Drawing) -> Result<()> {
        let has_start = drawing.states.iter().any(|state| state.start);
        let has_accepting = drawing.states.iter().any(|state| state.accepting);
        for (id, class) in &self.classes {
            let Some(&at) = self.ids.get(id) else { continue };
            let Role::State(state) = roles[at] else { continue };
            let (state, word) = (&mut drawing.states[state], class.to_lowercase());
            let word = word.trim_end_matches("state");
            state.start |= !has_start && is_word(word, &ENTRY_WORDS);
            if is_word(word, &["accept", "accepting", "final"]) {
                if has_accepting && !state.accepting {
                    let message = format!(
                        "{} has the class {}, but is not marked as the other accepting states are",
                        quote(id),
                        quote(class),
                    );
                    let help = format!("if such states accept, {}", drawing.marks[1]);
                    return Err(Error::at(&self.nodes[at].span, message).help(help));
                }
                state.accepting = true;
            }
        }
        Ok(())
    }
}

/// Reads `%% arden_labels=list` and `%% arden_events=Open = 'o'`.
fn read_declarations(comments: &[(&str, Span)], drawing: &mut Drawing) -> Result<()> {
    for (comment, span) in comments {
        match comment.split_once('=').map(|(key, value)| (key.trim(), value.trim())) {
            Some(("arden_events", list)) => drawing.events.push(Caption::new(list, span.clone())),
            Some(("arden_labels", name)) => {
                let labels = Labels::ALL.iter().copied().find(|labels| labels.name() == name);
                let message = "expected `literal`, `list`, `regex`, `textbook` or `events`";
                drawing.labels = Some(labels.ok_or_else(|| Error::at(span, message))?);
            }
            _ => {}
        }
    }
    Ok(())
}

/// Whether `label` reads nothing: it is missing, ε, or one of `words`.
fn is_caption(label: &Caption, words: &[&str]) -> bool {
    label.text.is_none() || is_word(label.as_str(), words) || names_epsilon(label.as_str())
}

/// Whether `text` is one of `words`, in any case, but for decoration as in `__start0`.
fn is_word(text: &str, words: &[&str]) -> bool {
    text.len() < 20
        && words.contains(&&*text.trim_matches(|c: char| !c.is_alphabetic()).to_lowercase())
}

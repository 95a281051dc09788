//! From a chart to an automaton: which nodes are states, and which only mark them.

use std::collections::HashSet;

use super::chart::{Chart, ChartEdge, ChartNode, ChartShape};
use super::sigma;
use crate::error::{Span, quote};
use crate::read::Labels;
use crate::read::drawing::{Caption, Drawing, State, is_word};
use crate::read::label::names_epsilon;
use crate::{Error, Result};

const ENTRY_WORDS: [&str; 10] = [
    "start", "init", "initial", "begin", "entry", "inicio", "início", "inicial", "début", "inizio",
];
const EXIT_WORDS: [&str; 7] =
    ["accept", "accepts", "accepted", "accepting", "final", "end", "exit"];
/// Names of states where a run ends without accepting.
const FAILURE_WORDS: [&str; 6] = ["reject", "rejected", "dead", "trap", "sink", "qreject"];

#[derive(Clone, Copy, PartialEq, Eq)]
enum ChartRole {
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
struct ChartNodeEdges {
    is_entered: bool,
    is_left: bool,
    /// Whether any has a label, and whether any has one that is more than a caption of a mark.
    has_label: bool,
    reads: bool,
}

impl Chart {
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
        if let Some(group) = self.nodes.iter().zip(self.incident()).find_map(|(node, incident)| {
            (self.groups.contains(&node.id) && (incident.is_entered || incident.is_left))
                .then_some(node)
        }) {
            let message = format!("{} is a subgraph, not a state", quote(&group.id));
            return Err(Error::at(&group.span, message).help("link the states in it"));
        }
        let roles = self.add_states(&mut drawing);
        for edge in &self.edges {
            self.add_arrow(edge, &roles, &mut drawing)?;
        }
        self.mark_by_class(&roles, &mut drawing);
        read_declarations(comments, &mut drawing)?;
        if self.is_from_arden() {
            drawing.labels.get_or_insert(Labels::List);
            let legend = self.ids.get("legend").map(|&at| self.nodes[at].shown());
            legend.into_iter().try_for_each(|legend| sigma::expand(legend, &mut drawing))?;
        }
        Ok(drawing)
    }

    /// Whether arden wrote it, which shows in a start such as `i0[" "] --> s0`.
    fn is_from_arden(&self) -> bool {
        self.edges.iter().any(|edge| {
            let (from, to) = (&self.nodes[edge.from], &self.nodes[edge.to]);
            let number = from.id.strip_prefix('i').filter(|number| number.parse::<u32>().is_ok());
            number.is_some() && number == to.id.strip_prefix('s') && from.shown().is_empty()
        })
    }

    fn incident(&self) -> Vec<ChartNodeEdges> {
        let mut incident = vec![ChartNodeEdges::default(); self.nodes.len()];
        for ChartEdge { from, to, label, .. } in &self.edges {
            (incident[*from].is_left, incident[*to].is_entered) = (true, true);
            for (end, words) in [(*from, &ENTRY_WORDS[..]), (*to, &EXIT_WORDS[..])] {
                incident[end].has_label |= label.text.is_some();
                incident[end].reads |= !is_caption(label, words);
            }
        }
        incident
    }

    /// Adds the nodes that are states, and returns the role of each node.
    fn add_states(&self, drawing: &mut Drawing) -> Vec<ChartRole> {
        let (mut states, is_from_arden) = (Vec::new(), self.is_from_arden());
        let roles = self.nodes.iter().zip(self.incident()).map(|(node, incident)| {
            // In arden's charts every circle is a state, even if it is blank or is called `end`.
            let may_be_dummy = !(is_from_arden && node.shape.is_round());
            self.dummy_role(node, incident).filter(|_| may_be_dummy).unwrap_or_else(|| {
                states.push(node);
                ChartRole::State(states.len() - 1)
            })
        });
        let roles = roles.collect();
        // The texts name the states, if they tell them apart. In a state diagram they are mostly
        // descriptions.
        let is_name = |text: &str| !text.is_empty() && text.len() <= 100 && !text.contains('\n');
        let mut seen = HashSet::new();
        let are_names = !self.is_state_diagram
            && states.iter().all(|node| is_name(node.shown()) && seen.insert(node.shown()));
        drawing.spans.extend(states.iter().map(|node| node.span.clone()));
        drawing.states.extend(states.into_iter().map(|node| State {
            name: if are_names { node.shown() } else { &node.id }.to_owned(),
            id: Some(node.id.clone()),
            accepting: node.shape == ChartShape::DoubleCircle,
            ..State::default()
        }));
        roles
    }

    /// What `node` is, unless it is a state.
    fn dummy_role(&self, node: &ChartNode, incident: ChartNodeEdges) -> Option<ChartRole> {
        let is_round = node.shape.is_round();
        let is_unseen = node.shape == ChartShape::Point
            || self.hidden_ids.contains(&node.id)
            || node.shown().is_empty() && !is_round;
        // `start` or `ε` is a caption beside what cannot be seen, but a symbol beside a state.
        let is_dummy = |words: &[&str]| {
            let is_named = node.shown().is_empty()
                || is_word(node.shown(), words)
                || is_word(&node.id, words) && !is_round;
            is_unseen && !incident.reads || is_named && !incident.has_label
        };
        match (node.shape, incident.is_entered, incident.is_left) {
            (ChartShape::Entry, ..) => Some(ChartRole::Entry),
            (ChartShape::Exit, _, false) => Some(ChartRole::Exit),
            _ if self.is_state_diagram => None,
            (_, false, false) if node.is_legend || !is_round => Some(ChartRole::Remark),
            (ChartShape::DoubleCircle, false, _) => None,
            (_, false, true) => is_dummy(&ENTRY_WORDS).then_some(ChartRole::Entry),
            (_, true, false) => is_dummy(&EXIT_WORDS).then_some(ChartRole::Exit),
            _ => None,
        }
    }

    fn add_arrow(
        &self,
        edge: &ChartEdge,
        roles: &[ChartRole],
        drawing: &mut Drawing,
    ) -> Result<()> {
        let ChartEdge { from, to, label, has_head } = edge;
        let fault = |message: String| Error::at(&label.span, message);
        if !has_head {
            return Err(fault("this link has no direction".into()).help("end it with `-->`"));
        }
        let stray_label = |kind: &str| {
            fault(format!("{} labels an arrow that only marks {kind}", quote(label.as_str())))
                .help("remove the label. If it is to be read, draw a state in place of `[*]`")
        };
        match (roles[*from], roles[*to]) {
            (ChartRole::State(from), ChartRole::State(to)) => {
                drawing.add_arrow(from, label.clone(), to)?
            }
            (ChartRole::Entry, _) if !is_caption(label, &ENTRY_WORDS) => {
                return Err(stray_label("a start"));
            }
            (_, ChartRole::Exit) if !is_caption(label, &EXIT_WORDS) => {
                return Err(stray_label("an accepting state"));
            }
            (ChartRole::Entry, ChartRole::State(to)) => drawing.states[to].start = true,
            (ChartRole::State(state), ChartRole::Exit) => {
                let name = &drawing.states[state].name;
                if name.rsplit('_').next().is_some_and(|last| is_word(last, &FAILURE_WORDS)) {
                    let message = format!("this arrow would make {} accept", quote(name));
                    let doubt = fault(message).help("or remove the arrow, or rename the state");
                    drawing.accept_doubt.get_or_insert(doubt);
                }
                drawing.states[state].accepting = true;
            }
            _ => {
                return Err(fault("neither end of this arrow is a state".into())
                    .help("draw a state between the two markers"));
            }
        }
        Ok(())
    }

    /// A state diagram has no double circle, so people style a class such as `accepting`.
    fn mark_by_class(&self, roles: &[ChartRole], drawing: &mut Drawing) {
        let has_start = drawing.states.iter().any(|state| state.start);
        let has_accepting = drawing.states.iter().any(|state| state.accepting);
        for (id, class) in &self.classes {
            let Some(&at) = self.ids.get(id) else { continue };
            let ChartRole::State(state) = roles[at] else { continue };
            let (state, word) = (&mut drawing.states[state], class.to_lowercase());
            let word = word.trim_end_matches("state");
            state.start |= !has_start && is_word(word, &ENTRY_WORDS);
            if is_word(word, &["accept", "accepting", "final"]) {
                if has_accepting && !state.accepting && drawing.accept_doubt.is_none() {
                    let message = format!(
                        "{} has the class {}, but is not marked as the other accepting states are",
                        quote(id),
                        quote(class),
                    );
                    let help = format!("if such states accept, {}", drawing.marks[1]);
                    let doubt = Error::at(&self.nodes[at].span, message).help(help);
                    drawing.accept_doubt = Some(doubt);
                }
                state.accepting = true;
            }
        }
    }
}

/// Reads `%% arden_labels=list` and `%% arden_events=Open = 'o'`.
fn read_declarations(comments: &[(&str, Span)], drawing: &mut Drawing) -> Result<()> {
    for (comment, span) in comments {
        match comment.split_once('=').map(|(key, value)| (key.trim(), value.trim())) {
            Some(("arden_events", list)) => drawing.events.push(Caption::new(list, span.clone())),
            Some(("arden_labels", name)) => drawing.labels = Some(Labels::declared(name, span)?),
            _ => {}
        }
    }
    Ok(())
}

/// Whether `label` reads nothing: it is missing, ε, or one of `words`.
fn is_caption(label: &Caption, words: &[&str]) -> bool {
    label.text.is_none() || is_word(label.as_str(), words) || names_epsilon(label.as_str())
}

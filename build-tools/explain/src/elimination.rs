//! The pages of state elimination: two for each state, its choice and its removal.

use arden_automata::StateId;
use arden_automata::steps::{Arrow, Reason, Vertex};
use arden_formats::diagram::Diagram;

use crate::page::{Page, Text, count, text};
use crate::scene::Scene;

/// The state of an elimination after the steps that have been explained so far.
#[derive(Default)]
pub(crate) struct Elimination<'a> {
    arrows: &'a [Arrow],
    bridges: &'a [StateId],
    /// Found afresh before each removal.
    circles: Option<Circles<'a>>,
    has_weighed: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Circles<'a> {
    pub components: &'a [Vec<StateId>],
    pub common: &'a [StateId],
    pub exits: &'a [StateId],
}

/// The edges at one state.
struct Around<'a> {
    ins: Vec<&'a Arrow>,
    self_loop: Option<&'a Arrow>,
    outs: Vec<&'a Arrow>,
}

impl<'a> Elimination<'a> {
    pub(crate) fn prepare(
        &mut self,
        scene: &Scene,
        useless: &[StateId],
        arrows: &'a [Arrow],
    ) -> Page {
        self.arrows = arrows;
        let mut page = Page::new("Add a fresh start and end");
        page.say(text![
            "An ε-edge leads from ",
            scene.vertex(Vertex::Start),
            " to each start state, and from each accepting state to ",
            scene.vertex(Vertex::End),
            ". Parallel edges merge into a union. Once every other state has been removed, the \
             label of the edge between these two is the regex.",
        ]);
        if !useless.is_empty() {
            let verb = if useless.len() == 1 { "it is" } else { "they are" };
            let states = scene.states(useless);
            page.say(text![
                "No accepted word passes through ",
                states,
                ", so ",
                verb,
                " left out."
            ]);
        }
        let rows = arrows
            .iter()
            .map(|arrow| vec![ends(scene, arrow.from, arrow.to), scene.regex(&arrow.label)]);
        page.table(["edge", "label"], rows);
        let is_fresh = |arrow: &Arrow| arrow.from == Vertex::Start || arrow.to == Vertex::End;
        page.showing(scene.series, self.draw(scene, |a| is_fresh(a).then_some("new"), |_| None))
    }

    pub(crate) fn is_done(&self) -> bool {
        self.arrows.iter().all(|arrow| (arrow.from, arrow.to) == (Vertex::Start, Vertex::End))
    }

    pub(crate) fn bridges(&mut self, scene: &Scene, states: &'a [StateId]) -> Page {
        self.bridges = states;
        let mut page = Page::new("Find the bridge states");
        page.say(
            "A bridge state is neither a start state nor an accepting state. Every accepted word \
             passes through it, and from there no path returns to an earlier state. Removing it \
             last keeps the part before it separate from the part after it.",
        );
        page.say(match states {
            [] => "This automaton has no bridge state.".into(),
            [state] => text!["The only bridge state is ", scene.state(*state), "."],
            _ => text!["The bridge states are ", scene.states(states), "."],
        });
        page.showing(scene.series, self.draw(scene, |_| None, |_| None))
    }

    pub(crate) fn chop(
        &self,
        scene: &Scene,
        (from, to): (Vertex, Vertex),
        at: &[StateId],
        parts: &[Vec<StateId>],
    ) -> Page {
        let between = text!["etween ", scene.vertex(from), " and ", scene.vertex(to)];
        let mut page =
            Page::new(if at.is_empty() { "Chop horizontally" } else { "Chop vertically" });
        page.say(if at.is_empty() {
            text![
                "B",
                between,
                ", these parts share no state. The regex is the union of their regexes."
            ]
        } else {
            let outcome = ". The regex is the concatenation of the parts' regexes.";
            text!["B", between, ", every path passes through ", scene.states(at), outcome]
        });
        let stops: Vec<_> =
            [from].into_iter().chain(at.iter().copied().map(Vertex::State)).chain([to]).collect();
        let rows = parts.iter().enumerate().map(|(index, part)| {
            let stop = if at.is_empty() { 0 } else { index };
            let (from, to) = (scene.vertex(stops[stop]), scene.vertex(stops[stop + 1]));
            let inside = if part.is_empty() { "none".into() } else { scene.states(part) };
            vec![(index + 1).into(), from, to, inside]
        });
        page.table(["part", "from", "to", "states inside"], rows);
        let filled = || parts.iter().filter(|part| !part.is_empty());
        let class = |state| match filled().position(|part| part.contains(&state)) {
            Some(part) => Some(["part-a", "part-b", "part-c"][part % 3]),
            None => Some(if at.contains(&state) { "cut" } else { "faint" }),
        };
        page.showing(scene.series, self.draw(scene, |_| None, class))
    }

    pub(crate) fn find_circles(&mut self, circles: Circles<'a>) {
        self.circles = Some(circles);
    }

    /// Which state goes next and why, with the paths through it.
    pub(crate) fn choose(
        &mut self,
        scene: &Scene,
        state: StateId,
        reason: Reason,
        weights: &[(StateId, usize)],
    ) -> Page {
        let mut page = Page::new(text!["Choose ", scene.state(state)]);
        if let Some(circles) = self.circles {
            page.say(circles.describe(scene));
        }
        let why = if weights.len() == 1 { " is the only state left." } else { because(reason) };
        page.say(text![scene.state(state), why]);
        let rows = weights.iter().map(|&(other, weight)| {
            let Around { ins, self_loop, outs } = self.around(other);
            let self_loop = if self_loop.is_some() { "yes" } else { "no" };
            let notes = self.roles(other).into_iter().map(|(_, note)| note);
            let notes = notes.chain((other == state).then_some("next")).map(Text::from);
            let cells = [scene.state(other), ins.len().into(), outs.len().into(), self_loop.into()];
            let cells = cells.into_iter().chain([weight.into(), Text::join(notes, ", ")]);
            cells.map(|cell| cell.marked(other == state)).collect()
        });
        page.table(["state", "in", "out", "loop", "weight", ""], rows);
        if !std::mem::replace(&mut self.has_weighed, true) {
            page.say(
                "A state's weight is how much the labels would grow if it were removed now. Each \
                 incoming label is copied for each outgoing edge, each outgoing label for each \
                 incoming edge, and the loop for each pair of them.",
            );
        }
        let vertex = Vertex::State(state);
        let role = |arrow: &Arrow| match (arrow.from == vertex, arrow.to == vertex) {
            (true, true) => Some("loop"),
            (false, true) => Some("in"),
            (true, false) => Some("out"),
            (false, false) => None,
        };
        let diagram = self.draw(scene, role, |other| (other == state).then_some("next"));
        page.showing(scene.series, diagram)
    }

    /// The edges that take the place of `state`.
    pub(crate) fn remove(&mut self, scene: &Scene, state: StateId, after: &'a [Arrow]) -> Page {
        let mut page = Page::new(text!["Remove ", scene.state(state)]);
        let Around { ins, self_loop, outs } = self.around(state);
        let paths = match ins.len() * outs.len() {
            1 => "The one path".to_owned(),
            paths => format!("Each of the {}", count(paths, "path")),
        };
        let around = self_loop.map_or_else(Text::default, |arrow| {
            text![", then its loop ", scene.regex(&arrow.label), " any number of times"]
        });
        let find = |arrows: &'a [Arrow], from, to| {
            let arrow = arrows.iter().find(|arrow| (arrow.from, arrow.to) == (from, to));
            arrow.map(|arrow| scene.regex(&arrow.label))
        };
        let pairs: Vec<_> = ins.iter().flat_map(|i| outs.iter().map(move |o| (*i, *o))).collect();
        let merges = pairs.iter().any(|(i, o)| find(self.arrows, i.from, o.to).is_some());
        page.say(text![
            paths,
            " through ",
            scene.state(state),
            " becomes an edge: the incoming label",
            around,
            ", then the outgoing label.",
            if merges {
                " If there is an edge already, the two are joined in a union."
            } else {
                ""
            },
        ]);
        let rows = pairs.iter().map(|(into, out)| {
            let (from, to) = (into.from, out.to);
            let mut row = vec![ends(scene, from, to)];
            row.extend([into, out].map(|arrow| scene.regex(&arrow.label)));
            row.extend(merges.then(|| find(self.arrows, from, to).unwrap_or_default()));
            row.push(find(after, from, to).unwrap_or_default().marked(true));
            row
        });
        let head = ["edge", "in", "out"].into_iter().chain(merges.then_some("was"));
        page.table(head.chain(["becomes"]), rows);

        (self.arrows, self.circles) = (after, None);
        let is_new =
            |arrow: &Arrow| pairs.iter().any(|(i, o)| (i.from, o.to) == (arrow.from, arrow.to));
        page.showing(
            scene.series,
            self.draw(scene, |arrow| is_new(arrow).then_some("new"), |_| None),
        )
    }

    fn around(&self, state: StateId) -> Around<'a> {
        let vertex = Vertex::State(state);
        let pick = |from: bool, to: bool| {
            self.arrows.iter().filter(move |a| (a.from == vertex, a.to == vertex) == (from, to))
        };
        Around {
            ins: pick(false, true).collect(),
            self_loop: pick(true, true).next(),
            outs: pick(true, false).collect(),
        }
    }

    /// What has been found out about `state`: a CSS class, and a note.
    fn roles(&self, state: StateId) -> Vec<(&'static str, &'static str)> {
        let mut roles = Vec::new();
        roles.extend(self.bridges.contains(&state).then_some(("bridge", "bridge")));
        if let Some(Circles { components, common, exits }) = self.circles {
            if common.contains(&state) {
                roles.push(("common", "common"));
            } else if components.iter().any(|component| component.contains(&state)) {
                roles.push(("circle", "one circle"));
            }
            roles.extend(exits.contains(&state).then_some(("exit", "direct exit")));
        }
        roles
    }

    fn draw(
        &self,
        scene: &Scene,
        edge: impl Fn(&Arrow) -> Option<&'static str>,
        state: impl Fn(StateId) -> Option<&'static str>,
    ) -> Diagram {
        let strokes = self.arrows.iter().map(|a| (a.from, scene.spell(&a.label), a.to, edge(a)));
        scene.graph(strokes.collect(), |id| {
            let roles = self.roles(id).into_iter().map(|(class, _)| class);
            let classes: Vec<_> = roles.chain(state(id)).collect();
            (!classes.is_empty()).then(|| classes.join(" "))
        })
    }
}

impl Circles<'_> {
    fn describe(self, scene: &Scene) -> Text {
        let groups = Text::list(self.components.iter().map(|component| scene.set(component)));
        let common = match self.common {
            [] => "No state is on more than one circle.".into(),
            [state] => text![scene.state(*state), " is common: it is on more than one circle."],
            states => text![scene.states(states), " are common: each is on more than one circle."],
        };
        text!["The circles (cycles) lie within ", groups, ". ", common]
    }
}

fn ends(scene: &Scene, from: Vertex, to: Vertex) -> Text {
    text![scene.vertex(from), " → ", scene.vertex(to)]
}

/// The rest of a sentence that starts with the state.
fn because(reason: Reason) -> &'static str {
    match reason {
        Reason::Declared => " was declared first among the remaining states.",
        Reason::Given => " is next in the order given.",
        Reason::Lightest => " has the lowest weight.",
        Reason::LightestInPart => {
            " has the lowest weight in a part that cannot be chopped further."
        }
        Reason::Bridge => {
            " has the lowest weight among the states that join parts, which are removed after \
             those parts."
        }
        Reason::Uncommon => {
            " has the lowest weight among the states that no circle rule postpones."
        }
        Reason::Common => {
            " has the lowest weight among the common states, and no uncommon state is left."
        }
        Reason::DirectExit => {
            " starts an outer circle and leads straight to the final state, so it was kept until \
             now."
        }
        Reason::Searched => " is next in the best order that the search found.",
        _ => " is removed next.",
    }
}

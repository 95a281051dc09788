//! The pages of the methods that solve equations.

use arden_automata::steps::{Equation, Vertex};
use arden_automata::{Automaton, Label, Regex, StateId};
use arden_formats::diagram::Diagram;

use crate::page::{Page, Series, Text, text};
use crate::scene::Scene;

/// A system of equations, as far as it has been solved.
pub(crate) struct System<'a> {
    unknown_first: bool,
    equations: &'a [Equation],
}

/// The sets that the method `reverse` found, and a scene whose states they are.
pub(crate) fn subsets(scene: &Scene, sets: &[Vec<StateId>]) -> (Page, Scene) {
    let mut unknowns = Automaton::new(scene.automaton().unit());
    (0..sets.len()).for_each(|set| _ = unknowns.add_state(format!("S{set}")));
    let unknowns = scene.with(Series::Reversed, unknowns);

    let mut page = scene.page("Find sets of states, backwards");
    page.say(
        "The first set holds the accepting states. For each set and each symbol, the states from \
         which the symbol leads into that set form another set.",
    );
    let has_words = scene.automaton().edges().iter().any(|e| matches!(e.label, Label::Word(_)));
    let members = |set: &[StateId]| match set {
        [] if has_words => "only positions inside a word label".into(),
        _ => scene.set(set),
    };
    let rows = sets.iter().enumerate().map(|(id, set)| vec![unknowns.state(id), members(set)]);
    page.table(["set", "states"], rows);
    (page, unknowns)
}

impl<'a> System<'a> {
    pub(crate) fn new(unknown_first: bool, equations: &'a [Equation]) -> Self {
        Self { unknown_first, equations }
    }

    pub(crate) fn introduce(&self, scene: &Scene) -> Page {
        let mut page = Page::new("Set up the equations");
        let noun = if scene.series == Series::Reversed { "set" } else { "state" };
        page.say(if self.unknown_first {
            format!(
                "Each unknown stands for the words that lead to a {noun}. Its equation has a \
                 term for each incoming edge, and ε if a word may start there. L is the whole \
                 language."
            )
        } else {
            format!(
                "Each unknown stands for the words accepted from a {noun}. Its equation has a \
                 term for each outgoing edge, and ε if the {noun} accepts. L is the whole language."
            )
        });
        page.display(self.equations.iter().map(|equation| self.line(scene, equation)));
        page.showing(scene.series, self.draw(scene, &[]))
    }

    pub(crate) fn solve(
        &mut self,
        scene: &Scene,
        solution: &Equation,
        starred: Option<&Regex>,
        after: &'a [Equation],
    ) -> Page {
        let name = || unknown(scene, solution.unknown);
        let mut page = Page::new(text!["Solve for ", name()]);
        let or = scene.or();
        page.say(match starred {
            Some(starred) => {
                let (form, answer) = if self.unknown_first { ("XA", "BA*") } else { ("AX", "A*B") };
                let equation = Text::from(format!("X = {form}{or}B")).unbroken();
                let solution = format!(" has the solution {answer}. Here A is ");
                text![
                    name(),
                    " depends on itself. By Arden's lemma, ",
                    equation,
                    solution,
                    scene.regex(starred),
                    ", so:"
                ]
            }
            None => text![name(), " does not depend on itself, so its equation is already solved:"],
        });
        page.display([self.line(scene, solution)]);

        let uses = |equation: &&Equation| {
            equation.terms.iter().any(|&(other, _)| Some(other) == solution.unknown)
        };
        let changed: Vec<_> = self.equations.iter().filter(uses).map(|e| e.unknown).collect();
        self.equations = after;
        page.say("Substitute this into the other equations:");
        page.display(
            after.iter().map(|e| self.line(scene, e).marked(changed.contains(&e.unknown))),
        );
        page.showing(scene.series, self.draw(scene, &changed))
    }

    fn line(&self, scene: &Scene, equation: &Equation) -> Text {
        let terms = equation.terms.iter().map(|(other, coefficient)| {
            let mut factors: Vec<_> = scene.factor(coefficient).into_iter().collect();
            let at = if self.unknown_first { 0 } else { factors.len() };
            factors.insert(at, unknown(scene, Some(*other)));
            Text::join(factors, " ").unbroken()
        });
        let terms: Vec<_> = terms.chain(equation.constant.iter().map(|c| scene.regex(c))).collect();
        let right =
            if terms.is_empty() { Text::code("∅") } else { Text::join(terms, scene.or()) };
        text![unknown(scene, equation.unknown), " = ", right]
    }

    /// The system as the graph that it describes, with the terms of `changed` stressed.
    fn draw(&self, scene: &Scene, changed: &[Option<usize>]) -> Diagram {
        let (whole, constant) = match self.unknown_first {
            true => (Vertex::End, Vertex::Start),
            false => (Vertex::Start, Vertex::End),
        };
        let strokes = self.equations.iter().flat_map(|equation| {
            let own = equation.unknown.map_or(whole, Vertex::State);
            let class = changed.contains(&equation.unknown).then_some("new");
            let terms = equation.terms.iter().map(|(other, label)| (Vertex::State(*other), label));
            let terms = terms.chain(equation.constant.iter().map(move |label| (constant, label)));
            terms.map(move |(other, label)| {
                let (from, to) = if self.unknown_first { (other, own) } else { (own, other) };
                (from, scene.spell(label), to, class)
            })
        });
        scene.graph(strokes.collect(), |_| None)
    }
}

fn unknown(scene: &Scene, unknown: Option<usize>) -> Text {
    let name = |state| format!("⟨{}⟩", scene.name(Vertex::State(state)));
    Text::state(unknown.map_or_else(|| "L".to_owned(), name))
}

//! The pages of the transitive closure: one for each table.

use arden_automata::{Regex, State, StateId};

use crate::page::{Page, Text, text};
use crate::scene::Scene;

/// The table after paths may pass `through` one more state. `before` is the previous one.
pub(crate) fn table(
    scene: &Scene,
    through: Option<StateId>,
    before: Option<&[Vec<Regex>]>,
    cells: &[Vec<Regex>],
) -> Page {
    let mut page = Page::new(match through {
        None => "Paths that pass through no state".into(),
        Some(state) => text!["Paths that may pass through ", scene.state(state)],
    });
    match through {
        None => page.say(
            "R(i, j) describes the paths from the state in row i to the state in column j. At \
             first the only paths are the edges, and ε from each state to itself.",
        ),
        Some(state) => {
            let k = || scene.state(state);
            page.say(text!["A path may now go to ", k(), ", loop there, and continue:"]);
            let kept = format!("R(i, j) = R(i, j){}R(i, ", scene.or());
            page.display([text![kept, k(), ") R(", k(), ", ", k(), ")* R(", k(), ", j)"]]);
        }
    }
    let rows = cells.iter().enumerate().map(|(i, row)| {
        let row = row.iter().enumerate().map(move |(j, cell)| {
            let is_new = before.is_some_and(|old| scene.spell(&old[i][j]) != scene.spell(cell));
            scene.regex(cell).marked(is_new)
        });
        [scene.state(i)].into_iter().chain(row).collect()
    });
    page.table(["from".into()].into_iter().chain((0..cells.len()).map(|j| scene.state(j))), rows);
    if through.is_some_and(|state| state + 1 == cells.len()) {
        page.say(text!["Every path is in the table now. The regex is ", answer(scene), "."]);
    }

    let mut diagram = scene.diagram();
    for (state, node) in diagram.nodes.iter_mut().enumerate().filter(|&(s, _)| Some(s) <= through) {
        node.class = Some(if Some(state) == through { "next" } else { "part-a" }.to_owned());
    }
    page.showing(scene.series, diagram)
}

/// The cells from a start to an accepting state.
fn answer(scene: &Scene) -> Text {
    let states = scene.automaton().states();
    let with = |mark: fn(&State) -> bool| (0..states.len()).filter(move |&id| mark(&states[id]));
    let cells = with(|state| state.start).flat_map(|i| {
        with(|state| state.accepting)
            .map(move |j| text!["R(", scene.state(i), ", ", scene.state(j), ")"])
    });
    let cells: Vec<_> = cells.collect();
    if cells.is_empty() { Text::code("∅") } else { Text::join(cells, scene.or()) }
}

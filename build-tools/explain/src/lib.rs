//! Explains the conversion of an automaton to a regex, step by step.
//!
//! [`check_size`] checks that a conversion is small enough to show, and [`pages`] turns its
//! recorded steps into [`Page`]s. [`Terminal`] prints those as text, [`document`] makes an HTML
//! slide show of them, and [`slides`] renders them for the studio.
//!
//! This crate is an implementation detail of the `arden` command, and its API may change in any
//! release.

mod close_ups;
mod closure;
mod elimination;
mod equations;
mod figures;
mod html;
mod opening;
mod page;
mod scene;
mod search;
mod size;
mod terminal;

use arden_automata::steps::{Origin, Step};
use arden_automata::{Converted, Dialect, Method, Proven};
use arden_compiler::Definition;
use elimination::{Circles, Elimination};
use equations::System;
pub use figures::MAX_WIDTH;
pub use html::{LESSON_CSS, Slide, document, slides};
pub use page::Page;
use page::{Block, Series, count};

use scene::Scene;
pub use size::{Refusal, check_size};
pub use terminal::Terminal;

/// The pages that explain `converted` from start to finish. `proven` is its text in `dialect`.
pub fn pages(
    definition: &Definition,
    converted: &Converted,
    dialect: Dialect,
    proven: Proven,
) -> Vec<Page> {
    let scene = Scene::new(definition, dialect);
    let mut pages = opening::pages(definition, &scene);
    pages.extend(steps(definition, &converted.steps, dialect));

    let mut page = scene.page("The regex");
    if proven.bare.is_empty() {
        page.say("The regex is empty, and so matches only the empty word.");
    } else {
        page.blocks.push(Block::Answer(proven.bare));
    }
    page.say(format!(
        "Its length is {}, not counting escapes. It was read back and compared with the \
         automaton: the two accept exactly the same words.",
        count(converted.regex.length(), "character"),
    ));
    pages.push(page);
    pages
}

/// The pages for `steps` only, without the introduction and the result.
pub fn steps(definition: &Definition, steps: &[Step], dialect: Dialect) -> Vec<Page> {
    let mut scene = Scene::new(definition, dialect);
    let (mut elimination, mut system, mut table) = (Elimination::default(), None, None);
    let winner = steps.iter().rev().find_map(|step| match step {
        Step::Chosen { origin, .. } => Some(*origin),
        _ => None,
    });
    let mut pages = Vec::new();
    for step in steps {
        match step {
            Step::Compared { candidates, .. } => pages.push(search::compared(candidates, winner)),
            Step::Chosen { origin: Origin::Written, automaton, .. }
                if *automaton == definition.automaton => {}
            Step::Chosen { origin, automaton, .. } => {
                scene = scene.with(Series::Chosen, automaton.clone());
                pages.push(search::chosen(&scene, *origin, definition.options.method));
            }
            Step::Rewritten { before, after, .. } => {
                pages.push(search::rewritten(&scene, before, after));
            }
            Step::Prepared { useless, arrows, .. } => {
                pages.push(elimination.prepare(&scene, useless, arrows));
            }
            Step::Bridges { .. } if elimination.is_done() => {}
            Step::Bridges { states, .. } => pages.push(elimination.bridges(&scene, states)),
            Step::Chopped { from, to, at, parts, .. } => {
                pages.push(elimination.chop(&scene, (*from, *to), at, parts));
            }
            Step::Circles { components, common, exits, .. } => {
                elimination.find_circles(Circles { components, common, exits });
            }
            Step::Eliminated { state, reason, weights, arrows, .. } => {
                pages.push(elimination.choose(&scene, *state, *reason, weights));
                pages.push(elimination.remove(&scene, *state, arrows));
            }
            Step::Subsets { sets, .. } => {
                let page;
                (page, scene) = equations::subsets(&scene, sets);
                pages.push(page);
            }
            Step::Equations { unknown_first, system: equations, .. } => {
                pages.push(system.insert(System::new(*unknown_first, equations)).introduce(&scene));
            }
            Step::Solved { solution, starred, system: after, .. } => {
                let system = system.as_mut().expect("equations are set up before they are solved");
                pages.push(system.solve(&scene, solution, starred.as_ref(), after));
            }
            Step::Table { through, cells, .. } => {
                pages.push(closure::table(&scene, *through, table.replace(&cells[..]), cells));
            }
            _ => {}
        }
    }
    pages
}

/// A one-line description of a method.
pub fn summary(method: Method) -> &'static str {
    match method {
        Method::Closure => "Kleene's transitive closure",
        Method::Brzozowski => "Brzozowski's equations over outgoing edges",
        Method::Arden => "Arden's equations over incoming edges",
        Method::Reverse => "equations over sets of states, found backwards",
        Method::Eliminate => "state elimination in a fixed order",
        Method::Weight => "state elimination, lowest weight first",
        Method::Bridge => "state elimination, chopped at bridge states",
        Method::Cycles => "state elimination by the circle rules",
        Method::Exhaustive => "state elimination in the best of all orders",
        Method::Best => "a search over automata, orders and rewrites",
        other => other.name(),
    }
}

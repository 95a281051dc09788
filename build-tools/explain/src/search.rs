//! The pages that only the method `best` has, and the one for a change of automaton.

use arden_automata::steps::Origin;
use arden_automata::{Method, Regex};

use crate::page::{Page, Text, count, text};
use crate::scene::Scene;

/// `winner` is the origin of the automaton that was chosen, if one was.
pub(crate) fn compared(candidates: &[(Origin, usize)], winner: Option<Origin>) -> Page {
    let mut page = Page::new("Compare the starting points");
    page.say(
        "Many automata have this language, and they give regexes of very different lengths. The \
         search tried orders of elimination on each of these.",
    );
    // The parts are only listed if they won.
    let is_factored = candidates.iter().any(|&(origin, _)| origin == Origin::Factored);
    let winner = winner.unwrap_or(if is_factored { Origin::Factored } else { Origin::Hint });
    let own = candidates.iter().enumerate().filter(|(_, (origin, _))| *origin == winner);
    let best = own.min_by_key(|(_, (_, length))| length).map(|(index, _)| index);
    let rows = candidates.iter().enumerate().map(|(index, &(origin, length))| {
        let won = best == Some(index);
        let cells =
            [describe(origin).into(), length.into(), Text::from(if won { "wins" } else { "" })];
        cells.map(|cell| cell.marked(won)).into()
    });
    page.table(["starting point", "length", ""], rows);
    if best.is_some_and(|best| candidates.iter().any(|&(_, length)| length < candidates[best].1)) {
        page.say(
            "These are the lengths before rewriting. After rewriting, the winner's regex is the \
             shortest.",
        );
    }
    if best.is_some() && winner == Origin::Hint {
        page.say("No automaton did better than the expression itself, so no state is removed.");
    }
    if is_factored {
        page.say(
            "The automaton is large, so the search cut its language into a concatenation or a \
             union of smaller ones, and converted each of them. Their steps are not shown.",
        );
    }
    page
}

/// `scene` shows the automaton that the steps are about from here on.
pub(crate) fn chosen(scene: &Scene, origin: Origin, method: Method) -> Page {
    let mut page = scene.page(format!("Start from {}", describe(origin)));
    if method != Method::Best {
        page.say(
            "The NFA gives a regex that matches some words in several ways, which can be slow. \
             The regex of a DFA never does, so the method starts again from a DFA.",
        );
    }
    let states = count(scene.automaton().states().len(), "state");
    let how = match origin {
        Origin::Reversed => {
            " It is the minimal DFA of the reversed language, with its edges reversed again."
        }
        Origin::Pruned => {
            " It started with every edge that leaves the language unchanged, and then each \
             redundant edge was removed."
        }
        _ => "",
    };
    page.say(format!("This automaton has {states}, and accepts the same words.{how}"));
    scene.tabulate(&mut page, None);
    page
}

pub(crate) fn rewritten(scene: &Scene, before: &Regex, after: &Regex) -> Page {
    let mut page = Page::new("Rewrite the regex");
    let way = if after.length() < before.length() { "a shorter" } else { "another" };
    page.say(format!("The search found {way} regex for the same language."));
    let rows = [("before", before, false), ("after", after, true)].map(|(when, regex, is_new)| {
        vec![text![when], regex.length().into(), scene.regex(regex).marked(is_new)]
    });
    page.table(["", "length", "regex"], rows);
    page
}

fn describe(origin: Origin) -> &'static str {
    match origin {
        Origin::Written => "the automaton as written",
        Origin::Minimal => "the minimal DFA",
        Origin::Reversed => "the reversed DFA",
        Origin::Pruned => "a pruned NFA",
        Origin::Hint => "the expression, simplified",
        Origin::Factored => "the language cut into parts",
        _ => "another automaton",
    }
}

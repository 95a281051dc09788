//! The pages before the conversion: the item itself, and how it becomes deterministic.

use arden_automata::{Automaton, Dfa, Grammar, Item, Linearity, Rule};
use arden_compiler::{Definition, Kind};

use crate::page::{Page, Series, Text, count, text};
use crate::scene::{Scene, renamed};
use crate::size::{MAX_STATES, display_limits};

pub(crate) fn pages(definition: &Definition, scene: &Scene) -> Vec<Page> {
    let (name, states) = (definition.name(), count(scene.automaton().states().len(), "state"));
    let mut page = scene.page("The automaton");
    page.say(match definition.kind() {
        Kind::Dfa => format!("{name} is a DFA with {states}."),
        Kind::Nfa => format!("{name} is an NFA with {states}."),
        Kind::Lang => format!("{name} is an expression. Its minimal DFA has {states}."),
        Kind::Grammar => format!(
            "The conversion reads the grammar as an NFA with {states}: each nonterminal is a \
             state, and each rule is a path."
        ),
    });
    if !definition.events.is_empty() {
        let unit = scene.automaton().unit();
        let events = definition.events.iter();
        let events = events.map(|e| text![&*e.name, " is ", Text::code(unit.literal(e.symbol))]);
        page.say(text!["In a regex, ", Text::list(events), "."]);
    }
    scene.tabulate(&mut page, None);

    match &definition.grammar {
        Some(grammar) => {
            vec![rules(name, grammar, scene), item_sets(definition, grammar, scene), page]
        }
        None if scene.automaton().is_deterministic() => vec![page],
        None => vec![page, subsets(definition, scene)],
    }
}

fn rules(name: &str, grammar: &Grammar, scene: &Scene) -> Page {
    let mut page = Page::new("The grammar");
    let side = if grammar.linearity() == Linearity::Right { "right" } else { "left" };
    let start = Text::state(&grammar.nonterminals()[0]);
    page.say(text![format!("{name} is a {side}-linear grammar that starts at "), start, "."]);
    page.display(grammar.nonterminals().iter().enumerate().filter_map(|(head, name)| {
        let own = grammar.rules().iter().filter(|rule| rule.head == head);
        let bodies: Vec<_> = own.map(|rule| body(grammar, rule, None, scene)).collect();
        (!bodies.is_empty()).then(|| text![Text::state(name), " → ", Text::join(bodies, " | ")])
    }));
    page
}

/// The right side of a rule, with a dot after `dot` terminals.
fn body(grammar: &Grammar, rule: &Rule, dot: Option<usize>, scene: &Scene) -> Text {
    let terminals = rule.terminals.iter().map(|set| match scene.machine.caption(set) {
        caption if caption.contains(", ") => Text::code(format!("({caption})")),
        caption => Text::code(caption),
    });
    let mut symbols: Vec<_> = terminals.collect();
    if let Some(dot) = dot {
        symbols.insert(dot, "•".into());
    }
    if let Some(nonterminal) = rule.nonterminal {
        let at = if grammar.linearity() == Linearity::Right { symbols.len() } else { 0 };
        symbols.insert(at, Text::state(&grammar.nonterminals()[nonterminal]));
    }
    if symbols.is_empty() { Text::code("ε") } else { Text::join(symbols, " ") }
}

fn item_sets(definition: &Definition, grammar: &Grammar, scene: &Scene) -> Page {
    let mut page = Page::new("The item sets");
    page.say(match grammar.linearity() {
        Linearity::Right => {
            "An item is a rule with a dot that marks how much of it has been read. CLOSURE adds a \
             nonterminal's rules wherever the dot is before it, and GOTO moves the dot over a \
             terminal. A set accepts if it has a completed rule."
        }
        Linearity::Left => {
            "An item is a rule with a dot that marks how much of it has been read. GOTO moves the \
             dot over a terminal, and CLOSURE moves it over each nonterminal that is completed. A \
             set accepts if it completes the start symbol."
        }
    });
    let Ok(found) = grammar.item_sets(display_limits(definition.options.limits)) else {
        return too_many(page);
    };
    let item = |item: &Item| {
        let rule = &grammar.rules()[item.rule];
        let head = Text::state(&grammar.nonterminals()[rule.head]);
        text![head, " → ", body(grammar, rule, Some(item.dot), scene)].unbroken()
    };
    let sets = found.sets.iter().map(|set| Text::join(set.iter().map(item), "; "));
    determinized(page, definition, scene, &found.dfa, "I", ("items", sets.collect()))
}

fn subsets(definition: &Definition, scene: &Scene) -> Page {
    let mut page = Page::new("The subset table");
    page.say(
        "Each state of the DFA is a set of states that the NFA can be in, closed under ε. The \
         proof compares the regex with this DFA.",
    );
    let Ok((dfa, sets)) =
        scene.automaton().to_nfa().subsets(display_limits(definition.options.limits))
    else {
        return too_many(page);
    };
    let sets = sets.iter().map(|set| {
        let (named, inner) =
            set.split_at(set.partition_point(|&s| s < scene.automaton().states().len()));
        match inner.len() {
            0 => scene.set(named),
            inner => text![
                scene.set(named),
                format!(" and {} inside a word label", count(inner, "position"))
            ],
        }
    });
    determinized(page, definition, scene, &dfa, "D", ("set", sets.collect()))
}

fn determinized(
    mut page: Page,
    definition: &Definition,
    scene: &Scene,
    dfa: &Dfa,
    prefix: &str,
    contents: (&str, Vec<Text>),
) -> Page {
    let scene = scene.with(Series::Determinized, renamed(&Automaton::from(dfa), prefix));
    scene.tabulate(&mut page, Some(contents));
    page.say(format!(
        "That makes {}, and the minimal DFA has {}.",
        count(dfa.state_count(), "set"),
        count(definition.minimal().state_count(), "state"),
    ));
    page.showing(scene.series, scene.diagram())
}

fn too_many(mut page: Page) -> Page {
    page.say(format!("There are more than {MAX_STATES} sets, which are too many to list."));
    page
}

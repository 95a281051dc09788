//! The path of a word.

use arden_automata::{Edge, Label, Symbol, SymbolSet, Unit};
use arden_compiler::{Definition, Overrides};
use serde::Deserialize;
use serde_json::json;

use super::{ItemText, Problem, Reply};

const MAX_SYMBOLS: usize = 500;

#[derive(Deserialize)]
pub(super) struct TraceRequest {
    #[serde(flatten)]
    subject: ItemText,
    word: String,
    /// In place of `word`, for a word that may not be possible to type.
    symbols: Option<Vec<Symbol>>,
}

/// For the start and after each symbol, the states that the run is in and the edges that led there.
pub(super) fn trace(request: &TraceRequest, limits: Overrides) -> Reply {
    let definition = request.subject.definition(limits)?;
    let automaton = &definition.automaton;
    let word = request.symbols.clone().unwrap_or_else(|| symbols(&definition, &request.word));
    if !word.iter().all(|&symbol| automaton.unit().all().contains(symbol)) {
        return Err(Problem::new("this word has a symbol that the automaton cannot read"));
    }
    if word.len() > MAX_SYMBOLS {
        let message = format!("a path is shown for at most {MAX_SYMBOLS} symbols");
        return Err(Problem::new(message).help("`arden match` tests words of any length"));
    }
    let (states, sets) = (automaton.states(), automaton.to_nfa().run(&word));
    let is_taken = |edge: &Edge, end: usize| {
        let start = match &edge.label {
            Label::Symbols(set) => end.checked_sub(1).filter(|&start| set.contains(word[start])),
            Label::Word(own) => word[..end].strip_suffix(&own[..]).map(<[_]>::len),
        };
        start.is_some_and(|start| sets[start].binary_search(&edge.from).is_ok())
    };
    let machine = definition.to_machine();
    let stops = sets.iter().enumerate().map(|(at, set)| {
        let edges = automaton.edges().iter().filter(|edge| is_taken(edge, at));
        let edges = edges.map(|edge| [&states[edge.from].name, &states[edge.to].name]);
        // The other states of the run stand inside a word label.
        let own = set.iter().filter_map(|&state| Some(&states.get(state)?.name));
        json!({
            "symbol": word[..at].last().map(|&symbol| machine.caption(&SymbolSet::single(symbol))),
            "states": own.collect::<Vec<_>>(),
            "edges": edges.collect::<Vec<_>>(),
            "isStuck": set.is_empty(),
        })
    });
    let is_accepted = definition.written().accepts(word.iter().copied());
    Ok(json!({ "stops": stops.collect::<Vec<_>>(), "isAccepted": is_accepted }))
}

/// Names of events with spaces or commas between them, or else the text as it stands.
fn symbols(definition: &Definition, word: &str) -> Vec<Symbol> {
    let event = |name| Some(definition.events.iter().find(|event| event.name == name)?.symbol);
    let events: Option<Vec<_>> =
        word.split([' ', ',']).filter(|name| !name.is_empty()).map(event).collect();
    match (events.filter(|events| !events.is_empty()), definition.automaton.unit()) {
        (Some(events), _) => events,
        (None, Unit::Char) => word.chars().map(Symbol::from).collect(),
        (None, Unit::Byte) => word.bytes().map(Symbol::from).collect(),
    }
}

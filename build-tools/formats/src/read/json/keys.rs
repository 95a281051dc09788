//! The usual names of keys. Letter case and separators do not count, so `startState`,
//! `start_state` and `Start State` are one key.

use crate::read::drawing::OtherMachine;

/// A part of the automaton.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Part {
    States,
    Alphabet,
    Transitions,
    /// A map from states to their targets on ε.
    EpsilonMoves,
    /// The file's own sign for ε.
    EpsilonSign,
    Start,
    Accept,
}

/// A part of one transition.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Field {
    From,
    Symbol,
    /// The symbol, unless another key gives that.
    Label,
    To,
    /// A condition on taking it, which no finite automaton has.
    Guard,
}

/// `key` in lower case, and with only its letters and digits.
pub(super) fn plain(key: &str) -> String {
    key.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// `key` without a last word such as `state`.
fn stem(key: &str) -> &str {
    let endings = ["states", "state", "nodes", "node", "stateids", "stateid", "ids", "id"];
    let stem = endings.iter().find_map(|ending| key.strip_suffix(ending));
    stem.filter(|stem| !stem.is_empty()).unwrap_or(key)
}

impl Part {
    pub(super) fn of(key: &str) -> Option<Self> {
        let key = plain(key);
        Some(match &*key {
            "states" | "q" | "nodes" | "vertices" | "stateset" | "allstates" | "estados" => {
                Self::States
            }
            "alphabet" | "alphabets" | "sigma" | "σ" | "symbols" | "inputsymbols" | "letters"
            | "inputalphabet" | "alfabeto" => Self::Alphabet,
            "transitions"
            | "transition"
            | "trans"
            | "delta"
            | "δ"
            | "deltafunction"
            | "tfunc"
            | "transitionfunction"
            | "transitionfunctions"
            | "transitionfunc"
            | "transitionmap"
            | "transitiontable"
            | "transitionmatrix"
            | "table"
            | "edges"
            | "links"
            | "arcs"
            | "moves"
            | "rules"
            | "transiciones"
            | "transicoes"
            | "transições" => Self::Transitions,
            "epsilontransitions" | "lambdatransitions" | "epsilonmoves" => Self::EpsilonMoves,
            "eps" | "epsilon" | "epsilonsymbol" | "lambda" => Self::EpsilonSign,
            "q0" | "s0" | "s" => Self::Start,
            "f" => Self::Accept,
            _ => return Self::of_mark(&key),
        })
    }

    /// The start or acceptance that a word such as `initial` or `isAcceptingState` speaks of.
    pub(super) fn of_mark(key: &str) -> Option<Self> {
        let key = plain(key);
        match stem(key.strip_prefix("is").unwrap_or(&key)) {
            "start" | "starts" | "starting" | "initial" | "initials" | "init" | "begin"
            | "inicial" | "estadoinicial" => Some(Self::Start),
            "accept" | "accepting" | "accepted" | "acceptance" | "final" | "finals" | "end"
            | "ending" | "terminal" | "terminating" | "finish" | "finales" | "finais"
            | "estadosfinales" | "estadosfinais" | "estadosaceptacion" => Some(Self::Accept),
            _ => None,
        }
    }
}

impl Field {
    pub(super) fn of(key: &str) -> Option<Self> {
        Some(match stem(&plain(key)) {
            "from" | "source" | "src" | "state" | "current" | "start" | "origin" | "origen"
            | "origem" => Self::From,
            "symbol" | "symbols" | "sym" | "input" | "inputs" | "inputsymbol" | "on" | "read"
            | "char" | "character" | "letter" | "event" | "trigger" | "with" | "by" | "via"
            | "simbolo" => Self::Symbol,
            "label" | "labels" | "value" => Self::Label,
            "to" | "target" | "targets" | "dst" | "dest" | "destination" | "destinations"
            | "next" | "new" | "end" | "destino" => Self::To,
            "guard" | "guards" | "cond" | "condition" | "conditions" | "unless" => Self::Guard,
            _ => return None,
        })
    }
}

/// The kind of machine that has such a key, or such a `type`.
pub(super) fn foreign(key: &str) -> Option<OtherMachine> {
    let key = plain(key);
    Some(match &*key {
        "pop" | "push" | "pda" | "dpda" | "npda" => OtherMachine::Pushdown,
        "write" | "blank" | "blanksymbol" | "tm" | "turing" => OtherMachine::Turing,
        "output" | "outputalphabet" | "outputsymbols" | "mealy" => OtherMachine::Mealy,
        "moore" => OtherMachine::Moore,
        _ if key.starts_with("stack") || key.ends_with("stack") => OtherMachine::Pushdown,
        _ if key.starts_with("tape") => OtherMachine::Turing,
        _ => return None,
    })
}

/// Whether an unknown key may well hold transitions or marks, so that it must not be passed over.
pub(super) fn may_matter(key: &str) -> bool {
    let key = plain(key);
    ["on", "always", "after", "default", "otherwise"].contains(&&*key)
        || ["transition", "epsilon", "lambda", "delta"].iter().any(|word| key.contains(word))
}

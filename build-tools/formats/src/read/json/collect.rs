//! The parts of the 5-tuple, as the file writes them.

use std::collections::HashSet;
use std::rc::Rc;

use jsonc_parser::ast::{Object, Value};

use super::keys::{self, Part};
use super::value::{Name, elements, expected, flag, is_container, members, scalar, state};
use crate::error::quote;
use crate::read::drawing::Caption;
use crate::read::split;
use crate::{Error, Result};

/// What a file says. No name in it has been checked yet.
#[derive(Default)]
pub(super) struct Parts {
    pub states: Vec<Declared>,
    /// The names and the ids of `states`.
    pub known: HashSet<Rc<str>>,
    /// Whether `states` is complete, so that any other state name is an error.
    pub is_closed: bool,
    pub alphabet: Vec<Name>,
    /// The texts of `alphabet`.
    pub symbols: HashSet<Rc<str>>,
    pub epsilon: Option<Name>,
    pub starts: Vec<Name>,
    pub accepting: Vec<Name>,
    pub moves: Vec<Move>,
}

/// A state. Transitions know it by its id.
pub(super) struct Declared {
    pub id: Name,
    pub name: Option<Name>,
}

pub(super) struct Move {
    pub from: Name,
    pub label: Caption,
    pub to: Name,
}

type Member<'v> = (Name, &'v Value<'v>);

/// The parts in `object`, or `None` if it has no sign of being an automaton.
pub(super) fn collect<'v>(object: &'v Object<'v>) -> Result<Option<Parts>> {
    let is_part = |(key, _): Member<'_>| {
        matches!(Part::of(&key.text), Some(Part::States | Part::Transitions))
    };
    // Some files have no list of states, but a key for each beside that of the start.
    let is_flat = !members(object).any(is_part);
    let (mut found, mut flat) = (Vec::<(Part, Member<'_>)>::new(), Vec::new());
    for (key, value) in members(object) {
        match Part::of(&key.text) {
            _ if is_flat && matches!(value, Value::Object(_)) => flat.push((key, value)),
            Some(part) => match found.iter().find(|(other, _)| *other == part) {
                Some((_, (first, _))) => return Err(said_twice(&key, first)),
                None => found.push((part, (key, value))),
            },
            None if is_flat => {}
            None => check_ignored(&key, value)?,
        }
    }
    let get = |part| found.iter().find(|(other, _)| *other == part).map(|(_, (_, value))| *value);
    let has_mark = |(_, value): &Member<'_>| {
        let mut inside = value.as_object().into_iter().flat_map(members);
        inside.any(|(key, _)| Part::of_mark(&key.text).is_some())
    };
    if is_flat && (flat.is_empty() || get(Part::Start).is_none() && !flat.iter().any(has_mark)) {
        return Ok(None);
    }

    let mut parts = Parts::default();
    get(Part::Alphabet).into_iter().for_each(|value| parts.read_alphabet(value));
    if let Some(sign) = get(Part::EpsilonSign).filter(|sign| sign.as_boolean_lit().is_none()) {
        parts.epsilon = Some(scalar(sign).ok_or_else(|| expected("the sign for ε", sign))?);
    }
    let bodies = match get(Part::States) {
        Some(states) => parts.declare_all(states)?,
        None => flat,
    };
    bodies.iter().filter(|_| is_flat).for_each(|(id, _)| parts.declare(id.clone(), None));
    // Where the states hold the transitions, one that has none is often left out.
    parts.is_closed = !parts.states.is_empty() && get(Part::Transitions).is_some();
    let has_inner_key = |(_, body): &Member<'_>| {
        body.as_object().into_iter().flat_map(members).any(|member| holds_moves(&member))
    };
    let are_maps = get(Part::Transitions).is_none() && !bodies.iter().any(has_inner_key);
    for (id, body) in &bodies {
        if are_maps { parts.read_moves(id, body) } else { parts.read_state(id, body) }?;
    }
    get(Part::Start).into_iter().try_for_each(|value| parts.mark_all(Part::Start, value))?;
    get(Part::Accept).into_iter().try_for_each(|value| parts.mark_all(Part::Accept, value))?;
    get(Part::Transitions).into_iter().try_for_each(|value| parts.read_transitions(value))?;
    if let Some(value) = get(Part::EpsilonMoves) {
        let map =
            value.as_object().ok_or_else(|| expected("a map from states to states", value))?;
        for (from, targets) in members(map) {
            parts.add(&from, &Caption::new("", from.span.clone()), targets)?;
        }
    }
    let lacks_moves = get(Part::Transitions).is_none() && bodies.is_empty();
    Ok((!lacks_moves).then_some(parts))
}

pub(super) fn said_twice(key: &Name, first: &Name) -> Error {
    let message = if key.text == first.text {
        format!("{} is given twice", quote(&key.text))
    } else {
        format!("{} and {} are two names for the same thing", quote(&first.text), quote(&key.text))
    };
    Error::at(&key.span, message).help("join the two, or remove one")
}

/// Stops at an unknown key that belongs to another kind of machine, or may change the language.
pub(super) fn check_ignored(key: &Name, value: &Value<'_>) -> Result<()> {
    let is_empty = match value {
        Value::Object(object) => object.properties.is_empty(),
        _ => elements(value).is_empty() || value.as_boolean_lit().is_some(),
    };
    let kind = scalar(value).filter(|_| ["type", "kind"].contains(&&*keys::plain(&key.text)));
    let named = kind.as_ref().unwrap_or(key);
    match keys::foreign(&named.text) {
        _ if is_empty => Ok(()),
        Some(foreign) => Err(foreign.error(&named.span)),
        None if keys::may_matter(&key.text) && value.as_number_lit().is_none() => {
            let message =
                format!("{} is not understood, and may hold transitions", quote(&key.text));
            Err(Error::at(&key.span, message)
                .help("put them all under `transitions`, or remove it"))
        }
        None => Ok(()),
    }
}

/// Whether this member of a state holds its transitions. `"on": ["p"]` is one, on the event `on`.
fn holds_moves((key, value): &Member<'_>) -> bool {
    let is_key = Part::of(&key.text) == Some(Part::Transitions) || &*key.text == "on";
    is_key && is_container(value) && elements(value).iter().all(is_container)
}

impl Parts {
    /// Reads the alphabet. It is only used to catch typos, so an alphabet of an unknown shape is
    /// ignored.
    fn read_alphabet(&mut self, value: &Value<'_>) {
        self.alphabet = match (value, scalar(value)) {
            (Value::StringLit(_), Some(Name { text, span })) if text.contains(',') => {
                split::items(&text, &[',']).iter().map(|s| Name::new(s, span.clone())).collect()
            }
            (Value::StringLit(_), Some(Name { text, span })) => {
                text.chars().map(|c| Name::new(&c.to_string(), span.clone())).collect()
            }
            (Value::Array(array), _) => array.elements.iter().filter_map(scalar).collect(),
            _ => Vec::new(),
        };
        self.symbols = self.alphabet.iter().map(|symbol| symbol.text.clone()).collect();
    }

    fn declare(&mut self, id: Name, name: Option<Name>) {
        self.known.extend([&id].into_iter().chain(&name).map(|name| name.text.clone()));
        self.states.push(Declared { id, name });
    }

    /// Declares the states, and returns those that are more than a name.
    fn declare_all<'v>(&mut self, states: &'v Value<'v>) -> Result<Vec<Member<'v>>> {
        let mut bodies = Vec::new();
        match states {
            Value::Object(map) => {
                bodies.extend(members(map));
                bodies.iter().for_each(|(id, _)| self.declare(id.clone(), None));
            }
            Value::Array(list) => {
                for element in &list.elements {
                    let Value::Object(object) = element else {
                        self.declare(state(element)?, None);
                        continue;
                    };
                    let mut names = ["id", "name", "state", "label"].iter().filter_map(|wanted| {
                        scalar(
                            members(object).find(|(key, _)| keys::plain(&key.text) == *wanted)?.1,
                        )
                    });
                    let id =
                        names.next().ok_or_else(|| expected("a state with a `name`", element))?;
                    self.declare(id.clone(), names.next().filter(|name| !name.text.is_empty()));
                    bodies.push((id, element));
                }
            }
            // It is only their number.
            Value::NumberLit(_) => {}
            _ => return Err(expected("a list of states", states)),
        }
        Ok(bodies)
    }

    /// Reads the marks and the transitions in the description of a state.
    fn read_state(&mut self, id: &Name, body: &Value<'_>) -> Result<()> {
        let object = body.as_object().ok_or_else(|| {
            expected("an object that describes the state", body)
                .help(r#"write `{"accepting": true}`, or list the states by name alone"#)
        })?;
        for member in members(object) {
            let (key, value) = &member;
            let is_kind = ["type", "kind", "group", "result"].contains(&&*keys::plain(&key.text));
            if holds_moves(&member) {
                self.read_moves(id, value)?;
            } else if Part::of(&key.text) == Some(Part::States)
                || &*key.text == "initial" && object.get("states").is_some()
            {
                return Err(Error::at(
                    &key.span,
                    "a finite automaton has no states inside a state",
                )
                .help("list the inner states beside the others"));
            } else if let Some(part) = Part::of_mark(&key.text) {
                flag(value)?.then(|| self.mark(part, id.clone()));
            } else if is_kind {
                for kind in elements(value).iter().filter_map(scalar) {
                    let words: Vec<_> = kind.text.split(|c: char| !c.is_alphabetic()).collect();
                    let is_denied =
                        words.iter().any(|w| ["non", "not"].contains(&&*keys::plain(w)));
                    let parts = words.into_iter().filter_map(Part::of_mark).filter(|_| !is_denied);
                    parts.for_each(|part| self.mark(part, id.clone()));
                }
            } else if Part::of(&key.text) == Some(Part::Transitions) && !elements(value).is_empty()
            {
                return Err(expected("a map from symbols to states", value));
            } else if self.symbols.contains(&key.text) && !["x", "y"].contains(&&*key.text) {
                return Err(Error::at(
                    &key.span,
                    "this looks like a transition, but is not with the others",
                )
                .help("put them all under `transitions`"));
            } else {
                check_ignored(key, value)?;
            }
        }
        Ok(())
    }

    pub(super) fn mark(&mut self, part: Part, state: Name) {
        if part == Part::Start { &mut self.starts } else { &mut self.accepting }.push(state);
    }

    fn mark_all(&mut self, part: Part, value: &Value<'_>) -> Result<()> {
        self.states_in(value)?.into_iter().for_each(|state| self.mark(part, state));
        Ok(())
    }

    /// One state, or a list of them.
    pub(super) fn states_in(&self, value: &Value<'_>) -> Result<Vec<Name>> {
        match state(value) {
            Ok(name) if self.known.contains(&name.text) => Ok(vec![name]),
            _ => {
                let present =
                    elements(value).iter().filter(|value| value.as_null_keyword().is_none());
                present.map(state).collect()
            }
        }
    }
}

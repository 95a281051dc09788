//! From the names in a file to states and arrows, with a check of each against the declarations.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::rc::Rc;

use arden_automata::{Hint, Setting};

use super::collect::{Declared, Move, Parts};
use super::value::Name;
use crate::error::quote;
use crate::read::drawing::{Caption, Drawing, State};
use crate::read::label::{names_epsilon, only_char};
use crate::read::{Options, marks, split};
use crate::{Error, Result};

/// What stands for no state, unless a state has that name.
const NO_STATE: [&str; 11] = ["", "-", "--", "-1", "∅", "Ø", "φ", "{}", "[]", "null", "None"];

pub(super) fn resolve(parts: Parts, options: &Options) -> Result<Drawing> {
    let marks = [r#"add `"start": "p"`"#, r#"add `"accept": ["q"]`"#];
    // Only an alphabet shows that `" "` is a symbol, and not a way to write ε.
    let may_pad_labels = parts.symbols.is_empty();
    let drawing = Drawing { has_lists: true, marks, may_pad_labels, ..Drawing::default() };
    let mut states = JsonStates { drawing, ids: HashMap::new(), is_closed: parts.is_closed };
    for Declared { id, name } in &parts.states {
        if states.ids.contains_key(&id.text) {
            return Err(Error::at(&id.span, format!("two states are called {}", quote(&id.text))));
        }
        let at = states.add(id);
        if let Some(name) = name {
            let state = &mut states.drawing.states[at];
            state.id = Some(std::mem::replace(&mut state.name, name.text.to_string()));
        }
    }
    // An id wins over a name.
    for (Declared { name, .. }, at) in parts.states.iter().zip(0..) {
        name.iter().for_each(|name| _ = states.ids.entry(name.text.clone()).or_insert(at));
    }
    // The source of a transition is always a state, whatever its name. Many transitions share one
    // name or label, which may be long, so each is resolved only once per location.
    let mut sources = HashMap::new();
    for Move { from, .. } in &parts.moves {
        if let Entry::Vacant(entry) = sources.entry(&from.span) {
            entry.insert(states.one(from)?);
        }
    }
    for name in &parts.starts {
        states.all(name)?.into_iter().for_each(|at| states.drawing.states[at].start = true);
    }
    for name in &parts.accepting {
        states.all(name)?.into_iter().for_each(|at| states.drawing.states[at].accepting = true);
    }

    // An alphabet with an entry such as `a-z` does not list the symbols.
    let is_listed = |text: &str| only_char(text).is_some() || is_word(text) || names_epsilon(text);
    let has_alphabet = !parts.symbols.is_empty() && parts.symbols.iter().all(|s| is_listed(s));
    let (mut labels, mut targets) = (HashMap::new(), HashMap::new());
    for Move { from, label, to } in &parts.moves {
        if let Entry::Vacant(entry) = labels.entry(&label.span) {
            let is_state = states.ids.contains_key(label.as_str());
            entry.insert(symbol(label, &parts, has_alphabet, is_state, options)?);
        }
        if let Entry::Vacant(entry) = targets.entry(&to.span) {
            entry.insert(states.all(to)?);
        }
        for &to in &targets[&to.span] {
            states.drawing.add_arrow(sources[&from.span], labels[&label.span].clone(), to)?;
        }
    }
    Ok(states.drawing)
}

/// `label` as the reader of labels should see it.
fn symbol(
    label: &Caption,
    parts: &Parts,
    has_alphabet: bool,
    is_state: bool,
    options: &Options,
) -> Result<Caption> {
    let text = label.as_str();
    let is_declared = parts.symbols.contains(text);
    if parts.epsilon.as_ref().is_some_and(|sign| *sign.text == *text) {
        return Ok(Caption::new("", label.span.clone()));
    }
    if names_epsilon(text) || options.epsilon.iter().any(|sign| sign == text) {
        return Ok(label.clone());
    }
    let is_outside = |c: char| !parts.symbols.contains(&*c.to_string());
    let is_simple = only_char(text).is_some() || is_word(text);
    if has_alphabet && !is_declared && is_simple && text.chars().any(is_outside) {
        return Err(Error::at(&label.span, format!("{} is not in the alphabet", quote(text)))
            .hint(Hint::new(Setting::Epsilon, "if it stands for ε, say so"))
            .help("if it is a symbol, add it to the alphabet"));
    }
    if is_state
        && !is_declared
        && only_char(text).is_none()
        && !text.is_empty()
        && options.labels.is_none()
    {
        let message = format!("expected a symbol, but {} is a state", quote(text));
        return Err(Error::at(&label.span, message).help(
            "give the symbol before the target. If it is a symbol too, declare the `alphabet`",
        ));
    }
    Ok(label.clone())
}

fn is_word(text: &str) -> bool {
    text.chars().all(|c| c.is_alphanumeric() || c == '_')
}

struct JsonStates {
    drawing: Drawing,
    ids: HashMap<Rc<str>, usize>,
    is_closed: bool,
}

impl JsonStates {
    fn add(&mut self, name: &Name) -> usize {
        let at = self.drawing.states.len();
        self.ids.insert(name.text.clone(), at);
        self.drawing.spans.push(name.span.clone());
        self.drawing.states.push(State { name: name.text.to_string(), ..State::default() });
        at
    }

    fn one(&mut self, name: &Name) -> Result<usize> {
        match self.ids.get(&name.text) {
            Some(&at) => Ok(at),
            None if !self.is_closed => Ok(self.add(name)),
            None => {
                Err(Error::at(&name.span, format!("{} is an unknown state", quote(&name.text)))
                    .help(format!(
                        "{}\ncorrect the name, or add it to the list of states",
                        marks::listed(&self.drawing.states)
                    )))
            }
        }
    }

    /// The states that `name` stands for: itself, none, or those in a string such as `p, q`.
    fn all(&mut self, name: &Name) -> Result<Vec<usize>> {
        if let Some(&at) = self.ids.get(&name.text) {
            return Ok(vec![at]);
        }
        if NO_STATE.contains(&&*name.text) {
            return Ok(Vec::new());
        }
        let list = split::inside(&name.text, &[('{', '}')]).unwrap_or(&name.text);
        let items = list.split([',', ' ']).filter(|item| !item.is_empty());
        let known: Vec<_> = items.map(|item| self.ids.get(item).copied()).collect();
        if known.iter().all(Option::is_none) {
            return Ok(vec![self.one(name)?]);
        }
        // Without a list of states, `{p,q}` may as well be a state that nothing leaves.
        known.into_iter().collect::<Option<_>>().filter(|_| self.is_closed).ok_or_else(|| {
            Error::at(&name.span, format!("{} may be one state or several", quote(&name.text)))
                .help(r#"write several as `["p", "q"]`, or list every state under `states`"#)
        })
    }
}

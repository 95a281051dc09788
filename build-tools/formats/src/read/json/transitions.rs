//! The transitions, in each of their usual shapes.
//!
//! | Shape | Example |
//! |---|---|
//! | nested maps | `{"p": {"a": "q"}}` |
//! | pairs for keys | `{"p,a": "q"}` |
//! | edge objects | `[{"from": "p", "symbol": "a", "to": "q"}]`, or `{"p": [{"symbol": "a", "to": "q"}]}` |
//! | triples | `[["p", "a", "q"]]`, or `{"p": [["a", "q"]]}` |
//! | rows | `{"p": ["q", "r"]}` in the order of the alphabet, or `[{"state": "p", "a": "q"}]` |
//! | a matrix | `[["q", "r"], ["p", "p"]]`, in the order of the states and of the alphabet |

use std::collections::{HashMap, HashSet};

use jsonc_parser::ast::{Object, Value};

use super::collect::{Move, Parts, check_ignored, said_twice};
use super::keys::{Field, Part};
use super::value::{Name, elements, expected, members, scalar, span, state};
use crate::error::quote;
use crate::read::drawing::{Caption, check_edges};
use crate::read::split;
use crate::{Error, Result};

const SHAPES: &str = r#"write `{"from": "p", "symbol": "a", "to": "q"}` or `["p", "a", "q"]`"#;

impl Parts {
    /// Reads the value of the key `transitions`.
    pub(super) fn read_transitions(&mut self, value: &Value<'_>) -> Result<()> {
        match value {
            Value::Object(map) => self.read_map(map),
            Value::Array(list) if self.is_matrix(&list.elements)? => {
                let states: Vec<_> = self.states.iter().map(|state| state.id.clone()).collect();
                states
                    .iter()
                    .zip(&list.elements)
                    .try_for_each(|(from, row)| self.read_moves(from, row))
            }
            Value::Array(list) => {
                let is_symbol_last = self.is_symbol_last(&list.elements)?;
                list.elements.iter().try_for_each(|element| match element {
                    Value::Object(object) => self.read_edge(None, object, element),
                    _ => {
                        let [from, second, third] = triple(element)?;
                        let (symbol, to) =
                            if is_symbol_last { (third, second) } else { (second, third) };
                        self.add_each(&state(from)?, symbol, to)
                    }
                })
            }
            _ => Err(expected("a map or a list of transitions", value)),
        }
    }

    fn read_map(&mut self, map: &Object<'_>) -> Result<()> {
        check_distinct(map)?;
        let is_by_symbol = self.is_closed
            && !members(map).any(|(key, _)| self.known.contains(&key.text))
            && members(map).any(|(key, _)| self.symbols.contains(&key.text));
        for (key, value) in members(map) {
            match (value, self.pair(&key)) {
                (Value::Object(inner), _) if is_by_symbol => {
                    check_distinct(inner)?;
                    for (from, to) in members(inner) {
                        self.add(&from, &caption(&key), to)?;
                    }
                }
                (Value::Object(_), _) | (_, None) => self.read_moves(&key, value)?,
                (_, Some((from, symbol))) => self.add(&from, &caption(&symbol), value)?,
            }
        }
        Ok(())
    }

    /// The state and the symbol in a key such as `p,a` or `('p', 'a')`.
    fn pair(&self, key: &Name) -> Option<(Name, Name)> {
        if self.known.contains(&key.text) {
            return None;
        }
        let text = split::inside(&key.text, &[('(', ')')]).unwrap_or(&key.text);
        let name = |part: &str| {
            let part = if part.trim().is_empty() { part } else { part.trim() };
            let bare = split::inside(part, &[('\'', '\''), ('"', '"')]).unwrap_or(part);
            Name::new(bare, key.span.clone())
        };
        let pair = |(from, symbol)| (name(from), name(symbol));
        // The name of a state may have commas itself, as `{p,q}` has.
        let last = text.rsplit_once(',').map(pair).filter(|(from, _)| {
            self.known.contains(&from.text) || from.text.ends_with(['}', ']', ')'])
        });
        last.or_else(|| text.split_once(',').map(pair))
    }

    /// Reads all that leaves the state `from`.
    pub(super) fn read_moves(&mut self, from: &Name, value: &Value<'_>) -> Result<()> {
        let shape = "a map from symbols to states";
        let list = match value {
            Value::Object(map) => {
                check_distinct(map)?;
                return members(map).try_for_each(|(key, value)| {
                    match (value, Part::of_mark(&key.text)) {
                        (Value::BooleanLit(flag), Some(part)) => {
                            flag.value.then(|| self.mark(part, from.clone()));
                            Ok(())
                        }
                        _ => self.add(from, &caption(&key), value),
                    }
                });
            }
            Value::Array(_) | Value::NullKeyword(_) => elements(value),
            _ => return Err(expected(shape, value)),
        };
        let is_row = self.is_closed && list.len() == self.alphabet.len();
        for (at, element) in list.iter().enumerate() {
            match (element, elements(element)) {
                (Value::Object(object), _) => self.read_edge(Some(from), object, element)?,
                (Value::Array(_), [symbol, to]) => self.add_each(from, symbol, to)?,
                (Value::Array(_), _) => return Err(expected("a symbol and a state", element)),
                _ if is_row => {
                    let label = Caption::new(&self.alphabet[at].text, span(element));
                    self.add(from, &label, element)?;
                }
                _ => {
                    let help = "a row of targets needs the lists `states` and `alphabet`, and one \
                                target for each symbol";
                    return Err(expected(shape, value).help(help));
                }
            }
        }
        Ok(())
    }

    /// Reads an edge object. `owner` is the state that it is listed under, if any.
    fn read_edge(
        &mut self,
        owner: Option<&Name>,
        object: &Object<'_>,
        whole: &Value<'_>,
    ) -> Result<()> {
        let fields = Fields::new(object)?;
        let lacks = |what| expected(&format!("a transition with `{what}`"), whole).help(SHAPES);
        let (from, to) = match (fields.get(Field::From), fields.get(Field::To), owner) {
            (Some(from), Some(to), _) => (state(from)?, to),
            // Under a state, `state` is where the edge leads.
            (None, Some(to), Some(owner)) | (Some(to), None, Some(owner)) => (owner.clone(), to),
            (Some(from), None, None) if fields.0.len() == 1 => {
                return self.read_row(&state(from)?, object).map_err(|error| error.help(SHAPES));
            }
            (None, _, None) => return Err(lacks("from")),
            _ => return Err(lacks("to")),
        };
        fields.check_rest(object)?;
        match fields.get(Field::Symbol).or(fields.get(Field::Label)) {
            Some(symbol) => self.add_each(&from, symbol, to),
            None => Err(lacks("symbol")),
        }
    }

    /// Reads `{"state": "p", "a": "q"}`. Only an alphabet tells its symbols from unknown keys.
    fn read_row(&mut self, from: &Name, row: &Object<'_>) -> Result<()> {
        for (key, value) in members(row).filter(|(key, _)| Field::of(&key.text).is_none()) {
            if key.text.chars().count() > 1 && !self.symbols.contains(&key.text) {
                let message =
                    format!("{} is neither a symbol nor a part of a transition", quote(&key.text));
                return Err(Error::at(&key.span, message));
            }
            self.add(from, &caption(&key), value)?;
        }
        Ok(())
    }

    /// Adds transitions on one symbol or a list of them. `null` is ε.
    fn add_each(&mut self, from: &Name, symbols: &Value<'_>, to: &Value<'_>) -> Result<()> {
        if symbols.as_null_keyword().is_some() {
            return self.add(from, &Caption::new("", span(symbols)), to);
        }
        if elements(symbols).is_empty() {
            return Err(expected("a symbol", symbols).help(r#"write `""` for ε"#));
        }
        let states = self.targets(to)?;
        elements(symbols).iter().try_for_each(|symbol| {
            let symbol = scalar(symbol).ok_or_else(|| expected("a symbol", symbol))?;
            self.add_moves(from, &caption(&symbol), &states)
        })
    }

    /// Adds a transition to each state in `targets`.
    pub(super) fn add(&mut self, from: &Name, label: &Caption, targets: &Value<'_>) -> Result<()> {
        self.add_moves(from, label, &self.targets(targets)?)
    }

    /// The states in `value`, each of which may also be written `{"target": "q"}`.
    fn targets(&self, value: &Value<'_>) -> Result<Vec<Name>> {
        if !elements(value).iter().any(|target| target.as_object().is_some()) {
            return self.states_in(value);
        }
        let mut states = Vec::new();
        for target in elements(value) {
            let fault = || expected("the name of a state", target);
            let object = target.as_object().ok_or_else(fault)?;
            let fields = Fields::new(object)?;
            fields.check_rest(object)?;
            states.extend(self.states_in(fields.get(Field::To).ok_or_else(fault)?)?);
        }
        Ok(states)
    }

    fn add_moves(&mut self, from: &Name, label: &Caption, states: &[Name]) -> Result<()> {
        check_edges(self.moves.len() + states.len(), &label.span)?;
        let moves =
            states.iter().cloned().map(|to| Move { from: from.clone(), label: label.clone(), to });
        self.moves.extend(moves);
        Ok(())
    }

    /// Whether `rows` has a row for each declared state, with a target for each declared symbol.
    fn is_matrix(&self, rows: &[Value<'_>]) -> Result<bool> {
        let is_in =
            |set: &HashSet<_>, cell| scalar(cell).is_some_and(|name| set.contains(&name.text));
        let is_target = |cell| {
            is_in(&self.known, cell)
                || cell.as_null_keyword().is_some()
                || scalar(cell).is_some_and(|name| &*name.text == "-1")
        };
        let is_row = |row| {
            let cells = elements(row);
            row.as_array().is_some()
                && cells.len() == self.alphabet.len()
                && cells.iter().all(is_target)
        };
        if !self.is_closed
            || rows.is_empty()
            || rows.len() != self.states.len()
            || !rows.iter().all(is_row)
        {
            return Ok(false);
        }
        // In a triple, `null` is ε.
        let is_symbol = |cell| is_in(&self.symbols, cell) || cell.as_null_keyword().is_some();
        let has_symbols = |at: usize| rows.iter().all(|row| is_symbol(&elements(row)[at]));
        if self.alphabet.len() == 3 && (has_symbols(1) || has_symbols(2)) {
            let message = "this may be a state's row of targets, or one transition";
            let help =
                r#"write rows as `{"p": ["q", "r", "s"]}`, or use `from`, `symbol` and `to`"#;
            return Err(Error::at(&span(&rows[0]), message).help(help));
        }
        Ok(true)
    }

    /// Whether triples are `[from, to, symbol]`, and not `[from, symbol, to]` as δ is written.
    fn is_symbol_last(&self, list: &[Value<'_>]) -> Result<bool> {
        let triples: Vec<_> = list.iter().filter_map(|element| triple(element).ok()).collect();
        let column = |at: usize| triples.iter().flat_map(move |triple| elements(&triple[at]));
        let names = |at| column(at).filter_map(scalar).map(|name| name.text);
        let marked = self.starts.iter().chain(&self.accepting).map(|name| name.text.clone());
        let states: HashSet<_> = names(0).chain(marked).chain(self.known.clone()).collect();
        // How many names in the second and the third column are not in `set`.
        let outside =
            |set: &HashSet<_>| [1, 2].map(|at| names(at).filter(|n| !set.contains(n)).count());
        let ([second, third], in_alphabet) = (outside(&states), outside(&self.symbols));
        let is_numeric = |at| column(at).all(|value| value.as_number_lit().is_some());
        if second > third || in_alphabet[0] < in_alphabet[1] {
            Ok(false)
        } else if in_alphabet[0] > in_alphabet[1]
            || second < third && third == names(2).count()
            || is_numeric(0) && is_numeric(1) && !is_numeric(2)
        {
            Ok(true)
        } else if second == third {
            Ok(false)
        } else {
            Err(Error::at(&span(&triples[0][1]), "this may be the symbol or the target")
                .help("declare the `alphabet`, or name the parts with `from`, `symbol` and `to`"))
        }
    }
}

/// The members of an edge object that have a known key.
struct Fields<'v>(Vec<(Field, Name, &'v Value<'v>)>);

impl<'v> Fields<'v> {
    fn new(object: &'v Object<'v>) -> Result<Self> {
        let mut fields = Self(Vec::new());
        for (key, value) in members(object) {
            let Some(field) = Field::of(&key.text) else { continue };
            if let Some((_, first, _)) = fields.0.iter().find(|(other, ..)| *other == field) {
                return Err(said_twice(&key, first));
            }
            if field == Field::Guard && !elements(value).is_empty() {
                return Err(Error::at(&key.span, "a finite automaton has no guards")
                    .help("give what the transition reads as its `symbol`, and remove the rest"));
            }
            fields.0.push((field, key, value));
        }
        Ok(fields)
    }

    fn get(&self, field: Field) -> Option<&'v Value<'v>> {
        self.0.iter().find(|(other, ..)| *other == field).map(|&(.., value)| value)
    }

    /// Checks the members of `object` that have no known key.
    fn check_rest(&self, object: &Object<'_>) -> Result<()> {
        let mut rest = members(object).filter(|(key, _)| Field::of(&key.text).is_none());
        rest.try_for_each(|(key, value)| check_ignored(&key, value))
    }
}

fn triple<'v>(value: &'v Value<'v>) -> Result<&'v [Value<'v>; 3]> {
    elements(value).try_into().map_err(|_| {
        let kind =
            "with more than three parts, it may belong to a pushdown automaton or a transducer";
        let help =
            if elements(value).len() > 3 { format!("{SHAPES}\n{kind}") } else { SHAPES.into() };
        expected("a transition", value).help(help)
    })
}

/// Rejects duplicate keys. JSON parsers keep only the last, but the author of an NFA probably meant
/// both.
fn check_distinct(map: &Object<'_>) -> Result<()> {
    let mut seen = HashMap::new();
    members(map).try_for_each(|(key, _)| match seen.insert(key.text.clone(), key.clone()) {
        Some(first) => Err(said_twice(&key, &first)),
        None => Ok(()),
    })
}

fn caption(name: &Name) -> Caption {
    Caption { text: Some(name.text.clone()), span: name.span.clone() }
}

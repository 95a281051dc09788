//! From a drawing to an automaton.

use std::collections::{HashMap, HashSet};

use arden_automata::{Automaton, Hint, Label, Limits, Setting, StateId, SymbolSet, Unit};

use super::drawing::{Caption, Drawing, DrawnArrow, OtherMachine, State, check_edges};
use super::events::Events;
use super::label::{Choice, Reader, epsilon, names_epsilon};
use super::{Imported, Labels, Options, Text, marks};
use crate::{Error, Machine, Result, names};

/// The most labels that get a warning.
const MAX_WARNINGS: usize = 10;

pub(super) fn assemble(
    name: String,
    mut drawing: Drawing,
    text: &Text,
    options: &Options,
    limits: Limits,
) -> Result<Imported> {
    let declared = (!drawing.events.is_empty()).then_some(Labels::Events).or(drawing.labels);
    let labels = if options.are_defaults || drawing.has_fixed_labels {
        declared.or(options.labels)
    } else {
        options.labels.or(declared)
    };
    let reader = Reader { labels, has_lists: drawing.has_lists, limits };
    if matches!(labels, None | Some(Labels::List | Labels::Textbook))
        && let Some((label, error)) = drawing.label_doubt.take().or_else(|| foreign(&drawing))
    {
        let action = "to use the labels as they are written, choose how to read them";
        return Err(error.hint(reader.readings_as_written(label.as_str(), action)));
    }
    if drawing.states.is_empty() {
        return Err(Error::new("the automaton has no state"));
    }
    check_states(drawing.states.len(), limits)?;
    let names = drawing.states.iter().map(|state| state.name.as_str());
    for (name, at) in names::distinct(names, str::to_owned).into_iter().zip(0..) {
        drawing.states[at].name = name;
    }
    // In the wrong code page a mark such as `→` is not recognised.
    let marked = marks::settle(&mut drawing, options).map_err(|mut error| {
        let doubt = text.encoding_error(0..text.as_str().len());
        error.hints.extend(doubt.into_iter().flat_map(|doubt| doubt.hints));
        error
    });

    // A user can fix the marks and the labels in one edit, so both errors are reported together.
    let meanings = match (Meanings::new(&drawing, text, reader, &options.epsilon), marked) {
        (Ok(meanings), Ok(())) => meanings,
        (Err(error), Ok(())) | (Ok(_), Err(error)) => return Err(error),
        (Err(mut error), Err(also)) => {
            error.message = format!("{}; also, {}", error.message, also.message);
            error.hints.extend(also.hints);
            error.help = error.help.into_iter().chain(also.help).reduce(|a, b| a + "\n" + &b);
            return Err(error);
        }
    };

    let mut builder = Builder::new(&drawing.states, meanings.unit, limits);
    for (arrow, &meaning) in drawing.arrows.iter().zip(&meanings.of_arrow) {
        builder.add(arrow, &meanings.distinct[meaning], &meanings.events)?;
    }
    let mut machine = Machine::new(name, builder.automaton);
    machine.events =
        meanings.events.symbols.into_iter().map(|(name, symbol)| (symbol, name)).collect();
    // As in JFLAP, the alphabet consists of the symbols that occur.
    machine.alphabet =
        Some(machine.symbols()).filter(|set| !set.is_empty()).unwrap_or(machine.alphabet);
    machine.positions = drawing.positions.into_iter().collect();
    let is_answered = |hint: &Hint| {
        hint.setting == Setting::Epsilon
            && options.epsilon.iter().any(|sign| Some(sign) == hint.subject.as_ref())
    };
    drawing.warnings.retain(|warning| !warning.hints.iter().any(is_answered));
    drawing.spans.resize(drawing.states.len(), 0..0);
    let ids = drawing.states.into_iter().zip(0..).filter_map(|(state, at)| Some((state.id?, at)));
    Ok(Imported {
        machine,
        aliases: ids.collect(),
        spans: drawing.spans,
        warnings: drawing.warnings.into_iter().chain(meanings.warnings).collect(),
    })
}

/// The first label and an error, if all labels look like those of a pushdown automaton, a Turing
/// machine or a transducer.
fn foreign(drawing: &Drawing) -> Option<(Caption, Error)> {
    let mut seen = HashSet::new();
    let labels = drawing.arrows.iter().map(|arrow| &arrow.label);
    let mut labels = labels
        .filter(|label| seen.insert(&label.span))
        .filter(|label| !label.as_str().is_empty() && !names_epsilon(label.as_str()));
    let kind = |label: &Caption| OtherMachine::of_label(label.as_str());
    let first = labels.next().filter(|_| drawing.has_lists)?;
    let error = kind(first)?.error(&first.span);
    labels.all(|label| kind(label).is_some()).then(|| (first.clone(), error))
}

fn check_states(count: usize, limits: Limits) -> Result<()> {
    if count > limits.max_states {
        let message = format!("the automaton has more than {} states", limits.max_states);
        return Err(Error::new(message).hint(Hint::new(Setting::MaxStates, "raise the limit")));
    }
    Ok(())
}

/// A large class takes the room of many transitions, though only once for each distinct label.
fn extra_ranges(choice: &Choice) -> usize {
    let extra = |label: &Label| match label {
        Label::Symbols(set) => set.ranges().len().saturating_sub(1),
        Label::Word(_) => 0,
    };
    match choice {
        Choice::Plain(_, label) => extra(label),
        Choice::Machine(machine) => {
            let labels: HashSet<_> = machine.edges().iter().map(|edge| &edge.label).collect();
            labels.into_iter().map(extra).sum()
        }
        Choice::Event(_) => 0,
    }
}

/// What the labels of a drawing mean. Each distinct one is read once.
struct Meanings {
    distinct: Vec<Vec<Choice>>,
    of_arrow: Vec<usize>,
    events: Events,
    unit: Unit,
    warnings: Vec<Error>,
}

impl Meanings {
    fn new(drawing: &Drawing, text: &Text, reader: Reader, epsilon: &[String]) -> Result<Self> {
        let is_named = reader.labels == Some(Labels::Events);
        let mut events = Events::declared(if is_named { &drawing.events } else { &[] })?;
        let (mut distinct, mut of_arrow, mut unit, mut size) =
            (Vec::new(), Vec::new(), events.unit, 0);
        let mut warnings = Vec::new();
        // Many arrows share one caption, which may be long, so its place is tried before its text.
        let (mut by_place, mut by_text) = (HashMap::new(), HashMap::new());
        for DrawnArrow { label, .. } in &drawing.arrows {
            let next = distinct.len();
            let by_text = || *by_text.entry(label.text.as_deref()).or_insert(next);
            of_arrow.push(*by_place.entry(label.span.clone()).or_insert_with(by_text));
            if of_arrow.last() != Some(&next) {
                continue;
            }
            let written = reader.with_epsilon(label.as_str(), epsilon);
            let choices = read(label, &written, drawing, text, reader)?;
            if warnings.len() < MAX_WARNINGS {
                let place = |warning| Error { span: Some(label.span.clone()), ..warning };
                warnings.extend(reader.warning(&written).map(place));
            }
            for choice in &choices {
                let own = match choice {
                    Choice::Plain(unit, _) => *unit,
                    Choice::Machine(machine) => Some(machine.unit()),
                    Choice::Event(_) => None,
                };
                if own.is_some_and(|own| *unit.get_or_insert(own) != own) {
                    let error = Error::at(&label.span, "the labels mix characters and bytes");
                    return Err(
                        error.help("write all as characters, or all as bytes such as `b'a'`")
                    );
                }
                size += weight(choice) + extra_ranges(choice);
            }
            check_edges(size, &label.span)?;
            distinct.push(choices);
        }
        warnings.extend(reader.wildcard_warning(drawing.arrows.iter().map(|arrow| &arrow.label)));
        let names = distinct.iter().flatten().filter_map(|choice| match choice {
            Choice::Event(name) => Some(name.as_str()),
            _ => None,
        });
        events
            .add(names.collect())
            .ok_or_else(|| Error::new("there are more events than symbols"))?;
        Ok(Self { distinct, of_arrow, events, unit: unit.unwrap_or(Unit::Char), warnings })
    }
}

/// What `label` allows. It reads `written`, in which the file's own signs for ε are replaced.
fn read(
    label: &Caption,
    written: &str,
    drawing: &Drawing,
    text: &Text,
    reader: Reader,
) -> Result<Vec<Choice>> {
    if label.text.is_none() && reader.labels.is_none() {
        let error = Error::at(&label.span, "this edge has no label").hint(reader.readings(""));
        return Err(error.help("or give it a label, which is `ε` if it reads nothing"));
    }
    if let Some(doubt) =
        text.encoding_error(label.span.clone()).filter(|_| !label.as_str().is_ascii())
    {
        return Err(doubt);
    }
    let is_blank = !written.is_empty() && written.trim().is_empty();
    let choices = if is_blank && drawing.may_pad_labels && reader.labels.is_none() {
        Err(Error::new("this label is only white space, which may be a symbol or padding")
            .help("or write `' '` for a space, and `ε` for a move that reads nothing"))
    } else {
        reader.read(written)
    };
    choices.map_err(|mut error| {
        error.hints.push(reader.readings(written));
        error.hints.extend(epsilon::offer_for(written));
        Error { span: Some(label.span.clone()), ..error }
    })
}

/// How many transitions `choice` makes.
fn weight(choice: &Choice) -> usize {
    match choice {
        Choice::Plain(_, Label::Word(word)) => word.len().max(1),
        Choice::Machine(machine) => machine.edges().len() + 1,
        _ => 1,
    }
}

struct Builder {
    automaton: Automaton,
    limits: Limits,
    size: usize,
    /// What no other state's name begins with, for the states inside a regex.
    prefix: String,
    drawn: usize,
}

impl Builder {
    fn new(states: &[State], unit: Unit, limits: Limits) -> Self {
        let mut automaton = Automaton::new(unit);
        for state in states {
            let id = automaton.add_state(&state.name);
            state.start.then(|| automaton.set_start(id));
            state.accepting.then(|| automaton.set_accepting(id));
        }
        let lines =
            states.iter().map(|state| state.name.bytes().take_while(|&b| b == b'_').count());
        let prefix = "_".repeat(lines.max().unwrap_or(0) + 1);
        Self { automaton, limits, size: 0, prefix, drawn: states.len() }
    }

    fn add(&mut self, arrow: &DrawnArrow, choices: &[Choice], events: &Events) -> Result<()> {
        self.size += choices.iter().map(weight).sum::<usize>();
        check_edges(self.size, &arrow.label.span)?;
        let mut sets = Vec::new();
        for choice in choices {
            match choice {
                Choice::Event(name) => sets.push(SymbolSet::single(events.symbols[name])),
                Choice::Plain(_, Label::Symbols(set)) => sets.push(set.clone()),
                Choice::Plain(_, word) => {
                    self.automaton.add_edge(arrow.from, word.clone(), arrow.to)
                }
                Choice::Machine(inner) => self.splice(arrow.from, inner, arrow.to)?,
            }
        }
        let set = if sets.len() == 1 { sets.swap_remove(0) } else { SymbolSet::union_of(&sets) };
        self.automaton.add_edge(arrow.from, set, arrow.to);
        Ok(())
    }

    /// Copies `inner` between two states. A start state of `inner` without incoming edges is merged
    /// with `from`, and an accepting state without outgoing edges with `to`. Any other is connected
    /// by an ε-edge.
    fn splice(&mut self, from: StateId, inner: &Automaton, to: StateId) -> Result<()> {
        let count = inner.states().len();
        check_states(self.automaton.states().len() + count.saturating_sub(2), self.limits)?;
        let (mut is_entered, mut is_left) = (vec![false; count], vec![false; count]);
        for edge in inner.edges() {
            (is_left[edge.from], is_entered[edge.to]) = (true, true);
        }
        let mut ids = Vec::new();
        for (at, state) in inner.states().iter().enumerate() {
            let (is_from, is_to) =
                (state.start && !is_entered[at], state.accepting && !is_left[at]);
            let number = self.automaton.states().len() - self.drawn + 1;
            let id = match (is_from, is_to) {
                (true, _) => from,
                (false, true) => to,
                (false, false) => self.automaton.add_state(format!("{}{number}", self.prefix)),
            };
            if state.start && id != from {
                self.automaton.add_edge(from, Label::EPSILON, id);
            }
            if state.accepting && id != to {
                self.automaton.add_edge(id, Label::EPSILON, to);
            }
            ids.push(id);
        }
        for edge in inner.edges() {
            self.automaton.add_edge(ids[edge.from], edge.label.clone(), ids[edge.to]);
        }
        Ok(())
    }
}

//! What labels mean, given an alphabet.

use std::collections::HashMap;

use std::ops::Range;

use arden_automata::{Dfa, Error, Label as EdgeLabel, Lang, Regex, SymbolSet, Unit};

use crate::Event;
use crate::diagnostic::{Diagnostic, Diagnostics, Site};
use crate::name_map::NameMap;
use crate::syntax::{Alphabet, Label, LabelKind, Text};

/// The most ranges in the distinct sets of one item. `\w` has about 800.
const MAX_RANGES: usize = 1 << 21;

pub(super) struct LabelResolver {
    pub unit: Unit,
    pub alphabet: SymbolSet,
    pub events: Vec<Event>,
    /// Where the unit was settled.
    first: Option<Site>,
    event_ids: NameMap<usize>,
    /// Each class is read once, however many rows have it.
    classes: NameMap<(SymbolSet, Lang)>,
    /// Likewise, for each list of sets, their union and the rest of the alphabet.
    unions: HashMap<Vec<SymbolSet>, [SymbolSet; 2]>,
    ranges: usize,
}

impl LabelResolver {
    /// The first literal, in the alphabet or else in `labels`, says whether it reads bytes.
    pub(super) fn new<'a>(
        alphabet: Option<&'a Alphabet>,
        mut labels: impl Iterator<Item = &'a Label>,
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let unit_of = |label: &Label| Some((label.unit()?, label.site.clone()));
        let declared = match alphabet {
            Some(Alphabet::Symbols(labels)) => labels.iter().find_map(unit_of),
            Some(Alphabet::Events(events)) => {
                events.first().map(|event| (event.unit, event.site.clone()))
            }
            None => None,
        };
        let (unit, first) = declared.or_else(|| labels.find_map(unit_of)).unzip();
        let unit = unit.unwrap_or(Unit::Char);
        let (events, event_ids, classes, unions, ranges) = Default::default();
        let mut this =
            Self { unit, alphabet: unit.all(), events, first, event_ids, classes, unions, ranges };
        if let Some(alphabet) = alphabet {
            let errors = diagnostics.errors;
            let declared = this.declare(alphabet, diagnostics);
            // An incomplete alphabet would cause false errors on valid labels.
            if diagnostics.errors == errors {
                this.alphabet = declared;
            }
        }
        this
    }

    fn declare(&mut self, alphabet: &Alphabet, diagnostics: &mut Diagnostics) -> SymbolSet {
        let events = match alphabet {
            Alphabet::Events(events) => events,
            Alphabet::Symbols(labels) => {
                let sets: Vec<_> = labels
                    .iter()
                    .filter_map(|label| diagnostics.ok_or_push(self.symbols(label)))
                    .collect();
                return SymbolSet::union_of(&sets);
            }
        };
        let mut owners = NameMap::default();
        for (id, event) in events.iter().enumerate() {
            let (name, symbol) = (&event.name, event.symbol);
            diagnostics.ok_or_push(self.check_unit(event.unit, &event.site));
            let first = *self.event_ids.entry(&name.text, id);
            let owner = *owners.entry(&self.unit.literal(symbol), id);
            if first != id {
                let error = Diagnostic::error(
                    name.span,
                    format!("event `{}` is declared twice", name.text),
                );
                diagnostics.push(error.note(events[first].name.span, "it is first declared here"));
            } else if owner != id {
                let (literal, owner) = (self.unit.literal(symbol), &events[owner]);
                let error =
                    Diagnostic::error(&event.site, format!("{literal} stands for two events"));
                diagnostics.push(
                    error.note(&owner.site, format!("it stands for `{}` here", owner.name.text)),
                );
            }
            self.events.push(Event { name: name.text.clone(), symbol, docs: event.docs.clone() });
        }
        events.iter().map(|event| event.symbol).collect()
    }

    /// What `label` reads. `_` depends on the rest of its row, so it is an error here.
    pub(super) fn resolve(&mut self, label: &Label) -> Result<EdgeLabel, Diagnostic> {
        label.unit().map_or(Ok(()), |unit| self.check_unit(unit, &label.site))?;
        match &label.kind {
            LabelKind::Symbols(_, set) => self.inside(set, label).map(|()| set.clone().into()),
            LabelKind::Word(text) => {
                let symbols = text.word.symbols();
                let set = symbols.iter().copied().collect();
                self.inside(&set, label)?;
                Ok(if symbols.len() == 1 { set.into() } else { EdgeLabel::Word(symbols.to_vec()) })
            }
            LabelKind::Class(text) => self.class(text).map(EdgeLabel::from),
            LabelKind::Event(name) => match self.event_ids.get(&name.text) {
                Some(&id) => Ok(SymbolSet::single(self.events[id].symbol).into()),
                None if self.events.is_empty() => Err(Diagnostic::error(
                    name.span,
                    format!("`{}` is not a label", name.text),
                )
                .help(format!(
                    "write a character in quotes, or declare an event with `alphabet {} = 'x';`",
                    name.text
                ))),
                None => Err(Diagnostic::error(name.span, format!("unknown event `{}`", name.text))
                    .suggest(&name.text, self.event_ids.names())),
            },
            LabelKind::Rest => {
                Err(Diagnostic::error(&label.site, "`_` has a meaning only in a state's row")
                    .help(r#"for any symbol, write `class("(?s).")`"#))
            }
        }
    }

    /// What `label` reads, where that must be one symbol.
    pub(super) fn symbols(&mut self, label: &Label) -> Result<SymbolSet, Diagnostic> {
        match self.resolve(label)? {
            EdgeLabel::Symbols(set) => Ok(set),
            EdgeLabel::Word(_) => {
                Err(Diagnostic::error(&label.site, "expected a single symbol, found a word")
                    .help("join single symbols with `|`"))
            }
        }
    }

    /// The symbols of any of `sets`, and those of the alphabet that are in none.
    pub(super) fn union(&mut self, sets: Vec<SymbolSet>) -> &[SymbolSet; 2] {
        self.unions.entry(sets).or_insert_with_key(|sets| {
            let union = SymbolSet::union_of(sets);
            let rest = self.alphabet.difference(&union);
            self.ranges += union.ranges().len() + rest.ranges().len();
            [union, rest]
        })
    }

    /// Fails once the sets made so far are too large.
    pub(super) fn check_size(&self, site: &Site) -> Result<(), Diagnostic> {
        if self.ranges <= MAX_RANGES {
            return Ok(());
        }
        let message = format!("the labels up to here have more than {MAX_RANGES} ranges");
        Err(Diagnostic::error(site, message).help("use fewer different large classes"))
    }

    /// The language of `dfa`. Its regex may use the class names that occur in these labels.
    pub(super) fn lang(&self, dfa: &Dfa) -> arden_automata::Result<Lang> {
        let mut lang = Lang::proven(dfa)?;
        self.classes.values().for_each(|(_, class)| lang.learn_names(class));
        Ok(lang)
    }

    /// A symbol as its author would write it.
    pub(super) fn show(&self, set: &SymbolSet) -> String {
        let symbol = set.sample().unwrap_or_default();
        let event = self.events.iter().find(|event| event.symbol == symbol);
        event.map_or_else(|| self.unit.literal(symbol), |event| format!("`{}`", event.name))
    }

    /// A class is cut down to the alphabet, so that `[^a]` means the other symbols of it.
    fn class(&mut self, text: &Text) -> Result<SymbolSet, Diagnostic> {
        let source = text.value();
        if self.classes.get(&source).is_none() {
            self.check_size(&text.span.into())?;
            let class = Regex::parse_class(&source, self.unit)
                .map_err(|error| regex_error(text, &error))?;
            let set =
                class.as_class().map(|set| set.intersection(&self.alphabet)).unwrap_or_default();
            self.ranges += set.ranges().len();
            self.classes.entry(&source, (set, class.into()));
        }
        let set =
            self.classes.get(&source).map(|(set, _)| set.clone()).filter(|set| !set.is_empty());
        set.ok_or_else(|| {
            Diagnostic::error(text.span, "this class contains no symbol of the alphabet")
        })
    }

    fn inside(&self, set: &SymbolSet, label: &Label) -> Result<(), Diagnostic> {
        if set.is_subset(&self.alphabet) {
            return Ok(());
        }
        let (outside, listed) =
            (self.show(&set.difference(&self.alphabet)), self.alphabet.pattern(self.unit));
        let help = if listed.len() <= 80 {
            format!("the alphabet is `{listed}`")
        } else {
            "add it to `alphabet`".into()
        };
        Err(Diagnostic::error(&label.site, format!("{outside} is not in the alphabet")).help(help))
    }

    fn check_unit(&self, unit: Unit, site: &Site) -> Result<(), Diagnostic> {
        let Some(first) = self.first.as_ref().filter(|_| unit != self.unit) else { return Ok(()) };
        let (this, that) =
            if unit == Unit::Byte { ("byte", "character") } else { ("character", "byte") };
        Err(Diagnostic::error(site, format!("this is a {this}, but the automaton reads {that}s"))
            .note(first, format!("this {that} comes first"))
            .help("use characters such as `'a'` throughout, or bytes such as `b'a'` and `0xFF`"))
    }
}

/// An error in the regex `text`, on the very characters where that can be shown.
pub(super) fn regex_error(text: &Text, error: &Error) -> Diagnostic {
    let diagnostic = Diagnostic::engine(text.span, error);
    match error {
        Error::Syntax { span, .. } => point_into(diagnostic, text, span),
        _ => diagnostic,
    }
}

/// Narrows a diagnostic to some bytes of a regex. A macro cannot point inside a token, so the
/// message also quotes those bytes.
pub(super) fn point_into(
    mut diagnostic: Diagnostic,
    text: &Text,
    span: &Range<usize>,
) -> Diagnostic {
    diagnostic.0.site.within = text.offset.map(|offset| offset + span.start..offset + span.end);
    let value = text.value();
    if let Some(culprit) =
        value.get(span.clone()).filter(|culprit| (1..40).contains(&culprit.len()))
    {
        diagnostic.0.message += &format!(": `{culprit}`");
    }
    diagnostic
}

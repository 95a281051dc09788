//! A regex that the user typed: whether it equals the drawing, and its automaton.

use arden_automata::{Automaton, Dialect, Difference, Error, Lang, Limits, Pattern, Unit, Word};
use arden_compiler::equivalence::{difference, for_input};
use arden_compiler::{Definition, Overrides};
use arden_formats::diagram::MAX_NODES;
use serde::Deserialize;
use serde_json::{Value, json};

use super::{ItemText, Problem, Reply, named};

#[derive(Deserialize)]
pub(super) struct EquivRequest {
    #[serde(flatten)]
    subject: ItemText,
    #[serde(flatten)]
    typed: TypedRegex,
}

#[derive(Deserialize)]
pub(super) struct TypedRegex {
    regex: String,
    dialect: String,
    /// Whether it must match all of a word. If not, it is judged as its engine's search.
    whole: bool,
}

/// The verdict is null while the item has an error. The regex is checked all the same.
pub(super) fn equiv(EquivRequest { subject, typed }: &EquivRequest, limits: Overrides) -> Reply {
    let definition = subject.definition(limits).ok();
    let unit = definition.as_ref().map_or(Unit::Char, |item| item.lang().unit());
    let dialect = typed.dialect()?;
    let pattern = typed.read(dialect, unit).map_err(|error| typed.problem(&error))?;
    // `None` if there is nothing to compare with, and else the difference, if there is one.
    let compare = |pattern: &Pattern| {
        let Some(definition) = &definition else { return Ok(None) };
        let limits = definition.options.limits;
        difference(definition.lang(), &pattern.lang(limits)?, limits).map(Some)
    };
    let found = compare(&pattern).map_err(|error| typed.problem(&error))?;

    // `+` is a union in textbooks and a repetition everywhere else, which is easy to overlook.
    let other = if dialect == Dialect::Textbook { Dialect::Rust } else { Dialect::Textbook };
    let is_equal_in_other = matches!(found, Some(Some(_)))
        && typed.regex.contains(['+', '|', 'ε'])
        && typed.read(other, unit).and_then(|pattern| compare(&pattern)) == Ok(Some(None));
    let equal_in = is_equal_in_other.then(|| other.name());

    let warnings = pattern.warnings().iter();
    let warnings = warnings.map(|warning| Problem::new(&warning.message).help(&warning.help));
    let difference = found.as_ref().and_then(Option::as_ref).zip(definition.as_ref());
    Ok(json!({
        "isEqual": found.as_ref().map(Option::is_none),
        "difference": difference.map(|(difference, item)| describe(difference, item)),
        "equalIn": equal_in,
        "warnings": warnings.collect::<Vec<_>>(),
    }))
}

fn describe(Difference { word, in_left, .. }: &Difference, definition: &Definition) -> Value {
    // Bytes that are not UTF-8 have no path through an automaton of characters.
    let own = Word::from_bytes(definition.lang().unit(), &word.to_bytes());
    let word = own.as_ref().unwrap_or(word);
    json!({
        "word": (!word.symbols().is_empty()).then(|| definition.spell(word)),
        "symbols": own.as_ref().map(Word::symbols),
        "isInDrawing": in_left,
    })
}

impl TypedRegex {
    /// Its minimal DFA, without the state from which nothing is accepted.
    pub(super) fn automaton(&self, unit: Unit, limits: Overrides) -> Reply<Automaton> {
        let limits = limits.apply(Limits::default());
        let minimal = |lang: Lang| Ok(Automaton::from(lang.dfa(limits)?));
        let lang = self.read(self.dialect()?, unit).and_then(|pattern| pattern.lang(limits));
        let automaton = lang.and_then(minimal).map_err(|error| self.problem(&error))?;
        match automaton.states().len() {
            ..=MAX_NODES => Ok(automaton),
            states => Err(Problem::new(format!("the DFA of this regex has {states} states"))
                .help(format!("the studio draws at most {MAX_NODES}"))),
        }
    }

    fn dialect(&self) -> Reply<Dialect> {
        named(Dialect::ALL, Dialect::name, &self.dialect)
    }

    fn read(&self, dialect: Dialect, unit: Unit) -> Result<Pattern, Error> {
        let pattern = for_input(Pattern::parse_over(&self.regex, dialect, unit)?, dialect, unit)?;
        Ok(if self.whole { pattern.whole() } else { pattern })
    }

    fn problem(&self, error: &Error) -> Problem {
        match error {
            Error::Syntax { span, help, .. } => {
                let column = self.regex.get(..span.start).map_or(0, |text| text.chars().count());
                let message = format!("{error} (at character {})", column + 1);
                Problem { help: help.clone(), ..Problem::new(message) }
            }
            Error::Unsupported { help, .. } => Problem::new(error.to_string()).help(help),
            _ => Problem::new(error.to_string()).help("try a simpler regex"),
        }
    }
}

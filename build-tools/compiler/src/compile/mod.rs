//! Converting and proving: from definitions to regexes and matchers.

mod constraints;
mod matcher;
mod step_table;

use arden_automata::{Constraints, Conversion, Dialect, Error, Form, Proven, Prover, Regex, Risk};
pub use matcher::{Check, ItemMatcher, Reason};
use step_table::StepTable;

use crate::syntax::Head;
use crate::{Definition, Diagnostic, Kind, Module};

/// A module with all its regexes and matchers, each proven.
pub struct Output {
    /// The items, in order.
    pub items: Vec<Compiled>,
    /// What is wrong. With any error, items may be missing.
    pub diagnostics: Vec<Diagnostic>,
    /// The files that `use` read, at any depth.
    pub used: Vec<std::path::PathBuf>,
    pub(crate) broken: Vec<Head>,
}

/// All that is emitted for one item.
pub struct Compiled {
    /// The item.
    pub definition: Definition,
    /// Its regex for Rust, and then for each other dialect asked for. None with `regex = false`.
    pub regexes: Vec<(Dialect, Proven)>,
    /// Its ECMAScript regex, whether or not it was requested, unless that dialect cannot express
    /// the language.
    pub(crate) schema_pattern: Option<Proven>,
    /// What its JSON Schema has in place of that regex, if anything, or why it has no schema.
    pub(crate) schema: Option<Result<Constraints, Error>>,
    /// The texts that `constraints(…)` asked for.
    pub(crate) forms: Vec<(Form, String)>,
    pub(crate) matcher: ItemMatcher,
    /// Only a `dfa` has typed states.
    pub(crate) steps: Option<StepTable>,
}

impl Compiled {
    /// The regexes that some input may make slow, the one for JSON Schema included.
    pub fn risks(&self) -> Vec<(Dialect, Risk)> {
        let asked = self.regexes.iter().map(|(dialect, regex)| (*dialect, regex.risk));
        let in_schema = match &self.schema {
            Some(constraints) => constraints.as_ref().ok().and_then(Constraints::risk),
            None => self.schema_pattern.as_ref().and_then(|regex| regex.risk),
        };
        let all = [(Dialect::EcmaScript, in_schema)].into_iter().chain(asked);
        let all = all.filter_map(|(dialect, risk)| Some((dialect, risk?)));
        let (mut risks, others): (Vec<_>, Vec<_>) =
            all.partition(|(dialect, _)| *dialect == Dialect::EcmaScript);
        risks.extend(others);
        risks.dedup();
        risks
    }
}

impl Module {
    /// Converts and proves every item.
    pub fn compile(self) -> Output {
        let Self { definitions, mut diagnostics, mut broken, used } = self;
        let mut items = Vec::new();
        for definition in definitions {
            let head = definition.head.clone();
            match definition.compile() {
                Ok(compiled) => items.push(compiled),
                Err(diagnostic) => {
                    diagnostics.push(diagnostic);
                    broken.push(head);
                }
            }
        }
        Output { items, diagnostics, used, broken }
    }
}

impl Definition {
    /// A conversion of this item, set up as its options say.
    pub fn conversion(&self) -> Conversion<'_> {
        Conversion::new(&self.automaton)
            .hint(self.lang())
            .method(self.options.method)
            .effort(self.options.effort)
            .unambiguous(self.options.unambiguous)
            .shortest(self.options.shortest)
            .unicode_names(self.options.unicode_names)
            .limits(self.options.limits)
    }

    /// Its regexes in any dialects, each proven against the automaton as written.
    pub fn prover(&self) -> Prover<'_> {
        self.conversion().prover(&self.written)
    }

    /// The text of `regex` in a dialect, proven against the automaton as written.
    pub fn prove(&self, regex: &Regex, dialect: Dialect) -> Result<Proven, Diagnostic> {
        regex
            .prove(dialect, &self.written, self.options.limits)
            .map_err(|error| self.diagnose(&error))
    }

    /// Turns an engine error into a diagnostic that points at this item's name.
    pub fn diagnose(&self, error: &Error) -> Diagnostic {
        let diagnostic = Diagnostic::engine(self.head.name.span, error);
        match error {
            Error::RegexTooLong { .. } => self.suggest_constraints(diagnostic),
            _ => diagnostic,
        }
    }

    fn compile(self) -> Result<Compiled, Diagnostic> {
        let (mut regexes, mut schema_pattern, mut found) = (Vec::new(), None, None);
        if self.options.regex {
            self.require_automaton()?;
            let mut prover = self.prover();
            let (converted, proven) =
                prover.convert(Dialect::Rust).map_err(|error| self.diagnose(&error))?;
            regexes.push((Dialect::Rust, proven));
            found = Some(converted.regex);
            let others = self.options.dialects.iter().filter(|&&dialect| dialect != Dialect::Rust);
            for &dialect in others {
                regexes
                    .push((dialect, prover.prove(dialect).map_err(|error| self.diagnose(&error))?));
            }
            schema_pattern = prover.prove(Dialect::EcmaScript).ok();
        }
        let schema = self.schema(schema_pattern.as_ref());
        let forms = self.options.constraints.iter().map(|&form| {
            let constraints = self.constraints(form.dialect(None)?)?;
            Ok((form, self.write(&constraints, form, None)?))
        });
        let forms = forms.collect::<Result<_, Error>>().map_err(|error| self.diagnose(&error))?;
        let steps = (self.kind() == Kind::Dfa)
            .then(|| StepTable::new(&self.automaton, self.options.limits));
        let steps = steps.transpose().map_err(|error| self.diagnose(&error))?;
        Ok(Compiled {
            regexes,
            schema_pattern,
            schema,
            forms,
            matcher: self.matcher_with(found)?,
            steps,
            definition: self,
        })
    }
}

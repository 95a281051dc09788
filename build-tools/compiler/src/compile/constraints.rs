//! An item as several simple conditions: for schemas, for SQL, and for its matcher.

use arden_automata::{
    Condition, Conditions, Constraints, Dfa, Dialect, Error, Factors, Form, Proven, Test,
};

use crate::{Definition, Diagnostic};

/// A schema keeps a regex of up to this many characters, even if constraints would be shorter.
const SHORT_REGEX: usize = 100;

/// The longest schema that an error shows.
const MAX_SHOWN: usize = 400;

impl Definition {
    /// Its minimal DFA, unless its conditions together are past `max_states`.
    pub fn whole(&self) -> Result<&Dfa, Diagnostic> {
        self.rule.whole.as_ref().map(|_| self.minimal()).map_err(Diagnostic::clone)
    }

    /// Fails, with a suggestion, if the item is too large for one automaton and only its separate
    /// conditions have automata.
    pub fn require_automaton(&self) -> Result<(), Diagnostic> {
        self.whole().map(|_| ()).map_err(|error| self.suggest_constraints(error))
    }

    /// The item as length bounds and small automata.
    pub(super) fn factors(&self) -> Result<Factors, Diagnostic> {
        self.conditions().factors().map_err(|error| self.diagnose(&error))
    }

    /// Its conditions in order, up to the last that has a message.
    pub(super) fn reasons(&self) -> Result<Vec<(Test, Option<String>)>, Diagnostic> {
        let count = self.rule.messages.iter().rposition(Option::is_some).map_or(0, |last| last + 1);
        let pairs = self.rule.conditions.iter().zip(&self.rule.messages).take(count);
        let reasons = pairs.map(|(condition, message)| {
            let test =
                condition.test(self.options.limits).map_err(|error| self.diagnose(&error))?;
            Ok((test, message.as_ref().map(|message| message.text.clone())))
        });
        reasons.collect()
    }

    /// The item as length bounds and proven patterns.
    pub fn constraints(&self, dialect: Dialect) -> Result<Constraints, Error> {
        self.conditions().constraints(dialect)
    }

    /// The text of `constraints` in a form. A SQL condition is on `column`, or else on `VALUE`.
    pub fn write(
        &self,
        constraints: &Constraints,
        form: Form,
        column: Option<&str>,
    ) -> Result<String, Error> {
        constraints.write(form, self.head.attrs.description().as_deref(), column)
    }

    fn conditions(&self) -> Conditions<'_> {
        Conditions {
            unit: self.rule.unit,
            list: &self.rule.conditions,
            whole: self.rule.whole.as_ref().ok(),
            unicode_names: self.options.unicode_names,
            limits: self.options.limits,
        }
    }

    /// Whether constraints could be anything but the item's one regex.
    fn may_split(&self) -> bool {
        let is_smaller = |whole: &Dfa| {
            let factors = self.conditions().factors();
            factors.is_ok_and(|factors| factors.automata[0].state_count() < whole.state_count())
        };
        !matches!(self.rule.conditions[..], [Condition::In(_)])
            || self.whole().is_ok_and(is_smaller)
    }

    /// What `Valid`'s schema has in place of `regex`, if that is missing, slow or much longer.
    pub(crate) fn schema(&self, regex: Option<&Proven>) -> Option<Result<Constraints, Error>> {
        let Some(regex) = regex else { return Some(self.constraints(Dialect::EcmaScript)) };
        let length = regex.anchored.chars().count();
        let is_poor = length > SHORT_REGEX || regex.risk.is_some();
        let constraints =
            (is_poor && self.may_split()).then(|| self.constraints(Dialect::EcmaScript))?;
        let is_better = |ours: &Constraints| 2 * ours.size() < length || ours.risk() < regex.risk;
        constraints.as_ref().is_ok_and(is_better).then_some(constraints)
    }

    /// Adds help to an error about the size of the item's regex or automaton, if the item is short
    /// when written as constraints.
    pub(crate) fn suggest_constraints(&self, error: Diagnostic) -> Diagnostic {
        let found = self.may_split().then(|| self.constraints(Dialect::EcmaScript).ok()).flatten();
        let Some(constraints) = found.filter(|found| !found.is_one_regex()) else { return error };
        let schema = Some(constraints.to_schema(None)).filter(|schema| schema.len() <= MAX_SHOWN);
        let shown =
            schema.unwrap_or_else(|| format!("{} characters of patterns", constraints.size()));
        error.help(format!(
            "the rule is short when split into several conditions: {shown}\n\
             `#[dfa(regex = false)]` keeps the matcher and that JSON Schema, and `arden constraints` \
             prints it as a schema, as SQL or with lookahead"
        ))
    }
}

//! The proof: printed text is read back, and compared with the automaton.

use regex_syntax::hir::{Hir, HirKind, Look};

use super::print::{Form, print};
use super::{Dialect, Regex, Tree, hir};
use crate::{Dfa, Error, Limits, Result, Unit};

/// The text of a regex in one dialect, proven to accept exactly an automaton's language.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Proven {
    /// With anchors, so that it matches whole strings only.
    pub anchored: String,
    /// Without anchors.
    pub bare: String,
    /// Without anchors, and safe inside a larger regex: no capture, flag or `|` leaks out.
    pub embeddable: String,
}

impl Regex {
    /// Prints the regex, reads the text back, and compares it exactly with `automaton`.
    ///
    /// If they differ, [`Error::Unproven`] has a shortest word that shows it.
    pub fn prove(&self, dialect: Dialect, automaton: &Dfa, limits: Limits) -> Result<Proven> {
        let Dialect::Rust = dialect;
        let [anchored, bare, embeddable] =
            [Form::Anchored, Form::Bare, Form::Embeddable].map(|form| print(self, form));
        let mut texts = Proven { anchored, bare, embeddable };
        if let Some(source) = self.source.as_ref().filter(|source| source.len() < texts.bare.len())
        {
            let anchored =
                if source.contains('|') { format!("^({source})$") } else { format!("^{source}$") };
            let own = Proven { anchored, bare: source.clone(), ..texts.clone() };
            // A comment under `(?x)` would swallow the anchor, so this may fail.
            if own.check(automaton, limits).is_ok() {
                texts = own;
            }
        }
        if texts.bare.chars().count() > limits.max_regex_len {
            return Err(Error::RegexTooLong { limit: limits.max_regex_len });
        }
        texts.check(automaton, limits)?;
        Ok(texts)
    }
}

impl Proven {
    fn check(&self, automaton: &Dfa, limits: Limits) -> Result<()> {
        let unit = automaton.unit();
        let mut trees = vec![
            read_back(&self.anchored, Form::Anchored, unit)?,
            read_back(&self.bare, Form::Bare, unit)?,
            read_back(&self.embeddable, Form::Embeddable, unit)?,
        ];
        trees.dedup();
        trees.into_iter().try_for_each(|tree| compare(tree, automaton, limits))
    }
}

/// What the `regex` crate makes of `text`.
fn read_back(text: &str, form: Form, unit: Unit) -> Result<Tree> {
    let unreadable = |why: &dyn std::fmt::Display| {
        let message = format!("the `regex` crate cannot load this regex: {why}");
        Error::unsupported(message, "use the method `best`, which keeps within its limits")
    };
    let mut parser = regex_syntax::ParserBuilder::new().utf8(unit == Unit::Char).build();
    let parsed = parser.parse(text).map_err(|error| match &error {
        regex_syntax::Error::Parse(error) => unreadable(error.kind()),
        regex_syntax::Error::Translate(error) => unreadable(error.kind()),
        other => unreadable(other),
    })?;
    let is = |hir: &Hir, look| *hir.kind() == HirKind::Look(look);
    let parts = match (form, parsed.kind()) {
        (Form::Anchored, HirKind::Concat(parts)) => match &parts[..] {
            [start, inner @ .., end] if is(start, Look::Start) && is(end, Look::End) => inner,
            _ => return Err(unreadable(&"it lacks an anchor")),
        },
        (Form::Anchored, _) => return Err(unreadable(&"it lacks an anchor")),
        _ => std::slice::from_ref(&parsed),
    };
    let parts = parts.iter().map(|part| hir::tree(part, unit)).collect::<Option<Vec<_>>>();
    parts.map(Tree::concat).ok_or_else(|| unreadable(&"it has a stray assertion"))
}

fn compare(tree: Tree, automaton: &Dfa, limits: Limits) -> Result<()> {
    // A regex has more positions than its automaton has states, and is bounded by its own limit.
    let limits =
        limits.with_max_states(limits.max_states.max(limits.max_regex_len).saturating_mul(4));
    let read = Regex::new(automaton.unit(), tree).to_nfa(limits)?.determinize(limits)?;
    match automaton.difference(&read, limits)? {
        Some(difference) => Err(Error::unproven("the regex", difference)),
        None => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(anchored: &str, bare: &str, embeddable: &str) -> Result<()> {
        let limits = Limits::default();
        let automaton = Regex::parse("(aa)*|b")?.to_nfa(limits)?.minimize(limits)?;
        let [anchored, bare, embeddable] = [anchored, bare, embeddable].map(str::to_owned);
        Proven { anchored, bare, embeddable }.check(&automaton, limits)
    }

    #[test]
    fn a_corrupted_text_is_caught_in_every_form() {
        let (anchored, bare, embeddable) = ("^((aa)*|b)$", "(aa)*|b", "(?:(?:aa)*|b)");
        assert_eq!(check(anchored, bare, embeddable), Ok(()));
        let message = |result: Result<()>| result.unwrap_err().to_string();
        assert_eq!(
            message(check("^(a*|b)$", bare, embeddable)),
            r#"the proof failed: the regex accepts "a", which the automaton rejects"#
        );
        assert_eq!(
            message(check(anchored, "(aa)+|b", embeddable)),
            r#"the proof failed: the regex rejects "", which the automaton accepts"#
        );
        assert_eq!(
            message(check(anchored, bare, "(?:(?:aa){0,3}|b)")),
            r#"the proof failed: the regex rejects "aaaaaaaa", which the automaton accepts"#
        );
    }

    #[test]
    fn anchors_must_hold_every_branch() {
        let error = check("^(aa)*|b$", "(aa)*|b", "(?:(?:aa)*|b)").unwrap_err();
        assert!(error.to_string().ends_with("it lacks an anchor"), "{error}");
    }
}

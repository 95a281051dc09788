//! The proof: printed text is read back, and compared with the automaton.

use super::print::{Form, Printer};
use super::{Dialect, Regex, Risk, Tree, capacity, fit, read};
use crate::{Dfa, Error, Limits, Result};

/// The text of a regex in one dialect, proven to accept exactly an automaton's language.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Proven {
    /// With anchors, so that it matches whole strings only.
    pub anchored: String,
    /// Without anchors.
    pub bare: String,
    /// Without anchors, and safe inside a larger regex: no capture, flag or `|` leaks out.
    ///
    /// In POSIX every group captures, and in PCRE it is the larger regex that turns on UTF mode.
    pub embeddable: String,
    /// What some input may cost the dialect's engine, if that is more than linear time and a
    /// fixed stack.
    pub risk: Option<Risk>,
}

impl Regex {
    /// Prints the regex, reads the text back, and compares it exactly with `automaton`.
    ///
    /// If they differ, [`Error::Unproven`] has a shortest word that shows it. If the dialect cannot
    /// say the regex, or its engine would not load it, [`Error::Unsupported`] says why.
    ///
    /// ```
    /// use arden_automata::{Dialect, Limits, Regex};
    ///
    /// let (regex, limits) = (Regex::parse("a{300}|b+")?, Limits::default());
    /// let automaton = regex.to_nfa(limits)?.minimize(limits)?;
    /// let proven = regex.prove(Dialect::Postgres, &automaton, limits)?;
    /// assert_eq!(proven.anchored, "^((a{150}){2}|b+)$");
    /// # Ok::<(), arden_automata::Error>(())
    /// ```
    pub fn prove(&self, dialect: Dialect, automaton: &Dfa, limits: Limits) -> Result<Proven> {
        Proof::new(automaton, limits).prove(self, dialect)
    }
}

/// Proves texts against one automaton. Most dialects read back as the same structure, which it
/// compares only once.
pub(crate) struct Proof<'a> {
    automaton: &'a Dfa,
    limits: Limits,
    /// The trees that are known to have the automaton's language.
    proven: Vec<Tree>,
}

impl<'a> Proof<'a> {
    pub(crate) fn new(automaton: &'a Dfa, limits: Limits) -> Self {
        Self { automaton, limits, proven: Vec::new() }
    }

    pub(crate) fn prove(&mut self, regex: &Regex, dialect: Dialect) -> Result<Proven> {
        let tree = fit::fit(&regex.tree, dialect, regex.unit, self.limits)?;
        let groups = capacity::check(&tree, dialect, regex.unit)?;
        let printer = Printer::new(dialect, regex.unit, &regex.names, &tree)
            .plain_groups(groups == capacity::Groups::Plain);
        let [anchored, bare, embeddable] =
            [Form::Anchored, Form::Bare, Form::Embeddable].map(|form| printer.print(form));
        let texts = Proven { anchored, bare, embeddable, risk: regex.risk(dialect) };

        if let Some(source) = &regex.source
            && dialect == Dialect::Rust
            && source.len() <= texts.bare.len()
            // Between two of one length, ours has the better order of branches.
            && (source.len() < texts.bare.len() || !source.contains('|'))
        {
            let anchored =
                if source.contains('|') { format!("^({source})$") } else { format!("^{source}$") };
            let own = Proven { anchored, bare: source.clone(), ..texts.clone() };
            // A comment under `(?x)` would swallow the anchor, so this may fail.
            if self.check(&own, dialect).is_ok() {
                return Ok(own);
            }
        }
        self.check(&texts, dialect).map(|()| texts)
    }

    fn check(&mut self, texts: &Proven, dialect: Dialect) -> Result<()> {
        if texts.bare.chars().count() > self.limits.max_regex_len {
            return Err(Error::RegexTooLong { limit: self.limits.max_regex_len });
        }
        for (text, form) in [
            (&texts.anchored, Form::Anchored),
            (&texts.bare, Form::Bare),
            (&texts.embeddable, Form::Embeddable),
        ] {
            let tree = read::read(text, dialect, form, self.automaton.unit())?;
            if !self.proven.contains(&tree) {
                self.compare(tree)?;
            }
        }
        Ok(())
    }

    fn compare(&mut self, tree: Tree) -> Result<()> {
        // A regex has more positions than its automaton has states, and is bounded by its own limit.
        let Limits { max_states, max_regex_len } = self.limits;
        let limits = self.limits.with_max_states(max_states.max(max_regex_len).saturating_mul(4));
        let regex = Regex::new(self.automaton.unit(), tree);
        let found =
            regex.to_nfa(limits).and_then(|nfa| self.automaton.difference_from_nfa(&nfa, limits));
        if let Some(difference) = found.map_err(|error| error.under(self.limits))? {
            return Err(Error::unproven("the regex", difference));
        }
        self.proven.push(regex.tree);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(anchored: &str, bare: &str, embeddable: &str) -> Result<()> {
        let limits = Limits::default();
        let automaton = Regex::parse("(aa)*|b")?.to_nfa(limits)?.minimize(limits)?;
        let [anchored, bare, embeddable] = [anchored, bare, embeddable].map(str::to_owned);
        let mut proof = Proof { automaton: &automaton, limits, proven: Vec::new() };
        proof.check(&Proven { anchored, bare, embeddable, risk: None }, Dialect::Rust)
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

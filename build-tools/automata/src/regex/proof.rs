//! The proof: printed text is read back, and compared with the automaton.

use std::borrow::Cow;

use super::print::{Printer, TextForm};
use super::{ClassNames, Dialect, Portability, Regex, Risk, Tree, capacity, class, equivalence};
use super::{fit, possessive, read};
use crate::{Dfa, Error, Limits, Pattern, Result, Unit};

/// A class of more characters than this is hard for a person to read.
const LARGE_CLASS: usize = 200;

/// The `max_states` of the attempt to prove that possessive loops lose no word. It takes a DFA of
/// the whole regex, and mostly fails on a large one.
const POSSESSIVE_STATES: usize = 1_000;

/// The text of a regex in one dialect, proven to accept exactly an automaton's language.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Proven {
    /// The regex with anchors, so that it matches only whole strings.
    pub anchored: String,
    /// The regex with only the anchors that a search needs. For example, it is `ab` if `anchored`
    /// is `(?s)^.*ab.*$`.
    pub search: String,
    /// The regex without anchors.
    pub bare: String,
    /// The regex without anchors, in a form that is safe inside a larger regex: it captures
    /// nothing, and its flags and `|` do not affect what surrounds it.
    ///
    /// There are two exceptions. In POSIX every group captures, and in PCRE the larger regex must
    /// turn on UTF mode.
    pub embeddable: String,
    /// The worst case for the dialect's engine, or `None` if it needs only linear time and a fixed
    /// amount of stack.
    pub risk: Option<Risk>,
    /// Whether the text lists a class that is too large for a person to read.
    #[doc(hidden)]
    pub has_large_class: bool,
}

impl Regex {
    /// Prints the regex in `dialect`, parses that text again, and proves that it has exactly the
    /// language of `automaton`.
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
    ///
    /// # Errors
    ///
    /// Returns [`Error::Unproven`] with a shortest counterexample if the languages differ. Returns
    /// [`Error::Unsupported`] if the dialect cannot express the regex, or its engine would not load
    /// it.
    pub fn prove(&self, dialect: Dialect, automaton: &Dfa, limits: Limits) -> Result<Proven> {
        RegexProof::new(automaton, limits).prove(self, dialect)
    }

    /// Compares the regex itself with `automaton`.
    pub(crate) fn check_against(&self, automaton: &Dfa, limits: Limits) -> Result<()> {
        RegexProof::new(automaton, limits).compare(self.clone())
    }

    /// The names that its text in `dialect` may use.
    pub(super) fn names_in(&self, dialect: Dialect) -> Cow<'_, ClassNames> {
        if !self.unicode_names || self.unit == Unit::Byte {
            let is_rust = dialect == Dialect::Rust;
            return if is_rust {
                Cow::Borrowed(&self.names)
            } else {
                Cow::Owned(ClassNames::foreign())
            };
        }
        let (mut names, all) = (self.names.in_dialect(dialect), self.unit.all());
        let is_large = |set| class::shortest_form(set, &all, &names).length() > LARGE_CLASS / 2;
        if dialect.has_unicode_names() && self.tree.distinct_sets().into_iter().any(is_large) {
            names.add_common(dialect);
        }
        Cow::Owned(names)
    }
}

/// What texts are compared with.
#[derive(Clone, Copy)]
enum Reference<'a> {
    Automaton(&'a Dfa),
    /// A regex whose automaton is too large.
    Regex(&'a Regex),
}

/// Proves texts against one language. Most dialects read back as the same structure, which it
/// compares only once.
pub(crate) struct RegexProof<'a> {
    reference: Reference<'a>,
    limits: Limits,
    /// The trees that are known to have the language.
    proven: Vec<Tree>,
}

impl<'a> RegexProof<'a> {
    pub(crate) fn new(automaton: &'a Dfa, limits: Limits) -> Self {
        Self { reference: Reference::Automaton(automaton), limits, proven: Vec::new() }
    }

    pub(crate) fn against_regex(regex: &'a Regex, limits: Limits) -> Self {
        Self { reference: Reference::Regex(regex), limits, proven: Vec::new() }
    }

    pub(crate) fn prove(&mut self, regex: &Regex, dialect: Dialect) -> Result<Proven> {
        self.unit().check_same(regex.unit)?;
        let names = regex.names_in(dialect);
        let tree = fit::fit(&regex.tree, dialect, regex.unit, &names, self.limits)?;
        let groups = capacity::check(&tree, dialect, regex.unit)?;
        let mut printer = Printer::new(dialect, regex.unit, &names, &tree)
            .plain_groups(groups == capacity::Groups::Plain);
        let [bare, embeddable] =
            [TextForm::Bare, TextForm::Embeddable].map(|form| printer.print(form));

        let own_texts = self.own_texts(regex, dialect, &bare);
        if own_texts.is_none() {
            self.check(&bare, dialect, TextForm::Bare)?;
        }
        self.check(&embeddable, dialect, TextForm::Embeddable)?;
        let mut risk = regex.risk(dialect);
        if dialect.recurses() && self.make_possessive(&mut printer, &tree, dialect, risk) {
            risk = None;
        }
        let (anchored, bare) =
            own_texts.unwrap_or_else(|| (printer.print(TextForm::Anchored), bare));
        self.check(&anchored, dialect, TextForm::Anchored)?;
        let search = printer.search().filter(|search| {
            search.len() < anchored.len() && self.check(search, dialect, TextForm::Anchored).is_ok()
        });
        let search = search.unwrap_or_else(|| anchored.clone());
        let has_large_class = printer.longest_class() > LARGE_CLASS && bare.len() > LARGE_CLASS;
        Ok(Proven { anchored, search, bare, embeddable, risk, has_large_class })
    }

    /// The anchored and the bare form of the author's own text, if that is no longer than `ours`.
    fn own_texts(
        &mut self,
        regex: &Regex,
        dialect: Dialect,
        ours: &str,
    ) -> Option<(String, String)> {
        let source = regex.source.as_ref().filter(|_| dialect == Dialect::Rust)?;
        let has_branches = source.contains('|');
        // If the two have the same length, prefer ours, whose branches are in a better order.
        if source.len() + usize::from(has_branches) > ours.len() {
            return None;
        }
        let anchored = if has_branches { format!("^({source})$") } else { format!("^{source}$") };
        // A comment under `(?x)` would swallow the anchor, so this may fail.
        self.check(&anchored, dialect, TextForm::Anchored).ok()?;
        self.check(source, dialect, TextForm::Bare).ok().map(|()| (anchored, source.clone()))
    }

    /// Makes loops possessive where that keeps the language. Returns whether this removed a risk of
    /// stack overflow that would have remained if only the loops decided by the next symbol were
    /// possessive.
    fn make_possessive(
        &mut self,
        printer: &mut Printer<'_>,
        tree: &Tree,
        dialect: Dialect,
        risk: Option<Risk>,
    ) -> bool {
        let (sure, all) = [true, false].map(|only| possessive::wanted(tree, dialect, only)).into();
        if risk == Some(Risk::Stack) && sure != all {
            printer.set_possessive(all);
            let limits = self.limits.with_max_states(self.limits.max_states.min(POSSESSIVE_STATES));
            let mut attempt = Self { reference: self.reference, limits, proven: Vec::new() };
            if attempt
                .check(&printer.print(TextForm::Anchored), dialect, TextForm::Anchored)
                .is_ok()
            {
                return true;
            }
        }
        printer.set_possessive(sure);
        false
    }

    fn unit(&self) -> Unit {
        match self.reference {
            Reference::Automaton(automaton) => automaton.unit(),
            Reference::Regex(regex) => regex.unit,
        }
    }

    /// Parses printed text and compares it with the reference. Anchored text is interpreted as a
    /// search.
    pub(super) fn check(&mut self, text: &str, dialect: Dialect, form: TextForm) -> Result<()> {
        if form == TextForm::Bare && text.chars().count() > self.limits.max_regex_len {
            return Err(Error::RegexTooLong { limit: self.limits.max_regex_len });
        }
        let pattern = read_back(text, dialect, form, self.unit())?;
        match (pattern.regex(), self.reference) {
            (Some(regex), _) => self.compare(regex),
            (None, Reference::Automaton(automaton)) => {
                let found = automaton.difference(&pattern.dfa(self.limits)?, self.limits)?;
                found.map_or(Ok(()), |difference| Err(Error::unproven("the regex", difference)))
            }
            (None, Reference::Regex(_)) => {
                Err(Error::TooManyStates { limit: self.limits.max_states })
            }
        }
    }

    fn compare(&mut self, regex: Regex) -> Result<()> {
        if self.proven.contains(&regex.tree) {
            return Ok(());
        }
        // A regex has more positions than its automaton has states, and is bounded by its own limit.
        let Limits { max_states, max_regex_len } = self.limits;
        let limits = self.limits.with_max_states(max_states.max(max_regex_len).saturating_mul(4));
        let found = match self.reference {
            Reference::Automaton(automaton) => {
                regex.to_nfa(limits).and_then(|nfa| automaton.difference_from_nfa(&nfa, limits))
            }
            Reference::Regex(ours) => {
                equivalence::difference(&ours.tree, &regex.tree, ours.unit, self.limits)
            }
        };
        if let Some(difference) = found.map_err(|error| error.under(self.limits))? {
            return Err(Error::unproven("the regex", difference));
        }
        self.proven.push(regex.tree);
        Ok(())
    }
}

/// Parses printed text as the engine would. Fails on anything that the engine might interpret
/// differently, or that is not allowed in `form`.
pub(super) fn read_back(
    text: &str,
    dialect: Dialect,
    form: TextForm,
    unit: Unit,
) -> Result<Pattern> {
    let failure = |why: &dyn std::fmt::Display| {
        let message = format!("the proof failed on the `{}` regex: {why}", dialect.name());
        Error::unsupported(message, "this is a bug in arden: please report it, with the automaton")
    };
    let is_embedded = form == TextForm::Embeddable;
    let reading =
        read::as_engine(text, dialect, unit, is_embedded).map_err(|error| match error {
            Error::Syntax { message, span, .. } => {
                failure(&format_args!("{message}, at byte {}", span.start))
            }
            other => other,
        })?;
    let may_capture = matches!(dialect, Dialect::Posix | Dialect::Xsd | Dialect::Textbook);
    if let Portability::Usual(what) | Portability::Doubtful(what) = reading.portability {
        return Err(failure(&format_args!("it has {what}")));
    }
    if is_embedded && (reading.leaks || (reading.has_capture && !may_capture)) {
        return Err(failure(&"a capture, a flag or a `|` leaks out of it"));
    }
    let is_plain = reading.node.is_plain();
    let pattern = Pattern::new(text, dialect, reading);
    if form == TextForm::Anchored {
        return Ok(pattern);
    }
    // Only the regex for the empty language needs an assertion wherever it appears.
    if !is_plain && pattern.regex().is_none_or(|regex| regex.tree != Tree::nothing()) {
        return Err(failure(&"it has an assertion, or a possessive quantifier"));
    }
    Ok(pattern.whole())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(anchored: &str, bare: &str, embeddable: &str) -> Result<()> {
        let limits = Limits::default();
        let automaton = Regex::parse("(aa)*|b")?.to_nfa(limits)?.minimize(limits)?;
        let mut proof = RegexProof::new(&automaton, limits);
        proof.check(anchored, Dialect::Rust, TextForm::Anchored)?;
        proof.check(bare, Dialect::Rust, TextForm::Bare)?;
        proof.check(embeddable, Dialect::Rust, TextForm::Embeddable)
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
        assert!(matches!(error, Error::Unproven { expected: false, .. }), "{error}");
    }

    #[test]
    fn what_an_engine_might_misread_is_refused() {
        use Dialect::*;
        for (dialect, text, why) in [
            (Pcre, "^a$", "how the engine was built"),
            (Re2, "^a{1001}$", "engine's limit"),
            (Re2, "^(a{40}){30}$", "nested counts"),
            (Re2, r"^\u0041$", "no such escape"),
            (Postgres, "^a{256}$", "engine's limit"),
            (EcmaScript, r"^\-$", "the flag `u` refuses"),
            (EcmaScript, "^a}$", "the flag `u` refuses"),
            (EcmaScript, "^[a-]$", "flag `v`"),
            (EcmaScript, "^[a/]$", "flag `v`"),
            (EcmaScript, "^(?s:.)$", "ECMAScript 2025"),
            (EcmaScript, r"^\uD83D$", "half of a character"),
            (Java, r"^[a[b]", "not closed"),
            (Python, r"^[a||b]\Z", "doubled punctuation"),
            (Python, r"^[b-a]\Z", "backwards"),
            (Pcre, r"^[^a]\z", "bytes and characters"),
            (Pcre, r"(*UTF)^.\z", "how the engine was built"),
            (Pcre, r"^[:a:]\z", "[:name:]"),
            (Posix, "^(a|)$", "empty branch"),
            (Posix, r"^\}$", "undefined"),
            (Posix, "^a\nb$", "raw NUL or newline"),
            (Posix, "^(?:a)$", "nothing to repeat"),
            (Posix, "^[à-ü]$", "locale"),
            (Posix, "^[a[.]$", "collating"),
            (DotNet, r"^[\--9]\z", "versions of .NET"),
            (Xsd, "\x01", "XML cannot hold"),
            (Textbook, "a+", "missing"),
        ] {
            let error = read_back(text, dialect, TextForm::Anchored, Unit::Char).unwrap_err();
            assert!(error.to_string().contains(why), "{dialect:?}: {text}: {error}");
        }
    }

    #[test]
    fn nothing_leaks_from_the_embeddable_form() {
        for text in ["(a)", "a|b", "(?s)a", "(?:ab)*+", "^a"] {
            assert!(
                read_back(text, Dialect::Java, TextForm::Embeddable, Unit::Char).is_err(),
                "{text}"
            );
        }
    }
}

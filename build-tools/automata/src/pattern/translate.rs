//! Choosing the text that searches for the same strings in another dialect.

use super::{Node, Pattern, SMALL_DFA};
use crate::regex::{Growth, Portability, RegexProof, capacity, equivalence, read};
use crate::{
    Automaton, Conversion, Converted, Dialect, Error, Lang, Limits, Proven, Regex, Result,
};

impl Pattern {
    /// Translates the pattern to a regex without lookaround in `dialect`.
    ///
    /// The result's [`search`](Proven::search) text finds a match in exactly the strings in which
    /// this pattern does. The original text or structure is kept unless a shorter regex is found. A
    /// backtracking engine's running time grows no faster on the result than on the original.
    /// Unicode classes keep their names if the dialect has those names.
    ///
    /// # Errors
    ///
    /// Fails if no such regex is within the [limits](Limits), and within the limits of the
    /// dialect's engine.
    pub fn translate(&self, dialect: Dialect, limits: Limits) -> Result<Proven> {
        let node = self.whole_node();
        let is_original = self.tree_of(&node).is_some();
        let found = best_text(&self.lang_of(&node, limits)?, is_original, true, dialect, limits)?;
        let is_slower = found.growth > Growth::Linear && !found.is_original && dialect.backtracks();
        if is_slower && self.regex_of(node.skeleton()).growth() < found.growth {
            let message = "every regex within the limits would be slower than this pattern";
            return Err(Error::unsupported(message, "state the rule as several conditions"));
        }

        let (mut proven, text) = (found.proven, &self.text);
        let [start, end] = dialect.anchors();
        let texts = [text.clone(), format!("{start}{text}{end}"), format!("{start}({text}){end}")];
        let is_fast_enough =
            || !dialect.backtracks() || self.regex_of(node.skeleton()).growth() <= found.growth;
        let own = texts.into_iter().find(|own| {
            (1..=proven.search.chars().count()).contains(&own.chars().count())
                && self.reread(own, dialect).is_some_and(|other| {
                    other.reading.portability == Portability::Certain
                        && !other.reading.has_lookaround
                        && self.has_language_of(&other, limits)
                })
        });
        if let Some(own) = own.filter(|_| is_fast_enough()) {
            (proven.search, proven.has_large_class) = (own, false);
        }
        Ok(proven)
    }

    /// Returns whether the engine of `dialect` loads this pattern's text unchanged, and finds a
    /// match in the same strings.
    #[doc(hidden)]
    pub fn means_the_same_in(&self, dialect: Dialect, limits: Limits) -> bool {
        self.reread(&self.text, dialect).is_some_and(|other| {
            !matches!(other.reading.portability, Portability::Doubtful(_))
                && self.has_language_of(&other, limits)
        })
    }

    /// The pattern that `text` is to the engine of `dialect`, if that loads it.
    fn reread(&self, text: &str, dialect: Dialect) -> Option<Self> {
        let reading = read::as_engine(text, dialect, self.unit(), false).ok()?;
        capacity::check(&reading.node.skeleton(), dialect, self.unit()).ok()?;
        Some(Self::new(text, dialect, reading))
    }

    /// Whether the two are known to be equal. What is too large to compare is not.
    fn has_language_of(&self, other: &Self, limits: Limits) -> bool {
        let (ours, theirs): (Node, Node) = (self.whole_node(), other.whole_node());
        if ours == theirs && self.reading.all == other.reading.all {
            return true;
        }
        let limits = limits.with_max_states(limits.max_states.min(4 * SMALL_DFA));
        match (self.tree_of(&ours), other.tree_of(&theirs)) {
            (Some(ours), Some(theirs)) => {
                equivalence::difference(&ours, &theirs, self.unit(), limits) == Ok(None)
            }
            _ => {
                self.dfa_of(&ours, limits).is_ok_and(|dfa| other.dfa_of(&theirs, limits) == Ok(dfa))
            }
        }
    }
}

/// A proven text, and what it costs a backtracking engine.
pub(crate) struct Translation {
    pub proven: Proven,
    pub regex: Regex,
    pub growth: Growth,
    /// Whether it has the structure that the author wrote.
    pub is_original: bool,
}

impl Translation {
    fn len(&self) -> usize {
        self.proven.search.chars().count()
    }
}

/// The better of the regex that `lang` has already, and what conversion finds from its DFA.
///
/// If `is_original` is set, the regex was written by the user, and may be kept even if a
/// backtracking engine takes more than linear time on it.
pub(crate) fn best_text(
    lang: &Lang,
    is_original: bool,
    unicode_names: bool,
    dialect: Dialect,
    limits: Limits,
) -> Result<Translation> {
    let small = limits.with_max_states(limits.max_states.min(SMALL_DFA));
    let dfa = match lang.regex() {
        Some(_) => {
            lang.dfa(small).and_then(|dfa| small.check_states(dfa.state_count()).map(|()| dfa))
        }
        None => lang.dfa(limits),
    };
    let reprinted = lang.regex().map(|regex| {
        let growth = regex.growth();
        let regex = Regex { source: None, growth: Some(growth), unicode_names, ..regex.clone() };
        let proven = match &dfa {
            Ok(dfa) => RegexProof::new(dfa, limits).prove(&regex, dialect)?,
            Err(_) => RegexProof::against_regex(&regex, limits).prove(&regex, dialect)?,
        };
        Ok(Translation { proven, regex, growth, is_original })
    });
    let converted = dfa.and_then(|dfa| {
        let automaton = Automaton::from(dfa);
        let mut conversion =
            Conversion::new(&automaton).hint(lang).limits(limits).unicode_names(unicode_names);
        conversion.always_linear = true;
        let (Converted { regex, .. }, proven) = conversion.prover(dfa).convert(dialect)?;
        Ok(Translation { proven, growth: regex.growth(), regex, is_original: false })
    });

    match (reprinted, converted) {
        (Some(Err(error @ Error::Unproven { .. })), _)
        | (_, Err(error @ Error::Unproven { .. })) => Err(error),
        (Some(Ok(own)), Ok(converted)) if converted.growth == Growth::Linear => {
            let must_be_linear = dialect.backtracks() && !is_original;
            let worth = match own.growth {
                Growth::Linear if converted.proven.risk < own.proven.risk => 3 * own.len() + 100,
                Growth::Linear => own.len().saturating_sub(1),
                _ if must_be_linear => usize::MAX,
                // An engine that does not backtrack gains nothing over the author's own regex.
                _ if is_original && !dialect.backtracks() => own.len().saturating_sub(1),
                _ => 3 * own.len() + 100,
            };
            Ok(if converted.len() <= worth { converted } else { own })
        }
        (Some(Ok(own)), Ok(converted)) if converted.growth < own.growth => Ok(converted),
        (Some(Ok(own)), _) => Ok(own),
        (_, Ok(converted)) => Ok(converted),
        (Some(Err(error)), _) | (None, Err(error)) => Err(error),
    }
}

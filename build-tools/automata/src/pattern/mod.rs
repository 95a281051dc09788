//! Patterns as users write them: in any dialect, with lookaround, and with search semantics.
//!
//! | Module | Does |
//! |---|---|
//! | [`search`] | restates a search as a match of the whole string |
//! | [`simplify`](mod@simplify) | removes the assertions that the pattern itself decides, such as outer anchors |
//! | [`automaton`] | builds the DFA of a pattern that still has assertions |
//! | [`eliminate`] | finds the pieces of such a pattern that need a DFA, and keeps the rest |
//! | [`split`] | restates outer lookaround as separate conditions |
//! | [`translate`] | chooses the text for another dialect |

mod automaton;
mod eliminate;
mod node;
mod search;
mod simplify;
mod split;
#[cfg(test)]
mod tests;
mod translate;
pub(crate) mod utf16;

use std::ops::Range;

pub(crate) use node::{Direction, Greed, Node, UNBOUNDED};
pub(crate) use search::{anchor_at, anchor_where_needed};
pub(crate) use simplify::simplify;
pub(crate) use translate::best_text;

use crate::expr::Safety;
use crate::regex::{Reading, Tree, possessive, read};
use crate::{Automaton, Conversion, Dfa, Dialect, Error, Lang, Limits, Regex, Result, Unit};

/// A DFA of up to this many states is built wherever it may help. A larger DFA is built only if it
/// is needed.
const SMALL_DFA: usize = 3_000;

/// A regex as a particular engine interprets it. Its language is the set of strings in which that
/// engine finds a match.
///
/// Unlike a [`Regex`] it may have lookahead, lookbehind, word boundaries, anchors in any place,
/// atomic groups and possessive quantifiers.
///
/// ```
/// use arden_automata::{Dialect, Limits, Pattern};
///
/// let pattern = Pattern::parse(r"^(?!-)[a-z-]+$", Dialect::EcmaScript)?;
/// let for_go = pattern.translate(Dialect::Re2, Limits::default())?;
/// assert_eq!(for_go.search, "^([a-z]-*)+$");
/// # Ok::<(), arden_automata::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Pattern {
    text: String,
    reading: Reading,
    /// Whether a match must start where the input does, and end where the input does.
    anchored: [bool; 2],
}

/// A warning about a part of a pattern that is probably a mistake, or that depends on the engine's
/// settings.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warning {
    /// A description of the problem.
    pub message: String,
    /// The location of the problem, as byte offsets in the pattern.
    pub span: Range<usize>,
    /// What to write instead.
    pub help: String,
}

impl Pattern {
    /// Parses `text` as the dialect's engine does.
    ///
    /// A pattern in [`Dialect::Xsd`] or [`Dialect::Textbook`] always matches [as a whole](Self::whole).
    ///
    /// # Errors
    ///
    /// Returns [`Error::Syntax`] if the engine would reject the text, or if the text uses a feature
    /// that no finite automaton can match, such as a backreference.
    pub fn parse(text: &str, dialect: Dialect) -> Result<Self> {
        Self::parse_over(text, dialect, Unit::Char)
    }

    /// Like [`parse`](Self::parse), for an engine whose input is in `unit`. A Rust pattern
    /// determines its own unit, and only `pcre`, `python` and `textbook` can be told to read bytes.
    ///
    /// # Errors
    ///
    /// Fails in the same cases as [`parse`](Self::parse).
    #[doc(hidden)]
    pub fn parse_over(text: &str, dialect: Dialect, unit: Unit) -> Result<Self> {
        let takes_bytes = matches!(dialect, Dialect::Python | Dialect::Textbook)
            || (dialect == Dialect::Pcre && !text.starts_with("(*UTF"));
        let mut reading = read::read(text, dialect, if takes_bytes { unit } else { Unit::Char })?;
        if reading.all == utf16::all() && utf16::counts_halves(&reading.node) {
            reading.warn(
                0..text.len(),
                ".NET counts a character beyond U+FFFF as two characters, so the regex may be long",
                "to count such a character once, read the pattern as `python`",
            );
        }
        Ok(Self::new(text, dialect, reading))
    }

    pub(crate) fn new(text: &str, dialect: Dialect, reading: Reading) -> Self {
        Self { text: text.to_owned(), reading, anchored: [!dialect.searches(); 2] }
    }

    /// Requires the pattern to match the whole input, as Java's `matches` and Python's `fullmatch`
    /// do.
    #[must_use]
    pub fn whole(self) -> Self {
        self.anchored(true, true)
    }

    /// Sets whether a match must begin at the start of the input, and whether it must stop at the
    /// end.
    #[doc(hidden)]
    #[must_use]
    pub fn anchored(self, at_start: bool, at_end: bool) -> Self {
        Self { anchored: [at_start, at_end], ..self }
    }

    /// Returns the warnings from parsing the pattern.
    pub fn warnings(&self) -> &[Warning] {
        &self.reading.warnings
    }

    /// Returns whether a match can depend on the surrounding text, as it does with an anchor or
    /// lookaround.
    #[doc(hidden)]
    pub fn looks_around(&self) -> bool {
        !self.reading.node.is_plain()
    }

    /// Returns whether the pattern is over characters or bytes.
    #[doc(hidden)]
    pub fn unit(&self) -> Unit {
        self.reading.unit
    }

    /// Converts the pattern to a pattern over bytes, with characters encoded in UTF-8. A search for
    /// it can skip any bytes, even invalid UTF-8.
    ///
    /// # Errors
    ///
    /// Fails for a .NET pattern that can match half of a surrogate pair.
    #[doc(hidden)]
    pub fn to_bytes(&self) -> Result<Self> {
        let mut bytes = self.clone();
        if self.unit() == Unit::Char {
            let node = &self.reading.node;
            if node.any(&utf16::reads_surrogates) {
                let message = "this .NET pattern reads UTF-16, and the expression reads bytes";
                return Err(Error::unsupported(message, "move the pattern into a separate item"));
            }
            let node = node.map_sets(&mut |set| Node::from(&Tree::Set(set.clone()).to_bytes()));
            let (unit, all, source) = (Unit::Byte, Unit::Byte.all(), None);
            bytes.reading = Reading { node, unit, all, source, ..bytes.reading };
        }
        Ok(bytes)
    }

    /// Returns the language of the strings in which the engine finds a match.
    ///
    /// # Errors
    ///
    /// Fails if the pattern has lookaround, and the automaton for it would exceed the
    /// [limits](Limits).
    pub fn lang(&self, limits: Limits) -> Result<Lang> {
        self.lang_of(&self.whole_node(), limits)
    }

    /// The pattern for whole strings that matches the same strings.
    fn whole_node(&self) -> Node {
        let open_sides =
            Direction::BOTH.into_iter().zip(self.anchored).filter(|(_, anchored)| !anchored);
        let all = &self.reading.all;
        let node = self.reading.node.clone();
        simplify(&open_sides.fold(node, |node, (side, _)| search::open(node, side, all)), all)
    }

    /// The pattern as it was read.
    pub(crate) fn node(&self) -> &Node {
        &self.reading.node
    }

    fn reads_utf16(&self) -> bool {
        self.reading.all == utf16::all()
    }

    /// The plain regex for whole strings, if it takes no automaton to find it.
    pub(crate) fn regex(&self) -> Option<Regex> {
        let source = self.reading.source.clone().filter(|_| self.anchored == [true; 2]);
        Some(Regex { source, ..self.regex_of(self.tree_of(&self.whole_node())?) })
    }

    /// Builds the minimal DFA directly from the pattern, without first rewriting it as a plain
    /// regex.
    ///
    /// # Errors
    ///
    /// Fails if the automaton would exceed the [limits](Limits).
    #[doc(hidden)]
    pub fn dfa(&self, limits: Limits) -> Result<Dfa> {
        self.dfa_of(&self.whole_node(), limits)
    }

    fn regex_of(&self, tree: Tree) -> Regex {
        Regex { names: self.reading.names.clone(), ..Regex::new(self.unit(), tree) }
    }

    fn tree_of(&self, node: &Node) -> Option<Tree> {
        let tree = possessive::plain_equivalent(node)?;
        if self.reads_utf16() { utf16::decode(&tree) } else { Some(tree) }
    }

    fn dfa_of(&self, node: &Node, limits: Limits) -> Result<Dfa> {
        let dfa = automaton::determinize(node, self.unit(), &self.reading.all, limits)?;
        if self.reads_utf16() { utf16::decode_dfa(&dfa, limits)? } else { dfa }.minimize_proven()
    }

    /// The language of a pattern for whole strings that is made of this one's parts.
    fn lang_of(&self, node: &Node, limits: Limits) -> Result<Lang> {
        if let Some(tree) = self.tree_of(node) {
            let is_whole = self.anchored == [true; 2];
            let source =
                self.reading.source.clone().filter(|_| is_whole && !self.reading.has_lookaround);
            return Ok(Regex { source, ..self.regex_of(tree) }.into());
        }
        let small = limits.with_max_states(limits.max_states.min(SMALL_DFA));
        let mut convert = |piece: &Node| match piece == node || self.reads_utf16() {
            true => Err(Error::RegexTooLong { limit: 0 }),
            false => self.convert(piece, small),
        };
        let lang = match eliminate::eliminate(node, &mut convert) {
            Ok(tree) => Lang::with_dfa(self.regex_of(tree), self.dfa_of(node, small).ok()),
            Err(error @ Error::Unproven { .. }) => return Err(error),
            Err(_) => Lang::with_names(self.dfa_of(node, limits)?, &self.reading.names),
        };
        Ok(lang)
    }

    /// A proven plain regex for one piece.
    fn convert(&self, piece: &Node, limits: Limits) -> Result<Tree> {
        let dfa = self.dfa_of(piece, limits)?;
        let (automaton, lang) = (Automaton::from(&dfa), Lang::with_names(dfa, &self.reading.names));
        let mut conversion = Conversion::new(&automaton).hint(&lang).limits(limits);
        conversion.safety = Safety::Linear;
        let regex = conversion.run()?.regex;
        regex.check_against(lang.dfa(limits)?, limits).map(|()| regex.tree)
    }
}

//! Languages as values, with every operator.

use std::cell::OnceCell;

use crate::regex::{ClassNames, Count, Tree};
use crate::{Dfa, Lengths, Limits, Nfa, Regex, Result, SymbolSet, Unit, Word};

/// A regex is carried along while it has at most this many nodes, and this many levels.
const MAX_SIZE: usize = 1_000_000;
const MAX_HEIGHT: usize = 260;

/// A regular language, made from words, regexes, automata and other languages.
///
/// A language that is built from regexes with only regex operators keeps its regex, which can serve
/// as a [hint](crate::Conversion::hint) for conversion. The operands of an operator must have the
/// same [`Unit`].
///
/// ```
/// use arden_automata::{Lang, Limits, Regex};
///
/// let limits = Limits::default();
/// let lang = |text| Regex::parse(text).map(Lang::from);
/// let without_ab = lang("[ab]*")?.minus(&lang("[ab]*ab[ab]*")?, limits)?;
/// assert_eq!(without_ab.dfa(limits)?, lang("b*a*")?.dfa(limits)?);
/// # Ok::<(), arden_automata::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Lang {
    /// Always has the unit and the class names. Its tree counts only if `is_regex`.
    regex: Regex,
    is_regex: bool,
    /// Minimal. It is set unless `is_regex`.
    dfa: OnceCell<Dfa>,
}

impl From<Regex> for Lang {
    fn from(regex: Regex) -> Self {
        Self { regex, is_regex: true, dfa: OnceCell::new() }
    }
}

impl From<&Dfa> for Lang {
    fn from(dfa: &Dfa) -> Self {
        Self::of_dfa(dfa.minimize(), [])
    }
}

impl From<&Word> for Lang {
    fn from(word: &Word) -> Self {
        let symbols = word.symbols().iter().map(|&symbol| Tree::Set(SymbolSet::single(symbol)));
        Regex::new(word.unit(), Tree::concat(symbols)).into()
    }
}

impl Lang {
    /// Creates the language of `dfa`. Unlike `from`, this proves the minimisation correct.
    ///
    /// # Errors
    ///
    /// Returns [`Error::Unproven`](crate::Error::Unproven) if that proof fails, which is a bug in
    /// arden.
    #[doc(hidden)]
    pub fn proven(dfa: &Dfa) -> Result<Self> {
        Ok(Self::of_dfa(dfa.minimize_proven()?, []))
    }

    /// The language of a regex, with its minimal DFA if that is known.
    pub(crate) fn with_dfa(regex: Regex, minimal: Option<Dfa>) -> Self {
        Self { regex, is_regex: true, dfa: minimal.map(OnceCell::from).unwrap_or_default() }
    }

    /// The language of a minimal DFA, whose regex may use `names`.
    pub(crate) fn with_names(minimal: Dfa, names: &ClassNames) -> Self {
        let mut lang = Self::of_dfa(minimal, []);
        lang.regex.names.extend(names);
        lang
    }

    /// Creates the language of the one-symbol words whose symbol is in `set`.
    pub fn symbols(unit: Unit, set: SymbolSet) -> Self {
        Regex::new(unit, Tree::Set(set)).into()
    }

    /// Creates the language of all words.
    pub fn anything(unit: Unit) -> Self {
        Regex::new(unit, Tree::Set(unit.all()).repeat(Count::STAR)).into()
    }

    /// Creates the language of all words whose length is within the bounds.
    #[doc(hidden)]
    pub fn of_lengths(unit: Unit, lengths: Lengths) -> Self {
        let count = |length| u32::try_from(length).unwrap_or(Count::MANY).min(Count::MANY - 1);
        let count = Count { min: count(lengths.min), max: lengths.max.map_or(Count::MANY, count) };
        Regex::new(unit, Tree::Set(unit.all()).repeat(count)).into()
    }

    /// Returns whether the language is over characters or bytes.
    pub fn unit(&self) -> Unit {
        self.regex.unit
    }

    /// Returns a regex for the language, if it was built from regexes alone.
    pub fn regex(&self) -> Option<&Regex> {
        self.is_regex.then_some(&self.regex)
    }

    /// Estimates the memory that the language uses now, as the nodes and ranges of its regex plus
    /// the transitions of its DFA.
    ///
    /// A state counts as ten transitions. A caller that creates many languages can use this to
    /// bound their total size.
    #[doc(hidden)]
    pub fn footprint(&self) -> usize {
        let rows = self.dfa.get().into_iter().flat_map(|dfa| &dfa.rows);
        self.regex.tree.measure().0
            + self.regex.tree.range_count() / 2
            + rows.map(|row| 10 + row.moves.len()).sum::<usize>()
    }

    /// Copies the Unicode class names that `other` uses, such as `\p{L}`, so that a conversion can
    /// use them too.
    #[doc(hidden)]
    pub fn learn_names(&mut self, other: &Self) {
        self.regex.names.extend(&other.regex.names);
    }

    pub(crate) fn names(&self) -> &ClassNames {
        &self.regex.names
    }

    /// Its minimal DFA, if that has been built.
    pub(crate) fn known_dfa(&self) -> Option<&Dfa> {
        self.dfa.get()
    }

    /// Returns the language's minimal DFA, which is built on the first call.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits).
    pub fn dfa(&self, limits: Limits) -> Result<&Dfa> {
        if let Some(dfa) = self.dfa.get() {
            return Ok(dfa);
        }
        let dfa = self.regex.to_nfa(limits)?.minimize(limits)?;
        Ok(self.dfa.get_or_init(|| dfa))
    }

    /// Converts the language to a language over bytes, with characters encoded in UTF-8.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits).
    pub fn to_bytes(&self, limits: Limits) -> Result<Self> {
        Ok(match self.unit() {
            Unit::Byte => self.clone(),
            // A range becomes a few sequences of a few bytes each.
            Unit::Char if self.is_regex && self.regex.tree.range_count() <= MAX_SIZE / 8 => {
                Regex::new(Unit::Byte, self.regex.tree.to_bytes()).into()
            }
            Unit::Char => {
                let nfa = self.dfa(limits)?.to_nfa();
                let edges = nfa.nodes.iter().flat_map(|node| &node.edges);
                let wide = edges.flat_map(|(set, _)| set.ranges()).filter(|range| range.1 >= 0x80);
                limits.check_states(wide.take(limits.max_states.saturating_mul(8)).count() / 4)?;
                Self::of_dfa(nfa.to_bytes().minimize(limits)?, [])
            }
        })
    }

    /// Returns the concatenation of this language and each of `others`, in order.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits), or if one operand is over bytes and
    /// another is over characters.
    pub fn concat(&self, others: &[Self], limits: Limits) -> Result<Self> {
        self.join(others, Tree::concat, limits, |index| (index, index + 1))
    }

    /// Returns the union of this language and all of `others`.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits), or if one operand is over bytes and
    /// another is over characters.
    pub fn union(&self, others: &[Self], limits: Limits) -> Result<Self> {
        self.join(others, Tree::union, limits, |_| (0, 1))
    }

    /// Returns the intersection of this language and all of `others`.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits), or if one operand is over bytes and
    /// another is over characters.
    pub fn intersection(&self, others: &[Self], limits: Limits) -> Result<Self> {
        let meet = |left: &Self, right: &Self| -> Result<Self> {
            Ok(left.narrowed(left.dfa(limits)?.intersection(right.dfa(limits)?, limits)?, right))
        };
        let in_turn = |mut langs: Vec<Self>| {
            let first = langs.remove(0);
            langs.iter().try_fold(first, |all, one| meet(&all, one))
        };
        let states = |lang: &Self| lang.dfa(limits).map(Dfa::state_count);
        // Small operands are intersected with each other before they are intersected with a large
        // one, or a long list would take quadratic time. Their product could grow exponentially
        // without the large operand, so it is kept only if it is about as small as their sum.
        let mut stack = vec![self.clone()];
        for other in others {
            let mut top = other.clone();
            while let Some(below) = stack.last() {
                let (ours, theirs) = (states(below)?, states(&top)?);
                if ours > 2 * theirs {
                    break;
                }
                match meet(below, &top) {
                    Ok(both) if stack.len() == 1 || states(&both)? <= 2 * (ours + theirs) => {
                        stack.pop();
                        top = both;
                    }
                    Err(error) if stack.len() == 1 => return Err(error),
                    _ => {
                        stack.push(top);
                        top = in_turn(std::mem::take(&mut stack))?;
                    }
                }
            }
            stack.push(top);
        }
        in_turn(stack)
    }

    /// Returns the language of the words that are in this language but not in `other`.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits), or if one operand is over bytes and
    /// another is over characters.
    pub fn minus(&self, other: &Self, limits: Limits) -> Result<Self> {
        Ok(self.narrowed(self.dfa(limits)?.minus(other.dfa(limits)?, limits)?, other))
    }

    /// Returns this language repeated from `min` to `max` times. `None` means that there is no
    /// upper bound.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits).
    pub fn repeat(&self, min: u32, max: Option<u32>, limits: Limits) -> Result<Self> {
        if max.is_some_and(|max| max < min) {
            return Ok(Self::symbols(self.unit(), SymbolSet::default()));
        }
        if max != Some(Count::MANY) && Self::fit(&[self]) {
            let count = Count { min, max: max.unwrap_or(Count::MANY) };
            return Ok(Self::of_tree(self.regex.tree.clone().repeat(count), &[self]));
        }
        Ok(Self::of_dfa(self.dfa(limits)?.repeat(min, max, limits)?, [self]))
    }

    /// Returns the language of this language's words, each reversed.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits).
    pub fn reverse(&self, limits: Limits) -> Result<Self> {
        if self.is_regex {
            return Ok(Self::of_tree(self.regex.tree.reverse(), &[self]));
        }
        Ok(Self::of_dfa(self.dfa(limits)?.reverse(limits)?, [self]))
    }

    /// Joins languages as a tree, or else as an NFA in which each leads between two junctions.
    fn join(
        &self,
        others: &[Self],
        tree: fn(Vec<Tree>) -> Tree,
        limits: Limits,
        junctions: fn(usize) -> (usize, usize),
    ) -> Result<Self> {
        others.iter().try_for_each(|other| self.unit().check_same(other.unit()))?;
        let all: Vec<_> = [self].into_iter().chain(others).collect();
        if Self::fit(&all) {
            return Ok(Self::of_tree(
                tree(all.iter().map(|lang| lang.regex.tree.clone()).collect()),
                &all,
            ));
        }
        let (mut nfa, end) = (Nfa::new(self.unit()), junctions(others.len()).1);
        (0..=end).for_each(|_| _ = nfa.add_state());
        nfa.set_start(0);
        nfa.set_accepting(end);
        for (index, lang) in all.iter().enumerate() {
            let (from, to) = junctions(index);
            nfa.splice(from, &lang.dfa(limits)?.to_nfa(), to);
            limits.check_states(nfa.state_count() / 4)?;
        }
        Ok(Self::of_dfa(nfa.minimize(limits)?, all))
    }

    /// Whether these are all regexes, and can make one more that is not too large to carry.
    fn fit(operands: &[&Self]) -> bool {
        let mut total = 0;
        operands.iter().all(|lang| {
            let (size, height) = lang.regex.tree.measure();
            total += size;
            lang.is_regex && total <= MAX_SIZE && height < MAX_HEIGHT
        })
    }

    /// The language of `dfa`, which is a subset of `self`. If it equals an operand, that operand is
    /// returned, so that its regex is kept.
    fn narrowed(&self, dfa: Dfa, other: &Self) -> Self {
        let same = [self, other].into_iter().find(|lang| lang.dfa.get() == Some(&dfa));
        same.cloned().unwrap_or_else(|| Self::of_dfa(dfa, [self, other]))
    }

    fn of_tree(tree: Tree, operands: &[&Self]) -> Self {
        let mut lang = Self::from(Regex::new(operands[0].unit(), tree));
        operands.iter().for_each(|operand| lang.learn_names(operand));
        lang
    }

    fn of_dfa<'a>(minimal: Dfa, operands: impl IntoIterator<Item = &'a Self>) -> Self {
        let regex = Regex::new(minimal.unit(), Tree::EMPTY);
        let mut lang = Self { regex, is_regex: false, dfa: minimal.into() };
        operands.into_iter().for_each(|operand| lang.learn_names(operand));
        lang
    }
}

#[test]
fn bytes_and_characters_do_not_mix() {
    let limits = Limits::default();
    let text = Lang::from(Regex::parse("é").unwrap());
    let bytes = Lang::from(Regex::parse(r"(?-u)\xE9").unwrap());
    let [ours, theirs] = [&text, &bytes].map(|lang| lang.dfa(limits).unwrap());
    let others = std::slice::from_ref(&bytes);
    for error in [
        text.union(others, limits).err(),
        text.concat(others, limits).err(),
        text.intersection(others, limits).err(),
        ours.difference(theirs, limits).err(),
        ours.concat(theirs, limits).err(),
        text.regex.prove(crate::Dialect::Rust, theirs, limits).err(),
        crate::Conversion::new(&ours.into()).hint(&bytes).run().err(),
    ] {
        assert_eq!(
            error.unwrap().to_string(),
            "one language is over bytes, and the other is over characters"
        );
    }
    let other = Lang::from(Regex::parse("é+").unwrap());
    let error = crate::Conversion::new(&ours.into()).hint(&other).run().unwrap_err();
    assert!(error.to_string().ends_with(r#"they differ on "éé""#), "{error}");
}

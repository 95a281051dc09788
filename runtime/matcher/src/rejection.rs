//! Why an input was rejected.

use core::ops::RangeInclusive;
use core::{fmt, iter};

use crate::expected::Expected;
use crate::position::Position;

/// The most ranges that a message lists.
const LISTED: usize = 8;

/// The error for an input that does not match. `Language::check` returns it. It says where matching
/// failed, and what was expected there.
///
/// It displays as `unexpected 'x' at byte 3: expected '.', '0'..='9' or the end of the input`. If
/// it has a [reason](Self::reason), it displays only that reason.
///
/// If the language is over bytes, the characters U+0000 to U+00FF stand for the bytes with those
/// values.
#[derive(Clone)]
pub struct Rejection {
    position: Position,
    offset: usize,
    found: Option<char>,
    reason: Option<&'static &'static str>,
}

impl Rejection {
    pub(crate) fn new(position: Position, offset: usize, found: Option<char>) -> Self {
        Self { position, offset, found, reason: None }
    }

    pub(crate) fn with_reason(self, reason: Option<&'static &'static str>) -> Self {
        Self { reason, ..self }
    }

    /// Returns a message for an end user that says what is wrong, such as "needs a digit".
    ///
    /// The item's conditions are tested in the order in which they are written, and this is the
    /// message of the first condition that the input fails. A condition has a message if it is a
    /// `len` or an `int`, or if it was given `#[dfa(message = "…")]`. If the first failed condition
    /// has no message, this returns `None`.
    #[must_use]
    pub fn reason(&self) -> Option<&'static str> {
        self.reason.copied()
    }

    /// Returns the byte offset at which matching failed. This is the length of the longest prefix
    /// of the input that could still have been extended to a match.
    #[must_use]
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// Returns the character at the [offset](Self::offset), or `None` if the input ended too soon.
    #[must_use]
    pub fn found(&self) -> Option<char> {
        self.found
    }

    /// Returns the ranges of characters that were allowed at the [offset](Self::offset), in
    /// ascending order.
    pub fn expected(&self) -> impl Iterator<Item = RangeInclusive<char>> + Clone + use<> {
        Expected::new(self.position)
    }

    /// Returns whether the input would have matched if it had ended at the [offset](Self::offset).
    #[must_use]
    pub fn expected_end(&self) -> bool {
        self.position.accepts()
    }

    fn of_bytes(&self) -> bool {
        self.position.of_bytes()
    }

    /// The characters that could not have come.
    fn excluded(&self) -> impl Iterator<Item = RangeInclusive<char>> + Clone + use<> {
        let last = if self.of_bytes() { '\u{FF}' } else { char::MAX };
        let mut from = Some('\0');
        self.expected().map(Some).chain([None]).filter_map(move |expected| {
            let first = from?;
            let Some(expected) = expected else { return Some(first..=last) };
            from = (*expected.end()..=last).nth(1);
            Some(first..=(first..*expected.start()).next_back()?)
        })
    }

    /// Writes `a, b or c`.
    fn list(
        &self,
        f: &mut fmt::Formatter<'_>,
        items: impl Iterator<Item = Alternative>,
    ) -> fmt::Result {
        let mut items = items.enumerate().peekable();
        while let Some((index, item)) = items.next() {
            if index > 0 {
                f.write_str(if items.peek().is_some() { ", " } else { " or " })?;
            }
            match item {
                Alternative::Range(range) => {
                    self.symbol(f, *range.start())?;
                    if range.start() != range.end() {
                        f.write_str("..=")?;
                        self.symbol(f, *range.end())?;
                    }
                }
                Alternative::Others(count) => write!(f, "one of {count} other {}s", self.noun())?,
                Alternative::End => f.write_str("the end of the input")?,
            }
        }
        Ok(())
    }

    fn symbol(&self, f: &mut fmt::Formatter<'_>, symbol: char) -> fmt::Result {
        match symbol {
            _ if !self.of_bytes() => write!(f, "{symbol:?}"),
            ' '..='~' | '\t' | '\n' | '\r' => write!(f, "b{symbol:?}"),
            _ => write!(f, "0x{:02X}", u32::from(symbol)),
        }
    }

    fn noun(&self) -> &'static str {
        if self.of_bytes() { "byte" } else { "character" }
    }
}

/// One alternative in a message.
enum Alternative {
    Range(RangeInclusive<char>),
    Others(usize),
    End,
}

/// Converts a range to the alternatives that a message lists. A range of two symbols reads better
/// as two alternatives.
fn alternatives(range: RangeInclusive<char>) -> impl Iterator<Item = Alternative> {
    let (first, last) = (*range.start(), *range.end());
    let pair = range.count() == 2;
    let head = first..=if pair { first } else { last };
    iter::once(head).chain(pair.then_some(last..=last)).map(Alternative::Range)
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(reason) = self.reason {
            return f.write_str(reason);
        }
        f.write_str("unexpected ")?;
        match self.found {
            Some(found) => self.symbol(f, found)?,
            None => f.write_str("end of input")?,
        }
        write!(f, " at byte {}: ", self.offset)?;

        let ranges = self.expected().count();
        let end = self.expected_end().then_some(Alternative::End);
        if ranges == 0 && end.is_none() {
            // After offset 0, this only happens for a rule that is too large for one automaton:
            // each of its parts could continue, but not with the same symbol.
            return f.write_str(match self.offset {
                0 => "the language is empty",
                _ => "nothing that starts this way meets every condition",
            });
        }
        f.write_str("expected ")?;
        let excluded = self.excluded().count();
        if excluded < ranges && excluded <= LISTED {
            let end = if end.is_some() { "the end of the input, or " } else { "" };
            write!(f, "{end}any {}{}", self.noun(), if excluded > 0 { " but " } else { "" })?;
            return self.list(f, self.excluded().flat_map(alternatives));
        }
        // At least two ranges are left out, so that the plural in the message is right.
        let listed = if ranges > LISTED { LISTED - 1 } else { ranges };
        let others: usize = self.expected().skip(listed).map(Iterator::count).sum();
        let others = (others > 0).then_some(Alternative::Others(others));
        self.list(f, self.expected().take(listed).flat_map(alternatives).chain(others).chain(end))
    }
}

impl fmt::Debug for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Rejection").field(&format_args!("{self}")).finish()
    }
}

/// Two rejections are equal if they report the same facts, even if they come from different
/// languages.
impl PartialEq for Rejection {
    fn eq(&self, other: &Self) -> bool {
        let facts = |it: &Self| (it.offset, it.found, it.expected_end(), it.of_bytes(), it.reason);
        facts(self) == facts(other) && self.expected().eq(other.expected())
    }
}

impl Eq for Rejection {}

impl core::error::Error for Rejection {}

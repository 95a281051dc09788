//! The types that describe a dialect's syntax. The tables themselves are in
//! [`tables`](super::tables).
//!
//! Classes and assertions are given as patterns in the `regex` crate's syntax.

use crate::pattern::Direction;

/// One dialect's syntax, and what its escapes and classes mean.
#[derive(Clone, Copy)]
pub(super) struct Syntax {
    /// What may follow a `(`. If one opener is a prefix of another, the longer comes first.
    pub groups: &'static [&'static [(&'static str, Group)]],
    pub flags: &'static [(char, Flag)],
    pub flag_scope: FlagScope,
    /// What may follow a backslash. The first entry for a character counts.
    pub escapes: &'static [&'static [(char, Escape)]],
    /// Which other characters stand for themselves after a backslash.
    pub escapes_itself: fn(char) -> bool,
    /// The meaning of `\d` and its like, unless a flag changes it.
    pub classes: ClassTable,
    pub lines: Lines,
    pub case: CaseFolding,
    pub brackets: Brackets,
    pub properties: Properties,
    pub quantifiers: Quantifiers,
    /// Whether `]` and `}` are ordinary characters where they close nothing.
    pub lone_closers: bool,
    /// Whether `\uD83D\uDE00` is one character.
    pub joins_surrogates: bool,
    /// Whether a lookbehind may match texts of different lengths.
    pub any_lookbehind: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Group {
    Plain,
    /// A name follows, and then this character.
    Named(char),
    /// With whether it is negated.
    Look(Direction, bool),
    Atomic,
    Comment,
    /// Something that arden does not read, by its name.
    Refused(&'static str),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Flag {
    IgnoreCase,
    MultiLine,
    DotAll,
    Verbose,
    SwapGreed,
    /// Java's `d`: only `\n` ends a line.
    UnixLines,
    /// Java's `u`: case is ignored beyond ASCII too.
    UnicodeCase,
    /// Switches between ASCII and Unicode classes.
    OtherClasses,
    /// It changes only captures, or is the default.
    NoEffect,
}

/// Where flags may be set.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FlagScope {
    /// Only as `(?i:…)`.
    Groups,
    /// Only as `(?i)` at the very start.
    Start,
    StartAndGroups,
    /// `(?i)` holds up to the end of its group.
    Anywhere,
    /// The same, and it opens a group: `a(?i)b|c` is `a(?i:b|c)`.
    OpensGroup,
}

#[derive(Clone, Copy)]
pub(super) enum Escape {
    Char(char),
    /// The minimum and maximum number of hexadecimal digits, and whether a number in braces is also
    /// allowed.
    Hex(usize, usize, bool),
    /// `\0`, followed by a minimum and a maximum number of further octal digits.
    Zero(usize, usize),
    /// `\cJ`
    Control,
    /// A fixed class. A capital letter negates it.
    Class(&'static str),
    /// `\d`, `\w` and `\s`. A capital letter negates them, and `\p` too.
    Digit,
    Word,
    Space,
    Property,
    /// A fixed pattern, which cannot appear in brackets.
    Pattern(&'static str),
    /// An assertion about whether a word character comes before and after.
    Boundary(Boundary),
    /// `\Q…\E`
    Quote,
    Refused(&'static str),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Boundary {
    Either,
    Neither,
    /// Python's `\B`, which does not hold in the empty string.
    NeitherUnlessEmpty,
    Start,
    End,
}

#[derive(Clone, Copy)]
pub(super) struct ClassTable {
    pub digit: &'static str,
    pub word: &'static str,
    pub space: &'static str,
    /// What `\b` treats as a word character behind it and ahead of it, if that is not just `\w`.
    pub boundary: Option<[&'static str; 2]>,
    /// The classes of `[[:alpha:]]` and its like, or `None` for those of ASCII.
    pub posix: Option<&'static [(&'static str, &'static str)]>,
    /// What the flag [`Flag::OtherClasses`] switches to.
    pub other: Option<&'static ClassTable>,
}

#[derive(Clone, Copy)]
pub(super) struct Lines {
    /// The characters that `.` does not match.
    pub ends: &'static str,
    /// `^` and `$`, or `None` if they are ordinary characters.
    pub anchors: Option<[&'static str; 2]>,
    /// The same under the flag `m`.
    pub multi_line: [&'static str; 2],
}

/// Which characters match each other when case is ignored.
#[derive(Clone, Copy)]
pub(super) struct CaseFolding {
    /// Which of `İ`, `ı`, `ſ` and the Kelvin sign count as a case of their ASCII letter.
    pub like_ascii: &'static str,
    /// Whether all others follow Unicode's simple case folding exactly.
    pub is_exact: bool,
    /// Whether ignoring case also widens `\w` and `\p{Lu}`.
    pub widens_classes: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Brackets {
    /// Whether the `]` of `[]a]` is a member. Otherwise it closes the class.
    pub first_may_close: bool,
    pub has_escapes: bool,
    pub has_posix_names: bool,
    /// Whether classes nest, and `&&` intersects them.
    pub nests: bool,
    /// Whether `[a-z-[aeiou]]` subtracts.
    pub subtracts: bool,
    pub dash: Dash,
}

/// What a `-` is in the middle of a class, where it cannot make a range.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dash {
    Error,
    /// A member after a range, as in `[a-z-9]`, and an error after a class, as in `[\w-.]`.
    AfterRange,
    Member,
    /// A member. In `[\w-a-z]` it also keeps the `a` from starting a range.
    Joins,
}

/// How `\p{…}` names a class, beyond the general categories such as `L`.
#[derive(Clone, Copy)]
pub(super) struct Properties {
    /// What may appear before a name, and what kinds of name may follow it.
    pub prefixes: &'static [(&'static str, &'static [PropertyKind])],
    /// Names with a meaning of their own.
    pub special: &'static [(&'static str, &'static str)],
    /// Whether `\pL` needs no braces.
    pub bare_letter: bool,
    /// Whether `\p{^L}` negates.
    pub caret: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum PropertyKind {
    Category,
    Script,
    ScriptExtensions,
    Binary,
    Block,
    /// `Alpha` for `[[:alpha:]]`.
    Posix,
}

#[derive(Clone, Copy)]
pub(super) struct Quantifiers {
    pub lazy: bool,
    pub possessive: bool,
    /// Whether `a**` repeats a repeat.
    pub stack: bool,
    /// Whether `{,5}` is a count.
    pub open_minimum: bool,
    /// Whether a `{` that starts no count is an ordinary character.
    pub literal_brace: bool,
    /// Whether `^*` is allowed.
    pub on_anchors: bool,
    /// Whether `(?=a)*` is allowed.
    pub on_lookaround: bool,
}

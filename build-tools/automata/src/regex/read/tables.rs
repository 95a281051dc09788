//! The table of each dialect, from its engine's manual and from trials on the engine.

use super::syntax::Escape::{Char, Class, Hex, Pattern};
use super::syntax::PropertyKind::{Binary, Block, Category, Posix, Script, ScriptExtensions};
use super::syntax::{
    Boundary, Brackets, CaseFolding, ClassTable, Dash, Escape, Flag, FlagScope, Group, Lines,
    Properties, Quantifiers, Syntax,
};
use crate::Dialect;
use crate::pattern::Direction::{Ahead, Behind};

/// The table of a dialect. Rust and the textbook use theirs for little more than escapes.
pub(super) fn syntax(dialect: Dialect) -> &'static Syntax {
    match dialect {
        Dialect::EcmaScript => &ECMASCRIPT,
        Dialect::Pcre => &PCRE,
        Dialect::Python => &PYTHON,
        Dialect::Re2 | Dialect::Rust => &RE2,
        Dialect::Java => &JAVA,
        Dialect::Posix => &POSIX,
        Dialect::Postgres => &POSTGRES,
        Dialect::Ruby => &RUBY,
        Dialect::DotNet => &DOTNET,
        Dialect::Xsd => &XSD,
        Dialect::Textbook => &TEXTBOOK,
    }
}

pub(super) const START: &str = r"\A";
pub(super) const END: &str = r"\z";
const END_OR_FINAL_NEWLINE: &str = r"(?=\n?\z)";
const LINE_END: &str = r"(?![^\n])";
/// PCRE and Ruby see no line after a final newline.
const NONEMPTY_LINE_START: &str = r"\A|(?<=\n)(?!\z)";
pub(super) const BACKREFERENCE: &str = "a backreference";

const LOOKAROUND: &[(&str, Group)] = &[
    ("?:", Group::Plain),
    ("?=", Group::Look(Ahead, false)),
    ("?!", Group::Look(Ahead, true)),
    ("?<=", Group::Look(Behind, false)),
    ("?<!", Group::Look(Behind, true)),
];
const NAMED: (&str, Group) = ("?<", Group::Named('>'));
const NAMED_IN_QUOTES: (&str, Group) = ("?'", Group::Named('\''));
const NAMED_WITH_P: (&str, Group) = ("?P<", Group::Named('>'));
const NAMED_BACKREFERENCE: (&str, Group) = ("?P=", Group::Refused(BACKREFERENCE));
const ATOMIC: (&str, Group) = ("?>", Group::Atomic);
const COMMENT: (&str, Group) = ("?#", Group::Comment);
const CONDITIONAL: (&str, Group) = ("?(", Group::Refused("a conditional group"));

const WHITE_SPACE: &[(char, Escape)] = &[('n', Char('\n')), ('r', Char('\r')), ('t', Char('\t'))];
const SHORTHANDS: &[(char, Escape)] = &[
    ('d', Escape::Digit),
    ('D', Escape::Digit),
    ('w', Escape::Word),
    ('W', Escape::Word),
    ('s', Escape::Space),
    ('S', Escape::Space),
];
const CONTROLS: &[(char, Escape)] = &[('f', Char('\x0C')), ('v', Char('\x0B'))];
const PROPERTIES: &[(char, Escape)] = &[('p', Escape::Property), ('P', Escape::Property)];
const BOUNDARIES: &[(char, Escape)] =
    &[('b', Escape::Boundary(Boundary::Either)), ('B', Escape::Boundary(Boundary::Neither))];
/// What the engines that descend from Perl share.
const PERL: &[(char, Escape)] = &[
    ('a', Char('\x07')),
    ('e', Char('\x1B')),
    ('c', Escape::Control),
    ('0', Escape::Zero(0, 2)),
    ('A', Pattern(START)),
    ('z', Pattern(END)),
    ('Z', Pattern(END_OR_FINAL_NEWLINE)),
    ('k', Escape::Refused(BACKREFERENCE)),
    ('G', Escape::Refused("the end of the previous match")),
];
const PCRE_AND_RUBY: &[(char, Escape)] = &[
    ('R', Pattern(r"\r\n|\r(?!\n)|[\n\x0B\x0C\x85\u2028\u2029]")),
    ('g', Escape::Refused("a backreference or a subroutine call")),
    ('K', Escape::Refused("a reset of the match's start")),
    ('X', Escape::Refused("a grapheme cluster")),
];
const PCRE_AND_JAVA: &[(char, Escape)] = &[
    ('h', Class(r"[\t\u180E\p{Zs}]")),
    ('H', Class(r"[\t\u180E\p{Zs}]")),
    ('v', Class(r"[\n-\r\x85\u2028\u2029]")),
    ('V', Class(r"[\n-\r\x85\u2028\u2029]")),
    ('Q', Escape::Quote),
];

const ASCII: ClassTable = ClassTable {
    digit: "[0-9]",
    word: "[0-9A-Z_a-z]",
    space: r"[\t-\r ]",
    boundary: None,
    posix: None,
    other: None,
};

/// What the GNU C library has in the locale `C.UTF-8`.
const GLIBC: ClassTable = ClassTable {
    word: r"[\p{Alphabetic}\p{Nd}_]",
    space: r"[\s--[\x85\xA0\u2007\u202F]]",
    posix: Some(&[
        ("alpha", r"[\p{Alphabetic}\p{Nd}--0-9]"),
        ("alnum", r"[\p{Alphabetic}\p{Nd}]"),
        ("digit", "[0-9]"),
        ("xdigit", "[0-9A-Fa-f]"),
        ("upper", r"[\p{Uppercase}\p{Lt}]"),
        ("lower", r"[\p{Lowercase}ǅǈǋǲ]"),
        ("space", r"[\s--[\x85\xA0\u2007\u202F]]"),
        ("blank", r"[\t\p{Zs}--[\xA0\u2007\u202F]]"),
        ("cntrl", r"[\p{Cc}\u2028\u2029]"),
        ("print", r"[^\p{Cc}\p{Cn}\u2028\u2029]"),
        ("graph", r"[[^\p{Cc}\p{Cn}\s]\xA0\u2007\u202F]"),
        ("punct", r"[[^\p{Cc}\p{Cn}\s\p{Alphabetic}\p{Nd}]\xA0\u2007\u202F]"),
    ]),
    ..ASCII
};

/// The classes of Unicode Technical Standard 18, as Ruby has them, and Java under `(?U)`.
const UNICODE_POSIX: &[(&str, &str)] = &[
    ("alpha", r"\p{Alphabetic}"),
    ("alnum", r"[\p{Alphabetic}\p{Nd}]"),
    ("digit", r"\d"),
    ("upper", r"\p{Uppercase}"),
    ("lower", r"\p{Lowercase}"),
    ("space", r"\s"),
    ("blank", r"[\t\p{Zs}]"),
    ("cntrl", r"\p{Cc}"),
    ("ascii", "[[:ascii:]]"),
    ("graph", r"[^\p{Cc}\p{Cn}\s]"),
    ("print", r"[[^\p{Cc}\p{Cn}\s]\p{Zs}]"),
];

const NEWLINES: Lines = Lines {
    ends: "\n",
    anchors: Some([START, END_OR_FINAL_NEWLINE]),
    multi_line: [r"(?<![^\n])", LINE_END],
};
const NO_LINES: Lines = Lines { ends: "", anchors: Some([START, END]), ..NEWLINES };

/// Java's lines under `(?d)`.
pub(super) const UNIX_LINES: Lines =
    Lines { multi_line: [r"(?<![^\n])(?!\z)", LINE_END], ..NEWLINES };

const SIMPLE_FOLDING: CaseFolding =
    CaseFolding { like_ascii: "ſ\u{212A}", is_exact: true, widens_classes: false };

const BRACKETS: Brackets = Brackets {
    first_may_close: false,
    has_escapes: true,
    has_posix_names: false,
    nests: false,
    subtracts: false,
    dash: Dash::AfterRange,
};

const CATEGORIES_ONLY: Properties =
    Properties { prefixes: &[("", &[Category])], special: &[], bare_letter: false, caret: false };

const QUANTIFIERS: Quantifiers = Quantifiers {
    lazy: true,
    possessive: false,
    stack: false,
    open_minimum: false,
    literal_brace: true,
    on_anchors: false,
    on_lookaround: true,
};

const I: (char, Flag) = ('i', Flag::IgnoreCase);
const M: (char, Flag) = ('m', Flag::MultiLine);
const S: (char, Flag) = ('s', Flag::DotAll);
const X: (char, Flag) = ('x', Flag::Verbose);

/// What a table has unless it says otherwise.
const BASE: Syntax = Syntax {
    groups: &[],
    flags: &[],
    flag_scope: FlagScope::Anywhere,
    escapes: &[],
    escapes_itself: |c| !c.is_ascii_alphanumeric(),
    classes: ASCII,
    lines: NEWLINES,
    case: SIMPLE_FOLDING,
    brackets: BRACKETS,
    properties: CATEGORIES_ONLY,
    quantifiers: QUANTIFIERS,
    lone_closers: true,
    joins_surrogates: false,
    any_lookbehind: false,
};

const ECMASCRIPT_ESCAPES: &[(char, Escape)] =
    &[('c', Escape::Control), ('x', Hex(2, 2, false)), ('k', Escape::Refused(BACKREFERENCE))];

/// With the flag `u`.
const ECMASCRIPT: Syntax = Syntax {
    groups: &[LOOKAROUND, &[NAMED]],
    flags: &[I, M, S],
    flag_scope: FlagScope::Groups,
    escapes: &[
        &[('u', Hex(4, 4, true)), ('0', Escape::Zero(0, 0))],
        ECMASCRIPT_ESCAPES,
        WHITE_SPACE,
        CONTROLS,
        SHORTHANDS,
        PROPERTIES,
        BOUNDARIES,
    ],
    escapes_itself: |c| r"^$\.*+?()[]{}|/".contains(c),
    classes: ClassTable { space: r"[\t-\r\u2028\u2029\uFEFF\p{Zs}]", ..ASCII },
    lines: Lines {
        ends: "\n\r\u{2028}\u{2029}",
        anchors: Some([START, END]),
        multi_line: [r"(?<![^\n\r\u2028\u2029])", r"(?![^\n\r\u2028\u2029])"],
    },
    case: CaseFolding { widens_classes: true, ..SIMPLE_FOLDING },
    brackets: Brackets { first_may_close: true, ..BRACKETS },
    properties: Properties {
        prefixes: &[
            ("", &[Category, Binary]),
            ("General_Category=", &[Category]),
            ("gc=", &[Category]),
            ("Script=", &[Script]),
            ("sc=", &[Script]),
            ("Script_Extensions=", &[ScriptExtensions]),
            ("scx=", &[ScriptExtensions]),
        ],
        ..CATEGORIES_ONLY
    },
    quantifiers: Quantifiers { literal_brace: false, on_lookaround: false, ..QUANTIFIERS },
    lone_closers: false,
    joins_surrogates: true,
    any_lookbehind: true,
};

/// Without the flag `u`, as in Annex B of the standard.
pub(super) const LEGACY_ECMASCRIPT: Syntax = Syntax {
    escapes: &[
        &[('u', Hex(4, 4, false)), ('0', Escape::Zero(0, 2))],
        ECMASCRIPT_ESCAPES,
        WHITE_SPACE,
        CONTROLS,
        SHORTHANDS,
        BOUNDARIES,
    ],
    escapes_itself: |_| true,
    case: CaseFolding { like_ascii: "", is_exact: false, widens_classes: false },
    brackets: Brackets { dash: Dash::Joins, ..ECMASCRIPT.brackets },
    quantifiers: QUANTIFIERS,
    lone_closers: true,
    ..ECMASCRIPT
};

const PCRE: Syntax = Syntax {
    groups: &[
        LOOKAROUND,
        &[NAMED, NAMED_IN_QUOTES, NAMED_WITH_P, NAMED_BACKREFERENCE, ATOMIC, COMMENT, CONDITIONAL],
        &[
            ("?|", Group::Plain),
            ("?R", Group::Refused("recursion")),
            ("?&", Group::Refused("recursion")),
            ("?P>", Group::Refused("recursion")),
            ("*", Group::Refused("a control verb")),
        ],
    ],
    flags: &[I, M, S, X, ('U', Flag::SwapGreed), ('n', Flag::NoEffect), ('J', Flag::NoEffect)],
    escapes: &[
        &[('x', Hex(1, 2, true)), ('N', Pattern(r"[^\n]")), ('C', Escape::Refused("a code unit"))],
        PCRE_AND_JAVA,
        PCRE_AND_RUBY,
        PERL,
        WHITE_SPACE,
        CONTROLS,
        SHORTHANDS,
        PROPERTIES,
        BOUNDARIES,
    ],
    classes: ClassTable {
        // After `(*UCP)`.
        other: Some(&ClassTable {
            digit: r"\d",
            word: r"[\p{L}\p{N}_]",
            space: r"[\s\u180E]",
            posix: Some(&[
                ("alpha", r"\p{L}"),
                ("alnum", r"[\p{L}\p{N}]"),
                ("digit", r"\d"),
                ("upper", r"\p{Lu}"),
                ("lower", r"\p{Ll}"),
                ("space", r"[\s\u180E]"),
            ]),
            ..ASCII
        }),
        ..ASCII
    },
    lines: Lines { multi_line: [NONEMPTY_LINE_START, LINE_END], ..NEWLINES },
    brackets: Brackets { has_posix_names: true, ..BRACKETS },
    properties: Properties {
        prefixes: &[
            ("", &[Category, ScriptExtensions, Binary]),
            ("sc:", &[Script]),
            ("sc=", &[Script]),
            ("scx:", &[ScriptExtensions]),
            ("scx=", &[ScriptExtensions]),
        ],
        special: &[
            ("Any", "(?s:.)"),
            ("L&", r"\p{LC}"),
            ("Xan", r"[\p{L}\p{N}]"),
            ("Xwd", r"[\p{L}\p{N}_]"),
        ],
        bare_letter: true,
        caret: true,
    },
    quantifiers: Quantifiers { possessive: true, ..QUANTIFIERS },
    ..BASE
};

const PYTHON: Syntax = Syntax {
    groups: &[LOOKAROUND, &[NAMED_WITH_P, NAMED_BACKREFERENCE, ATOMIC, COMMENT, CONDITIONAL]],
    flags: &[I, M, S, X, ('a', Flag::OtherClasses), ('u', Flag::NoEffect)],
    flag_scope: FlagScope::StartAndGroups,
    escapes: &[
        &[
            ('a', Char('\x07')),
            ('x', Hex(2, 2, false)),
            ('u', Hex(4, 4, false)),
            ('U', Hex(8, 8, false)),
            ('0', Escape::Zero(0, 2)),
            ('A', Pattern(START)),
            ('Z', Pattern(END)),
            ('B', Escape::Boundary(Boundary::NeitherUnlessEmpty)),
            ('N', Escape::Refused("a character's name")),
        ],
        WHITE_SPACE,
        CONTROLS,
        SHORTHANDS,
        BOUNDARIES,
    ],
    classes: ClassTable {
        digit: r"\d",
        word: r"[\p{L}\p{N}_]",
        space: r"[\s\x1C-\x1F]",
        other: Some(&ASCII),
        ..ASCII
    },
    case: CaseFolding { like_ascii: "İıſ\u{212A}", ..SIMPLE_FOLDING },
    quantifiers: Quantifiers { possessive: true, open_minimum: true, ..QUANTIFIERS },
    ..BASE
};

const RE2: Syntax = Syntax {
    groups: &[&[("?:", Group::Plain), NAMED_WITH_P, NAMED]],
    flags: &[I, M, S, ('U', Flag::SwapGreed)],
    escapes: &[
        &[
            ('a', Char('\x07')),
            ('x', Hex(2, 2, true)),
            ('0', Escape::Zero(0, 2)),
            ('A', Pattern(START)),
            ('z', Pattern(END)),
            ('Q', Escape::Quote),
            ('C', Escape::Refused("a single byte")),
        ],
        WHITE_SPACE,
        CONTROLS,
        SHORTHANDS,
        PROPERTIES,
        BOUNDARIES,
    ],
    escapes_itself: |c| c.is_ascii() && !c.is_ascii_alphanumeric(),
    classes: ClassTable {
        space: r"[\t\n\x0C\r ]",
        boundary: Some(["(?<=[0-9A-Z_a-z])", "(?=[0-9A-Z_a-z])"]),
        ..ASCII
    },
    lines: Lines { anchors: Some([START, END]), ..NEWLINES },
    case: CaseFolding { widens_classes: true, ..SIMPLE_FOLDING },
    brackets: Brackets { has_posix_names: true, dash: Dash::Member, ..BRACKETS },
    properties: Properties {
        prefixes: &[("", &[Category, Script])],
        special: &[("Any", "(?s:.)"), ("C", r"[\p{Cc}\p{Cf}\p{Co}]")],
        bare_letter: true,
        caret: true,
    },
    quantifiers: Quantifiers { on_anchors: true, ..QUANTIFIERS },
    ..BASE
};

pub(super) const JAVA_END: &str = r"(?=(?:\r\n|(?<!\r)\n|[\r\x85\u2028\u2029])?\z)";

const JAVA: Syntax = Syntax {
    groups: &[LOOKAROUND, &[NAMED, ATOMIC]],
    flags: &[
        I,
        M,
        S,
        X,
        ('d', Flag::UnixLines),
        ('u', Flag::UnicodeCase),
        ('U', Flag::OtherClasses),
    ],
    escapes: &[
        &[
            ('x', Hex(2, 2, true)),
            ('u', Hex(4, 4, false)),
            ('0', Escape::Zero(1, 3)),
            ('Z', Pattern(JAVA_END)),
            ('R', Escape::Refused("a line break, which versions of Java match differently")),
            ('X', Escape::Refused("a grapheme cluster")),
            ('N', Escape::Refused("a character's name")),
        ],
        PCRE_AND_JAVA,
        PERL,
        WHITE_SPACE,
        CONTROLS,
        SHORTHANDS,
        PROPERTIES,
        BOUNDARIES,
    ],
    classes: ClassTable {
        // Up to Java 18: any letter or digit, and a combining mark that belongs to one.
        boundary: Some([
            r"(?<=[\p{L}\d_]|[[\p{L}\d]&&[\x00-\uFFFF]][\p{Mn}&&[\x00-\uFFFF]]+)",
            r"(?=[\p{L}\d_])|(?=\p{Mn})(?<=[[\p{L}\d]&&[\x00-\uFFFF]][\p{Mn}&&[\x00-\uFFFF]]*)",
        ]),
        other: Some(&ClassTable {
            digit: r"\d",
            word: r"\w",
            space: r"\s",
            posix: Some(UNICODE_POSIX),
            ..ASCII
        }),
        ..ASCII
    },
    lines: Lines {
        ends: "\n\r\u{85}\u{2028}\u{2029}",
        anchors: Some([START, JAVA_END]),
        multi_line: [
            r"(?:\A|(?<=[\n\x85\u2028\u2029])|(?<=\r)(?!\n))(?!\z)",
            r"(?![^\r\x85\u2028\u2029])|(?<!\r)(?=\n)",
        ],
    },
    case: CaseFolding { like_ascii: "İıſ\u{212A}", is_exact: false, widens_classes: false },
    brackets: Brackets { nests: true, dash: Dash::Member, ..BRACKETS },
    properties: Properties {
        prefixes: &[
            ("", &[Category, Posix]),
            ("Is", &[Category, Binary, Script]),
            ("In", &[Block]),
            ("gc=", &[Category]),
            ("general_category=", &[Category]),
            ("sc=", &[Script]),
            ("script=", &[Script]),
        ],
        special: &[
            ("all", "(?s:.)"),
            ("LD", r"[\p{L}\d]"),
            ("L1", r"[\x00-\xFF]"),
            ("IsLetter", r"\p{L}"),
            ("IsDigit", r"\d"),
            ("IsPunctuation", r"\p{P}"),
            ("IsControl", r"\p{Cc}"),
            ("IsHex_Digit", r"[\d\p{Hex_Digit}]"),
            ("IsHexDigit", r"[\d\p{Hex_Digit}]"),
            ("javaLetter", r"\p{L}"),
            ("javaDigit", r"\d"),
            ("javaLetterOrDigit", r"[\p{L}\d]"),
            ("javaLowerCase", r"\p{Lowercase}"),
            ("javaUpperCase", r"\p{Uppercase}"),
            ("javaWhitespace", r"[\s\x1C-\x1F--[\x85\xA0\u2007\u202F]]"),
        ],
        bare_letter: true,
        caret: false,
    },
    quantifiers: Quantifiers {
        possessive: true,
        literal_brace: false,
        on_anchors: true,
        ..QUANTIFIERS
    },
    joins_surrogates: true,
    ..BASE
};

/// With the extensions of GNU.
const POSIX: Syntax = Syntax {
    escapes: &[
        &[
            ('w', Escape::Word),
            ('W', Escape::Word),
            ('s', Escape::Space),
            ('S', Escape::Space),
            ('<', Escape::Boundary(Boundary::Start)),
            ('>', Escape::Boundary(Boundary::End)),
            ('`', Pattern(START)),
            ('\'', Pattern(END)),
        ],
        BOUNDARIES,
    ],
    escapes_itself: |c| c.is_ascii_punctuation(),
    classes: GLIBC,
    lines: NO_LINES,
    brackets: Brackets { has_escapes: false, has_posix_names: true, dash: Dash::Error, ..BRACKETS },
    quantifiers: Quantifiers {
        lazy: false,
        stack: true,
        open_minimum: true,
        literal_brace: false,
        ..QUANTIFIERS
    },
    ..BASE
};

const POSTGRES: Syntax = Syntax {
    groups: &[LOOKAROUND, &[COMMENT]],
    flags: &[I, X, ('s', Flag::NoEffect), ('t', Flag::NoEffect)],
    flag_scope: FlagScope::Start,
    escapes: &[
        &[
            ('a', Char('\x07')),
            ('b', Char('\x08')),
            ('B', Char('\\')),
            ('e', Char('\x1B')),
            ('c', Escape::Control),
            ('x', Hex(1, 255, false)),
            ('u', Hex(4, 4, false)),
            ('U', Hex(8, 8, false)),
            ('0', Escape::Zero(0, 2)),
            ('A', Pattern(START)),
            ('Z', Pattern(END)),
            ('m', Escape::Boundary(Boundary::Start)),
            ('M', Escape::Boundary(Boundary::End)),
            ('y', Escape::Boundary(Boundary::Either)),
            ('Y', Escape::Boundary(Boundary::Neither)),
        ],
        WHITE_SPACE,
        CONTROLS,
        SHORTHANDS,
    ],
    classes: GLIBC,
    lines: NO_LINES,
    case: CaseFolding { like_ascii: "", is_exact: false, widens_classes: false },
    brackets: Brackets { has_posix_names: true, dash: Dash::Error, ..BRACKETS },
    quantifiers: Quantifiers { on_lookaround: false, ..QUANTIFIERS },
    any_lookbehind: true,
    ..BASE
};

const RUBY: Syntax = Syntax {
    groups: &[
        LOOKAROUND,
        &[NAMED, NAMED_IN_QUOTES, ATOMIC, COMMENT, CONDITIONAL],
        &[("?~", Group::Refused("an absence operator"))],
    ],
    flags: &[I, X, ('m', Flag::DotAll)],
    flag_scope: FlagScope::OpensGroup,
    escapes: &[
        &[
            ('x', Hex(1, 2, false)),
            ('u', Hex(4, 4, true)),
            ('h', Class("[0-9A-Fa-f]")),
            ('H', Class("[0-9A-Fa-f]")),
        ],
        PCRE_AND_RUBY,
        PERL,
        WHITE_SPACE,
        CONTROLS,
        SHORTHANDS,
        PROPERTIES,
        BOUNDARIES,
    ],
    classes: ClassTable {
        boundary: Some([r"(?<=[\w²³¹¼-¾--\p{Join_Control}])", r"(?=[\w²³¹¼-¾--\p{Join_Control}])"]),
        posix: Some(UNICODE_POSIX),
        ..ASCII
    },
    lines: Lines { anchors: Some([NONEMPTY_LINE_START, LINE_END]), ..NEWLINES },
    case: CaseFolding { is_exact: false, ..SIMPLE_FOLDING },
    brackets: Brackets { has_posix_names: true, nests: true, ..BRACKETS },
    properties: Properties {
        prefixes: &[("", &[Posix, Category, Script, Binary])],
        caret: true,
        ..CATEGORIES_ONLY
    },
    quantifiers: Quantifiers {
        possessive: true,
        stack: true,
        open_minimum: true,
        on_anchors: true,
        ..QUANTIFIERS
    },
    ..BASE
};

const DOTNET: Syntax = Syntax {
    groups: &[LOOKAROUND, &[NAMED, NAMED_IN_QUOTES, ATOMIC, COMMENT, CONDITIONAL]],
    flags: &[I, M, S, X, ('n', Flag::NoEffect)],
    escapes: &[
        &[('x', Hex(2, 2, false)), ('u', Hex(4, 4, false))],
        PERL,
        WHITE_SPACE,
        CONTROLS,
        SHORTHANDS,
        PROPERTIES,
        BOUNDARIES,
    ],
    // `\<` starts a backreference.
    escapes_itself: |c| !c.is_alphanumeric() && c != '_',
    classes: ClassTable {
        digit: r"\d",
        word: r"[\p{L}\p{Mn}\d\p{Pc}]",
        space: r"\s",
        boundary: Some([
            r"(?<=[\p{L}\p{Mn}\d\p{Pc}\u200C\u200D])",
            r"(?=[\p{L}\p{Mn}\d\p{Pc}\u200C\u200D])",
        ]),
        ..ASCII
    },
    case: CaseFolding { like_ascii: "\u{212A}", is_exact: false, widens_classes: false },
    brackets: Brackets { subtracts: true, dash: Dash::Member, ..BRACKETS },
    properties: Properties { prefixes: &[("", &[Category]), ("Is", &[Block])], ..CATEGORIES_ONLY },
    quantifiers: Quantifiers { on_anchors: true, ..QUANTIFIERS },
    any_lookbehind: true,
    ..BASE
};

const XML_NAME: &str = "a class of XML's name characters, which depends on the edition of XML";

const XSD: Syntax = Syntax {
    escapes: &[
        &[
            ('i', Escape::Refused(XML_NAME)),
            ('I', Escape::Refused(XML_NAME)),
            ('c', Escape::Refused(XML_NAME)),
            ('C', Escape::Refused(XML_NAME)),
        ],
        WHITE_SPACE,
        SHORTHANDS,
        PROPERTIES,
    ],
    escapes_itself: |c| r"\|.?*+(){}-[]^".contains(c),
    classes: ClassTable { digit: r"\d", word: r"[^\p{P}\p{Z}\p{C}]", space: r"[\t\n\r ]", ..ASCII },
    lines: Lines { ends: "\n\r", anchors: None, ..NEWLINES },
    brackets: Brackets { first_may_close: true, subtracts: true, dash: Dash::Error, ..BRACKETS },
    properties: DOTNET.properties,
    quantifiers: Quantifiers { lazy: false, literal_brace: false, ..QUANTIFIERS },
    lone_closers: false,
    ..BASE
};

const TEXTBOOK: Syntax = Syntax { escapes: &[&[('x', Hex(2, 2, true))], WHITE_SPACE], ..BASE };

//! Classes that have a name: `\p{L}`, `\p{Script=Greek}` and `[[:alpha:]]`.

use super::Portability::{Doubtful, Usual};
use super::syntax::PropertyKind;
use super::{Read, Reader, crate_syntax};
use crate::pattern::utf16;
use crate::regex::Dialect::{
    self, DotNet, EcmaScript, Java, Pcre, Posix, Postgres, Re2, Ruby, Xsd,
};
use crate::{SymbolSet, Unit};

/// The general categories that every engine with `\p` has, and means the same by.
pub(crate) const COMMON_NAMES: &str = "L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po \
     S Sm Sc Sk So Z Zs Zl Zp Cc Cf Co";

/// The other names that JavaScript has for general categories.
const LONG_CATEGORIES: &str = "Letter Cased_Letter Uppercase_Letter Lowercase_Letter \
     Titlecase_Letter Modifier_Letter Other_Letter Mark Combining_Mark Nonspacing_Mark Spacing_Mark \
     Enclosing_Mark Number Decimal_Number digit Letter_Number Other_Number Punctuation punct \
     Connector_Punctuation Dash_Punctuation Open_Punctuation Close_Punctuation Initial_Punctuation \
     Final_Punctuation Other_Punctuation Symbol Math_Symbol Currency_Symbol Modifier_Symbol \
     Other_Symbol Separator Space_Separator Line_Separator Paragraph_Separator Other Control cntrl \
     Format Private_Use Unassigned ASCII Any Assigned";

/// Other names that are old enough for every engine that has their kind.
const OLD_SCRIPTS: &str = "Arabic Armenian Bengali Cyrillic Devanagari Ethiopic Georgian Greek \
     Gujarati Gurmukhi Han Hangul Hebrew Hiragana Kannada Katakana Khmer Lao Latin Malayalam \
     Mongolian Myanmar Sinhala Tamil Telugu Thai Tibetan";
const OLD_PROPERTIES: &str = "Alphabetic Lowercase Uppercase White_Space";
const IDENTIFIER_PROPERTIES: &str = "ID_Start ID_Continue XID_Start XID_Continue";

/// The blocks that arden knows. The `regex` crate has no table of them.
const BLOCKS: [(&str, char, char); 14] = [
    ("BasicLatin", '\0', '\x7F'),
    ("Latin-1Supplement", '\u{80}', '\u{FF}'),
    ("LatinExtended-A", '\u{100}', '\u{17F}'),
    ("LatinExtended-B", '\u{180}', '\u{24F}'),
    ("CombiningDiacriticalMarks", '\u{300}', '\u{36F}'),
    ("Greek", '\u{370}', '\u{3FF}'),
    ("Cyrillic", '\u{400}', '\u{4FF}'),
    ("Hebrew", '\u{590}', '\u{5FF}'),
    ("Arabic", '\u{600}', '\u{6FF}'),
    ("Thai", '\u{E00}', '\u{E7F}'),
    ("LatinExtendedAdditional", '\u{1E00}', '\u{1EFF}'),
    ("Hiragana", '\u{3040}', '\u{309F}'),
    ("Katakana", '\u{30A0}', '\u{30FF}'),
    ("CJKUnifiedIdeographs", '\u{4E00}', '\u{9FFF}'),
];

const POSIX_NAMES: &str = "alnum alpha ascii blank cntrl digit graph lower print punct space upper \
     word xdigit";

fn lists(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

/// The names that a dialect may have for the class that Rust calls `name`. The dialect's reader
/// decides which are valid.
pub(crate) fn name_variants(name: &str, dialect: Dialect) -> Vec<String> {
    let Some(name) = name.strip_prefix(r"\p") else { return Vec::new() };
    let name = name.trim_matches(['{', '}']).rsplit(['=', ':']).next().unwrap_or_default();
    let prefixes = super::tables::syntax(dialect).properties.prefixes.iter();
    prefixes.map(|(prefix, _)| format!(r"\p{{{prefix}{name}}}")).collect()
}

impl Reader<'_> {
    /// What follows the `\p` or `\P` at `from`.
    pub(super) fn property(&mut self, from: usize, mut negated: bool) -> Read<SymbolSet> {
        let (rules, start) = (self.syntax.properties, self.at());
        let name = match self.next() {
            Some('{') => self.until("}"),
            Some(_) if rules.bare_letter => Some(&self.text[start..self.at()]),
            _ => None,
        };
        let Some(mut name) = name else {
            return self.invalid(
                from,
                "this escape needs a name in braces",
                r"write it as `\p{L}`",
            );
        };
        if let Some(rest) = name.strip_prefix('^').filter(|_| rules.caret) {
            (name, negated) = (rest, !negated);
        }

        let special = rules.special.iter().find(|(known, _)| *known == name);
        let mut found = special.map(|(_, class)| self.named_set(class));
        if found.is_some() && name.starts_with(['C', 'X']) {
            self.out.doubt(Usual("a class that changed between versions of the engine"));
        }
        for &(prefix, kinds) in rules.prefixes {
            for &kind in kinds {
                if let (None, Some(name)) = (&found, name.strip_prefix(prefix)) {
                    found = self.look_up(from, kind, name)?;
                }
            }
        }
        let Some(set) = found else {
            let help = r"check its spelling for this dialect, or list its characters";
            return self.refuse(from, "this Unicode class", help);
        };
        // JavaScript widens what is left after negation, and RE2 negates what it has widened.
        if negated && self.dialect == EcmaScript {
            return self.fold_class(self.negate(&set), from);
        }
        let set = if self.dialect == Ruby && self.flags.ignore_case {
            return self.refuse(
                from,
                "a Unicode class in case-insensitive mode",
                "move it outside the scope of the flag `i`",
            );
        } else {
            self.fold_class(set, from)?
        };
        Ok(if negated { self.negate(&set) } else { set })
    }

    fn look_up(&mut self, from: usize, kind: PropertyKind, name: &str) -> Read<Option<SymbolSet>> {
        let (key, is_certain) = match kind {
            PropertyKind::Posix => {
                let is_capitalized = name == "ASCII"
                    || name == "XDigit"
                    || name.get(1..).is_some_and(|rest| rest == rest.to_lowercase());
                let is_name = self.dialect == Ruby
                    || (is_capitalized && name.starts_with(char::is_uppercase) && name != "Word");
                return if is_name {
                    self.posix_class(from, &name.to_lowercase())
                } else {
                    Ok(None)
                };
            }
            PropertyKind::Block => {
                let block = BLOCKS.iter().find(|(known, ..)| *known == name);
                return Ok(block.map(|&(_, low, high)| self.range(low.into(), high.into())));
            }
            PropertyKind::Category if name == "Cs" => {
                return Ok(Some(utf16::surrogates().intersection(&self.out.all)));
            }
            // The crate ignores the case of names, which most engines do not.
            _ if self.is_misspelled(kind, name) => return Ok(None),
            PropertyKind::Category => {
                let has_unassigned = lists("C Cn", name) && !matches!(self.dialect, Re2 | Xsd);
                ("gc=", lists(COMMON_NAMES, name) || has_unassigned)
            }
            // PCRE2 has these since 10.40. Before, a bare name meant the script alone.
            PropertyKind::Script => ("sc=", lists(OLD_SCRIPTS, name) && self.dialect != Pcre),
            PropertyKind::ScriptExtensions => {
                ("scx=", lists(OLD_SCRIPTS, name) && self.dialect != Pcre)
            }
            PropertyKind::Binary => {
                let has_identifiers = lists(IDENTIFIER_PROPERTIES, name) && self.dialect != Java;
                ("", (lists(OLD_PROPERTIES, name) || has_identifiers) && self.dialect != Pcre)
            }
        };
        if name.is_empty() || !name.chars().all(|c| c.is_ascii_alphanumeric() || "_ -".contains(c))
        {
            return Ok(None);
        }
        let is_known =
            |key| crate_syntax::class(&format!(r"\p{{{key}{name}}}"), Unit::Char).is_ok();
        // Without a key the crate takes scripts and categories too.
        if !is_known(key) || (kind == PropertyKind::Binary && (is_known("sc=") || is_known("gc=")))
        {
            return Ok(None);
        }
        if !is_certain {
            self.out.doubt(Doubtful("a class name that not every version of the engine has"));
        }
        let mut set = self.named_set(&format!(r"\p{{{key}{name}}}"));
        let rust_name = format!(r"\p{{{}{name}}}", if key == "scx=" { key } else { "" });
        if let Ok(class) = crate_syntax::class(&rust_name, Unit::Char) {
            self.out.names.extend(&class.names);
        }
        if self.dialect == DotNet && name == "C" {
            set = set.union(&utf16::surrogates());
        }
        Ok(Some(set))
    }

    /// Whether the engine would refuse a name that the `regex` crate may take.
    fn is_misspelled(&self, kind: PropertyKind, name: &str) -> bool {
        let is_long_category = kind == PropertyKind::Category && name.len() > 2;
        let is_capitalized = name.starts_with(char::is_uppercase) && !name.contains([' ', '-']);
        match self.dialect {
            Ruby => false,
            EcmaScript if is_long_category => !lists(LONG_CATEGORIES, name),
            _ if is_long_category => true,
            Pcre => false,
            Java if kind != PropertyKind::Category => false,
            _ => !is_capitalized,
        }
    }

    /// The class that `[[:name:]]` stands for.
    pub(super) fn posix_class(&mut self, from: usize, name: &str) -> Read<Option<SymbolSet>> {
        let classes = self.classes();
        let text = match (classes.posix, name, self.dialect) {
            _ if !lists(POSIX_NAMES, name) => return Ok(None),
            (None, ..) | (_, "xdigit", Ruby) | (_, "ascii", Postgres) => format!("[[:{name}:]]"),
            // PostgreSQL does not ask the locale about these.
            (_, "blank", Postgres) => r"[\t ]".to_owned(),
            (_, "cntrl", Postgres) => r"\p{Cc}".to_owned(),
            (_, "word", Postgres) => classes.word.to_owned(),
            (_, "punct", Ruby) if self.text[from..].starts_with('[') => {
                r"[\p{P}[:punct:]]".to_owned()
            }
            (Some(table), ..) => match table.iter().find(|(known, _)| *known == name) {
                Some((_, class)) => (*class).to_owned(),
                None => return Ok(None),
            },
        };
        let set = self.named_set(&text);
        if matches!(self.dialect, Posix | Postgres) && !set.is_ascii() {
            self.warn_of_locale(from);
        }
        if self.dialect == Java { Ok(Some(set)) } else { self.fold_class(set, from).map(Some) }
    }
}

//! Writing constraints as a JSON Schema, as SQL, or as one regex with lookahead.

use std::fmt::Write;

use super::{Conjunction, Constraints, Lengths};
use crate::regex::lookahead;
use crate::{Dialect, Error, Lang, Result, Unit};

/// The words that PostgreSQL does not take for a column's name unless they are quoted.
const RESERVED: &str = "all analyse analyze and any array as asc asymmetric authorization binary \
    both case cast check collate collation column concurrently constraint create cross \
    current_catalog current_date current_role current_schema current_time current_timestamp \
    current_user default deferrable desc distinct do else end except false fetch for foreign freeze \
    from full grant group having ilike in initially inner intersect into is isnull join lateral \
    leading left like limit localtime localtimestamp natural not notnull null offset on only or \
    order outer overlaps placing primary references returning right select session_user similar \
    some symmetric system_user table tablesample then to trailing true union unique user using \
    variadic verbose when where window with";

/// An output format for [`Constraints`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// A JSON Schema.
    Schema,
    /// A PostgreSQL condition.
    Sql,
    /// One regex, with a lookahead for each condition.
    Lookahead,
}

impl Form {
    /// Every form.
    pub const ALL: &'static [Self] = &[Self::Schema, Self::Sql, Self::Lookahead];

    /// Returns the name that is used in attributes and command-line flags.
    pub fn name(self) -> &'static str {
        match self {
            Self::Schema => "schema",
            Self::Sql => "sql",
            Self::Lookahead => "lookahead",
        }
    }

    /// Returns the dialect for this form's patterns: `asked` if it is given, and otherwise the
    /// form's default.
    ///
    /// # Errors
    ///
    /// Fails if this form cannot contain patterns of the dialect `asked`.
    pub fn dialect(self, asked: Option<Dialect>) -> Result<Dialect> {
        let usual = if self == Self::Sql { Dialect::Postgres } else { Dialect::EcmaScript };
        let dialect = asked.unwrap_or(usual);
        let why = match self {
            Self::Schema if !dialect.searches() => {
                "a JSON Schema needs a dialect that can search within a string"
            }
            Self::Sql if dialect != usual => "the SQL is written for PostgreSQL",
            Self::Lookahead if !dialect.has_lookahead() => "that dialect has no lookahead",
            _ => return Ok(dialect),
        };
        let message = format!("the form `{}` cannot use `{}`: {why}", self.name(), dialect.name());
        Err(Error::unsupported(
            message,
            format!("leave the dialect out, to get `{}`", usual.name()),
        ))
    }
}

impl Constraints {
    /// Writes the constraints in the given form. `description` is used only in a schema, and
    /// `column` only in SQL.
    ///
    /// # Errors
    ///
    /// For [`Form::Lookahead`], fails if the dialect's engine would not load the combined regex.
    pub fn write(
        &self,
        form: Form,
        description: Option<&str>,
        column: Option<&str>,
    ) -> Result<String> {
        match form {
            Form::Schema => Ok(self.to_schema(description)),
            Form::Sql => Ok(self.to_sql(column)),
            Form::Lookahead => self.to_lookahead(),
        }
    }

    /// Writes the constraints as a JSON Schema, on one line.
    pub fn to_schema(&self, description: Option<&str>) -> String {
        let mut members = vec![r#""type": "string""#.to_owned()];
        members.extend(description.map(|text| format!(r#""description": {}"#, json_string(text))));
        match &self.alternatives[..] {
            [only] => members.extend(only.keywords()),
            several => {
                let each: Vec<_> = several.iter().map(|one| object(&one.keywords())).collect();
                members.push(format!(r#""anyOf": [{}]"#, each.join(", ")));
            }
        }
        object(&members)
    }

    /// A PostgreSQL condition on `column`, or on a domain's `VALUE`.
    fn to_sql(&self, column: Option<&str>) -> String {
        let value = column.map_or("VALUE".to_owned(), identifier);
        let each: Vec<_> = self.alternatives.iter().map(|one| one.sql(&value)).collect();
        if let [only] = &each[..] { only.clone() } else { format!("(({}))", each.join(") OR (")) }
    }

    /// One regex for whole strings, with a lookahead for each further condition.
    fn to_lookahead(&self) -> Result<String> {
        let conditions = |one: &Conjunction| {
            let mut all: Vec<_> =
                one.patterns.iter().map(|one| (one.regex.clone(), one.negated)).collect();
            if one.lengths != Lengths::default() || all.iter().all(|(_, negated)| *negated) {
                all.extend(
                    Lang::of_lengths(Unit::Char, one.lengths)
                        .regex()
                        .map(|any| (any.clone(), false)),
                );
            }
            all
        };
        lookahead::prove(
            &self.alternatives.iter().map(conditions).collect::<Vec<_>>(),
            self.dialect,
            self.limits,
        )
    }
}

impl Conjunction {
    fn keywords(&self) -> Vec<String> {
        let Lengths { min, max } = self.lengths;
        let mut keywords = Vec::from_iter((min > 0).then(|| format!(r#""minLength": {min}"#)));
        keywords.extend(max.map(|max| format!(r#""maxLength": {max}"#)));
        // An object has room for one `pattern` and one `not`.
        let (mut is_taken, mut others) = ([false; 2], Vec::new());
        for pattern in &self.patterns {
            let text = format!(r#""pattern": {}"#, json_string(&pattern.proven.search));
            let keyword = if pattern.negated { format!(r#""not": {{{text}}}"#) } else { text };
            if std::mem::replace(&mut is_taken[usize::from(pattern.negated)], true) {
                others.push(object(&[keyword]));
            } else {
                keywords.push(keyword);
            }
        }
        keywords
            .extend((!others.is_empty()).then(|| format!(r#""allOf": [{}]"#, others.join(", "))));
        keywords
    }

    fn sql(&self, value: &str) -> String {
        let mut terms = Vec::from_iter(match self.lengths {
            Lengths { min: 0, max: None } => None,
            Lengths { min, max: None } => Some(format!("char_length({value}) >= {min}")),
            Lengths { min: 0, max: Some(max) } => Some(format!("char_length({value}) <= {max}")),
            Lengths { min, max: Some(max) } => {
                Some(format!("char_length({value}) BETWEEN {min} AND {max}"))
            }
        });
        terms.extend(self.patterns.iter().map(|pattern| {
            let operator = if pattern.negated { "!~" } else { "~" };
            format!("{value} {operator} '{}'", pattern.proven.search.replace('\'', "''"))
        }));
        if terms.is_empty() { "TRUE".to_owned() } else { terms.join(" AND ") }
    }
}

fn object(members: &[String]) -> String {
    format!("{{{}}}", members.join(", "))
}

/// `serde_json` would do this, but would then be built for every user of the macro.
fn json_string(text: &str) -> String {
    let mut out = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => out.extend(['\\', c]),
            '\n' => out.push_str(r"\n"),
            ..' ' => _ = write!(out, r"\u{:04x}", u32::from(c)),
            _ => out.push(c),
        }
    }
    out + "\""
}

/// The name of a column, in quotes unless it is safe without them.
fn identifier(name: &str) -> String {
    let is_plain = name.starts_with(|c: char| c.is_ascii_lowercase() || c == '_')
        && name.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '_')
        && RESERVED.split(' ').all(|word| word != name);
    if is_plain { name.to_owned() } else { format!("\"{}\"", name.replace('"', "\"\"")) }
}

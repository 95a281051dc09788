//! `arden translate`

mod document;
mod schema_walk;

use std::io::Write;
use std::path::PathBuf;

use arden_automata::{Dialect, Error, Form, Limits, Pattern, Unit};

use super::constraints::{Column, dialect_for, warn_about_patterns, warn_of_slow_pattern};
use crate::input::LimitFlags;
use crate::outcome::{Answer, Failure, Outcome, tell};
use crate::tuning::note_large_class;
use crate::{choice, pattern};

/// A form of constraints, or `None` for one regex.
type Output = Option<Form>;

const OUTPUTS: &[Output] = &[None, Some(Form::Schema), Some(Form::Sql), Some(Form::Lookahead)];

/// The most states that are built only to see whether a pattern can match at all.
const MAX_STATES_FOR_WARNING: usize = 300;

/// Rewrite a regex for another engine, without lookaround, and prove the result
///
/// The result finds a match in exactly the same strings as PATTERN does.
#[derive(clap::Args)]
#[command(after_help = r#"Examples:
  arden translate '^(?!-)[a-z-]+$' --from ecmascript --to re2
  arden translate '\w+(?<!_)' --from java --whole --to postgres
  arden translate '^(?=.{1,253}$)[a-z]+(\.[a-z]+)*$' --from pcre --as schema
  arden translate --document openapi.json --to re2"#)]
pub(crate) struct TranslateArgs {
    /// The regex, without surrounding slashes or quotes. If it starts with `-`, put `--` before it
    #[arg(required_unless_present = "document")]
    pattern: Option<String>,

    /// The engine that PATTERN was written for [default with --document: ecmascript]
    #[arg(long, value_name = "DIALECT", value_parser = choice::dialect())]
    #[arg(required_unless_present = "document")]
    from: Option<Dialect>,

    /// The engine to write the result for [default: rust, or the usual engine for the form given
    /// with --as; required with --document]
    #[arg(long, value_name = "DIALECT", value_parser = choice::dialect())]
    to: Option<Dialect>,

    /// PATTERN must match the whole string, as with Java's `matches` or HTML's `pattern`
    #[arg(long)]
    whole: bool,

    /// Print one regex, or length bounds and patterns as `arden constraints` does
    #[arg(long = "as", value_name = "FORM", conflicts_with = "document", default_value = "regex")]
    #[arg(value_parser = choice::choice(OUTPUTS, |form| form.map_or("regex", Form::name)))]
    form: Output,

    #[command(flatten)]
    column: Column,

    /// Print this JSON Schema or OpenAPI file with its patterns translated; `-` is standard input
    #[arg(long, value_name = "FILE", requires = "to", conflicts_with_all = ["pattern", "whole"])]
    document: Option<PathBuf>,

    /// Accepted but not needed: this command already writes names such as \p{L}
    #[arg(long, hide = true)]
    unicode_names: bool,

    #[command(flatten)]
    limits: LimitFlags,
}

impl TranslateArgs {
    pub(crate) fn run(self, out: &mut dyn Write) -> Outcome {
        let limits = self.limits.overrides().apply(Limits::default());
        let (from, to) = (self.from.unwrap_or(Dialect::EcmaScript), self.to.unwrap_or_default());
        let column = self.column.name(self.form)?;
        if let Some(path) = &self.document {
            out.write_all(document::translate(path, from, to, limits)?.as_bytes())?;
            return Ok(Answer::Yes);
        }

        let text = self.pattern.as_deref().expect("clap asks for a pattern or a document");
        let pattern = pattern::read(text, from, Unit::Char)?;
        let pattern = if self.whole { pattern.whole() } else { pattern };
        warn_if_nothing_matches(&pattern, text, limits);
        let failure = |error| pattern::failure(text, &error);
        if let Some(form) = self.form {
            let dialect = dialect_for(form, self.to)?;
            let constraints = pattern.constraints(dialect, limits).map_err(failure)?;
            let text = constraints.write(form, None, column).map_err(failure)?;
            warn_about_patterns(&constraints, dialect, false);
            writeln!(out, "{text}")?;
            return Ok(Answer::Yes);
        }

        let proven = pattern.translate(to, limits).map_err(|error| {
            match pattern.constraints(Dialect::EcmaScript, limits) {
                Ok(split) if !split.is_one_regex() && !matches!(error, Error::Unproven { .. }) => {
                    Failure::new(error, offer_constraints(split.size(), self.to))
                }
                _ => failure(error),
            }
        })?;
        proven.risk.inspect(warn_of_slow_pattern);
        if proven.has_large_class {
            note_large_class(to, false);
        }
        writeln!(out, "{}", proven.search)?;
        Ok(Answer::Yes)
    }
}

fn warn_if_nothing_matches(pattern: &Pattern, text: &str, limits: Limits) {
    let limits = limits.with_max_states(MAX_STATES_FOR_WARNING);
    if pattern.dfa(limits).is_ok_and(|dfa| dfa.is_empty()) {
        let help = match text.chars().next() {
            Some(sign @ ('/' | '#' | '~' | '"' | '\'')) if text[1..].contains(sign) => {
                format!("leave out the `{sign}` around it, and write a flag as in `(?i:…)`")
            }
            _ => "check its anchors and lookaround".to_owned(),
        };
        tell(format_args!("warning: this pattern matches no string\nhelp: {help}"));
    }
}

/// Help for a rule that has no short regex, but has constraints of `size` characters.
fn offer_constraints(size: usize, to: Option<Dialect>) -> String {
    let forms = Form::ALL.iter().filter(|form| form.dialect(to).is_ok());
    let flags: Vec<_> = forms.map(|form| format!("`--as {}`", form.name())).collect();
    let flags = if flags.is_empty() {
        "`--as schema` and leave out `--to`".to_owned()
    } else {
        flags.join(" or ")
    };
    format!(
        "as separate conditions, the rule needs only {size} characters of patterns: add {flags}"
    )
}

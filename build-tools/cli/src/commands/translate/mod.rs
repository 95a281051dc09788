//! `arden translate`

mod document;
mod schema_walk;

use std::io::Write;
use std::path::PathBuf;

use arden_automata::{Dialect, Error, Form, Limits, Unit};

use super::constraints::{Column, dialect_for, warn_about_patterns, warn_of_slow_pattern};
use crate::input::LimitFlags;
use crate::outcome::{Answer, Failure, Outcome};
use crate::tuning::note_large_class;
use crate::{choice, pattern};

/// A form of constraints, or `None` for one regex.
type Output = Option<Form>;

const OUTPUTS: &[Output] = &[None, Some(Form::Schema), Some(Form::Sql), Some(Form::Lookahead)];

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
    /// with --as]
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
                    Failure::new(
                        error,
                        format_args!(
                            "split into several conditions, it takes {} characters: add \
                             `--as schema` or `--as sql`",
                            split.size()
                        ),
                    )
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

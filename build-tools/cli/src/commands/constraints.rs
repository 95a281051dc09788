//! `arden constraints`

use std::io::Write;

use arden_automata::{Constraints, Dialect, Form, Risk};

use crate::choice::{self, choice};
use crate::input::Input;
use crate::outcome::{Answer, Failure, Outcome, tell};
use crate::pattern::help_for;
use crate::tuning::note_large_class;

/// Express a rule as length bounds and short patterns, for when a single regex would be long
#[derive(clap::Args)]
#[command(after_help = r#"Examples:
  arden constraints password.dfa --as schema
  arden constraints rules.dfa --name Slug --as sql --column slug
  arden constraints -e 'len(8..=64) & !contains("..")' --as lookahead"#)]
pub(crate) struct ConstraintsArgs {
    /// What to print: a JSON Schema, a PostgreSQL condition, or one regex with lookahead
    #[arg(long = "as", value_name = "FORM", default_value = "schema")]
    #[arg(value_parser = choice(Form::ALL, Form::name))]
    form: Form,

    /// The regex engine to write the patterns for [default: ecmascript, or postgres for sql]
    #[arg(long, value_parser = choice::dialect())]
    dialect: Option<Dialect>,

    #[command(flatten)]
    column: Column,

    /// Write Unicode classes by name, such as \p{L}, if the engine supports the name
    #[arg(long)]
    unicode_names: bool,

    #[command(flatten)]
    input: Input,
}

#[derive(clap::Args)]
pub(crate) struct Column {
    /// The column that a SQL condition tests, without quotes or a table's name [default: VALUE, as
    /// in CREATE DOMAIN]
    #[arg(long, value_name = "NAME", value_parser = clap::builder::NonEmptyStringValueParser::new())]
    column: Option<String>,
}

impl Column {
    /// The name, if it is given and `form` can use it.
    pub(crate) fn name(&self, form: Option<Form>) -> Outcome<Option<&str>> {
        if self.column.is_some() && form != Some(Form::Sql) {
            return Err(Failure::new(
                "`--column` applies only to SQL",
                "add `--as sql`, or remove `--column`",
            ));
        }
        Ok(self.column.as_deref())
    }
}

impl ConstraintsArgs {
    pub(crate) fn run(self, out: &mut dyn Write) -> Outcome {
        let (dialect, column) =
            (dialect_for(self.form, self.dialect)?, self.column.name(Some(self.form))?);
        let mut item = self.input.load_conditions()?;
        item.definition.options.unicode_names |= self.unicode_names;
        let constraints = item.or_report(item.definition.constraints(dialect))?;
        let text = item.or_report(item.definition.write(&constraints, self.form, column))?;
        warn_about_patterns(&constraints, dialect, !item.definition.options.unicode_names);
        writeln!(out, "{text}")?;
        Ok(Answer::Yes)
    }
}

pub(crate) fn dialect_for(form: Form, asked: Option<Dialect>) -> Outcome<Dialect> {
    form.dialect(asked).map_err(|error| Failure::new(&error, help_for(&error)))
}

/// Warns about a pattern that may be slow, and about a pattern that lists a large class in full.
pub(crate) fn warn_about_patterns(
    constraints: &Constraints,
    dialect: Dialect,
    names_are_off: bool,
) {
    constraints.risk().inspect(warn_of_slow_pattern);
    if constraints.patterns().any(|pattern| pattern.proven.has_large_class) {
        note_large_class(dialect, names_are_off);
    }
}

pub(crate) fn warn_of_slow_pattern(risk: &Risk) {
    tell(format_args!("warning: {risk}\nhelp: bound the input's length first"));
}

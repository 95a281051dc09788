//! `arden compare`

use std::io::Write;

use arden_automata::{Error, Method};
use arden_compiler::Diagnostic;

use crate::input::{Input, Item};
use crate::outcome::{Answer, Outcome};
use crate::tuning::{DialectFlag, Tuning};

/// Show every method's regex and its length
///
/// A length is the number of characters in the regex when it is written with plain groups, not
/// counting anchors or escapes.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  arden compare div3.dfa
  arden compare div3.dfa --no-simplify")]
pub(crate) struct CompareArgs {
    #[command(flatten)]
    spelling: DialectFlag,

    #[command(flatten)]
    input: Input,

    #[command(flatten)]
    tuning: Tuning,
}

impl CompareArgs {
    pub(crate) fn run(self, out: &mut dyn Write) -> Outcome {
        let mut item = self.input.load()?;
        self.tuning.apply(&mut item.definition.options);
        writeln!(out, "{:<10} {:>7}  regex", "method", "length")?;
        let (mut any, mut refusal) = (false, None);
        for &method in Method::ALL {
            match self.convert(&item, method)? {
                Ok((length, regex)) => {
                    any = true;
                    writeln!(out, "{:<10} {length:>7}  {regex}", method.name())?;
                }
                Err(error) => {
                    writeln!(out, "{:<10} {:>7}  ({})", method.name(), "-", error.message())?;
                    refusal = Some(error);
                }
            }
            out.flush()?;
        }
        refusal.filter(|_| !any).map_or(Ok(Answer::Yes), |error| Err(item.report(error)))
    }

    /// Converts with one method. If the method fails, the error becomes a row of the table, but a
    /// failed proof ends the command.
    fn convert(&self, item: &Item, method: Method) -> Outcome<Result<(usize, String), Diagnostic>> {
        let definition = &item.definition;
        let conversion = definition.conversion().method(method);
        let row = self.tuning.run(definition, conversion, self.spelling.dialect);
        let row = row.map(|(converted, proven)| (converted.regex.length(), proven.bare));
        match row {
            Err(Error::Unproven { .. }) => item.or_report(row).map(Ok),
            _ => Ok(row.map_err(|error| definition.diagnose(&error))),
        }
    }
}

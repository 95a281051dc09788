//! `arden check`

use std::io::Write;
use std::path::PathBuf;

use arden_compiler::Level;
use arden_compiler::files::{Report, Source};

use crate::input::ReadFlags;
use crate::outcome::{Outcome, tell};
use crate::tuning::warn_of_risk;

/// Check every item, assertion and proof, as a build would
///
/// Exits with 1 if an `assert`, `accepts` or `rejects` does not hold, and with 2 on other errors.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  arden check automata
  arden check slug.dfa password.dfa --deny-warnings")]
pub(crate) struct CheckArgs {
    /// Files, or directories to search at any depth
    #[arg(value_name = "PATH", required_unless_present = "expr")]
    paths: Vec<PathBuf>,

    /// A `lang` expression to check
    #[arg(short, long, allow_hyphen_values = true)]
    expr: Option<String>,

    /// Also exit with 1 if there is a warning
    #[arg(long)]
    deny_warnings: bool,

    #[command(flatten)]
    reading: ReadFlags,
}

impl CheckArgs {
    pub(crate) fn run(self, out: &mut dyn Write) -> Outcome {
        let mut sources = Vec::from_iter(
            self.expr.map(|expr| Ok(Source::expression(expr).with_wording(crate::input::wording))),
        );
        for path in &self.paths {
            match self.reading.find(path) {
                Ok(files) => sources.extend(files.iter().map(|file| self.reading.open_found(file))),
                Err(report) => sources.push(Err(report)),
            }
        }

        let (total, mut broken, mut holds) = (sources.len(), 0, true);
        for source in sources {
            let Ok(source) = source.map_err(tell) else {
                broken += 1;
                continue;
            };
            let output = source.check(self.reading.overrides()).compile();
            if !output.diagnostics.is_empty() {
                tell(format_args!("{}\n", source.render(&output.diagnostics, true)));
            }
            for item in &output.items {
                item.risks()
                    .into_iter()
                    .for_each(|(dialect, risk)| warn_of_risk(risk, &item.definition, dialect));
            }
            match output.worst() {
                Some(Level::Error) => broken += 1,
                Some(level) if level == Level::Refuted || self.deny_warnings => holds = false,
                _ => {
                    let (name, items) = (source.name(), output.items.len());
                    writeln!(
                        out,
                        "{name}: {items} {} proven",
                        if items == 1 { "item" } else { "items" }
                    )?;
                    out.flush()?;
                }
            }
        }
        if broken > 0 {
            return Err(
                Report::error(format_args!("{broken} of {total} could not be checked")).into()
            );
        }
        Ok(holds.into())
    }
}

//! `arden examples`

use std::io::Write;

use crate::input::Input;
use crate::outcome::{Answer, Outcome};

/// List the shortest words that are accepted, or rejected
///
/// Each word is printed as a Rust literal, so that the empty word and control characters are
/// visible. With a named alphabet, a word is printed as a list of events.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  arden examples div3.dfa
  arden examples div3.dfa --rejected -n 3")]
pub(crate) struct ExamplesArgs {
    /// List rejected words over the alphabet instead of accepted words
    #[arg(long)]
    rejected: bool,

    /// The maximum number of words to list
    #[arg(short = 'n', long, value_name = "N", default_value_t = 10, value_parser = clap::value_parser!(u32).range(..=1_000_000))]
    count: u32,

    #[command(flatten)]
    input: Input,
}

impl ExamplesArgs {
    pub(crate) fn run(self, out: &mut dyn Write) -> Outcome {
        let item = self.input.load()?;
        let (accepted, limits) = (item.definition.minimal(), item.definition.options.limits);
        let words = if self.rejected {
            item.or_report(accepted.complement(&item.definition.alphabet, limits))?.examples(limits)
        } else {
            accepted.examples(limits)
        };
        for word in words.take(self.count as usize) {
            writeln!(out, "{}", item.definition.spell(&item.or_report(word)?))?;
        }
        Ok(Answer::Yes)
    }
}

//! `arden completions`

use std::io::Write;

use clap::CommandFactory;
use clap_complete::Shell;

use crate::Cli;
use crate::outcome::{Answer, Outcome};

/// Print a script that completes arden's arguments in a shell
#[derive(clap::Args)]
#[command(after_help = "Examples:
  arden completions bash > ~/.local/share/bash-completion/completions/arden
  arden completions fish > ~/.config/fish/completions/arden.fish")]
pub(crate) struct CompletionsArgs {
    /// The shell to print the script for
    shell: Shell,
}

impl CompletionsArgs {
    pub(crate) fn run(self, out: &mut dyn Write) -> Outcome {
        // The generator panics if its writer fails, so it writes to memory first.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "arden", &mut script);
        out.write_all(&script)?;
        Ok(Answer::Yes)
    }
}

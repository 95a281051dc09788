//! `arden convert`

use std::io::Write;

use arden_automata::Automaton;
use arden_compiler::files::Report;
use arden_formats::Target;

use crate::choice::choice;
use crate::input::Input;
use crate::outcome::{Answer, Failure, Outcome, tell};

/// Write the automaton in another format, or draw it
#[derive(clap::Args)]
#[command(after_help = r#"Examples:
  arden convert homework.jff --to dfa
  arden convert div3.dfa --to svg > div3.svg
  arden convert -e 'ends_with("abb")' --to mermaid"#)]
pub(crate) struct ConvertArgs {
    /// The format to write
    #[arg(long, value_name = "FORMAT", value_parser = choice(Target::ALL, Target::name))]
    to: Target,

    /// Write the minimal DFA instead of the automaton as given
    #[arg(long)]
    minimize: bool,

    #[command(flatten)]
    input: Input,
}

impl ConvertArgs {
    pub(crate) fn run(self, out: &mut dyn Write) -> Outcome {
        let definition = self.input.load()?.definition;
        let mut machine = definition.to_machine();
        if self.minimize {
            machine.automaton = Automaton::from(definition.minimal());
        }
        let text = machine.write(self.to).map_err(|error| match self.to {
            Target::Svg | Target::Tikz => Failure::new(
                error.message,
                "try `--minimize`, or give the output of `--to dot` to Graphviz",
            ),
            _ => Report::error(error).into(),
        })?;
        if let Some(warning) = self.to.warning(&text) {
            tell(format_args!("warning: {warning}"));
        }
        out.write_all(text.as_bytes())?;
        Ok(Answer::Yes)
    }
}

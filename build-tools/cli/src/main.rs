//! The `arden` command.

mod choice;
mod commands;
mod input;
mod outcome;
mod pattern;
mod tuning;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use outcome::{IgnoreBrokenPipe, Outcome};

/// Turns automata into short regexes, and proves that they are equivalent.
#[derive(Parser)]
#[command(name = "arden", version, max_term_width = 100, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const AFTER_HELP: &str = r#"Examples:
  arden regex div3.dfa
  arden regex -e 'regex("[a-z]+") & !contains("admin")'
  arden translate '^(?!-)[a-z-]+$' --from ecmascript --to re2
  arden match div3.dfa 110 111
  arden check automata

Exit status: 0 for yes or done, 1 for no, 2 for bad input or a limit."#;

#[derive(Subcommand)]
enum Command {
    Regex(commands::regex::RegexArgs),
    Constraints(commands::constraints::ConstraintsArgs),
    Translate(commands::translate::TranslateArgs),
    Match(commands::matching::MatchArgs),
    Equiv(commands::equiv::EquivArgs),
    Check(commands::check::CheckArgs),
    Generate(commands::generate::GenerateArgs),
    Convert(commands::convert::ConvertArgs),
    Examples(commands::examples::ExamplesArgs),
    Compare(commands::compare::CompareArgs),
    Explain(commands::explain::ExplainArgs),
    Studio(commands::studio::StudioArgs),
    Completions(commands::completions::CompletionsArgs),
}

impl Command {
    fn run(self, out: &mut dyn Write) -> Outcome {
        match self {
            Self::Regex(args) => args.run(out),
            Self::Constraints(args) => args.run(out),
            Self::Translate(args) => args.run(out),
            Self::Match(args) => args.run(out),
            Self::Equiv(args) => args.run(&mut IgnoreBrokenPipe(out)),
            Self::Check(args) => args.run(&mut IgnoreBrokenPipe(out)),
            Self::Generate(args) => args.run(&mut IgnoreBrokenPipe(out)),
            Self::Convert(args) => args.run(out),
            Self::Examples(args) => args.run(out),
            Self::Compare(args) => args.run(out),
            Self::Explain(args) => args.run(out),
            Self::Studio(args) => args.run(out),
            Self::Completions(args) => args.run(out),
        }
    }
}

fn main() -> ExitCode {
    arden_compiler::files::on_large_stack(run)
}

fn run() -> ExitCode {
    let command = Cli::parse().command;
    let mut out = io::BufWriter::new(io::stdout().lock());
    let outcome = command.run(&mut out);
    let flushed = IgnoreBrokenPipe(&mut out).flush();
    outcome::exit(outcome.and_then(|answer| Ok(flushed.map(|()| answer)?)))
}

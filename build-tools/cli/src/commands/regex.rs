//! `arden regex`

use std::io::Write;

use crate::input::Input;
use crate::outcome::{Answer, Outcome};
use crate::tuning::{DialectFlag, Plan, note_large_class};

/// Convert to a regex, prove it equivalent, and print it
#[derive(clap::Args)]
#[command(after_help = r#"Examples:
  arden regex div3.dfa
  arden regex rules.dfa --name Slug --effort max
  arden regex div3.dfa --order r2,r1 --no-simplify
  arden regex -e '!contains("ab")' --bare"#)]
pub(crate) struct RegexArgs {
    /// Leave out the anchors
    #[arg(long)]
    bare: bool,

    #[command(flatten)]
    spelling: DialectFlag,

    #[command(flatten)]
    input: Input,

    #[command(flatten)]
    plan: Plan,
}

impl RegexArgs {
    pub(crate) fn run(self, out: &mut dyn Write) -> Outcome {
        let mut item = self.input.load()?;
        let (_, proven) = self.plan.convert(&mut item, self.spelling.dialect, false)?;
        if proven.has_large_class {
            note_large_class(self.spelling.dialect, !item.definition.options.unicode_names);
        }
        writeln!(out, "{}", if self.bare { proven.bare } else { proven.anchored })?;
        Ok(Answer::Yes)
    }
}

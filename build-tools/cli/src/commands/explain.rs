//! `arden explain`

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anstream::{AutoStream, ColorChoice};
use arden_compiler::files;
use arden_explain::Terminal;

use crate::input::Input;
use crate::outcome::{Answer, Failure, Outcome};
use crate::tuning::{DialectFlag, Plan};

/// Show the conversion, step by step
///
/// `--dialect` applies to the final regex. With `--dialect textbook`, the steps also use that
/// notation.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  arden explain div3.dfa --method weight
  arden explain div3.dfa --order r2,r1 --no-simplify
  arden explain div3.dfa --method arden --dialect textbook --html div3.html")]
pub(crate) struct ExplainArgs {
    /// Write an HTML slide show with diagrams to this file instead, or to standard output with `-`
    #[arg(long, value_name = "OUT")]
    html: Option<PathBuf>,

    #[command(flatten)]
    spelling: DialectFlag,

    #[command(flatten)]
    input: Input,

    #[command(flatten)]
    plan: Plan,
}

impl ExplainArgs {
    pub(crate) fn run(self, out: &mut dyn Write) -> Outcome {
        let real = |path: &Option<PathBuf>| path.as_ref()?.canonicalize().ok();
        if real(&self.html).is_some_and(|page| Some(page) == real(&self.input.file)) {
            return Err(Failure::new(
                "`--html` names the input file",
                "give the page another name",
            ));
        }
        let mut item = self.input.load()?;
        let dialect = self.spelling.dialect;
        let (converted, proven) = self.plan.convert(&mut item, dialect, true)?;
        let definition = &item.definition;
        let pages = arden_explain::pages(definition, &converted, dialect, proven);

        let (name, method) = (definition.name(), arden_explain::summary(definition.options.method));
        match self.html.map(|path| (path, arden_explain::document(name, method, &pages))) {
            Some((path, page)) if path == Path::new("-") => out.write_all(page.as_bytes())?,
            Some((path, page)) => _ = files::write_if_changed(&path, &page)?,
            None => {
                let has_color = AutoStream::choice(&io::stdout()) != ColorChoice::Never;
                Terminal { out, has_color }.write(&format!("{name}, by {method}"), &pages)?;
            }
        }
        Ok(Answer::Yes)
    }
}

//! `arden studio`

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use arden_compiler::files::Report;
use arden_studio::{Document, Server};

use crate::input::{ReadFlags, is_stdin};
use crate::outcome::{Failure, Outcome, tell};

/// A browser stores drafts per address, so the studio uses the same port whenever it can.
const USUAL_PORT: u16 = 7343;

/// Draw automata and watch them convert, in a browser
///
/// The server accepts connections from this machine only, and never writes to FILE.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  arden studio div3.dfa
  arden studio --port 8080")]
pub(crate) struct StudioArgs {
    /// A file to start from, in any format that arden reads, or `-` for standard input
    file: Option<PathBuf>,

    /// The port to listen on, or 0 for any free port [default: 7343, or any free port if that is
    /// taken]
    #[arg(long, value_name = "N")]
    port: Option<u16>,

    #[command(flatten)]
    reading: ReadFlags,
}

impl StudioArgs {
    pub(crate) fn run(self, out: &mut dyn Write) -> Outcome {
        let limits = self.reading.overrides();
        if let Some(answered) = arden_studio::work(limits, out) {
            return Ok(answered?.into());
        }
        let first = self.file.as_deref().map(|path| self.read(path)).transpose()?;
        let port = self.port.unwrap_or(USUAL_PORT);
        let server = Server::bind(port, limits).or_else(|error| match error.kind() {
            io::ErrorKind::AddrInUse if self.port.is_none() => Server::bind(0, limits),
            _ => Err(error),
        });
        let server = server.map_err(|error| {
            let help = "choose another port with `--port`, or any free port with `--port 0`";
            Failure::new(format_args!("cannot listen on port {port}: {error}"), help)
        })?;
        writeln!(out, "{}", server.url())?;
        out.flush()?;
        tell("The studio is at this address. Ctrl+C stops it.");

        // A reload shows what an editor has saved since. A pipe can be read only once.
        let file = self.file.as_deref().filter(|path| !is_stdin(path) && path.is_file());
        server.serve(&|| file.and_then(|path| self.read(path).map_err(tell).ok()).or(first.clone()))
    }

    fn read(&self, path: &Path) -> Result<Document, Report> {
        let source = self.reading.open(path)?;
        Document::new(&source, self.reading.overrides())
            .map_err(|diagnostics| Report(source.render(&diagnostics, false)))
    }
}

//! Running the command in a folder of its own.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub(crate) const DIV3: &str = "pub dfa Div3 {
    alphabet '0' | '1';
    start r0;
    accept r0;
    r0 { '0' => r0, '1' => r1 }
    r1 { '0' => r2, '1' => r0 }
    r2 { '0' => r1, '1' => r2 }
}
";

/// A temporary folder, in which the command runs. It starts with `div3.dfa`.
pub(crate) struct Folder(tempfile::TempDir);

#[derive(Debug)]
pub(crate) struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

/// Runs the command in a fresh [`Folder`].
pub(crate) fn arden(args: &[&str]) -> Run {
    Folder::new().run(args)
}

impl Folder {
    pub(crate) fn new() -> Self {
        Self(tempfile::tempdir().unwrap()).with("div3.dfa", DIV3)
    }

    pub(crate) fn with(self, name: &str, contents: impl AsRef<[u8]>) -> Self {
        let path = self.path(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, contents).unwrap();
        self
    }

    pub(crate) fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_arden"));
        command.args(args).current_dir(self.0.path()).env("NO_COLOR", "1");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub(crate) fn run(&self, args: &[&str]) -> Run {
        self.feed(args, b"")
    }

    /// Runs the command with `input` on its standard input.
    pub(crate) fn feed(&self, args: &[&str], input: &[u8]) -> Run {
        let mut child = self.command(args).spawn().unwrap();
        let mut stdin = child.stdin.take().unwrap();
        let output = std::thread::scope(|scope| {
            // The command may well end without reading it all.
            scope.spawn(move || stdin.write_all(input).ok());
            child.wait_with_output().unwrap()
        });
        let [stdout, stderr] = [output.stdout, output.stderr]
            .map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        let code = output.status.code().unwrap_or_else(|| panic!("a signal ended it: {stderr}"));
        Run { code, stdout, stderr }
    }
}

impl Run {
    /// Standard output, after exit 0 with nothing on standard error.
    #[track_caller]
    pub(crate) fn ok(self) -> String {
        assert!(self.code == 0 && self.stderr.is_empty(), "{self:#?}");
        self.stdout
    }

    /// Standard output, after exit 1.
    #[track_caller]
    pub(crate) fn no(self) -> String {
        assert_eq!(self.code, 1, "{self:#?}");
        self.stdout
    }

    /// Standard error, after exit 2 with nothing on standard output.
    #[track_caller]
    pub(crate) fn error(self) -> String {
        assert!(self.code == 2 && self.stdout.is_empty(), "{self:#?}");
        self.stderr
    }

    /// Asserts exit 2, with each of `parts` in the message.
    #[track_caller]
    pub(crate) fn fails_with(self, parts: &[&str]) {
        let message = self.error();
        for part in parts {
            assert!(message.contains(part), "{part:?} is not in:\n{message}");
        }
    }
}

//! The directory of outputs: what differs in it, and bringing it up to date.

use std::collections::BTreeMap;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use arden_compiler::files::Report;

use super::OutputLang;
use crate::outcome::{Failure, Outcome};

/// A report shows this many characters of a line.
const SHOWN: usize = 100;

pub(super) struct Folder<'a> {
    pub root: &'a Path,
    pub lang: OutputLang,
}

/// A file that is not as it should be.
pub(super) struct Change<'a> {
    pub path: PathBuf,
    old: Option<String>,
    new: &'a str,
    /// Whether the file exists and was not written by `arden generate`.
    is_handwritten: bool,
}

impl Folder<'_> {
    /// `outputs` has each file's text, by its path in the folder.
    pub(super) fn changes<'a>(
        &self,
        outputs: &'a BTreeMap<&str, String>,
    ) -> Result<Vec<Change<'a>>, Report> {
        let mut changes = Vec::new();
        for (file, new) in outputs {
            let path = self.root.join(file);
            let old = read(&path)?;
            if old.as_ref() != Some(new) {
                let is_handwritten = old
                    .as_ref()
                    .is_some_and(|old| !old.trim().is_empty() && !self.is_generated(old));
                changes.push(Change { path, old, new, is_handwritten });
            }
        }
        Ok(changes)
    }

    /// The generated files that are not among `outputs`.
    pub(super) fn leftovers(
        &self,
        outputs: &BTreeMap<&str, String>,
    ) -> Result<Vec<PathBuf>, Report> {
        if !self.root.exists() {
            return Ok(Vec::new());
        }
        // By real path, since a file system may ignore case.
        let real = |path: &Path| path.canonicalize().ok();
        let wanted: Vec<_> = outputs.keys().map(|file| real(&self.root.join(file))).collect();
        let mut leftovers = Vec::new();
        let entries = walkdir::WalkDir::new(self.root).sort_by_file_name().into_iter();
        for entry in entries.filter_entry(|entry| {
            entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
        }) {
            let entry = entry.map_err(Report::error)?;
            let path = entry.path();
            if entry.file_type().is_file()
                && path.extension().is_some_and(|extension| extension == self.lang.extension())
                && !wanted.contains(&real(path))
                && read(path)?.is_some_and(|text| self.is_generated(&text))
            {
                leftovers.push(entry.into_path());
            }
        }
        Ok(leftovers)
    }

    fn is_generated(&self, text: &str) -> bool {
        // Not only the first line: a merge conflict or a licence may have come before it.
        text.lines().take(30).any(|line| line.trim_start().starts_with(self.lang.mark()))
    }
}

/// The file's text if it exists, without the byte-order mark and CRLF line ends that Windows tools
/// may add.
fn read(path: &Path) -> Result<Option<String>, Report> {
    match fs::read(path) {
        Ok(bytes) => {
            let text = String::from_utf8_lossy(&bytes);
            Ok(Some(text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n")))
        }
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(error) => Err(Report::io("read", path, &error)),
    }
}

/// Writes each file under a temporary name, and renames them only once all are complete.
pub(super) fn write(changes: &[Change<'_>]) -> Outcome<()> {
    if let Some(change) = changes.iter().find(|change| change.is_handwritten) {
        return Err(Failure::new(
            format_args!("{} was not written by `arden generate`", change.path.display()),
            "remove it if it may be replaced, or choose another `--out`",
        ));
    }
    let draft =
        |change: &Change<'_>| change.path.with_extension(format!("{}.tmp", std::process::id()));
    let each = |step: &dyn Fn(&Change<'_>) -> std::io::Result<()>| {
        changes.iter().try_for_each(|change| {
            step(change).map_err(|error| Report::io("write", &change.path, &error))
        })
    };
    let written = each(&|change| change.path.parent().map_or(Ok(()), fs::create_dir_all))
        .and_then(|()| each(&|change| fs::write(draft(change), change.new)))
        .and_then(|()| each(&|change| fs::rename(draft(change), &change.path)));
    if written.is_err() {
        changes.iter().for_each(|change| _ = fs::remove_file(draft(change)));
    }
    Ok(written?)
}

impl Change<'_> {
    /// What is stale, with the first line that differs.
    pub(super) fn describe(&self) -> String {
        let path = self.path.display();
        let Some(old) = &self.old else { return format!("{path}: is missing\n") };
        let same: String =
            old.chars().zip(self.new.chars()).map_while(|(a, b)| (a == b).then_some(a)).collect();
        let line = &same[same.rfind('\n').map_or(0, |at| at + 1)..];
        // A regex or a table can be long, so the excerpt starts near the difference.
        let skipped = line.char_indices().rev().nth(SHOWN / 2).map_or(0, |(at, _)| at);
        let excerpt = |text: &str| {
            let rest = text[same.len() - line.len() + skipped..].lines().next().unwrap_or_default();
            let shown: String = rest.trim_start().chars().take(SHOWN).collect();
            let dots = |cut: bool| if cut { "…" } else { "" };
            format!("{}{shown}{}", dots(skipped > 0), dots(shown.len() < rest.trim_start().len()))
        };
        let number = same.matches('\n').count() + 1;
        format!("{path}:{number}: is stale\n  - {}\n  + {}\n", excerpt(old), excerpt(self.new))
    }
}

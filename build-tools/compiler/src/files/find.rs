//! Finding the automata under a path.

use std::path::{Path, PathBuf};

use super::{Format, Import, Report, Source};

/// A file to compile.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Found {
    /// Its path below the directory searched, with `/` and without the extension.
    pub name: String,
    /// Where it is.
    pub path: PathBuf,
    /// Whether it was found by searching a directory, rather than named directly.
    pub by_search: bool,
}

impl Found {
    /// Reads it. For a whole directory, `import` supplies only what a file does not say itself.
    pub fn open(&self, import: &Import) -> Result<Source, Report> {
        let are_defaults = import.are_defaults || self.by_search;
        Source::open(&self.path, &Import { are_defaults, ..import.clone() })
    }
}

/// The file `path` itself, or the automata at any depth in that directory, sorted.
///
/// Hidden entries are passed over: editors leave lock files and backups under such names.
pub fn find(path: &Path, import: &Import) -> Result<Vec<Found>, Report> {
    let stem = |path: &Path| path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    if !path.metadata().map_err(|error| Report::io("read", path, &error))?.is_dir() {
        return Ok(vec![Found { name: stem(path), path: path.to_owned(), by_search: false }]);
    }
    let mut found = Vec::new();
    let entries = walkdir::WalkDir::new(path).follow_links(true).into_iter();
    let visible = |entry: &walkdir::DirEntry| {
        entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    for entry in entries.filter_entry(visible) {
        let entry = match entry {
            Ok(entry) => entry,
            Err(error)
                if error.path().is_some_and(|path| {
                    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
                }) =>
            {
                continue;
            }
            Err(error) => return Err(Report::error(error)),
        };
        if entry.file_type().is_file() && is_wanted(entry.path(), import) {
            let folders =
                entry.path().strip_prefix(path).ok().and_then(Path::parent).into_iter().flatten();
            let folders = folders.map(|folder| format!("{}/", folder.to_string_lossy()));
            found.push(Found {
                name: folders.chain([stem(entry.path())]).collect(),
                path: entry.into_path(),
                by_search: true,
            });
        }
    }
    found.sort();
    Ok(found)
}

/// Whether a search takes the file at `path`.
///
/// With a format named, it takes just the files of that format. Otherwise it takes `.dfa` and `.jff`
/// files, and those graphs and tables that are marked as automata: most are about something else.
/// JSON and Mermaid must be asked for, and a Markdown file must then have a diagram of an automaton.
fn is_wanted(path: &Path, import: &Import) -> bool {
    let is_automaton = |format: Format| {
        Source::open(path, import).is_ok_and(|source| format.is_automaton(source.text()))
    };
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    match (Format::of_path(path), import.format) {
        (None, Some(Format::Mermaid)) if extension == "md" || extension == "markdown" => {
            is_automaton(Format::Mermaid)
        }
        (None, _) | (Some(Format::Json | Format::Mermaid), None) => false,
        (Some(own), Some(named)) => own == named,
        (Some(Format::Dfa | Format::Jflap), None) => true,
        (Some(own), None) => is_automaton(own),
    }
}

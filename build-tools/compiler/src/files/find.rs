//! Finding the automata under a path.

use std::path::{Path, PathBuf};

use super::Report;

/// A file to compile.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Found {
    /// Its path below the directory searched, with `/` and without the extension.
    pub name: String,
    /// Where it is.
    pub path: PathBuf,
}

/// The file `path` itself, or the `.dfa` files at any depth in that directory, sorted.
///
/// Hidden entries are passed over: editors leave lock files and backups under such names.
pub fn find(path: &Path) -> Result<Vec<Found>, Report> {
    let stem = |path: &Path| path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    if !path.metadata().map_err(|error| Report::io("read", path, &error))?.is_dir() {
        return Ok(vec![Found { name: stem(path), path: path.to_owned() }]);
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
        let is_automaton =
            entry.path().extension().is_some_and(|extension| extension.eq_ignore_ascii_case("dfa"));
        if is_automaton && entry.file_type().is_file() {
            let folders =
                entry.path().strip_prefix(path).ok().and_then(Path::parent).into_iter().flatten();
            let folders = folders.map(|folder| format!("{}/", folder.to_string_lossy()));
            found.push(Found {
                name: folders.chain([stem(entry.path())]).collect(),
                path: entry.into_path(),
            });
        }
    }
    found.sort();
    Ok(found)
}

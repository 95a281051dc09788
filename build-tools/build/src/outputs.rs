//! The generated files of one build.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use arden_compiler::files::{Found, Report, write_if_changed};

/// The file that lists each generated file's name and source, separated by a tab.
const INDEX: &str = "sources.tsv";

pub(crate) struct Outputs {
    dir: PathBuf,
    /// The source's path and the Rust text of each file, by name.
    files: BTreeMap<String, (PathBuf, String)>,
    /// Likewise for names that include the extension. An entry of `files` with the same name takes
    /// precedence.
    aliases: BTreeMap<String, (PathBuf, String)>,
}

impl Outputs {
    pub(crate) fn new(dir: PathBuf) -> Self {
        Self { dir, files: BTreeMap::new(), aliases: BTreeMap::new() }
    }

    /// Adds the file, and an alias that includes it under its name with the extension.
    pub(crate) fn add(&mut self, found: Found, rust: String) -> Result<(), Report> {
        if let Some((stem, extension)) = found.path.file_stem().zip(found.path.extension()) {
            let alias = format!("::core::include!({:?});\n", format!("{}.rs", stem.display()));
            let name = format!("{}.{}", found.name, extension.display());
            self.aliases.insert(name, (found.path.clone(), alias));
        }
        match self.files.insert(found.name.clone(), (found.path.clone(), rust)) {
            Some((other, _)) if other != found.path => Err(Report::error(format_args!(
                "{} and {} would both be `include_dfa!({:?})`: rename one of them",
                other.display(),
                found.path.display(),
                found.name,
            ))),
            _ => Ok(()),
        }
    }

    /// Writes the files, and removes those whose source is gone, so that including one fails.
    ///
    /// Other outputs stay: a build script may run several builders.
    pub(crate) fn write(mut self) -> Result<(), Report> {
        self.aliases
            .into_iter()
            .for_each(|(name, alias)| _ = self.files.entry(name).or_insert(alias));
        let path_of = |name: &str| self.dir.join(format!("{name}.rs"));
        let old_index = fs::read_to_string(self.dir.join(INDEX)).unwrap_or_default();
        let mut index = BTreeMap::new();
        for (name, source) in old_index.lines().filter_map(|line| line.split_once('\t')) {
            if Path::new(source).exists() {
                index.insert(name, source.to_owned());
            } else if !self.files.contains_key(name) && path_of(name).exists() {
                fs::remove_file(path_of(name))
                    .map_err(|error| Report::io("remove", &path_of(name), &error))?;
            }
        }
        for (name, (source, rust)) in &self.files {
            write_if_changed(&path_of(name), rust)?;
            index.insert(name, source.display().to_string());
        }
        let index: String =
            index.iter().map(|(name, source)| format!("{name}\t{source}\n")).collect();
        write_if_changed(&self.dir.join(INDEX), &index).map(drop)
    }
}

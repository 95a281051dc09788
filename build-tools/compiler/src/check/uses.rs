//! `use "common.dfa";`: reading and checking the files whose items an input uses.

use std::collections::HashMap;
use std::io::{ErrorKind, Read};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use super::scope::Export;
use super::{Place, check_items};
use crate::Overrides;
use crate::diagnostic::{Diagnostic, Diagnostics, UsedFile};
use crate::syntax::{self, MAX_FILE_SIZE, Text};

/// The longest chain of files that use each other.
const MAX_DEPTH: usize = 50;

/// The files of one input, at any depth.
#[derive(Default)]
pub(super) struct Uses {
    /// By canonical path. Each is checked, and its errors are reported, only once.
    exports: HashMap<PathBuf, Rc<[Export]>>,
    /// The canonical paths of the files that are being checked, outermost first.
    open: Vec<PathBuf>,
    /// How many of them a `use` named.
    depth: usize,
    /// Every file that was read. A build depends on them.
    pub read: Vec<PathBuf>,
}

impl Uses {
    pub(super) fn starting_at(place: &Place) -> Self {
        let own = if let Place::File(path) = place { path.canonicalize().ok() } else { None };
        Self { open: own.into_iter().collect(), ..Self::default() }
    }

    pub(super) fn is_inside_use(&self) -> bool {
        self.depth > 0
    }

    /// The items of the file that `name` names from `place`. Errors in that file are reported.
    pub(super) fn load(
        &mut self,
        name: &Text,
        place: &Place,
        overrides: Overrides,
        diagnostics: &mut Diagnostics,
    ) -> Result<Rc<[Export]>, Diagnostic> {
        let error = |message: String| Diagnostic::error(name.span, message);
        let (folder, start) = match place {
            Place::File(path) => (path.parent().unwrap_or(Path::new("")), "this file's folder"),
            Place::Crate(root) => (root.as_path(), "the crate's root"),
            Place::Alone => {
                let message = "the studio reads only the file that it was given, and so cannot \
                    use another file";
                return Err(
                    error(message.to_owned()).help("copy the items that you need into this text")
                );
            }
        };
        let path = folder.join(name.value());
        let unreadable = |why: std::io::Error| {
            let help = match why.kind() {
                ErrorKind::NotFound => Some(format!("the path is relative to {start}")),
                ErrorKind::InvalidData => Some("save it as UTF-8".to_owned()),
                _ => None,
            };
            error(format!("cannot read {}: {why}", path.display())).maybe_help(help)
        };
        let canonical = path.canonicalize().map_err(unreadable)?;
        if path.extension().is_none_or(|extension| !extension.eq_ignore_ascii_case("dfa"))
            || !canonical.is_file()
        {
            let help = "`arden convert FILE --to dfa` converts a file from another format";
            return Err(error(format!("{} is not a `.dfa` file", path.display())).help(help));
        }
        if let Some(exports) = self.exports.get(&canonical) {
            return Ok(exports.clone());
        }
        if let Some(first) = self.open.iter().position(|open| *open == canonical) {
            let cycle =
                self.open[first..].iter().chain([&canonical]).filter_map(|path| path.file_name());
            let cycle: Vec<_> = cycle.map(|name| name.to_string_lossy()).collect();
            let message = format!("these files use each other in a cycle: {}", cycle.join(" -> "));
            return Err(error(message).help("move what they share into a file of its own"));
        }
        if self.depth >= MAX_DEPTH {
            return Err(error(format!("files use each other more than {MAX_DEPTH} levels deep"))
                .help("merge some of them"));
        }

        let text = read(&canonical).map_err(unreadable)?;
        self.read.push(canonical.clone());
        self.open.push(canonical.clone());
        self.depth += 1;
        let exports = self.check(Arc::new(UsedFile { path, text }), name, overrides, diagnostics);
        self.depth -= 1;
        self.open.pop();
        self.exports.insert(canonical, exports.clone());
        Ok(exports)
    }

    fn check(
        &mut self,
        file: Arc<UsedFile>,
        name: &Text,
        overrides: Overrides,
        diagnostics: &mut Diagnostics,
    ) -> Rc<[Export]> {
        let mut own = Diagnostics::default();
        let items =
            own.ok_or_push(syntax::lex(&file.text)).map(|tokens| syntax::items(tokens, &mut own));
        let place = Place::File(file.path.clone());
        let (module, mut exports) =
            check_items(items.unwrap_or_default(), own, overrides, &place, self);
        // Nothing that is kept may point into the file's own tokens.
        let from_here = |diagnostic: Diagnostic| diagnostic.in_used_file(&file, name.span);
        module
            .diagnostics
            .into_iter()
            .for_each(|diagnostic| diagnostics.push(from_here(diagnostic)));
        for named in exports.iter_mut().filter_map(|export| export.named.as_mut()) {
            if let Err(error) = &mut named.rule.whole {
                *error = from_here(error.clone());
            }
        }
        exports.into()
    }
}

fn read(path: &Path) -> std::io::Result<String> {
    let mut text = String::new();
    std::fs::File::open(path)?.take(MAX_FILE_SIZE + 1).read_to_string(&mut text)?;
    if text.len() as u64 > MAX_FILE_SIZE {
        return Err(std::io::Error::other(format!(
            "it is larger than {} MiB",
            MAX_FILE_SIZE >> 20
        )));
    }
    // As in a file that is read directly. Otherwise a comment would run on past a lone CR.
    let line_end = if text.contains('\n') { "\r\n" } else { "\r" };
    Ok(text.trim_start_matches('\u{FEFF}').replace(line_end, "\n"))
}

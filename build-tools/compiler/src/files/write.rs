//! Writing output without leaving half a file.

use std::fs;
use std::path::Path;

use super::Report;

/// Replaces the file at `path` in one step, unless it has these contents already.
///
/// Returns whether it wrote. An untouched file keeps its time, and so causes no rebuild.
pub fn write_if_changed(path: &Path, contents: &str) -> Result<bool, Report> {
    if fs::read(path).is_ok_and(|old| old == contents.as_bytes()) {
        return Ok(false);
    }
    let draft = path.with_extension(format!("{}.tmp", std::process::id()));
    let written = (path.parent().map_or(Ok(()), fs::create_dir_all))
        .and_then(|()| fs::write(&draft, contents))
        .and_then(|()| fs::rename(&draft, path));
    written.map(|()| true).map_err(|error| {
        let _ = fs::remove_file(&draft);
        Report::io("write", path, &error)
    })
}

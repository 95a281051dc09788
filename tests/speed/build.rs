//! Writes a call of `dfa!` for each line of `formats.txt`, or of the file that `PATTERNS` names.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    let path = env::var("PATTERNS").unwrap_or_else(|_| "formats.txt".into());
    println!("cargo::rerun-if-env-changed=PATTERNS");
    println!("cargo::rerun-if-changed={path}");
    let text = fs::read_to_string(&path).map_err(|error| {
        format!("cannot read `{path}`: {error}. Give `PATTERNS` an absolute path")
    })?;
    let item =
        |pattern| format!("({pattern:?}, generated!(lang Subject = regex({pattern:?});)),\n");
    let items: String = text.lines().filter(|line| !line.is_empty()).map(item).collect();
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("formats.rs"), format!("[{items}]"))?)
}

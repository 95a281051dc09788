//! Sends the corpus through the build helper, and writes it out again as calls of the macro.
//!
//! `manual/` has the files that the examples in the docs include.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    arden_build::Builder::new().dir("corpus").dir("manual").compile()?;

    let mut paths = Vec::new();
    for entry in fs::read_dir("corpus")? {
        paths.push(entry?.path());
    }
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "dfa"));
    paths.sort();

    let mut code = String::from("corpus! {\n");
    for path in paths {
        let (case, text) = (path.file_stem().unwrap_or_default(), fs::read_to_string(&path)?);
        let item = text.split_whitespace().nth(2).ok_or("a case starts with `pub dfa Name`")?;
        code += &format!("{case:?} {item} {{ {text} }}\n");
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("corpus.rs"), code + "}\n")?)
}

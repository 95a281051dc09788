//! The little shell syntax that the manual uses, so that the test needs no shell.
//!
//! It reads quotes, comments, `> FILE` and `"$(jq -r .KEY FILE)"`. Anything else that a shell would
//! treat specially is an error.

use crate::harness::Folder;

pub(super) struct CommandLine {
    pub words: Vec<String>,
    /// The file that receives standard output.
    pub redirect: Option<String>,
}

pub(super) fn parse(command: &str, folder: &Folder) -> Result<CommandLine, String> {
    let mut line = CommandLine { words: Vec::new(), redirect: None };
    let mut rest = command.trim_start();
    while !rest.is_empty() && !rest.starts_with('#') {
        if let Some(after) = rest.strip_prefix("> ") {
            rest = after;
            line.redirect = Some(word(&mut rest, folder)?);
        } else {
            line.words.push(word(&mut rest, folder)?);
        }
        rest = rest.trim_start();
    }
    Ok(line)
}

/// Takes one word from the front of `rest`.
fn word(rest: &mut &str, folder: &Folder) -> Result<String, String> {
    let mut word = String::new();
    while let Some(next) = rest.chars().next().filter(|next| !next.is_whitespace()) {
        *rest = &rest[next.len_utf8()..];
        match next {
            '\'' | '"' => {
                let (quoted, after) = rest.split_once(next).ok_or("a quote is not closed")?;
                *rest = after;
                if next == '"' && quoted.contains(['$', '`', '\\', '!']) {
                    word += &jq(quoted, folder).ok_or(format!("cannot expand \"{quoted}\""))?;
                } else {
                    word += quoted;
                }
            }
            _ if next.is_alphanumeric() || "+,-./:=_~".contains(next) => word.push(next),
            _ => return Err(format!("the test does not know what a shell does with `{next}`")),
        }
    }
    Ok(word)
}

/// Evaluates `$(jq -r .KEY.KEY FILE)`.
fn jq(substitution: &str, folder: &Folder) -> Option<String> {
    let (keys, file) = substitution.strip_prefix("$(jq -r ")?.strip_suffix(')')?.split_once(' ')?;
    let json: serde_json::Value =
        serde_json::from_slice(&std::fs::read(folder.path(file)).ok()?).ok()?;
    Some(json.pointer(&keys.replace('.', "/"))?.as_str()?.to_owned())
}

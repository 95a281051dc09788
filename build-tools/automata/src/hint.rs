//! Suggestions for errors that the user can resolve by changing a setting.
//!
//! A setting is a flag in the command, a method in the build helper and a field in the studio. So
//! the libraries only say which setting is needed, and each front end gives it its own name. The
//! types are in this crate because both the compiler and the importers depend on it.

/// Something that a user can set from outside the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    /// The format of a file.
    Format,
    /// How to read the labels of an imported file.
    Labels,
    /// The sign that an imported file uses for ε.
    Epsilon,
    /// The start states of an imported file.
    Start,
    /// The accepting states of an imported file.
    Accept,
    /// The name of the item, which chooses among the diagrams of a document.
    Name,
    /// The code page of a file.
    Encoding,
    /// The limit on states.
    MaxStates,
    /// The limit on the length of a regex.
    MaxRegexLen,
}

/// A setting that would resolve an error, and the values that it could have.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hint {
    /// What to set.
    pub setting: Setting,
    /// What setting it does, as an instruction: "name the start".
    pub action: &'static str,
    /// The label or the state that is in question, if there is one.
    pub subject: Option<String>,
    /// The possible values, if they can be listed: the readings of a label, or a file's states.
    pub values: Vec<HintValue>,
}

/// A value that a [`Setting`] could have.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HintValue {
    /// The value itself, such as `list` or `q0`.
    pub name: String,
    /// What the hint's subject would then mean, in plain words.
    pub meaning: Option<String>,
}

impl Hint {
    /// Creates a hint with no subject and no values.
    pub fn new(setting: Setting, action: &'static str) -> Self {
        Self { setting, action, subject: None, values: Vec::new() }
    }

    /// Formats the hint. `spelling` is how the user writes the setting in this front end. Each
    /// value that has a meaning follows on a line of its own.
    pub fn to_text(&self, spelling: &str) -> String {
        let line =
            |value: &HintValue| Some(format!("\n  {:<9} {}", value.name, value.meaning.as_ref()?));
        let lines: String = self.values.iter().filter_map(line).collect();
        let colon = if lines.is_empty() { "" } else { ":" };
        format!("{} with `{spelling}`{colon}{lines}", self.action)
    }
}

/// Formats the hint without a front end, using the setting's name in [`Setting`].
impl std::fmt::Display for Hint {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.to_text(&format!("{:?}", self.setting)))
    }
}

//! The engines that a regex can be spelled for.

/// A regex syntax.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// The `regex` crate, or `regex::bytes` for an automaton over bytes.
    #[default]
    Rust,
}

impl Dialect {
    /// Every dialect.
    pub const ALL: &'static [Self] = &[Self::Rust];

    /// Its name in options and flags.
    pub fn name(self) -> &'static str {
        match self {
            Self::Rust => "rust",
        }
    }
}

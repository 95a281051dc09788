//! The subcommands, each with its arguments and a `run`.

pub(crate) mod check;
pub(crate) mod compare;
pub(crate) mod completions;
pub(crate) mod constraints;
pub(crate) mod convert;
pub(crate) mod equiv;
pub(crate) mod examples;
pub(crate) mod explain;
pub(crate) mod generate;
pub(crate) mod matching;
pub(crate) mod regex;
pub(crate) mod studio;
pub(crate) mod translate;

//! Helpers that have nothing to do with any one stage.

pub(crate) mod by_name;
pub(crate) mod sorted;
#[cfg(test)]
pub(crate) mod testing;

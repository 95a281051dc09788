//! The conditions that a rejected input is tested against, to say which one it failed.

use super::{Lengths, Rule};
use crate::kernels;
use crate::tables::Tables;

/// One condition of a [`Rule`], with an optional message for input that fails it.
#[derive(Debug)]
pub struct Reason {
    test: Test,
    message: Option<&'static str>,
}

#[derive(Debug)]
enum Test {
    Length(Lengths),
    Automaton(&'static Tables),
    WholeRule,
}

impl Reason {
    /// Creates the condition that the length of the input is within `lengths`.
    #[must_use]
    pub const fn length(lengths: Lengths, message: Option<&'static str>) -> Self {
        Self { test: Test::Length(lengths), message }
    }

    /// Creates the condition that `tables` accept the input.
    #[must_use]
    pub const fn automaton(tables: &'static Tables, message: Option<&'static str>) -> Self {
        Self { test: Test::Automaton(tables), message }
    }

    /// Creates a condition with the same language as the whole rule, which all rejected input
    /// fails.
    #[must_use]
    pub const fn whole_rule(message: Option<&'static str>) -> Self {
        Self { test: Test::WholeRule, message }
    }
}

impl Rule {
    /// The first condition that the rejected `input` fails, if that has a message.
    ///
    /// It gives a reference to the message, which takes one word less in a `Rejection`.
    pub(super) fn reason(&self, input: &[u8]) -> Option<&'static &'static str> {
        let fails = |reason: &&Reason| match reason.test {
            Test::Length(lengths) => !lengths.admit(input, self.of_bytes()),
            Test::Automaton(tables) => !tables.accepts(kernels::run(tables, tables.start, input)),
            Test::WholeRule => true,
        };
        self.reasons.iter().find(fails)?.message.as_ref()
    }
}

//! The current position of a matcher, whether it has one table or is split.

use crate::expected::run_from;
use crate::kernels;
use crate::rule::Cursor;
use crate::tables::{DEAD, Encoding, State, Tables};

/// A place between two symbols. It lets `Stream` and `Rejection` be one type for all items.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Position {
    Whole(&'static Tables, State),
    Split(Cursor),
}

impl Position {
    #[inline]
    pub(crate) fn of_bytes(&self) -> bool {
        match self {
            Self::Whole(tables, _) => tables.encoding == Encoding::Bytes,
            Self::Split(cursor) => cursor.of_bytes(),
        }
    }

    /// Whether [`run`](Self::run) needs valid UTF-8.
    #[inline]
    pub(crate) fn trusts_utf8(&self) -> bool {
        match self {
            Self::Whole(tables, _) => tables.trusts_utf8(),
            Self::Split(cursor) => cursor.trusts_utf8(),
        }
    }

    #[inline]
    pub(crate) fn accepts(&self) -> bool {
        match self {
            Self::Whole(tables, state) => tables.accepts(*state),
            Self::Split(cursor) => cursor.accepts(),
        }
    }

    #[inline]
    pub(crate) fn is_dead(&self) -> bool {
        match self {
            Self::Whole(_, state) => *state == DEAD,
            Self::Split(cursor) => cursor.is_dead(),
        }
    }

    #[inline]
    pub(crate) fn kill(&mut self) {
        match self {
            Self::Whole(_, state) => *state = DEAD,
            Self::Split(cursor) => cursor.kill(),
        }
    }

    #[inline]
    pub(crate) fn run(&mut self, input: &[u8]) {
        match self {
            Self::Whole(tables, state) => *state = kernels::run(tables, *state, input),
            Self::Split(cursor) => cursor.run(input),
        }
    }

    /// Whether `symbol` may come next, and the end of a range of code points that have the same
    /// answer.
    pub(crate) fn allows(&self, symbol: char) -> (bool, u32) {
        match self {
            Self::Whole(tables, state) => {
                let (next, end) = run_from(tables, *state, symbol);
                (next != DEAD, end)
            }
            Self::Split(cursor) => cursor.allows(symbol),
        }
    }
}

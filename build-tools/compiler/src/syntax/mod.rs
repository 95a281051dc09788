//! Reading: from tokens to a syntax tree whose nodes keep their places.

mod attrs;
mod cursor;
mod expr;
mod grammar;
mod item;
mod label;
mod lex;
mod machine;
mod numbers;
pub mod outline;

pub(crate) use attrs::{Attrs, Claim, ClaimedWord, Derive};
pub(crate) use cursor::{Name, Text};
pub(crate) use expr::{Expr, ExprKind, Function, Operator, Suffix, expression};
pub(crate) use grammar::{GrammarSymbol, Production};
pub use item::Kind;
pub(crate) use item::{Assertion, Head, Item, ItemBody, items};
pub(crate) use label::{Label, LabelKind};
pub(crate) use lex::{MAX_FILE_SIZE, lex};
pub(crate) use machine::{Alphabet, Machine, Row};

use crate::diagnostic::Diagnostic;

type Result<T> = std::result::Result<T, Diagnostic>;

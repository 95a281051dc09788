//! Reading and writing options by the names that they have in attributes and flags.

use std::fmt;
use std::str::FromStr;

use crate::{Dialect, Effort, Error, Method};

macro_rules! by_name {
    ($($option:ident: $what:literal),*) => {$(
        /// Writes the [`name`](Self::name).
        impl fmt::Display for $option {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(self.name())
            }
        }

        /// Parses a [`name`](Self::name).
        impl FromStr for $option {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self, Error> {
                Self::ALL.iter().copied().find(|option| option.name() == text).ok_or_else(|| {
                    let names: Vec<_> = Self::ALL.iter().map(|option| option.name()).collect();
                    let message = format!("unknown {} `{text}`", $what);
                    Error::unsupported(message, format!("use one of {}", names.join(", ")))
                })
            }
        }
    )*};
}

by_name!(Dialect: "dialect", Effort: "effort", Method: "method");

#[test]
fn names_read_back() {
    assert!(Dialect::ALL.iter().all(|&dialect| dialect.to_string().parse() == Ok(dialect)));
    assert!(Method::ALL.iter().all(|&method| method.to_string().parse() == Ok(method)));
    assert_eq!("max".parse(), Ok(Effort::Max));
    assert_eq!("js".parse::<Dialect>().unwrap_err().to_string(), "unknown dialect `js`");
}

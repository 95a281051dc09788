//! The two ways to get items into a crate, and checked literals.

/// Compiles automata, grammars and languages to types that implement [`Language`](crate::Language).
///
/// Each type has a regex and a matcher, and the build proves that both accept exactly the language
/// that was written. The [crate's front page](crate) describes the syntax.
///
/// ```
/// arden::dfa! {
///     /// Binary numerals that divide by three.
///     pub dfa Div3 {
///         start r0;
///         accept r0;
///         r0 { '0' => r0, '1' => r1 }
///         r1 { '0' => r2, '1' => r0 }
///         r2 { '0' => r1, '1' => r2 }
///     }
/// }
///
/// assert_eq!(Div3::REGEX, "^(0|1(01*0)*1)*$");
/// assert!(Div3::is_match("110"));
/// ```
#[cfg(feature = "macros")]
#[macro_export]
macro_rules! dfa {
    ($($item:tt)*) => {
        $crate::__private::expand! { $crate; $($item)* }
    };
}

/// Includes the items that `arden_build` compiled from a file.
///
/// Use it at module level, and not inside a function. The argument is the file's path relative to
/// the directory that the builder was given, with or without its extension: `include_dfa!("slug")`
/// or `include_dfa!("web/slug.dfa")`.
#[macro_export]
macro_rules! include_dfa {
    ($name:expr $(,)?) => {
        // A glob, since several of those may bring one name into a module.
        #[allow(unused_imports)]
        use $crate::__private::alias::*;
        ::core::include!(::core::concat!(::core::env!("OUT_DIR"), "/arden/", $name, ".rs"));
    };
}

/// Creates a [`ValidRef`](crate::ValidRef) from a string literal, and checks it at compile time.
///
/// The text may also be a `const`, or a macro that expands to a literal, such as `env!`.
///
/// ```
/// arden::dfa! {
///     pub lang Slug = regex("[a-z]+(-[a-z]+)*");
/// }
///
/// const HOME: arden::ValidRef<'static, Slug> = arden::valid!(Slug, "home");
/// assert_eq!(HOME, "home");
/// ```
#[macro_export]
macro_rules! valid {
    ($language:ty, $text:expr $(,)?) => {
        $crate::__private::from_literal::<$language, { <$language>::is_match_const($text) }>(
            $text, $text,
        )
    };
}

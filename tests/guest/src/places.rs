//! The macro in a function's body, and inside another macro.

/// Whether `text` is all `a`.
#[must_use]
pub fn in_a_function(text: &str) -> bool {
    crate::dfa! { dfa Local { start s; accept s; s { 'a' => s } } }
    Local::is_match(text) && LocalState::START.is_accepting()
}

macro_rules! repeated {
    ($(#[$attr:meta])* $vis:vis $name:ident, $symbol:literal, $label:pat, $tail:expr) => {
        crate::dfa! {
            dfa Inner { start s; accept s; s { $symbol => s, $label => s } }
            $(#[$attr])*
            $vis lang $name = Inner + $tail;
        }
    };
}

repeated! {
    /// From fragments.
    #[dfa(accepts("a1y"), rejects("ax1"))]
    pub Fragments, 'a', '0'..='8' | '9', "x" | "y"
}

#[test]
fn they_match() {
    assert!(in_a_function("aa") && !in_a_function("b"));
    assert_eq!(Fragments::REGEX, "^[0-9a]*[xy]$");
    assert!(crate::hostile::Session::is_match("oc") && crate::hostile::Letters::is_match("é"));
}

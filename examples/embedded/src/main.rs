//! An automaton written in Rust. Give it words as arguments, or let it pick some.

arden::dfa! {
    /// Binary numerals that divide by three. Each state is a remainder.
    pub dfa Div3 {
        start r0;
        accept r0;
        r0 { '0' => r0, '1' => r1 }
        r1 { '0' => r2, '1' => r0 }
        r2 { '0' => r1, '1' => r2 }
    }
}

// The matcher runs at compile time too.
const _: () = assert!(Div3::is_match_const("1001"));

fn main() {
    println!("{}", Div3::REGEX);

    let mut words: Vec<_> = std::env::args().skip(1).collect();
    if words.is_empty() {
        words.extend(["110", "111", "1021"].map(String::from));
    }
    for word in words {
        match Div3::check(&word) {
            Ok(()) => println!("{word}: yes"),
            Err(why) => println!("{word}: no, {why}"),
        }
    }
}

#[test]
fn it_agrees_with_arithmetic() {
    for number in 0..1_000 {
        assert_eq!(Div3::is_match(&format!("{number:b}")), number % 3 == 0);
    }
}

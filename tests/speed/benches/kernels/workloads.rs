//! The languages, and the input that each is timed on.

use logos::Logos;
use seq_macro::seq;

use crate::inputs::{self, ENGLISH, GERMAN, MULTILINGUAL, long, prose, short, symbols};
use arden_speed::{Rule, Workload, generated};

/// One pattern, compiled by both `dfa!` and logos.
macro_rules! pattern {
    ($name:literal, $whole:tt, $inputs:expr) => {
        pattern!($name, $whole, $inputs, None)
    };
    ($name:literal, $whole:tt, $inputs:expr, $absent:expr) => {{
        #[derive(Logos)]
        #[logos(utf8 = false)]
        enum Token {
            #[regex($whole, allow_greedy = true)]
            Whole,
        }

        let logos = |input: &str| {
            let mut lexer = Token::lexer(input.as_bytes());
            matches!(lexer.next(), Some(Ok(_))) && lexer.span().end == input.len()
        };
        Workload {
            name: $name,
            arden: generated!(lang Subject = regex($whole);),
            rule: Rule::Pattern { whole: $whole, absent: $absent, logos: Some(logos) },
            text: $inputs.join("\0"),
        }
    }};
}

/// The automaton of the remainders. Read row by row, its targets count round and round.
macro_rules! multiples {
    ($name:literal, $base:tt, $modulus:tt) => {
        Workload {
            name: $name,
            arden: seq!(N in 0..$modulus { multiples!(@repeat $base #(N)*) }),
            rule: Rule::Multiples { base: $base, modulus: $modulus },
            text: random(&"0123456789"[..$base]).concat(),
        }
    };
    (@repeat 2 $($n:tt)*) => {
        multiples!(@binary [$($n)*] $($n)* $($n)*)
    };
    (@repeat 10 $($n:tt)*) => {
        multiples!(@decimal [$($n)*] $($n)* $($n)* $($n)* $($n)* $($n)* $($n)* $($n)* $($n)* $($n)* $($n)*)
    };
    (@binary [$($n:tt)*] $($a:tt $b:tt)*) => {
        generated!(dfa Subject { start 0; accept 0; $($n { '0' => $a, '1' => $b })* })
    };
    (@decimal [$($n:tt)*] $($a:tt $b:tt $c:tt $d:tt $e:tt $f:tt $g:tt $h:tt $i:tt $j:tt)*) => {
        generated!(dfa Subject { start 0; accept 0; $($n {
            '0' => $a, '1' => $b, '2' => $c, '3' => $d, '4' => $e,
            '5' => $f, '6' => $g, '7' => $h, '8' => $i, '9' => $j,
        })* })
    };
}

fn random(alphabet: &str) -> Vec<String> {
    long("", "", |rng| symbols(rng, alphabet, 64..=64))
}

pub(crate) fn all() -> Vec<Workload> {
    [few_classes(), small(), medium(), large(), self_loops(), short_strings()]
        .into_iter()
        .flatten()
        .collect()
}

fn few_classes() -> Vec<Workload> {
    vec![
        // Logos cannot match the empty word, so the peers get the language without it.
        Workload {
            arden: multiples!("", 2, 3).arden,
            ..pattern!("binary multiple of 3", "(0|1(01*0)*1)+", random("01"))
        },
        pattern!("third from last", "[ab]*a[ab]{2}", random("ab")),
        pattern!("DNA that ends in a motif", "[acgt]*gattaca", random("acgt")),
    ]
}

fn small() -> Vec<Workload> {
    vec![
        pattern!(
            "list of numbers",
            r"(-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?,)+",
            long("", "", |rng| inputs::number(rng) + ",")
        ),
        pattern!("text that ends in a phrase", "[a-z ]*quick brown", random("quick brownaet")),
        multiples!("decimal multiple of 13", 10, 13),
    ]
}

fn medium() -> Vec<Workload> {
    vec![
        pattern!(
            "list of IPv4 addresses",
            r"(((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9]),)+",
            long("", "", |rng| inputs::ipv4(rng) + ",")
        ),
        pattern!("fifth from last", "[ab]*a[ab]{4}", random("ab")),
        pattern!(
            "list of HTTP words",
            "((GET|HEAD|POST|PUT|DELETE|CONNECT|OPTIONS|TRACE|PATCH|LINK|MOVE|COPY) )+",
            long(
                "",
                "",
                prose(
                    "GET HEAD POST PUT DELETE CONNECT OPTIONS TRACE PATCH LINK MOVE COPY",
                    &[],
                    1
                )
            )
        ),
        multiples!("decimal multiple of 61", 10, 61),
    ]
}

fn large() -> Vec<Workload> {
    let mut keywords = pattern!(
        "list of keywords",
        "((abstract|alter|assert|async|await|begin|between|boolean|break|cascade|catch|checkpoint|class|column|commit|constraint|continue|create|cursor|database|declare|default|delete|distinct|double|dynamic|else|enum|except|exists|explain|extends|extern|false|finally|float|foreign|function|global|grant|group|having|implements|import|index|inner|insert|instanceof|interface|intersect|join|lambda|limit|loop|match|module|mutable|namespace|native|offset|operator|override|package|primary|private|procedure|protected|public|references|register|return|revoke|rollback|schema|select|signed|sizeof|static|struct|super|switch|synchronized|table|template|throw|transaction|trigger|typedef|union|unsafe|update|vacuum|values|virtual|volatile|where|while|window|yield) )+",
        [""]
    );
    let Rule::Pattern { whole, .. } = keywords.rule else { unreachable!("it is a pattern") };
    keywords.text = long("", "", prose(whole.trim_matches(['(', ')', ' ', '+']), &[], 1)).concat();
    vec![
        pattern!("ninth from last", "[ab]*a[ab]{8}", random("ab")),
        keywords,
        multiples!("binary multiple of 397", 2, 397),
        multiples!("decimal multiple of 397", 10, 397),
    ]
}

fn self_loops() -> Vec<Workload> {
    const ESCAPES: &[&str] = &[r"\n", r#"\""#, r"\\"];
    const STARS: &[&str] = &["\n *", "a/b", "**"];
    let string = || pattern!("", r#""([^"\\\x00-\x1F]|\\["\\/bfnrt])*""#, [""]);
    let comment = || pattern!("", r"/\*([^*]|\*+[^*/])*\*+/", [""]);
    // Logos and re2c cannot search, and logos cannot match the empty word.
    let no_error = || Workload {
        arden: generated!(lang Subject = !contains("error");),
        ..pattern!(
            "",
            "#([^e]|e(e|re|rre|rroe)*([^er]|r([^er]|r([^eo]|o[^er]))))*(e(e|re|rre|rroe)*(r(ro?)?)?)?",
            [""],
            Some("error")
        )
    };
    let letters = || pattern!("", r"[\p{L}0-9 🙂]+", [""]);
    let on =
        |base: Workload, name, text: Vec<String>| Workload { name, text: text.concat(), ..base };
    vec![
        on(string(), "string, ASCII", long("\"", "\"", prose(ENGLISH, ESCAPES, 20))),
        on(string(), "string, not ASCII", long("\"", "\"", prose(MULTILINGUAL, ESCAPES, 20))),
        on(string(), "string without escapes", long("\"", "\"", prose(MULTILINGUAL, &[], 1))),
        on(comment(), "comment, ASCII", long("/*", "*/", prose(ENGLISH, STARS, 12))),
        on(comment(), "comment, not ASCII", long("/*", "*/", prose(MULTILINGUAL, STARS, 12))),
        on(comment(), "comment without stars", long("/*", "*/", prose(ENGLISH, &[], 1))),
        on(letters(), "letters, German", long("", "", prose(GERMAN, &[], 1))),
        on(letters(), "letters, many scripts", long("", "", prose(MULTILINGUAL, &[], 1))),
        on(no_error(), "no `error`, ASCII", long("#", "", prose(ENGLISH, &[], 1))),
        on(no_error(), "no `error`, not ASCII", long("#", "", prose(MULTILINGUAL, &[], 1))),
    ]
}

fn short_strings() -> Vec<Workload> {
    vec![
        pattern!(
            "short: IPv4",
            r"((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])",
            short(inputs::ipv4)
        ),
        pattern!("short: UUID", "[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", short(inputs::uuid)),
        pattern!(
            "short: date",
            "[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])",
            short(inputs::date)
        ),
        pattern!("short: identifier", "[A-Za-z_][A-Za-z0-9_]*", short(inputs::identifier)),
        pattern!(
            "short: number",
            r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?",
            short(inputs::number)
        ),
    ]
}

arden::dfa! {
    grammar Mixed {
        S -> 'a' S | S 'b' | "";
    }

    grammar NotLinear {
        S -> 'a' S 'b' | S S | T;
    }

    lang Lookahead = regex("(?!foo)[a-z]+");
    lang Backreference = regex(r"(a)\1");
    lang Boundary = regex(r"\bword");
    lang Anchor = regex("a^b");

    let word = regex("[a-z]+");
    lang Names = wrd | Later;
    lang Later = word;
    lang Later = word;
}

fn main() {}

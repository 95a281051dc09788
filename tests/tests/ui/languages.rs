arden::dfa! {
    grammar Mixed {
        S -> 'a' S | S 'b' | "";
    }

    grammar NotLinear {
        S -> 'a' S 'b' | S S | T;
    }

    lang Dialect = regex("[a-z]+", javascript);
    lang Backreference = regex(r"(a)\1");
    lang Lookahead = regex("(?!foo)[a-z]+", re2);

    let word = regex("[a-z]+");
    lang Names = wrd | Later;
    lang Later = word;
    lang Later = word;
}

fn main() {}

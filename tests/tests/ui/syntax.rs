arden::dfa! {
    dfa A {
        start a;
        accept a;
        a { 'a' -> a, 'b' => a 'c' => a }
    }

    dfa B {
        strat a;
        a {}
    }

    lang C = "a"*;
    lang D = "a"
    pub lang E = "a".stars();
    nfaa F {}
}

fn main() {}

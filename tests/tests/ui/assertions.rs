arden::dfa! {
    #[dfa(accepts("aa", "aaa"), rejects("", "a"))]
    lang Even = "aa".star();

    assert Even == regex("(aa){0,2}");
    assert regex("a*") <= Even;
}

fn main() {}

arden::dfa! {
    #[dfa(efort = "max", method = "quick", max_states = 0)]
    lang A = 'a';

    #[dfa(dialects(postgress), effort = "fast", effort = "max")]
    #[derive(Debug)]
    lang B = 'b';

    #[dfa(max_states = 20)]
    lang TooManyStates = regex("[01]*1[01]{5}");

    #[dfa(max_regex_len = 3)]
    lang TooLong = "abcd";
}

fn main() {}

arden::dfa! {
    dfa Outside {
        alphabet '0'..='7';
        start a;
        accept a;
        a { '0'..='9' => a }
    }

    dfa Labels {
        start a;
        accept a;
        a { 'z'..='a' => a, "word" => a, b'b' => a, class("[a") => a, x => a }
        b { 'a' => a, 256 => a, b'b' => a }
    }

    dfa Events {
        alphabet Open = 'o', Close = 'c', Other = 'o';
        start a;
        accept a;
        a { Opn => a }
    }
}

fn main() {}

arden::dfa! {
    dfa Unknown {
        start even;
        accept evn;
        even { 'a' => odd, 'b' => elsewhere }
        odd { 'a' => even }
    }

    dfa Twice {
        start a;
        accept a;
        a { 'x' => a }
        a { 'y' => a }
    }

    dfa Conflict {
        start a;
        accept b;
        a { 'a'..='z' => a, '0' | 'x' => b }
        b { _ => a, _ => b }
    }

    dfa NoStart {
        accept a;
        a {}
    }

    dfa TwoStarts {
        start a, b;
        accept a;
        a {}
        b {}
    }
}

fn main() {}

#![deny(warnings)]

arden::dfa! {
    lang Nothing = regex("[a-z]+") & starts_with("0");

    dfa Island {
        start a;
        accept a;
        a {}
        island { 'a' => a }
    }

    #[allow(unused)]
    lang Meant = 'a' & 'b';
}

fn main() {}

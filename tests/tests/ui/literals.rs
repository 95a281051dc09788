arden::dfa! {
    lang Slug = regex("[a-z]+");

    #[dfa(derive(Default))]
    lang NoEnum = "a";
}

const HOME: arden::ValidRef<'static, Slug> = arden::valid!(Slug, "Home");

fn main() {
    let _ = arden::valid!(Slug, "two words");
}

//! Regex constants that `build.rs` generates from the files in `automata/`.

arden::include_dfa!("comment");
arden::include_dfa!("slug");

fn main() {
    println!("slug:    {}", Slug::REGEX);
    println!("comment: {}", Comment::REGEX);
    // `PATTERN` has no anchors and no captures, so it fits into a larger regex.
    println!("route:   ^/blog/(?<slug>{})$", Slug::PATTERN);
}

#[test]
fn a_comment_ends_at_the_first_close() {
    assert_eq!(Comment::longest_prefix("/* a **/ b */"), Some(8));
    assert!(!Comment::is_match("/*/"));
}

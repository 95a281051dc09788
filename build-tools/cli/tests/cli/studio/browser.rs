//! The page, used as a person uses it. `.ci/run` runs these with `--ignored`.

use super::Studio;
use super::files::HOMEWORK;
use super::webdriver::{
    BACKSPACE, Browser, CONTROL, END, ENTER, ESCAPE, LEFT, Point, RIGHT, SHIFT, TAB, eventually,
};
use crate::harness::Folder;

fn visit(studio: &Studio) -> Browser {
    let page = Browser::open(&format!("http://{}/", studio.host), &studio.folder.path("saved"));
    page.find("#proof.proven");
    page
}

/// What the command makes of the multiples of three.
fn div3_regex(studio: &Studio, dialect: &str) -> String {
    studio.folder.run(&["regex", "div3.dfa", "--dialect", dialect]).ok().trim().to_owned()
}

fn state(name: &str) -> String {
    format!(r#".state:is([aria-label="State {name}"], [aria-label^="State {name},"])"#)
}

fn arrow(from: &str, to: &str) -> String {
    format!(r#".edge[aria-label^="Arrow from {from} to {to} "]"#)
}

fn centre(page: &Browser, name: &str) -> Point {
    page.find(&format!("{} circle", state(name))).0
}

fn start_blank(page: &Browser) {
    page.click(".menu summary");
    page.click("#samples button");
    page.reads("#blank", "Double-click");
}

/// Types a label into the field that has opened, and waits for its arrow.
fn label(page: &Browser, from: &str, text: &str, to: &str) {
    page.find("#prompt-input:focus");
    page.types(&format!("{text}{ENTER}"));
    page.find(&arrow(from, to));
}

#[test]
#[ignore = "needs Chromium"]
fn multiples_of_three_are_drawn_with_the_mouse_and_converted() {
    let studio = Studio::new();
    let page = visit(&studio);
    start_blank(&page);
    let ([x, y], _) = page.find("#stage");
    for (name, offset) in [("q0", -220.0), ("q1", 0.0), ("q2", 220.0)] {
        page.click_at([x + offset, y], 2);
        assert!((centre(&page, name)[0] - (x + offset)).abs() < 10.0);
    }
    page.click_at(centre(&page, "q0"), 2);
    page.find(&format!(r#"{}[aria-label*="accepting"]"#, state("q0")));
    for (from, symbol, to) in [(0, 0, 0), (0, 1, 1), (1, 0, 2), (1, 1, 0), (2, 0, 1), (2, 1, 2)] {
        let [from, to] = [from, to].map(|remainder| format!("q{remainder}"));
        let ([x, y], width) = page.find(&format!("{} circle", state(&from)));
        let rim = [x, y + width / 2.0 + 8.0];
        page.drag(&[rim, [x, rim[1] + 30.0], centre(&page, &to)]);
        label(&page, &from, &symbol.to_string(), &to);
    }
    let best = div3_regex(&studio, "rust");
    page.reads("#regex", &best);
    page.reads("#proof", "length 14");
    page.reads("#text", "    q1 { '0' => q2, '1' => q0 }\n");
    page.find(&format!("{}.common", state("q1")));

    let [x, y] = centre(&page, "q2");
    let is_moved =
        || (centre(&page, "q2")[1] - centre(&page, "q1")[1] > 60.0).then_some(()).ok_or(());
    page.drag(&[[x, y], [x, y + 40.0], [x, y + 100.0]]);
    eventually(is_moved).unwrap();
    page.reload();
    page.reads("#regex", &best);
    is_moved().unwrap();
    page.click("#undo");
    eventually(|| is_moved().err().ok_or(())).unwrap();

    page.click("#word");
    page.types("110");
    page.reads("#verdict", "Accepted");
    page.types("1");
    page.find(&format!("{}.here", state("q1")));
    page.reads("#verdict", "Rejected");
    page.misses(&format!("{}.walked", arrow("q1", "q2")));

    page.click("#tab-steps");
    page.reads("#slide h2", "The automaton");
    for title in ["Add a fresh start", "Choose q2", "Remove q2"] {
        page.click("#next");
        page.reads("#slide h2", title);
    }
    page.reads(".edge.new", "01*0");
    page.click("#back");
    page.reads(".state.next", "q2");
    page.types(END);
    page.reads("#slide .answer", "(0|1(01*0)*1)*");

    page.click("#tab-hand");
    for (order, verdict) in
        [([2, 1, 1], "longer than the best"), ([3, 2, 1], "As short as the best")]
    {
        page.click("#restart");
        for (node, left) in order.into_iter().zip([3, 2, 1]) {
            page.find(&format!("#choices button:nth-of-type({left}):last-child"));
            page.click(&format!(r#".removable[data-node="{node}"] circle"#));
        }
        page.reads("#score h2", verdict);
    }
    page.reads("#score", "q2, q1, q0");

    page.click("#tab-compare");
    page.reads("#methods .shortest:last-child", best.trim_matches(['^', '$']));
    page.click("#methods .row:nth-child(2) button");
    page.reads("#count", "1 / 6");
    page.types(RIGHT);
    page.reads("#slide", "⟨q0⟩ = 0 ⟨q0⟩ | 1 ⟨q1⟩ | ε");
    assert_eq!(page.errors(), [""; 0]);
}

#[test]
#[ignore = "needs Chromium"]
fn the_keyboard_alone_draws_and_converts() {
    let studio = Studio::new();
    let page = visit(&studio);
    let tab_to = |selector: &str| {
        let reached = (0..60).any(|_| {
            page.types(TAB);
            page.has(&format!("{selector}:focus"))
        });
        assert!(reached, "Tab never reaches {selector}");
    };
    let focus_is_on = |name| page.find(&format!("{}:focus", state(name)));
    page.types(&[TAB, ENTER, TAB, ENTER].concat());
    page.reads("#blank", "press N");
    page.types("n");
    focus_is_on("q0");
    page.types("n");
    focus_is_on("q1");
    page.types(&format!("a{ENTER}odd{ENTER}"));
    focus_is_on("odd");
    page.types("e");
    page.chord(&[SHIFT, TAB]);
    page.types(ENTER);
    label(&page, "odd", "b", "q0");
    focus_is_on("q0");
    page.types(&format!("e{TAB}{ENTER}"));
    page.find("#prompt-input:focus");
    page.types(&format!("ab{ENTER}"));
    page.reads("#prompt-help", "is not one symbol");
    label(&page, "q0", BACKSPACE, "odd");
    page.reads("#text", "odd { 'b' => q0 }");
    page.reads("#proof", "length 6");

    tab_to(&arrow("odd", "q0"));
    page.types(BACKSPACE);
    page.reads("#regex", "^a$");
    page.chord(&[CONTROL, "z"]);
    page.reads("#proof", "length 6");
    page.chord(&[CONTROL, SHIFT, "z"]);
    page.reads("#regex", "^a$");

    page.types(&format!("{ESCAPE}a"));
    page.reads("#verdict", "Accepted");
    tab_to("#tab-draw");
    page.types(&[LEFT, LEFT].concat());
    page.find("#choices button");
    tab_to("#choices button");
    page.types(ENTER);
    page.reads("#slide h2", "Remove q0");
    page.types(ENTER);
    page.reads("#score h2", "As short as the best");
    assert_eq!(page.errors(), [""; 0]);
}

#[test]
#[ignore = "needs Chromium"]
fn text_and_files_go_in_and_out() {
    let graph = r#"digraph { a -> b [label="x"]; b [shape=doublecircle] }"#;
    let studio = Studio::start(Folder::new().with("drawn.dot", graph), &["div3.dfa"]);
    let page = visit(&studio);
    let ([x, y], _) = page.find("#splitter");
    page.drag(&[[x, y], [x - 100.0, y]]);
    eventually(|| (page.find("#splitter").0[0] < x - 80.0).then_some(()).ok_or(())).unwrap();
    page.choose("#dialect", "textbook");
    let regex = div3_regex(&studio, "textbook");
    page.reads("#regex", &regex);
    page.click("#copy");
    page.reads("#copy", "Copied");
    page.click("#word");
    page.chord(&[CONTROL, "v"]);
    page.reads("#word", &regex);

    let text = r#"dfa A { start constructor; accept q; constructor { "<img src=x>" => q } q {} }"#;
    page.click("#text");
    page.chord(&[CONTROL, "a"]);
    page.types(text);
    page.reads("#problems", "one symbol at a time");
    page.reads("#backdrop .error", "<img src=x>");
    page.reads(".edge.error", "<img src=x>");
    page.click("#problems button:last-child");
    page.reads("#text", "nfa A {");
    page.find("#proof.proven");

    for (button, extension, part) in [
        ("#save-dfa", "dfa", "nfa A { start constructor;"),
        ("#save-rust", "rs", "struct A;"),
        ("#save-svg", "svg", "&lt;img src=x&gt;"),
        ("#save-tikz", "tex", "tikzpicture"),
    ] {
        page.click("#download");
        page.click(button);
        let path = studio.folder.path(format!("saved/div3.{extension}"));
        let read = || std::fs::read_to_string(&path).ok().filter(|saved| saved.contains(part));
        eventually(|| read().ok_or(extension)).unwrap();
    }
    page.click("#tab-steps");
    page.reads("#slide", "<img src=x>");
    page.misses("main img, aside img, footer img");

    page.choose("#file", studio.folder.path("drawn.dot").to_str().unwrap());
    page.reads("#importing-title", "Which state is the start?");
    page.click("#import-choices [value=a]");
    page.click("#import-retry");
    page.reads("#text", "a { 'x' => b }");

    page.reload();
    page.reads("#text", "a { 'x' => b }");
    page.click("#notice button");
    page.reads("#text", "pub dfa Div3");
    assert_eq!(page.errors(), [""; 0]);
}

#[test]
#[ignore = "needs Chromium"]
fn homework_opens_after_one_question_as_it_was_drawn() {
    let lowered = HOMEWORK.replace("<x>200.0</x><y>80.0", "<x>200.0</x><y>200.0");
    let folder = Folder::new().with("homework.jff", lowered).with("old.dfa", b"lang A = '\xE9';");
    let studio = Studio::start(folder, &[]);
    let page = visit(&studio);
    page.choose("#file", studio.folder.path("homework.jff").to_str().unwrap());
    let dialog = page.reads("#importing", "What does the label +,- mean?");
    assert!(!dialog.contains("--") && !dialog.contains('<'), "{dialog}");
    page.misses("#importing :is(input, select)");
    page.reads("#import-choices [value=list]", "+ or -");
    page.click("#import-choices [value=list]");
    page.reads("#regex", "[0-9]+");
    let [first, second, third] = ["q0", "q1", "q2"].map(|name| centre(&page, name));
    assert!((first[1] - third[1]).abs() < 1.0);
    assert!(((second[0] - first[0]) - (second[1] - first[1])).abs() < 2.0);

    page.find(&format!("{}.bridge", state("q1")));
    page.click("#explain-legend");
    page.reads("#marks", "Every accepted word passes through it");
    page.reads("#own-bridges", "q1");
    page.types(ESCAPE);

    page.choose("#file", studio.folder.path("old.dfa").to_str().unwrap());
    page.reads("#import-choices [value=windows-1251]", "й");
    page.click("#import-choices [value=windows-1252]");
    page.reads("#text", "'é'");
    assert_eq!(page.errors(), [""; 0]);
}

#[test]
#[ignore = "needs Chromium"]
fn a_typed_regex_is_compared_traced_and_drawn() {
    let studio = Studio::new();
    let page = visit(&studio);
    let enter = |regex: &str| {
        page.click("#own-regex");
        page.chord(&[CONTROL, "a"]);
        page.types(regex);
    };
    enter("(0|11");
    page.reads("#equality", "at character 1");
    page.types(")*");
    page.reads("#equality", r#"the drawing accepts "1001", but the regex does not"#);
    page.find(&format!("{}.walked", arrow("r2", "r1")));
    enter("(0+1(01*0)*1)*");
    page.click("#equality button");
    page.reads("#equality", "Equal");
    page.misses(".walked");

    enter("(a+b)*abb");
    page.reads("#equality", "Different");
    page.click("#draw-regex");
    page.find(&state("q3"));
    page.reads("#equality", "Equal");
    page.reads("#text", "pub dfa Div3");
    assert_eq!(page.errors(), [""; 0]);
}

#[test]
#[ignore = "needs Chromium"]
fn a_new_drawing_says_why_it_has_no_regex() {
    let studio = Studio::new();
    let page = visit(&studio);
    start_blank(&page);
    page.reads("#regex", "There is no state yet");
    for name in ["q0", "q1"] {
        page.click("#add");
        page.find(&format!("{}.selected", state(name)));
        page.reads("#regex", "No state accepts yet");
    }
    page.find("#copy[aria-disabled=true]");
    page.click("#accept");
    page.reads("#regex", "No accepting state can be reached yet");
    assert_eq!(page.errors(), [""; 0]);
}

#[test]
#[ignore = "needs Chromium"]
fn the_slides_of_a_large_automaton_can_be_read() {
    let ipv4 = include_str!("../../../../../tests/corpus/format-ipv4.dfa");
    let folder = Folder::new().with("ipv4.dfa", ipv4);
    folder.run(&["explain", "ipv4.dfa", "--method", "weight", "--html", "ipv4.html"]).ok();
    let url = format!("file://{}", folder.path("ipv4.html").display());
    let page = Browser::open(&url, &folder.path("saved"));
    // The first label of each is one character, which is 9 pixels wide at its natural size.
    let width = |selector| page.find(selector).1;
    assert!(width("#step-1 .edge text") > 7.0);
    assert!(width("#step-13 .close-up .edge text") > 9.0);
    assert!(width("#step-13 .close-up .next circle") > 1.4 * width("#step-13 .next circle"));
}

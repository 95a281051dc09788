use arden_formats::diagram::{Diagram, Edge, Layout, MAX_NODES, Node, Point};
use fastrand::Rng;

fn diagram(count: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> Diagram {
    let node =
        |at| Node { start: at == 0, accepting: at + 1 == count, ..Node::new(format!("q{at}")) };
    let edges = edges.into_iter().map(|(from, to)| Edge::new(from, "a", to));
    Diagram { nodes: (0..count).map(node).collect(), edges: edges.collect() }
}

fn centres(diagram: &Diagram) -> Vec<Point> {
    let layout = Layout::new([diagram]).unwrap();
    diagram.nodes.iter().map(|node| layout.get(&node.name).unwrap()).collect()
}

fn svg_of(diagram: &Diagram) -> String {
    Layout::new([diagram]).unwrap().draw(diagram).unwrap().document()
}

#[test]
fn a_chain_is_a_row_from_left_to_right() {
    for count in [2, 5, 30] {
        let centres = centres(&diagram(count, (1..count).map(|to| (to - 1, to))));
        assert!(
            centres.windows(2).all(|pair| pair[0].y == pair[1].y && pair[0].x < pair[1].x),
            "{centres:?}"
        );
    }
}

#[test]
fn states_keep_apart_and_inside_the_picture() {
    let mut rng = Rng::with_seed(1);
    for count in [0, 1, 3, 8, 30] {
        let diagram = diagram(count, (0..2 * count).map(|at| (at / 2, rng.usize(..count))));
        let layout = Layout::new([&diagram]).unwrap();
        let bounds = layout.draw(&diagram).unwrap().bounds();
        let centres: Vec<_> =
            diagram.nodes.iter().map(|node| layout.get(&node.name).unwrap()).collect();
        for (at, a) in centres.iter().enumerate() {
            assert!(bounds.min.x < a.x - 22.0 && a.x + 22.0 < bounds.max.x);
            assert!(bounds.min.y < a.y - 22.0 && a.y + 22.0 < bounds.max.y);
            assert!(centres[..at].iter().all(|b| (a.x - b.x).hypot(a.y - b.y) > 80.0));
        }
    }
}

#[test]
fn text_stays_text_and_nothing_has_an_id() {
    let odd = "</text><script>&\"'\0";
    let diagram = Diagram {
        nodes: vec![Node { class: Some(odd.into()), ..Node::new(odd) }],
        edges: vec![Edge::new(0, odd.repeat(20), 0)],
    };
    let svg = svg_of(&diagram);
    assert_eq!(svg, svg_of(&diagram));
    for token in xmlparser::Tokenizer::from(svg.as_str()) {
        match token.unwrap() {
            xmlparser::Token::ElementStart { local, .. } => {
                assert!(
                    ["svg", "style", "g", "title", "path", "circle", "text"]
                        .contains(&local.as_str())
                );
            }
            xmlparser::Token::Attribute { local, .. } => assert_ne!(local.as_str(), "id"),
            _ => {}
        }
    }
}

#[test]
fn states_may_be_put_anywhere() {
    let (diagram, mut layout) = (diagram(3, [(0, 1), (1, 0), (1, 2), (2, 2)]), Layout::default());
    assert!(layout.draw(&diagram).is_err());
    layout.set("q0", Point::new(0.0, 0.0));
    layout.set("q1", Point::new(f64::NAN, 0.0));
    layout.set("q2", Point::new(f64::INFINITY, -1e300));
    let svg = layout.draw(&diagram).unwrap().inline();
    assert!(!svg.contains("NaN") && !svg.contains("inf"), "{svg}");
}

#[test]
fn too_many_states_are_refused_with_the_way_out() {
    let error = Layout::new([&diagram(MAX_NODES + 1, [])]).unwrap_err().to_string();
    assert!(error.contains("201 states") && error.contains("DOT"), "{error}");
}

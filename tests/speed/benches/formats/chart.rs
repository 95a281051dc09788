//! The chart in docs/speed.md: a row for each pattern, and a dot for each instruction set.

use std::fmt::Write;

/// The names and colours of the dots, in the order of each row's ratios.
const SERIES: [(&str, &str); 3] =
    [("AVX-512", "#0072b2"), ("AVX2", "#d55e00"), ("portable", "#777777")];

const ROW: usize = 16;
const TOP: usize = 52;
const LABEL_CHARS: usize = 46;

pub(crate) fn svg(mut rows: Vec<(&str, &[Option<f64>])>) -> String {
    rows.sort_by(|a, b| b.1[1].partial_cmp(&a.1[1]).expect("a ratio is a number"));
    let x = |ratio: f64| 400.0 + 105.0 * ratio.log2();
    let bottom = TOP + ROW * rows.len();
    let mut body = String::new();
    let mut add = |element: String| writeln!(body, "{element}").expect("a string takes any text");
    add(r#"<text x="10" y="20">Times as fast as the faster of regex and its dense DFA</text>"#
        .into());
    for (index, (name, colour)) in SERIES.into_iter().enumerate() {
        add(format!(r#"<text x="{}" y="20" fill="{colour}">● {name}</text>"#, 480 + 90 * index));
    }
    for ratio in [1.0, 2.0, 3.0, 4.0, 6.0, 10.0] {
        let (x, colour) = (x(ratio), if ratio < 2.0 { "#000" } else { "#ddd" });
        add(format!(r#"<path d="M{x:.0} {}V{bottom}" stroke="{colour}"/>"#, TOP - 8));
        add(format!(r#"<text x="{x:.0}" y="{}" text-anchor="middle">{ratio}×</text>"#, TOP - 12));
    }
    for (index, (pattern, ratios)) in rows.into_iter().enumerate() {
        let y = TOP + ROW * index + ROW / 2;
        let mut label: String = pattern.chars().take(LABEL_CHARS).collect();
        label.extend((label.len() < pattern.len()).then_some('…'));
        let label = label.replace('&', "&amp;").replace('<', "&lt;");
        add(format!(r#"<text x="10" y="{}" font-family="monospace">{label}</text>"#, y + 4));
        for (ratio, (_, colour)) in ratios.iter().zip(SERIES) {
            let Some(ratio) = ratio else { continue };
            add(format!(r#"<circle cx="{:.0}" cy="{y}" r="4" fill="{colour}"/>"#, x(*ratio)));
        }
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"780\" height=\"{}\" font-family=\"sans-serif\" \
         font-size=\"12\">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{body}</svg>\n",
        bottom + 8
    )
}

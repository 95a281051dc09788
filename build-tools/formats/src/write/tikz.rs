//! A TikZ picture, in the terms of its `automata` library so that a person can go on editing it.

use crate::diagram::{ArrowShape, Shapes};
use crate::error::quote;
use crate::{Error, Machine, Result};

/// Centimetres to a pixel of the layout. At this scale its labels are as wide as TeX's at 10 points.
const SCALE: f64 = 0.02;

/// The widest picture in centimetres. TeX has no length beyond 575.
const MAX_SIZE: f64 = 400.0;

/// The signs and Greek letters that LaTeX has only in mathematics.
const MATHS: &str = "ε varepsilon ϵ epsilon α alpha β beta γ gamma δ delta ζ zeta η eta θ theta \
    ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ varphi ϕ phi χ chi \
    ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega \
    ∅ emptyset − setminus … ldots → rightarrow ∪ cup · cdot × times ⊥ bot ¬ neg";

pub(super) fn write(machine: &Machine) -> Result<String> {
    let (diagram, legend) = machine.diagram_with_legend();
    let Shapes { states, arrows } = Shapes::new(&diagram, &machine.layout(&diagram)?)?;
    if states.iter().any(|state| state.centre.x.abs().max(state.centre.y.abs()) * SCALE > MAX_SIZE)
    {
        return Err(Error::new("the picture is larger than TeX can measure")
            .help("minimise the automaton, or write it as SVG or DOT"));
    }
    let size = states.iter().map(|state| state.radius).reduce(f64::min).unwrap_or(0.0) * 2.0;
    let mut text = format!(
        "% In the preamble: \\usepackage{{tikz}} \\usetikzlibrary{{automata}}\n\
         \\begin{{tikzpicture}}[>=stealth, auto, initial text=, align=center,\n    \
         every state/.style={{minimum size={}cm, inner sep=1pt}}]\n",
        centimetres(size),
    );
    for (at, (node, shape)) in diagram.nodes.iter().zip(&states).enumerate() {
        let initial = match shape.entry.map(side) {
            Some(Some("left")) => ", initial".to_owned(),
            Some(Some(side)) => format!(", initial {side}"),
            _ => String::new(),
        };
        text += &format!(
            "  \\node[state{initial}{}] (s{at}) at ({}, {}) {{{}}};\n",
            if node.accepting { ", accepting" } else { "" },
            centimetres(shape.centre.x),
            centimetres(-shape.centre.y),
            variable(&node.name).unwrap_or_else(|| lines(&shape.lines, "textrm")),
        );
        // The library's start arrows come only from the four sides.
        if let Some(angle) = shape.entry.filter(|&angle| side(angle).is_none()) {
            text += &format!("  \\draw[<-] (s{at}.{angle}) -- ++({angle}:3ex);\n");
        }
    }
    for (edge, shape) in diagram.edges.iter().zip(&arrows) {
        let (course, place) = options(shape, edge.from == edge.to);
        let (from, to, label) = (edge.from, edge.to, lines(&shape.lines, "texttt"));
        text += &format!("  \\path[->] (s{from}) edge{course} node{place} {{{label}}} (s{to});\n");
    }
    if let Some(legend) = legend {
        let chars: Vec<_> = legend.chars().collect();
        let mut rows: Vec<String> = chars.chunks(60).take(3).map(String::from_iter).collect();
        rows.iter_mut().skip(2).for_each(|rest| *rest = "…".into());
        let legend = lines(&rows, "texttt");
        text += &format!("  \\node[below=1ex] at (current bounding box.south) {{{legend}}};\n");
    }
    Ok(text + "\\end{tikzpicture}\n")
}

/// Why pdfLaTeX may refuse the picture `text`, which [`write`] gave.
pub(super) fn warning(text: &str) -> Option<Error> {
    let letter = text.chars().find(|&c| c > 'ÿ' || "ÐðÞþ".contains(c))?;
    let message =
        format!("plain pdfLaTeX may not support the letter {}", quote(&letter.to_string()));
    Some(Error::new(message).help("load `babel` for its language, or use LuaLaTeX with its font"))
}

/// The options of an arrow and of its label, each in brackets unless there is none.
fn options(shape: &ArrowShape, is_loop: bool) -> (String, String) {
    let angle = shape.angle;
    let course = match side(angle) {
        Some(side) if is_loop => format!("[loop {side}]"),
        None if is_loop => format!("[out={}, in={}, loop]", angle + 15, angle - 15),
        _ if angle == 0 => String::new(),
        _ => format!("[bend {}={}]", if angle > 0 { "left" } else { "right" }, angle.abs()),
    };
    let swap = (!shape.is_label_left).then(|| "swap".to_owned());
    let place = (shape.label_place != 5).then(|| format!("pos=0.{}", shape.label_place));
    let label: Vec<_> = swap.into_iter().chain(place).collect();
    let is_plain = is_loop || label.is_empty();
    (course, if is_plain { String::new() } else { format!("[{}]", label.join(", ")) })
}

fn side(direction: i32) -> Option<&'static str> {
    let sides = [(0, "right"), (90, "above"), (180, "left"), (270, "below")];
    sides.into_iter().find(|&(known, _)| known == direction).map(|(_, side)| side)
}

/// To a tenth of a millimetre, and never minus zero.
fn centimetres(pixels: f64) -> f64 {
    (pixels * SCALE * 100.0).round() / 100.0 + 0.0
}

/// A name such as `q0` as mathematics sets it: an italic letter with a subscript.
fn variable(name: &str) -> Option<String> {
    let digits = name.strip_prefix(|c: char| c.is_ascii_alphabetic())?;
    let is_number = digits.len() < 10 && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| match digits {
        "" => format!("${name}$"),
        _ => format!("${}_{{{digits}}}$", &name[..1]),
    })
}

/// `lines`, one above another, in the font that the command `font` selects.
fn lines(lines: &[String], font: &str) -> String {
    let line = |line: &String| match line.as_str() {
        "ε" => "$\\varepsilon$".to_owned(),
        _ => format!("\\{font}{{{}}}", line.chars().map(|c| escape(c, font)).collect::<String>()),
    };
    lines.iter().map(line).collect::<Vec<_>>().join(" \\\\ ")
}

fn escape(c: char, font: &str) -> String {
    let mut maths = MATHS.split(' ').skip_while(|word| word.chars().ne([c]));
    match c {
        // Only the typewriter font has these at their places in ASCII, in every font encoding. By
        // number they also escape ligatures, and the shorthands of `babel`.
        '\\' | '{' | '}' | '$' | '&' | '#' | '%' | '_' | '^' | '~' | '"' | '<' | '>' | '|'
        | '`' => {
            let symbol = format!("\\symbol{{{}}}", u32::from(c));
            if font == "texttt" { symbol } else { format!("\\texttt{{{symbol}}}") }
        }
        ' '..='~' => c.to_string(),
        '₀'..='₉' => format!("$_{}$", u32::from(c) - u32::from('₀')),
        _ => match maths.nth(1) {
            Some(command) => format!("$\\{command}$"),
            None if c.is_alphabetic() => c.to_string(),
            None => format!("\\fbox{{\\tiny U+{:04X}}}", u32::from(c)),
        },
    }
}

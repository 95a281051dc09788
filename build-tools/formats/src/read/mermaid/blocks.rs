//! The diagrams in a Markdown document.

/// The text of one diagram.
pub(super) struct CodeBlock {
    /// As in the file, but with spaces for the `>` of a block quote, so that places stay the same.
    pub text: String,
    /// Where it begins in the file.
    pub offset: usize,
    /// The number of the line that opens it.
    pub line: usize,
    /// The nearest heading above it.
    pub heading: String,
}

/// The fenced diagrams of `text`, or else all of it as one.
pub(super) fn all(text: &str) -> Vec<CodeBlock> {
    let blocks = fenced(text);
    if blocks.is_empty() {
        return vec![CodeBlock {
            text: text.to_owned(),
            offset: 0,
            line: 1,
            heading: String::new(),
        }];
    }
    blocks
}

/// The code blocks whose language is `mermaid`, in lists and block quotes too.
pub(super) fn fenced(text: &str) -> Vec<CodeBlock> {
    let (mut blocks, mut heading, mut offset) = (Vec::<CodeBlock>::new(), "", 0);
    // The open fence, and whether it is a diagram's.
    let mut open = None;
    for (line, number) in text.split_inclusive('\n').zip(1..) {
        offset += line.len();
        let content = line.trim_start_matches([' ', '\t', '>']);
        let sign = content.chars().next().filter(|c| "`~".contains(*c));
        let after = sign.map_or(content, |sign| content.trim_start_matches(sign));
        let fence = &content[..content.len() - after.len()];
        match (open, blocks.last_mut()) {
            (Some((opening, _)), _) if fence.starts_with(opening) && after.trim().is_empty() => {
                open = None;
            }
            (Some((_, true)), Some(block)) => {
                block.text.extend(std::iter::repeat_n(' ', line.len() - content.len()));
                block.text += content;
            }
            (Some(_), _) => {}
            (None, _) if fence.len() >= 3 && !after.contains('`') => {
                let language = after.trim().trim_start_matches('{');
                let is_diagram =
                    language.get(..7).is_some_and(|s| s.eq_ignore_ascii_case("mermaid"));
                open = Some((fence, is_diagram));
                if is_diagram {
                    let heading = heading.chars().take(40).collect();
                    blocks.push(CodeBlock { text: String::new(), offset, line: number, heading });
                }
            }
            (None, _) if content.starts_with('#') => {
                heading = content.trim_matches(['#', ' ', '\n'])
            }
            (None, _) => {}
        }
    }
    blocks
}

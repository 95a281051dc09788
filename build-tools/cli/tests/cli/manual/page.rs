//! Finds the commands and the files in the code blocks of a Markdown page.

pub(super) enum Step {
    Save { path: String, text: String },
    Run(Example),
}

pub(super) struct Example {
    /// The number of the line on which the command starts.
    pub line: usize,
    pub command: String,
    /// The lines below the command, if it is in a `console` block.
    pub output: Option<String>,
}

/// A line of a page, with its number.
type Line<'a> = (usize, &'a str);

pub(super) fn steps(page: &str) -> Result<Vec<Step>, String> {
    let mut steps = Vec::new();
    let mut lines = (1..).zip(page.lines());
    while let Some((number, line)) = lines.next() {
        let Some(tags) = line.trim_start().strip_prefix("```") else { continue };
        let block: Vec<Line> = lines.by_ref().take_while(|line| line.1.trim() != "```").collect();
        let has_command = block.iter().any(|(_, line)| {
            ["$ ", "cargo ", "arden "].iter().any(|start| line.starts_with(start))
        });
        match tags.split(',').next().unwrap_or_default() {
            "sh" => steps.extend(examples(&block, false)?.into_iter().map(Step::Run)),
            "console" => steps.extend(examples(&block, true)?.into_iter().map(Step::Run)),
            "text" if !has_command => steps.extend(file(&block)),
            "rust" | "toml" | "json" => {}
            _ => return Err(format!("line {number}: commands belong in `sh` or `console` blocks")),
        }
    }
    Ok(steps)
}

fn examples(block: &[Line], console: bool) -> Result<Vec<Example>, String> {
    let mut examples: Vec<Example> = Vec::new();
    let mut lines = block.iter();
    while let Some(&(line, text)) = lines.next() {
        let command = if console {
            text.strip_prefix("$ ")
        } else {
            Some(text.trim()).filter(|text| !text.is_empty() && !text.starts_with('#'))
        };
        if let Some(command) = command {
            let mut command = command.to_owned();
            while command.ends_with('\\') {
                command.pop();
                command += lines.next().ok_or(format!("line {line}: the command has no end"))?.1;
            }
            examples.push(Example { line, command, output: console.then(String::new) });
        } else if console {
            let output = examples.last_mut().and_then(|example| example.output.as_mut());
            *output.ok_or(format!("line {line}: a command must follow `$ `"))? +=
                &format!("{text}\n");
        }
    }
    Ok(examples)
}

fn file(block: &[Line]) -> Option<Step> {
    let ((_, first), rest) = block.split_first()?;
    let path = first.strip_prefix("// ").filter(|path| path.ends_with(".dfa"))?;
    let text = rest.iter().flat_map(|(_, line)| [line, "\n"]).collect();
    Some(Step::Save { path: path.to_owned(), text })
}

//! Diagnostics with their source lines, as rustc shows them.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Origin, Renderer, Snippet};

use super::{Format, Source};
use crate::diagnostic::{Site, UsedFileSite};
use crate::{Diagnostic, Level};

/// A longer excerpt is left out, since the renderer takes long over each byte of it.
const MAX_EXCERPT: usize = 64 << 10;

impl Source {
    /// The diagnostics, each with its file, line, column and source line.
    pub fn render(&self, diagnostics: &[Diagnostic], color: bool) -> String {
        let renderer = if color { Renderer::styled() } else { Renderer::plain() };
        let mut sorted: Vec<_> = diagnostics.iter().collect();
        sorted.sort_by_key(|diagnostic| self.locate(diagnostic).start);
        let line_starts: Vec<_> = self.text().match_indices('\n').map(|(at, _)| at + 1).collect();
        // The number of the line with this byte, and the bytes of that line.
        let line_of = |at| {
            let index = line_starts.partition_point(|&start| start <= at);
            let start = index.checked_sub(1).map_or(0, |index| line_starts[index]);
            (index + 1, start..line_starts.get(index).copied().unwrap_or(self.text().len()))
        };
        let rendered = sorted.into_iter().map(|diagnostic| {
            if let Some(UsedFileSite { file, bytes, note }) = &diagnostic.0.elsewhere {
                let mut there = Diagnostic::in_text(
                    diagnostic.level(),
                    bytes.clone(),
                    diagnostic.message(),
                    diagnostic.advice(),
                );
                there.0.note = note.clone().map(|(bytes, note)| (Site::of_bytes(bytes), note));
                there.0.hints = diagnostic.hints().to_vec();
                return Self::new(file.path.display().to_string(), &file.text)
                    .with_wording(self.wording)
                    .render(&[there], color);
            }
            let level = match diagnostic.level() {
                Level::Warning => annotate_snippets::Level::WARNING,
                Level::Refuted | Level::Error => annotate_snippets::Level::ERROR,
            };
            let place = self.locate(diagnostic);
            let note =
                diagnostic.0.note.as_ref().map(|(site, note)| (site.bytes_in(self.text()), note));
            let excerpt = |range: &Range<usize>| {
                // The line before is there for an error at the very end of the text.
                let (number, first) = line_of(range.start.saturating_sub(1));
                let lines = &self.text()[first.start..line_of(range.end).1.end];
                (lines.len() <= MAX_EXCERPT).then(|| {
                    (Snippet::source(lines).path(&self.name).line_start(number), first.start)
                })
            };
            let within = |range: &Range<usize>, start| range.start - start..range.end - start;
            let other = note.as_ref().map_or(&place, |(range, _)| range);
            let both = place.start.min(other.start)..place.end.max(other.end);
            let hints = diagnostic.hints().iter().map(self.wording);
            let help = hints.chain(diagnostic.advice().map(Into::into));
            let help = help.map(|help| annotate_snippets::Level::HELP.message(help));
            let title = level.primary_title(diagnostic.message());
            let group = if self.format() != Format::Dfa && place == (0..0) {
                // What is wrong with an imported file as a whole has no line to show.
                title.element(Origin::path(&self.name))
            } else if let Some((snippet, start)) = excerpt(&both) {
                let note = note.map(|(range, note)| {
                    AnnotationKind::Context.span(within(&range, start)).label(note)
                });
                let primary = AnnotationKind::Primary.span(within(&place, start));
                title.element(snippet.annotation(primary).annotations(note))
            } else {
                let (line, bytes) = line_of(place.start);
                let column = 1 + self.text()[bytes.start..place.start].chars().count();
                let note = note.map(|(range, note)| {
                    let text = format!("line {}: {note}", line_of(range.start).0);
                    annotate_snippets::Level::NOTE.message(text)
                });
                title
                    .element(Origin::path(&self.name).line(line).char_column(column))
                    .elements(note)
            };
            renderer.render(&[group.elements(help)])
        });
        rendered.collect::<Vec<_>>().join("\n\n")
    }

    /// The bytes of the text that `diagnostic` is about.
    pub fn locate(&self, diagnostic: &Diagnostic) -> Range<usize> {
        diagnostic.0.site.bytes_in(self.text())
    }
}

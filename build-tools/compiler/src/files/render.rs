//! Diagnostics with their source lines, as rustc shows them.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Origin, Renderer, Snippet};

use super::{Format, Source};
use crate::diagnostic::Site;
use crate::{Diagnostic, Level};

impl Source {
    /// The diagnostics, each with its file, line, column and source line.
    pub fn render(&self, diagnostics: &[Diagnostic], color: bool) -> String {
        let renderer = if color { Renderer::styled() } else { Renderer::plain() };
        let mut sorted: Vec<_> = diagnostics.iter().collect();
        sorted.sort_by_key(|diagnostic| self.locate(diagnostic).start);
        let rendered = sorted.into_iter().map(|diagnostic| {
            let level = match diagnostic.level() {
                Level::Warning => annotate_snippets::Level::WARNING,
                Level::Refuted | Level::Error => annotate_snippets::Level::ERROR,
            };
            let note = diagnostic.0.note.as_ref();
            let snippet = Snippet::source(self.text())
                .path(&self.name)
                .annotation(AnnotationKind::Primary.span(self.locate(diagnostic)))
                .annotations(note.map(|(site, note)| {
                    AnnotationKind::Context.span(self.range(site)).label(note)
                }));
            let help = diagnostic.advice().map(|help| annotate_snippets::Level::HELP.message(help));
            let title = level.primary_title(diagnostic.message());
            // What is wrong with an imported file as a whole has no line to show.
            let group = if self.format() != Format::Dfa && self.locate(diagnostic) == (0..0) {
                title.element(Origin::path(&self.name))
            } else {
                title.element(snippet)
            };
            renderer.render(&[group.elements(help)])
        });
        rendered.collect::<Vec<_>>().join("\n\n")
    }

    /// The bytes of the text that `diagnostic` is about.
    pub fn locate(&self, diagnostic: &Diagnostic) -> Range<usize> {
        self.range(&diagnostic.0.site)
    }

    fn range(&self, site: &Site) -> Range<usize> {
        let (start, end) = (site.first.byte_range().start, site.last.byte_range().end);
        let range =
            site.within.as_ref().map_or(start..end, |part| start + part.start..start + part.end);
        if self.text().get(range.clone()).is_some() { range } else { 0..0 }
    }
}

//! What a build tells its user, as text and as data.

use crate::source::Source;
use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use serde::{Serialize, Serializer};
use std::ops::Range;
use std::sync::Arc;
use zfprove_core::QualifiedName;
use zfprove_isar::Message;
use zfprove_syntax::{Diagnostic, Span};

/// What a report means for the build.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    /// A fault. Nothing is written.
    Error,
    /// A goal that was given up. Nothing is written.
    Sorry,
    /// The answer to a query.
    Answer,
}

/// A diagnostic, with the source that it points into.
#[derive(Clone, Debug)]
pub struct Report {
    /// What it means for the build.
    pub severity: Severity,
    /// The source, unless the report is about the build as a whole.
    pub source: Option<Arc<Source>>,
    /// The theorem whose proof it concerns.
    pub theorem: Option<QualifiedName>,
    /// The place and the cause.
    pub diagnostic: Diagnostic,
}

impl Report {
    /// An error in a source.
    pub fn error(source: &Arc<Source>, diagnostic: Diagnostic) -> Report {
        Report {
            severity: Severity::Error,
            source: Some(source.clone()),
            theorem: None,
            diagnostic,
        }
    }

    /// An error that has no place.
    pub fn general(message: impl Into<String>) -> Report {
        Report {
            severity: Severity::Error,
            source: None,
            theorem: None,
            diagnostic: Diagnostic::new(Span::default(), message),
        }
    }

    /// The answer to a query in a source.
    pub fn answer(source: &Arc<Source>, message: Message) -> Report {
        Report {
            severity: Severity::Answer,
            ..Report::error(source, Diagnostic::new(message.span, message.text))
        }
    }

    /// Whether it makes the build fail.
    pub fn is_failure(&self) -> bool {
        self.severity != Severity::Answer
    }

    /// The report for a person to read, with ANSI colours if `styled`. It has no final line end.
    pub fn render(&self, styled: bool) -> String {
        let diagnostic = &self.diagnostic;
        if let (Severity::Answer, Some(source)) = (self.severity, &self.source) {
            let line = source.position(diagnostic.span.range().start).line;
            return format!("{}:{line}:\n{}", source.path.display(), diagnostic.message);
        }
        let title = Level::ERROR.primary_title(diagnostic.message.as_str());
        let mut group = annotate_snippets::Group::with_title(title);
        if let Some(source) = &self.source {
            let labelled = diagnostic.labels.iter().map(|label| label.span);
            let shown = lines_around(&source.text, labelled.fold(diagnostic.span, Span::to));
            let marked = |span| {
                let Range { start, end } = clamp(&source.text, span);
                start - shown.start..end - shown.start
            };
            let context = self.theorem.map(|name| format!("in `{}`", name.name));
            let primary = AnnotationKind::Primary.span(marked(diagnostic.span));
            let labels = diagnostic.labels.iter().map(|label| {
                let annotation = AnnotationKind::Context.span(marked(label.span));
                annotation.label(label.message.as_str())
            });
            let snippet = Snippet::source(&source.text[shown.clone()])
                .line_start(source.position(shown.start).line)
                .path(source.path.to_string_lossy())
                .annotation(primary.label(context))
                .annotations(labels);
            group = group.element(snippet);
        }
        let notes = diagnostic.notes.iter();
        let group = group
            .elements(notes.map(|note| Level::NOTE.message(note.as_str())))
            .elements(
                diagnostic
                    .help
                    .as_deref()
                    .map(|help| Level::HELP.message(help)),
            );
        let renderer = match styled {
            true => Renderer::styled(),
            false => Renderer::plain(),
        };
        renderer.render(&[group])
    }
}

/// A span as a range that can slice `text`.
fn clamp(text: &str, span: Span) -> Range<usize> {
    let Range { start, end } = span.range();
    text.floor_char_boundary(start)..text.floor_char_boundary(end.max(start))
}

/// The whole lines that a span touches. To render only these keeps many errors cheap.
fn lines_around(text: &str, span: Span) -> Range<usize> {
    let Range { start, end } = clamp(text, span);
    let first = text[..start].rfind('\n').map_or(0, |at| at + 1);
    first..text[end..].find('\n').map_or(text.len(), |at| end + at)
}

/// The JSON form. `docs/building.md` lists its fields.
impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Place {
            line: usize,
            column: usize,
            end_line: usize,
            end_column: usize,
        }
        #[derive(Serialize)]
        struct Label<'a> {
            message: &'a str,
            #[serde(flatten)]
            place: Option<Place>,
        }
        #[derive(Serialize)]
        struct Fields<'a> {
            severity: Severity,
            file: Option<String>,
            theorem: Option<String>,
            #[serde(flatten)]
            main: Label<'a>,
            notes: &'a [String],
            help: Option<&'a str>,
            labels: Vec<Label<'a>>,
            rendered: String,
        }
        let (source, diagnostic) = (self.source.as_ref(), &self.diagnostic);
        let label = |message, span: Span| Label {
            message,
            place: source.map(|source| {
                let [start, end] = [span.start, span.end].map(|at| source.position(at as usize));
                Place {
                    line: start.line,
                    column: start.column,
                    end_line: end.line,
                    end_column: end.column,
                }
            }),
        };
        let labels = diagnostic.labels.iter();
        let fields = Fields {
            severity: self.severity,
            file: source.map(|source| source.path.to_string_lossy().into_owned()),
            theorem: self.theorem.map(|name| name.to_string()),
            main: label(&diagnostic.message, diagnostic.span),
            notes: &diagnostic.notes,
            help: diagnostic.help.as_deref(),
            labels: labels.map(|it| label(&it.message, it.span)).collect(),
            rendered: self.render(false),
        };
        fields.serialize(serializer)
    }
}
